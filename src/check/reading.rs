//! Reads a text in every way that the schemes allow, and keeps the best.

use std::cell::LazyCell;
use std::cmp::Reverse;

use crate::catalog::{Catalog, Scheme};
use crate::configure::{Goal, Solver};
use crate::grammar::fold::Folded;
use crate::grammar::{Bounds, FieldSet, Head, Parse, Pattern, Tolerance, Variant};
use crate::rules::{Breach, Verdict, breaches};

/// Which of a scheme's spellings a text is in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    OrderCode,
    Model,
    /// A trade short form, or another spelling that is read and never written.
    Other,
    /// The beginning of any of these.
    CutShort,
}

/// A text read as one spelling of one scheme, and judged.
#[derive(Clone, Copy)]
pub struct Reading<'c> {
    pub scheme: &'c Scheme,
    pub pattern: &'c Pattern,
    pub form: Form,
    pub parse: Parse,
    /// It states all that an order needs.
    pub is_whole: bool,
    /// It is whole and breaks no rule, not even one that only gives a note.
    pub is_flawless: bool,
    pub verdict: Verdict,
}

impl<'c> Reading<'c> {
    pub fn new(scheme: &'c Scheme, pattern: usize, parse: &Parse) -> Self {
        Self::show(scheme, pattern, parse, |reading| *reading)
    }

    /// Judges a parse and lends the reading, which is large and mostly not kept.
    #[inline]
    fn show<T>(scheme: &'c Scheme, pattern: usize, parse: &Parse, visit: impl FnOnce(&Self) -> T) -> T {
        let form = match pattern {
            _ if parse.cut_short_at.is_some() => Form::CutShort,
            0 => Form::OrderCode,
            _ if pattern <= scheme.model_count => Form::Model,
            _ => Form::Other,
        };
        let pattern = &scheme.patterns[pattern];
        let mut reading =
            Self { scheme, pattern, form, parse: *parse, is_whole: false, is_flawless: false, verdict: Verdict::Valid };
        scheme.fill_fixed(&mut reading.parse.values);
        reading.is_whole = form != Form::CutShort && reading.lacking().is_empty();
        if reading.is_whole {
            scheme.fill_absent(&mut reading.parse.values);
        }
        let values = &reading.parse.values;
        let broken = scheme.first_broken_rule(values);
        reading.is_flawless = reading.is_whole && broken.is_none();
        reading.verdict = match broken.map_or(Verdict::Valid, |rule| Verdict::of_breaking(rule.level)) {
            verdict if reading.is_whole || verdict == Verdict::Invalid => verdict,
            _ => Verdict::Incomplete,
        };
        visit(&reading)
    }

    /// Whether the text is the beginning of a code that cannot be finished. A model is exempt, as it may have no code.
    fn is_dead_end(&self) -> bool {
        self.form == Form::CutShort && Solver::new(self.scheme, Goal::Orderable).complete(&self.parse.values).is_none()
    }

    /// The fields that an order needs and that are missing, or whose value the order code has no token for.
    pub fn lacking(&self) -> FieldSet {
        let unknown = self.scheme.required - self.parse.values.known();
        match self.form {
            Form::OrderCode => unknown,
            _ => unknown | self.scheme.order_pattern().unwritable(&self.scheme.fields, &self.parse.values),
        }
    }

    pub fn breaches(&self) -> Vec<Breach<'c>> {
        breaches(self.scheme, &self.parse.values)
    }

    /// The code to show for `text`. A trade name may stand for several of the catalogue's, so it stays as it is.
    pub fn shown(&self, text: &Folded) -> String {
        if self.form != Form::Other || self.is_whole || !text.bytes().is_ascii() {
            return self.code();
        }
        // Without its space, `HGR25 600mm` would read as one number.
        let bytes = text.bytes();
        let parts_numbers =
            |at: usize| at > 0 && text.has_gap_before(at) && bytes[at - 1..=at].iter().all(u8::is_ascii_digit);
        (0..bytes.len())
            .flat_map(|at| parts_numbers(at).then_some(' ').into_iter().chain([char::from(bytes[at])]))
            .collect()
    }

    /// The order code if the reading is whole; else its own spelling, tidied.
    pub fn code(&self) -> String {
        if self.is_whole {
            return self.scheme.code(&self.parse.values);
        }
        let stop = self.parse.cut_short_at.unwrap_or(self.pattern.items.len());
        self.pattern.print_until(&self.scheme.fields, &self.parse.values, stop, |_, _| ())
    }

    /// Less is better: the verdict, then the maker's precedence, then a finished spelling before one that is cut short.
    /// Of two faulty readings, the better has fewer faults, and its first fault comes later.
    pub fn rank(&self) -> impl Ord + use<> {
        let faults = if self.verdict == Verdict::Invalid { self.breaches() } else { Vec::new() };
        let sound_until = faults.first().map_or(0, |first| self.parse.span(first.rule.blame[0]).start);
        (self.verdict, self.scheme.precedence, self.form == Form::CutShort, faults.len(), Reverse(sound_until))
    }
}

/// The reading of `text` with the best [rank](Reading::rank); of equals, the first.
pub fn read<'c>(catalog: &'c Catalog, text: &Folded) -> Option<Reading<'c>> {
    best_reading(catalog.beginning_like(text), text)
}

