//! Tells a mistyped code from another maker's part, among texts that do not read.

use super::confidence::{self, CONVINCING, Confidence, NOTABLE, TELLING, is_order_spelling, is_trade_name};

use super::split::{Joint, Words, is_axis_letter, is_number};
use crate::catalog::{Catalog, Scheme};
use crate::check::{self, Damage, Form, Malformed, Reading};
use crate::grammar::fold::Folded;
use crate::grammar::{Flaw, FlawKind, Item};
use crate::lint::fix::corrections;
use crate::rules::Verdict;

/// From this length on, a text is not one slip away from an order code by chance.
const LONG_ENOUGH_FOR_A_SLIP: usize = 8;

/// So many characters in place bear two flaws, and each further five another.
const BEYOND_DOUBT: usize = 10;

/// The words from `first` to `last`, of which the beginning may read as a code by itself.
pub struct Suspect<'s, 'c> {
    pub words: &'s Words,
    pub first: usize,
    pub last: usize,
    pub beginning: Option<&'s Reading<'c>>,
}

impl<'c> Suspect<'_, 'c> {
    /// The scheme that the text is a faulty code of, and how surely.
    pub fn judge(&self, catalog: &'c Catalog) -> Option<(&'c Scheme, Confidence)> {
        // Enough exchanged letters turn many a word into a code.
        if !self.words.letters(self.first, self.last).iter().any(u8::is_ascii_digit) {
            return None;
        }
        let text = Folded::new(self.words.text(self.first, self.last))
            .filter(|text| check::uncovered_series(catalog, text).is_none())?;
        let claim = Malformed::claim(catalog, &text);
        if let Some(code) = self.beginning.filter(|code| code.is_whole) {
            let is_faulty = self.goes_on_after_a_plus(catalog, code)
                || self.has_a_mistyped_ending(catalog, &text, claim.as_ref()?, code);
            return is_faulty.then_some((code.scheme, Confidence::Sure));
        }
        // In `AX20-600-2` the last figure numbers a copy.
        if self.beginning.is_some_and(|code| code.form == Form::Other) && self.ends_in_a_copy_number() {
            return None;
        }
        let Malformed { reading, damage } = claim?;
        let confidence = match &damage {
            Damage::LookAlikes(corrected) => self.of_look_alikes(catalog, &reading, &text, corrected),
            Damage::Flaws(flaws) => self.of_flaws(catalog, &reading, &text, flaws),
        };
        Some((reading.scheme, confidence?))
    }

    fn of_look_alikes(
        &self,
        catalog: &Catalog,
        reading: &Reading<'_>,
        text: &Folded,
        corrected: &Folded,
    ) -> Option<Confidence> {
        // In `AX20-600L` the letter says "long".
        if self.beginning.is_some_and(|code| code.form != Form::CutShort) && !is_order_spelling(reading) {
            return None;
        }
        let unchanged = text.bytes().iter().zip(corrected.bytes()).filter(|(typed, meant)| typed == meant);
        let changed = text.differences(corrected).count();
        let needed = if corrections(catalog, text).is_empty() { CONVINCING + 4 } else { TELLING + changed / 2 };
        // A letter that passes for its twin in another alphabet is as telling as the letter itself.
        let imitations = text.bytes().iter().filter(|byte| !byte.is_ascii()).count();
        (confidence::weight(unchanged.map(|(byte, _)| *byte)) + 3 * imitations >= needed).then_some(Confidence::Sure)
    }

    /// Makers write options after a `+`, so a letter or a figure there is a faulty option, and the code cannot be
    /// ordered without it. Only a further part may stand there too, as in `+AY12`, `+AY 12` and `+2 blocks`.
    fn goes_on_after_a_plus(&self, catalog: &Catalog, code: &Reading<'_>) -> bool {
        let (words, ending, next) = (self.words, self.words.word(self.last), self.last + 1);
        let reads_with_the_next =
            || Folded::new(words.text(self.last, next)).is_some_and(|text| check::read(catalog, &text).is_some());
        let begins_another_part = || match words.joint(next) {
            Joint::Apart => false,
            Joint::Tight => ending.len() > 1,
            Joint::Loose => ending.first().is_some_and(u8::is_ascii_digit) || reads_with_the_next(),
        };
        ["+", "＋"].contains(&words.gap_before(self.last))
            && (ending.len() <= 2 || is_number(ending))
            && !is_trade_name(code)
            && !begins_another_part()
    }

    fn ends_in_a_copy_number(&self) -> bool {
        let ending = self.words.word(self.last);
        let figure = ending.strip_prefix(b"V").unwrap_or(ending);
        is_number(figure) && figure.len() <= 2
    }

    /// After a whole code, `-K` may be an option, while `-2` and `-left` belong to a CAD name.
    fn has_a_mistyped_ending(
        &self,
        catalog: &Catalog,
        text: &Folded,
        claim: &Malformed<'_>,
        code: &Reading<'_>,
    ) -> bool {
        let (ending, gap) = (self.words.word(self.last), self.words.gap_before(self.last));
        if is_number(ending) && code.verdict != Verdict::Incomplete
            || is_axis_letter(ending)
            || is_trade_name(code)
            || Folded::new(self.words.text(self.last, self.last)).is_some_and(|it| check::read(catalog, &it).is_some())
        {
            return false;
        }
        let Damage::Flaws(flaws) = &claim.damage else { return true };
        let has_a_digit = ending.iter().any(u8::is_ascii_digit);
        if self.words.joint(self.last) == Joint::Loose {
            return has_a_digit && is_well_shaped(flaws);
        }
        let is_longer =
            |meant: &Folded| meant.bytes().len() > code.code().len() && is_one_slip(text.bytes(), meant.bytes());
        gap == "+" && has_a_digit
            || gap == "-" && catalog.beginning_like(text).any(|scheme| has_option(scheme, ending))
            || is_well_shaped(flaws) && (has_a_digit || ending.len() < 3)
            || self.one_slip_away(catalog).iter().any(is_longer)
    }

    fn of_flaws(&self, catalog: &Catalog, reading: &Reading<'_>, text: &Folded, flaws: &[Flaw]) -> Option<Confidence> {
        let is_sound = |(at, byte): &(usize, &u8)| {
            byte.is_ascii_alphanumeric() && !flaws.iter().any(|flaw| flaw.span.contains(at))
        };
        let sound: Vec<u8> = text.bytes().iter().enumerate().filter(is_sound).map(|(_, byte)| *byte).collect();
        let is_odd_size = is_well_shaped(flaws) && reading.form != Form::CutShort;
        let follows_a_name = self.beginning.filter(|code| code.form != Form::CutShort);
        let bearable = if follows_a_name.is_some_and(is_trade_name) { 1 } else { sound.len() / 5 };
        // Half a code with something after it, as the trade writes a length, is no attempt at the order code.
        let is_half_a_code = reading.form == Form::CutShort
            && self.beginning.is_some()
            && !self.words.are_spelled_out(self.first, self.last);
        let is_order_code = reading.form != Form::Model && !is_trade_name(reading) && !is_half_a_code;
        let is_mostly_right = sound.len() >= BEYOND_DOUBT && flaws.len() <= bearable;
        // Nothing else is named `MC-SR…`.
        let has_a_long_prefix = long_prefix(reading)
            .is_some_and(|length| sound.len() > length && flaws.iter().all(|flaw| flaw.span.start >= length));
        let weight = confidence::weight(sound);
        // A flaw of the wrong shape, as two letters too many are, takes a longer match to outweigh it.
        let is_of_order_length =
            is_odd_size && weight >= CONVINCING + 2 || flaws.len() == 1 && weight >= CONVINCING + 4;
        if is_order_code && (is_mostly_right || follows_a_name.is_none() && (has_a_long_prefix || is_of_order_length))
            || !self.one_slip_away(catalog).is_empty()
        {
            return Some(Confidence::Sure);
        }
        if !is_odd_size || follows_a_name.is_some() {
            return None;
        }
        // Other letters after the size are often another generation of the series; another size is a mistake.
        let is_only_the_size = flaws.iter().all(|flaw| is_number(&text.bytes()[flaw.span.clone()]));
        Some(match is_trade_name(reading) {
            true => confidence::of_odd_size(reading, self.words, self.first, self.last),
            false if is_only_the_size && weight >= CONVINCING => Confidence::Sure,
            false if weight >= TELLING || weight >= NOTABLE && self.last > self.first => Confidence::Doubtful,
            false => Confidence::Faint,
        })
    }

    /// Whether look-alike characters are all that keeps the text from being an order code.
    pub fn corrects_to_an_order_code(&self, catalog: &Catalog) -> bool {
        let corrected = Folded::new(self.words.text(self.first, self.last)).map(|text| corrections(catalog, &text));
        corrected
            .iter()
            .flatten()
            .any(|text| check::read(catalog, text).is_some_and(|reading| is_own_order_code(&reading)))
    }

    /// The suggestions that are the maker's own order codes, and differ from the text by one slip.
    pub fn one_slip_away(&self, catalog: &Catalog) -> Vec<Folded> {
        let typed = self.words.letters(self.first, self.last);
        let is_spaced = (self.first + 1..=self.last).any(|word| self.words.gap_before(word).contains(' '));
        if typed.len() < if is_spaced { BEYOND_DOUBT + 1 } else { LONG_ENOUGH_FOR_A_SLIP } {
            return Vec::new();
        }
        let is_near = |meant: &Folded| {
            let letters: Vec<u8> = meant.bytes().iter().copied().filter(u8::is_ascii_alphanumeric).collect();
            is_one_slip(typed, &letters) && check::read(catalog, meant).is_some_and(|meant| is_own_order_code(&meant))
        };
        let suggestions = catalog.check(self.words.text(self.first, self.last)).suggestions;
        suggestions.iter().filter_map(|code| Folded::new(code)).filter(is_near).collect()
    }
}

