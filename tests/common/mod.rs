//! What the test suites share.

#![allow(dead_code, reason = "each suite uses a part of this")]

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

/// The built command. It prints plain English, whatever the locale and the terminal of whoever runs the tests.
pub fn partcode() -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_partcode"));
    command.env("PARTCODE_LANG", "en").env_remove("CLICOLOR_FORCE").env_remove("COLUMNS");
    command
}

/// Runs a command to its end, and gives its exit status, standard output and standard error.
pub fn finish(command: &mut Command) -> (i32, String, String) {
    let output = command.output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

/// Every file in a folder and its subfolders, in the order of their names.
pub fn files_under(folder: &Path) -> Vec<PathBuf> {
    let mut entries: Vec<_> = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    entries.sort();
    entries.into_iter().flat_map(|path| if path.is_dir() { files_under(&path) } else { vec![path] }).collect()
}
