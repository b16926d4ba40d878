//! Answers a stream of codes on all cores, in order and in bounded memory.

use std::io::{self, Read, Write};

use super::lines::{Batches, codes};
use crate::Outcome;
use crate::parallel::{self, Turns};

/// More threads than this would only wait for the output.
const MOST_THREADS: usize = 8;

/// A thread holds back no more than this before it waits for its turn to write.
const MOST_HELD_BYTES: usize = 2 << 20;

/// Writes the answer to one code, and gives its outcome.
pub trait Answerer: FnMut(&str, &mut Vec<u8>) -> io::Result<Outcome> {}

impl<A: FnMut(&str, &mut Vec<u8>) -> io::Result<Outcome>> Answerer for A {}

/// The worst outcome, once the input has ended.
pub fn answer_stream<A: Answerer>(
    input: impl Read + Send,
    out: impl Write + Send,
    new_answerer: impl Fn() -> A + Sync,
) -> io::Result<Outcome> {
    // Beside the output stands the worst outcome so far, or the first failure.
    let turns = Turns::new(Batches::new(input), (out, Ok(Outcome::Clean)));
    parallel::on_all_cores(MOST_THREADS, || {
        let (mut answer, mut answers) = (new_answerer(), Vec::new());
        while let Some((batch, ticket)) = turns.next(|batches| batches.next().transpose()) {
            let outcome = batch.and_then(|batch| {
                codes(&batch).try_fold(Outcome::Clean, |worst, code| {
                    if answers.len() > MOST_HELD_BYTES {
                        ticket.in_turn(|(out, _)| out.write_all(&answers))?;
                        answers.clear();
                    }
                    Ok(worst.max(answer(&code, &mut answers)?))
                })
            });
            let has_failed = ticket.in_turn(|(out, so_far)| {
                if let Ok(worst) = *so_far {
                    let written = outcome.and_then(|outcome| out.write_all(&answers).and(out.flush()).and(Ok(outcome)));
                    *so_far = written.map(|outcome| worst.max(outcome));
                }
                so_far.is_err()
            });
            answers.clear();
            if has_failed {
                return;
            }
        }
    });
    turns.into_output().1
}
