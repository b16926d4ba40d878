//! Finds where a code ends when more was pasted with it: the next cell of a sheet, or a count.
//!
//! Spaces within a code mean nothing, so `AX20-100`, a tab and `5` would otherwise be read as `AX20-1005`.

use std::ops::Range;

use super::reading::{Form, read};
use crate::catalog::Catalog;
use crate::grammar::fold::{Folded, fold_character};
use crate::message::message;
use crate::rules::{Diagnostic, Severity, registry};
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
