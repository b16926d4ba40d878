//! Finds the codes in a cell's text.

use std::ops::Range;

use compact_str::CompactString;
use smallvec::SmallVec;

use super::confidence::{self, Confidence};
use super::kinds::words_for;
use super::length;
use super::mistyped::Suspect;
use super::prefilter::{self, Prefilter};
use super::shorthand;
use super::split::{Joint, Words, is_axis_letter, is_number, leading_letters};
use crate::budget;
use crate::catalog::{Catalog, Scheme};
use crate::check::{self, Form, PlainCode, Reading};
use crate::grammar::PackedValues;
use crate::grammar::fold::Folded;
use crate::rules::Verdict;

/// Fewer further characters than this after a model's name are a CAD instance number, and not half an order code.
const LEAST_CONTINUATION: usize = 4;

/// How many ends of one run of words are tried for a faulty code.
const MOST_SUSPECTS: usize = 4;

/// A code in a cell.
#[derive(Clone)]
pub struct Find<'c> {
    pub span: Range<usize>,
    /// What is to be checked. It has the byte offsets of `span`, unless it was written in brief.
    pub text: CompactString,
    /// It is put together from pieces of the cell: from shorthand such as `AX/AY20`, or from `AX20 rail, 600 mm`.
    pub is_expanded: bool,
    /// `None` for a series that is known and not covered.
    pub scheme: Option<&'c Scheme>,
    pub confidence: Confidence,
    /// The order code that it narrowly misses.
    pub near_miss: Option<Box<str>>,
    /// The catalogue that reads it: that of all makers, or that of the one which its row names.
    pub catalog: &'c Catalog,
    /// Its fields, if it is a [`PlainCode`] that fills its cell.
    pub plain: Option<PackedValues>,
}

impl<'c> Find<'c> {
    pub fn plain(&self) -> Option<PlainCode<'c>> {
        Some(PlainCode { scheme: self.scheme?, values: self.plain? })
    }
}

/// The codes of a cell, from left to right.
pub type Finds<'c> = SmallVec<[Find<'c>; 1]>;

/// What it takes to search a cell.
#[derive(Clone, Copy)]
pub struct Search<'c, 'f> {
    pub catalog: &'c Catalog,
    pub prefilter: &'f Prefilter,
    /// The makers' names, folded.
    pub makers: &'f [Vec<u8>],
}

