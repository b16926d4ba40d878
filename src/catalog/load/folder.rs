//! Finds and reads the YAML files of a catalogue's folder.

use std::fs;
use std::io::Read;
use std::path::Path;

use super::fault::CatalogError;
use super::source::{Kind, SourceFile};
use crate::message::{message, phrase};

const MAX_FILE_BYTES: u64 = 4 << 20;
const MAX_FILES: usize = 10_000;

/// This also ends a walk through symbolic links that form a circle.
const MAX_DEPTH: usize = 8;

/// The files under `grammar/` and `catalog/`, each sorted by path.
pub fn read_folder(folder: &Path) -> Result<Vec<SourceFile>, CatalogError> {
    fs::read_dir(folder.join(".")).map_err(|cause| CatalogError::of_file(folder.display(), cause))?;
    let mut files = Vec::new();
    for (kind, name) in [(Kind::Grammar, "grammar"), (Kind::Catalog, "catalog")] {
        if !folder.join(name).is_dir() {
            return Err(CatalogError::of_file(folder.display(), message!("the folder has no `{name}/` in it", name)));
        }
        read_tree(&folder.join(name), kind, "", 0, &mut files)?;
    }
    if !files.iter().any(|file| file.kind == Kind::Grammar) {
        return Err(CatalogError::of_file(folder.display(), phrase!("`grammar/` has no YAML files in it")));
    }
    Ok(files)
}

fn read_tree(
    folder: &Path,
    kind: Kind,
    maker: &str,
    depth: usize,
    files: &mut Vec<SourceFile>,
) -> Result<(), CatalogError> {
    if depth > MAX_DEPTH || files.len() > MAX_FILES {
        let cause = message!(
            "a catalogue may have {files} files in {levels} levels of folders at most",
            files = MAX_FILES,
            levels = MAX_DEPTH
        );
        return Err(CatalogError::of_file(folder.display(), cause));
    }
    let paths = fs::read_dir(folder).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut paths: Vec<_> = paths.map_err(|cause| CatalogError::of_file(folder.display(), cause))?;
    paths.sort();
    for path in paths {
        let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
        if name.starts_with('.') {
            continue;
        } else if path.is_dir() {
            read_tree(&path, kind, if depth == 0 { &name } else { maker }, depth + 1, files)?;
        } else if name.ends_with(".yaml") || name.ends_with(".yml") {
            let text = read_text(&path).map_err(|cause| CatalogError::of_file(path.display(), cause))?;
            files.push(SourceFile { path: path.display().to_string(), kind, maker: maker.to_owned(), text });
        }
    }
    Ok(())
}

fn read_text(path: &Path) -> Result<String, String> {
    if !fs::metadata(path).map_err(|cause| cause.to_string())?.is_file() {
        return Err(message!("not a regular file"));
    }
    let mut bytes = Vec::new();
    let read = fs::File::open(path).and_then(|file| file.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes));
    if read.map_err(|cause| cause.to_string())? as u64 > MAX_FILE_BYTES {
        return Err(message!("the file is larger than {size} MB; split it by series", size = MAX_FILE_BYTES >> 20));
    }
    // A byte-order mark overrides UTF-8, so that UTF-16 from a Windows editor is read too.
    match encoding_rs::UTF_8.decode(&bytes) {
        (text, _, false) => Ok(text.into_owned()),
        (text, _, true) => {
            let line = text.lines().position(|line| line.contains(char::REPLACEMENT_CHARACTER)).unwrap_or(0) + 1;
            Err(message!("line {line} is not UTF-8; save the file as UTF-8", line))
        }
    }
}
