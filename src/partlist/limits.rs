//! The limits past which a file is refused. `docs/part-lists.md` states them for users.

use super::ErrorKind;

const MIB: u64 = 1 << 20;

pub const FILE_BYTES: u64 = 512 * MIB;
/// What a workbook or a PDF may unpack to, and how much text its cells may hold.
pub const UNPACKED_BYTES: u64 = 512 * MIB;
pub const LINE_BYTES: usize = MIB as usize;
pub const CELLS: u64 = 5_000_000;
/// The empty cells of an XLS sheet take memory too. This is a little more than one whole sheet.
pub const XLS_EXTENT: usize = 20_000_000;
/// Products, definitions and uses in a STEP file.
pub const PRODUCT_ENTITIES: u64 = 2_000_000;
/// Pieces of text in one drawing, with every block or form expanded.
pub const DRAWING_TEXTS: u64 = 1_000_000;
/// Values of a DXF's texts and inserts, as stored and with every block expanded. Geometry does not count.
pub const DXF_VALUES: u64 = 10_000_000;
/// Operators of a PDF with every form expanded. A character counts as several.
pub const PDF_OPERATIONS: u64 = 20_000_000;
/// Depth of DXF blocks and PDF forms.
pub const NESTING: usize = 32;
pub const ASSEMBLY_DEPTH: usize = 100;

pub fn too_large(what: &str, bytes: u64) -> ErrorKind {
    ErrorKind::Limit(format!("{what} more than {} MiB", bytes / MIB))
}

pub fn too_deep(what: &str, depth: usize) -> ErrorKind {
    ErrorKind::Limit(format!("{what} are nested more than {depth} deep"))
}

/// Counts what a file expands to, since a few bytes can ask for any number of copies.
pub struct Budget {
    what: &'static str,
    limit: u64,
    items: u64,
    bytes: u64,
}

impl Budget {
    pub fn new(limit: u64, what: &'static str) -> Self {
        Self { what, limit, items: 0, bytes: 0 }
    }

    /// Accounts for `copies` items of `bytes` of text each, before they are made.
    pub fn spend(&mut self, copies: u64, bytes: usize) -> Result<(), ErrorKind> {
        self.items = self.items.saturating_add(copies);
        self.bytes = self.bytes.saturating_add(copies.saturating_mul(bytes as u64));
        if self.items > self.limit {
            Err(ErrorKind::Limit(format!("the file holds more than {} {}", self.limit, self.what)))
        } else if self.bytes > UNPACKED_BYTES {
            Err(too_large("the file's text comes to", UNPACKED_BYTES))
        } else {
            Ok(())
        }
    }
}
