//! A condition compiled to bit sets, so that testing a code costs one load for each column.

use serde::{Deserialize, Serialize};

use super::{Cell, Clause};
use crate::grammar::{ClassId, Field, FieldSet, UNKNOWN, Values};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Relation {
    /// The rows that some code can match, 64 to a word.
    live: Vec<u64>,
    columns: Vec<Column>,
    pub fields: FieldSet,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
struct Column {
    field: usize,
    /// For each class, the rows that admit it. The unknown class has the rows that admit everything.
    rows: Vec<u64>,
}

impl Relation {
    /// Cells that name no field are ignored.
    pub fn new(fields: &[Field], clauses: &[Clause]) -> Self {
        let words = clauses.len().div_ceil(64);
        let mut live: Vec<u64> = clauses.chunks(64).map(|chunk| u64::MAX >> (64 - chunk.len())).collect();
        let mut columns = Vec::new();
        for (index, field) in fields.iter().enumerate() {
            let members: Vec<_> = field.class_ids().filter_map(|id| Some((id, field.class_value(id)?))).collect();
            let mut rows = vec![0; field.classes.len() * words];
            let mut constrains = false;
            for (row, clause) in clauses.iter().enumerate() {
                let own = clause.cells.iter().filter(|(name, _)| *name == field.name);
                let cells: Vec<&Cell> = own.map(|(_, cell)| cell).collect();
                let mut admit = |class: ClassId| rows[usize::from(class) * words + row / 64] |= 1 << (row % 64);
                let admitted = members.iter().filter(|(_, value)| cells.iter().all(|cell| cell.matches(value)));
                match admitted.map(|(class, _)| admit(*class)).count() {
                    0 => live[row / 64] &= !(1 << (row % 64)),
                    count if count == members.len() => admit(UNKNOWN),
                    _ => constrains = true,
                }
            }
            if constrains {
                columns.push(Column { field: index, rows });
            }
        }
        Self { live, fields: columns.iter().map(|column| column.field).collect(), columns }
    }

    /// Whether any code at all matches a row.
    pub fn is_live(&self) -> bool {
        self.live.iter().any(|word| *word != 0)
    }

    /// Whether a row matches, whatever the unknown fields turn out to be.
    pub fn holds(&self, values: &Values) -> bool {
        (0..self.live.len()).any(|word| self.word(word, values, false) != 0)
    }

    /// Whether a row matches the known fields.
    pub fn may_hold(&self, values: &Values) -> bool {
        (0..self.live.len()).any(|word| self.word(word, values, true) != 0)
    }

    /// The rows that match, whatever the unknown fields turn out to be.
    pub fn rows(&self, values: &Values) -> impl Iterator<Item = usize> {
        self.matching(values, false)
    }

    /// The rows that match the known fields.
    pub fn possible_rows(&self, values: &Values) -> impl Iterator<Item = usize> {
        self.matching(values, true)
    }

    /// Whether `row` admits `class` in `field`.
    pub fn admits(&self, row: usize, field: usize, class: ClassId) -> bool {
        let column = self.columns.iter().find(|column| column.field == field);
        let word = column.map_or(u64::MAX, |column| column.rows[usize::from(class) * self.live.len() + row / 64]);
        (word & self.live[row / 64]) >> (row % 64) & 1 == 1
    }

    fn matching(&self, values: &Values, unknown_matches: bool) -> impl Iterator<Item = usize> {
        (0..self.live.len()).flat_map(move |word| {
            let mut rest = self.word(word, values, unknown_matches);
            std::iter::from_fn(move || {
                let bit = (rest != 0).then(|| rest.trailing_zeros() as usize)?;
                rest &= rest - 1;
                Some(word * 64 + bit)
            })
        })
    }

    #[inline]
    fn word(&self, word: usize, values: &Values, unknown_matches: bool) -> u64 {
        let mut rows = self.live[word];
        for column in &self.columns {
            let class = values.class(column.field);
            if class != UNKNOWN || !unknown_matches {
                rows &= column.rows[usize::from(class) * self.live.len() + word];
                if rows == 0 {
                    break;
                }
            }
        }
        rows
    }
}
