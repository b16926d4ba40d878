//! Writes a file whole or not at all.
//!
//! The content goes to a draft in the same folder, which takes the file's name only once it is complete and on the disk.
//! An error, a full disk or a kill thus leaves the old file as it was. A symbolic link is followed, permissions are kept,
//! and a read-only file is refused.

use std::fs::{self, File, Metadata};
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::{self, Path};

use tempfile::NamedTempFile;

use crate::message::phrase;

/// Replaces or creates the file at `path` with what `fill` writes.
pub fn write_whole(path: impl AsRef<Path>, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let path = path.as_ref();
    match fs::metadata(path) {
        // A device or a pipe has no old content to keep, and must not be replaced.
        Ok(old) if !old.is_file() => write_to(&File::options().write(true).open(path)?, fill),
        Ok(old) => {
            let path = fs::canonicalize(path)?;
            let draft = draft_beside(&path)?;
            // A report in a shared folder belongs to whoever wrote it last, unless that user may give it away.
            let _ = keep_owner(draft.as_file(), &old);
            replace(&path, &old, draft, fill)
        }
        Err(error) if error.kind() == ErrorKind::NotFound => {
            let path = path::absolute(path)?;
            commit(&path, draft_beside(&path)?, fill)
        }
        Err(error) => Err(error),
    }
}

/// Replaces the content of a user's own file, which must keep its owner too.
pub fn rewrite_whole(path: &Path, content: &[u8]) -> io::Result<()> {
    let old = fs::metadata(path)?;
    if !old.is_file() {
        return Err(io::Error::other(phrase!("it is a pipe or a device, and not a file")));
    }
    let path = fs::canonicalize(path)?;
    let draft = draft_beside(&path)?;
    keep_owner(draft.as_file(), &old).map_err(|cause| {
        io::Error::new(cause.kind(), phrase!("it would lose its owner; fix it as the user who owns it"))
    })?;
    replace(&path, &old, draft, |out| out.write_all(content))
}

fn draft_beside(path: &Path) -> io::Result<NamedTempFile> {
    // Opening it here gives a new file the usual permissions, not the private ones of a temporary file.
    let create = |path: &Path| File::create_new(path);
    tempfile::Builder::new().prefix(".partcode-").make_in(path.parent().unwrap_or(path), create)
}

fn replace(
    path: &Path,
    old: &Metadata,
    draft: NamedTempFile,
    fill: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    if old.permissions().readonly() {
        return Err(io::Error::new(ErrorKind::PermissionDenied, phrase!("the file is read-only")));
    }
    draft.as_file().set_permissions(old.permissions())?;
    commit(path, draft, fill)
}

fn commit(path: &Path, draft: NamedTempFile, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    write_to(draft.as_file(), fill)?;
    draft.as_file().sync_all()?;
    draft.persist(path).map(drop).map_err(|failure| failure.error)
}

fn write_to(file: &File, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let mut writer = BufWriter::with_capacity(1 << 16, file);
    fill(&mut writer)?;
    writer.flush()
}

#[cfg(unix)]
fn keep_owner(draft: &File, old: &Metadata) -> io::Result<()> {
    use std::os::unix::fs::{MetadataExt, fchown};

    let new = draft.metadata()?;
    let changed = |old: u32, new: u32| (old != new).then_some(old);
    match (changed(old.uid(), new.uid()), changed(old.gid(), new.gid())) {
        (None, None) => Ok(()),
        (user, group) => fchown(draft, user, group),
    }
}

/// On Windows, access to a new file follows from its folder.
#[cfg(not(unix))]
fn keep_owner(_draft: &File, _old: &Metadata) -> io::Result<()> {
    Ok(())
}
