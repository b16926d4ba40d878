//! Turns the rows of an item list into items, and refuses a list that could give a wrong code or price.

use std::sync::Arc;

use super::amount::{Fault, Written};
use crate::catalog::{Catalog, HouseItem, HouseItems, HouseStatus, PRICE_SCALE};
use crate::check;
use crate::grammar::fold::{Folded, spelling_key};
use crate::message::{labelled, message};
use crate::partlist::{Cell, CellKind, Document, Gravity, Location, Row};
use crate::words::{self, WordList, headings, items};

/// Why an item list cannot be used.
#[derive(Debug, thiserror::Error)]
#[error("{}", match location {
    Some(location) => message!("{file}, {location}: {cause}", file, location, cause),
    None => labelled(file, cause),
})]
#[non_exhaustive]
pub struct ItemsError {
    /// The file's name, as it was given.
    pub file: String,
    /// The faulty cell, unless the fault is of the whole file.
    pub location: Option<Location>,
    /// What is wrong, and what to do.
    pub cause: String,
}

/// What is wrong with a cell.
type CellFault<'r> = (&'r Cell<'r>, String);

impl Catalog {
    /// Adds a company's item list, in place of any earlier one. A house number then stands for its order code in every
    /// question, and the record of a listed code has its `item`. Add a catalogue of your own first.
    ///
    /// ```
    /// use partcode::partlist::{Document, Options};
    ///
    /// let text = "Item number,Order code,Stock\n100-2345,MCM05020H10K00,3\n";
    /// let list = Document::from_bytes("items.csv", text.into(), &Options::default())?;
    /// let catalog = partcode::Catalog::builtin().with_items(&list)?;
    /// let check = catalog.check("100-2345");
    /// assert_eq!((check.code.as_deref(), check.item.unwrap().stock), (Some("MCM05020H10K00"), Some(3.0)));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn with_items(self, list: &Document) -> Result<Self, ItemsError> {
        let refuse = |location, cause| ItemsError { file: list.name().to_owned(), location, cause };
        if let Some(unread) = list.notices().iter().find(|notice| notice.gravity == Gravity::Unread) {
            return Err(refuse(unread.location.clone(), unread.message.clone()));
        }
        let (mut items, mark, mut fault) = (HouseItems::default(), decimal_mark(list), None);
        let has_table = each_item_row(list, |row, columns| {
            let added = columns.item(row, mark).and_then(|item| item.map_or(Ok(()), |it| add(&self, &mut items, it)));
            fault = added.err().map(|(cell, cause)| refuse(Some(row.location(cell, 0)), cause));
            fault.is_none()
        });
        match fault {
            Some(fault) => Err(fault),
            None if has_table => Ok(self.with_house_items(Arc::new(items))),
            None => Err(refuse(None, message!("no row has the headings `Item number` and `Order code`"))),
        }
    }
}

/// Shows `visit` each row under the headings of an item list, while it gives true. Says whether there were such headings.
fn each_item_row(document: &Document, mut visit: impl FnMut(&Row<'_>, &Columns) -> bool) -> bool {
    let mut has_table = false;
    for list in document.lists() {
        let (mut rows, mut columns) = (list.rows(), None::<Columns>);
        while let Some(row) = rows.next_row() {
            // An export repeats its headings on every page, and in the same columns.
            let may_be_header = columns.as_ref().is_none_or(|columns| row.cell(columns.code).is_some_and(heads_codes));
            if let Some(found) = may_be_header.then(|| Columns::of(&row)).flatten() {
                (columns, has_table) = (Some(found), true);
            } else if columns.as_ref().is_some_and(|columns| !visit(&row, columns)) {
                return true;
            }
        }
    }
    has_table
}

fn heads_codes(cell: &Cell<'_>) -> bool {
    headings::ORDER_CODE.has(cell.text())
}

/// The decimal mark of the file, if its prices show one and only one.
fn decimal_mark(document: &Document) -> Option<char> {
    let mut marks = Vec::new();
    each_item_row(document, |row, columns| {
        let price = columns.price.and_then(|column| row.cell(column)).filter(|cell| cell.kind() != CellKind::Number);
        let mark = price.and_then(|cell| Written::new(cell.text())?.decimal_mark());
        marks.extend(mark.filter(|mark| !marks.contains(mark)));
        true
    });
    marks.first().copied().filter(|_| marks.len() == 1)
}

fn add<'r>(
    catalog: &Catalog,
    items: &mut HouseItems,
    (cell, item): (&'r Cell<'r>, HouseItem),
) -> Result<(), CellFault<'r>> {
    let code = canonical(catalog, &item.code);
    let Some(known) = items.with_number(&item.number) else {
        items.add(item, &code);
        return Ok(());
    };
    let number = &item.number;
    if spelling_key(&canonical(catalog, &known.code)) != spelling_key(&code) {
        Err((
            cell,
            message!(
                "{number} stands for two codes, `{one}` and `{other}`",
                number,
                one = known.code,
                other = item.code
            ),
        ))
    } else if *known != (HouseItem { number: known.number.clone(), code: known.code.clone(), ..item.clone() }) {
        Err((cell, message!("{number} is listed twice, with another price, stock or status", number)))
    } else {
        Ok(())
    }
}

