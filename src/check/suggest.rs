//! What was probably meant: look-alikes first, then one slip of the hand, then the nearest code that is made.

use std::collections::BTreeSet;

use super::malformed::{Damage, Malformed};
use super::reading::{Form, Reading, each_variant_reading, read};
use super::slips::{Slip, uncluttered};
use crate::catalog::{Catalog, Scheme};
use crate::configure::{Goal, Numbers, Solver, nearest};
use crate::grammar::fold::Folded;
use crate::grammar::{Class, FieldSet, Slot, Spelling, Tolerance, Values, Variant};
use crate::rules::{Breach, Verdict};

const MOST_SUGGESTIONS: usize = 3;

/// The most models to offer for an incomplete code.
const MOST_NAMES: usize = 6;

/// A shorter text is always one character away from some code, so such a guess would mean nothing.
const LONG_ENOUGH_TO_GUESS: usize = 8;

/// The slips that are undone one by one. A mistyped character is not among them: the nearest code covers it.
const SLIPS: [Slip; 5] = [Slip::LookAlike, Slip::Swapped, Slip::Doubled, Slip::Dropped, Slip::Surplus];

/// Sorts best first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    verdict: Verdict,
    slip: Slip,
    distance: usize,
}

#[derive(Default)]
struct Candidates(Vec<(Rank, String)>);

impl Candidates {
    /// With `models_too`, the name of a model may be suggested, which is right only if the input was no whole code.
    /// The `places` are in rising order.
    fn add_slips(&mut self, catalog: &Catalog, text: &Folded, slips: &[Slip], places: &[usize], models_too: bool) {
        let is_long = text.bytes().len() >= LONG_ENOUGH_TO_GUESS;
        let tried = || slips.iter().copied().filter(|slip| is_long || *slip < Slip::Dropped);
        let most = 1 + slips.len() * places.len();
        let mut undone = (Vec::with_capacity(most), Vec::with_capacity(most));
        if slips.contains(&Slip::LookAlike) {
            undone.extend([(Slip::LookAlike, Variant { text: *text, place: 0, tolerance: Tolerance::LookAlikes })]);
        }
        for place in places {
            undone.extend(tried().filter_map(|slip| Some((slip, slip.undone(text, *place)?))));
        }
        let (slips, variants) = undone;
        let mut found = Vec::new();
        each_variant_reading(catalog, text, &variants, |index, reading, corrected| {
            let slip = slips[index];
            let is_model = reading.form == Form::Model || reading.form != Form::CutShort && slip == Slip::LookAlike;
            if reading.verdict.is_orderable() || models_too && is_model && reading.verdict != Verdict::Invalid {
                let rank = Rank::of_slip(slip, reading, text.differences(corrected).count());
                found.push((index, (rank, reading.shown(corrected))));
            }
        });
        // Of equally likely slips, the one nearer to the start comes first.
        found.sort_by_key(|(index, _)| *index);
        self.0.extend(found.into_iter().map(|(_, candidate)| candidate));
    }

    fn add_uncluttered(&mut self, catalog: &Catalog, input: &str) {
        let readings =
            uncluttered(input).filter_map(|text| read(catalog, &text)).filter(|reading| reading.verdict.is_orderable());
        self.0.extend(readings.map(|reading| (Rank::of_slip(Slip::Cluttered, &reading, 0), reading.code())));
    }

    /// `values` are the reading's, with a guess for each `unread` field.
    fn add_nearest(&mut self, reading: &Reading<'_>, values: &Values, unread: FieldSet, breaches: &[Breach<'_>]) {
        let (scheme, is_whole) =
            (reading.scheme, reading.form != Form::CutShort && (reading.lacking() - unread).is_empty());
        for (goal, verdict) in [(Goal::Valid, Verdict::Valid), (Goal::Orderable, Verdict::Consult)] {
            if goal == Goal::Orderable && self.valid_codes() >= MOST_SUGGESTIONS {
                break;
            }
            let blames =
                || breaches.iter().filter(|breach| !goal.allows(breach.rule.level)).map(|breach| &breach.rule.blame);
            let faulty = (blames().map(|blame| blame[0]).collect::<FieldSet>() | unread) - scheme.fixed;
            let suspect = blames().flatten().copied().collect::<FieldSet>() - faulty - scheme.fixed;
            for found in nearest(scheme, values, faulty, suspect, goal) {
                let name = if is_whole {
                    whole_code(scheme, &found, values)
                } else {
                    scheme.model(&found.only(values.known() | unread | scheme.identifying_fields()))
                };
                let verdict = if is_whole { verdict } else { Verdict::Incomplete };
                self.0.extend(name.map(|name| (Rank { verdict, slip: Slip::Mistyped, distance: 0 }, name)));
            }
        }
    }

    fn valid_codes(&self) -> usize {
        let valid = self.0.iter().filter(|(rank, _)| rank.verdict == Verdict::Valid);
        valid.map(|(_, code)| code).collect::<BTreeSet<_>>().len()
    }

    fn best(mut self) -> Vec<String> {
        self.0.sort_by(|one, other| one.0.cmp(&other.0));
        let mut best = Vec::new();
        for (_, code) in self.0 {
            if best.len() < MOST_SUGGESTIONS && !best.contains(&code) {
                best.push(code);
            }
        }
        best
    }
}

