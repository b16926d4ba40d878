//! One bill for several bodies, with equal codes added up.

use std::collections::HashMap;

use super::gaps::note_gaps;
use super::prices::add_up_prices;
use super::single::bill_for;
use super::{AxisShare, Bill, BillDiagnostic, BillLine, BomError, BomRequest};
use crate::catalog::Catalog;
use crate::message::message;
use crate::partlist::Location;
use crate::rules::{Diagnostic, Severity};

impl Catalog {
    /// Lists what to order for several requests, each with the name of its axis. If one is refused, so is the bill.
    ///
    /// ```
    /// use partcode::{BomRequest, Catalog};
    ///
    /// let mut request = BomRequest::new("MCM05020H10K00");
    /// request.sensor = Some("photo".into());
    /// let bill = Catalog::builtin().bom_many([("X", &request), ("Y", &request)])?;
    /// assert!(bill.lines.iter().all(|line| line.quantity == 2 && line.axes[1].axis == "Y"));
    /// # Ok::<(), partcode::BomError>(())
    /// ```
    pub fn bom_many<'r>(&self, axes: impl IntoIterator<Item = (&'r str, &'r BomRequest)>) -> Result<Bill, BomError> {
        let mut totals = Totals::new(1);
        for ((name, request), number) in axes.into_iter().zip(1..) {
            totals.add(Some(name), &Location::Request { request: number }, bill_for(self, request)?);
        }
        Ok(totals.finish())
    }
}

/// Adds up the bills of a machine's axes.
pub struct Totals {
    machines: u64,
    bill: Bill,
    /// The line of each maker's code, by whether it is included.
    at: HashMap<(String, String, bool), usize>,
}

impl Totals {
    pub fn new(machines: u64) -> Self {
        Self { machines, bill: Bill::default(), at: HashMap::new() }
    }

    /// Adds a finding that is about no one axis.
    pub fn report(&mut self, location: Option<Location>, diagnostic: Diagnostic) {
        self.bill.diagnostics.push(BillDiagnostic { location, ..diagnostic.into() });
    }

    /// Adds the bill of one axis, as [`bill_for`] gives it. An axis without a name is called by its place.
    pub fn add(&mut self, name: Option<&str>, location: &Location, bill: Bill) {
        let placed = |found: BillDiagnostic| BillDiagnostic {
            axis: name.map(str::to_owned),
            location: found.location.or_else(|| Some(location.clone())),
            ..found
        };
        self.bill.diagnostics.extend(bill.diagnostics.into_iter().map(placed));
        self.bill.has_item_list |= bill.has_item_list;
        let axis = match (name, location) {
            (Some(name), _) => name.to_owned(),
            (None, Location::Text { line, .. }) => message!("line {line}", line),
            (None, other) => other.to_string(),
        };
        for line in bill.lines {
            let quantity = line.quantity.saturating_mul(self.machines);
            self.add_up(line, AxisShare { axis: axis.clone(), location: location.clone(), quantity });
        }
    }

    /// The bill. If an axis was refused it has no lines, and only the faults.
    pub fn finish(self) -> Bill {
        let mut bill = self.bill;
        if bill.is_refused() {
            bill.lines.clear();
            bill.diagnostics.retain(|found| found.diagnostic.severity < Severity::Note);
        }
        add_up_prices(note_gaps(bill))
    }

    fn add_up(&mut self, line: BillLine, share: AxisShare) {
        let lines = &mut self.bill.lines;
        let at = *self.at.entry((line.maker.clone(), line.code.clone(), line.included)).or_insert(lines.len());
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