/// The code in its maker's own spelling, as `check` shows it. Suggestions would take too long for a whole list.
fn canonical(catalog: &Catalog, code: &str) -> String {
    let shown = Folded::new(code).and_then(|text| Some(check::read(catalog, &text)?.shown(&text)));
    shown.unwrap_or_else(|| code.to_owned())
}

struct Columns {
    number: usize,
    code: usize,
    price: Option<usize>,
    currency: Option<usize>,
    /// The currency in the heading of the prices, as in `Price (EUR)`.
    common_currency: Option<String>,
    stock: Option<usize>,
    lead_time: Option<usize>,
    status: Option<usize>,
}

impl Columns {
    fn of(row: &Row<'_>) -> Option<Self> {
        let code = row.cells().iter().find(|cell| heads_codes(cell))?.column();
        let others = || row.cells().iter().filter(|cell| cell.column() != code);
        let exactly = |words: &WordList| others().find(|cell| words.has(cell.text()));
        // A heading may go on with its unit: `Price (EUR)`, `Lead time [days]`.
        let with_unit = |words: &WordList| {
            let has_unit =
                |cell: &&Cell<'_>| cell.text().split_once(['(', '[']).is_some_and(|(name, _)| words.has(name));
            exactly(words).or_else(|| others().find(has_unit))
        };
        let number = exactly(&items::NUMBER).or_else(|| exactly(&headings::PART_NUMBER))?.column();
        let price = with_unit(&items::PRICE);
        let unit = price.and_then(|cell| cell.text().split(['(', '[', ')', ']']).nth(1));
        Some(Self {
            number,
            code,
            price: price.map(Cell::column),
            currency: exactly(&items::CURRENCY).map(Cell::column),
            common_currency: unit.and_then(|unit| currency(unit.trim())),
            stock: with_unit(&items::STOCK).map(Cell::column),
            lead_time: with_unit(&items::LEAD_TIME).map(Cell::column),
            status: exactly(&headings::STATUS).map(Cell::column),
        })
    }

    /// The item of a row with the cell of its number. A row that has neither a number nor a code, such as a total, has none.
    fn item<'r>(&self, row: &Row<'r>, mark: Option<char>) -> Result<Option<(&'r Cell<'r>, HouseItem)>, CellFault<'r>> {
        let is_filled = |cell: &&Cell<'_>| !matches!(cell.text(), "-" | "–" | "—");
        let cell = |column: Option<usize>| row.cell(column?).filter(is_filled);
        let text = |column| cell(column).map(|cell| cell.text().to_owned());
        let number = match (cell(Some(self.number)), cell(Some(self.code))) {
            (Some(number), _) => number,
            (None, Some(code)) => return Err((code, message!("`{code}` has no item number", code = code.text()))),
            (None, None) => return Ok(None),
        };
        if let Some(flaw) = row.flaw() {
            return Err((number, flaw.message()));
        }
        let price = cell(self.price).map(|price| self.price(price, cell(self.currency), mark)).transpose()?;
        let (exact_price, currency) = price.unzip();
        let item = HouseItem {
            number: number.text().to_owned(),
            price: exact_price.map(|price| price as f64 / PRICE_SCALE as f64),
            currency: currency.flatten(),
            stock: cell(self.stock).map(|cell| stock(cell, mark)).transpose()?,
            lead_time: text(self.lead_time),
            status: cell(self.status).map(status).transpose()?.flatten(),
            code: text(Some(self.code)).unwrap_or_default(),
            exact_price,
        };
        Ok(Some((number, item)))
    }

