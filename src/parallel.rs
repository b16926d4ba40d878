//! Shares work among the cores.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{LazyLock, mpsc};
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
