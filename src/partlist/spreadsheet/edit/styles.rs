//! Adds cell styles after a workbook's own, whose numbers therefore stay as they are.

use super::node::Node;
use crate::{
    partlist::{
        answer::{CellStyle, NewCell},
        error::ErrorKind,
    },
    sheet::Entry,
};

/// The tables that a style sheet begins with, in their order, each with the entries that Excel expects at its head.
const TABLES: [(&str, &[&str]); 5] = [
    ("fonts", &[r#"<font><sz val="11"/><name val="Calibri"/></font>"#]),
    (
        "fills",
        &[r#"<fill><patternFill patternType="none"/></fill>"#, r#"<fill><patternFill patternType="gray125"/></fill>"#],
    ),
    ("borders", &["<border><left/><right/><top/><bottom/><diagonal/></border>"]),
    ("cellStyleXfs", &[r#"<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>"#]),
    ("cellXfs", &[r#"<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>"#]),
];
const FONTS: usize = 0;
const FILLS: usize = 1;
const CELL_FORMATS: usize = 4;

/// In this number format a text stays text, even when its cell is edited.
const TEXT_FORMAT: u8 = 49;

pub struct StyleSheet<'t> {
    root: Node<'t>,
    children: Vec<Node<'t>>,
    /// The entries of each of [`TABLES`].
    entries: Vec<Vec<String>>,
    /// The number of each style that was asked for, for a text and for a number.
    known: Vec<((CellStyle, bool), usize)>,
}

impl<'t> StyleSheet<'t> {
    pub fn read(text: &'t str) -> Result<Self, ErrorKind> {
        let (root, mut entries) = (Node::root(text)?, Vec::new());
        let children = root.children()?;
        for (name, expected) in TABLES {
            let own = children.iter().find(|table| table.is(name)).map(Node::children).transpose()?;
            let mut table: Vec<_> = own.iter().flatten().map(|entry| entry.whole.to_owned()).collect();
            table.extend(expected.iter().skip(table.len()).map(|entry| root.in_its_namespace(entry)));
            entries.push(table);
        }
        Ok(Self { root, children, entries, known: Vec::new() })
    }

    /// The number of the style for a cell.
    pub fn number_of(&mut self, cell: &NewCell) -> Result<usize, ErrorKind> {
        let wanted = (cell.style, matches!(cell.entry, Entry::Number(_)));
        if let Some((_, number)) = self.known.iter().find(|(known, _)| *known == wanted) {
            return Ok(*number);
        }
        let (font, fill) = match cell.style {
            CellStyle::Plain => (0, 0),
            CellStyle::Heading => (self.usual_font_with("b")?, 0),
            CellStyle::Struck => (self.usual_font_with("strike")?, 0),
            CellStyle::Filled(colour) => {
                let fill = format!(
                    r#"<fill><patternFill patternType="solid"><fgColor rgb="FF{colour}"/></patternFill></fill>"#
                );
                (0, self.add(FILLS, self.root.in_its_namespace(&fill)))
            }
        };
        let (format, alignment) =
            if wanted.1 { (0, r#"horizontal="center""#) } else { (TEXT_FORMAT, r#"wrapText="1""#) };
        let xml = format!(
            r#"<xf numFmtId="{format}" fontId="{font}" fillId="{fill}" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1"><alignment {alignment}/></xf>"#
        );
        let number = self.add(CELL_FORMATS, self.root.in_its_namespace(&xml));
        self.known.push((wanted, number));
        Ok(number)
    }

    fn usual_font_with(&mut self, effect: &str) -> Result<usize, ErrorKind> {
        let usual = Node::root(&self.entries[FONTS][0])?;
        let mut settings = usual.in_its_namespace(&format!("<{effect}/>"));
        settings.extend(usual.children()?.iter().filter(|setting| !setting.is(effect)).map(|setting| setting.whole));
        let font = usual.changed(&[], &settings);
        Ok(self.add(FONTS, font))
    }

    /// The number of an entry in its table. An earlier answer may have added it already.
    fn add(&mut self, table: usize, xml: String) -> usize {
        let entries = &mut self.entries[table];
        entries.iter().position(|entry| *entry == xml).unwrap_or_else(|| {
            entries.push(xml);
            entries.len() - 1
        })
    }

    pub fn finish(self) -> Result<String, ErrorKind> {
        let mut xml: String =
            self.children.iter().filter(|table| table.is("numFmts")).map(|table| table.whole).collect();
        for ((name, _), entries) in TABLES.iter().zip(&self.entries) {
            let empty = self.root.in_its_namespace(&format!("<{name}/>"));
            let (empty, count) = (Node::root(&empty)?, entries.len().to_string());
            let table = self.children.iter().find(|table| table.is(name)).unwrap_or(&empty);
            xml += &table.changed(&[("count", Some(count.as_str()))], &entries.concat());
        }
        let is_written = |table: &Node<'_>| table.is("numFmts") || TABLES.iter().any(|(name, _)| table.is(name));
        xml.extend(self.children.iter().filter(|table| !is_written(table)).map(|table| table.whole));
        Ok(self.root.changed(&[], &xml))
    }
}
