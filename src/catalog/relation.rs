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
        let members: Vec<Vec<_>> =
            fields.iter().map(|field| field.class_ids().map(|id| field.class_value(id)).collect()).collect();
        Self::of_rows(fields, clauses.len(), |row, field| {
            let own = clauses[row].cells.iter().filter(|(name, _)| *name == fields[field].name);
            let cells: Vec<&Cell> = own.map(|(_, cell)| cell).collect();
            let admits = |member: &Option<_>| cells.iter().all(|cell| cell.matches_known(member.as_ref()));
            (!cells.is_empty()).then(|| members[field].iter().map(admits).collect())
        })
    }

    /// `admitted` says for a row and a field whether each class is admitted, or `None` where the row does not care.
    pub fn of_rows(fields: &[Field], count: usize, admitted: impl Fn(usize, usize) -> Option<Vec<bool>>) -> Self {
        let words = count.div_ceil(64);
        let mut live: Vec<u64> = (0..words).map(|word| u64::MAX >> 64usize.saturating_sub(count - 64 * word)).collect();
        let mut columns = Vec::new();
        for (index, field) in fields.iter().enumerate() {
            let (mut rows, mut indifferent) = (vec![0; field.classes.len() * words], vec![0; words]);
            for (row, word, bit) in (0..count).map(|row| (row, row / 64, 1 << (row % 64))) {
                match admitted(row, index).filter(|admitted| admitted.contains(&false)) {
                    None => indifferent[word] |= bit,
                    Some(admitted) if !admitted.contains(&true) => live[word] &= !bit,
                    Some(admitted) => {
                        let classes = field.class_ids().zip(admitted).filter(|(_, is_admitted)| *is_admitted);
                        classes.for_each(|(class, _)| rows[usize::from(class) * words + word] |= bit);
                    }
                }
            }
            if rows.iter().any(|word| *word != 0) {
                rows.iter_mut().zip(indifferent.iter().cycle()).for_each(|(word, indifferent)| *word |= indifferent);
                columns.push(Column { field: index, rows });
            }
        }
        // The column that admits the fewest rows goes first, since it most often ends a test early.
        let filled_share =
            |column: &Column| 100 * column.rows.iter().filter(|word| **word != 0).count() / column.rows.len();
        columns.sort_by_key(|column| (filled_share(column), std::cmp::Reverse(column.rows.len())));
        Self { live, fields: columns.iter().map(|column| column.field).collect(), columns }
    }

    /// Whether any code at all matches a row.
    pub fn is_live(&self) -> bool {
        self.live.iter().any(|word| *word != 0)
    }

    /// Whether a row matches, whatever the unknown fields turn out to be.
    pub fn holds(&self, values: &Values) -> bool {
        self.any(values, false)
    }

    /// Whether a row matches the known fields.
    pub fn may_hold(&self, values: &Values) -> bool {
        self.any(values, true)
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

    #[inline(always)]
    fn any(&self, values: &Values, unknown_matches: bool) -> bool {
        if self.live.len() == 1 {
            self.word(0, values, unknown_matches) != 0
        } else {
            self.any_of_many(values, unknown_matches)
        }
    }

    /// For a table of more than 64 rows. The first column rules out most groups of 64, and only the rest are tested.
    fn any_of_many(&self, values: &Values, unknown_matches: bool) -> bool {
        let words = self.live.len();
        let first = self.columns.iter().find(|column| !unknown_matches || values.has(column.field));
        let rows = first
            .map_or(&self.live[..], |first| &first.rows[usize::from(values.class(first.field)) * words..][..words]);
        rows.iter().enumerate().any(|(word, rows)| *rows != 0 && self.word(word, values, unknown_matches) != 0)
    }

    fn matching(&self, values: &Values, unknown_matches: bool) -> impl Iterator<Item = usize> {
        let (mut words, mut word, mut rest) = (0..self.live.len(), 0, 0u64);
        std::iter::from_fn(move || {
            while rest == 0 {
                word = words.next()?;
                rest = self.word(word, values, unknown_matches);
            }
            let bit = rest.trailing_zeros() as usize;
            rest &= rest - 1;
            Some(word * 64 + bit)
        })
    }

    #[inline(always)]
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
