//! A valid code about which there is nothing to say, in the little room that a list of a million can afford.

use super::judge::other_readings;
use super::reading::read;
use super::record::Check;
use super::sellers::shared_name_notes;
use crate::catalog::{Catalog, Scheme};
use crate::grammar::fold::Folded;
use crate::grammar::{Slot, Values};
use crate::rules::Verdict;

/// A code that is written just as it is printed, has no finding, and is no other maker's too.
#[derive(Clone, Copy)]
pub struct PlainCode<'c> {
    pub scheme: &'c Scheme,
    /// For each field its class, doubled, and plus one if a number follows. Each is a varint.
    packed: [u8; 24],
}

impl<'c> PlainCode<'c> {
    /// `None` for any other text, which needs a full check.
    pub fn read(catalog: &'c Catalog, input: &str) -> Option<Self> {
        let text = Folded::new(input).filter(|text| !text.has_gaps() && catalog.house_items().is_none())?;
        let reading = read(catalog, &text).filter(|reading| reading.is_flawless && reading.code() == input)?;
        let (scheme, values) = (reading.scheme, &reading.parse.values);
        if !shared_name_notes(catalog, &text, &reading).is_empty()
            || !other_readings(catalog, &text, Some(&scheme.info.maker)).is_empty()
        {
            return None;
        }
        let mut packed = [0; 24];
        let mut room = &mut packed[..];
        for Slot { class, raw } in (0..scheme.fields.len()).map(|field| values.get(field)) {
            room = put(room, 2 * u64::from(class) + u64::from(raw != 0))?;
            if raw != 0 {
                room = put(room, raw)?;
            }
        }
        Some(Self { scheme, packed })
    }

    pub fn values(&self) -> Values {
        let (mut values, mut bytes) = (Values::default(), self.packed.iter().copied());
        for field in 0..self.scheme.fields.len() {
            let class = take(&mut bytes);
            values.set(field, Slot { class: (class / 2) as _, raw: if class % 2 == 1 { take(&mut bytes) } else { 0 } });
        }
        values
    }

    /// What [`Catalog::check`] gives for the code, without reading it again.
    pub fn check(&self) -> Check<'c> {
        let values = self.values();
        let code = self.scheme.code(&values);
        let mut check = Check::new(&code, self.scheme, values, Verdict::Valid);
        check.code = Some(code);
        check
    }
}

/// Writes a number in seven bits to a byte, and gives the room that is left.
fn put(room: &mut [u8], number: u64) -> Option<&mut [u8]> {
    let (byte, rest) = room.split_first_mut()?;
    *byte = (number & 0x7f) as u8 | if number > 0x7f { 0x80 } else { 0 };
    if number > 0x7f { put(rest, number >> 7) } else { Some(rest) }
}

fn take(bytes: &mut impl Iterator<Item = u8>) -> u64 {
    let byte = u64::from(bytes.next().unwrap_or(0));
    if byte > 0x7f { byte & 0x7f | take(bytes) << 7 } else { byte }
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
