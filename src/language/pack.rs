//! Part of the build script: packs the gettext files of `locales/`.

use std::collections::BTreeMap;
use std::error::Error;
use std::fs;
use std::path::Path;

use polib::catalog::Catalog;
use polib::po_file;

use crate::language::{Domain, Locale};

/// Packs each folder as the language whose tag is the folder's name.
pub fn pack(folder: &Path) -> Result<Vec<u8>, Box<dyn Error>> {
    let mut languages = BTreeMap::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        if entry.path().is_dir() {
            languages.insert(entry.file_name().to_string_lossy().into_owned(), read_language(&entry.path())?);
        }
    }
    let locales = languages.iter().map(|(tag, (name, packed))| {
        Locale::new(tag, name.as_deref().unwrap_or(tag), packed.each_ref().map(Vec::as_slice))
    });
    Ok(postcard::to_stdvec(&locales.collect::<Vec<_>>())?)
}

/// What a language calls itself, from the header `Language-Team`, and the packed texts of each domain.
type PackedLanguage = (Option<String>, [Vec<u8>; 3]);

fn read_language(folder: &Path) -> Result<PackedLanguage, Box<dyn Error>> {
    let (mut name, mut packed) = PackedLanguage::default();
    for domain in Domain::ALL {
        let path = folder.join(domain.file_name());
        if path.exists() {
            let file = po_file::parse(&path).map_err(|cause| format!("{}: {cause}", path.display()))?;
            packed[domain as usize] = postcard::to_stdvec(&translations(&file))?;
            name = name.or(Some(file.metadata.language_team).filter(|name| !name.is_empty()));
        }
    }
    Ok((name, packed))
}

/// As in gettext, an entry that is empty or marked `fuzzy` is left out, and its text stays English.
fn translations(file: &Catalog) -> BTreeMap<&str, &str> {
    let finished = file.messages().filter(|entry| entry.is_translated() && !entry.is_fuzzy());
    finished.filter_map(|entry| Some((entry.msgid(), entry.msgstr().ok()?))).collect()
}
