//! Tables for spreadsheets and documents. Whatever a text holds, it stays text.

mod csv;
mod markdown;
#[cfg(feature = "xlsx")]
mod xlsx;

#[cfg(feature = "cli")]
pub use self::csv::CsvWriter;
pub use self::csv::{inert, rows_to_csv};
#[cfg(feature = "xlsx")]
pub use self::xlsx::{XlsxWriter, to_xlsx};

/// Excel's limit, less room for characters that it counts twice.
const MOST_CHARACTERS: usize = 16_000;

pub struct Sheet {
    #[cfg_attr(not(feature = "xlsx"), allow(dead_code, reason = "only a workbook names its sheets"))]
    pub name: &'static str,
    pub headings: Vec<&'static str>,
    pub rows: Vec<Vec<Entry>>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Entry {
    Text(String),
    Number(f64),
    Empty,
}

impl From<&str> for Entry {
    fn from(text: &str) -> Self {
        if text.is_empty() { Self::Empty } else { Self::Text(text.to_owned()) }
    }
}

impl<T: Into<Self>> From<Option<T>> for Entry {
    fn from(entry: Option<T>) -> Self {
        entry.map_or(Self::Empty, Into::into)
    }
}

impl From<f64> for Entry {
    fn from(number: f64) -> Self {
        Self::Number(number)
    }
}

impl Entry {
    /// The entry as text, with a text passed through `guard`.
    fn written(&self, guard: impl Fn(&str) -> String) -> String {
        match self {
            Self::Text(text) => guard(text),
            Self::Number(number) => number.to_string(),
            Self::Empty => String::new(),
        }
    }
}

impl Sheet {
    fn heading_row(&self) -> Vec<Entry> {
        self.headings.iter().map(|heading| Entry::from(*heading)).collect()
    }
}

/// `text` with a space for each character that would break a row or steer a terminal.
fn on_one_line(text: &str) -> String {
    text.replace(|character: char| character.is_control() || matches!(character, '\u{2028}' | '\u{2029}'), " ")
}

/// `text`, cut to what a workbook's cell holds.
pub fn fitting(text: &str) -> String {
    text.char_indices().nth(MOST_CHARACTERS).map_or_else(|| text.to_owned(), |(at, _)| format!("{}…", &text[..at]))
}
