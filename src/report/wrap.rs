//! Where a line of text may break, and how wide it is on a terminal.

use textwrap::core::{Word, display_width};
use textwrap::{Options, WordSeparator, WordSplitter};
use unicode_width::UnicodeWidthChar;

/// Breaks at spaces and between Chinese characters. It never breaks within a code, or between a number and its unit.
pub const SEPARATOR: WordSeparator = WordSeparator::Custom(|line| Box::new(words(line)));

const UNITS: [&str; 16] =
    ["%", "×", "mm", "mm/s", "m/s²", "µm", "km", "kg", "N", "N·m", "N·cm", "rpm", "mm·rpm", "W", "s", "h"];

/// No line begins with one of these marks, and none ends with one of the opening ones.
const CLOSING_MARKS: &str = "，。、；：？！）》」』】”’…,.;:?!)]%";
const OPENING_MARKS: &str = "（《「『【“‘([";

/// A space at which no line breaks. It is written as a plain one.
const NO_BREAK_SPACE: char = '\u{a0}';

/// Keeps two Chinese characters on one line. It is not written.
const WORD_JOINER: char = '\u{2060}';

/// A longer phrase may break after all, since it could be wider than its column.
const LONGEST_UNBROKEN: usize = 36;

/// `phrase` in a form that [`write_wrapped`] keeps on one line.
pub fn unbroken(phrase: &str) -> String {
    if width(phrase) > LONGEST_UNBROKEN {
        return phrase.to_owned();
    }
    let spaced = phrase.replace(' ', &NO_BREAK_SPACE.to_string());
    words(&spaced).map(|word| word.word).collect::<Vec<_>>().join(&WORD_JOINER.to_string())
}

/// The columns that `text` takes. A Chinese character takes two, and a colour code none.
pub fn width(text: &str) -> usize {
    display_width(text)
}

/// `text` with as many spaces after it as it needs to take `columns`.
pub fn padded(text: &str, columns: usize) -> String {
    format!("{text}{}", " ".repeat(columns.saturating_sub(width(text))))
}

/// Writes `text` after `start` in lines of at most `columns`. The further lines are indented by `hanging`.
pub fn write_wrapped(out: &mut String, start: &str, hanging: usize, text: &str, columns: usize) {
    let lines = if width(start) + width(text) <= columns {
        format!("{start}{text}")
    } else {
        let indent = " ".repeat(hanging);
        let options = Options::new(columns)
            .initial_indent(start)
            .subsequent_indent(&indent)
            .break_words(false)
            .word_separator(SEPARATOR)
            .word_splitter(WordSplitter::NoHyphenation);
        textwrap::fill(text, options)
    };
    out.extend([lines.replace(NO_BREAK_SPACE, " ").replace(WORD_JOINER, "").trim_end(), "\n"]);
}

/// The fewest columns in which a table's heading is still easy to read. A word stays whole, and a long Chinese one
/// takes two lines.
pub fn least_width(heading: &str) -> usize {
    let of_word = |word: &str| match width(word) {
        columns if columns > 6 && word.contains(is_wide) => 2 * columns.div_ceil(4),
        columns => columns,
    };
    heading.split(' ').map(of_word).max().unwrap_or(0)
}

/// The pieces between the places where `line` may break, each with the spaces after it.
fn words(line: &str) -> impl Iterator<Item = Word<'_>> {
    let breaks = line.char_indices().map(|(at, _)| at).filter(|at| may_break(&line[..*at], &line[*at..]));
    let mut start = 0;
    breaks.chain([line.len()]).map(move |end| Word::from(&line[std::mem::replace(&mut start, end)..end]))
}

fn may_break(before: &str, after: &str) -> bool {
    let (Some(last), Some(next)) = (before.chars().next_back(), after.chars().next()) else { return false };
    if last == ' ' && next != ' ' {
        let word = after.split(|it: char| it == ' ' || is_wide(it)).next().unwrap_or_default();
        let is_unit = UNITS.contains(&word.trim_end_matches([',', '.', ';', ':', ')']));
        return !(is_unit && before.trim_end().ends_with(|it: char| it.is_ascii_digit()));
    }
    let is_joined = [last, next].iter().any(|it| [NO_BREAK_SPACE, WORD_JOINER].contains(it));
    let is_at_a_mark = is_joined || next == ' ' || CLOSING_MARKS.contains(next) || OPENING_MARKS.contains(last);
    (is_wide(last) || is_wide(next)) && !is_at_a_mark
}

fn is_wide(character: char) -> bool {
    character.width() == Some(2)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn wrapped(text: &str, columns: usize) -> String {
        let mut out = String::new();
        write_wrapped(&mut out, "> ", 2, text, columns);
        out
    }

    #[test]
    fn a_code_stays_whole_and_a_number_keeps_its_unit() {
        assert_eq!(wrapped("takes MC-CV06030-01", 16), "> takes\n  MC-CV06030-01\n");
        assert_eq!(wrapped("a lead of 10 mm, or more", 15), "> a lead of\n  10 mm, or\n  more\n");
        assert_eq!(wrapped(&format!("like {}", unbroken("THK SHS25R")), 12), "> like\n  THK SHS25R\n");
    }

    #[test]
    fn chinese_breaks_between_characters_but_not_before_a_comma() {
        assert_eq!(wrapped("不生产导程，请改用（KK60）型", 12), "> 不生产导\n  程，请改用\n  （KK60）型\n");
        assert_eq!(wrapped(&format!("假定：{}", unbroken("载荷系数 1.2")), 16), "> 假定：\n  载荷系数 1.2\n");
    }
}
