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
//! Most items can be read in only one way, and need not include the rest. Those are simply read one after the other.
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
use super::spelling::Spelling;
use super::token::{FieldParser, NO_MATCH, Parsed, literal};
use super::tolerance::Tolerance;
use super::values::{FieldSet, MAX_FIELDS, Slot, Values};

/// Ends the search on a pattern whose fields can split a text in very many ways.
const MOST_WAYS: usize = 100_000;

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

    #[inline]
    pub(super) fn place(&mut self, field: usize, slot: Slot, span: Range<usize>) {
        self.values.set(field, slot);
        self.spans[field] = (span.start as u8, span.end as u8);
    }

    #[inline]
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
        let start = Start { pattern: self, fields, parse: &RefCell::default(), item: 0, known: FieldSet::NONE, at: 0 };
        start.parse(text, tolerance, accept)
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
        let start = Start { pattern: self, fields, parse: &RefCell::default(), item: 0, known: FieldSet::NONE, at: 0 };
        let visit = RefCell::new(visit);
        let take_up_variants = |item: usize, known: FieldSet, at: usize| {
            let reach = at + self.item_bounds.get(item).map_or(0, |bounds| bounds.reach(&text.bytes()[at..]));
            if reach < variants.first().map_or(usize::MAX, |first| first.place) {
                return;
            }
            let later = variants.iter().enumerate().skip(variants.partition_point(|variant| variant.place <= at));
            for (index, variant) in later.take_while(|(_, variant)| variant.place <= reach) {
                Start { item, known, at, ..start }.parse(&variant.text, variant.tolerance, &mut |parse, corrected| {
                    visit.borrow_mut()(index, parse, corrected);
                    false
                });
            }
        };
        let mut refuse = |_: &Parse, _: &Folded| false;
        let mut parser = CodeParser::<false>::new(&start, text, Tolerance::Exact, &mut refuse);
        parser.before_item = Some(&take_up_variants);
        parser.run(&start);
    }
}

/// Whether a hyphen that is missing at `at` was needed there to tell where a number ends.
pub fn numbers_run_together(text: &Folded, at: usize) -> bool {
    let is_digit = |at: usize| text.bytes().get(at).is_some_and(u8::is_ascii_digit);
    at > 0 && is_digit(at - 1) && is_digit(at) && !text.has_gap_before(at)
}

/// Where a parser begins: at an item of a pattern and a position in the text, with some fields already read.
#[derive(Clone, Copy)]
struct Start<'p> {
    pattern: &'p Pattern,
    fields: &'p [Field],
    parse: &'p RefCell<Parse>,
    item: usize,
    known: FieldSet,
    at: usize,
}

impl Start<'_> {
    #[inline]
    fn parse(&self, text: &Folded, tolerance: Tolerance, accept: &mut Accept<'_>) -> bool {
        match tolerance {
            Tolerance::Exact => CodeParser::<true>::new(self, text, tolerance, accept).run(self),
            _ => CodeParser::<false>::new(self, text, tolerance, accept).run(self),
        }
    }
}

/// `IS_EXACT` promises [`Tolerance::Exact`] and no observer, so that the compiler leaves out what only those need.
struct CodeParser<'p, const IS_EXACT: bool> {
    pattern: &'p Pattern,
    fields: &'p [Field],
    text: &'p Folded,
    tolerance: Tolerance,
    accept: RefCell<&'p mut Accept<'p>>,
    /// Each field as it was last read. Only those count that a step passes on as `known`, so going back to try another
    /// way needs no undoing.
    parse: &'p RefCell<Parse>,
    /// The text, with each piece that has been read written as it was meant.
    corrected: RefCell<Folded>,
    ways_tried: Cell<usize>,
    before_item: Option<&'p Observer<'p>>,
}

/// Is told of each item that the parser comes to, with the fields that have been read and the position in the text.
type Observer<'o> = dyn Fn(usize, FieldSet, usize) + 'o;