/// The best reading of `text` as a code of one of `schemes`.
pub fn best_reading<'c>(schemes: impl IntoIterator<Item = &'c Scheme>, text: &Folded) -> Option<Reading<'c>> {
    let mut best: Option<Reading<'c>> = None;
    each_reading_among(schemes, text, Tolerance::Exact, |reading, _| {
        let is_better = |reading: &Reading<'_>| {
            best.as_ref().is_none_or(|best| reading.verdict <= best.verdict && reading.rank() < best.rank())
        };
        if is_better(reading) {
            match reading.is_dead_end() {
                true => best = Some(Reading { verdict: Verdict::Invalid, ..*reading }).filter(is_better).or(best),
                false => best = Some(*reading),
            }
        }
        reading.verdict == Verdict::Valid
    });
    best
}

/// Shows `visit` each reading, with the text as it should have been typed, until it returns true.
pub fn each_reading<'c>(
    catalog: &'c Catalog,
    text: &Folded,
    tolerance: Tolerance,
    visit: impl FnMut(&Reading<'c>, &Folded) -> bool,
) {
    if Pattern::head_of(text.bytes()).iter().any(|byte| tolerance.is_ambiguous(*byte)) {
        each_reading_among(catalog.beginning_nearly_like(text, size_of::<Head>(), tolerance), text, tolerance, visit);
    } else {
        each_reading_among(catalog.beginning_like(text), text, tolerance, visit);
    }
}

/// Shows `visit` each reading of each of `variants`, which differ from `text` by one slip and are sorted by their place.
pub fn each_variant_reading<'c>(
    catalog: &'c Catalog,
    text: &Folded,
    variants: &[Variant],
    mut visit: impl FnMut(usize, &Reading<'c>, &Folded),
) {
    // An edit among the first characters may lead to other schemes, so such a variant is read from its start.
    let mut letters = (0..text.bytes().len()).filter(|at| text.bytes()[*at] != b'-');
    let head_end = letters.nth(size_of::<Head>() - 1).map_or(usize::MAX, |last| last + 1);
    let (early, late) = variants.split_at(variants.partition_point(|variant| variant.place < head_end));
    for (index, variant) in early.iter().enumerate() {
        each_reading(catalog, &variant.text, variant.tolerance, |reading, corrected| {
            visit(index, reading, corrected);
            false
        });
    }
    // The variants have no spaces, and the part that they share with the text must be read as theirs is.
    let Some(shared) = Folded::join([text.bytes(), &[], &[]]).filter(|_| !late.is_empty()) else { return };
    let bounds = Bounds::of_text(&shared, Tolerance::Exact);
    let may_read_one = |(_, spelling): &(usize, &Pattern)| spelling.bounds.may_nearly_hold(&bounds);
    for scheme in catalog.beginning_like(text) {
        for (pattern, spelling) in scheme.patterns.iter().enumerate().filter(may_read_one) {
            spelling.parse_variants(&scheme.fields, &shared, late, &mut |index, parse, corrected| {
                if names_a_model(parse, corrected) {
                    Reading::show(scheme, pattern, parse, |reading| visit(early.len() + index, reading, corrected));
                }
            });
        }
    }
}

/// A few letters that stop short name a series at most, and could as well be any word.
fn names_a_model(parse: &Parse, text: &Folded) -> bool {
    parse.cut_short_at.is_none() || text.bytes().len() > 5 || text.bytes().iter().any(u8::is_ascii_digit)
}

fn each_reading_among<'c>(
    schemes: impl IntoIterator<Item = &'c Scheme>,
    text: &Folded,
    tolerance: Tolerance,
    mut visit: impl FnMut(&Reading<'c>, &Folded) -> bool,
) {
    let bounds = LazyCell::new(|| Bounds::of_text(text, tolerance));
    schemes.into_iter().any(|scheme| {
        scheme.patterns.iter().enumerate().any(|(index, pattern)| {
            // Most texts are order codes, for which the quick test would only be more work.
            (index == 0 && tolerance == Tolerance::Exact || pattern.bounds.may_hold(&bounds))
                && pattern.parse(&scheme.fields, text, tolerance, &mut |parse, corrected| {
                    names_a_model(parse, corrected)
                        && Reading::show(scheme, index, parse, |reading| visit(reading, corrected))
                })
        })
    });
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::check::slips::Slip;

    #[test]
    fn variants_that_share_their_beginning_read_as_each_does_alone() {
        let (catalog, mut rng, mut compared) = (Catalog::builtin(), fastrand::Rng::with_seed(1), 0);
        let slips = [Slip::Swapped, Slip::Doubled, Slip::Dropped, Slip::Surplus, Slip::Mistyped];
        for info in catalog.schemes() {
            let mut typed = info.example.clone();
            typed.insert(rng.usize(..=typed.len()), rng.choice("0A- ".chars().collect::<Vec<_>>()).unwrap());
            let text = Folded::new(&typed).unwrap();
            let at_each_place = (0..=typed.len()).flat_map(|at| slips.map(|slip| slip.undone(&text, at)));
            let variants: Vec<_> = at_each_place.flatten().collect();
            let describe = |index: usize, reading: &Reading<'_>, corrected: &Folded| {
                (index, reading.scheme.name().to_owned(), reading.code(), reading.verdict, corrected.bytes().to_vec())
            };
            let (mut shared, mut alone) = (BTreeSet::new(), BTreeSet::new());
            each_variant_reading(&catalog, &text, &variants, |index, reading, corrected| {
                shared.insert(describe(index, reading, corrected));
            });
            for (index, variant) in variants.iter().enumerate() {
                each_reading(&catalog, &variant.text, variant.tolerance, |reading, corrected| {
                    alone.insert(describe(index, reading, corrected));
                    false
                });
            }
            assert_eq!(shared, alone, "{typed}");
            compared += alone.len();
        }
        assert!(compared > 500, "{compared}");
    }
}
