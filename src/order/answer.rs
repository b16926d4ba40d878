//! Tells the lines of an order from the titles and notes around them, and has each answered.

use std::collections::BTreeMap;

use super::record::{Order, OrderDiagnostic, OrderLine, PlacedRow, RowContent};
use super::wording::{joined, sentence};
use super::{cost, line, purchase, replacements};
use crate::budget;
use crate::catalog::Catalog;
use crate::cross::{CrossError, offering_maker};
use crate::lint::{self, CountedRow, Exchange, Exchanges, LintConfig, Standing};
use crate::message::message;
use crate::partlist::{Cell, Document, Location, RowKind};
use crate::rules::{Severity, registry};

/// About how many bytes a line takes, and each of its cells and items beyond that, for the server's budget.
const LINE_BYTES: usize = 1_000;
const CELL_BYTES: usize = 100;
const ITEM_BYTES: usize = 2_000;

/// How an order is to be answered.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct OrderRequest {
    /// How much each rule matters, and which special codes are agreed.
    pub config: LintConfig,
    /// The maker whose best replacement is offered for each part of another.
    pub to: Option<String>,
    /// Codes that the customer has accepted, by the index of a line in [`Order::results`]. Each takes the place of the
    /// line's part that gives most cause for concern, and the rows are held against each other again.
    pub accepted: BTreeMap<usize, String>,
}

/// Why an order cannot be answered as it was asked.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct OrderError(String);

impl Catalog {
    /// Answers every line of a customer's list. [`Order::to_csv`] and [`Order::to_xlsx`] give the list back with the answers.
    ///
    /// ```
    /// use partcode::partlist::{Document, Options};
    /// use partcode::{Catalog, LineStatus};
    ///
    /// let list = "Part number;Qty\nmcm 06 030 H10K00;2\nTCH06007H20A00;1\nISO 4762 M5x20;50\n";
    /// let (catalog, document) = (Catalog::builtin(), Document::from_bytes("a.csv", list.into(), &Options::default())?);
    /// let order = catalog.order(&document, &Default::default())?;
    /// let statuses: Vec<_> = order.results.iter().map(|line| line.status).collect();
    /// assert_eq!(statuses, [LineStatus::Ok, LineStatus::Faulty, LineStatus::Other]);
    /// assert!(String::from_utf8(order.to_csv()?)?.contains("H10K00;2;ok;MCM06030H10K00;2;;\n"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn order<'a>(&'a self, document: &'a Document, request: &OrderRequest) -> Result<Order<'a>, OrderError> {
        let refusal = |cause: CrossError| OrderError(cause.to_string());
        let to = offering_maker(self, request.to.as_deref().filter(|name| !name.trim().is_empty())).map_err(refusal)?;
        let mut order = answer(self, document, &request.config, &Exchanges::new());
        if !request.accepted.is_empty() {
            order = answer(self, document, &request.config, &exchanges(&order, &request.accepted)?);
        }
        if let Some(maker) = to {
            replacements::offer(self, maker, &mut order.results).map_err(refusal)?;
        }
        order.purchase = purchase::add_up(&order.results);
        order.cost = self.house_items().map(|items| cost::price(items, &mut order.results));
        Ok(order)
    }
}

fn exchanges(order: &Order<'_>, accepted: &BTreeMap<usize, String>) -> Result<Exchanges, OrderError> {
    let numbers: Vec<_> =
        order.rows.iter().filter(|row| matches!(row.content, RowContent::Line(_))).map(|row| row.number).collect();
    let exchange = |(&index, code): (&usize, &String)| {
        let line =
            order.results.get(index).filter(|line| line.items.iter().any(|it| it.standing == Some(Standing::Ordered)));
        let Some(part) = line.and_then(|line| line.parts.iter().rev().max_by_key(|part| part.status)) else {
            return Err(OrderError(message!(
                "line {index}, counted from 0, orders no code that {code} could replace",
                index,
                code
            )));
        };
        if code.trim().is_empty() {
            return Err(OrderError(message!("the code that is accepted for line {index} is empty", index)));
        }
        Ok((numbers[index], Exchange { written: part.written.clone(), code: code.trim().to_owned() }))
    };
    accepted.iter().map(exchange).collect()
}

