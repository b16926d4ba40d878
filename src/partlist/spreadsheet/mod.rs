//! Workbooks: each sheet is a list.

mod excel;
mod ods;
mod sheet;

use std::io::{self, Cursor, Read};

use memchr::memmem;
use zip::{ZipArchive, result::ZipError};

use super::{ErrorKind, limits, stored::Contents};

pub fn read(bytes: &[u8]) -> Result<Contents, ErrorKind> {
    if !bytes.starts_with(b"PK") {
        let has_stream = |name: &str| {
            let name: Vec<u8> = name.encode_utf16().flat_map(u16::to_le_bytes).collect();
            memmem::find(bytes, &name).is_some()
        };
        return if has_stream("EncryptedPackage") {
            Err(ErrorKind::Encrypted)
        } else if has_stream("Workbook") || has_stream("WORKBOOK") || has_stream("Book\0") || !has_stream("Root Entry")
        {
            excel::xls(bytes)
        } else {
            Err(ErrorKind::Unsupported("an Office or CAD file that holds no workbook"))
        };
    }
    let mut archive = ZipArchive::new(Cursor::new(bytes))
        .map_err(|_| ErrorKind::Truncated("the index at the end of its archive is missing or broken".into()))?;
    verify(&mut archive)?;
    let has = |name| archive.index_for_name(name).is_some();
    if has("content.xml") {
        if part(&mut archive, "META-INF/manifest.xml").is_ok_and(|manifest| manifest.contains("encryption-data")) {
            return Err(ErrorKind::Encrypted);
        }
        ods::read(&part(&mut archive, "content.xml")?)
    } else if has("encrypted-package") {
        Err(ErrorKind::Encrypted)
    } else if has("xl/workbook.bin") {
        excel::xlsb(bytes)
    } else if has("[Content_Types].xml") && !has("word/document.xml") && !has("ppt/presentation.xml") {
        excel::xlsx(bytes)
    } else {
        Err(ErrorKind::Unsupported("an archive or a document that holds no workbook"))
    }
}

type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

/// Unpacks every part to nowhere. Declared sizes can lie, and a reader that stops early never meets the checksum.
fn verify(archive: &mut Archive<'_>) -> Result<(), ErrorKind> {
    let mut room = limits::UNPACKED_BYTES;
    let too_large = || limits::too_large("the workbook unpacks to", limits::UNPACKED_BYTES);
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(|error| match error {
            ZipError::UnsupportedArchive(ZipError::PASSWORD_REQUIRED) => ErrorKind::Encrypted,
            error => ErrorKind::damaged(error),
        })?;
        if part.size() > room {
            return Err(too_large());
        }
        let size = io::copy(&mut part.take(room + 1), &mut io::sink()).map_err(ErrorKind::damaged)?;
        room = room.checked_sub(size).ok_or_else(too_large)?;
    }
    Ok(())
}

fn part(archive: &mut Archive<'_>, name: &str) -> Result<String, ErrorKind> {
    io::read_to_string(archive.by_name(name).map_err(ErrorKind::damaged)?).map_err(ErrorKind::damaged)
}
