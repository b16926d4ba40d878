//! Finds where a code ends when more was pasted with it: the next cell of a sheet, or a count.
//!
//! Spaces within a code mean nothing, so `AX20-100`, a tab and `5` would otherwise be read as `AX20-1005`.

use std::ops::Range;

use super::reading::{Form, best_reading, read};
use super::record::Check;
use crate::catalog::Catalog;
use crate::grammar::fold::{Folded, fold_character};
use crate::message::message;
use crate::rules::{Diagnostic, Severity, Verdict, registry};
use crate::words::units;

/// The characters that end a cell in text that is copied from a sheet.
const CELL_ENDS: [char; 3] = ['\t', '\n', '\r'];

/// Of a longer rest, the finding quotes only so many characters.
const MOST_QUOTED: usize = 40;

/// The bytes of `input` that follow its code, if any do. They run to the last character that is not blank.
pub fn text_after_code(catalog: &Catalog, input: &str) -> Option<Range<usize>> {
    let (start, end) = (input.len() - input.trim_start_matches(is_blank).len(), input.trim_end_matches(is_blank).len());
    let cell_end = input.get(start..end)?.find(CELL_ENDS).map_or(end, |at| start + at);
    let code_end = start_of_count(catalog, &input[..cell_end]).unwrap_or(cell_end);
    let rest = input[code_end..end].trim_start_matches(is_blank);
    (!rest.is_empty()).then_some(end - rest.len()..end)
}

/// The code that stands before `rest`, without a comma that leads over to it.
pub fn code_before<'i>(input: &'i str, rest: &Range<usize>) -> &'i str {
    let code = input[..rest.start].trim_end_matches(is_blank);
    if input[code.len()..rest.start].contains(CELL_ENDS) { code } else { code.trim_end_matches([',', ';', '，']) }
}

/// A count is worth only a note. Any other text may be a code that was meant to be checked too.
pub fn finding(input: &str, rest: Range<usize>) -> Diagnostic {
    let text = &input[rest.clone()];
    let mut quoted: String =
        text.chars().take(MOST_QUOTED).map(|it| if CELL_ENDS.contains(&it) { ' ' } else { it }).collect();
    quoted.extend(text.chars().nth(MOST_QUOTED).map(|_| '…'));
    let finding =
        registry::TEXT_AFTER_CODE.finding(message!("`{text}` is not read as a part of the code", text = quoted));
    if text.chars().all(char::is_numeric) || is_a_count(text) && !text.contains(CELL_ENDS) {
        finding.at(rest).with_severity(Severity::Note)
    } else {
        finding.at(rest).with_help(message!("give one code at a time, or have the whole list checked as a part list"))
    }
}

/// A warning if `check` has taken a bare count for the last digits of a number, as in `AX20-100 5`.
pub fn joined_count(check: &Check<'_>) -> Option<Diagnostic> {
    let (scheme, input) = (check.fields.scheme?, check.input.trim_end_matches(is_blank));
    let (code, count) = input.rsplit_once(is_blank)?;
    // Three digits after a space are rather a group of thousands.
    let is_count = count.chars().count() <= 2 && count.chars().all(char::is_numeric) && !count.starts_with(['0', '０']);
    let shorter = Folded::new(code).filter(|_| is_count && check.verdict.is_orderable())?;
    let shorter = best_reading([scheme], &shorter).filter(|reading| reading.verdict == Verdict::Valid)?;
    let (field, slot) = scheme.fields.iter().enumerate().find_map(|(at, field)| {
        let (slot, without) = (check.fields.values.get(at), field.stated_value(shorter.parse.values.get(at))?);
        (without.as_number()? < field.stated_value(slot)?.as_number()?).then_some((field, slot))
    })?;
    let message =
        message!("`{count}` is read as a part of the code, which gives {figure}", count, figure = field.named(slot));
    let help = message!("if it is a quantity, leave it out; otherwise leave out the space");
    Some(registry::DIGITS_JOINED.finding(message).with_help(help).at(input.len() - count.len()..input.len()))
}

/// Where a count begins that follows a code after a space. If the whole cell reads as a code, it has no count.
fn start_of_count(catalog: &Catalog, cell: &str) -> Option<usize> {
    let whole = Folded::new(cell)?;
    let after_spaces = cell.match_indices(is_blank).map(|(at, space)| at + space.len());
    let mut word_starts = after_spaces.filter(|at| !cell[*at..].starts_with(is_blank));
    let start = word_starts.find(|at| is_a_count(&cell[*at..]) && cell[..*at].contains(char::is_numeric))?;
    read(catalog, &whole).is_none_or(|reading| reading.form == Form::CutShort).then_some(start)
}

/// Whether the text is a number with a unit, such as `2 pcs` or `(4个)`, or is written like `x4`.
fn is_a_count(text: &str) -> bool {
    let text = text.trim_start_matches(['(', '（']);
    let after_times_sign = text.strip_prefix(['x', 'X', '×']).map(str::trim_start);
    let from_number = after_times_sign.unwrap_or(text);
    let after_number = from_number.trim_start_matches(char::is_numeric);
    let unit = after_number.trim_start().trim_end_matches([')', '）', '.', ' ']);
    let is_one_word = unit.chars().all(|character| character.is_alphabetic() || character == '×');
    let is_unit = is_one_word && (units::PIECES.has(unit) || units::PAIRS.has(unit));
    after_number.len() < from_number.len() && (is_unit || after_times_sign.is_some() && unit.is_empty())
}

pub fn is_blank(character: char) -> bool {
    fold_character(character) == b' '
}
