//! Writes field values as a code.

use std::ops::Range;

use super::{Field, FieldSet, Item, Pattern, Values};

impl Pattern {
    /// The code, as far as its fields are known.
    pub fn print(&self, fields: &[Field], values: &Values) -> String {
        self.print_until(fields, values, self.items.len(), |_, _| ())
    }

    /// Prints the items before `stop`, and tells `placed` where each field went.
    pub fn print_until(
        &self,
        fields: &[Field],
        values: &Values,
        stop: usize,
        mut placed: impl FnMut(usize, Range<usize>),
    ) -> String {
        let is_written = |field: usize| values.has(field) && Some(values.class(field)) != fields[field].absent;
        let (mut code, mut at) = (String::with_capacity(32), 0);
        while at < stop {
            match &self.items[at] {
                Item::Literal { written, .. } => code.push_str(written),
                Item::Separator { first, later } => {
                    code.push(char::from(if code.as_bytes().contains(first) { *later } else { *first }));
                }
                Item::Hyphen { .. } if code.ends_with('-') => {}
                Item::Hyphen { .. } => code.push('-'),
                Item::Bracket { end, fields } if *end <= stop && !fields.iter().any(is_written) => at = end - 1,
                Item::Bracket { .. } => {}
                Item::Field { index, optional: false, .. } if !values.has(*index) => break,
                Item::Field { index, spelling, .. } => {
                    let start = code.len();
                    spelling.write(&fields[*index], values.get(*index), &mut code);
                    placed(*index, start..code.len());
                }
            }
            at += 1;
        }
        while matches!(code.as_bytes().last(), Some(b'-' | b' ')) {
            code.pop();
        }
        code
    }

    /// The fields whose values this pattern has no way to write.
    pub fn unwritable(&self, fields: &[Field], values: &Values) -> FieldSet {
        let unwritable = self.items.iter().filter_map(|item| {
            let Item::Field { index, spelling, .. } = item else { return None };
            let (field, class) = (&fields[*index], values.class(*index));
            (values.has(*index) && Some(class) != field.absent && !spelling.writes(field, class)).then_some(*index)
        });
        unwritable.collect()
    }
}
