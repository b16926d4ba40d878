//! One line on standard error for each request. A reader that falls behind costs lines, and never stalls a request.

use std::fmt::Write as _;
use std::io::{self, Write};
use std::net::SocketAddr;
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, SystemTime};
use std::{mem, thread};

use axum::http::{Method, StatusCode};

const MOST_BYTES_WAITING: usize = 4 << 20;
const LONGEST_PATH: usize = 200;
/// Under load, lines gather for this long and are written at once.
const PAUSE: Duration = Duration::from_millis(20);
const LONGEST_FLUSH: Duration = Duration::from_secs(1);

#[derive(Clone, Default)]
pub struct Log(Arc<(Mutex<Waiting>, Condvar)>);

#[derive(Default)]
struct Waiting {
    text: String,
    lines_lost: usize,
    /// Whether the writer has lines to write, or is writing some.
    is_busy: bool,
}

impl Log {
    pub fn start() -> io::Result<Self> {
        let log = Self::default();
        let writer = log.clone();
        thread::Builder::new().name("log".to_owned()).spawn(move || writer.write_forever())?;
        Ok(log)
    }

    /// Codes and file names are the customer's business, so neither the query nor the body is logged.
    pub fn request(&self, peer: Option<SocketAddr>, method: &Method, path: &str, status: StatusCode, took: Duration) {
        let line = format!(
            "{} {} {method} {} {} {:.1}ms\n",
            humantime::format_rfc3339_millis(SystemTime::now()),
            peer.map(|peer| peer.ip().to_string()).unwrap_or_default(),
            path[..path.floor_char_boundary(LONGEST_PATH)].escape_debug(),
            status.as_u16(),
            took.as_secs_f64() * 1000.0,
        );
        let mut waiting = self.lock();
        if waiting.text.len() < MOST_BYTES_WAITING {
            waiting.text.push_str(&line);
        } else {
            waiting.lines_lost += 1;
        }
        if !mem::replace(&mut waiting.is_busy, true) {
            self.0.1.notify_all();
        }
    }

    /// Waits, though not for long, until every line is written.
    pub fn flush(&self) {
        drop(self.0.1.wait_timeout_while(self.lock(), LONGEST_FLUSH, |waiting| waiting.is_busy));
    }

    fn write_forever(&self) {
        loop {
            let mut waiting = self.lock();
            if waiting.text.is_empty() {
                waiting.is_busy = false;
                self.0.1.notify_all();
                drop(self.0.1.wait_while(waiting, |waiting| !waiting.is_busy));
                continue;
            }
            let (mut text, lost) = (mem::take(&mut waiting.text), mem::take(&mut waiting.lines_lost));
            drop(waiting);
            if lost > 0 {
                let _ = writeln!(text, "{lost} requests were not logged, since the log was read too slowly");
            }
            let _ = io::stderr().write_all(text.as_bytes());
            thread::sleep(PAUSE);
        }
    }

    fn lock(&self) -> MutexGuard<'_, Waiting> {
        self.0.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
