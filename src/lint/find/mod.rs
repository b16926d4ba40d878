//! Finds the codes in a cell's text.

mod evidence;
mod mistyped;
mod shorthand;
mod sieve;
mod words;

use std::ops::Range;

pub use self::evidence::Standing;
use self::mistyped::Suspect;
use self::sieve::Sieve;
pub use self::words::{Joint, Words};
use crate::catalog::{Catalog, Scheme};
use crate::check::{Form, Reading};
use crate::grammar::fold::Folded;
use crate::rules::Verdict;

/// Fewer further characters than this after a model's name are a CAD instance number, and not half an order code.
const LEAST_CONTINUATION: usize = 4;

/// How many ends of one run of words are tried for a faulty code.
const MOST_SUSPECTS: usize = 4;

/// A code in a cell.
pub struct Find<'c> {
    pub span: Range<usize>,
    /// What is to be checked. It has the byte offsets of `span`, unless it was written in brief.
    pub text: String,
    /// It is spelled out from shorthand such as `AX/AY20`.
    pub is_expanded: bool,
    /// `None` for a series that is known and not covered.
    pub scheme: Option<&'c Scheme>,
    pub standing: Standing,
    /// The order code that it would be with other first letters.
    pub near_miss: Option<String>,
    /// The row's part is something else, which goes with this one.
    pub is_mention: bool,
    pub count: Option<f64>,
}

pub struct Finder<'c> {
    catalog: &'c Catalog,
    sieve: Sieve,
}

impl<'c> Finder<'c> {
    pub fn new(catalog: &'c Catalog) -> Self {
        Self { catalog, sieve: Sieve::new(catalog) }
    }

    /// False only if [`find`](Self::find) would find nothing.
    pub fn may_hold_a_code(&self, cell: &str) -> bool {
        self.sieve.may_hold_a_code(cell)
    }

    pub fn find(&self, cell: &str) -> Vec<Find<'c>> {
        let (words, mut finds, mut first) = (Words::new(cell), Vec::new(), 0);
        while first < words.list.len() {
            let Some((find, mut last)) = self.find_at(&words, first) else {
                first += 1;
                continue;
            };
            let expanded = |text: Option<String>, word: usize| {
                let reading = self
                    .read(text.as_ref()?)
                    .filter(|it| it.form != Form::CutShort && it.verdict != Verdict::Invalid)?;
                let is_sibling = find.scheme.is_some_and(|scheme| scheme.name() == reading.scheme.name());
                let (span, near_miss) = (words.span(word, word), None);
                is_sibling.then_some(Find { span, text: text?, is_expanded: true, near_miss, ..find })
            };
            finds.extend(expanded(shorthand::before(&words, first, last), first.saturating_sub(1)));
            let at = finds.len();
            while let Some(further) = expanded(shorthand::after(&words, &find.text, last + 1), last + 1) {
                finds.push(further);
                last += 1;
            }
            // What is only faintly a code must not hide one that begins within it.
            first = if find.standing == Standing::Faint { first + 1 } else { last + 1 };
            finds.insert(at, find);
        }
        finds
    }

    /// The code that begins with the word `first`, and its last word.
    fn find_at(&self, words: &Words, first: usize) -> Option<(Find<'c>, usize)> {
        let found = |last: usize, scheme, standing, near_miss| {
            let (span, text) = (words.span(first, last), words.text(first, last).to_owned());
            let (is_mention, count) =
                (shorthand::is_only_mentioned(words, first), shorthand::count(words, first, last));
            (Find { span, text, is_expanded: false, scheme, standing, near_miss, is_mention, count }, last)
        };
        let suspect = |last, beginning| Suspect { words, first, last, beginning };
        let reach = words.reach(first, |word| words.joint(word) != Joint::Apart);
        let chain = words.reach(first, |word| words.joint(word) == Joint::Tight && !words.is_prose(word));
        let begins_like_a_code = self.sieve.begins(words.letters(first, reach));
        let read = begins_like_a_code.then(|| self.best_reading(words, first, reach)).flatten();
        let beginning = read.as_ref().map(|(reading, _)| reading);
        let standing = read.as_ref().map(|(reading, last)| evidence::of_reading(reading, words, first, *last));

        // A code goes on over a space only where the catalogue's spaced spelling has left it unfinished.
        let spaced = words.reach(first, |word| words.joint(word) != Joint::Apart && !words.is_prose(word));
        let is_unfinished = beginning
            .is_none_or(|reading| reading.form == Form::CutShort || words.word(first).len() < 4 && !reading.is_whole);
        let unread = read.as_ref().map_or(first, |(_, last)| last + 1);
        let tight_ends = (unread..=chain).rev().take(MOST_SUSPECTS);
        let spaced_ends = (unread.max(chain + 1)..=spaced).rev().take(MOST_SUSPECTS).filter(|_| is_unfinished);
        let mut faulty: Option<(usize, &Scheme, Standing)> = None;
        for last in tight_ends.chain(spaced_ends).filter(|_| begins_like_a_code) {
            match suspect(last, beginning).judge(self.catalog) {
                Some((scheme, Standing::Sure)) => return Some(found(last, Some(scheme), Standing::Sure, None)),
                Some((scheme, weaker)) if faulty.is_none() && standing <= Some(weaker) => {
                    faulty = Some((last, scheme, weaker))
                }
                _ => {}
            }
        }
        if standing < Some(Standing::Sure) {
            for last in (unread..=chain).rev().take(MOST_SUSPECTS) {
                if let Some(meant) = suspect(last, None).near_miss(self.catalog, &self.sieve) {
                    return Some(found(last, Some(meant.scheme), Standing::Sure, Some(meant.code())));
                }
            }
        }
        match (faulty, &read, standing) {
            (Some((last, scheme, standing)), ..) => Some(found(last, Some(scheme), standing, None)),
            (_, Some((reading, last)), Some(standing)) => Some(found(*last, Some(reading.scheme), standing, None)),
            _ => self.is_not_covered(words, first, chain).then(|| found(chain, None, Standing::Sure, None)),
        }
    }

    /// Of the ends up to `reach` at which the text reads, the one that most likely ends the code.
    fn best_reading(&self, words: &Words, first: usize, reach: usize) -> Option<(Reading<'c>, usize)> {
        let mut best: Option<(Reading<'c>, usize)> = None;
        for last in first..=reach {
            let Some(longer) = self.read(words.text(first, last)) else { continue };
            let is_better = best.as_ref().is_none_or(|(shorter, end)| {
                let is_attached = words.joint(end + 1) == Joint::Tight;
                let is_sound = longer.verdict != Verdict::Invalid;
                match (shorter.form, longer.form) {
                    (Form::CutShort, _) => is_attached || is_sound || longer.form != Form::CutShort,
                    (_, Form::CutShort) => {
                        !shorter.is_whole
                            && (is_attached || is_sound)
                            && words.letters(end + 1, last).len() >= LEAST_CONTINUATION
                    }
                    _ => is_attached || is_sound || longer.is_whole && !shorter.is_whole,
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
        let is_long = last > first && words.letters(first, last).len() >= sieve::LONG_RUN;
        is_long && Folded::new(words.text(first, last)).is_some_and(|text| self.catalog.not_covered(&text).is_some())
    }

    fn read(&self, text: &str) -> Option<Reading<'c>> {
        self.catalog.read(&Folded::new(text)?)
    }
}
