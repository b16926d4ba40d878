//! Records that a program can keep after its borrow of the catalogue has ended.

use std::fmt;

use self_cell::self_cell;
use serde::{Serialize, Serializer};

use super::explain::Explanation;
use super::record::Check;
use crate::catalog::Catalog;

macro_rules! owned_record {
    ($(#[$doc:meta])* $owned:ident, $cell:ident, $record:ident) => {
        self_cell!(
            struct $cell {
                owner: Catalog,
                #[covariant]
                dependent: $record,
            }
        );

        $(#[$doc])*
        pub struct $owned($cell);

        impl $owned {
            /// The record itself.
            pub fn get(&self) -> &$record<'_> {
                self.0.borrow_dependent()
            }
        }

        impl Serialize for $owned {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                self.get().serialize(serializer)
            }
        }

        impl fmt::Debug for $owned {
            fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.get().fmt(out)
            }
        }
    };
}

owned_record! {
    /// A [`Check`] that borrows nothing. It shares the catalogue's data, and keeps that alive.
    OwnedCheck, CheckCell, Check
}

owned_record! {
    /// An [`Explanation`] that borrows nothing. It shares the catalogue's data, and keeps that alive.
    OwnedExplanation, ExplanationCell, Explanation
}

impl Catalog {
    /// As [`check`](Self::check), for a record that is stored, returned or sent to another thread.
    ///
    /// ```
    /// fn look_up(code: &str) -> partcode::OwnedCheck {
    ///     partcode::Catalog::builtin().check_owned(code)
    /// }
    /// assert_eq!(look_up("MCM06030H10K00").get().maker, Some("NSK"));
    /// ```
    pub fn check_owned(&self, input: &str) -> OwnedCheck {
        OwnedCheck(CheckCell::new(self.clone(), |catalog| catalog.check(input)))
    }

    /// As [`explain`](Self::explain), for a record that is stored, returned or sent to another thread.
    pub fn explain_owned(&self, input: &str) -> OwnedExplanation {
        OwnedExplanation(ExplanationCell::new(self.clone(), |catalog| catalog.explain(input)))
    }
}
