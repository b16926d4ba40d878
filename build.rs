//! Packs the built-in catalogues, the word lists and the translations, so that start-up parses no YAML.

#![allow(
    dead_code,
    unused_imports,
    unused_macros,
    reason = "of the shared modules, only loading and packing are used here"
)]

#[path = "src/catalog/mod.rs"]
mod catalog;
#[path = "src/words/fold.rs"]
mod fold;
#[path = "src/grammar/mod.rs"]
mod grammar;
#[path = "src/language/mod.rs"]
mod language;
#[path = "src/message.rs"]
mod message;
#[path = "src/language/pack.rs"]
mod translations;
#[path = "src/words/pack.rs"]
mod words;

/// The script reports its own faults in English.
mod locales {
    pub const PACKED: &[u8] = &[];
}

use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::{env, fs};

use catalog::{Catalog, load};

fn pack() -> Result<(), Box<dyn Error>> {
    let files = load::read_folder(Path::new(""))?;
    let catalog = Catalog::empty().with(load::load(&files, &|_| None)?);
    let editions = catalog.makers().flat_map(|maker| &maker.editions);
    let editions: String = editions.map(|edition| format!("\n  {edition}")).collect();
    let out = PathBuf::from(env::var_os("OUT_DIR").ok_or("cargo did not set OUT_DIR")?);
    fs::write(out.join("catalog.postcard"), catalog.pack()?)?;
    fs::write(out.join("editions.txt"), editions)?;
    fs::write(out.join("sources.postcard"), postcard::to_stdvec(&files)?)?;
    fs::write(out.join("words.rs"), words::rust_source(Path::new("words"))?)?;
    fs::write(out.join("locales.postcard"), translations::pack(Path::new("locales"))?)?;
    Ok(())
}

fn main() -> ExitCode {
    println!("cargo::rerun-if-changed=grammar");
    println!("cargo::rerun-if-changed=catalog");
    println!("cargo::rerun-if-changed=words");
    println!("cargo::rerun-if-changed=locales");
    pack().map_or_else(
        |error| {
            eprintln!("{error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}
