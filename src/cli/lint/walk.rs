//! Finds the files to check with their settings.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::{fs, io};

use ignore::{DirEntry, WalkBuilder};

use crate::LintConfig;
use crate::cli::files::identity;
use crate::cli::output::Failure;
use crate::cli::project::{DataFlags, Project, nearest_settings, real};
use crate::message::message;
use crate::partlist::Format;
use crate::report::lint::is_report;

/// A file to check, or a place in a folder that could not be looked at.
pub struct Input {
    pub path: PathBuf,
    pub fault: Option<io::ErrorKind>,
}

#[derive(Default)]
pub struct Inputs {
    pub files: Vec<Input>,
    /// Files in folders whose endings no part list has.
    pub passed_over: Vec<PathBuf>,
    /// How many files the settings leave out.
    pub excluded: usize,
}

impl Inputs {
    /// A file that is named is read whatever its ending. One that is reached twice is read once.
    pub fn under(paths: &[PathBuf], report: Option<&Path>) -> Result<Self, Failure> {
        let report = report.and_then(identity);
        let is_replaced = |path: &Path| report.is_some() && report == identity(path);
        let refuse = |path: &Path| {
            Err(Failure::new(message!(
                "--output would replace a file that is to be checked ({file}); name another file",
                file = path.display()
            )))
        };
        let (mut inputs, mut seen) = (Self::default(), HashSet::new());
        for path in paths {
            let is_folder = path.is_dir();
            let found =
                if is_folder { inputs.in_folder(path) } else { vec![Input { path: path.clone(), fault: None }] };
            if found.is_empty() {
                return Err(Failure::new(message!(
                    "{folder}: the folder holds no part list or drawing",
                    folder = path.display()
                )));
            }
            for input in found {
                if !is_replaced(&input.path) {
                    inputs.files.extend(seen.insert(real(&input.path)).then_some(input));
                } else if !(is_folder && fs::read(&input.path).is_ok_and(|content| is_report(&content))) {
                    return refuse(&input.path);
                }
            }
        }
        Ok(inputs)
    }

    /// Hidden files are left out, but not those that git ignores: a list that nobody commits is still ordered from.
    fn in_folder(&mut self, folder: &Path) -> Vec<Input> {
        // `~$` marks the lock file of an open workbook.
        let is_lock = |entry: &DirEntry| entry.file_name().to_string_lossy().starts_with("~$");
        let mut walk = WalkBuilder::new(folder);
        walk.standard_filters(false).hidden(true).follow_links(true).sort_by_file_name(Ord::cmp);
        let mut found = Vec::new();
        for entry in walk.filter_entry(move |entry| !is_lock(entry)).build() {
            match entry.map(|entry| (entry.file_type(), entry.into_path())) {
                Ok((Some(kind), _)) if kind.is_dir() => {}
                Ok((Some(kind), path)) if kind.is_file() && Format::from_extension(&path).is_some() => {
                    found.push(Input { path, fault: None });
                }
                Ok((_, path)) if path.ends_with(LintConfig::FILE_NAME) => {}
                Ok((_, path)) => self.passed_over.push(path),
                // The one fault without such a cause is a link back to a folder above, which leads to nothing new.
                Err(fault) => found.extend(fault.io_error().map(|cause| Input {
                    path: path_of(&fault).unwrap_or(folder).to_owned(),
                    fault: Some(cause.kind()),
                })),
            }
        }
        found
    }

    /// Gives each file its project: that of the settings which were named, or else of the nearest. What a project
    /// excludes is left out, and so is its item list.
    pub fn assign(&mut self, named: Option<&Path>, data: &DataFlags) -> Result<Vec<(Input, Arc<Project>)>, Failure> {
        let (mut loaded, mut assigned) = (HashMap::new(), Vec::new());
        for input in std::mem::take(&mut self.files) {
            let file = named.map(Path::to_owned).or_else(|| nearest_settings(&input.path));
            if !loaded.contains_key(&file) {
                loaded.insert(file.clone(), Arc::new(data.project(file.as_deref())?));
            }
            let project = &loaded[&file];
            match project.excludes(&input.path) || project.items == Some(real(&input.path)) {
                true => self.excluded += 1,
                false => assigned.push((input, project.clone())),
            }
        }
        Ok(assigned)
    }
}

fn path_of(fault: &ignore::Error) -> Option<&Path> {
    match fault {
        ignore::Error::WithPath { path, .. } => Some(path),
        ignore::Error::WithDepth { err, .. } => path_of(err),
        _ => None,
    }
}
