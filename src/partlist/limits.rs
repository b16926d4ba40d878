//! The limits past which a file is refused. `docs/file-formats.md` states them for users.
//!
//! A few bytes can ask for any number of copies, so the readers count what a file expands to as they go. What they
//! count here is also charged to the [`budget`] of a server's request.

use super::error::ErrorKind;
use crate::budget;
use crate::message::{english, message, translate};

const MIB: u64 = 1 << 20;

pub const FILE_BYTES: u64 = 512 * MIB;
/// What a file may unpack to, and how much text its cells may hold.
const UNPACKED_BYTES: u64 = 512 * MIB;
pub const LINE_BYTES: usize = MIB as usize;
pub const NAME_BYTES: usize = 255;
/// Depth of DXF blocks and PDF forms.
pub const NESTING: usize = 32;
pub const ASSEMBLY_DEPTH: usize = 100;

/// The most that a file may hold of one thing.
pub struct Limit {
    most: u64,
    /// The things that are counted, in the plural.
    what: &'static str,
    /// About how much memory one takes, apart from its text. 0 for work that is counted and not kept.
    bytes_each: u64,
    /// Whether a small file gets only its [`share`].
    is_shared: bool,
}

pub const CELLS: Limit = Limit { most: 5_000_000, what: english!("cells"), bytes_each: 40, is_shared: true };
/// Cells that merged ranges and conditional formats reach, and tags that style rules are tried on.
pub const FORMAT_STEPS: Limit =
    Limit { most: 100_000_000, what: english!("uses of formats"), bytes_each: 0, is_shared: true };
/// Sheets, styles, shared strings, merged ranges and the like.
pub const SETTINGS: Limit =
    Limit { most: 10_000_000, what: english!("styles and strings"), bytes_each: 48, is_shared: false };
pub const XML_ELEMENTS: Limit =
    Limit { most: 5_000_000, what: english!("elements and attributes"), bytes_each: 200, is_shared: false };
/// Products, definitions and uses in a STEP file.
pub const PRODUCT_ENTITIES: Limit =
    Limit { most: 2_000_000, what: english!("product entities"), bytes_each: 200, is_shared: true };
/// Pieces of text in one drawing, with every block or form expanded.
pub const DRAWING_TEXTS: Limit =
    Limit { most: 1_000_000, what: english!("pieces of text"), bytes_each: 400, is_shared: true };
/// Values of a DXF's texts and inserts, as they are stored. Geometry does not count.
pub const DXF_VALUES: Limit =
    Limit { most: 10_000_000, what: english!("values in its texts and blocks"), bytes_each: 32, is_shared: false };
pub const DXF_STEPS: Limit =
    Limit { most: 10_000_000, what: english!("values once its blocks are expanded"), bytes_each: 0, is_shared: false };
/// Operators of a PDF with every form expanded. A character counts as several.
pub const PDF_OPERATIONS: Limit =
    Limit { most: 20_000_000, what: english!("drawing operations"), bytes_each: 0, is_shared: false };

/// A file under 1 MiB gets a share of a limit in proportion to its size, and at least a 64th.
fn share(limit: u64, file_bytes: usize) -> u64 {
    limit * (file_bytes as u64).clamp(MIB / 64, MIB) / MIB
}

/// `cause` words the limit, given in MiB.
pub fn too_large(bytes: u64, cause: impl Fn(u64) -> String) -> ErrorKind {
    ErrorKind::Limit(cause(bytes / MIB))
}

/// Says that a limit is lower than usual because the file is small.
fn for_its_size(refusal: ErrorKind, is_lowered: bool) -> ErrorKind {
    match refusal {
        ErrorKind::Limit(cause) if is_lowered => {
            ErrorKind::Limit(message!("{cause}, out of proportion to its size", cause))
        }
        refusal => refusal,
    }
}

/// Counts things and their text against a [`Limit`].
pub struct Quota {
    limit: Limit,
    most_items: u64,
    most_bytes: u64,
    items: u64,
    bytes: u64,
}

impl Quota {
    pub fn new(limit: Limit, file_bytes: usize) -> Self {
        let allowed = |most| if limit.is_shared { share(most, file_bytes) } else { most };
        Self { most_items: allowed(limit.most), most_bytes: allowed(UNPACKED_BYTES), limit, items: 0, bytes: 0 }
    }

    /// Accounts for `copies` items of `bytes` of text each, before they are made.
    pub fn spend(&mut self, copies: u64, bytes: usize) -> Result<(), ErrorKind> {
        self.items = self.items.saturating_add(copies);
        self.bytes = self.bytes.saturating_add(copies.saturating_mul(bytes as u64));
        let is_lowered = self.most_items < self.limit.most;
        if self.items > self.most_items {
            let cause = message!(
                "the file holds more than {most} {things}",
                most = self.most_items,
                things = translate(self.limit.what)
            );
            Err(for_its_size(ErrorKind::Limit(cause), is_lowered))
        } else if self.bytes > self.most_bytes {
            let refusal =
                too_large(self.most_bytes, |size| message!("the file's text comes to more than {size} MiB", size));
            Err(for_its_size(refusal, is_lowered))
        } else if self.limit.bytes_each == 0 {
            Ok(budget::check()?)
        } else {
            Ok(budget::charge((copies * (self.limit.bytes_each + bytes as u64)) as usize)?)
        }
    }
}

/// How many bytes a file may still unpack to.
pub struct Room {
    size: u64,
    left: u64,
}

impl Room {
    pub fn new(file_bytes: usize) -> Self {
        let size = share(UNPACKED_BYTES, file_bytes);
        Self { size, left: size }
    }

    pub fn left(&self) -> u64 {
        self.left
    }

    /// Accounts for bytes that are unpacked and held.
    pub fn take(&mut self, bytes: u64) -> Result<(), ErrorKind> {
        self.left = self
            .left
            .checked_sub(bytes)
            .ok_or_else(|| self.refusal(|size| message!("the file unpacks to more than {size} MiB", size)))?;
        Ok(budget::charge(bytes as usize)?)
    }

    pub fn refusal(&self, cause: impl Fn(u64) -> String) -> ErrorKind {
        for_its_size(too_large(self.size, cause), self.size < UNPACKED_BYTES)
    }
}

/// A name of a sheet, a layer or a style, cut to the most that any program allows. Names are copied and looked up for
/// each cell, so a boundless one would multiply.
pub fn name(text: &str) -> &str {
    &text[..text.floor_char_boundary(NAME_BYTES)]
}
