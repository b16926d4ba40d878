//! Runs long work on threads of its own, so that it holds up no other request, and bounds how much there is.

use std::num::NonZero;
use std::sync::Arc;
use std::thread;
use std::time::Duration;

use axum::http::StatusCode;
use axum::response::Response;
use tokio::sync::{OwnedSemaphorePermit, Semaphore};

use super::limits::{Limits, PENDING_QUESTIONS};
use super::problem::Problem;

pub trait Job: FnOnce() -> Result<Response, Problem> + Send + 'static {}

impl<F: FnOnce() -> Result<Response, Problem> + Send + 'static> Job for F {}

/// Files and questions have separate places, so that neither can crowd out the other.
pub struct Workers {
    uploads: Arc<Semaphore>,
    pending: Arc<Semaphore>,
    running: Arc<Semaphore>,
    time: Duration,
}

impl Workers {
    pub fn new(limits: &Limits) -> Self {
        let places = |count| Arc::new(Semaphore::new(count));
        // More than one to a core, so that a short question need not wait for long ones to end.
        let running = 4 * thread::available_parallelism().map_or(1, NonZero::get);
        let (uploads, pending) = (places(limits.uploads), places(PENDING_QUESTIONS));
        Self { uploads, pending, running: places(running), time: limits.time }
    }

    /// A place for one file, to be taken before its first byte is read.
    pub fn place_for_upload(&self) -> Result<OwnedSemaphorePermit, Problem> {
        take(&self.uploads, "files")
    }

    pub async fn read_upload(&self, place: OwnedSemaphorePermit, job: impl Job) -> Result<Response, Problem> {
        self.in_time(on_thread(place, job)).await
    }

    pub async fn answer(&self, job: impl Job) -> Result<Response, Problem> {
        let _pending = take(&self.pending, "questions")?;
        self.in_time(async {
            let place = self.running.clone().acquire_owned().await.map_err(Problem::internal)?;
            on_thread(place, job).await
        })
        .await
    }

    async fn in_time(&self, work: impl Future<Output = Result<Response, Problem>>) -> Result<Response, Problem> {
        tokio::time::timeout(self.time, work).await.unwrap_or_else(|_| {
            let detail = format!("the answer took more than {} s; ask for less at once", self.time.as_secs());
            Err(Problem::new(StatusCode::SERVICE_UNAVAILABLE, detail))
        })
    }
}

fn take(places: &Arc<Semaphore>, what: &str) -> Result<OwnedSemaphorePermit, Problem> {
    places.clone().try_acquire_owned().map_err(|_| {
        Problem::new(StatusCode::TOO_MANY_REQUESTS, format!("the server is busy with other {what}; try again shortly"))
    })
}

/// A thread cannot be stopped, so it keeps its place until it ends, even when nobody waits for it any more.
async fn on_thread(place: OwnedSemaphorePermit, job: impl Job) -> Result<Response, Problem> {
    let thread = tokio::task::spawn_blocking(move || {
        let _place = place;
        job()
    });
    thread.await.map_err(Problem::internal)?
}

#[cfg(test)]
mod tests {
    use std::sync::mpsc;

    use axum::response::IntoResponse;

    use super::*;

    fn workers(time: Duration) -> Workers {
        Workers::new(&Limits { time, upload_bytes: 1, uploads: 1 })
    }

    #[tokio::test]
    async fn a_panic_fails_its_own_request_and_frees_its_place() {
        let workers = workers(Duration::from_secs(60));
        let answer = workers.read_upload(workers.place_for_upload().unwrap(), || panic!("a faulty file")).await;
        assert_eq!(answer.into_response().status(), StatusCode::INTERNAL_SERVER_ERROR);
        assert!(workers.place_for_upload().is_ok());
    }

    #[tokio::test]
    async fn work_past_its_time_is_given_up_and_keeps_its_place_while_it_runs() {
        let (workers, (_hold, held)) = (workers(Duration::from_millis(1)), mpsc::channel::<()>());
        let endless = move || held.recv().map(|()| Response::default()).map_err(Problem::internal);
        let answer = workers.read_upload(workers.place_for_upload().unwrap(), endless).await;
        assert_eq!(answer.into_response().status(), StatusCode::SERVICE_UNAVAILABLE);
        assert_eq!(workers.place_for_upload().unwrap_err().into_response().status(), StatusCode::TOO_MANY_REQUESTS);
    }
}