    fn price<'r>(
        &self,
        cell: &'r Cell<'r>,
        currency_cell: Option<&Cell<'_>>,
        mark: Option<char>,
    ) -> Result<(i128, Option<String>), CellFault<'r>> {
        let (price, unit) = figure(cell, mark)?;
        let named = |cell: &Cell<'_>| currency(cell.text()).unwrap_or_else(|| plain_name(cell.text()));
        let stated = currency_cell.map(named);
        let stated = stated.or_else(|| self.common_currency.clone());
        match (currency(unit), stated) {
            (None, stated) if unit.is_empty() => Ok((price, stated)),
            (None, _) => Err(no_number(cell)),
            // `$` and `¥` each stand for several currencies, so only a currency's code can contradict its column.
            (Some(own), Some(stated)) if own.is_ascii() && own.len() == 3 && own != stated => {
                Err((cell, message!("the price is in {own}, and its currency is given as {stated}", own, stated)))
            }
            (own, stated) => Ok((price, stated.or(own))),
        }
    }
}

/// A currency's code or sign, in the form by which prices are added up.
fn currency(text: &str) -> Option<String> {
    let is_code = text.len() == 3 && text.bytes().all(|byte| byte.is_ascii_uppercase());
    match text {
        "€" => Some("EUR".to_owned()),
        _ => (is_code || items::CURRENCY_SIGNS.has(text) || matches!(text, "$" | "£" | "¥" | "￥" | "₩" | "₽" | "₹"))
            .then(|| text.to_owned()),
    }
}

/// A currency's name without its case and punctuation. A sign such as `R$` stays as it is.
fn plain_name(text: &str) -> String {
    match text.contains('$') {
        true => text.to_owned(),
        false => String::from_utf8_lossy(&words::fold(text)).to_uppercase(),
    }
}

/// The figure of a cell in units of [`PRICE_SCALE`], and what is written beside it.
fn figure<'r>(cell: &'r Cell<'r>, mark: Option<char>) -> Result<(i128, &'r str), CellFault<'r>> {
    let written = Written::new(cell.text()).ok_or_else(|| no_number(cell))?;
    match written.value(if cell.kind() == CellKind::Number { Some('.') } else { mark }) {
        Ok(value) => Ok((value, written.unit)),
        Err(Fault::NoNumber) => Err(no_number(cell)),
        Err(Fault::Ambiguous) => Err((
            cell,
            message!(
                "the mark in `{text}` may part thousands or decimals; write it without, or with two decimals",
                text = cell.text()
            ),
        )),
    }
}

fn no_number<'r>(cell: &'r Cell<'r>) -> CellFault<'r> {
    (cell, message!("`{text}` is not a price or a count; leave the cell empty if there is none", text = cell.text()))
}

/// Stock is below zero where more has been promised than is there.
fn stock<'r>(cell: &'r Cell<'r>, mark: Option<char>) -> Result<f64, CellFault<'r>> {
    let (value, unit) = figure(cell, mark)?;
    Ok(if unit == "-" { -value } else { value } as f64 / PRICE_SCALE as f64)
}

/// A word that is not known is refused, since it could mean that the part must not be bought.
fn status<'r>(cell: &'r Cell<'r>) -> Result<Option<HouseStatus>, CellFault<'r>> {
    let meanings = [
        (&items::PREFERRED, Some(HouseStatus::Preferred)),
        (&items::PHASE_OUT, Some(HouseStatus::PhaseOut)),
        (&items::BLOCKED, Some(HouseStatus::Blocked)),
        (&items::ACTIVE, None),
    ];
    let meaning = meanings.iter().find(|(words, _)| words.has(cell.text())).map(|(_, status)| *status);
    meaning.ok_or_else(|| {
        (cell, message!("`{text}` is no status; write preferred, phase-out, blocked or nothing", text = cell.text()))
    })
}
