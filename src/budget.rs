//! Lets a server bound the memory of its requests, and stop the work of one that nobody waits for.
//!
//! The server has one [`Pool`] of memory, and runs each request under a [`Budget`] that draws on it. Code that stores
//! much calls [`charge`], and a long loop calls [`check`]. Both concern the budget of the current thread, and always
//! succeed on a thread without one, as in the command and in a program that uses the library.
//!
//! Once either has failed, the budget stays spent. So work that has no way to return an error may simply stop early:
//! the server asks the budget afterwards, and discards the partial answer.

use std::cell::RefCell;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};

use crate::message::message;

thread_local! {
    static CURRENT: RefCell<Option<Arc<Budget>>> = const { RefCell::new(None) };
}

/// Why work must not go on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Spent {
    #[error("{}", message!("the work was stopped"))]
    Stopped,
    #[error("{}", message!("the request needs more memory than the server has for all of its requests"))]
    TooLarge,
    #[error("{}", message!("other requests hold the server's memory"))]
    Busy,
}

/// Counts `bytes` that the current work is about to keep. They are given back when its budget is dropped.
pub fn charge(bytes: usize) -> Result<(), Spent> {
    CURRENT.with_borrow(|budget| budget.as_ref().map_or(Ok(()), |budget| budget.charge(bytes)))
}

/// Whether the current work may go on. This is cheap enough to ask for every row.
pub fn check() -> Result<(), Spent> {
    CURRENT.with_borrow(|budget| budget.as_ref().map_or(Ok(()), |budget| budget.check()))
}

/// Whether the current thread has a budget.
pub fn is_in_force() -> bool {
    CURRENT.with_borrow(Option::is_some)
}

/// The memory that all requests share.
#[derive(Debug)]
pub struct Pool {
    size: usize,
    free: AtomicUsize,
}

impl Pool {
    pub fn new(bytes: usize) -> Arc<Self> {
        Arc::new(Self { size: bytes, free: bytes.into() })
    }
}

/// What one request has taken from the pool, and whether it may go on.
#[derive(Debug)]
pub struct Budget {
    pool: Arc<Pool>,
    taken: AtomicUsize,
    spent: OnceLock<Spent>,
}

impl Budget {
    pub fn new(pool: &Arc<Pool>) -> Arc<Self> {
        Arc::new(Self { pool: pool.clone(), taken: 0.into(), spent: OnceLock::new() })
    }

    /// Does `work` with this as the budget of the current thread.
    pub fn run<T>(self: &Arc<Self>, work: impl FnOnce() -> T) -> T {
        /// Puts the earlier budget back, also after a panic.
        struct Restore(Option<Arc<Budget>>);
        impl Drop for Restore {
            fn drop(&mut self) {
                CURRENT.set(self.0.take());
            }
        }
        let _restore = Restore(CURRENT.replace(Some(self.clone())));
        work()
    }

    pub fn charge(&self, bytes: usize) -> Result<(), Spent> {
        self.check()?;
        if self.pool.free.fetch_update(Relaxed, Relaxed, |free| free.checked_sub(bytes)).is_ok() {
            self.taken.fetch_add(bytes, Relaxed);
            return Ok(());
        }
        let could_ever_fit = self.taken.load(Relaxed).saturating_add(bytes) <= self.pool.size;
        Err(*self.spent.get_or_init(|| if could_ever_fit { Spent::Busy } else { Spent::TooLarge }))
    }

    pub fn check(&self) -> Result<(), Spent> {
        self.spent.get().map_or(Ok(()), |spent| Err(*spent))
    }

    /// Makes every later [`charge`] and [`check`] fail.
    pub fn stop(&self) {
        self.spent.get_or_init(|| Spent::Stopped);
    }

    /// Gives back all but `bytes`, as when the work is done and only its reply is still held.
    pub fn shrink_to(&self, bytes: usize) {
        let before = self.taken.fetch_min(bytes, Relaxed);
        self.pool.free.fetch_add(before.saturating_sub(bytes), Relaxed);
    }
}

impl Drop for Budget {
    fn drop(&mut self) {
        self.shrink_to(0);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn requests_share_one_pool_and_give_back_what_they_took() {
        let pool = Pool::new(100);
        let first = Budget::new(&pool);
        assert_eq!(first.run(|| charge(80)), Ok(()));
        assert_eq!(Budget::new(&pool).run(|| charge(30)), Err(Spent::Busy));
        assert_eq!(Budget::new(&pool).run(|| charge(101)), Err(Spent::TooLarge));
        first.shrink_to(70);
        assert_eq!(Budget::new(&pool).run(|| charge(30)), Ok(()));
        drop(first);
        assert_eq!(Budget::new(&pool).run(|| charge(100)), Ok(()));
    }

    #[test]
    fn a_stopped_budget_ends_only_its_own_work() {
        let budget = Budget::new(&Pool::new(100));
        budget.stop();
        assert_eq!(budget.run(check), Err(Spent::Stopped));
        assert_eq!((check(), charge(usize::MAX)), (Ok(()), Ok(())));
    }
}
