//! Checks the rows of one list against each other, by the fits and roles of the catalogue.
//!
//! Rows are first gathered into parts that no fit can tell apart, and parts are joined through an index, so the work
//! grows with the rows and not with their pairs.

mod amounts;
mod fits;
mod joints;
mod loose;
mod machine;
mod motors;
mod pairs;
mod parts;
mod strays;
mod unconfirmed;

use self::joints::Joints;
use self::machine::{Fault, Machine};
use self::parts::gather;
use crate::budget;
use crate::catalog::Catalog;
use crate::lint::codes::Codes;
use crate::lint::config::LintConfig;
use crate::lint::item::Item;
use crate::partlist::List;

pub fn check<'c>(catalog: &'c Catalog, config: &LintConfig, list: &List<'_>, codes: &Codes<'c>, items: &mut [Item]) {
    let parts = gather(catalog, codes, items);
    let machine = Machine { catalog, codes, items, joints: Joints::among(catalog, &parts), parts };
    let faults = [
        machine.stray_accessories(),
        machine.lone_bodies(),
        machine.amounts(),
        machine.broken_pairs(),
        machine.unconfirmed_fits(),
        machine.wrong_brackets(list),
    ];
    let parts = machine.parts;
    for Fault { part, finding, related, replacement } in
        faults.into_iter().flatten().take_while(|_| budget::check().is_ok())
    {
        let Some(finding) = config.weigh(finding) else { continue };
        for item in &parts[part].items {
            let faults = items[*item].add(finding.clone());
            faults.related.extend_from_slice(&related);
            faults.replacements.extend(replacement.clone());
        }
    }
}
