//! Number formats such as `0" mm"` and `0;(0)` (ECMA-376 part 1, 18.8.31), as far as they put words round a value.

/// Excel takes no longer code.
const LONGEST_CODE: usize = 255;

pub struct NumberFormat {
    /// For positive numbers, negative ones, zero and text, unless they state conditions.
    sections: Vec<Section>,
}

#[derive(Default)]
struct Section {
    before: String,
    after: String,
    /// Whether the number or the text stands between `before` and `after`.
    has_number: bool,
    has_text: bool,
    /// The least number of digits before the decimal point.
    zeros: usize,
    has_point: bool,
    is_date: bool,
    is_percentage: bool,
    /// As in `[>=1000]`.
    condition: Option<(String, f64)>,
}

/// How a number looks in a format.
#[derive(Debug, PartialEq)]
pub enum Shown {
    /// As digits alone, however they are grouped or rounded.
    Plain,
    Text(String),
    Date,
    Nothing,
}

impl NumberFormat {
    /// The code of a format that a file names by its number alone, unless it shows plain digits.
    pub fn built_in(id: u32) -> Option<&'static str> {
        match id {
            5..=8 | 42 | 44 => Some("$0;($0)"),
            9 | 10 => Some("0%"),
            14..=22 | 27..=36 | 45..=47 | 50..=58 | 71..=81 => Some("yyyy"),
            37..=41 | 43 => Some("0;(0)"),
            _ => None,
        }
    }

    pub fn parse(code: &str) -> Self {
        let (mut sections, mut section) = (Vec::new(), Section::default());
        let mut rest = &code[..code.floor_char_boundary(LONGEST_CODE)];
        while let Some(c) = rest.chars().next() {
            let after = &rest[c.len_utf8()..];
            let (next, after_next) = after.split_at(after.chars().next().map_or(0, char::len_utf8));
            let until = |end| after.split_once(end).unwrap_or((after, ""));
            rest = match c {
                ';' => {
                    sections.push(std::mem::take(&mut section));
                    after
                }
                '"' => {
                    section.push_literal(until('"').0);
                    until('"').1
                }
                '[' => {
                    section.push_bracket(until(']').0);
                    until(']').1
                }
                '\\' | '!' => {
                    section.push_literal(next);
                    after_next
                }
                // These pad with the width of the next character, or with repeats of it.
                '_' | '*' => after_next,
                'E' | 'e' if matches!(next, "+" | "-") => after_next,
                _ => match general(rest) {
                    Some(after) => {
                        section.has_number = true;
                        after
                    }
                    None => {
                        section.push_symbol(c);
                        after
                    }
                },
            };
        }
        sections.push(section);
        Self { sections }
    }

    pub fn number(&self, value: f64) -> Shown {
        let numeric = &self.sections[..self.sections.len().min(3)];
        let numeric = numeric.split_last().filter(|(last, _)| last.has_text).map_or(numeric, |(_, rest)| rest);
        let (section, shows_sign) = match numeric {
            [first, ..] if first.condition.is_some() => (numeric.iter().find(|it| it.accepts(value)), true),
            [_, negative, ..] if value < 0.0 => (Some(negative), false),
            [_, _, zero] if value == 0.0 => (Some(zero), false),
            _ => (numeric.first(), true),
        };
        let Some(section) = section else { return Shown::Plain };
        let words = format!("{}{}", section.before, section.after);
        if section.is_date {
            Shown::Date
        } else if !section.has_number && words.trim().is_empty() {
            // A blank for zero still reads as none.
            if value == 0.0 || self.sections.len() == 1 { Shown::Plain } else { Shown::Nothing }
        } else if !section.has_number {
            Shown::Text(words.trim().to_owned())
        } else if words.trim().is_empty() || words.trim() == "-" && value < 0.0 {
            Shown::Plain
        } else {
            let sign = if shows_sign && value < 0.0 { "-" } else { "" };
            let digits = digits(value.abs() * if section.is_percentage { 100.0 } else { 1.0 });
            let zeros = "0".repeat(section.zeros.saturating_sub(digits.find('.').unwrap_or(digits.len())));
            Shown::Text(format!("{sign}{}{zeros}{digits}{}", section.before, section.after).trim().to_owned())
        }
    }

    /// How a text looks in the format.
    pub fn text(&self, text: &str) -> Shown {
        match self.sections.last() {
            Some(it) if it.has_text && !(it.before.is_empty() && it.after.is_empty()) => {
                Shown::Text(format!("{}{text}{}", it.before, it.after))
            }
            Some(it) if self.sections.len() == 4 && !it.has_text && !it.has_number => Shown::Nothing,
            _ => Shown::Plain,
        }
    }
}

/// What follows the word for the plain format, if `code` starts with it.
fn general(code: &str) -> Option<&str> {
    ["General", "G/標準", "G/通用格式", "G/표준"].iter().find_map(|word| {
        code.split_at_checked(word.len()).filter(|(start, _)| start.eq_ignore_ascii_case(word)).map(|(_, rest)| rest)
    })
}

impl Section {
    fn push_literal(&mut self, text: &str) {
        if self.has_number || self.has_text { &mut self.after } else { &mut self.before }.push_str(text);
    }

