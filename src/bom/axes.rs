//! Reads one axis from a row of a list.

use super::{BillDiagnostic, BomError, BomRequest};
use crate::message::message;
use crate::partlist::{Cell, Doubt, Header, Location, Quantity, Role, Row};
use crate::rules::registry;
use crate::sizing::units::LENGTH;
use crate::words::{WordList, axes, headings};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Column {
    Axis,
    Sensor,
    Cover,
    Motor,
    Support,
    MotorShaft,
    With,
    Form,
    /// For people; it changes nothing.
    Remark,
}

/// The headings of each column beside code and quantity, which the part-list reader finds.
const HEADINGS: [(Column, &WordList); 9] = [
    (Column::Axis, &axes::NAME),
    (Column::Sensor, &axes::SENSOR),
    (Column::Cover, &axes::COVER),
    (Column::Motor, &axes::MOTOR),
    (Column::Support, &axes::SUPPORT),
    (Column::MotorShaft, &axes::MOTOR_SHAFT),
    (Column::With, &axes::WITH),
    (Column::Form, &axes::FORM),
    (Column::Remark, &headings::REMARK),
];

/// A row that asks for a bill.
pub struct Axis {
    pub name: Option<String>,
    pub location: Location,
    /// `None` for a row whose quantity is zero.
    pub request: Result<Option<BomRequest>, Vec<BillDiagnostic>>,
}

/// The columns of one table.
pub struct Columns {
    header: Header,
    known: Vec<(Column, usize)>,
}

impl Columns {
    pub fn new(header: &Header) -> Self {
        let find = |(column, words): &(Column, &WordList)| {
            Some((*column, header.names().find(|(_, name)| words.has(name))?.0))
        };
        Self { header: header.clone(), known: HEADINGS.iter().filter_map(find).collect() }
    }

    /// Whether these are the columns under `header`.
    pub fn are_of(&self, header: &Header) -> bool {
        self.header.names().eq(header.names())
    }

    /// Whether nothing reads this column. It may be a misspelt option, which must not be dropped in silence.
    pub fn ignores(&self, column: usize) -> bool {
        use Role::*;
        let is_read = |role| {
            matches!(
                role,
                Code | Quantity
                    | Description
                    | Maker
                    | Seller
                    | Level
                    | Item
                    | Parent
                    | Unit
                    | Multiplier
                    | Status
                    | Omit
                    | Include
                    | Remark
            )
        };
        !self.header.role(column).is_some_and(is_read) && self.known.iter().all(|(_, known)| *known != column)
    }

    pub fn name(&self, column: usize) -> String {
        self.header.title(column)
    }

    fn cell<'r>(&self, row: &Row<'r>, wanted: Column) -> Option<&'r Cell<'r>> {
        let cell = row.cell(self.known.iter().find(|(column, _)| *column == wanted)?.1)?;
        let is_nothing = axes::NOTHING.has(cell.text()) || cell.text().chars().all(|mark| "-–—".contains(mark));
        (!is_nothing).then_some(cell)
    }

    pub fn axis(&self, row: &Row<'_>) -> Option<Axis> {
        let location = row.location(row.get(Role::Code).or(row.cells().first())?, 0);
        let name = self.cell(row, Column::Axis).or_else(|| row.get(Role::Description)).map(|it| it.text().to_owned());
        let mut faults = Vec::new();
        let mut fault = |cell: Option<&Cell<'_>>, message: String| {
            let location = Some(cell.map_or_else(|| location.clone(), |cell| row.location(cell, 0)));
            let diagnostic = registry::ROW_FAULTY.finding(message);
            faults.push(BillDiagnostic { axis: name.clone(), location, ..diagnostic.into() });
        };
        let request = match row.flaw() {
            Some(flaw) => {
                fault(None, flaw.message());
                None
            }
            None => self.request(row, &mut fault),
        };
        Some(Axis { request: if faults.is_empty() { Ok(request) } else { Err(faults) }, name, location })
    }

    fn request(&self, row: &Row<'_>, fault: &mut impl FnMut(Option<&Cell<'_>>, String)) -> Option<BomRequest> {
        let title = |role| self.header.column(role).map(|column| self.name(column));
        let text = |column| self.cell(row, column).map(|cell| cell.text().to_owned());
        let mut request = BomRequest::new(row.get(Role::Code).map_or("", Cell::text));
        if request.code.is_empty() {
            fault(None, message!("{column} is empty, and needs the body's order code", column = title(Role::Code)?));
        }
        match row.quantity() {
            Quantity::Count { total: 0.0, .. } => return None,
            Quantity::Count { total, .. } if total.fract() == 0.0 => request.quantity = total as u32,
            Quantity::Count { .. } => fault(row.get(Role::Quantity), BomError::Quantity.to_string()),
            Quantity::Unclear(doubt) => fault(row.get(Role::Quantity), doubt.message()),
            Quantity::Length(_) => fault(row.get(Role::Quantity), Doubt::Measure.message()),
            Quantity::Absent => {
                if let Some(column) = title(Role::Quantity) {
                    fault(None, message!("{column} is empty, and needs the number of bodies", column));
                }
            }
        }
        (request.sensor, request.cover) = (text(Column::Sensor), text(Column::Cover));
        (request.motor, request.support) = (text(Column::Motor), text(Column::Support));
        request.with = text(Column::With).iter().flat_map(|it| it.split([',', ';', '\n'])).map(Into::into).collect();
        if let Some(cell) = self.cell(row, Column::MotorShaft) {
            request.motor_shaft_mm = millimetres(cell.text());
            if request.motor_shaft_mm.is_none() {
                fault(Some(cell), BomError::MotorShaft.to_string());
            }
        }
        match self.cell(row, Column::Form).map(|cell| (cell, cell.text().to_lowercase())) {
            Some((_, form)) if form == "split" => request.split = true,
            Some((_, form)) if form == "assembled" => request.assembled = true,
            Some((cell, _)) => {
                fault(Some(cell), message!("`{text}` is no form; write split or assembled", text = cell.text()))
            }
            None => {}
        }
        Some(request)
    }
}

/// A diameter as people write it: `8`, `6,35`, `Ø14 mm` or `0.25in`.
pub fn millimetres(text: &str) -> Option<f64> {
    let figure = text.trim().trim_start_matches(['Ø', 'ø', '⌀', 'φ', 'Φ']).replace(',', ".");
    LENGTH.read(&figure).ok().filter(|diameter| diameter.is_finite() && *diameter > 0.0)
}
