//! What the tests have in common.

use std::fs;
use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};
use std::sync::LazyLock;

use fastrand::Rng;
use partcode::{Catalog, Options};

pub use crate::common::files_under;

pub const ACME: &str = "fixtures/acme";

pub static BUILTIN: LazyLock<Catalog> = LazyLock::new(Catalog::builtin);

pub struct Run {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    pub fn records(&self) -> Vec<serde_json::Value> {
        self.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    /// All that a user sees.
    pub fn transcript(&self) -> String {
        format!("{}{}exit status {}", self.stdout, self.stderr, self.status)
    }
}

pub fn command(arguments: &[&str]) -> Command {
    let mut command = crate::common::partcode();
    command.args(arguments);
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

pub fn run(line: &str) -> Run {
    run_with(&line.split(' ').collect::<Vec<_>>(), b"")
}

pub fn run_with(arguments: &[&str], input: &[u8]) -> Run {
    let mut child = command(arguments).spawn().unwrap();
    let (mut stdin, input) = (child.stdin.take().unwrap(), input.to_vec());
    let writer = std::thread::spawn(move || stdin.write_all(&input));
    let output = child.wait_with_output().unwrap();
    let _ = writer.join();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run { status: output.status.code().unwrap(), stdout: text(output.stdout), stderr: text(output.stderr) }
}

/// A copy of the made-up maker, to spoil.
pub fn copy_of_acme() -> tempfile::TempDir {
    let copy = tempfile::tempdir().unwrap();
    for file in files_under(Path::new(ACME)) {
        let target = copy.path().join(file.strip_prefix(ACME).unwrap());
        fs::create_dir_all(target.parent().unwrap()).unwrap();
        fs::copy(file, target).unwrap();
    }
    copy
}

pub fn options(catalog: &Catalog, scheme: &str, chosen: &[(String, String)]) -> Options {
    let pairs: Vec<_> = chosen.iter().map(|(field, value)| (field.as_str(), value.as_str())).collect();
    catalog.options(scheme, &pairs).unwrap()
}

/// Chooses offered values at random, in a random order of fields, until none is open.
pub fn random_walk(catalog: &Catalog, scheme: &str, rng: &mut Rng) -> (Vec<(String, String)>, Options) {
    let mut chosen = Vec::new();
    loop {
        let state = options(catalog, scheme, &chosen);
        let open: Vec<_> = state.fields.iter().filter(|field| field.value.is_none()).collect();
        let Some(field) = rng.choice(open) else { return (chosen, state) };
        let mut offers: Vec<_> = field.choices.iter().map(|choice| choice.value.to_string()).collect();
        for range in &field.ranges {
            let [min, max, step] = [&range.min, &range.max, &range.step].map(|value| value.as_number().unwrap());
            let inner = min + step * rng.u64(..=((max - min) / step) as u64) as f64;
            offers.extend([min, max, inner].map(|number| number.to_string()));
        }
        let offer = rng.choice(offers).unwrap_or_else(|| panic!("{scheme} {chosen:?}: {} is a dead end", field.name));
        chosen.push((field.name.clone(), offer));
    }
}

/// `text` with one character dropped, doubled, swapped, replaced or added.
pub fn slipped(text: &str, rng: &mut Rng) -> String {
    let mut characters: Vec<_> = text.chars().collect();
    let any = rng.choice("0123456789ABDHKLNOPSXZ-+ *.(é０\u{7}\u{202e}".chars().collect::<Vec<_>>()).unwrap();
    if characters.len() < 2 {
        return format!("{text}{any}");
    }
    let at = rng.usize(..characters.len() - 1);
    match rng.u8(..5) {
        0 => drop(characters.remove(at)),
        1 => characters.insert(at, characters[at]),
        2 => characters.swap(at, at + 1),
        3 => characters[at] = any,
        _ => characters.insert(at + 1, any),
    }
    characters.into_iter().collect()
}
