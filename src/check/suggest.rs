//! What was probably meant: look-alikes first, then one slip of the hand, then the nearest code that is made.

use std::ops::Range;

use super::malformed::{Damage, Malformed};
use super::reading::{Form, Reading};
use super::slips::Slip;
use crate::catalog::{Catalog, Level, Scheme};
use crate::configure::{Goal, Numbers, Solver, nearest};
use crate::grammar::fold::Folded;
use crate::grammar::{FieldSet, Slot, Spelling, Values};
use crate::rules::{Breach, Verdict};

const MOST_SUGGESTIONS: usize = 3;
const MOST_MODELS: usize = 6;

/// One character away from a shorter text than this there is always some code, and it means nothing.
const LONG_ENOUGH_TO_GUESS: usize = 8;

const SLIPS_OF_THE_HAND: [Slip; 5] = [Slip::LookAlike, Slip::Swapped, Slip::Doubled, Slip::Dropped, Slip::Surplus];

/// Suggestions as they are found, each with the verdict and the distance by which it is ranked.
#[derive(Default)]
struct Candidates(Vec<(Verdict, Option<Slip>, usize, String)>);

impl Candidates {
    /// Models count only where the input was no whole code either.
    fn add_slips(&mut self, catalog: &Catalog, text: &Folded, slips: &[Slip], places: Range<usize>, models_too: bool) {
        for slip in slips {
            let places = if *slip == Slip::LookAlike { 0..1 } else { places.clone() };
            for (meant, tolerance) in slip.undone(text, places) {
                catalog.each_reading(&meant, tolerance, |reading, mended| {
                    let is_model =
                        reading.verdict == Verdict::Incomplete && !reading.is_whole && reading.form != Form::CutShort;
                    if reading.verdict.is_orderable() || models_too && is_model {
                        let (scheme, values) = (reading.scheme, &reading.parse.values);
                        let unusual =
                            values.known().iter().filter(|field| values.class(*field) != scheme.typical.class(*field));
                        let distance =
                            if *slip == Slip::LookAlike { text.differences(mended).count() } else { unusual.count() };
                        // A look-alike is likelier than any other slip, whatever the maker must still confirm.
                        let verdict = if *slip == Slip::LookAlike { Verdict::Valid } else { reading.verdict };
                        self.0.push((verdict, Some(*slip), distance + reading.verdict as usize, reading.code()));
                    }
                    false
                });
            }
        }
    }

    fn add_nearest(
        &mut self,
        scheme: &Scheme,
        values: &Values,
        unread: FieldSet,
        breaches: &[Breach<'_>],
        goals: &[Goal],
    ) {
        for goal in goals {
            let (verdict, gravest_allowed) =
                if *goal == Goal::Valid { (Verdict::Valid, Level::Note) } else { (Verdict::Consult, Level::Consult) };
            let blames = || {
                breaches.iter().filter(|breach| breach.rule.level < gravest_allowed).map(|breach| &breach.rule.blame)
            };
            let faulty = blames().map(|blame| blame[0]).collect::<FieldSet>() | unread;
            let suspect = blames().flatten().copied().collect::<FieldSet>() - faulty;
            let found = nearest(scheme, values, faulty - scheme.fixed, suspect - scheme.fixed, *goal);
            let writable =
                found.iter().filter(|values| scheme.order_pattern().unwritable(&scheme.fields, values).is_empty());
            self.0.extend(writable.map(|values| (verdict, None, 0, scheme.code(values))));
        }
    }

    fn best(mut self) -> Vec<String> {
        self.0.sort_by_key(|(verdict, slip, distance, _)| (*verdict, slip.is_none(), *slip, *distance));
        let mut best = Vec::new();
        for (.., code) in self.0 {
            if best.len() < MOST_SUGGESTIONS && !best.contains(&code) {
                best.push(code);
            }
        }
        best
    }
}

pub fn for_reading(catalog: &Catalog, text: &Folded, reading: &Reading<'_>, breaches: &[Breach<'_>]) -> Vec<String> {
    let (scheme, values) = (reading.scheme, &reading.parse.values);
    let mut candidates = Candidates::default();
    match (reading.verdict, reading.is_whole) {
        (Verdict::Valid, _) => {}
        (Verdict::Incomplete, false) => return models(reading),
        (Verdict::Consult | Verdict::Incomplete, _) => {
            candidates.add_nearest(scheme, values, FieldSet::NONE, breaches, &[Goal::Valid])
        }
        (_, is_whole) => {
            candidates.add_slips(catalog, text, &SLIPS_OF_THE_HAND, 0..text.bytes().len() + 1, !is_whole);
            if is_whole {
                candidates.add_nearest(scheme, values, FieldSet::NONE, breaches, &[Goal::Valid, Goal::Orderable]);
            }
        }
    }
    candidates.best()
}

