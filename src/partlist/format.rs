//! Tells a file's format from its content.

use std::{fmt, path::Path};

use memchr::memmem;

use super::ErrorKind;
use crate::message::{message, phrase};

pub(super) const BINARY_DXF: &[u8] = b"AutoCAD Binary DXF\r\n\x1a\0";
pub(super) const UTF8_MARK: &[u8] = b"\xEF\xBB\xBF";
pub(super) const GZIP_MARK: &[u8] = b"\x1F\x8B\x08";
const COMPOUND_FILE: &[u8] = b"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1";
const PICTURES: [&[u8]; 6] = [b"\x89PNG", b"\xFF\xD8\xFF", b"GIF87a", b"GIF89a", b"II*\0", b"MM\0*"];

/// The kinds of file that hold part lists.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// CSV, TSV, Markdown or plain text.
    Text,
    /// An XLSX, XLSB, XLS or ODS workbook, or tables in HTML or Excel 2003 XML.
    Spreadsheet,
    /// A DXF drawing, text or binary.
    Dxf,
    /// A PDF document.
    Pdf,
    /// A STEP (ISO 10303-21) model.
    Step,
}

impl Format {
    /// The format that a file's extension promises: a way to pick the files of a folder. Reading goes by content.
    pub fn from_extension(path: impl AsRef<Path>) -> Option<Self> {
        Some(match path.as_ref().extension()?.to_str()?.to_ascii_lowercase().as_str() {
            "csv" | "tsv" | "tab" | "txt" | "md" | "markdown" => Self::Text,
            "xlsx" | "xlsm" | "xlsb" | "xls" | "ods" | "fods" => Self::Spreadsheet,
            // A DWG in a folder must be refused aloud, not passed over.
            "dxf" | "dwg" => Self::Dxf,
            "pdf" => Self::Pdf,
            "step" | "stp" | "p21" | "stpz" => Self::Step,
            _ => return None,
        })
    }

    /// Whether only a table or a drawing has this file's extension. Most `.txt` and `.md` files are neither.
    pub(crate) fn is_promised_by(path: &Path) -> bool {
        let ends_in = |ending: &&str| path.extension().is_some_and(|given| given.eq_ignore_ascii_case(ending));
        Self::from_extension(path).is_some() && !["txt", "md", "markdown"].iter().any(ends_in)
    }

    /// Why a text without a header is refused, when its name promises this format.
    pub(super) fn not_found_in(self, text: &str) -> ErrorKind {
        match text.trim_start() {
            text if text.starts_with("MIME-Version:") => ErrorKind::Unsupported(phrase!("a web archive (MHTML)")),
            text if text.starts_with('<') && self == Self::Spreadsheet => {
                ErrorKind::Unsupported(phrase!("HTML or XML in which no table is found"))
            }
            _ => ErrorKind::damaged(message!(
                "it is named as a {format} file and does not start as one",
                format = self.words()
            )),
        }
    }

    /// The name in a sentence of the current language.
    pub(super) fn words(self) -> String {
        match self {
            Self::Text => message!("text"),
            Self::Spreadsheet => message!("spreadsheet"),
            Self::Dxf | Self::Pdf | Self::Step => self.to_string(),
        }
    }

    fn by_its_end(bytes: &[u8]) -> Option<Self> {
        let tail = bytes[bytes.len().saturating_sub(64)..].trim_ascii_end();
        let ends = |mark: &[u8], before: &[u8]| tail.ends_with(mark) && memmem::find(tail, before).is_some();
        let marks =
            [(Self::Dxf, "\nEOF", "ENDSEC"), (Self::Pdf, "%%EOF", "startxref"), (Self::Step, "-10303-21;", "ENDSEC")];
        marks.into_iter().find(|(_, mark, before)| ends(mark.as_bytes(), before.as_bytes())).map(|(format, ..)| format)
    }

    pub(super) fn of(bytes: &[u8]) -> Result<Self, ErrorKind> {
        let bytes = bytes.strip_prefix(UTF8_MARK).unwrap_or(bytes);
        if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(COMPOUND_FILE) {
            Ok(Self::Spreadsheet)
        } else if bytes.starts_with(BINARY_DXF) || is_text_dxf(bytes) {
            Ok(Self::Dxf)
        } else if is_pdf(bytes) {
            Ok(Self::Pdf)
        } else if is_step(bytes) || bytes.starts_with(GZIP_MARK) {
            Ok(Self::Step)
        } else if matches!(bytes, [b'A', b'C', b'1' | b'2', _, _, _, 0, ..]) {
            Err(ErrorKind::Dwg)
        } else if PICTURES.iter().any(|mark| bytes.starts_with(mark)) {
            Err(ErrorKind::Scanned)
        } else if let Some(format) = Self::by_its_end(bytes) {
            Err(ErrorKind::damaged(message!(
                "it ends as a {format} file and does not start as one",
                format = format.words()
            )))
        } else {
            Ok(Self::Text)
        }
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Text => "text",
            Self::Spreadsheet => "spreadsheet",
            Self::Dxf => "DXF",
            Self::Pdf => "PDF",
            Self::Step => "STEP",
        })
    }
}

fn head(bytes: &[u8], length: usize) -> &[u8] {
    &bytes[..bytes.len().min(length)]
}

fn is_text_dxf(bytes: &[u8]) -> bool {
    let mut lines = head(bytes, 1 << 16).trim_ascii_start().split(|&byte| byte == b'\n').map(<[u8]>::trim_ascii);
    loop {
        match (lines.next(), lines.next()) {
            (Some(b"999"), Some(_comment)) => {}
            (Some(b"0"), Some(b"SECTION")) => return true,
            _ => return false,
        }
    }
}

/// Print drivers put lines of their own before the mark, but a text that only mentions it has no objects.
fn is_pdf(bytes: &[u8]) -> bool {
    memmem::find(head(bytes, 1024), b"%PDF-").is_some_and(|at| at == 0 || memmem::find(bytes, b"endobj").is_some())
}

pub(super) fn is_step(bytes: &[u8]) -> bool {
    let mut rest = bytes.trim_ascii_start();
    while let Some(end) = rest.starts_with(b"/*").then(|| memmem::find(rest, b"*/")).flatten() {
        rest = rest[end + 2..].trim_ascii_start();
    }
    rest.starts_with(b"ISO-10303-21")
}
