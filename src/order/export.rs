//! The customer's list with the answers in it.

use std::collections::BTreeMap;

use super::record::{LineStatus, Order, OrderLine, OrderPart, PurchaseLine, RowContent};
use super::wording::{brief, joined, sentence};
use crate::grammar::Value;
use crate::message::{join_list, labelled, message, translate};
use crate::partlist::{ANSWER_HEADINGS, Answers, CellStyle, Error, NewCell, PURCHASE_HEADINGS};
use crate::rules::Severity;
use crate::sheet::{self, Entry};

impl Order<'_> {
    /// The list with the answers as CSV. A CSV file keeps its separator, its encoding and every byte that it had; any
    /// other gives a new table in UTF-8. No text that is added can become a formula.
    pub fn to_csv(&self) -> Result<Vec<u8>, Error> {
        let answers = self.answers().remove("").unwrap_or_default();
        self.document.answered_csv(&answers).unwrap_or_else(|| {
            let entries = |row: Vec<NewCell>| row.into_iter().map(|cell| cell.entry).collect();
            Ok(sheet::rows_to_csv(self.as_new_table().into_iter().map(entries).collect()))
        })
    }

    /// The list with the answers as a workbook, which also has the sheet `Purchase`. An XLSX or XLSM workbook keeps all
    /// that it had; any other file gives a new one. No text that is added can become a formula.
    pub fn to_xlsx(&self) -> Result<Vec<u8>, Error> {
        self.document.answered_workbook(&self.answers(), || self.as_new_table(), &self.purchase_table())
    }

    /// The ending that a file of [`to_xlsx`](Self::to_xlsx) must have for Excel to open it: `xlsx`, or `xlsm` if the
    /// customer's workbook may hold macros.
    pub fn workbook_ending(&self) -> &'static str {
        self.document.workbook_ending().unwrap_or("xlsx")
    }

    /// The cells to add to each list of the customer's file that has lines.
    fn answers(&self) -> BTreeMap<&str, Answers> {
        let mut answers = BTreeMap::new();
        for rows in self.rows.chunk_by(|one, other| one.list == other.list) {
            let (mut cells, mut lines) = (Answers::new(), BTreeMap::<usize, Vec<_>>::new());
            let (mut follows_a_header, mut last) = (false, None);
            for row in rows {
                let Some(mut anchor) = row.anchor else { continue };
                match row.content {
                    RowContent::Header(_) if !follows_a_header => {
                        _ = cells.insert(anchor, NewCell::headings(&ANSWER_HEADINGS))
                    }
                    RowContent::Line(at) => {
                        // Tables that stand side by side have two lines in one row of the file, and one answer for both.
                        let line = &self.results[at];
                        let place = line.location.as_ref().map(brief);
                        match last.take() {
                            Some((earlier, earlier_place)) if earlier_place == place => anchor = earlier,
                            _ => {}
                        }
                        last = Some((anchor, place));
                        lines.entry(anchor).or_default().push(line);
                    }
                    _ => {}
                }
                follows_a_header = matches!(row.content, RowContent::Header(_));
            }
            if !lines.is_empty() {
                cells.extend(lines.into_iter().map(|(anchor, lines)| (anchor, answer_cells(&lines))));
                answers.insert(rows[0].list.as_str(), cells);
            }
        }
        answers
    }

    /// All rows with their answers, for a file that cannot be written back in its own format.
    fn as_new_table(&self) -> Vec<Vec<NewCell>> {
        let width_of = |content: &RowContent| match content {
            RowContent::Header(cells) | RowContent::Title(cells) => cells.len(),
            RowContent::Line(at) => self.results[*at].cells.len(),
        };
        let width = self.rows.iter().map(|row| width_of(&row.content)).max().unwrap_or(0);
        let copy = |cells: &[String], style| {
            cells.iter().map(|text| NewCell { entry: entry_of(text), style }).collect::<Vec<_>>()
        };
        let beside = |mut cells: Vec<NewCell>, answer: Vec<NewCell>| {
            cells.resize(width, NewCell::plain(Entry::Empty));
            cells.extend(answer);
            cells
        };
        let lists: Vec<_> = self.rows.chunk_by(|one, other| one.list == other.list).collect();
        let mut table = Vec::new();
        for rows in &lists {
            table.extend((lists.len() > 1).then(|| vec![NewCell::plain(rows[0].list.as_str())]));
            if !rows.iter().any(|row| matches!(row.content, RowContent::Header(_))) {
                table.push(beside(Vec::new(), NewCell::headings(&ANSWER_HEADINGS)));
            }
            table.extend(rows.iter().map(|row| match &row.content {
                RowContent::Header(cells) => {
                    beside(copy(cells, CellStyle::Heading), NewCell::headings(&ANSWER_HEADINGS))
                }
                RowContent::Title(cells) => copy(cells, CellStyle::Plain),
                RowContent::Line(at) => {
                    // What took the row off the order may be a mark that a new table lacks, such as its being hidden.
                    let line = &self.results[*at];
                    let is_left_out = line.parts.is_empty() && !line.items.is_empty();
                    beside(
                        copy(&line.cells, if is_left_out { CellStyle::Struck } else { CellStyle::Plain }),
                        answer_cells(&[line]),
                    )
                }
            }));
        }
        table
    }

    fn purchase_table(&self) -> Vec<Vec<NewCell>> {
        let row = |line: &PurchaseLine| {
            let places: Vec<_> = line.locations.iter().map(brief).collect();
            let mut status = status_cell(line.status);
            if line.status == LineStatus::Other {
                status.entry = Entry::Text(message!("not checked"));
            }
            vec![
                NewCell::plain(line.maker.as_deref()),
                NewCell::plain(line.code.as_str()),
                NewCell::plain(line.description.as_str()),
                NewCell::plain(line.quantity.as_ref().and_then(Value::as_number)),
                status,
                NewCell::plain(line.message.as_str()),
                NewCell::plain(join_list(&places).as_str()),
            ]
        };
        let mut table = vec![NewCell::headings(&PURCHASE_HEADINGS)];
        table.extend(self.purchase.iter().map(row));
        let doubts: Vec<_> = self.diagnostics.iter().filter(|it| it.diagnostic.severity != Severity::Note).collect();
        table.extend((!doubts.is_empty()).then(Vec::new));
        for doubt in doubts {
            let said = sentence(&doubt.diagnostic.message);
            let placed = doubt.location.as_ref().map(|place| labelled(brief(place), &said));
            table.push(vec![NewCell::plain(placed.unwrap_or(said).as_str())]);
        }
        table
    }
}

