//! The styles and shared strings of a workbook, as far as they change what a list says.

use std::{borrow::Cow, collections::HashMap, rc::Rc};

use super::number_format::NumberFormat;
use crate::partlist::strike;

/// Excel indents by the width of so many spaces for each level.
pub const SPACES_PER_INDENT: u8 = 3;

#[derive(Clone, Default)]
pub struct Style {
    pub is_struck: bool,
    pub is_hidden: bool,
    /// In spaces.
    pub indent: u8,
    pub format: Option<Rc<NumberFormat>>,
}

/// The tables of styles that XLSX, XLSB and XLS have in common.
#[derive(Default)]
pub struct Styles {
    /// Whether each font strikes text out.
    pub fonts: Vec<bool>,
    /// Whether each format that a condition can apply strikes text out.
    pub conditional: Vec<bool>,
    formats: HashMap<u32, Rc<NumberFormat>>,
    cells: Vec<Style>,
    plain: Style,
}

impl Styles {
    pub fn add_format(&mut self, id: u32, code: &str) {
        self.formats.insert(id, NumberFormat::parse(code).into());
    }

    /// Adds the next style of cells. Its font and format come before it in the file.
    pub fn add_cell_style(&mut self, font: usize, format: u32, indent: u8) {
        if let (false, Some(code)) = (self.formats.contains_key(&format), NumberFormat::built_in(format)) {
            self.add_format(format, code);
        }
        let (indent, format) = (indent.saturating_mul(SPACES_PER_INDENT), self.formats.get(&format).cloned());
        self.cells.push(Style { is_struck: self.strikes(font), is_hidden: false, indent, format });
    }

    pub fn strikes(&self, font: usize) -> bool {
        self.fonts.get(font) == Some(&true)
    }

    pub fn of_cell(&self, index: usize) -> &Style {
        self.cells.get(index).unwrap_or(&self.plain)
    }

    /// The text of a binary workbook, whose fonts change at the given UTF-16 units.
    pub fn rich_text(&self, text: String, runs: &[(u16, u16)]) -> RichText {
        if runs.is_empty() {
            return RichText { in_cell_font: text.len(), text };
        }
        let (mut rich, mut runs, mut unit, mut font) = (RichText::default(), runs.iter().peekable(), 0, None);
        for c in text.chars() {
            while let Some(&(_, next)) = runs.next_if(|&&(start, _)| usize::from(start) <= unit) {
                font = Some(self.strikes(next.into()));
            }
            rich.push(c.encode_utf8(&mut [0; 4]), font);
            unit += c.len_utf16();
        }
        rich
    }
}

/// Text that starts in the font of its cell, and may go on in fonts of its own.
#[derive(Default)]
pub struct RichText {
    text: String,
    /// The length of the start.
    in_cell_font: usize,
}

impl RichText {
    /// Appends a run. `is_struck` is `None` if the run names no font.
    pub fn push(&mut self, run: &str, is_struck: Option<bool>) {
        if is_struck.is_none() && self.in_cell_font == self.text.len() {
            self.in_cell_font += run.len();
        }
        strike::push(&mut self.text, run, is_struck == Some(true));
    }

    pub fn len(&self) -> usize {
        self.text.len()
    }

    /// The text as a cell of this style shows it, with its strokes.
    pub fn in_style(&self, style: &Style) -> Cow<'_, str> {
        if !style.is_struck {
            return Cow::Borrowed(&self.text);
        }
        let ((start, rest), mut text) = (self.text.split_at(self.in_cell_font), String::new());
        strike::push(&mut text, start, true);
        (text + rest).into()
    }
}
