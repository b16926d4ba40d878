//! The figures that several sellers print for one name, and which of them stands for the name.

use serde::{Deserialize, Serialize};

use crate::grammar::Value;

/// The value column that names the seller of a row.
pub const SELLER: &str = "seller";

/// A table with a row for each seller, so that several rows can match one code.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Sellers {
    /// Its place among the scheme's tables.
    pub table: usize,
    /// The place of [`SELLER`] among its columns.
    pub seller_column: usize,
    /// All the other columns.
    pub columns: Vec<SellersColumn>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct SellersColumn {
    pub name: String,
    pub index: usize,
    pub pick: Pick,
}

/// Which of the sellers' figures stands for them all.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Pick {
    /// The safe side of a rating.
    Lowest,
    /// The safe side of a length that costs stroke.
    Highest,
    /// The figure if they all print the same one, and otherwise none.
    Agreed,
}

impl Pick {
    pub fn among<'v>(self, mut figures: impl Iterator<Item = &'v Value>) -> Option<Value> {
        match self {
            Self::Lowest => figures.filter_map(Value::as_number).reduce(f64::min).map(Value::Number),
            Self::Highest => figures.filter_map(Value::as_number).reduce(f64::max).map(Value::Number),
            Self::Agreed => figures.next().filter(|first| figures.all(|other| other.same_as(first))).cloned(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_figure_that_sellers_dispute_is_taken_on_its_safe_side_or_left_out() {
        let (disputed, agreed) = ([50.0, 42.0, 45.0].map(Value::Number), [28.0, 28.0].map(Value::Number));
        assert_eq!(Pick::Lowest.among(disputed.iter()), Some(Value::Number(42.0)));
        assert_eq!(Pick::Highest.among(disputed.iter()), Some(Value::Number(50.0)));
        assert_eq!(Pick::Agreed.among(disputed.iter()), None);
        assert_eq!(Pick::Agreed.among(agreed.iter()), Some(Value::Number(28.0)));
        assert_eq!(Pick::Lowest.among([].iter()), None);
    }
}
