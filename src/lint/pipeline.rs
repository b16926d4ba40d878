//! Takes the rows of a list through the `lay out` and `find` steps, on several cores if the list is long.

use smallvec::SmallVec;

use super::count::Candidate;
use super::find::Finder;
use crate::budget;
use crate::parallel::{self, Turns};
use crate::partlist::{Batch, Row, Rows};

/// A shorter list is done before threads would pay for their start.
const ROWS_ON_ONE_THREAD: usize = 4_000;

/// Only one thread at a time can lay rows out, or count them, so more would only wait.
const MOST_THREADS: usize = 4;

/// Shows `visit` each row with its codes, one after the other and in the list's order.
pub fn each_row<'c>(
    mut rows: Rows<'_>,
    finder: &mut Finder<'c>,
    mut visit: impl for<'r> FnMut(&Row<'r>, &mut [Candidate<'c, 'r>]) + Send,
) {
    for number in 0.. {
        if number == ROWS_ON_ONE_THREAD && parallel::cores() > 1 {
            return each_row_on_all_cores(rows, finder, visit);
        }
        let Some(row) = rows.next_row().filter(|_| budget::check().is_ok()) else { return };
        let mut candidates = SmallVec::<[Candidate<'c, '_>; 2]>::new();
        finder.find(&row, |sighting| candidates.push(sighting.into()));
        visit(&row, &mut candidates);
    }
}

fn each_row_on_all_cores<'c>(
    rows: Rows<'_>,
    finder: &Finder<'c>,
    visit: impl for<'r> FnMut(&Row<'r>, &mut [Candidate<'c, 'r>]) + Send,
) {
    let turns = Turns::new(rows, visit);
    parallel::on_all_cores(MOST_THREADS, || {
        let (mut finder, mut batch) = (finder.for_another_thread(), Batch::default());
        while let Some(((), ticket)) = turns.next(|rows| rows.fill(&mut batch)) {
            let (mut candidates, mut ends) = (Vec::with_capacity(batch.rows().len()), vec![0]);
            for row in batch.rows() {
                finder.find(&row, |sighting| candidates.push(sighting.into()));
                ends.push(candidates.len());
            }
            ticket.in_turn(|visit| {
                batch.rows().zip(ends.windows(2)).for_each(|(row, own)| visit(&row, &mut candidates[own[0]..own[1]]));
            });
            drop((ticket, candidates));
            batch.clear();
        }
    });
}

#[cfg(test)]
mod tests {
    use crate::Catalog;
    use crate::budget::{Budget, Pool};

    #[test]
    fn a_long_list_of_distinct_codes_gets_the_records_that_it_gets_on_one_core() {
        let catalog = Catalog::builtin();
        let row = |item: usize| {
            let code = format!("TRH{}VN-{}-{}-N-Z0", 15 + 5 * (item % 3), 1 + item / 9_000, 600 + item / 3 % 3_000);
            let code = match item % 500 {
                0 => code.replace("Z0", "Z3"),
                1 => code.to_lowercase(),
                2 => format!("Foot for {code}"),
                _ => code,
            };
            format!("{item},{code},2\n")
        };
        let twice = "7a,TRH30VN-2-900-N-Z0,2\n7b,TRH30VN-2-900-N-Z0,2\n";
        let list = format!("Item,Part number,Qty\n{}{twice}", (1..18_000).map(row).collect::<String>());
        let lint = || catalog.lint_bytes("items.csv", list.clone().into()).unwrap();
        // A budget keeps the work on its own thread.
        let (shared, alone) = (lint(), Budget::new(&Pool::new(usize::MAX)).run(lint));
        assert_eq!((shared.summary().codes, shared.summary().errors), (18_001, 35));
        assert_eq!(shared.summary(), alone.summary());
        for (shared, alone) in shared.records().zip(alone.records()) {
            assert_eq!(serde_json::to_string(&shared).unwrap(), serde_json::to_string(&alone).unwrap());
        }
        // One code twice is no choice between two parts, however late in the list.
        assert!(shared.records().last().unwrap().check.diagnostics.is_empty());
    }
}
