//! Replacing spans, and writing files whole.

use std::{fs, io};

use crate::partlist::{Document, Edit, write_whole};
use encoding_rs::{GBK, SHIFT_JIS};

use super::{collect, read};

fn edits(document: &Document, old: &str, new: &str) -> Vec<Edit> {
    collect(document, |row| {
        let (cell, at) = row.cells().iter().find_map(|cell| Some((cell, cell.text().find(old)?)))?;
        Some(Edit::new(row.span(cell, at..at + old.len())?, new))
    })
}

#[test]
fn only_the_span_changes_in_any_encoding() {
    let text = "型番;数量\r\n\"本 \"\"A\"\" PN-O\"  ;2\n\r\n 本PN-O;1";
    let encoders: [fn(&str) -> Vec<u8>; 6] = [
        |text| text.into(),
        |text| format!("\u{FEFF}{text}").into(),
        |text| format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect(),
        |text| GBK.encode(text).0.into(),
        |text| SHIFT_JIS.encode(text).0.into(),
        |text| [b"\xFF\n", text.as_bytes()].concat(),
    ];
    for encode in encoders {
        let document = read(encode(text));
        assert_eq!(
            document.rewrite(&edits(&document, "PN-O", "PN-00")).unwrap(),
            encode(&text.replace("PN-O", "PN-00"))
        );
    }
}

#[test]
fn an_edit_that_would_do_harm_is_refused() {
    let document = read(b"Part,St\xFCck\nPN-1,2\n");
    let refusal = |edits: Vec<Edit>| document.rewrite(&edits).unwrap_err().to_string();
    assert!(refusal(edits(&document, "PN-1", "PN,1")).contains("rows or columns"));
    assert!(refusal(edits(&document, "PN-1", "型")).contains("encoding"));
    assert!(refusal(vec![Edit::new(0..3, "a"), Edit::new(2..4, "b")]).contains("overlap"));
    assert!(refusal(vec![Edit::new(0..999, "a")]).contains("outside"));
}

#[test]
fn a_failed_write_leaves_the_old_file_and_nothing_else() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("parts.csv");
    write_whole(&path, |out| out.write_all(b"old")).unwrap();
    let failure = write_whole(&path, |out| {
        out.write_all(&[b'x'; 1 << 20])?;
        assert_eq!(fs::read(&path)?, b"old", "a kill at this moment must lose nothing");
        Err(io::ErrorKind::StorageFull.into())
    });
    assert_eq!(failure.unwrap_err().kind(), io::ErrorKind::StorageFull);
    assert_eq!(fs::read(&path).unwrap(), b"old");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[cfg(unix)]
#[test]
fn links_and_permissions_are_kept_and_a_read_only_file_is_refused() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = tempfile::tempdir().unwrap();
    let (file, link) = (folder.path().join("parts.csv"), folder.path().join("link.csv"));
    fs::write(&file, "old").unwrap();
    fs::set_permissions(&file, fs::Permissions::from_mode(0o640)).unwrap();
    symlink(&file, &link).unwrap();
    write_whole(&link, |out| out.write_all(b"new")).unwrap();
    assert!(link.is_symlink());
    assert_eq!(fs::metadata(&file).unwrap().permissions().mode() & 0o777, 0o640);
    fs::set_permissions(&file, fs::Permissions::from_mode(0o440)).unwrap();
    assert!(write_whole(&file, |out| out.write_all(b"newer")).is_err());
    assert_eq!(fs::read(&file).unwrap(), b"new");
}
