//! The orderable codes that are nearest to one that is not.

use super::{Goal, Solver};
use crate::catalog::{Rule, Scheme};
use crate::grammar::{FieldSet, Slot, Values};

/// How many alternatives one field offers, when they are words and when they are numbers.
const CHOICES: usize = 3;
const NUMBERS: usize = 2;

/// Codes that differ from `values` in the `faulty` fields, or failing that in the `suspect` ones too; nearest first.
pub fn nearest(scheme: &Scheme, values: &Values, faulty: FieldSet, suspect: FieldSet, goal: Goal) -> Vec<Values> {
    let solver = Solver::new(scheme, goal).near(values);
    let kept = values.without(faulty);
    let mut only = faulty.iter();
    let found = match (only.next(), only.next()) {
        (Some(field), None) => neighbours(&solver, &kept, field),
        _ => solver.complete(&kept).into_iter().collect(),
    };
    if !found.is_empty() || suspect.is_empty() {
        return found;
    }
    let by_one_suspect =
        suspect.iter().flat_map(|field| neighbours(&solver, &values.without(FieldSet::of(field)), field));
    let found: Vec<_> = by_one_suspect.take(CHOICES).collect();
    if found.is_empty() { solver.complete(&kept.without(suspect)).into_iter().collect() } else { found }
}

/// The nearest values of the one open field that complete the code.
fn neighbours(solver: &Solver<'_>, kept: &Values, field: usize) -> Vec<Values> {
    let (described, domain) = (&solver.scheme.fields[field], &solver.scheme.domains[field]);
    let Some(witness) = solver.complete(kept) else { return Vec::new() };
    let (wanted, start) = solver.preferred(field);
    let size = |slot: Slot| described.value(slot)?.as_number();
    let count = if size(wanted).is_some() { NUMBERS } else { CHOICES };
    let side = |positions: &mut dyn Iterator<Item = usize>| -> Vec<(f64, Values)> {
        let (mut chosen, mut obstacle) = (*kept, None::<&Rule>);
        let found = positions.filter_map(|position| {
            let slot = described.slot_near(domain[position], wanted.raw);
            chosen.set(field, slot);
            // The rule that stood in the way of the last value most likely stands in the way of this one.
            obstacle = obstacle.filter(|rule| rule.is_broken(&chosen)).or_else(|| solver.broken_on(field, &chosen));
            let code = obstacle.is_none().then(|| solver.extend(kept, &witness, field, slot))??;
            let distance = size(slot)
                .zip(size(wanted))
                .map_or(position.abs_diff(start) as f64, |(one, other)| (one - other).abs());
            Some((distance, code))
        });
        // For a free number, the nearest one on each side is enough.
        found.take(if described.number.is_some() && described.classes.len() > 2 { 1 } else { count }).collect()
    };
    let mut found = [side(&mut (start..domain.len())), side(&mut (0..start).rev())].concat();
    found.sort_by(|one, other| one.0.total_cmp(&other.0));
    found.into_iter().take(count).map(|(_, values)| values).collect()
}
