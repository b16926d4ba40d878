//! Workbooks: each sheet is a list.

mod excel;
pub mod markup;
mod ods;
mod sheet;
mod tags;

use std::io::{self, Cursor, Read, Write};

use cfb::CompoundFile;
use memchr::memmem;
use zip::{
    CompressionMethod, ZipArchive, ZipWriter,
    result::{ZipError, ZipResult},
    write::SimpleFileOptions,
};

use super::{ErrorKind, limits, stored::Contents};

pub fn read(bytes: &[u8]) -> Result<Contents, ErrorKind> {
    if bytes.starts_with(b"PK") { read_archive(bytes) } else { read_compound_file(bytes) }
}

fn read_compound_file(bytes: &[u8]) -> Result<Contents, ErrorKind> {
    let mut file = CompoundFile::open(Cursor::new(bytes)).map_err(ErrorKind::damaged)?;
    if file.is_stream("EncryptedPackage") {
        return Err(ErrorKind::Encrypted);
    }
    let name = ["Workbook", "Book"].into_iter().find(|name| file.is_stream(name));
    let name = name.ok_or(ErrorKind::Unsupported("an Office or CAD file that holds no workbook"))?;
    let mut records = Vec::new();
    let stream = file.open_stream(name).map_err(ErrorKind::damaged)?;
    stream.take(bytes.len() as u64).read_to_end(&mut records).map_err(ErrorKind::damaged)?;
    verify_records(&records)?;
    excel::xls(bytes)
}

/// XLS has no checksum, and calamine passes over records that it does not know, blank ones included.
fn verify_records(mut rest: &[u8]) -> Result<(), ErrorKind> {
    const START: u16 = 0x0809;
    const END: u16 = 0x000A;
    let mut open = 0usize;
    while let [a, b, c, d, body @ ..] = rest {
        match u16::from_le_bytes([*a, *b]) {
            START => open += 1,
            END => open = open.saturating_sub(1),
            0 | u16::MAX if open > 0 => return Err(ErrorKind::damaged("a stretch of it is blank")),
            _ => {}
        }
        rest = body.get(u16::from_le_bytes([*c, *d]).into()..).unwrap_or_default();
    }
    if open > 0 { Err(ErrorKind::Truncated("a sheet has no end".into())) } else { Ok(()) }
}

fn read_archive(bytes: &[u8]) -> Result<Contents, ErrorKind> {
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
        let is_pending = part(&mut archive, "xl/workbook.xml").is_ok_and(|xml| excel::awaits_calculation(&xml));
        match excel::xlsx(bytes, is_pending) {
            Err(ErrorKind::Damaged(_)) => {
                excel::xlsx(&without_extents(&mut archive).map_err(ErrorKind::damaged)?, is_pending)
            }
            outcome => outcome,
        }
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

/// A copy whose sheets declare no extent. Generators write impossible ones, which Excel ignores and calamine does not.
fn without_extents(archive: &mut Archive<'_>) -> ZipResult<Vec<u8>> {
    let mut copy = ZipWriter::new(Cursor::new(Vec::new()));
    for index in 0..archive.len() {
        let (mut part, mut content) = (archive.by_index(index)?, Vec::new());
        part.read_to_end(&mut content)?;
        if let Some(at) = memmem::find(&content, b"dimension ref=") {
            content[at] = b'_';
        }
        copy.start_file(part.name()?, SimpleFileOptions::default().compression_method(CompressionMethod::Stored))?;
        copy.write_all(&content)?;
    }
    Ok(copy.finish()?.into_inner())
}

fn part(archive: &mut Archive<'_>, name: &str) -> Result<String, ErrorKind> {
    io::read_to_string(archive.by_name(name).map_err(ErrorKind::damaged)?).map_err(ErrorKind::damaged)
}
