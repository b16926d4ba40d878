//! A finding's place as code hosts want it: a path, and lines and columns where the file has any.

use std::path::{Component, MAIN_SEPARATOR, Path, PathBuf};

use serde::Serialize;

use crate::message::labelled;
use crate::partlist::Location;

/// A stretch of a text file, with the names that SARIF gives its parts. Lines and characters are counted from 1.
#[derive(Clone, Copy, Debug, Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Region {
    pub start_line: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub start_column: Option<usize>,
    /// Only if it is a later line.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub end_line: Option<usize>,
    /// The first column after the stretch.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub end_column: Option<usize>,
}

impl Region {
    /// Where `written` stands, if its file has lines. Without a text, the region runs to the end of the line.
    pub fn of(location: Option<&Location>, written: &str) -> Option<Self> {
        let (&start_line, &column) = match location? {
            Location::Text { line, column } => (line, column),
            Location::Entity { line, .. } => return Some(Self { start_line: *line, ..Self::default() }),
            _ => return None,
        };
        let (end_line, end_column) = match written.lines().enumerate().last() {
            None => (None, None),
            Some((0, text)) => (None, Some(column + text.chars().count())),
            Some((later, text)) => (Some(start_line + later), Some(1 + text.chars().count())),
        };
        Some(Self { start_line, start_column: Some(column), end_line, end_column })
    }
}

/// `text` after its sheet and cell, page or layout. A code host shows no other place than a line, so the text must say it.
pub fn with_place(location: Option<&Location>, text: String) -> String {
    match location {
        None | Some(Location::Text { .. }) => text,
        Some(place) => labelled(place, text),
    }
}

/// The path with forward slashes, and without the `.` steps and doubled slashes that a code host would not match.
pub fn plain_path(file: &str) -> String {
    let steps = Path::new(file).components().filter(|step| *step != Component::CurDir);
    steps.collect::<PathBuf>().to_string_lossy().replace(MAIN_SEPARATOR, "/")
}
