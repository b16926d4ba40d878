//! What is said of a name that many sellers share: whose ratings are shown, and what the name leaves to the seller.

use std::collections::BTreeMap;

use serde::Serialize;

use super::reading::Reading;
use crate::catalog::{Catalog, Pick, Scheme, SellersColumn};
use crate::grammar::fold::Folded;
use crate::grammar::{Slot, Value, Values, figure_words, rounded, split_unit};
use crate::language::translate_catalog;
use crate::message::{join_and, message};
use crate::rules::{Diagnostic, Verdict, registry};

/// What one seller prints for a name that many share.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct SellerFigures<'c> {
    /// Who prints them.
    pub seller: &'c str,
    /// The seller's choice for each field that the name leaves open, where its table has one.
    pub fields: BTreeMap<&'c str, Value>,
    /// Its figures, named like the specifications.
    pub specs: BTreeMap<&'c str, Value>,
    /// The tables that they come from.
    pub source: &'c str,
}

/// The figures of each seller that lists the part, the lowest rated first.
pub fn seller_figures<'c>(scheme: &'c Scheme, values: &Values) -> Vec<SellerFigures<'c>> {
    let Some(sellers) = &scheme.sellers else { return Vec::new() };
    let table = &scheme.tables[sellers.table];
    let of_row = |index: usize| {
        let row = &table.rows[index];
        let choice = |field: usize| {
            let described = &scheme.fields[field];
            let admitted = described.class_ids().filter(|class| table.by_fields.admits(index, field, *class));
            let mut stated = admitted.filter_map(|class| described.stated_value(Slot::choice(class)));
            Some((described.name.as_str(), stated.next().filter(|_| stated.next().is_none())?))
        };
        let figure = |column: &'c SellersColumn| Some((column.name.as_str(), row.figure(column.index)?.clone()));
        Some(SellerFigures {
            seller: row.figure(sellers.seller_column)?.as_text()?,
            fields: (scheme.unstated(values) & table.by_fields.fields).iter().filter_map(choice).collect(),
            specs: sellers.columns.iter().filter_map(figure).collect(),
            source: &table.sources[row.source],
        })
    };
    let mut listed: Vec<_> = table.by_fields.rows(values).filter_map(of_row).collect();
    if let Some(main) = ratings(scheme).next() {
        let rating = |seller: &SellerFigures<'_>| seller.number(main).unwrap_or(f64::INFINITY);
        listed.sort_by(|one, other| rating(one).total_cmp(&rating(other)));
    }
    listed
}

impl SellerFigures<'_> {
    fn number(&self, name: &str) -> Option<f64> {
        self.specs.get(name)?.as_number()
    }
}

/// The names of the figures that are taken at their lowest, the main one first.
fn ratings(scheme: &Scheme) -> impl Iterator<Item = &str> {
    let columns = scheme.sellers.iter().flat_map(|sellers| &sellers.columns);
    columns.filter(|column| column.pick == Pick::Lowest).map(|column| column.name.as_str())
}

/// The notes on a reading of `text`, if it is a name that many sellers share.
pub fn shared_name_notes(catalog: &Catalog, text: &Folded, reading: &Reading<'_>) -> Vec<Diagnostic> {
    let (scheme, values) = (reading.scheme, &reading.parse.values);
    if !scheme.generic || !reading.is_whole || reading.verdict == Verdict::Invalid {
        return Vec::new();
    }
    if scheme.many_sellers {
        return [Some(whose_ratings(scheme, values)), left_to_seller(scheme, values)].into_iter().flatten().collect();
    }
    // One maker's table serves for the name, unless that maker was asked for or the name is in its own spelling.
    let is_shared =
        scheme.model_count == 0 && catalog.named_maker().is_none() && reading.code().as_bytes() != text.bytes();
    let note = || {
        let maker = &scheme.info.maker;
        let message = message!("many sellers share this name; the figures shown are those of {maker}", maker = maker);
        registry::SHARED_NAME.finding(message)
    };
    is_shared.then(note).into_iter().collect()
}

fn whose_ratings(scheme: &Scheme, values: &Values) -> Diagnostic {
    let listed = seller_figures(scheme, values);
    let range_of = |name: &str| {
        let figures = || listed.iter().filter_map(|seller| seller.number(name));
        figures().reduce(f64::min).zip(figures().reduce(f64::max))
    };
    let ranges: Vec<_> = ratings(scheme).filter_map(|name| Some((name, range_of(name)?))).collect();
    let has_a_lowest =
        |seller: &&SellerFigures<'_>| ranges.iter().any(|(name, (lowest, _))| seller.number(name) == Some(*lowest));
    let mut shown: Vec<_> = listed.iter().filter(has_a_lowest).map(|seller| translate_catalog(seller.seller)).collect();
    shown.sort_unstable();
    shown.dedup();
    let sellers = join_and(&shown);
    let Some((name, (lowest, highest))) = ranges.iter().find(|(_, (lowest, highest))| lowest < highest) else {
        return registry::SHARED_NAME.finding(match shown.is_empty() {
            true => message!("many sellers share this name"),
            false => {
                message!("many sellers share this name; the ratings shown are those of {sellers}", sellers = sellers)
            }
        });
    };
    let message = message!(
        "many sellers share this name and rate it differently; the ratings shown are the lowest, those of {sellers}",
        sellers = sellers
    );

    let help = message!(
        "the {rating} runs from {lowest} to {highest} {unit}; the code's explanation gives each seller's",
        rating = figure_words(name),
        lowest = rounded(*lowest, 5),
        highest = rounded(*highest, 5),
        unit = split_unit(name).1.unwrap_or_default(),
    );
    registry::SHARED_NAME.finding(message).with_help(help)
}

fn left_to_seller(scheme: &Scheme, values: &Values) -> Option<Diagnostic> {
    let fields = scheme.unstated(values).iter().map(|field| &scheme.fields[field].label);
    let open: Vec<_> = fields.chain(&scheme.left_to_seller).collect();
    let note = || {
        let message = message!("this trade name leaves the {what} to the seller", what = join_and(&open));
        registry::LEFT_TO_SELLER.finding(message).with_help(message!("state on the order whichever of them matter"))
    };
    (!open.is_empty()).then(note)
}
