//! Holds the files of `locales/` to the texts that partcode has today. This module is only a test.
//!
//! `PARTCODE_UPDATE_LOCALES=1 cargo test --lib translations` adds an empty entry for each new text, and removes the
//! entries whose text is gone.

mod extract;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::{env, fs};

use polib::catalog::Catalog;
use polib::message::{Message, MessageMutView};
use polib::metadata::CatalogMetadata;
use polib::po_file;

use self::extract::Texts;
use crate::language::Domain;

fn languages() -> Vec<PathBuf> {
    let entries = fs::read_dir("locales").unwrap().map(|entry| entry.unwrap().path());
    entries.filter(|path| path.is_dir()).collect()
}

/// The names between braces. A doubled brace is none, and the style in `{slider:meaning}` is the translator's choice.
fn holes(text: &str) -> BTreeSet<String> {
    let text = text.replace("{{", "").replace("}}", "");
    text.split('{').skip(1).map(|hole| hole.split(['}', ':']).next().unwrap().to_owned()).collect()
}

/// What keeps the file from translating exactly these texts.
fn faults(file: &Catalog, texts: &Texts) -> Vec<String> {
    let stale = file.messages().filter(|entry| !texts.contains_key(entry.msgid()));
    let stale = stale.map(|entry| format!("stale: {}", entry.msgid()));
    let fault = |english: &String| match file.find_message(None, english, None) {
        Some(entry) if entry.is_fuzzy() => Some(format!("fuzzy: {english}")),
        Some(entry) if entry.is_translated() => {
            (holes(entry.msgstr().unwrap()) != holes(english)).then(|| format!("other holes: {english}"))
        }
        _ => Some(format!("missing: {english}")),
    };
    texts.keys().filter_map(fault).chain(stale).collect()
}

/// The file with an entry for each text. They are sorted by where they are used, so that a translator sees them together.
fn updated(mut file: Catalog, texts: &Texts) -> Catalog {
    let mut new = Catalog::new(file.metadata.clone());
    new.preheader.clone_from(&file.preheader);
    let mut texts: Vec<_> = texts.iter().collect();
    texts.sort_by_key(|(_, place)| *place);
    for (english, place) in texts {
        let empty = || Message::build_singular().with_msgid(english.clone()).done();
        let mut entry = file.detach_message(None, english, None).unwrap_or_else(empty);
        entry.source_mut().clone_from(place);
        new.append_or_update(entry);
    }
    new
}

fn read_or_begin(path: &Path, language: &Path) -> Catalog {
    if path.exists() {
        return po_file::parse(path).unwrap();
    }
    let tag = language.file_name().unwrap().display();
    let header = format!("Language: {tag}\nLanguage-Team: {tag}\nContent-Type: text/plain; charset=UTF-8\n");
    Catalog::new(CatalogMetadata::parse(&header).unwrap())
}

fn assert_translated(domain: Domain, texts: &Texts) {
    assert!(texts.len() > 100, "only {} texts were found", texts.len());
    let mut report = Vec::new();
    for language in languages() {
        let path = language.join(domain.file_name());
        let mut file = read_or_begin(&path, &language);
        if env::var_os("PARTCODE_UPDATE_LOCALES").is_some() {
            file = updated(file, texts);
            po_file::write_to_file(&file, &path).unwrap();
        }
        report.extend(faults(&file, texts).iter().map(|fault| format!("{}: {fault}", path.display())));
    }
    let first = report[..report.len().min(20)].join("\n");
    assert!(report.is_empty(), "{} entries need a translator; see docs/languages.md\n{first}", report.len());
}

#[test]
fn the_program_is_translated() {
    assert_translated(Domain::Program, &extract::of_program());
}

#[test]
fn the_catalogues_are_translated() {
    assert_translated(Domain::Catalog, &extract::of_catalogues());
}

#[test]
fn the_page_is_translated() {
    assert_translated(Domain::Page, &extract::of_page());
}

#[test]
fn each_kind_of_fault_in_a_file_is_reported() {
    let file = r#"
msgid ""
msgstr "Language: xx\n"

msgid "empty"
msgstr ""

#, fuzzy
msgid "in doubt"
msgstr "x"

msgid "{size} is made"
msgstr "{lead}"

msgid "{slider} is right"
msgstr "{slider:meaning}"

msgid "gone"
msgstr "x"
"#;
    let file = po_file::parse_from_reader(file.as_bytes()).unwrap();
    let texts = ["absent", "empty", "in doubt", "{size} is made", "{slider} is right"];
    let texts = texts.map(|text| (text.to_owned(), String::new())).into();
    let expected =
        ["missing: absent", "missing: empty", "fuzzy: in doubt", "other holes: {size} is made", "stale: gone"];
    assert_eq!(faults(&file, &texts), expected);
    assert_eq!(faults(&updated(file, &texts), &texts), expected[..4]);
}