impl Rank {
    fn of_slip(slip: Slip, reading: &Reading<'_>, changed: usize) -> Self {
        let (scheme, values) = (reading.scheme, &reading.parse.values);
        match slip {
            // A look-alike is likelier than any other slip, whatever the maker must still confirm.
            Slip::LookAlike => Self { verdict: Verdict::Valid, slip, distance: changed + reading.verdict as usize },
            _ => {
                let unusual =
                    values.known().iter().filter(|field| values.class(*field) != scheme.typical.class(*field));
                Self { verdict: reading.verdict, slip, distance: unusual.count() }
            }
        }
    }
}

/// `None` if the code would have free text that the input lacks: a suggestion makes up no drawing number.
fn whole_code(scheme: &Scheme, found: &Values, typed: &Values) -> Option<String> {
    let is_made_up = |field: usize| {
        matches!(scheme.fields[field].class(found.class(field)), Class::Other { .. })
            && found.get(field) != typed.get(field)
    };
    let is_writable = scheme.order_pattern().unwritable(&scheme.fields, found).is_empty();
    (is_writable && !found.known().iter().any(is_made_up)).then(|| scheme.code(found))
}

pub fn for_reading(catalog: &Catalog, text: &Folded, reading: &Reading<'_>, breaches: &[Breach<'_>]) -> Vec<String> {
    let mut candidates = Candidates::default();
    match reading.verdict {
        Verdict::Valid => return Vec::new(),
        _ if breaches.iter().any(|breach| !breach.rule.suggests) => return Vec::new(),
        Verdict::Incomplete if !reading.is_whole => return models(reading, text),
        Verdict::Consult | Verdict::Incomplete => return standard_alternatives(reading, breaches),
        _ => {}
    }
    candidates.add_slips(catalog, text, &SLIPS, &near_the_faults(text, reading, breaches), !reading.is_whole);
    if reading.form != Form::CutShort {
        candidates.add_nearest(reading, &reading.parse.values, FieldSet::NONE, breaches);
    }
    candidates.best()
}

/// The catalogue's models that a short form can mean; or, once the model is plain, the codes if they are few.
fn models(reading: &Reading<'_>, text: &Folded) -> Vec<String> {
    let (scheme, values) = (reading.scheme, &reading.parse.values);
    let solvers = [Goal::Valid, Goal::Orderable].map(|goal| Solver::new(scheme, goal));
    let is_writable = scheme.order_pattern().unwritable(&scheme.fields, values).is_empty();
    let model = scheme.model(values);
    // A model's name would throw away a length that was given, as in `AR15 400mm`.
    let has_a_length = reading.form == Form::Other
        && (values.known() - scheme.model_fields())
            .iter()
            .any(|field| matches!(scheme.fields[field].class(values.class(field)), Class::Span { .. }));
    let wants_a_model = scheme.model_count > 0 && !has_a_length && (model.is_none() || reading.form == Form::Other);
    let mut names: Vec<_> = match solvers.iter().find(|solver| is_writable && solver.complete(values).is_some()) {
        None => model.into_iter().collect(),
        Some(solver) if wants_a_model => {
            let found = solver.distinct(values, scheme.identifying_fields(), Numbers::First).take(MOST_NAMES);
            found.filter_map(|found| scheme.model(&found.only(scheme.identifying_fields() | values.known()))).collect()
        }
        Some(solver) => {
            let found: Vec<_> = solver.distinct(values, scheme.required, Numbers::All).take(MOST_NAMES + 1).collect();
            found.iter().filter(|_| found.len() <= MOST_NAMES).map(|found| scheme.code(found)).collect()
        }
    };
    let typed = reading.shown(text);
    names.dedup();
    names.retain(|name| *name != typed);
    names
}

/// The nearest valid codes of the same model. Another model would be another part, however sure it is to be made.
fn standard_alternatives(reading: &Reading<'_>, breaches: &[Breach<'_>]) -> Vec<String> {
    let (scheme, values) = (reading.scheme, &reading.parse.values);
    let grave = breaches.iter().filter(|breach| !Goal::Valid.allows(breach.rule.level));
    let blamed: FieldSet = grave.map(|breach| breach.rule.blame[0]).collect();
    if !(blamed & (scheme.identifying_fields() | scheme.fixed | FieldSet::of(0))).is_empty() {
        return Vec::new();
    }
    let found = nearest(scheme, values, blamed, FieldSet::NONE, Goal::Valid);
    found.iter().filter_map(|found| whole_code(scheme, found, values)).collect()
}