pub fn is_own_order_code(reading: &Reading<'_>) -> bool {
    reading.verdict.is_orderable() && !is_trade_name(reading)
}

/// Each flaw has the shape of a token, as a size that is not made would.
fn is_well_shaped(flaws: &[Flaw]) -> bool {
    !flaws.is_empty() && flaws.iter().all(|flaw| matches!(flaw.kind, FlawKind::Token { unlike: 0, .. }))
}

/// Whether the scheme's order code can have `-ending` as an optional part.
fn has_option(scheme: &Scheme, ending: &[u8]) -> bool {
    scheme.order_pattern().items.windows(3).any(|items| match items {
        [Item::Bracket { .. }, Item::Hyphen { .. }, Item::Field { spelling, .. }] => {
            spelling.tokens.iter().any(|(token, _)| token == ending)
        }
        _ => false,
    })
}

/// The length of the fixed text before the pattern's first field, less its hyphens, if it has four letters or more.
fn long_prefix(reading: &Reading<'_>) -> Option<usize> {
    let literals = reading.pattern.items.iter().map_while(|item| match item {
        Item::Literal { folded, .. } => Some(folded.len()),
        Item::Hyphen { .. } => Some(0),
        _ => None,
    });
    Some(literals.sum()).filter(|length| *length >= 4)
}

/// Whether one character is dropped, added or changed, or two are swapped; or nothing differs at all.
fn is_one_slip(typed: &[u8], meant: &[u8]) -> bool {
    let alike = typed.iter().zip(meant).take_while(|(typed, meant)| typed == meant).count();
    let (typed, meant) = (&typed[alike..], &meant[alike..]);
    let alike = typed.iter().rev().zip(meant.iter().rev()).take_while(|(typed, meant)| typed == meant).count();
    match (&typed[..typed.len() - alike], &meant[..meant.len() - alike]) {
        ([one, two], [first, second]) => one == second && two == first,
        (typed, meant) => typed.len() <= 1 && meant.len() <= 1,
    }
}