pub fn for_malformed(
    catalog: &Catalog,
    text: &Folded,
    malformed: &Malformed<'_>,
    breaches: &[Breach<'_>],
) -> Vec<String> {
    let (reading, scheme) = (&malformed.reading, malformed.reading.scheme);
    let (mut values, mut unread) = (reading.parse.values, FieldSet::NONE);
    for (field, spelling, found) in malformed.unread_fields(text) {
        values.set(field, most_alike(scheme, field, spelling, found));
        unread |= FieldSet::of(field);
    }
    let is_whole = reading.form != Form::CutShort && (reading.lacking() - unread).is_empty();
    let is_explained = matches!(malformed.damage, Damage::LookAlikes(_)) && reading.verdict != Verdict::Invalid;
    let slips = if is_explained { &[Slip::LookAlike][..] } else { &SLIPS_OF_THE_HAND };
    let mut candidates = Candidates::default();
    candidates.add_slips(catalog, text, slips, 0..text.bytes().len() + 1, !is_whole);
    if is_whole && !is_explained {
        let whole = scheme.with_absent(values.without(unread));
        let near = unread.iter().fold(whole, |near, field| near.with(field, values.get(field)));
        candidates.add_nearest(scheme, &near, unread, breaches, &[Goal::Valid, Goal::Orderable]);
    }
    candidates.best()
}

/// For a text that no scheme claims, only a slip in its first letters is worth a guess.
pub fn for_stranger(catalog: &Catalog, text: &Folded) -> Vec<String> {
    let mut candidates = Candidates::default();
    if text.bytes().len() >= LONG_ENOUGH_TO_GUESS {
        candidates.add_slips(
            catalog,
            text,
            &[Slip::Swapped, Slip::Doubled, Slip::Dropped, Slip::Surplus, Slip::Mistyped],
            0..5,
            false,
        );
    }
    candidates.best()
}

/// The catalogue's models that an incomplete code can mean, or its few completions where the scheme names no models.
fn models(reading: &Reading<'_>) -> Vec<String> {
    let (scheme, values, code) = (reading.scheme, &reading.parse.values, reading.code());
    if !scheme.order_pattern().unwritable(&scheme.fields, values).is_empty() {
        return scheme.model(values).filter(|model| *model != code).into_iter().collect();
    }
    let mut names = Vec::new();
    for goal in [Goal::Valid, Goal::Orderable] {
        let solver = Solver::new(scheme, goal);
        if scheme.model_count == 0 {
            names.extend(
                solver
                    .distinct(values, scheme.required, Numbers::All)
                    .take(MOST_MODELS + 1)
                    .map(|values| scheme.code(&values)),
            );
            names.truncate(if names.len() > MOST_MODELS { 0 } else { MOST_MODELS });
        } else {
            let identifying =
                scheme.model_fields().iter().filter(|field| scheme.fields[*field].absent.is_none()).collect();
            let found = solver.distinct(values, identifying, Numbers::First).take(MOST_MODELS);
            names.extend(found.filter_map(|found| scheme.model(&found.only(identifying | values.known()))));
        }
        if solver.complete(values).is_some() {
            break;
        }
    }
    names.dedup();
    names.retain(|name| *name != code);
    names
}

/// The value whose token is most like `found`, from which the search for a made one starts.
fn most_alike(scheme: &Scheme, index: usize, spelling: &Spelling, found: &[u8]) -> Slot {
    let field = &scheme.fields[index];
    let number = |digits: &[u8]| {
        std::str::from_utf8(digits)
            .ok()
            .filter(|text| text.bytes().all(|byte| byte.is_ascii_digit()))?
            .parse::<u64>()
            .ok()
    };
    let by_digits = field
        .number
        .as_ref()
        .zip(number(found))
        .and_then(|(range, raw)| field.slot_of_digits(raw.clamp(range.min, range.max)));
    let distance = |token: &[u8]| match number(token).zip(number(found)) {
        Some((one, other)) => one.abs_diff(other),
        None => u64::MAX - token.iter().zip(found).filter(|(one, other)| one == other).count() as u64,
    };
    let by_token =
        spelling.tokens.iter().filter(|(token, _)| distance(token) < u64::MAX).min_by_key(|(token, _)| distance(token));
    by_digits.or(by_token.map(|(_, class)| Slot::choice(*class))).unwrap_or_default()
}