fn answer<'a>(catalog: &'a Catalog, document: &'a Document, config: &LintConfig, exchanges: &Exchanges) -> Order<'a> {
    let lint = catalog.lint_exchanging(document, config, exchanges);
    let (items, remarks): (Vec<_>, Vec<_>) = lint.owned_records().partition(|record| record.standing.is_some());
    let mut diagnostics = Vec::new();
    for remark in remarks {
        let placed = |diagnostic| OrderDiagnostic { diagnostic, location: remark.location.clone() };
        diagnostics.extend(remark.check.diagnostics.iter().cloned().map(placed));
    }

    let (mut items, mut rows, mut number) = (items.into_iter(), Vec::new(), 0);
    lint::each_row(&lint, document, |counted| {
        let items = items.by_ref().take(counted.records().count()).collect();
        let mut row = Candidate::of(counted, number, line::answer(counted, items, config));
        if let Some(Exchange { written, code }) = exchanges.get(&number) {
            let said = sentence(&message!("the order is for {code} in place of {written}", code, written));
            row.line.message = joined([&said, &row.line.message]);
        }
        number += 1;
        // The walk over the rows stops when the budget is spent.
        let _ = budget::charge(LINE_BYTES + CELL_BYTES * row.line.cells.len() + ITEM_BYTES * row.line.items.len());
        // Excel's first line `sep=;` is no row of the list.
        if !(rows.is_empty() && row.line.cells.first().is_some_and(|cell| cell.starts_with("sep="))) {
            rows.push(row);
        }
    });

    let is_complete = lint.summary().unread == 0;
    let mut order = Order {
        results: Vec::new(),
        purchase: Vec::new(),
        cost: None,
        diagnostics,
        is_complete,
        document,
        rows: Vec::new(),
    };
    let has_parts = rows.iter().any(Candidate::shows_a_part_list);
    let lengths: Vec<_> = rows.chunk_by(|one, other| one.list == other.list).map(<[_]>::len).collect();
    let mut rows = rows.into_iter();
    for length in lengths {
        order.add_list(rows.by_ref().take(length).collect(), has_parts);
    }
    order
}

/// A row with the answer that it gets if it turns out to be a line of the order.
struct Candidate<'c> {
    number: usize,
    list: String,
    anchor: Option<usize>,
    kind: RowKind,
    /// Whether it follows the row before it on the page, as the notes of a drawing do not.
    is_in_order: bool,
    line: OrderLine<'c>,
}

impl<'c> Candidate<'c> {
    fn of(counted: &CountedRow<'_, '_>, number: usize, line: OrderLine<'c>) -> Self {
        let list = match &line.location {
            Some(Location::Sheet { sheet: name, .. } | Location::Drawing { layout: name, .. }) => name.clone(),
            _ => String::new(),
        };
        let row = &counted.row;
        Self {
            number,
            list,
            anchor: row.cells().first().and_then(Cell::anchor),
            kind: row.kind(),
            is_in_order: row.is_in_order(),
            line,
        }
    }

    /// Whether it orders a covered code or has a fault, so that it is a line wherever it stands.
    fn needs_an_answer(&self) -> bool {
        self.line.items.iter().any(|item| {
            item.standing == Some(Standing::Ordered)
                || item.check.diagnostics.iter().any(|it| it.severity < Severity::Note)
        })
    }

    fn shows_a_part_list(&self) -> bool {
        self.kind != RowKind::Loose || self.needs_an_answer()
    }
}

impl<'a> Order<'a> {
    /// Takes the rows of one sheet, layout or text. Without a header, as in an e-mail, each of them is a line.
    fn add_list(&mut self, rows: Vec<Candidate<'a>>, file_has_parts: bool) {
        if file_has_parts && !rows.iter().any(Candidate::shows_a_part_list) {
            let message = message!("this sheet has no table of parts, so its rows are not answered");
            let (diagnostic, location) = (registry::HEADER_NOT_FOUND.finding(message), rows[0].line.location.clone());
            return self.diagnostics.push(OrderDiagnostic { diagnostic, location });
        }
        let first_header = rows.iter().position(|row| row.kind == RowKind::Header);
        let has_a_table = rows.iter().any(|row| row.kind != RowKind::Loose);
        for (at, row) in rows.into_iter().enumerate() {
            let is_among_the_lines = first_header.is_none_or(|header| at > header) && (row.is_in_order || !has_a_table);
            let content = match row.kind {
                _ if row.needs_an_answer() || row.kind == RowKind::Item => None,
                RowKind::Header => Some(RowContent::Header(row.line.cells.clone())),
                _ if is_among_the_lines => None,
                _ if row.is_in_order => Some(RowContent::Title(row.line.cells.clone())),
                _ => continue,
            };
            let Candidate { number, list, anchor, line, .. } = row;
            let content = content.unwrap_or_else(|| {
                self.results.push(line);
                RowContent::Line(self.results.len() - 1)
            });
            self.rows.push(PlacedRow { number, list, anchor, content });
        }
    }
}
