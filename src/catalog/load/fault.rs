//! What is wrong with a catalogue's files, and where.

use std::fmt;

use serde::Serialize;

use super::source::SourceFile;
use super::yaml;
use crate::catalog::Place;
use crate::message::message;

/// One fault in a grammar or catalogue file.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[non_exhaustive]
pub struct CatalogFault {
    /// The path of the file.
    pub file: String,
    /// The line, counted from 1, unless the fault is of the whole file.
    pub line: Option<usize>,
    /// What is wrong.
    pub message: String,
}

impl fmt::Display for CatalogFault {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(out, "{}:{line}: {}", self.file, self.message),
            None => write!(out, "{}: {}", self.file, self.message),
        }
    }
}

/// A catalogue that cannot be loaded.
#[derive(Debug, thiserror::Error)]
#[error("{}", .faults.iter().map(ToString::to_string).collect::<Vec<_>>().join("\n"))]
#[non_exhaustive]
pub struct CatalogError {
    /// Every fault that was found, by file and line.
    pub faults: Vec<CatalogFault>,
}

impl CatalogError {
    pub(super) fn of_file(file: impl ToString, message: impl ToString) -> Self {
        Self { faults: vec![CatalogFault { file: file.to_string(), line: None, message: message.to_string() }] }
    }
}

/// A fault whose line has not been looked up yet.
pub type Problem = (Place, String);

/// Finding the line of a problem reads its file again, so only so many are reported.
const MAX_PROBLEMS: usize = 300;

pub fn locate(mut problems: Vec<Problem>, files: &[SourceFile]) -> Vec<CatalogFault> {
    problems.sort();
    problems.dedup();
    let left_out = problems.split_off(MAX_PROBLEMS.min(problems.len()));
    let located = problems.into_iter().map(|(place, message)| {
        let file = files.iter().find(|file| *file.path == *place.file);
        let line = file.and_then(|file| yaml::line_of(&file.text, &place.path));
        CatalogFault { file: place.file.to_string(), line, message }
    });
    let mut faults: Vec<_> = located.collect();
    faults.sort();
    faults.dedup();
    faults.extend(left_out.first().map(|(place, _)| CatalogFault {
        file: place.file.to_string(),
        line: None,
        message: message!("{count} more faults follow from here on", count = left_out.len()),
    }));
    faults
}

/// Adds the place to an error that has only a message.
pub trait At<T> {
    fn at(self, place: &Place) -> Result<T, Problem>;
}

impl<T> At<T> for Result<T, String> {
    fn at(self, place: &Place) -> Result<T, Problem> {
        self.map_err(|cause| (place.clone(), cause))
    }
}

/// Keeps the problems of several steps, so that one run reports them all.
pub fn keep<T>(result: Result<T, Problem>, problems: &mut Vec<Problem>) -> Option<T> {
    result.map_err(|problem| problems.push(problem)).ok()
}
