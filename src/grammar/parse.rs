//! The parser of order codes. It reads folded text against a pattern, in every way that the text can be read.
//!
//! A code can be ambiguous: against `{size}{lead}`, `1605` is 16 and 05, or 160 and 5, and only the catalogue knows
//! which is made. nom does not come back to a parser that has succeeded, so the parser of each item *includes the rest
//! of the pattern*. If the rest fails, so does the item, and `alt` goes on to the item's next alternative:
//!
//! ```text
//! literal  = its text, rest
//! hyphen   = "-", rest  |  rest
//! bracket  = the items within it, rest  |  rest
//! field    = a token, rest  |  a number, rest  |  free text, rest  |  rest (if it is optional)
//! the end of the text = a reading, which the caller accepts or refuses
//! ```
//!
//! The parsers of the single pieces are in [`token`](super::token).

use std::cell::{Cell, RefCell};
use std::ops::Range;

use nom::Parser;
use nom::branch::alt;
use nom::character::complete::char;
use nom::combinator::not;
use nom::sequence::preceded;

use super::field::Field;
use super::fold::Folded;
use super::item::Item;
use super::pattern::Pattern;
use super::token::{FieldParser, NO_MATCH, Parsed, literal};
use super::tolerance::Tolerance;
use super::values::{FieldSet, MAX_FIELDS, Slot, Values};

/// Ends the search on a pattern whose fields can split a text in very many ways.
const MAX_STEPS: usize = 100_000;

/// One way to read a text.
#[derive(Clone, Copy, Default)]
pub struct Parse {
    pub values: Values,
    spans: [(u8, u8); MAX_FIELDS],
    /// The item before which the text stops too early.
    pub cut_short_at: Option<usize>,
}

impl Parse {
    /// Where a field stands in the folded text; empty if it is not written.
    pub fn span(&self, field: usize) -> Range<usize> {
        usize::from(self.spans[field].0)..usize::from(self.spans[field].1)
    }

    pub(super) fn place(&mut self, field: usize, slot: Slot, span: Range<usize>) {
        self.values.set(field, slot);
        self.spans[field] = (span.start as u8, span.end as u8);
    }

    pub(super) fn leave_out(&mut self, fields: &[Field], left_out: FieldSet, at: usize) {
        for field in left_out.iter() {
            self.place(field, fields[field].absent.map(Slot::choice).unwrap_or_default(), at..at);
        }
    }
}

/// Is shown a reading, with the text as it should have been typed. It returns true to end the search.
pub type Accept<'a> = dyn FnMut(&Parse, &Folded) -> bool + 'a;

/// A text that was made from another by an edit, and how it is to be read.
pub struct Variant {
    pub text: Folded,
    /// The two texts are equal before this position.
    pub place: usize,
    pub tolerance: Tolerance,
}

impl Pattern {
    /// Shows `accept` each reading of `text`, and says whether it accepted one.
    pub fn parse(&self, fields: &[Field], text: &Folded, tolerance: Tolerance, accept: &mut Accept<'_>) -> bool {
        CodeParser::new(self, fields, text, tolerance, accept).items_from(0, &Progress::default(), text.bytes()).is_ok()
    }

    /// Shows `visit` each reading of each of `variants`, with the variant's index, perhaps more than once.
    ///
    /// The variants are edits of `text` after its first character, sorted by their place. Since each begins as `text`
    /// does, that is read only once, and a variant is taken up at the item that reads the last character before its edit.
    pub fn parse_variants(
        &self,
        fields: &[Field],
        text: &Folded,
        variants: &[Variant],
        visit: &mut dyn FnMut(usize, &Parse, &Folded),
    ) {
        let visit = RefCell::new(visit);
        let take_up_variants = |item: usize, so_far: &Progress<'_>, at: usize| {
            let reach = at + self.items.get(item).map_or(0, Item::longest);
            let later = variants.iter().enumerate().skip(variants.partition_point(|variant| variant.place <= at));
            for (index, Variant { text, tolerance, .. }) in later.take_while(|(_, variant)| variant.place <= reach) {
                let mut show = |parse: &Parse, corrected: &Folded| {
                    visit.borrow_mut()(index, parse, corrected);
                    false
                };
                let parser = CodeParser::new(self, fields, text, *tolerance, &mut show);
                let _ = parser.items_from(item, so_far, &text.bytes()[at..]);
            }
        };
        let mut refuse = |_: &Parse, _: &Folded| false;
        let mut parser = CodeParser::new(self, fields, text, Tolerance::Exact, &mut refuse);
        parser.before_item = Some(&take_up_variants);
        let _ = parser.items_from(0, &Progress::default(), text.bytes());
    }
}

