//! Takes the rows of a list through the `lay out` and `find` steps, on several cores if the list is long.

use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::thread::{self, Scope};

use super::find::{DetachedSighting, Finder, Sightings};
use crate::partlist::{Batch, Row, Rows};
use crate::{Language, budget, parallel};

/// A shorter list is done before threads would pay for their start.
const ROWS_ON_ONE_THREAD: usize = 4_000;

/// With more, the thread that counts could not keep up.
const MOST_FINDERS: usize = 4;

/// A batch with its codes, each with the index of its row in the batch.
type Found<'a, 'c> = (Batch<'a>, Vec<(usize, DetachedSighting<'c>)>);

/// Shows `visit` each row with its codes, in the list's order and on the calling thread.
pub fn each_row<'c>(
    mut rows: Rows<'_>,
    finder: &mut Finder<'c>,
    mut visit: impl for<'r> FnMut(&Row<'r>, Sightings<'c, 'r>),
) {
    for number in 0.. {
        if number == ROWS_ON_ONE_THREAD && parallel::cores() > 1 {
            // If no thread can be started, no row has been taken, and this one goes on alone.
            thread::scope(|scope| {
                let results = start(scope, &mut rows, finder).unwrap_or_default();
                // The batches are dealt to the finders in turn, so taking from each in turn keeps their order.
                for (batch, found) in results.iter().cycle().map_while(|results| results.recv().ok()) {
                    let mut found = found.into_iter().peekable();
                    for (index, row) in batch.rows().enumerate() {
                        let own = std::iter::from_fn(|| found.next_if(|(of_row, _)| *of_row == index));
                        visit(&row, own.filter_map(|(_, sighting)| sighting.attach(&row)).collect());
                    }
                }
            });
        }
        let Some(row) = rows.next_row().filter(|_| budget::check().is_ok()) else { return };
        visit(&row, finder.find(&row));
    }
}

/// Starts a thread that lays out the rest of the rows, and those that find their codes.
fn start<'s, 'a: 's, 'c: 's>(
    scope: &'s Scope<'s, '_>,
    rows: &'s mut Rows<'a>,
    finder: &Finder<'c>,
) -> Option<Vec<Receiver<Found<'a, 'c>>>> {
    let (mut inboxes, mut results) = (Vec::<SyncSender<Batch<'a>>>::new(), Vec::new());
    let language = Language::current();
    for _ in 0..parallel::cores().min(MOST_FINDERS) {
        let ((inbox, batches), (outbox, found)) = (sync_channel(2), sync_channel(2));
        let mut finder = finder.for_another_thread();
        let work = move || batches.into_iter().try_for_each(|batch| outbox.send(find_all(&mut finder, batch)).ok());
        thread::Builder::new().spawn_scoped(scope, move || language.run(work)).ok()?;
        inboxes.push(inbox);
        results.push(found);
    }
    let lay_out = move || inboxes.iter().cycle().try_for_each(|inbox| inbox.send(rows.next_batch()?).ok());
    thread::Builder::new().spawn_scoped(scope, move || language.run(lay_out)).ok()?;
    Some(results)
}

fn find_all<'a, 'c>(finder: &mut Finder<'c>, batch: Batch<'a>) -> Found<'a, 'c> {
    let mut found = Vec::new();
    for (index, row) in batch.rows().enumerate() {
        found.extend(finder.find(&row).into_iter().map(|sighting| (index, sighting.detach())));
    }
    (batch, found)
}
