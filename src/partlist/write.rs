//! Writes a file whole or not at all.

use std::{
    fs::{self, File},
    io::{self, BufWriter, Write},
    path::Path,
};

/// Replaces or creates the file at `path` with what `fill` writes.
///
/// The content goes to a temporary file in the same folder, which takes the name only once it is complete and on
/// the disk. An error, a full disk or a kill thus leaves the old file as it was. A symbolic link is followed,
/// permissions are kept, and a read-only file is refused.
pub fn write_whole(path: impl AsRef<Path>, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let path = path.as_ref();
    let write_to = |file: &File| {
        let mut writer = BufWriter::with_capacity(1 << 16, file);
        fill(&mut writer)?;
        writer.flush()
    };
    let (path, permissions) = match fs::metadata(path) {
        // A device or a pipe has no old content to keep, and must not be replaced.
        Ok(old) if !old.is_file() => return write_to(&File::options().write(true).open(path)?),
        Ok(old) if old.permissions().readonly() => {
            return Err(io::Error::new(io::ErrorKind::PermissionDenied, "the file is read-only"));
        }
        Ok(old) => (fs::canonicalize(path)?, Some(old.permissions())),
        Err(error) if error.kind() == io::ErrorKind::NotFound => (std::path::absolute(path)?, None),
        Err(error) => return Err(error),
    };
    // Opening it here gives a new file the usual permissions, not the private ones of a temporary file.
    let create = |path: &Path| File::create_new(path);
    let draft = tempfile::Builder::new().prefix(".partcode-").make_in(path.parent().unwrap_or(&path), create)?;
    if let Some(permissions) = permissions {
        draft.as_file().set_permissions(permissions)?;
    }
    write_to(draft.as_file())?;
    draft.as_file().sync_all()?;
    draft.persist(&path).map(drop).map_err(|failure| failure.error)
}
