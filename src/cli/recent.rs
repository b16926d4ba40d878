//! Remembers recent answers, since a stream of order lines names the same parts again and again.

use std::hash::BuildHasher;
use std::io;

use foldhash::fast::FixedState;

use super::stream::Answerer;
use crate::Outcome;

/// Together these bound a thread's memory to 2 MB.
const SLOT_BITS: u32 = 11;
const LONGEST_KEPT: usize = 1024;

#[derive(Clone, Default)]
struct Slot {
    /// The code, then its answer.
    bytes: Vec<u8>,
    code_length: usize,
    outcome: Option<Outcome>,
}

/// Each code has one slot, and displaces whatever is there. It is kept only when it comes twice running to its slot, so
/// a stream of distinct codes touches nothing but their hashes.
pub fn remembering(mut answer: impl Answerer) -> impl Answerer {
    let (mut slots, mut hashes) = (vec![Slot::default(); 1 << SLOT_BITS], vec![0; 1 << SLOT_BITS]);
    move |code: &str, out: &mut Vec<u8>| -> io::Result<Outcome> {
        let hash = FixedState::default().hash_one(code);
        let place = (hash >> (u64::BITS - SLOT_BITS)) as usize;
        if std::mem::replace(&mut hashes[place], hash as u32) != hash as u32 {
            return answer(code, out);
        }
        let slot = &mut slots[place];
        let (known_code, known_answer) = slot.bytes.split_at(slot.code_length);
        if let Some(outcome) = slot.outcome.filter(|_| known_code == code.as_bytes()) {
            out.extend_from_slice(known_answer);
            return Ok(outcome);
        }
        let start = out.len();
        let outcome = answer(code, out)?;
        if code.len() + out.len() - start <= LONGEST_KEPT {
            slot.bytes.clear();
            slot.bytes.extend_from_slice(code.as_bytes());
            slot.bytes.extend_from_slice(&out[start..]);
            (slot.code_length, slot.outcome) = (code.len(), Some(outcome));
        }
        Ok(outcome)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn codes_that_share_a_slot_keep_their_own_answers() {
        let (mut asked, mut out, mut expected) = (0, Vec::new(), String::new());
        let mut answer = remembering(|code: &str, out: &mut Vec<u8>| {
            asked += 1;
            out.extend(format!("<{code}>").bytes());
            Ok(Outcome::Clean)
        });
        for code in (0..10_000).flat_map(|number| [number; 5]).map(|number| number.to_string()) {
            answer(&code, &mut out).unwrap();
            expected += &format!("<{code}>");
        }
        drop(answer);
        assert_eq!((asked, out), (20_000, expected.into_bytes()));
    }
}