    fn push_symbol(&mut self, c: char) {
        match c.to_ascii_lowercase() {
            '0' | '#' | '?' => {
                self.zeros += usize::from(c == '0' && !self.has_point);
                self.has_number = true;
                // What stands between digits only groups them.
                self.after.clear();
            }
            '.' => self.has_point = true,
            ',' => {}
            '@' => self.has_text = true,
            // Letters after digits are a unit that a script left unquoted, as in `0 mm`.
            'y' | 'm' | 'd' | 'h' | 's' if !self.has_number => self.is_date = true,
            _ => {
                self.is_percentage |= c == '%';
                self.push_literal(c.encode_utf8(&mut [0; 4]));
            }
        }
    }

    /// A currency such as `[$€-407]`, a condition, elapsed time, or a colour.
    fn push_bracket(&mut self, inside: &str) {
        let number = inside.trim_start_matches(['<', '>', '=']);
        if let Some(currency) = inside.strip_prefix('$') {
            self.push_literal(currency.split('-').next().unwrap_or_default());
        } else if number.len() < inside.len() {
            self.condition = number.parse().ok().map(|bound| (inside[..inside.len() - number.len()].into(), bound));
        } else {
            self.is_date |= !inside.is_empty() && inside.chars().all(|c| "hmsHMS".contains(c));
        }
    }

    fn accepts(&self, value: f64) -> bool {
        self.condition.as_ref().is_none_or(|(operator, bound)| {
            value.partial_cmp(bound).is_some_and(|order| super::condition::satisfies(operator, order))
        })
    }
}

/// A number to the 15 digits that a spreadsheet keeps, so that the sum of 0.1 and 0.2 is 0.3.
pub fn digits(value: f64) -> String {
    if value.abs() >= 1e15 || value != 0.0 && value.abs() < 1e-15 {
        let text = format!("{value:E}");
        if text.contains("E-") { text } else { text.replace('E', "E+") }
    } else if value.fract() == 0.0 {
        itoa::Buffer::new().format(value as i64).to_owned()
    } else {
        format!("{value:.14e}").parse().unwrap_or(value).to_string()
    }
}

/// The day with this serial number, as `2024-01-31`.
pub fn date(serial: f64, counts_from_1904: bool) -> String {
    // Excel believes in 29 February 1900, which puts its later days one further on.
    let from_1900 = if counts_from_1904 { serial + 1462.0 } else { serial + f64::from(serial < 60.0) };
    // Days since 1 March of the year 0. With March first, a leap day is the last of its year.
    let days = from_1900.clamp(0.0, 3e6) as i64 + 693_899;
    let (era, in_era) = (days / 146_097, days % 146_097);
    let year = (in_era - in_era / 1460 + in_era / 36_524 - in_era / 146_096) / 365;
    let in_year = in_era - (365 * year + year / 4 - year / 100);
    let month = (5 * in_year + 2) / 153;
    let day = in_year - (153 * month + 2) / 5 + 1;
    format!("{}-{:02}-{day:02}", era * 400 + year + i64::from(month >= 10), (month + 2) % 12 + 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_format_shows_its_words_and_leaves_plain_digits_alone() {
        let text = |text: &str| Shown::Text(text.into());
        for (code, value, shown) in [
            ("0\" mm\"", 2400.0, text("2400 mm")),
            ("#,##0.0\\ \\m", 2.4, text("2.4 m")),
            ("0 mm", 600.0, text("600 mm")),
            ("General\"個\"", 3.0, text("3個")),
            ("0;[Red]\\(0\\)", -2.0, text("(2)")),
            ("\\(0\\)", 2.0, text("(2)")),
            ("\"AB\"000\"UU\"", 8.0, text("AB008UU")),
            ("[$€-407] 0.00", 5.0, text("€ 5")),
            ("0%", 0.07, text("7%")),
            ("[=1]0\" pc\";0\" pcs\"", 4.0, text("4 pcs")),
            ("0;-0;\"REF\"", 0.0, text("REF")),
            ("_(* #,##0_);_(* \\(#,##0\\);_(* \"-\"_);_(@_)", 12.0, Shown::Plain),
            ("#,##0.00;-#,##0.00", -1.5, Shown::Plain),
            ("0.00E+00", 5.0, Shown::Plain),
            ("# ?/?", 0.5, Shown::Plain),
            ("@", 5.0, Shown::Plain),
            ("0;;", 0.0, Shown::Plain),
            (";;;", 5.0, Shown::Nothing),
            ("d-mmm", 45_000.0, Shown::Date),
            ("[h]:mm", 1.0, Shown::Date),
        ] {
            assert_eq!(NumberFormat::parse(code).number(value), shown, "{code}");
        }
        assert_eq!(NumberFormat::parse("\"PN-\"@").text("1"), text("PN-1"));
        assert_eq!(NumberFormat::parse(";;;").text("1"), Shown::Nothing);
    }

    #[test]
    fn serial_numbers_are_days() {
        let dates = [date(1.0, false), date(61.0, false), date(45_351.5, false), date(0.0, true)];
        assert_eq!(dates, ["1900-01-01", "1900-03-01", "2024-02-29", "1904-01-01"]);
        assert_eq!([digits(0.1 + 0.2), digits(-3.0), digits(9.5e17)], ["0.3", "-3", "9.5E+17"]);
    }
}
