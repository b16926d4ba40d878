//! Decides what a text is: a code, a malformed code, a code of a series that is not covered, or none of these.

use super::malformed::{BEYOND_DOUBT, Damage, Malformed};
use super::reading::{Form, Reading, read};
use crate::catalog::{Catalog, MakerInfo, Uncovered};
use crate::configure::{Goal, Solver};
use crate::grammar::fold::Folded;
use crate::grammar::{Item, numbers_run_together};
use crate::rules::Verdict;

pub enum Identity<'c> {
    Read(Reading<'c>),
    Malformed(Malformed<'c>),
    Uncovered(Uncovered<'c>),
    Unknown,
}

/// A series that is not covered is never called a faulty code of a series with other letters. Where two makers use the
/// same letters, and only one is covered, a text that is plainly an attempt at the covered code keeps its errors.
pub fn identify<'c>(catalog: &'c Catalog, text: &Folded) -> Identity<'c> {
    let faulty = match read(catalog, text) {
        Some(reading) if reading.verdict != Verdict::Invalid => return Identity::Read(reading),
        Some(reading) => Identity::Read(reading),
        None => Malformed::claim(catalog, text).map_or(Identity::Unknown, Identity::Malformed),
    };
    let faulty = match &faulty {
        Identity::Read(reading) | Identity::Malformed(Malformed { reading, .. })
            if is_far_fetched(reading, text) || is_of_another_trade(catalog, text) =>
        {
            Identity::Unknown
        }
        _ => faulty,
    };
    let Some(uncovered) = catalog.uncovered_beginning_like(text) else { return faulty };
    let (maker, letters) = (uncovered.maker, uncovered.name_length);
    let keeps_its_errors = match &faulty {
        // A name that many sellers share is nobody's code, so it yields to a maker's series.
        Identity::Read(reading) | Identity::Malformed(Malformed { reading, .. })
            if reading.scheme.many_sellers && !is_of(reading, maker) =>
        {
            false
        }
        Identity::Read(reading) => {
            (reading.form != Form::CutShort || is_of(reading, maker)) && is_a_made_series(reading, letters)
        }
        Identity::Malformed(claim) => {
            !is_of(&claim.reading, maker)
                && claim.first_fault(text).is_some_and(|at| at >= letters)
                && is_plainly_attempted(claim, text)
                && is_a_made_series(&claim.reading, letters)
        }
        _ => false,
    };
    if keeps_its_errors { faulty } else { Identity::Uncovered(uncovered) }
}

/// The maker and the series, if `text` is of one that is not covered.
pub fn uncovered_series<'c>(catalog: &'c Catalog, text: &Folded) -> Option<Uncovered<'c>> {
    catalog.uncovered_beginning_like(text).filter(|_| matches!(identify(catalog, text), Identity::Uncovered(..)))
}

/// Whether a short text is a faulty beginning of a code only once a hyphen is put into one of its numbers. `AX1820` is
/// more likely some other part than `AX18-20…` with a size that is not made.
fn is_far_fetched(reading: &Reading<'_>, text: &Folded) -> bool {
    let splits_a_number = |items: &[Item]| match items {
        [Item::Hyphen { .. }, Item::Field { index, .. }] => {
            let span = reading.parse.span(*index);
            !span.is_empty() && numbers_run_together(text, span.start)
        }
        _ => false,
    };
    reading.form == Form::CutShort
        && text.bytes().len() < BEYOND_DOUBT
        && reading.pattern.items.windows(2).any(splits_a_number)
}

/// Whether a maker lists the text as a relay, a diode or the like. Whoever names the maker means one of its parts.
fn is_of_another_trade(catalog: &Catalog, text: &Folded) -> bool {
    catalog.named_maker().is_none() && catalog.makers().any(|maker| maker.has_look_alike(text))
}

fn is_of(reading: &Reading<'_>, maker: &MakerInfo) -> bool {
    reading.scheme.info.maker.eq_ignore_ascii_case(&maker.maker)
}

/// Whether some orderable code has the values that the first `letters` characters of the text were read as.
fn is_a_made_series(reading: &Reading<'_>, letters: usize) -> bool {
    let Reading { scheme, parse, .. } = reading;
    let leading = parse.values.known().iter().filter(|field| (1..=letters).contains(&parse.span(*field).end));
    Solver::new(scheme, Goal::Orderable).complete(&scheme.with_fixed(parse.values.only(leading.collect()))).is_some()
}

/// Whether the text is a whole order code but for one flaw or some look-alikes, or is long and mostly right.
fn is_plainly_attempted(claim: &Malformed<'_>, text: &Folded) -> bool {
    match &claim.damage {
        Damage::LookAlikes(_) => true,
        Damage::Flaws(flaws) => {
            claim.reading.form == Form::OrderCode && flaws.len() == 1 || claim.is_beyond_doubt(text)
        }
    }
}
