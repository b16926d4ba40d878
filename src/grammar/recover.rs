//! Lines up a malformed code with a pattern, to mark what is wrong and keep the fields that can be read.

use std::cell::RefCell;
use std::ops::Range;

use super::fold::{Folded, MAX_CODE_LENGTH};
use super::parse::numbers_run_together;
use super::spelling::shape;
use super::token::{FieldParser, NO_MATCH};
use super::{Field, FieldSet, Item, Parse, Pattern, Slot, Spelling, Tolerance};

/// What any flaw costs. The smaller costs only choose between alignments with equally many flaws.
const FLAW: u32 = 12;
const SURPLUS_CHARACTER: u32 = 2;
const STOPPING_EARLY: u32 = 7;
const LONGEST_BAD_TOKEN: usize = 8;

/// Leaves room between two costs for the position of a flaw.
const SCALE: u32 = MAX_CODE_LENGTH as u32;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FlawKind {
    /// Where a field should stand there is something else, or nothing.
    Token {
        item: usize,
        /// In how many places its letters and digits differ in kind from a token's. None do in a size that is not made.
        unlike: u32,
    },
    Literal {
        item: usize,
    },
    MissingHyphen,
    Surplus,
}

#[derive(Clone, Debug)]
pub struct Flaw {
    pub kind: FlawKind,
    pub span: Range<usize>,
}

/// The cheapest alignment of a text with a pattern.
pub struct Recovery {
    pub parse: Parse,
    pub flaws: Vec<Flaw>,
    pub cost: u32,
}

impl Recovery {
    /// Less than any two flaws cost.
    pub const ONE_FLAW: u32 = 2 * FLAW * SCALE;

    /// A text whose best alignment costs more than this is too unlike the pattern to be a faulty code of it.
    pub fn most_for(text: &Folded) -> u32 {
        (5 * FLAW + text.bytes().len() as u32) * SCALE
    }
}

#[derive(Clone, Copy)]
enum Move {
    Pass,
    Read(usize, Slot),
    LeaveOut(FieldSet),
    Flawed(FlawKind),
    Stop,
}

#[derive(Clone, Copy)]
struct Step {
    cost: u32,
    from: (usize, usize),
    how: Move,
}

impl Pattern {
    /// `None` if every alignment costs more than `most`.
    pub fn recover(&self, fields: &[Field], text: &Folded, most: u32) -> Option<Recovery> {
        let (items, length) = (self.items.len(), text.bytes().len());
        let place = |item: usize, at: usize| item * (length + 1) + at;
        let mut best: Vec<Option<Step>> = vec![None; place(items, length) + 1];
        best[0] = Some(Step { cost: 0, from: (0, 0), how: Move::Pass });
        // Of equal alignments, the one whose flaw comes last wins. A flaw in the first letters costs extra.
        let flaw_cost =
            |cost: u32, at: usize| (cost + if at < 3 { FLAW / 2 } else { 0 }) * SCALE + (length - at) as u32;
        let mut room_left = self.bounds.length;
        for item in 0..=items {
            // The cheapest run of surplus characters before this item that goes on to the next character.
            let mut surplus: Option<Step> = None;
            for at in 0..=length {
                if let Some(run) = &mut surplus {
                    run.cost += SURPLUS_CHARACTER * SCALE;
                    keep_if_cheaper(&mut best[place(item, at)], *run, most);
                }
                // What the items that are left have no room for will have to be paid for.
                let still_to_pay = (length - at).saturating_sub(room_left) as u32 * SURPLUS_CHARACTER * SCALE;
                let step = best[place(item, at)].filter(|step| step.cost + still_to_pay <= most);
                let Some(Step { cost: so_far, .. }) = step else { continue };
                let from = (item, at);
                self.moves(fields, text, from, (most - so_far) / SCALE, |to_item, taken, cost, how| {
                    let cost = so_far + if matches!(how, Move::Flawed(_)) { flaw_cost(cost, at) } else { cost * SCALE };
                    keep_if_cheaper(&mut best[place(to_item, at + taken)], Step { cost, from, how }, most);
                });
                // Something after a finished code is commoner than something within it.
                let cost = so_far + flaw_cost(if item == items { FLAW } else { FLAW + 2 }, at);
                keep_if_cheaper(&mut surplus, Step { cost, from, how: Move::Flawed(FlawKind::Surplus) }, most);
            }
            room_left -= self.item_bounds.get(item).map_or(0, |bounds| bounds.length);
        }

        let cost = best[place(items, length)]?.cost;
        let mut recovery = Recovery { parse: Parse::default(), flaws: Vec::new(), cost };
        let (mut item, mut at) = (items, length);
        while let Some(step) = best[place(item, at)].filter(|_| (item, at) != (0, 0)) {
            let span = step.from.1..at;
            match step.how {
                Move::Pass => {}
                Move::Read(field, slot) => recovery.parse.place(field, slot, span),
                Move::LeaveOut(left_out) => recovery.parse.leave_out(fields, left_out, at),
                Move::Flawed(kind) => recovery.flaws.insert(0, Flaw { kind, span }),
                Move::Stop => recovery.parse.cut_short_at = Some(step.from.0),
            }
            (item, at) = step.from;
        }
        Some(recovery)
    }

