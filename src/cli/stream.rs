//! Answers a stream of codes on all cores, in order and in bounded memory.

use std::io::{self, Read, Write};
use std::sync::{Condvar, Mutex, PoisonError};
use std::thread;

use super::lines::{Batches, codes};
use crate::{Language, Outcome};

/// More threads than this would only wait for the output.
const MOST_THREADS: usize = 8;

/// A thread holds back no more than this before it waits for its turn to write.
const MOST_HELD_BYTES: usize = 2 << 20;

/// Writes the answer to one code, and gives its outcome.
pub trait Answerer: FnMut(&str, &mut Vec<u8>) -> io::Result<Outcome> {}

impl<A: FnMut(&str, &mut Vec<u8>) -> io::Result<Outcome>> Answerer for A {}

/// Each thread takes the next batch with a ticket, answers it, and writes when its ticket comes up.
struct Stream<R, W> {
    input: Mutex<(Batches<R>, usize)>,
    output: Mutex<Turn<W>>,
    turn_taken: Condvar,
}

struct Turn<W> {
    out: W,
    ticket: usize,
    worst: Outcome,
    failure: Option<io::Error>,
}

/// The worst outcome, once the input has ended.
pub fn answer_stream<A: Answerer>(
    input: impl Read + Send,
    out: impl Write + Send,
    new_answerer: impl Fn() -> A + Sync,
) -> io::Result<Outcome> {
    let stream = Stream {
        input: Mutex::new((Batches::new(input), 0)),
        output: Mutex::new(Turn { out, ticket: 0, worst: Outcome::Clean, failure: None }),
        turn_taken: Condvar::new(),
    };
    let language = Language::current();
    thread::scope(|scope| {
        // With one thread to spare, no core is idle while another waits for its turn to write.
        let cores = thread::available_parallelism().map_or(1, usize::from);
        for _ in 1..(cores + usize::from(cores > 1)).min(MOST_THREADS) {
            // Where no further thread can be had, the first does all the work.
            let _ = thread::Builder::new().spawn_scoped(scope, || language.run(|| stream.work(new_answerer())));
        }
        stream.work(new_answerer());
    });
    let turn = stream.output.into_inner().unwrap_or_else(PoisonError::into_inner);
    turn.failure.map_or(Ok(turn.worst), Err)
}

impl<R: Read, W: Write> Stream<R, W> {
    fn work(&self, mut answer: impl Answerer) {
        let mut answers = Vec::new();
        while let Some((batch, ticket)) = self.next_batch() {
            let outcome = batch.and_then(|batch| {
                codes(&batch).try_fold(Outcome::Clean, |worst, code| {
                    if answers.len() > MOST_HELD_BYTES {
                        self.in_turn(ticket, |turn| turn.out.write_all(&answers))?;
                        answers.clear();
                    }
                    Ok(worst.max(answer(&code, &mut answers)?))
                })
            });
            let has_failed = self.in_turn(ticket, |turn| {
                turn.ticket += 1;
                if turn.failure.is_none() {
                    match outcome
                        .and_then(|outcome| turn.out.write_all(&answers).and(turn.out.flush()).and(Ok(outcome)))
                    {
                        Ok(outcome) => turn.worst = turn.worst.max(outcome),
                        Err(cause) => turn.failure = Some(cause),
                    }
                }
                turn.failure.is_some()
            });
            self.turn_taken.notify_all();
            answers.clear();
            if has_failed {
                return;
            }
        }
    }

    fn next_batch(&self) -> Option<(io::Result<String>, usize)> {
        let (batches, ticket) = &mut *self.input.lock().ok()?;
        let batch = batches.next().transpose()?;
        *ticket += 1;
        Some((batch, *ticket - 1))
    }

    fn in_turn<T>(&self, ticket: usize, write: impl FnOnce(&mut Turn<W>) -> T) -> T {
        let turn = self.output.lock().and_then(|turn| self.turn_taken.wait_while(turn, |turn| turn.ticket != ticket));
        write(&mut turn.unwrap_or_else(PoisonError::into_inner))
    }
}
