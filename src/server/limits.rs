//! The limits past which a request is refused. `docs/server.md` states them for users.

use std::time::Duration;

pub const JSON_BYTES: usize = 256 << 10;
pub const CODES_IN_A_BATCH: usize = 1_000;
/// The codes of a scheme that one request lists: at most, and if it does not say.
pub const MOST_LISTED: usize = 10_000;
pub const USUALLY_LISTED: usize = 1_000;
/// The codes before an offset have to be found too, so this bounds the time that a list takes.
pub const MOST_SKIPPED: usize = 1_000_000;
pub const CODES_IN_A_FILE: usize = 50_000;
/// The name of an uploaded file is repeated in each of its records.
pub const NAME_CHARACTERS: usize = 255;
/// What a form may add to each of its files: the boundaries, and headers with the file's name.
pub const ENVELOPE_BYTES: usize = 4 << 10;
/// Questions that run or wait for a core.
pub const PENDING_QUESTIONS: usize = 256;
/// Further connections wait to be accepted.
pub const CONNECTIONS: u32 = 1_000;
/// A connection is then closed after its current request, so that a very slow client cannot keep it.
pub const CONNECTION_AGE: Duration = Duration::from_secs(600);

/// The limits that an operator can set.
#[derive(Clone, Copy, Debug)]
pub struct Limits {
    /// For each of: sending the headers, sending the body, working out the answer, and a pause in reading it.
    pub time: Duration,
    pub upload_bytes: usize,
    /// Files that are being received or read.
    pub uploads: usize,
    /// For all requests together: their files, what those unpack to, and the replies that are not yet read.
    pub memory_bytes: usize,
}

impl Limits {
    /// How long a request can take once its headers are in.
    pub fn whole_request(&self) -> Duration {
        self.time * 2
    }
}
