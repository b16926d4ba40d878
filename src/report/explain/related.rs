//! The other parts in an explanation: those that it takes, the bodies that it fits, and those that mount like it.

use super::figures::figure;
use crate::check::{Equivalent, Explanation, Fitting};
use crate::grammar::{Value, figure_words, name_words};
use crate::message::{join_clauses, message, phrase};
use crate::report::text::{first_few, grouped, with_maker, with_remark};
use crate::report::wrap::unbroken;
use crate::report::{Look, Table};
use crate::rules::Verdict;

/// Without `--all`, so many codes stand for a role, for the bodies, or for the equivalents of one strength.
const FEW_PARTS: usize = 3;
const FEW_BODIES: usize = 4;
const FEW_EQUIVALENTS: usize = 5;

impl Explanation<'_> {
    pub(super) fn write_related(&self, out: &mut String, look: Look) {
        let (bodies, parts): (Vec<_>, Vec<_>) = self.fits.iter().partition(|fitting| fitting.is_body());
        let (parts, equivalents) = match look.all {
            true => (parts_with_reasons(&parts), differences(&self.equivalents)),
            false => (parts_by_role(&parts), equivalents_by_strength(&self.equivalents)),
        };
        parts.write_section(out, 2, phrase!("Takes"), look);
        bodies_table(&bodies, look).write_section(out, 2, phrase!("Fits"), look);
        equivalents.write_section(out, 2, phrase!("Mounts like"), look);
    }
}

fn with_verdict(fitting: &Fitting<'_>) -> String {
    match fitting.verdict {
        Verdict::Valid => fitting.code.clone(),
        verdict => with_remark(&fitting.code, verdict.words()),
    }
}

fn with_quantity(part: &Fitting<'_>) -> String {
    match part.quantity.as_ref().filter(|count| count.as_number() != Some(1.0)) {
        Some(count) => format!("{count} × {}", with_verdict(part)),
        None => with_verdict(part),
    }
}

/// A line for each role, with the codes that need no confirming first.
fn parts_by_role(parts: &[&Fitting<'_>]) -> Table {
    let mut table = Table::default();
    for (role, mut parts) in grouped(parts.iter().map(|part| (part.role, *part))) {
        parts.sort_by_key(|part| part.verdict);
        let codes = first_few(&parts.iter().map(|part| unbroken(&with_quantity(part))).collect::<Vec<_>>(), FEW_PARTS);
        let are_examples = parts.iter().any(|part| part.stands_for.is_some());
        table.add(&[name_words(role), if are_examples { message!("such as {codes}", codes) } else { codes }]);
    }
    table
}

fn parts_with_reasons(parts: &[&Fitting<'_>]) -> Table {
    let mut table = Table::default();
    for (role, parts) in grouped(parts.iter().map(|part| (part.role, *part))) {
        let (mut role, mut last_reason) = (name_words(role), None);
        for part in parts {
            let reason = (last_reason.replace(&part.reason) != Some(&part.reason)).then(|| part.reason.clone());
            let remarks = reason.into_iter().chain(alternatives(part));
            table.add(&[std::mem::take(&mut role), with_quantity(part), join_clauses(remarks)]);
        }
    }
    table
}

fn alternatives(fitting: &Fitting<'_>) -> Option<String> {
    fitting.stands_for.as_ref().map(|others| message!("or {others}", others))
}

fn bodies_table(bodies: &[&Fitting<'_>], look: Look) -> Table {
    let (mut table, most) = (Table::default(), look.at_most(FEW_BODIES));
    bodies.iter().take(most).for_each(|body| table.add(&[with_verdict(body), alternatives(body).unwrap_or_default()]));
    if bodies.len() > most {
        table.add(&[message!("and {count} more", count = bodies.len() - most)]);
    }
    table
}

fn name_of(equivalent: &Equivalent<'_>) -> String {
    unbroken(&with_maker(equivalent.maker, &equivalent.code, equivalent.is_trade_name))
}

fn equivalents_by_strength(equivalents: &[Equivalent<'_>]) -> Table {
    let labels = [phrase!("at least as strong"), phrase!("weaker in some rating"), phrase!("not fully rated")];
    let strength = |equivalent: &Equivalent<'_>| {
        let is_unrated = equivalent.differences.iter().any(|found| found.is_rating() && found.share().is_none());
        if equivalent.weaker.is_empty() { 2 * usize::from(is_unrated) } else { 1 }
    };
    let mut table = Table::default();
    for (index, label) in labels.into_iter().enumerate() {
        let names: Vec<_> = equivalents.iter().filter(|it| strength(it) == index).map(name_of).collect();
        if !names.is_empty() {
            table.add(&[label, &first_few(&names, FEW_EQUIVALENTS)]);
        }
    }
    table
}

fn differences(equivalents: &[Equivalent<'_>]) -> Table {
    let mut table = Table::with_heading(&["", phrase!("Differs in"), phrase!("That part"), phrase!("This part")]);
    for equivalent in equivalents {
        let mut name = name_of(equivalent);
        for found in &equivalent.differences {
            let show = |value: &Option<Value>| match value {
                Some(value) => figure(found.name, value),
                None => message!("not given"),
            };
            table.add(&[std::mem::take(&mut name), figure_words(found.name), show(&found.other), show(&found.this)]);
        }
        if !name.is_empty() {
            table.add(&[&name, phrase!("nothing that is compared")]);
        }
    }
    table
}
