//! As much of a shell as the manual's examples need, so that they run alike on every system.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::process::Stdio;

use tempfile::TempDir;

use crate::common::{self, files_under};

/// A terminal in a scratch folder that has a copy of `fixtures/`.
pub struct Shell {
    _scratch: TempDir,
    folder: PathBuf,
    /// The exit status of the last run of partcode.
    pub status: i32,
}

impl Shell {
    pub fn new() -> Shell {
        let scratch = tempfile::tempdir().unwrap();
        let shell = Shell { folder: scratch.path().to_owned(), _scratch: scratch, status: 0 };
        for file in files_under(Path::new("fixtures")) {
            shell.write(&file, &fs::read(&file).unwrap());
        }
        shell
    }

    pub fn write(&self, name: &Path, content: &[u8]) {
        let path = self.folder.join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }

    /// Runs one line, and gives all that a terminal would show.
    pub fn run(&mut self, line: &str) -> String {
        let words = shlex::split(line).unwrap_or_else(|| panic!("`{line}` has an open quote"));
        let words: Vec<_> = words.iter().map(String::as_str).collect();
        let (variables, words) = words.split_at(words.iter().take_while(|word| word.contains('=')).count());
        match words {
            ["partcode", arguments @ ..] | ["cargo", "run", "--", arguments @ ..] => {
                self.partcode(variables, arguments)
            }
            ["cat", file] => fs::read_to_string(self.folder.join(file)).unwrap().replace('\u{feff}', ""),
            ["echo", "$?"] => self.status.to_string(),
            ["cd", folder] => {
                self.folder.push(folder);
                String::new()
            }
            _ => panic!("`{line}` cannot be run by this test; show it in a block of the kind `sh`"),
        }
    }

    fn partcode(&mut self, variables: &[&str], arguments: &[&str]) -> String {
        let (arguments, input) = match arguments {
            [arguments @ .., "<", file] => (arguments, File::open(self.folder.join(file)).unwrap().into()),
            _ => (arguments, Stdio::null()),
        };
        let (mut reader, writer) = io::pipe().unwrap();
        let mut command = common::partcode();
        command.env("COLUMNS", "110");
        command.envs(variables.iter().filter_map(|it| it.split_once('='))).args(arguments).current_dir(&self.folder);
        let mut child = command.stdin(input).stdout(writer.try_clone().unwrap()).stderr(writer).spawn().unwrap();
        // The pipe stays open for as long as `command` holds its writing end.
        drop(command);
        let mut printed = String::new();
        reader.read_to_string(&mut printed).unwrap();
        self.status = child.wait().unwrap().code().unwrap();
        printed.replace('\u{feff}', "")
    }
}