impl<'c> Search<'c, '_> {
    pub fn find(&self, cell: &str) -> Finds<'c> {
        self.plain(cell).unwrap_or_else(|| self.among(cell, &Words::new(cell, self.makers)))
    }

    /// Most cells that hold a long code hold nothing else, and it is valid. Such a cell need not be cut into words.
    #[inline]
    pub fn plain(&self, cell: &str) -> Option<Finds<'c>> {
        let is_one_long_word = cell.len() >= prefilter::LONG_RUN && memchr::memchr(b' ', cell.as_bytes()).is_none();
        let PlainCode { scheme, values } = is_one_long_word.then(|| PlainCode::read(self.catalog, cell))??;
        Some(Finds::from_buf([Find {
            span: 0..cell.len(),
            text: cell.into(),
            is_expanded: false,
            scheme: Some(scheme),
            confidence: Confidence::Sure,
            near_miss: None,
            catalog: self.catalog,
            plain: Some(values),
        }]))
    }

    /// The codes among the words of a cell.
    pub fn among(&self, cell: &str, words: &Words) -> Finds<'c> {
        let (mut finds, mut first) = (Finds::new(), 0);
        let starts: Vec<_> = (0..words.list.len()).map(|word| word > 0 && self.begins_a_code(words, word)).collect();
        while first < words.list.len() && budget::check().is_ok() {
            // A pair that is sold under one name, as `AXAY20` is, counts as the two parts that the next word leads to.
            let is_a_pair = |(find, last): &(Find<'_>, usize)| {
                find.scheme.is_some_and(|scheme| scheme.many_sellers)
                    && *last > first
                    && shorthand::before(words, first + 1, *last).is_some()
            };
            let Some((find, mut last)) = self.find_at(words, &starts, first).filter(|found| !is_a_pair(found)) else {
                first += 1;
                continue;
            };
            let expanded = |text: Option<String>, word: usize| {
                let reading = self
                    .read(text.as_ref()?)
                    .filter(|it| it.form != Form::CutShort && it.verdict != Verdict::Invalid)?;
                let is_sibling = find.scheme.is_some_and(|scheme| are_siblings(scheme, reading.scheme));
                let (span, scheme, near_miss) = (words.span(word, word), Some(reading.scheme), None);
                is_sibling.then_some(Find { span, text: text?.into(), is_expanded: true, scheme, near_miss, ..find })
            };
            finds.extend(expanded(shorthand::before(words, first, last), first.saturating_sub(1)));
            let at = finds.len();
            while let Some(further) = expanded(shorthand::after(words, &find.text, last + 1), last + 1) {
                finds.push(further);
                last += 1;
            }
            // What is only faintly a code must not hide one that begins within it.
            first = if find.confidence == Confidence::Faint { first + 1 } else { last + 1 };
            finds.insert(at, find);
        }
        // The words after a code are its own, up to the next code. Only the first code has words before it.
        let mut end = cell.len();
        for (at, find) in finds.iter_mut().enumerate().rev().filter(|(_, it)| it.confidence != Confidence::Faint) {
            let start = if at == 0 { 0 } else { find.span.start };
            if let Some(own_words) = cell.get(start..end).filter(|_| find.span.end <= end) {
                self.add_its_length(find, own_words, find.span.start - start..find.span.end - start);
            }
            end = find.span.start;
        }
        finds
    }

    /// Whether this word alone is plainly a code or the beginning of one, so that no faulty code can go on into it.
    fn begins_a_code(&self, words: &Words, word: usize) -> bool {
        let letters = words.word(word);
        (2..letters.len()).contains(&leading_letters(letters))
            && confidence::weight(letters.iter().copied()) >= confidence::NOTABLE
            && self.prefilter.begins(letters)
            && budget::check().is_ok()
            && self.read(words.text(word, word)).is_some_and(|reading| reading.verdict != Verdict::Invalid)
    }

    /// Reads `AX20 rail, 600 mm` as `AX20-600mm`. Otherwise rails of all lengths would add up to one part.
    fn add_its_length(&self, find: &mut Find<'c>, own_words: &str, code: Range<usize>) {
        let Some(scheme) = find.scheme.filter(|_| find.near_miss.is_none() && code.len() < own_words.len()) else {
            return;
        };
        let Some(length) = length::beside(own_words, code, &words_for(scheme)) else { return };
        let text = format!("{}-{length}mm", find.text);
        let is_sound = |it: &Reading<'_>| it.form != Form::CutShort && it.verdict != Verdict::Invalid;
        if let Some(reading) = self.read(&text).filter(is_sound) {
            (find.text, find.is_expanded, find.scheme) = (text.into(), true, Some(reading.scheme));
            find.confidence = Confidence::Sure;
        }
    }

    /// The code that begins with the word `first`, and its last word. `starts` says which words begin another code.
    fn find_at(&self, words: &Words, starts: &[bool], first: usize) -> Option<(Find<'c>, usize)> {
        let found = |last: usize, scheme, confidence| {
            let (span, text) = (words.span(first, last), words.text(first, last).into());
            let catalog = self.catalog;
            (Find { span, text, is_expanded: false, scheme, confidence, near_miss: None, catalog, plain: None }, last)
        };
        let reach = words.reach(first, |word| words.joint(word) != Joint::Apart);
        let chain =
            words.reach(first, |word| words.joint(word) == Joint::Tight && !starts[word] && !words.is_prose(word));
        let begins_like_a_code = self.prefilter.begins(words.letters(first, reach));
        let read = begins_like_a_code.then(|| self.best_reading(words, first, reach)).flatten();
        // A figure before a space is a count or an item number, unless a whole code begins with it: `2 AX12M +220L`.
        let is_a_figure = is_number(words.word(first));
        if words.gap_before(first + 1).contains(' ') && (is_a_figure || words.is_small_word(first)) {
            let (code, last) = read.filter(|(code, _)| code.verdict.is_orderable())?;
            let runs_into_a_figure = is_a_figure && leading_letters(words.word(first + 1)) == 0;
            return (!runs_into_a_figure).then(|| found(last, Some(code.scheme), Confidence::Sure));
        }
        let sound = read.as_ref().map(|(it, last)| (*last, it.scheme, confidence::of_reading(it, words, first, *last)));
        let faulty =
            begins_like_a_code.then(|| self.best_suspect(words, starts, first, chain, read.as_ref())).flatten();
        let best = sound.into_iter().chain(faulty).max_by_key(|(.., confidence)| *confidence);
        if let Some((last, scheme, Confidence::Sure)) = best {
            return Some(found(last, Some(scheme), Confidence::Sure));
        }
        for last in (sound.map_or(first, |(last, ..)| last + 1)..=chain).rev().take(MOST_SUSPECTS) {
            let suspect = Suspect { words, first, last, beginning: None };
            if let Some((text, scheme)) = begins_like_a_code.then(|| self.hyphenated_trade_name(&suspect)).flatten() {
                return Some((Find { text: text.into(), ..found(last, Some(scheme), Confidence::Sure).0 }, last));
            }
            if let Some(meant) = suspect.near_miss(self.catalog, self.prefilter) {
                return Some((
                    Find {
                        near_miss: Some(meant.code().into()),
                        ..found(last, Some(meant.scheme), Confidence::Sure).0
                    },
                    last,
                ));
            }
        }
        let best = best.map(|(last, scheme, confidence)| found(last, Some(scheme), confidence));
        best.or_else(|| self.is_not_covered(words, first, chain).then(|| found(chain, None, Confidence::Sure)))
    }

    /// The likeliest faulty code that goes beyond what was `read`, up to the end of the `chain` or over spaces.
    fn best_suspect(
        &self,
        words: &Words,
        starts: &[bool],
        first: usize,
        chain: usize,
        read: Option<&(Reading<'c>, usize)>,
    ) -> Option<(usize, &'c Scheme, Confidence)> {
        let (beginning, unread) = read.map_or((None, first), |(reading, last)| (Some(reading), last + 1));
        // A code goes on over a space only if it is unfinished, or is in the catalogue's spaced spelling.
        let may_go_on = beginning.is_none_or(|reading| {
            reading.form == Form::CutShort || reading.is_whole && reading.verdict == Verdict::Incomplete
        }) || unread > first + 1 && words.joint(first + 1) == Joint::Loose;
        let holds = |word| {
            words.joint(word) == Joint::Tight
                || words.joint(word) == Joint::Loose && (may_go_on || words.gap_before(word).is_empty())
        };
        let spaced =
            words.reach(first, |word| holds(word) && !starts[word] && !words.is_prose(word) && !words.is_a_count(word));
        // `AX20-Z1-400mm` is a seller's title for a model, and no attempt at its order code.
        let is_a_short_name = beginning.is_some_and(|it| matches!(it.form, Form::Model | Form::Other) && !it.is_whole);
        if is_a_short_name && (first..=chain.max(spaced)).any(|word| words.is_millimetres(word)) {
            return None;
        }
        let tight_ends = (unread..=chain).rev().take(MOST_SUSPECTS);
        let spaced_ends = (unread.max(chain + 1)..=spaced).rev().take(MOST_SUSPECTS);
        let mut best: Option<(usize, &Scheme, Confidence)> = None;
        for last in tight_ends.chain(spaced_ends) {
            match (Suspect { words, first, last, beginning }).judge(self.catalog) {
                Some((scheme, Confidence::Sure)) => {
                    // A look-alike must not turn the rest of a CAD name into further faults.
                    let mut ends =
                        (unread..=last).rev().take(MOST_SUSPECTS).filter(|end| words.gap_before(end + 1) != "+");
                    let corrected = ends.find(|last| {
                        Suspect { words, first, last: *last, beginning }.corrects_to_an_order_code(self.catalog)
                    });
                    return Some((corrected.unwrap_or(last), scheme, Confidence::Sure));
                }
                judged => best = best.or(judged.map(|(scheme, confidence)| (last, scheme, confidence))),
            }
        }
        best
    }

    /// The trade puts hyphens where it likes, as in `AX16-05`.
    fn hyphenated_trade_name(&self, suspect: &Suspect<'_, 'c>) -> Option<(String, &'c Scheme)> {
        let text = suspect.without_hyphens()?;
        let reading = self.read(&text).filter(|it| it.form != Form::CutShort && it.verdict != Verdict::Invalid)?;
        let weight = confidence::weight(suspect.words.letters(suspect.first, suspect.last).iter().copied());
        (confidence::is_trade_name(&reading) && weight >= confidence::TELLING).then_some((text, reading.scheme))
    }

    /// Of the ends up to `reach` at which the text reads, the one that most likely ends the code.
    fn best_reading(&self, words: &Words, first: usize, reach: usize) -> Option<(Reading<'c>, usize)> {
        // Most cells that hold a code hold nothing else.
        let whole = self.read(words.text(first, reach));
        // After a space, a lone X is a times sign or an axis, and a lone digit after a trade name is a count.
        let is_aside = |word, code: &Reading<'_>| {
            let is_a_digit = matches!(words.word(word), [b'0'..=b'9']);
            (is_axis_letter(words.word(word)) || is_a_digit && code.scheme.many_sellers)
                && words.gap_before(word) == " "
                && !words.are_spelled_out(first, word)
        };
        // Nothing can end a code within one run of characters, unless the run reads only as the beginning of a code.
        let is_one_run = |code: &Reading<'_>| {
            code.form != Form::CutShort && (first + 1..=reach).all(|word| words.joint(word) == Joint::Tight)
        };
        if let Some(code) = whole.filter(|it| it.verdict.is_orderable() && !is_aside(reach, it) || is_one_run(it)) {
            return Some((code, reach));
        }
        let mut best: Option<(Reading<'c>, usize)> = None;
        for last in first..=reach {
            let Some(longer) = (if last == reach { whole } else { self.read(words.text(first, last)) }) else {
                continue;
            };
            let is_better = best.as_ref().is_none_or(|(shorter, end)| {
                let is_unfinished = !shorter.verdict.is_orderable() && confidence::is_order_spelling(shorter);
                let is_attached = words.joint(end + 1) == Joint::Tight
                    || is_unfinished && words.are_spelled_out(first, *end) && !words.is_a_count(last);
                let is_sound = longer.verdict != Verdict::Invalid;
                match (shorter.form, longer.form) {
                    _ if shorter.verdict.is_orderable() && is_aside(last, shorter) => false,
                    (Form::CutShort, _) => is_attached || is_sound || longer.form != Form::CutShort,
                    (_, Form::CutShort) => {
                        !shorter.is_whole
                            && (is_attached || is_sound)
                            && words.letters(end + 1, last).len() >= LEAST_CONTINUATION
                    }
                    _ => {
                        is_attached
                            || is_sound
                            || longer.is_whole && (!shorter.is_whole || is_unfinished && !words.is_a_count(last))
                    }
                }
            });
            if is_better {
                best = Some((longer, last));
            }
        }
        best
    }

    /// A full code of a series that the catalogues lack is worth saying that it was not checked.
    fn is_not_covered(&self, words: &Words, first: usize, last: usize) -> bool {
        let is_long = last > first && words.letters(first, last).len() >= prefilter::LONG_RUN;
        is_long
            && Folded::new(words.text(first, last))
                .is_some_and(|text| check::uncovered_series(self.catalog, &text).is_some())
    }

    fn read(&self, text: &str) -> Option<Reading<'c>> {
        check::read(self.catalog, &Folded::new(text)?)
    }
}

/// Whether shorthand can name a part of each. The sizes of one shared name may be in two makers' tables.
fn are_siblings(one: &Scheme, other: &Scheme) -> bool {
    one.name() == other.name() || one.generic && other.generic && one.info.kind == other.info.kind
}
