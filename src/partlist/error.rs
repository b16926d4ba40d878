//! What a reader has to say about a file: an error ends the reading, a notice goes with the rows.

use std::{fmt, io};

use super::{format::Format, location::Location};
use crate::{
    Severity,
    budget::Spent,
    message::{join_list, labelled, message},
    rules::registry::{self, BuiltinRule},
};

/// Why a file could not be read or rewritten. The message names the file, the cause and what to do.
#[derive(Debug, thiserror::Error)]
#[error("{}", labelled(file, kind))]
#[non_exhaustive]
pub struct Error {
    /// The file's name, as it was given.
    pub file: String,
    /// The cause.
    pub(crate) kind: ErrorKind,
}

/// The cause of an [`Error`].
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The system could not deliver the file.
    #[error("{}", message!("cannot be read: {cause}", cause = _0))]
    Io(#[from] io::Error),
    /// The file breaks the rules of its format, in the way described.
    #[error("{}", message!("the file is damaged ({cause}); save or export it again", cause = _0))]
    Damaged(String),
    /// The file ends early, as described.
    #[error("{}", message!("the file is cut short ({cause}); copy or export it again", cause = _0))]
    Truncated(String),
    /// The file needs a password.
    #[error("{}", message!("the file is encrypted; save a copy without a password"))]
    Encrypted,
    /// The file holds pictures of pages.
    #[error("{}", message!("the file is a scan or a picture, with no text to read; export the part list as DXF, XLSX or CSV"))]
    Scanned,
    /// The file is sound, and holds no text.
    #[error("{}", message!("the file holds no text; export the part list again, and in a drawing keep the lettering as text"))]
    NoText,
    /// All that the file holds is in a form that cannot be read, as described.
    #[error("{0}")]
    Unreadable(String),
    /// The file is a DWG drawing.
    #[error("{}", message!("DWG drawings cannot be read; export the drawing as DXF"))]
    Dwg,
    /// The file is of the kind described, which no reader takes.
    #[error("{}", message!("{kind} cannot be read; export the part list as CSV, XLSX, DXF, PDF or STEP", kind = _0))]
    Unsupported(&'static str),
    /// The reader for this format was left out of the build.
    #[error("{}", message!("this build cannot read {format} files; build partcode with the `{feature}` feature", format = _0.words(), feature = _0.to_string().to_lowercase()))]
    MissingFeature(Format),
    /// The file is past the limit described.
    #[error("{}", message!("{cause}, which is past the limit; split the file, or export the part list alone", cause = _0))]
    Limit(String),
    /// The server has stopped the request, or has no memory left for it.
    #[error("{0}")]
    Spent(#[from] Spent),
    /// The block, form or assembly described contains itself.
    #[error("{}", message!("{part} contains itself; repair the file in the program that wrote it", part = _0))]
    Cycle(String),
    /// The encoding asked for has no such name.
    #[error("{}", message!("`{name}` is not a known encoding; try utf-8, utf-16, gbk, big5, shift_jis or windows-1252", name = _0))]
    UnknownEncoding(String),
    /// The file is not in the encoding named.
    #[error("{}", message!("the file is not valid {encoding}; name the encoding that it was saved in", encoding = _0))]
    WrongEncoding(&'static str),
    /// No header has the column asked for.
    #[error("{}", message!("there is no column `{wanted}`; the headings found are: {found}", wanted, found = join_list(found)))]
    NoSuchColumn {
        /// The name asked for.
        wanted: String,
        /// The cells of the likeliest header row.
        found: Vec<String>,
    },
    /// The edits cannot be made, for the reason given.
    #[error("{}", message!("cannot be rewritten: {cause}", cause = _0))]
    NotRewritable(&'static str),
}

impl ErrorKind {
    pub(super) fn damaged(cause: impl fmt::Display) -> Self {
        Self::Damaged(cause.to_string())
    }
}

/// Something that the user should know about how a file was read.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Notice {
    /// A stable id, such as `encoding-guessed`.
    pub rule: &'static str,
    /// How far the rows can be trusted.
    pub gravity: Gravity,
    /// What happened and what to do.
    pub message: String,
    /// Where, unless it concerns the whole file.
    pub location: Option<Location>,
}

/// How much a [`Notice`] matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Gravity {
    /// Everything was read, on an assumption that the notice states.
    Note,
    /// Something may have been missed or misread.
    Warning,
    /// Part of the file was not read, so the file must not be reported as clean.
    Unread,
}

impl Notice {
    /// A notice whose gravity is the rule's severity.
    pub(super) fn new(rule: &BuiltinRule, message: String) -> Self {
        let gravity = match rule.severity {
            Severity::Error => Gravity::Unread,
            Severity::Warning => Gravity::Warning,
            Severity::Note => Gravity::Note,
        };
        Self { rule: rule.id, gravity, message, location: None }
    }

    pub(super) fn picture_not_read() -> Self {
        let message = message!("a large picture was not read; if it is a part list, export that as XLSX or CSV");
        Self::new(registry::PICTURE_NOT_READ, message)
    }

    pub(super) fn list_not_shown() -> Self {
        let message = message!(
            "the drawing's only part list does not show, and was not counted; make it visible if it is to be ordered"
        );
        Self::new(registry::LIST_NOT_SHOWN, message)
    }

    pub(super) fn object_not_read() -> Self {
        let message = message!("an embedded object was not read; if it is a part list, save it as a workbook");
        Self::new(registry::OBJECT_NOT_READ, message)
    }

    pub(super) fn at(self, location: Location) -> Self {
        Self { location: Some(location), ..self }
    }
}
