//! The figures of an explained code: the key figures or all in their groups, and what each seller prints.

use std::collections::{BTreeMap, BTreeSet};

use crate::check::{Explanation, FigureGroup, SellerFigures};
use crate::grammar::{Value, figure_words, split_unit};
use crate::language::translate_catalog;
use crate::message::phrase;
use crate::report::wrap::width;
use crate::report::{Look, Table};
use crate::sizing::units::number;

impl Explanation<'_> {
    pub(super) fn write_figures(&self, out: &mut String, look: Look) {
        if look.all {
            let mut groups = BTreeMap::<_, Vec<_>>::new();
            self.specs.iter().for_each(|(name, _)| groups.entry(FigureGroup::of(name)).or_default().push(name));
            for (group, names) in groups {
                self.figure_table(&names, look).write_section(out, 2, group.heading(), look);
            }
        } else {
            self.figure_table(&self.key_figures(), look).write_section(out, 2, phrase!("Key figures"), look);
        }
        sellers_table(&self.sellers).write_section(out, 2, phrase!("By seller"), look);
    }

    /// Two figures to a line, if there is room for that.
    fn figure_table(&self, names: &[&str], look: Look) -> Table {
        let entry = |name: &&str| Some([figure_words(name), figure(name, self.specs.get(name)?)]);
        let entries: Vec<_> = names.iter().filter_map(entry).collect();
        let widest = |side: usize, cell: usize| {
            entries.iter().skip(side).step_by(2).map(|entry| width(&entry[cell])).max().unwrap_or(0)
        };
        // The indent and the gaps take 12 columns.
        let has_room = widest(0, 0) + widest(0, 1) + widest(1, 0) + widest(1, 1) + 12 <= look.width.min(100);
        let mut table = Table::default();
        for line in entries.chunks(if has_room { 2 } else { 1 }) {
            match line {
                [[label, figure], [next_label, next]] => table.add(&[label, figure, &format!("  {next_label}"), next]),
                _ => table.add(&line.concat()),
            }
        }
        table
    }
}

/// The value of a spec, with the unit that its name ends in.
pub fn figure(name: &str, value: &Value) -> String {
    match (value, split_unit(name).1) {
        (Value::Number(figure), Some(unit)) => format!("{} {unit}", number(*figure, 5)),
        _ => value.words(),
    }
}

/// A column for each field and figure that any seller gives, under a row of headings.
fn sellers_table(sellers: &[SellerFigures<'_>]) -> Table {
    let fields: BTreeSet<_> = sellers.iter().flat_map(|seller| seller.fields.keys().copied()).collect();
    let specs: BTreeSet<_> = sellers.iter().flat_map(|seller| seller.specs.keys().copied()).collect();
    let names: Vec<_> = fields.into_iter().chain(specs).collect();
    let headings = names.iter().map(|name| figure_words(name));
    let mut table = Table::with_heading(&[String::new()].into_iter().chain(headings).collect::<Vec<_>>());
    for seller in sellers {
        let cell = |name: &&str| {
            let value = seller.fields.get(name).or_else(|| seller.specs.get(name));
            value.map(|value| figure(name, value)).unwrap_or_default()
        };
        table.add(
            &[translate_catalog(seller.seller).to_owned()]
                .into_iter()
                .chain(names.iter().map(cell))
                .collect::<Vec<_>>(),
        );
    }
    table
}
