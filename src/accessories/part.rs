//! One part that can be put on a bill.

use crate::catalog::{Figures, Scheme};
use crate::grammar::{Value, Values};
use crate::rules::{Verdict, verdict};

/// A code of some scheme, held as the values of its fields.
#[derive(Clone, Copy)]
pub struct Part<'c> {
    pub scheme: &'c Scheme,
    pub values: Values,
}

impl<'c> Part<'c> {
    pub fn figures(&self) -> Figures<'c> {
        Figures::new(self.scheme, self.values)
    }

    pub fn get(&self, figure: &str) -> Option<Value> {
        self.figures().get(figure)
    }

    pub fn code(&self) -> String {
        self.scheme.code(&self.values)
    }

    pub fn verdict(&self) -> Verdict {
        verdict(self.scheme, &self.values)
    }
}

impl PartialEq for Part<'_> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.scheme, other.scheme) && self.values == other.values
    }
}
