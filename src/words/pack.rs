//! Part of the build script: turns the files of `words/` into a constant for each list.

use std::collections::{BTreeMap, BTreeSet};
use std::error::Error;
use std::fmt::Write;
use std::fs;
use std::path::Path;

use crate::catalog::load::yaml;
use crate::fold::{ANY_ENDING, fold};

/// The file that names every list.
const ENGLISH: &str = "en.yaml";

/// Lists by their section and their name.
type Sections<List> = BTreeMap<String, BTreeMap<String, List>>;

/// Rust source with a module for each section. A list holds the words of all languages, folded and sorted.
pub fn rust_source(folder: &Path) -> Result<String, Box<dyn Error>> {
    let mut merged = Sections::<BTreeSet<Vec<u8>>>::new();
    for (section, lists) in read(&folder.join(ENGLISH))? {
        merged.insert(section, lists.into_keys().map(|name| (name, BTreeSet::new())).collect());
    }
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.extension().is_some_and(|ending| ending == "yaml") {
            merge(read(&path)?, &mut merged).map_err(|cause| format!("{}: {cause}", path.display()))?;
        }
    }
    let mut source = String::new();
    for (section, lists) in merged {
        writeln!(source, "pub mod {section} {{")?;
        for (name, words) in lists {
            let words: String = words.iter().map(|word| format!("b\"{}\", ", word.escape_ascii())).collect();
            let name = name.to_uppercase();
            writeln!(source, "    pub static {name}: super::WordList = super::WordList::new(&[{words}]);")?;
        }
        writeln!(source, "}}")?;
    }
    Ok(source)
}

fn read(path: &Path) -> Result<Sections<Vec<String>>, Box<dyn Error>> {
    let parsed = yaml::parse(&fs::read_to_string(path)?);
    Ok(parsed.map_err(|(cause, line)| format!("{}:{}: {cause}", path.display(), line.unwrap_or(1)))?)
}

fn merge(language: Sections<Vec<String>>, merged: &mut Sections<BTreeSet<Vec<u8>>>) -> Result<(), String> {
    for (section, lists) in language {
        for (name, words) in lists {
            let list = merged.get_mut(&section).and_then(|lists| lists.get_mut(&name));
            let list = list.ok_or_else(|| format!("{ENGLISH} has no list `{name}` under `{section}`"))?;
            for word in words {
                let mut folded = fold(&word);
                if folded.is_empty() {
                    return Err(format!("`{word}` in the list `{name}` is only punctuation, which is never compared"));
                }
                folded.extend(word.ends_with('*').then_some(ANY_ENDING));
                list.insert(folded);
            }
        }
    }
    Ok(())
}
