//! Remembers recent answers, since a stream of order lines names the same parts again and again.
//!
//! `docs/performance.md` has the gain, and the test below holds the output equal to that without a cache.

use std::hash::BuildHasher;
use std::io;

use foldhash::fast::FixedState;

use super::stream::Answerer;
use crate::Outcome;

/// Together these bound a thread's memory to 8 MB.
const SLOT_BITS: u32 = 13;
const LONGEST_KEPT: usize = 1024;

#[derive(Clone, Default)]
struct Slot {
    /// The code, then its answer.
    bytes: Vec<u8>,
    code_length: usize,
    outcome: Option<Outcome>,
}

/// Each code has one slot, chosen by its hash. Its answer is stored only when the slot sees the same code twice in a
/// row, so a stream of distinct codes pays for nothing but the hashes.
pub fn cached(mut answer: impl Answerer) -> impl Answerer {
    let (mut slots, mut hashes) = (vec![Slot::default(); 1 << SLOT_BITS], vec![0; 1 << SLOT_BITS]);
    move |code: &str, out: &mut Vec<u8>| -> io::Result<Outcome> {
        let hash = FixedState::default().hash_one(code);
        let place = (hash >> (u64::BITS - SLOT_BITS)) as usize;
        if std::mem::replace(&mut hashes[place], hash as u16) != hash as u16 {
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
    fn a_random_stream_gets_the_answers_that_it_gets_without_the_cache() {
        let answer = |code: &str, out: &mut Vec<u8>| {
            // Some answers are too long to be kept.
            out.extend(format!("<{code}>").repeat(if code.ends_with("00") { 300 } else { 1 }).bytes());
            Ok(Outcome::findings_if(code.ends_with('7')))
        };
        let (mut rng, mut asked) = (fastrand::Rng::with_seed(1), 0);
        let mut with_cache = cached(|code: &str, out: &mut Vec<u8>| {
            asked += 1;
            answer(code, out)
        });
        for _ in 0..50_000 {
            let most = if rng.bool() { 300 } else { 10_000 };
            let (code, mut cached, mut plain) = (rng.u32(..most).to_string(), vec![b'\n'], vec![b'\n']);
            assert_eq!(with_cache(&code, &mut cached).unwrap(), answer(&code, &mut plain).unwrap());
            assert_eq!(cached, plain);
        }
        drop(with_cache);
        assert!(asked < 35_000, "the cache answered too few: {asked} were worked out");
    }
}
