//! A company's own items: its numbers for order codes, with their prices and stock. `house/` reads them from a file.

use std::collections::HashMap;

use serde::Serialize;

use crate::grammar::fold::spelling_key;

/// What the company's item list says about one part.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct HouseItem {
    /// The company's own number for it.
    pub number: String,
    /// The price of one piece.
    pub price: Option<f64>,
    /// The currency of the price, such as `EUR`.
    pub currency: Option<String>,
    /// How many are in stock.
    #[serde(serialize_with = "whole_if_possible")]
    pub stock: Option<f64>,
    /// The lead time, as the list has it.
    pub lead_time: Option<String>,
    /// Whether it should be bought, if the list says.
    pub status: Option<HouseStatus>,
    /// The order code as the list has it. It is empty for a part that has none.
    #[serde(skip)]
    pub(crate) code: String,
    /// The price in units of [`PRICE_SCALE`], so that it can be added up without error.
    #[serde(skip)]
    pub(crate) exact_price: Option<i128>,
}

/// How many units of an exact price make one euro, dollar or yen.
pub const PRICE_SCALE: i128 = 1_000_000_000;

/// What the company has decided about an item.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum HouseStatus {
    /// It is to be chosen before others.
    Preferred,
    /// It is not to be used in new designs.
    PhaseOut,
    /// It must not be bought.
    Blocked,
}

#[derive(Debug, Default)]
pub struct HouseItems {
    list: Vec<HouseItem>,
    by_number: HashMap<Box<str>, usize>,
    by_code: HashMap<Box<str>, usize>,
}

impl HouseItem {
    /// Orders parts by what the company would rather buy; the lowest comes first. `None` is a part that it does not list.
    pub(crate) fn rank(item: Option<&Self>) -> u8 {
        let is_stocked = item.is_some_and(|item| item.stock.is_some_and(|stock| stock > 0.0));
        match (item.and_then(|item| item.status), is_stocked) {
            (Some(HouseStatus::Preferred), true) => 0,
            (Some(HouseStatus::Preferred), false) => 1,
            (None, true) => 2,
            (None, false) if item.is_some() => 3,
            (None, false) => 4,
            (Some(HouseStatus::PhaseOut), _) => 5,
            (Some(HouseStatus::Blocked), _) => 6,
        }
    }
}

impl HouseItems {
    /// Adds an item whose number is new. `code` is its order code in the maker's own spelling.
    /// Of several items for one code, the code stands for the one that the company would rather buy.
    pub fn add(&mut self, item: HouseItem, code: &str) {
        let at = self.list.len();
        self.by_number.insert(spelling_key(&item.number).into(), at);
        self.list.push(item);
        if !code.is_empty() {
            let best = self.by_code.entry(spelling_key(code).into()).or_insert(at);
            if HouseItem::rank(self.list.get(at)) < HouseItem::rank(self.list.get(*best)) {
                *best = at;
            }
        }
    }

    pub fn with_number(&self, number: &str) -> Option<&HouseItem> {
        self.list.get(*self.by_number.get(&*spelling_key(number))?)
    }

    pub fn with_code(&self, code: &str) -> Option<&HouseItem> {
        self.list.get(*self.by_code.get(&*spelling_key(code))?)
    }
}

fn whole_if_possible<S: serde::Serializer>(number: &Option<f64>, serializer: S) -> Result<S::Ok, S::Error> {
    number.map(crate::grammar::Value::Number).serialize(serializer)
}