    /// Offers each move from this state, apart from surplus text: the item that it leads to, the bytes that it takes, and its cost. Those that
    /// cost more than `room` need not be offered.
    fn moves(
        &self,
        fields: &[Field],
        text: &Folded,
        (item, at): (usize, usize),
        room: u32,
        mut offer: impl FnMut(usize, usize, u32, Move),
    ) {
        let (rest, affords_a_flaw) = (&text.bytes()[at..], room >= FLAW);
        let up_to_hyphen = rest.iter().take(LONGEST_BAD_TOKEN).take_while(|byte| **byte != b'-').count();
        match self.items.get(item) {
            None => {}
            Some(Item::Hyphen { .. }) if rest.first() == Some(&b'-') => offer(item + 1, 1, 0, Move::Pass),
            Some(Item::Hyphen { ends_number: true }) if numbers_run_together(text, at) => {
                offer(item + 1, 0, FLAW, Move::Flawed(FlawKind::MissingHyphen));
            }
            Some(Item::Hyphen { .. }) => offer(item + 1, 0, 2, Move::Pass),
            Some(Item::Bracket { end, fields }) => {
                offer(*end, 0, 0, Move::LeaveOut(*fields));
                offer(item + 1, 0, 1, Move::Pass);
            }
            Some(Item::Separator { first, later }) => match rest.first() {
                Some(mark) if mark == first || mark == later => offer(item + 1, 1, 0, Move::Pass),
                typed => {
                    let taken = usize::from(typed.is_some_and(u8::is_ascii_punctuation));
                    offer(item + 1, taken, FLAW + 1, Move::Flawed(FlawKind::Literal { item }));
                }
            },
            Some(Item::Literal { folded, .. }) if rest.starts_with(folded) => {
                offer(item + 1, folded.len(), 0, Move::Pass)
            }
            Some(Item::Literal { folded, .. }) => {
                // A hyphen in place of another sign, such as `+`, is one slip.
                if rest.first() == Some(&b'-') && matches!(folded[..], [sign] if sign.is_ascii_punctuation()) {
                    offer(item + 1, 1, FLAW, Move::Flawed(FlawKind::Literal { item }));
                }
                for taken in 0..=up_to_hyphen.min(folded.len() + 1) {
                    let wrong = folded.iter().zip(&rest[..taken]).filter(|(meant, typed)| meant != typed).count();
                    let cost = FLAW + (wrong + 3 * taken.abs_diff(folded.len())) as u32;
                    offer(item + 1, taken, cost, Move::Flawed(FlawKind::Literal { item }));
                }
            }
            Some(Item::Field { index, spelling, optional }) => {
                let field = &fields[*index];
                // Refusing each value makes the parser go on to the next.
                let values = RefCell::new(&mut offer);
                let note = |slot, written: &[u8], _| {
                    values.borrow_mut()(item + 1, written.len(), 0, Move::Read(*index, slot));
                    Err(NO_MATCH)
                };
                let _ = FieldParser::<true> { field, spelling, tolerance: Tolerance::Exact, next_characters: None }
                    .followed_by(note, rest);
                if *optional {
                    offer(item + 1, 0, 0, Move::LeaveOut(FieldSet::of(*index)));
                }
                let begins_alike =
                    affords_a_flaw && spelling.tokens.iter().any(|(token, _)| token.first() == rest.first());
                for taken in (0..=up_to_hyphen).take_while(|_| affords_a_flaw) {
                    let unlike = unlikeness(spelling, &rest[..taken]);
                    let kind = FlawKind::Token { item, unlike };
                    let cost = FLAW
                        + 3 * unlike
                        + u32::from(*optional)
                        + u32::from(!begins_alike && rest.first().is_some_and(u8::is_ascii_uppercase));
                    offer(item + 1, taken, cost, Move::Flawed(kind));
                }
            }
        }
        if rest.is_empty() && item < self.items.len() {
            let (cost, how) =
                if self.next_required(item).is_none() { (0, Move::Pass) } else { (STOPPING_EARLY, Move::Stop) };
            offer(self.items.len(), 0, cost, how);
        }
    }
}

fn keep_if_cheaper(known: &mut Option<Step>, step: Step, most: u32) {
    if step.cost <= most && known.is_none_or(|known| step.cost < known.cost) {
        *known = Some(step);
    }
}

/// In how many places `typed` differs from the nearest token of the field, seeing only letters and digits.
fn unlikeness(spelling: &Spelling, typed: &[u8]) -> u32 {
    let distance = |meant: &Vec<u8>| {
        let unlike = meant.iter().zip(typed).filter(|(meant, typed)| **meant != b'?' && **meant != shape(**typed));
        unlike.count() + meant.len().abs_diff(typed.len())
    };
    spelling.shapes.iter().map(distance).min().unwrap_or(0) as u32
}