/// Whether a hyphen that is missing at `at` was needed there to tell where a number ends.
pub fn numbers_run_together(text: &Folded, at: usize) -> bool {
    let is_digit = |at: usize| text.bytes().get(at).is_some_and(u8::is_ascii_digit);
    at > 0 && is_digit(at - 1) && is_digit(at) && !text.has_gap_before(at)
}

struct CodeParser<'p> {
    pattern: &'p Pattern,
    fields: &'p [Field],
    text: &'p Folded,
    tolerance: Tolerance,
    accept: RefCell<&'p mut Accept<'p>>,
    /// The text, with each piece that has been read written as it was meant.
    corrected: RefCell<Folded>,
    steps: Cell<usize>,
    before_item: Option<&'p Observer<'p>>,
}

/// Is told of each item that the parser comes to, with what has been read and the position in the text.
type Observer<'o> = dyn Fn(usize, &Progress<'_>, usize) + 'o;

/// The fields that have been read so far, as a list on the stack. Going back to try another way needs no undoing.
#[derive(Default)]
struct Progress<'p> {
    known: FieldSet,
    /// The fields that the last step added, with their value and place. They have no value if they were left out.
    latest: FieldSet,
    value: Option<Slot>,
    span: Range<usize>,
    earlier: Option<&'p Progress<'p>>,
}

impl Progress<'_> {
    fn with(&self, fields: FieldSet, value: Option<Slot>, span: Range<usize>) -> Progress<'_> {
        Progress { known: self.known | fields, latest: fields - self.known, value, span, earlier: Some(self) }
    }

    #[cold]
    fn has_value(&self, field: usize, slot: Slot, fields: &[Field]) -> bool {
        self.to_parse(fields).values.get(field) == slot
    }

    fn to_parse(&self, fields: &[Field]) -> Parse {
        let mut parse = Parse::default();
        for step in std::iter::successors(Some(self), |step| step.earlier) {
            match step.value {
                Some(slot) => step.latest.iter().for_each(|field| parse.place(field, slot, step.span.clone())),
                None => parse.leave_out(fields, step.latest, step.span.start),
            }
        }
        parse
    }
}

impl<'p> CodeParser<'p> {
    fn new(
        pattern: &'p Pattern,
        fields: &'p [Field],
        text: &'p Folded,
        tolerance: Tolerance,
        accept: &'p mut Accept<'p>,
    ) -> Self {
        let (accept, corrected) = (RefCell::new(accept), RefCell::new(*text));
        Self { pattern, fields, text, tolerance, accept, corrected, steps: Cell::new(0), before_item: None }
    }

