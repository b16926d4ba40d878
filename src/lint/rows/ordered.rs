//! Which of the codes in a row it orders.

use super::{MOST_COMPARED, RowReader, Sighting, Sightings};
use crate::lint::find::Standing;
use crate::lint::mention;
use crate::partlist::{Role, Row};
use crate::rules::Verdict;

impl<'c> RowReader<'c, '_> {
    /// From the right, since in `AX20/AY20 deleted` the word is about both.
    pub(super) fn mark_mentions(&self, row: &Row<'_>, sightings: &mut Sightings<'c, '_>, is_revision: bool) {
        let mut disowned: Option<(usize, usize)> = None;
        for sighting in sightings.iter_mut().rev() {
            let (text, column, span) = (sighting.cell.text(), sighting.cell.column(), sighting.find().span.clone());
            let is_paired = |(other, start): (usize, usize)| {
                other == column
                    && text.get(span.end..start).is_some_and(|gap| ["/", "／", "&", "、"].contains(&gap.trim()))
            };
            let is_disowned = span.end < text.len()
                && (disowned.is_some_and(is_paired) || mention::is_disowned_by(&text[span.end..]));
            disowned = is_disowned.then_some((column, span.start));
            if is_revision || is_disowned || self.is_beside_a_made_part(row, sighting) {
                (sighting.is_mention, sighting.is_own) = (true, false);
            }
        }
    }

    fn is_beside_a_made_part(&self, row: &Row<'_>, sighting: &Sighting<'c, '_>) -> bool {
        let (catalog, cell) = (self.lint.catalog, sighting.cell);
        let Some(scheme) = sighting.find().scheme else { return false };
        if !sighting.is_bare() {
            return mention::qualifies_a_made_part(catalog, scheme, cell.text(), sighting.find().span.clone());
        }
        // A bare code among the remarks is the order code, unless the row's name says otherwise.
        let name = row.get(Role::Description).filter(|_| !sighting.is_own);
        name.is_some_and(|name| mention::names_a_made_part(catalog, scheme, name.text()))
    }

    /// A description repeats the code, in full or in brief, and names the parts that go with it.
    pub(super) fn sort_out(&self, sightings: &mut Sightings<'c, '_>) {
        if let Some(own_column) = sightings.iter().find(|it| it.is_own).map(|it| it.cell.column()) {
            sightings.iter_mut().for_each(|it| it.is_mention |= !it.is_own && it.cell.column() != own_column);
            let is_in_passing = |it: &Sighting<'_, '_>| it.is_mention && it.find().standing != Standing::Sure;
            sightings.retain(|it| !is_in_passing(it) || self.codes.list[it.code].verdict() != Verdict::Incomplete);
        }
        if sightings.len() > MOST_COMPARED {
            return;
        }
        let checks: Vec<_> = sightings.iter().map(|it| self.codes.list[it.code].check(self.lint.catalog)).collect();
        let rank = |at: usize| (sightings[at].is_mention, at);
        let makes_needless = |other: usize, at: usize| {
            let (fuller, brief) = (&checks[other], &checks[at]);
            if fuller.code.as_ref().unwrap_or(&fuller.input) == brief.code.as_ref().unwrap_or(&brief.input) {
                return rank(other) < rank(at);
            }
            let (all, some) = (fuller.fields.values, brief.fields.values);
            let is_within = fuller.scheme == brief.scheme && all.only(some.known()) == some;
            let is_first = all != some || rank(other) < rank(at);
            brief.verdict == Verdict::Incomplete
                && is_within
                && is_first
                && sightings[other].is_mention <= sightings[at].is_mention
        };
        let needed: Vec<_> =
            (0..checks.len()).map(|at| !(0..checks.len()).any(|other| makes_needless(other, at))).collect();
        let mut needed = needed.into_iter();
        sightings.retain(|_| needed.next() == Some(true));
    }
}
