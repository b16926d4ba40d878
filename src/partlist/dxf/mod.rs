//! DXF drawings, text and binary, R12 to R2018: each layout is a list.
//!
//! The `dxf` crate skips table entities, code pages and all layouts but the first, and a part list needs little
//! else of the format, so the file is read here.

mod entities;
mod file;
mod groups;
mod layers;
mod layout;
mod markup;
mod record;
mod strings;
mod table;

use encoding_rs::Encoding;

use self::{
    file::File,
    layout::{Drawing, Layout},
    strings::Strings,
};
use super::{
    drawing::{Arranger, MOST_STROKES},
    error::{ErrorKind, Notice},
    layout::Vocabulary,
    limits::{self, Quota},
    stored::Contents,
};

pub fn read(bytes: &[u8], encoding: Option<&'static Encoding>, vocabulary: &Vocabulary) -> Result<Contents, ErrorKind> {
    let file = File::parse(bytes)?;
    let strings = Strings::new(&file, encoding);
    let (steps, texts) = (Quota::new(limits::DXF_STEPS, bytes.len()), Quota::new(limits::DRAWING_TEXTS, bytes.len()));
    let mut drawing = Drawing {
        file: &file,
        strings: &strings,
        vocabulary,
        steps,
        texts,
        strokes_left: MOST_STROKES,
        notices: Vec::new(),
        has_stated_table: false,
    };
    let (mut lists, mut arranger) = (Vec::new(), Arranger::new(vocabulary));
    for (name, block, is_model) in file.layouts() {
        lists.push(Layout::new(&mut drawing, name, is_model).read(block, &mut arranger)?);
    }
    let mut notices = drawing.notices;
    notices.extend((arranger.hides_its_only_table() && !drawing.has_stated_table).then(Notice::list_not_shown));
    notices.extend(arranger.notice().into_iter().chain(strings.notice()));
    Ok(Contents { lists, notices })
}
