//! Reads one axis from a row of a list.

use super::{BillDiagnostic, BomError, BomRequest};
use crate::partlist::{Cell, Header, Location, Quantity, Role, Row};
use crate::rules::{Diagnostic, Severity};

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
const HEADINGS: [(Column, &[&str]); 9] = [
    (Column::Axis, &["axis", "axis name", "轴", "軸", "Achse"]),
    (Column::Sensor, &["sensor", "sensors", "传感器", "感測器", "センサ", "センサー", "Sensoren"]),
    (Column::Cover, &["cover", "防尘罩", "防塵罩", "护罩", "カバー", "Abdeckung"]),
    (Column::Motor, &["motor", "motor model", "电机", "電機", "馬達", "モータ", "モーター"]),
    (Column::Support, &["support", "supports", "支撑座", "支撐座", "サポートユニット", "Lagerung"]),
    (Column::MotorShaft, &["motor shaft", "motor shaft mm", "电机轴径", "モータ軸径", "Motorwelle"]),
    (Column::With, &["with", "extras", "accessories", "配件", "付属品", "Zubehör"]),
    (Column::Form, &["form"]),
    (
        Column::Remark,
        &["note", "notes", "remark", "remarks", "comment", "comments", "备注", "備註", "備考", "Bemerkung"],
    ),
];

/// What people write in a cell to ask for nothing.
const NOTHING: [&str; 9] = ["-", "–", "—", "none", "no", "n/a", "无", "無", "なし"];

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
        let find = |(column, names): &(Column, &[&str])| Some((*column, names.iter().find_map(|it| header.find(it))?));
        Self { header: header.clone(), known: HEADINGS.iter().filter_map(find).collect() }
    }

    /// Whether these are the columns under `header`.
    pub fn are_of(&self, header: &Header) -> bool {
        self.header.names().eq(header.names())
    }

    /// Whether nothing reads this column. It may be a misspelt option, which must not be dropped in silence.
    pub fn ignores(&self, column: usize) -> bool {
        self.header.role(column).is_none() && self.known.iter().all(|(_, known)| *known != column)
    }

    pub fn name(&self, column: usize) -> String {
        self.header.name(column).map_or_else(|| format!("column {}", column + 1), |name| format!("column `{name}`"))
    }

    fn cell<'r>(&self, row: &Row<'r>, wanted: Column) -> Option<&'r Cell<'r>> {
        let cell = row.cell(self.known.iter().find(|(column, _)| *column == wanted)?.1)?;
        NOTHING.iter().all(|word| !word.eq_ignore_ascii_case(cell.text())).then_some(cell)
    }

    pub fn axis(&self, row: &Row<'_>) -> Option<Axis> {
        let location = row.location(row.get(Role::Code).or(row.cells().first())?, 0);
        let name = self.cell(row, Column::Axis).or_else(|| row.get(Role::Description)).map(|it| it.text().to_owned());
        let mut faults = Vec::new();
        let mut fault = |cell: Option<&Cell<'_>>, message: String| {
            let location = Some(cell.map_or_else(|| location.clone(), |cell| row.location(cell, 0)));
            let diagnostic = Diagnostic::new("row-faulty", Severity::Error, message);
            faults.push(BillDiagnostic { axis: name.clone(), location, ..diagnostic.into() });
        };
        let request = match row.flaw() {
            Some(flaw) => {
                fault(None, flaw.to_string());
                None
            }
            None => self.request(row, &mut fault),
        };
        Some(Axis { request: if faults.is_empty() { Ok(request) } else { Err(faults) }, name, location })
    }

    fn request(&self, row: &Row<'_>, fault: &mut impl FnMut(Option<&Cell<'_>>, String)) -> Option<BomRequest> {
        let blank =
            |role, wanted| Some(format!("{} is empty, and needs {wanted}", self.name(self.header.column(role)?)));
        let text = |column| self.cell(row, column).map(|cell| cell.text().to_owned());
        let mut request = BomRequest::new(row.get(Role::Code).map_or("", Cell::text));
        if request.code.is_empty() {
            fault(None, blank(Role::Code, "the body's order code")?);
        }
        match row.quantity() {
            Quantity::Count { total: 0.0, .. } => return None,
            Quantity::Count { total, .. } if total.fract() == 0.0 => request.quantity = total as u32,
            Quantity::Count { .. } => fault(row.get(Role::Quantity), BomError::Quantity.to_string()),
            Quantity::Unclear(doubt) => fault(row.get(Role::Quantity), doubt.to_string()),
            Quantity::Absent => {
                blank(Role::Quantity, "the number of bodies").into_iter().for_each(|it| fault(None, it))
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
            Some((cell, _)) => fault(Some(cell), format!("`{}` is no form; write split or assembled", cell.text())),
            None => {}
        }
        Some(request)
    }
}

/// A diameter as people write it: `8`, `6,35` or `Ø14 mm`.
pub fn millimetres(text: &str) -> Option<f64> {
    let number = text.trim().trim_start_matches(['Ø', 'ø', '⌀', 'φ', 'Φ']).trim_end_matches("mm").trim();
    number.replace(',', ".").parse().ok().filter(|diameter: &f64| diameter.is_finite() && *diameter > 0.0)
}