    /// Reads all of `input` as the items from `item` on.
    fn items_from(&self, item: usize, so_far: &Progress<'_>, input: &'p [u8]) -> Parsed<'p> {
        if let Some(observe) = self.before_item {
            observe(item, so_far, self.position(input));
        }
        let Some(&next) = input.first() else { return self.end_of_text(item, so_far, input) };
        // One look at the next character ends most wrong turns before any work is spent on them.
        let can_go_on = self.pattern.next_characters[item].contains(next) || self.tolerance.is_ambiguous(next);
        if !can_go_on || self.steps.replace(self.steps.get() + 1) > MAX_STEPS {
            return Err(NO_MATCH);
        }
        let rest = |input| self.items_from(item + 1, so_far, input);
        match self.pattern.items.get(item).ok_or(NO_MATCH)? {
            Item::Literal { folded, .. } => preceded(|input| self.fixed_text(folded, input), rest).parse(input),
            Item::Separator { first, later } => {
                let marks = alt((|input| self.fixed_text(&[*first], input), |input| self.fixed_text(&[*later], input)));
                preceded(marks, rest).parse(input)
            }
            Item::Hyphen { ends_number } => {
                let written = |input| self.fixed_text(b"-", input);
                let left_out = |input| self.missing_hyphen(*ends_number, input);
                alt((preceded(written, rest), preceded(left_out, rest))).parse(input)
            }
            Item::Bracket { end, fields } => {
                alt((rest, |input| self.leaving_out(*fields, *end, so_far, input))).parse(input)
            }
            Item::Field { optional: false, .. } => self.field(item, so_far, input),
            Item::Field { index, .. } => {
                let written = |input| self.field(item, so_far, input);
                alt((written, |input| self.leaving_out(FieldSet::of(*index), item + 1, so_far, input))).parse(input)
            }
        }
    }

    /// Reads the field at `item`, and the items after it.
    #[inline(never)]
    fn field(&self, item: usize, so_far: &Progress<'_>, input: &'p [u8]) -> Parsed<'p> {
        let Item::Field { index, spelling, .. } = &self.pattern.items[item] else { return Err(NO_MATCH) };
        let then = |slot: Slot, meant: &[u8], rest: &'p [u8]| {
            if so_far.known.contains(*index) && !so_far.has_value(*index, slot, self.fields) {
                // A field that is written twice must say the same twice.
                return Err(NO_MATCH);
            }
            self.correct(input, meant);
            let span = self.position(input)..self.position(rest);
            self.items_from(item + 1, &so_far.with(FieldSet::of(*index), Some(slot), span), rest)
        };
        FieldParser { field: &self.fields[*index], spelling, tolerance: self.tolerance }.followed_by(&then, input)
    }

    /// Gives `fields` their `absent` values, and reads the items from `next` on.
    fn leaving_out(&self, fields: FieldSet, next: usize, so_far: &Progress<'_>, input: &'p [u8]) -> Parsed<'p> {
        let at = self.position(input);
        self.items_from(next, &so_far.with(fields & self.pattern.may_be_absent, None, at..at), input)
    }

    #[inline(always)]
    fn fixed_text(&self, meant: &[u8], input: &'p [u8]) -> Parsed<'p> {
        literal(meant, self.tolerance, input).inspect(|_| self.correct(input, meant))
    }

    #[inline(never)]
    fn missing_hyphen(&self, ends_number: bool, input: &'p [u8]) -> Parsed<'p> {
        if ends_number && numbers_run_together(self.text, self.position(input)) {
            return Err(NO_MATCH);
        }
        not(char('-')).parse(input)
    }

    /// The text has ended before `item`. The reading is whole if all that is left of the pattern may be left out.
    #[inline(never)]
    fn end_of_text(&self, item: usize, so_far: &Progress<'_>, input: &'p [u8]) -> Parsed<'p> {
        let required = self.pattern.next_required(item);
        // A required field may have a token that is no text at all.
        let empty_token = |input| self.field(required.ok_or(NO_MATCH)?, so_far, input);
        let reading = |input| {
            let (mut parse, corrected) = (so_far.to_parse(self.fields), self.corrected.borrow());
            parse.cut_short_at = required.map(|_| item);
            let has_a_stray_hyphen = required.is_none() && corrected.bytes().ends_with(b"-");
            let is_accepted = !has_a_stray_hyphen && self.accept.borrow_mut()(&parse, &corrected);
            if is_accepted { Ok((input, ())) } else { Err(NO_MATCH) }
        };
        alt((empty_token, reading)).parse(input)
    }

    /// Notes that the text at the start of `input` stands for `meant`.
    #[inline]
    fn correct(&self, input: &[u8], meant: &[u8]) {
        if self.tolerance != Tolerance::Exact {
            self.corrected.borrow_mut().overwrite(self.position(input), meant);
        }
    }

    fn position(&self, input: &[u8]) -> usize {
        self.text.bytes().len() - input.len()
    }
}
