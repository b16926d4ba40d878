//! A valid code about which there is nothing to say, in the little room that a list of a million can afford.

use super::judge::other_readings;
use super::reading::read;
use super::record::Check;
use super::sellers::shared_name_notes;
use crate::catalog::{Catalog, Scheme};
use crate::grammar::PackedValues;
use crate::grammar::fold::Folded;
use crate::rules::Verdict;

/// A code that is written just as it is printed, has no finding, and is no other maker's too.
#[derive(Clone, Copy)]
pub struct PlainCode<'c> {
    pub scheme: &'c Scheme,
    pub values: PackedValues,
}

impl<'c> PlainCode<'c> {
    /// `None` for any other text, which needs a full check.
    pub fn read(catalog: &'c Catalog, input: &str) -> Option<Self> {
        let text = Folded::new(input).filter(|text| !text.has_gaps() && catalog.house_items().is_none())?;
        let reading = read(catalog, &text);
        let reading = reading.as_ref().filter(|reading| reading.is_flawless && reading.code() == input)?;
        let scheme = reading.scheme;
        let is_all = shared_name_notes(catalog, &text, reading).is_empty()
            && other_readings(catalog, &text, Some(&scheme.info.maker)).is_empty();
        Some(Self { scheme, values: PackedValues::new(&reading.parse.values).filter(|_| is_all)? })
    }

    /// What [`Catalog::check`] gives for the code, without reading it again.
    #[inline]
    pub fn check(&self) -> Check<'c> {
        let values = self.values.unpack();
        let code = self.scheme.code(&values);
        Check { input: code.clone(), code: Some(code), ..Check::new(self.scheme, &values, Verdict::Valid) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::configure::{Goal, Numbers, Solver};
    use crate::grammar::FieldSet;

    #[test]
    fn a_plain_code_gives_the_record_of_a_full_check() {
        let (catalog, mut compared) = (Catalog::builtin(), 0);
        for scheme in catalog.all() {
            let solver = Solver::new(scheme, Goal::Orderable);
            for field in scheme.order_pattern().fields.iter() {
                for values in solver.distinct(&scheme.blank(), FieldSet::of(field), Numbers::Ends).take(6) {
                    let code = scheme.code(&values);
                    let Some(plain) = PlainCode::read(&catalog, &code) else { continue };
                    assert_eq!(
                        serde_json::to_value(plain.check()).unwrap(),
                        serde_json::to_value(catalog.check(&code)).unwrap()
                    );
                    compared += 1;
                }
            }
        }
        assert!(compared > 500, "{compared}");
    }
}
