//! STEP files that are packed with ZIP or gzip, usually under the name `.stpZ`.

use std::io::Read;

use flate2::bufread::MultiGzDecoder;

use crate::message::message;
use crate::partlist::{archive::Archive, error::ErrorKind, format::GZIP_MARK, limits::Room};

fn models<'a>(archive: &'a Archive<'_>) -> impl Iterator<Item = &'a str> {
    let is_model = |name: &&str| [".stp", ".step", ".p21", ".stpz"].iter().any(|extension| name.ends_with(extension));
    // macOS adds a hidden twin of each file.
    archive.names().filter(is_model).filter(|name| !name.starts_with("__macosx/"))
}

/// Whether the bytes are an archive of STEP files, and not a workbook.
pub fn is_archive_of_models(bytes: &[u8]) -> bool {
    let is_workbook = |archive: &Archive<'_>| archive.has("[Content_Types].xml") || archive.has("content.xml");
    Archive::open(bytes).is_ok_and(|archive| !is_workbook(&archive) && models(&archive).next().is_some())
}

/// The content of a packed file. `None` if the file is not packed.
pub fn unpacked(bytes: &[u8]) -> Result<Option<Vec<u8>>, ErrorKind> {
    if bytes.starts_with(GZIP_MARK) {
        let (mut decoder, mut room, mut content) = (MultiGzDecoder::new(bytes), Room::new(bytes.len()), Vec::new());
        loop {
            match decoder.by_ref().take(1 << 20).read_to_end(&mut content).map_err(ErrorKind::damaged)? {
                0 => return Ok(Some(content)),
                length => room.take(length as u64)?,
            }
        }
    } else if !bytes.starts_with(b"PK") {
        return Ok(None);
    }
    let mut archive = Archive::open(bytes)?;
    let name = match models(&archive).collect::<Vec<_>>()[..] {
        [only] => only.to_owned(),
        _ => {
            return Err(ErrorKind::Unreadable(message!(
                "the archive holds several STEP files; unpack it and check them"
            )));
        }
    };
    archive.bytes(&name).map(Some)
}
