//! The limits past which a request is refused. `docs/server.md` states them for users.

use std::time::Duration;

pub const JSON_BYTES: usize = 256 << 10;
pub const CODES_IN_A_BATCH: usize = 1_000;
pub const CODES_IN_A_FILE: usize = 50_000;
/// Questions that run or wait for a core.
pub const PENDING_QUESTIONS: usize = 256;
/// Further connections wait to be accepted.
pub const CONNECTIONS: u32 = 1_000;
/// A connection is then closed after its current request, so that a client that never reads cannot keep it.
pub const CONNECTION_AGE: Duration = Duration::from_secs(600);

/// The limits that an operator can set.
#[derive(Clone, Copy, Debug)]
pub struct Limits {
    /// For each of: sending the headers, sending the body, and working out the answer.
    pub time: Duration,
    pub upload_bytes: usize,
    /// Files that are being received or read.
    pub uploads: usize,
}

impl Limits {
    /// How long a request can take once its headers are in.
    pub fn whole_request(&self) -> Duration {
        self.time * 2
    }
}
