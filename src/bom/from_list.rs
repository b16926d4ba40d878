//! The bill for a list that has one axis a row.

use super::axes::{Axis, Columns};
use super::single::bill_for;
use super::totals::Totals;
use super::{Bill, BillLine, BomError, BomRequest};
use crate::catalog::Catalog;
use crate::check::status_finding;
use crate::lint::{self, CountedRow, LintConfig, Standing};
use crate::message::{join_clauses, message};
use crate::partlist::{Cell, Document, Gravity, Guess, Role, Row, RowKind};
use crate::rules::{Diagnostic, Severity, Verdict, registry};

fn how_to_head() -> String {
    message!("head the columns code, quantity, sensor, cover, motor and support")
}

impl Catalog {
    /// Lists what to order for so many machines, whose axes are the rows of `list`. If any row is faulty or refused,
    /// the bill is refused, with the place of every such row. A part that is not covered is passed on, marked as not checked.
    ///
    /// ```
    /// use partcode::partlist::{Document, Options};
    ///
    /// let text = "axis,code,quantity,sensor\nX,MCM05020H10K00,2,photo\nY,MCM05030H10K00,1,photo\n";
    /// let list = Document::from_bytes("axes.csv", text.into(), &Options::default())?;
    /// let bill = partcode::Catalog::builtin().bom_from(&list, 1)?;
    /// let sensors = bill.lines.iter().find(|line| line.role == "sensor").unwrap();
    /// assert_eq!((sensors.quantity, sensors.axes.len()), (3, 2));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn bom_from(&self, list: &Document, machines: u32) -> Result<Bill, BomError> {
        if !(1..=BomRequest::MAX_QUANTITY).contains(&machines) {
            return Err(BomError::Quantity);
        }
        let unusable = |cause: String| BomError::List { file: list.name().to_owned(), cause };
        let mut machine = AxisList { catalog: self, totals: Totals::new(machines.into()), table: None, axes: 0 };
        for notice in list.notices() {
            let severity = match notice.gravity {
                Gravity::Note => Severity::Note,
                Gravity::Warning => Severity::Warning,
                Gravity::Unread => return Err(unusable(notice.message.clone())),
            };
            machine.totals.report(notice.location.clone(), Diagnostic::new(notice.rule, severity, &notice.message));
        }
        lint::each_row(&self.lint(list, &LintConfig::default()), list, |row| machine.add_row(row));
        if machine.axes == 0 {
            return Err(unusable(join_clauses([message!("there is no row under a column of codes"), how_to_head()])));
        }
        Ok(machine.totals.finish())
    }
}

struct AxisList<'c> {
    catalog: &'c Catalog,
    totals: Totals,
    /// The columns of the table that is being read, and those of them that were reported as not read.
    table: Option<(Columns, Vec<usize>)>,
    /// How many of the rows were axes.
    axes: usize,
}

