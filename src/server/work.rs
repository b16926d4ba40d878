//! Runs long work on threads of its own, so that it holds up no other request, and bounds how much there is.

use std::num::NonZero;
use std::sync::Arc;
use std::thread;
use std::time::Duration;

use axum::body::Bytes;
use axum::http::StatusCode;
use axum::response::Response;
use tokio::sync::{OwnedSemaphorePermit, Semaphore};

use super::body::Reply;
use super::limits::{Limits, PENDING_QUESTIONS};
use super::problem::Problem;
use crate::Language;
use crate::budget::{Budget, Pool};
use crate::message::message;

pub trait Work: FnOnce() -> Result<Reply, Problem> + Send + 'static {}

impl<F: FnOnce() -> Result<Reply, Problem> + Send + 'static> Work for F {}

/// Files and questions have separate places, so that neither can crowd out the other. They share one pool of memory.
pub struct Workers {
    uploads: Arc<Semaphore>,
    pending: Arc<Semaphore>,
    running: Arc<Semaphore>,
    memory: Arc<Pool>,
    time: Duration,
}

/// Leave to run: a place among the workers, and a share of the memory.
pub struct Permit {
    _place: OwnedSemaphorePermit,
    budget: Arc<Budget>,
}

impl Workers {
    pub fn new(limits: &Limits) -> Self {
        let places = |count| Arc::new(Semaphore::new(count));
        // More than one to a core, so that a short question need not wait for long ones to end.
        let running = 4 * thread::available_parallelism().map_or(1, NonZero::get);
        let (uploads, pending) = (places(limits.uploads), places(PENDING_QUESTIONS));
        Self { uploads, pending, running: places(running), memory: Pool::new(limits.memory_bytes), time: limits.time }
    }

    /// The permit for an upload of at most `bytes`, to be taken before its first byte is read.
    pub fn admit_upload(&self, bytes: usize) -> Result<Permit, Problem> {
        let busy = |_| Problem::busy(message!("the server is busy with other files; try again shortly"));
        let permit = Permit {
            _place: self.uploads.clone().try_acquire_owned().map_err(busy)?,
            budget: Budget::new(&self.memory),
        };
        permit.budget.charge(bytes)?;
        Ok(permit)
    }

    pub async fn read_upload(&self, permit: Permit, work: impl Work) -> Result<Response, Problem> {
        self.in_time(on_thread(permit, work)).await
    }

    pub async fn answer(&self, work: impl Work) -> Result<Response, Problem> {
        let busy = |_| Problem::busy(message!("the server is busy with other questions; try again shortly"));
        let _pending = self.pending.try_acquire().map_err(busy)?;
        self.in_time(async {
            let _place = self.running.clone().acquire_owned().await.map_err(Problem::internal)?;
            on_thread(Permit { _place, budget: Budget::new(&self.memory) }, work).await
        })
        .await
    }

    async fn in_time(&self, work: impl Future<Output = Result<Response, Problem>>) -> Result<Response, Problem> {
        tokio::time::timeout(self.time, work).await.unwrap_or_else(|_| {
            let detail =
                message!("the answer took more than {seconds} s; ask for less at once", seconds = self.time.as_secs());
            Err(Problem::new(StatusCode::SERVICE_UNAVAILABLE, detail))
        })
    }
}

/// This future is dropped when its time is up or its client has gone, and that stops the work at its next check.
async fn on_thread(permit: Permit, work: impl Work) -> Result<Response, Problem> {
    let (waiting, language) = (StopOnDrop(permit.budget.clone()), Language::current());
    let thread = tokio::task::spawn_blocking(move || {
        let permit = permit;
        language.run(|| permit.budget.run(work))
    });
    let answer = thread.await.map_err(Problem::internal)?;
    // Work that has spent its budget has stopped early, so whatever it gave is not the answer.
    waiting.0.check()?;
    let Reply { media_type, bytes } = answer?;
    waiting.0.shrink_to(bytes.len());
    Ok(super::body::typed(media_type, Bytes::from_owner(Unsent { bytes, _budget: waiting.0.clone() })))
}

struct StopOnDrop(Arc<Budget>);

impl Drop for StopOnDrop {
    fn drop(&mut self) {
        self.0.stop();
    }
}

/// A reply counts against the memory until its client has read it.
struct Unsent {
    bytes: Vec<u8>,
    _budget: Arc<Budget>,
}

impl AsRef<[u8]> for Unsent {
    fn as_ref(&self) -> &[u8] {
        &self.bytes
    }
}

#[cfg(test)]
mod tests {
    use std::sync::mpsc;

    use axum::response::IntoResponse;

    use super::*;
    use crate::budget;
    use crate::server::body;

    fn workers(time: Duration) -> Workers {
        Workers::new(&Limits { time, upload_bytes: 1, uploads: 1, memory_bytes: 1000 })
    }

    #[tokio::test]
    async fn a_panic_fails_its_own_request_and_frees_its_place() {
        let workers = workers(Duration::from_secs(60));
        let answer = workers.read_upload(workers.admit_upload(1000).unwrap(), || panic!("a faulty file")).await;
        assert_eq!(answer.into_response().status(), StatusCode::INTERNAL_SERVER_ERROR);
        assert!(workers.admit_upload(1000).is_ok());
    }

    #[tokio::test]
    async fn work_past_its_time_is_stopped() {
        let (workers, (report, reported)) = (workers(Duration::from_millis(1)), mpsc::channel());
        let endless = move || {
            while budget::check().is_ok() {
                thread::yield_now();
            }
            report.send(()).unwrap();
            body::json(&"half an answer")
        };
        let answer = workers.read_upload(workers.admit_upload(0).unwrap(), endless).await;
        assert_eq!(answer.into_response().status(), StatusCode::SERVICE_UNAVAILABLE);
        assert_eq!(reported.recv(), Ok(()));
    }

    #[tokio::test]
    async fn a_reply_holds_its_memory_until_it_is_sent() {
        let workers = workers(Duration::from_secs(60));
        let ask = async |letters| workers.answer(move || body::json(&"x".repeat(letters))).await.into_response();
        let unread = ask(600).await;
        assert_eq!([unread.status(), ask(600).await.status()], [StatusCode::OK, StatusCode::TOO_MANY_REQUESTS]);
        drop(unread);
        assert_eq!(ask(600).await.status(), StatusCode::OK);
        assert_eq!(ask(1200).await.status(), StatusCode::PAYLOAD_TOO_LARGE);
    }
}
