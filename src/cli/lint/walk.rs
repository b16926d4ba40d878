//! Finds the files to check with their settings, and works through them on all cores, in a stable order.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::path::{self, Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, mpsc};
use std::{fs, io, thread};

use walkdir::{DirEntry, WalkDir};

use crate::cli::output::Failure;
use crate::partlist::Format;
use crate::{Catalog, LintConfig};

/// The path that stands for standard input.
pub const STANDARD_INPUT: &str = "-";

/// A file to check, or a place in a folder that could not be looked at.
pub struct Input {
    pub path: PathBuf,
    pub fault: Option<io::ErrorKind>,
}

#[derive(Default)]
pub struct Inputs {
    pub files: Vec<Input>,
    /// Files in folders whose endings no part list has.
    pub passed_over: usize,
}

impl Inputs {
    /// A file that is named is read whatever its ending. One that is reached twice is read once.
    pub fn under(paths: &[PathBuf], report: Option<&Path>) -> Result<Self, Failure> {
        let real = |path: &Path| fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
        let (mut inputs, mut seen, report) = (Self::default(), HashSet::new(), report.map(real));
        for path in paths {
            if !path.is_dir() {
                if report == Some(real(path)) {
                    return Err(Failure::new("--output would replace a file that is to be checked; name another file"));
                }
                inputs.files.extend(seen.insert(real(path)).then(|| Input { path: path.clone(), fault: None }));
                continue;
            }
            let found = inputs.in_folder(path);
            if found.is_empty() {
                return Err(Failure::new(format!("{}: the folder holds no part list or drawing", path.display())));
            }
            let is_new = |input: &Input| report != Some(real(&input.path)) && seen.insert(real(&input.path));
            inputs.files.extend(found.into_iter().filter(is_new));
        }
        Ok(inputs)
    }

    fn in_folder(&mut self, folder: &Path) -> Vec<Input> {
        // `~$` marks the lock file of an open workbook.
        let is_hidden =
            |entry: &DirEntry| [".", "~$"].iter().any(|mark| entry.file_name().to_string_lossy().starts_with(mark));
        let walk = WalkDir::new(folder).follow_links(true).sort_by_file_name().into_iter();
        let mut found = Vec::new();
        for entry in walk.filter_entry(|entry| entry.depth() == 0 || !is_hidden(entry)) {
            match entry {
                Ok(entry) if entry.file_type().is_dir() => {}
                Ok(entry) if entry.file_type().is_file() && Format::from_extension(entry.path()).is_some() => {
                    found.push(Input { path: entry.into_path(), fault: None });
                }
                Ok(_) => self.passed_over += 1,
                // A link back to a folder above leads to nothing new.
                Err(fault) => {
                    found.extend(fault.io_error().map(|cause| Input {
                        path: fault.path().unwrap_or(folder).to_owned(),
                        fault: Some(cause.kind()),
                    }))
                }
            }
        }
        found
    }

    /// For each file, the settings that were named, or else the nearest above it, or else above the current folder.
    pub fn configs(&self, named: Option<&Path>, catalog: &Catalog) -> Result<Vec<Arc<LintConfig>>, Failure> {
        let nearest = |path: &Path| {
            let path = fs::canonicalize(path).or_else(|_| path::absolute(path)).ok()?;
            path.ancestors().map(|folder| folder.join(LintConfig::FILE_NAME)).find(|file| file.is_file())
        };
        let (mut loaded, here) = (HashMap::from([(None, Arc::default())]), nearest(Path::new(".")));
        let config = |input: &Input| {
            let file = named.map(Path::to_owned).or_else(|| nearest(&input.path)).or_else(|| here.clone());
            if let Some(path) = file.as_ref().filter(|_| !loaded.contains_key(&file)) {
                let refuse = |cause: String| Failure::new(format!("{}: {cause}", path.display()));
                let text = fs::read_to_string(path).map_err(|cause| refuse(format!("cannot be read: {cause}")))?;
                let config = LintConfig::from_toml(&text, catalog).map_err(|cause| refuse(cause.to_string()))?;
                loaded.insert(file.clone(), Arc::new(config));
            }
            Ok(loaded[&file].clone())
        };
        self.files.iter().map(config).collect()
    }
}

/// Does `work` for each number below `count` on all cores, and gives `take` the results in rising order.
pub fn in_order<T: Send>(
    count: usize,
    work: impl Fn(usize) -> T + Sync,
    mut take: impl FnMut(T) -> io::Result<()>,
) -> io::Result<()> {
    let threads = thread::available_parallelism().map_or(1, usize::from).min(count);
    if threads < 2 {
        return (0..count).map(work).try_for_each(take);
    }
    let (next, work) = (&AtomicUsize::new(0), &work);
    thread::scope(|scope| {
        let (sender, results) = mpsc::sync_channel(threads);
        for sender in vec![sender; threads] {
            let turns =
                std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed)).take_while(move |at| *at < count);
            // The readers follow nested drawings as deep on any thread as on the main one.
            thread::Builder::new().stack_size(8 << 20).spawn_scoped(scope, move || {
                turns.map(|at| (at, work(at))).try_for_each(|done| sender.send(done).ok())
            })?;
        }
        let (mut early, mut due) = (BTreeMap::new(), 0);
        for (at, result) in results {
            early.insert(at, result);
            while let Some(result) = early.remove(&due) {
                take(result)?;
                due += 1;
            }
        }
        Ok(())
    })
}
