//! ZIP archives, in which workbooks and compressed STEP files come.

use std::{
    collections::BTreeMap,
    io::{Cursor, Read, Write},
};

use zip::{ZipArchive, ZipWriter, result::ZipError, write::SimpleFileOptions};

use super::{error::ErrorKind, limits::Room};
use crate::message::message;

pub struct Archive<'a> {
    zip: ZipArchive<Cursor<&'a [u8]>>,
    /// Each member's index by its [`key`].
    members: BTreeMap<String, usize>,
    room: Room,
}

/// Generators differ in the case of names and in the direction of slashes, and Excel minds neither.
fn key(name: &str) -> String {
    name.replace('\\', "/").trim_start_matches('/').to_lowercase()
}

impl<'a> Archive<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, ErrorKind> {
        let mut zip = ZipArchive::new(Cursor::new(bytes))
            .map_err(|_| ErrorKind::Truncated(message!("the index at the end of its archive is missing or broken")))?;
        let mut members = BTreeMap::new();
        for index in 0..zip.len() {
            let member = zip.by_index_raw(index).map_err(ErrorKind::damaged)?;
            members.insert(key(&member.name().map_err(ErrorKind::damaged)?), index);
        }
        Ok(Self { zip, members, room: Room::new(bytes.len()) })
    }

    pub fn has(&self, name: &str) -> bool {
        self.members.contains_key(&key(name))
    }

    /// The names of the members, in lower case.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.members.keys().map(String::as_str)
    }

    /// Unpacks a member to its end, which tests its checksum.
    pub fn bytes(&mut self, name: &str) -> Result<Vec<u8>, ErrorKind> {
        let missing = || ErrorKind::damaged(message!("its part `{name}` is missing", name));
        let index = *self.members.get(&key(name)).ok_or_else(missing)?;
        let member = self.zip.by_index(index).map_err(|error| match error {
            ZipError::UnsupportedArchive(ZipError::PASSWORD_REQUIRED) => ErrorKind::Encrypted,
            error => ErrorKind::damaged(error),
        })?;
        let size = member.size();
        self.room.take(size)?;
        let mut bytes = Vec::with_capacity(size as usize);
        member.take(size + 1).read_to_end(&mut bytes).map_err(ErrorKind::damaged)?;
        if bytes.len() as u64 > size {
            return Err(ErrorKind::damaged(message!("its part `{name}` is longer than the index says", name)));
        }
        Ok(bytes)
    }

    /// A copy in which the members of these names have other texts, or are added. `None` leaves one out.
    pub fn rewritten(mut self, changed: BTreeMap<String, Option<String>>) -> Result<Vec<u8>, ErrorKind> {
        let mut changed: BTreeMap<_, _> = changed.into_iter().map(|(name, text)| (key(&name), (name, text))).collect();
        let mut copy = ZipWriter::new(Cursor::new(Vec::new()));
        let write = |copy: &mut ZipWriter<Cursor<Vec<u8>>>, name: String, text: Option<String>| {
            let Some(text) = text else { return Ok(()) };
            copy.start_file(name, SimpleFileOptions::default()).map_err(ErrorKind::damaged)?;
            copy.write_all(text.as_bytes()).map_err(ErrorKind::damaged)
        };
        for index in 0..self.zip.len() {
            let member = self.zip.by_index_raw(index).map_err(ErrorKind::damaged)?;
            let name = member.name().map_err(ErrorKind::damaged)?.to_string();
            match changed.remove(&key(&name)) {
                Some((_, text)) => write(&mut copy, name, text)?,
                None => copy.raw_copy_file(member).map_err(ErrorKind::damaged)?,
            }
        }
        changed.into_values().try_for_each(|(name, text)| write(&mut copy, name, text))?;
        Ok(copy.finish().map_err(ErrorKind::damaged)?.into_inner())
    }

    /// A member that is XML, and so in UTF-8 or UTF-16.
    pub fn text(&mut self, name: &str) -> Result<String, ErrorKind> {
        let bytes = self.bytes(name)?;
        match encoding_rs::Encoding::for_bom(&bytes) {
            Some((encoding, _)) => Ok(encoding.decode_with_bom_removal(&bytes).0.into_owned()),
            None => String::from_utf8(bytes).map_err(ErrorKind::damaged),
        }
    }
}
