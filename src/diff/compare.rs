//! Holds the parts of two lists against each other.

use super::parts::{Part, Parts};
use super::record::{Change, ChangeKind, Diff, FieldChange};
use super::replacement::{differences, pair_up};
use crate::catalog::Catalog;
use crate::grammar::Value;
use crate::lint::LintConfig;
use crate::message::{join_list, message};
use crate::partlist::Document;
use crate::rules::{Diagnostic, registry};

/// More fields than this that only the new code states are not named one by one.
const MOST_NEWLY_STATED: usize = 2;

impl Catalog {
    /// Says what a buyer must change to get from one list to another. Equal parts are added up first, and spelling and
    /// the order of rows make no difference.
    ///
    /// ```
    /// use partcode::partlist::{Document, Options};
    ///
    /// let list = |rows: &str| Document::from_bytes("a.csv", format!("Part,Qty\n{rows}").into(), &Options::default());
    /// let (old, new) = (list("MCM06030H10K00,1\n")?, list("mcm 06 050 H10K00,1\n")?);
    /// let diff = partcode::Catalog::builtin().diff(&old, &new, &Default::default());
    /// assert_eq!(diff.results[0].message, "stroke 300 → 500 mm");
    /// # Ok::<(), partcode::partlist::Error>(())
    /// ```
    pub fn diff(&self, old: &Document, new: &Document, config: &LintConfig) -> Diff {
        let (old, new) = (Parts::of(self, old, config), Parts::of(self, new, config));
        let Matching { before, removed } = Matching::of(&old, &new);
        let mut changes = Vec::new();
        for (part, before) in new.list.iter().zip(&before) {
            changes.push(match *before {
                Before::Nothing => Some(change(ChangeKind::Added, None, Some(part))),
                Before::Same(was) => {
                    (was.quantity != part.quantity).then(|| change(ChangeKind::Quantity, Some(was), Some(part)))
                }
                Before::Replaced(was) => Some(change(ChangeKind::Replaced, Some(was), Some(part))),
            });
        }
        for (part, before) in new.list.iter().zip(&before) {
            let Before::Same(was) = before else { continue };
            if let Some(misfit) = misfit(part).filter(|_| misfit(was).is_none()) {
                blame_the_body(part, misfit, &new, &mut changes);
            }
        }
        let removed = removed.into_iter().map(|part| change(ChangeKind::Removed, Some(part), None));
        let results = changes.into_iter().flatten().chain(removed).collect();
        let is_complete = old.is_complete && new.is_complete;
        Diff { results, diagnostics: old.doubts.into_iter().chain(new.doubts).collect(), is_complete }
    }
}

/// What stood in the old list for a part of the new one.
#[derive(Clone, Copy)]
enum Before<'p, 'c> {
    Nothing,
    Same(&'p Part<'c>),
    Replaced(&'p Part<'c>),
}

struct Matching<'p, 'c> {
    /// One for each part of the new list.
    before: Vec<Before<'p, 'c>>,
    removed: Vec<&'p Part<'c>>,
}

impl<'p, 'c> Matching<'p, 'c> {
    fn of(old: &'p Parts<'c>, new: &'p Parts<'c>) -> Self {
        let mut unmatched: Vec<_> = old.list.iter().map(Some).collect();
        let same = |part| old.find(part).and_then(|at| unmatched[at].take()).map_or(Before::Nothing, Before::Same);
        let mut before: Vec<_> = new.list.iter().map(same).collect();
        let gone: Vec<_> = unmatched.into_iter().flatten().collect();
        let added = new.list.iter().enumerate().filter(|(at, _)| matches!(before[*at], Before::Nothing));
        let (places, added): (Vec<_>, Vec<_>) = added.unzip();
        let mut removed: Vec<_> = gone.iter().copied().map(Some).collect();
        for (old, new) in pair_up(&gone, &added) {
            (before[places[new]], removed[old]) = (Before::Replaced(gone[old]), None);
        }
        Self { before, removed: removed.into_iter().flatten().collect() }
    }
}

fn change(kind: ChangeKind, old: Option<&Part<'_>>, new: Option<&Part<'_>>) -> Change {
    let count =
        |part: &Part<'_>| part.quantity.map_or_else(|| "?".to_owned(), |count| Value::Number(count).to_string());
    let (fields, mut words): (Vec<FieldChange>, Vec<String>) = match (kind, old, new) {
        (ChangeKind::Replaced, Some(old), Some(new)) => differences(old, new).into_iter().unzip(),
        _ => Default::default(),
    };
    // A model's name that becomes an order code states many fields at once, and a buyer would not list them.
    if fields.iter().filter(|field| field.old.is_none()).count() > MOST_NEWLY_STATED {
        let changed = words.into_iter().zip(&fields).filter(|(_, field)| field.old.is_some());
        words = changed.map(|(words, _)| words).chain([message!("the code is written out")]).collect();
    }
    match (old, new) {
        (Some(old), Some(new)) if old.quantity == new.quantity => {}
        (Some(old), Some(new)) => words.push(message!("quantity {from} → {to}", from = count(old), to = count(new))),
        (None, Some(new)) => words.push(message!("{count} to order", count = count(new))),
        (old, None) => words.extend(old.map(|old| message!("{count} no longer needed", count = count(old)))),
    }
    let message = if words.is_empty() { message!("another part number") } else { join_list(&words) };
    let faults = new.iter().flat_map(|part| &part.findings).filter(|found| *found.rule != *registry::MISSING_FIELDS.id);
    let diagnostics = faults.cloned().collect();
    Change { change: kind, old: old.map(Part::record), new: new.map(Part::record), fields, message, diagnostics }
}

/// The finding by which a part fits nothing on its list.
fn misfit<'p>(part: &'p Part<'_>) -> Option<&'p Diagnostic> {
    let is_misfit = |id: &str| [registry::FITS_NO_BODY, registry::NO_COUNTERPART].iter().any(|rule| rule.id == id);
    part.findings.iter().find(|found| is_misfit(&found.rule))
}

/// Says that `part`, which stayed, no longer fits. The finding goes to the change that is most likely the cause.
fn blame_the_body(part: &Part<'_>, misfit: &Diagnostic, new: &Parts<'_>, changes: &mut [Option<Change>]) {
    let takes = |one: &Part<'_>, other: &Part<'_>| {
        one.reading.zip(other.reading).is_some_and(|((one, _), (other, _))| one.info.takes.contains(&other.info.scheme))
    };
    let changed = new.list.iter().zip(changes).filter_map(|(body, change)| Some((body, change.as_mut()?)));
    let rank = |(body, change): &(&Part<'_>, &mut Change)| {
        let is_related = part.related.contains(&body.key);
        (!(takes(body, part) || takes(part, body)), change.change != ChangeKind::Replaced, !is_related)
    };
    let Some((body, change)) = changed.min_by_key(rank) else { return };
    let message = message!("{code} stayed on the list, and does not fit {body}", code = part.code, body = body.code);
    change
        .diagnostics
        .push(registry::NO_LONGER_FITS.finding(message).with_severity(misfit.severity).with_help(misfit.help.clone()));
}
