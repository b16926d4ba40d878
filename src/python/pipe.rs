//! Carries what a command prints from its thread to Python's, in chunks of whole lines.

use std::io::{self, Write};
use std::mem;
use std::sync::mpsc::{self, Receiver, Sender};

/// Python's thread takes the GIL once for each chunk, and other threads wait a few milliseconds for it to be read.
const CHUNK_BYTES: usize = 256 << 10;

/// The end to write to. Its last chunk is sent when it is dropped.
pub struct Writer {
    pending: Vec<u8>,
    chunks: Sender<Vec<u8>>,
}

pub fn new() -> (Writer, Receiver<Vec<u8>>) {
    let (chunks, receiver) = mpsc::channel();
    (Writer { pending: Vec::new(), chunks }, receiver)
}

impl Write for Writer {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let bytes = &bytes[..bytes.len().min(CHUNK_BYTES)];
        let is_full = self.pending.len() + bytes.len() >= CHUNK_BYTES;
        let Some(line_end) = memchr::memrchr(b'\n', bytes).filter(|_| is_full) else {
            return self.pending.write(bytes);
        };
        self.pending.extend_from_slice(&bytes[..=line_end]);
        // The error is not `BrokenPipe`, after which a command would go on to find its exit status.
        self.chunks.send(mem::take(&mut self.pending)).map_err(|_| io::Error::from(io::ErrorKind::Other))?;
        Ok(line_end + 1)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Drop for Writer {
    fn drop(&mut self) {
        let _ = self.chunks.send(mem::take(&mut self.pending));
    }
}
