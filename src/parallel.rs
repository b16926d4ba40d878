//! Shares work among the cores.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Condvar, LazyLock, Mutex, MutexGuard, PoisonError, mpsc};
use std::{io, thread};

use crate::{Language, budget};

/// How many threads the current work may use. A server's request has one, since its budget belongs to its thread.
pub fn cores() -> usize {
    static CORES: LazyLock<usize> = LazyLock::new(|| thread::available_parallelism().map_or(1, usize::from));
    if budget::is_in_force() { 1 } else { *CORES }
}

/// Does `work` for each number below `count` on all cores, and gives `take` the results in rising order.
pub fn in_order<T: Send>(
    count: usize,
    work: impl Fn(usize) -> T + Sync,
    mut take: impl FnMut(T) -> io::Result<()>,
) -> io::Result<()> {
    let threads = if count < 2 { count } else { cores().min(count) };
    if threads < 2 {
        return (0..count).map(work).try_for_each(take);
    }
    let (next, work, language) = (&AtomicUsize::new(0), &work, Language::current());
    thread::scope(|scope| {
        let (sender, results) = mpsc::sync_channel(threads);
        for sender in vec![sender; threads] {
            let turns =
                std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed)).take_while(move |at| *at < count);
            // The readers follow nested drawings as deep on any thread as on the main one.
            thread::Builder::new().stack_size(8 << 20).spawn_scoped(scope, move || {
                language.run(|| turns.map(|at| (at, work(at))).try_for_each(|done| sender.send(done).ok()))
            })?;
        }
        let (mut early, mut due) = (BTreeMap::new(), 0);
        for (at, result) in results {
            early.insert(at, result);
            while let Some(result) = early.remove(&due) {
                take(result)?;
                due += 1;
            }
        }
        Ok(())
    })
}

/// Runs `work` on each core, with `most` threads at most, and returns when all are done. This thread is one of them.
pub fn on_all_cores(most: usize, work: impl Fn() + Sync) {
    let (work, language) = (&work, Language::current());
    // With one thread to spare, no core is idle while another waits for its turn.
    let threads = (cores() + usize::from(cores() > 1)).min(most);
    thread::scope(|scope| {
        for _ in 1..threads {
            // Where no further thread can be had, the first does all the work.
            let _ = thread::Builder::new().spawn_scoped(scope, move || language.run(work));
        }
        work();
    });
}

/// An input and an output that threads share. Each takes the next batch with a ticket, works on it alone, and uses the
/// output when its ticket comes up. So the order is kept, and a batch stays in the cache of one core.
pub struct Turns<I, O> {
    /// With the number of the next ticket.
    input: Mutex<(I, usize)>,
    /// With the number of the ticket whose turn it is.
    output: Mutex<(O, usize)>,
    turn_ended: Condvar,
}

/// A place in the queue for the output. Dropping it ends the turn.
pub struct Ticket<'t, I, O> {
    turns: &'t Turns<I, O>,
    number: usize,
}

impl<I, O> Turns<I, O> {
    pub fn new(input: I, output: O) -> Self {
        Self { input: Mutex::new((input, 0)), output: Mutex::new((output, 0)), turn_ended: Condvar::new() }
    }

    /// The batch that `take` makes of the input, unless that has ended.
    pub fn next<B>(&self, take: impl FnOnce(&mut I) -> Option<B>) -> Option<(B, Ticket<'_, I, O>)> {
        let (input, tickets) = &mut *self.input.lock().ok()?;
        let batch = take(input)?;
        *tickets += 1;
        Some((batch, Ticket { turns: self, number: *tickets - 1 }))
    }

    pub fn into_output(self) -> O {
        self.output.into_inner().unwrap_or_else(PoisonError::into_inner).0
    }
}

impl<I, O> Ticket<'_, I, O> {
    /// Waits until all earlier tickets are dropped, and then lends the output.
    pub fn in_turn<T>(&self, write: impl FnOnce(&mut O) -> T) -> T {
        write(&mut self.wait().0)
    }

    fn wait(&self) -> MutexGuard<'_, (O, usize)> {
        let mut output = self.turns.output.lock().unwrap_or_else(PoisonError::into_inner);
        while output.1 != self.number {
            output = self.turns.turn_ended.wait(output).unwrap_or_else(PoisonError::into_inner);
        }
        output
    }
}

impl<I, O> Drop for Ticket<'_, I, O> {
    fn drop(&mut self) {
        self.wait().1 += 1;
        self.turns.turn_ended.notify_all();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn batches_reach_the_output_in_their_order_also_where_one_has_nothing_to_write() {
        let turns = Turns::new(0..5_000, Vec::new());
        on_all_cores(4, || {
            while let Some((number, ticket)) = turns.next(Iterator::next) {
                if number % 3 != 0 {
                    thread::yield_now();
                    ticket.in_turn(|written| written.push(number));
                }
            }
        });
        assert!(turns.into_output().into_iter().eq((0..5_000).filter(|number| number % 3 != 0)));
    }
}