/// A text that is just how a number is printed becomes that number. `007` stays a text.
fn entry_of(text: &str) -> Entry {
    let number = text.parse::<f64>().ok().filter(|number| number.abs() < 1e11 && number.to_string() == text);
    number.map_or_else(|| text.into(), Entry::Number)
}

fn status_cell(status: LineStatus) -> NewCell {
    let colour = match status {
        LineStatus::Ok => "C6EFCE",
        LineStatus::Confirm => "FFEB9C",
        LineStatus::Incomplete => "F8CBAD",
        LineStatus::Faulty => "FF9C9C",
        LineStatus::Other => "DDEBF7",
        LineStatus::NotOrdered => "E7E6E6",
    };
    NewCell { entry: translate(status.as_str()).into(), style: CellStyle::Filled(colour) }
}

/// The cells under [`ANSWER_HEADINGS`] for the lines of one row. Several parts are listed with a `+` between them.
fn answer_cells(lines: &[&OrderLine<'_>]) -> Vec<NewCell> {
    let parts: Vec<_> = lines.iter().flat_map(|line| &line.parts).collect();
    let listed = |text: &dyn Fn(&OrderPart<'_>) -> Option<String>| {
        let texts: Vec<_> = parts.iter().map(|part| text(part)).collect();
        let each: Vec<_> = texts.iter().map(|text| text.as_deref().unwrap_or("?")).collect();
        NewCell::plain(texts.iter().any(Option::is_some).then(|| each.join(" + ")).as_deref())
    };
    let quantity = match parts[..] {
        [part] => NewCell::plain(part.quantity.as_ref().and_then(Value::as_number)),
        _ => listed(&|part| part.quantity.as_ref().map(Value::to_string)),
    };
    let suggestions: Vec<_> = parts.iter().filter_map(|part| part.proposal()).collect();
    vec![
        status_cell(lines.iter().map(|line| line.status).max().unwrap_or(LineStatus::NotOrdered)),
        listed(&|part| part.code.clone()),
        quantity,
        NewCell::plain(joined(lines.iter().map(|line| &line.message)).as_str()),
        NewCell::plain(suggestions.join(" + ").as_str()),
    ]
}