impl AxisList<'_> {
    fn add_row(&mut self, counted: &CountedRow<'_, '_>) {
        let row = &counted.row;
        self.pass_on_doubts(counted);
        let header = row.header().filter(|header| header.column(Role::Code).is_some());
        // A name without a code is more likely an axis that was forgotten than a heading.
        let reason = counted.pieces().reason().filter(|_| !row.is_title());
        match (row.kind(), header, reason) {
            (RowKind::Header, ..) => self.table = None,
            (RowKind::Item, Some(_), Some(reason)) => {
                let message = message!("{reason}, so nothing is ordered", reason = reason.message());
                self.totals.report(counted.location(), registry::ROW_SKIPPED.finding(message));
                self.axes += 1;
            }
            (RowKind::Item, Some(header), None) => {
                let known = self.table.take().filter(|(columns, _)| columns.are_of(header));
                let (columns, mut ignored) = known.unwrap_or_else(|| (Columns::new(header), Vec::new()));
                self.warn_of_columns(row, &columns, &mut ignored);
                columns.axis(row).into_iter().for_each(|axis| self.add(axis, counted));
                self.table = Some((columns, ignored));
                self.axes += 1;
            }
            (.., None) => self.refuse_stray_code(row),
            (.., Some(_)) => {}
        }
    }

    /// A bill is ordered as it stands, so what `lint` only warns of refuses it: a guess at a quantity or a standing.
    fn pass_on_doubts(&mut self, counted: &CountedRow<'_, '_>) {
        let guesses = counted
            .row
            .guesses()
            .iter()
            .filter(|it| !it.is_said_once() && !matches!(it, Guess::Fraction | Guess::Huge));
        // An empty code has a fault of its own.
        let is_said =
            |it: &&Diagnostic| &*it.rule == registry::CODE_MISSING.id && counted.row.get(Role::Code).is_none();
        let findings = counted.remarks().filter(|it| !is_said(it)).cloned().chain(guesses.map(|guess| guess.finding()));
        for finding in findings.filter(|finding| finding.severity < Severity::Note) {
            let severity = if &*finding.rule == registry::ROWS_HIDDEN.id { finding.severity } else { Severity::Error };
            self.totals.report(counted.location(), finding.with_severity(severity));
        }
    }

    /// Names each column that holds something and is not read, once.
    fn warn_of_columns(&mut self, row: &Row<'_>, columns: &Columns, named: &mut Vec<usize>) {
        for cell in row.cells().iter().filter(|cell| row.flaw().is_none() && columns.ignores(cell.column())) {
            if !named.contains(&cell.column()) {
                named.push(cell.column());
                let message = message!("{column} is not read", column = columns.name(cell.column()));
                let warning = registry::COLUMN_IGNORED.finding(message);
                self.totals.report(Some(row.location(cell, 0)), warning.with_help(how_to_head()));
            }
        }
    }

    /// A title or a note is passed over, but an axis must not be.
    fn refuse_stray_code(&mut self, row: &Row<'_>) {
        let is_axis = |cell: &&Cell<'_>| {
            let check = self.catalog.check(cell.text());
            check.verdict.is_orderable() || row.kind() == RowKind::Item && check.scheme.is_some()
        };
        if let Some(cell) = row.cells().iter().find(is_axis) {
            let message = message!("{code} stands outside any column of codes", code = cell.text());
            let error = registry::ROW_FAULTY.finding(message).with_help(how_to_head());
            self.totals.report(Some(row.location(cell, 0)), error);
        }
    }

    fn add(&mut self, Axis { name, location, request }: Axis, counted: &CountedRow<'_, '_>) {
        let faulty = |cause: BomError| Bill::refused([registry::ROW_FAULTY.finding(cause.to_string())]);
        let bill = match (request, counted.records().find(|record| record.standing == Some(Standing::Ordered))) {
            (Err(faults), _) => Bill::refused(faults),
            (Ok(None), _) => return,
            (Ok(Some(request)), Some(found)) => {
                let request = BomRequest { maker: found.check.maker.map(str::to_owned), ..request };
                bill_for(self.catalog, &request).unwrap_or_else(faulty)
            }
            (Ok(Some(request)), None) => {
                request.validate().map_or_else(faulty, |()| unchecked(self.catalog, request, &counted.row))
            }
        };
        self.totals.add(name.as_deref(), &location, bill);
    }
}

/// The line for a part of a maker that is not covered, as its row has it.
fn unchecked(catalog: &Catalog, request: BomRequest, row: &Row<'_>) -> Bill {
    let text = |role| row.get(role).map_or_else(String::new, |cell| cell.text().to_owned());
    let plain = BomRequest { quantity: request.quantity, ..BomRequest::new(&request.code) };
    let finding = match request == plain {
        true => registry::NOT_CHECKED
            .finding(message!("{code} is not of a covered series, and was not checked", code = request.code)),
        false => {
            let message = message!(
                "{code} is not of a covered series, so its accessories are not on the bill",
                code = request.code
            );
            registry::NOT_CHECKED.finding(message).with_severity(Severity::Warning)
        }
    };
    let item = catalog
        .house_items()
        .and_then(|items| items.with_number(&request.code).or_else(|| items.with_code(&request.code)));
    let line = BillLine {
        item: item.cloned(),
        code: request.code,
        quantity: request.quantity.into(),
        description: text(Role::Description),
        reason: message!("not checked: copied from the list"),
        role: "other".to_owned(),
        maker: text(Role::Maker),
        verdict: Some(Verdict::Unknown),
        notes: vec![finding.message.clone()],
        ..BillLine::blank()
    };
    let diagnostics = [finding].into_iter().chain(item.and_then(status_finding)).map(Into::into).collect();
    Bill { lines: vec![line], diagnostics, has_item_list: catalog.house_items().is_some(), ..Bill::default() }
}
