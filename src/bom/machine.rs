//! The bill of a whole machine: one axis a row, with equal codes added up.

use std::collections::HashMap;

use super::axes::{Axis, Columns};
use super::{AxisShare, Bill, BillDiagnostic, BillLine, BomError, BomRequest};
use crate::catalog::Catalog;
use crate::lint::{self, CountedRow, LintConfig};
use crate::message::message;
use crate::partlist::{Cell, Document, Gravity, Location, Role, Row, RowKind};
use crate::rules::{Diagnostic, Severity, registry};

const HOW_TO_HEAD: &str = "head the columns code, quantity, sensor, cover, motor and support";

impl Catalog {
    /// Lists what to order for so many machines, whose axes are the rows of `list`. If any row is faulty or refused,
    /// the bill is refused, with the place of every such row.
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
        let mut machine = Machine {
            catalog: self,
            count: machines.into(),
            bill: Bill::default(),
            at: HashMap::new(),
            table: None,
            axes: 0,
        };
        for notice in list.notices() {
            let severity = match notice.gravity {
                Gravity::Note => Severity::Note,
                Gravity::Warning => Severity::Warning,
                Gravity::Unread => return Err(unusable(notice.message.clone())),
            };
            machine.report(notice.location.clone(), Diagnostic::new(notice.rule, severity, &notice.message));
        }
        lint::each_row(&self.lint(list, &LintConfig::default()), list, |row| machine.add_row(row));
        if machine.axes == 0 {
            return Err(unusable(format!("there is no row under a column of codes; {HOW_TO_HEAD}")));
        }
        let mut bill = machine.bill;
        if bill.is_refused() {
            bill.lines.clear();
            let is_faulty = |found: &BillDiagnostic| found.diagnostic.severity < Severity::Note;
            bill.diagnostics.retain(is_faulty);
        }
        Ok(bill)
    }
}

struct Machine<'c> {
    catalog: &'c Catalog,
    count: u64,
    bill: Bill,
    /// The line of each code, by whether it is included.
    at: HashMap<(String, bool), usize>,
    /// The columns of the table that is being read, and those of them that were reported as not read.
    table: Option<(Columns, Vec<usize>)>,
    /// How many of the rows were axes.
    axes: usize,
}

impl Machine<'_> {
    fn report(&mut self, location: Option<Location>, diagnostic: Diagnostic) {
        self.bill.diagnostics.push(BillDiagnostic { location, ..diagnostic.into() });
    }

    fn add_row(&mut self, counted: &CountedRow<'_, '_>) {
        let row = &counted.row;
        for remark in counted.remarks().filter(|remark| remark.severity < Severity::Note) {
            self.report(counted.location(), remark.clone());
        }
        let header = row.header().filter(|header| header.column(Role::Code).is_some());
        match (row.kind(), header, counted.pieces().reason()) {
            (RowKind::Header, ..) => self.table = None,
            (RowKind::Item, Some(_), Some(reason)) => {
                let message = message!("{reason}, so nothing is ordered", reason = reason.message());
                self.report(counted.location(), registry::ROW_SKIPPED.finding(message));
                self.axes += 1;
            }
            (RowKind::Item, Some(header), None) => {
                let known = self.table.take().filter(|(columns, _)| columns.are_of(header));
                let (columns, mut ignored) = known.unwrap_or_else(|| (Columns::new(header), Vec::new()));
                self.warn_of_columns(row, &columns, &mut ignored);
                columns.axis(row).into_iter().for_each(|axis| self.add(axis));
                self.table = Some((columns, ignored));
                self.axes += 1;
            }
            (.., None) => self.refuse_stray_code(row),
            (.., Some(_)) => {}
        }
    }

    /// Names each column that holds something and is not read, once.
    fn warn_of_columns(&mut self, row: &Row<'_>, columns: &Columns, named: &mut Vec<usize>) {
        for cell in row.cells().iter().filter(|cell| row.flaw().is_none() && columns.ignores(cell.column())) {
            if !named.contains(&cell.column()) {
                named.push(cell.column());
                let message = message!("{column} is not read", column = columns.name(cell.column()));
                let warning = registry::COLUMN_IGNORED.finding(message);
                self.report(Some(row.location(cell, 0)), warning.with_help(HOW_TO_HEAD.to_owned()));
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
            let error = registry::ROW_FAULTY.finding(message).with_help(HOW_TO_HEAD.to_owned());
            self.report(Some(row.location(cell, 0)), error);
        }
    }

    fn add(&mut self, Axis { name, location, request }: Axis) {
        let faulty = |cause: BomError| Bill::refused([registry::ROW_FAULTY.finding(cause.to_string())]);
        let bill = match request {
            Ok(Some(request)) => self.catalog.bom(&request).unwrap_or_else(faulty),
            Ok(None) => return,
            Err(faults) => Bill::refused(faults),
        };
        let placed = |found: BillDiagnostic| BillDiagnostic {
            axis: name.clone(),
            location: found.location.or_else(|| Some(location.clone())),
            ..found
        };
        self.bill.diagnostics.extend(bill.diagnostics.into_iter().map(placed));
        let axis = name.unwrap_or_else(|| match &location {
            Location::Text { line, .. } => format!("line {line}"),
            other => other.to_string(),
        });
        for line in bill.lines {
            let quantity = line.quantity.saturating_mul(self.count);
            self.add_up(line, AxisShare { axis: axis.clone(), location: location.clone(), quantity });
        }
    }

    fn add_up(&mut self, line: BillLine, share: AxisShare) {
        let lines = &mut self.bill.lines;
        let at = *self.at.entry((line.code.clone(), line.included)).or_insert(lines.len());
        let Some(known) = lines.get_mut(at) else {
            return lines.push(BillLine { quantity: share.quantity, axes: vec![share], ..line });
        };
        known.quantity = known.quantity.saturating_add(share.quantity);
        known.axes.push(share);
        if known.reason.split(" / ").all(|reason| reason != line.reason) {
            known.reason = format!("{} / {}", known.reason, line.reason);
        }
        for (ours, theirs) in [(&mut known.caveats, line.caveats), (&mut known.notes, line.notes)] {
            let further: Vec<_> = theirs.into_iter().filter(|text| !ours.contains(text)).collect();
            ours.extend(further);
        }
    }
}
