//! Workbooks: each sheet is a list.
//!
//! The formats are read here and not by a crate, because none gives struck runs, hidden rows or outlines. Each reader
//! hands its values and styles to a [`sheet::SheetBuilder`], which turns them into cells in one way for all.

mod binary;
mod condition;
mod css;
pub mod edit;
mod markup;
mod number_format;
mod ods;
mod package;
mod sheet;
mod style;
mod xls;
mod xlsb;
mod xlsx;
mod xml;

use self::{package::Package, sheet::Workbook};
use super::{archive::Archive, error::ErrorKind, stored::Contents};
use crate::message::phrase;

pub fn read(bytes: &[u8]) -> Result<Contents, ErrorKind> {
    let mut workbook = Workbook::new(bytes.len());
    if bytes.starts_with(b"PK") { read_archive(bytes, &mut workbook) } else { xls::read(bytes, &mut workbook) }?;
    Ok(workbook.contents)
}

/// The sheets of a file that is text, if it is a workbook or a web page with tables.
pub fn read_text(text: &str) -> Option<Result<Contents, ErrorKind>> {
    if ods::is_flat(text) { Some(ods::read_flat(text)) } else { markup::holds_tables(text).then(|| markup::read(text)) }
}

fn read_archive(bytes: &[u8], workbook: &mut Workbook) -> Result<(), ErrorKind> {
    let mut archive = Archive::open(bytes)?;
    if archive.has("content.xml") {
        ods::read(&mut archive, workbook)
    } else if archive.has("encrypted-package") {
        Err(ErrorKind::Encrypted)
    } else if archive.has("[Content_Types].xml")
        && !archive.has("word/document.xml")
        && !archive.has("ppt/presentation.xml")
    {
        let package = Package::open(archive)?;
        if package.main.ends_with(".bin") { xlsb::read(package, workbook) } else { xlsx::read(package, workbook) }
    } else {
        Err(ErrorKind::Unsupported(phrase!("an archive or a document that holds no workbook")))
    }
}