pub fn for_malformed(
    catalog: &Catalog,
    input: &str,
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
    let mut candidates = Candidates::default();
    // Where the look-alikes give only a code to be confirmed, another slip may give a standard one.
    let slips: &[Slip] = if is_explained && reading.verdict != Verdict::Consult { &[Slip::LookAlike] } else { &SLIPS };
    candidates.add_slips(catalog, text, slips, &everywhere(text), !is_whole);
    candidates.add_uncluttered(catalog, input);
    if !is_explained && reading.form != Form::CutShort {
        let left_out =
            if is_whole { scheme.with_absent(values).known() - values.known() - unread } else { FieldSet::NONE };
        let values =
            left_out.iter().fold(values, |values, field| values.with(field, scheme.with_absent(values).get(field)));
        candidates.add_nearest(reading, &values, unread, breaches);
    }
    candidates.best()
}

/// For a text that no scheme claims, only a whole code at one slip's distance is worth a guess.
pub fn for_unknown(catalog: &Catalog, input: &str, text: &Folded) -> Vec<String> {
    let mut candidates = Candidates::default();
    candidates.add_uncluttered(catalog, input);
    if text.bytes().len() >= LONG_ENOUGH_TO_GUESS {
        candidates.add_slips(catalog, text, &SLIPS[1..], &everywhere(text), false);
        candidates.add_slips(catalog, text, &[Slip::Mistyped], &everywhere(text), false);
    }
    candidates.best()
}

/// The orderable codes among the cells of a pasted row.
pub fn among_cells(catalog: &Catalog, cells: &str) -> Vec<String> {
    let readings = cells.split(['\t', '\n']).filter_map(|cell| read(catalog, &Folded::new(cell)?));
    readings
        .filter(|reading| reading.verdict.is_orderable())
        .map(|reading| reading.code())
        .take(MOST_SUGGESTIONS)
        .collect()
}

fn everywhere(text: &Folded) -> Vec<usize> {
    (0..=text.bytes().len()).collect()
}

/// Where a slip can be that leaves the code readable: in a field that a rule blames, at its edge, or between two such
/// fields. What stands between two hyphens of its own cannot shift into a blamed field, and is left alone.
fn near_the_faults(text: &Folded, reading: &Reading<'_>, breaches: &[Breach<'_>]) -> Vec<usize> {
    let bytes = text.bytes();
    let faults = breaches.iter().filter(|breach| !Goal::Valid.allows(breach.rule.level));
    let blamed: Vec<_> = faults.flat_map(|breach| &breach.rule.blame).map(|field| reading.parse.span(*field)).collect();
    let edge = |start: usize| start - usize::from(bytes[..start].last().is_some_and(|before| *before != b'-'));
    let first = blamed.iter().map(|span| edge(span.start)).min().unwrap_or(0);
    let last =
        blamed.iter().map(|span| if span.end == 0 { bytes.len() } else { span.end }).max().unwrap_or(bytes.len());
    let shares_a_group_with_a_fault = |at: &usize| {
        let start = bytes[..*at].iter().rposition(|byte| *byte == b'-').map_or(0, |hyphen| hyphen + 1);
        let end = bytes[*at..].iter().position(|byte| *byte == b'-').map_or(bytes.len(), |length| at + length);
        blamed.iter().any(|span| span.end == 0 || span.start <= end && start <= span.end + usize::from(span.is_empty()))
    };
    (first..=last).filter(|at| blamed.is_empty() || shares_a_group_with_a_fault(at)).collect()
}

/// The value whose token is most like `found`, from which the search for a made one starts.
fn most_alike(scheme: &Scheme, index: usize, spelling: &Spelling, found: &[u8]) -> Slot {
    let field = &scheme.fields[index];
    let number = |digits: &[u8]| str::from_utf8(digits).ok()?.parse::<u64>().ok();
    if let Some((range, raw)) = field.number.as_ref().zip(number(found)) {
        return field.slot_of_digits(raw.clamp(range.min, range.max)).unwrap_or_default();
    }
    let distance = |token: &[u8]| match number(token).zip(number(found)) {
        Some((one, other)) => one.abs_diff(other),
        None => u64::MAX - token.iter().zip(found).filter(|(one, other)| one == other).count() as u64,
    };
    let tokens = spelling.tokens.iter().map(|(token, class)| (distance(token), *class));
    tokens.filter(|(distance, _)| *distance < u64::MAX).min().map(|(_, class)| Slot::choice(class)).unwrap_or_default()
}