impl<'p, const IS_EXACT: bool> CodeParser<'p, IS_EXACT> {
    #[inline]
    fn new(start: &Start<'p>, text: &'p Folded, tolerance: Tolerance, accept: &'p mut Accept<'p>) -> Self {
        let Start { pattern, fields, parse, .. } = *start;
        let (accept, corrected) = (RefCell::new(accept), RefCell::new(*text));
        Self { pattern, fields, text, tolerance, accept, parse, corrected, ways_tried: Cell::new(0), before_item: None }
    }

    fn run(&self, start: &Start<'_>) -> bool {
        self.items_from(start.item, start.known, &self.text.bytes()[start.at..]).is_ok()
    }

    /// Reads all of `input` as the items from `item` on.
    #[inline(always)]
    fn items_from(&self, item: usize, known: FieldSet, input: &'p [u8]) -> Parsed<'p> {
        let is_read = self.can_go_on(item, known, input) && self.reads_on(item, known, input);
        if is_read { Ok((&[], ())) } else { Err(NO_MATCH) }
    }

    /// One look at the next character ends most wrong turns before any work is spent on them.
    #[inline(always)]
    fn can_go_on(&self, item: usize, known: FieldSet, input: &[u8]) -> bool {
        if let Some(observe) = self.before_item.filter(|_| !IS_EXACT) {
            observe(item, known, self.position(input));
        }
        let is_expected =
            |&next| self.pattern.next_characters[item].contains(next) || self.tolerance().is_ambiguous(next);
        input.first().is_none_or(is_expected)
    }

    /// Reads item after item for as long as there is nothing to choose. The first choice then reads all the rest.
    fn reads_on(&self, mut item: usize, mut known: FieldSet, mut input: &'p [u8]) -> bool {
        if self.ways_tried.replace(self.ways_tried.get() + 1) > MOST_WAYS {
            return false;
        }
        while !input.is_empty() {
            let read = match self.pattern.items.get(item) {
                None => Err(NO_MATCH),
                Some(Item::Literal { folded, .. }) => self.fixed_text(folded, input),
                Some(Item::Separator { first, later }) => {
                    self.fixed_text(&[*first], input).or_else(|_| self.fixed_text(&[*later], input))
                }
                Some(Item::Hyphen { ends_number }) => match self.fixed_text(b"-", input) {
                    Ok(_) if !self.is_certain(input, 1) => return self.wildcard_hyphen(item, known, input).is_ok(),
                    written => written.or_else(|_| self.missing_hyphen(*ends_number, input)),
                },
                Some(Item::Bracket { end, fields }) => return self.bracket(item, *end, *fields, known, input).is_ok(),
                Some(Item::Field { index, spelling, optional }) => {
                    if *optional || !spelling.reads_one_way || !self.is_certain(input, spelling.longest) {
                        return self.field_in_each_way(item, known, input).is_ok();
                    }
                    let read = self.field(item, *index, spelling, known, input, |rest| Ok((rest, ())));
                    known |= FieldSet::of(*index);
                    read
                }
            };
            let Ok((rest, ())) = read else { return false };
            (item, input) = (item + 1, rest);
            if !self.can_go_on(item, known, input) {
                return false;
            }
        }
        self.reads_to_the_end(item, known)
    }

    /// A wildcard may be the hyphen at `item`, or the first character after one that is left out.
    #[cold]
    fn wildcard_hyphen(&self, item: usize, known: FieldSet, input: &'p [u8]) -> Parsed<'p> {
        let rest = |input| self.items_from(item + 1, known, input);
        alt((preceded(|input| self.fixed_text(b"-", input), rest), rest)).parse(input)
    }

    #[inline(never)]
    fn bracket(&self, item: usize, end: usize, fields: FieldSet, known: FieldSet, input: &'p [u8]) -> Parsed<'p> {
        let written = |input| self.items_from(item + 1, known, input);
        alt((written, |input| self.leaving_out(fields, end, known, input))).parse(input)
    }

    /// Tries each value of the field at `item`, with the rest of the pattern after it.
    #[inline(never)]
    fn field_in_each_way(&self, item: usize, known: FieldSet, input: &'p [u8]) -> Parsed<'p> {
        let Item::Field { index, spelling, optional } = &self.pattern.items[item] else { return Err(NO_MATCH) };
        let own = FieldSet::of(*index);
        let written =
            self.field(item, *index, spelling, known, input, move |rest| self.items_from(item + 1, known | own, rest));
        written.or_else(|failure| if *optional { self.leaving_out(own, item + 1, known, input) } else { Err(failure) })
    }

    /// Reads the field `index`, which stands at `item`, followed by `rest`.
    #[inline(always)]
    fn field(
        &self,
        item: usize,
        index: usize,
        spelling: &Spelling,
        known: FieldSet,
        input: &'p [u8],
        rest: impl Fn(&'p [u8]) -> Parsed<'p> + Copy,
    ) -> Parsed<'p> {
        // An observer is told of wrong turns too.
        let next_characters =
            self.pattern.next_characters.get(item + 1).filter(|_| IS_EXACT || self.before_item.is_none());
        FieldParser::<IS_EXACT> { field: &self.fields[index], spelling, tolerance: self.tolerance, next_characters }
            .followed_by(
                #[inline(always)]
                move |slot: Slot, meant: &[u8], after: &'p [u8]| {
                    if !known.contains(index) {
                        self.parse.borrow_mut().place(index, slot, self.position(input)..self.position(after));
                    } else if self.parse.borrow().values.get(index) != slot {
                        // A field that is written twice must say the same twice.
                        return Err(NO_MATCH);
                    }
                    self.correct(input, meant);
                    rest(after)
                },
                input,
            )
    }

    /// Whether each of the next `length` characters stands only for itself.
    #[inline(always)]
    fn is_certain(&self, input: &[u8], length: usize) -> bool {
        IS_EXACT || !input.iter().take(length).any(|typed| self.tolerance.is_ambiguous(*typed))
    }

    /// Gives `fields` their `absent` values, and reads the items from `next` on.
    #[inline(always)]
    fn leaving_out(&self, fields: FieldSet, next: usize, known: FieldSet, input: &'p [u8]) -> Parsed<'p> {
        let absent = (fields & self.pattern.may_be_absent) - known;
        self.parse.borrow_mut().leave_out(self.fields, absent, self.position(input));
        self.items_from(next, known | absent, input)
    }

    #[inline(always)]
    fn fixed_text(&self, meant: &[u8], input: &'p [u8]) -> Parsed<'p> {
        literal(meant, self.tolerance(), input).inspect(|_| self.correct(input, meant))
    }

    #[inline(always)]
    fn missing_hyphen(&self, ends_number: bool, input: &'p [u8]) -> Parsed<'p> {
        if ends_number && numbers_run_together(self.text, self.position(input)) {
            return Err(NO_MATCH);
        }
        not(char('-')).parse(input)
    }

    /// The text has ended before `item`. The reading is whole if all that is left of the pattern may be left out.
    #[inline(never)]
    fn reads_to_the_end(&self, item: usize, known: FieldSet) -> bool {
        let required = self.pattern.next_required(item);
        // A required field may have a token that is no text at all.
        if required.is_some_and(|item| self.field_in_each_way(item, known, &[]).is_ok()) {
            return true;
        }
        let (mut parse, corrected) = (self.parse.borrow_mut(), self.corrected.borrow());
        // What a wrong turn has left behind is no part of this reading.
        (self.pattern.fields - known).iter().for_each(|field| parse.place(field, Slot::default(), 0..0));
        parse.cut_short_at = required.map(|_| item);
        let has_a_stray_hyphen = required.is_none() && corrected.bytes().ends_with(b"-");
        !has_a_stray_hyphen && self.accept.borrow_mut()(&parse, &corrected)
    }

    /// Notes that the text at the start of `input` stands for `meant`.
    #[inline(always)]
    fn correct(&self, input: &[u8], meant: &[u8]) {
        if self.tolerance() != Tolerance::Exact {
            self.corrected.borrow_mut().overwrite(self.position(input), meant);
        }
    }

    #[inline(always)]
    fn tolerance(&self) -> Tolerance {
        if IS_EXACT { Tolerance::Exact } else { self.tolerance }
    }

    #[inline(always)]
    fn position(&self, input: &[u8]) -> usize {
        self.text.len() - input.len()
    }
}
