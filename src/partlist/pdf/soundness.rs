//! Refuses a damaged or boundless PDF before it is drawn.
//!
//! Like a viewer, hayro shows what it can of a broken file and says nothing of the rest. Here that would be a
//! false all-clear.

use std::{
    borrow::Cow,
    collections::HashMap,
    io::{self, Read, Write},
};

use flate2::bufread::ZlibDecoder;
use hayro_interpret::hayro_syntax::{
    Filter, Pdf,
    content::{TypedIter, ops::TypedInstruction},
    object::{Array, Dict, Name, Object, ObjectIdentifier, Stream},
    page::{Page, Resources},
};
use memchr::memmem;

use super::objects::{appearance, dicts, name_is};
use crate::message::{message, phrase};
use crate::partlist::{
    ErrorKind,
    limits::{self, Quota, Room},
};

/// Checks what must hold before the file is opened.
pub fn check_bytes(bytes: &[u8]) -> Result<(), ErrorKind> {
    let tail = memmem::rfind(bytes, b"%%EOF").map(|at| &bytes[at..]);
    // Objects after the last end mark are an update that was cut off.
    if tail.is_none_or(|tail| memmem::find(tail, b" obj").is_some()) {
        return Err(ErrorKind::Truncated(message!("the PDF has no end mark")));
    }
    // Opening the file unpacks the streams that hold its index and its objects.
    let (mut room, mut done) = (Room::new(bytes.len()), 0);
    for at in memmem::find_iter(bytes, b"stream") {
        let head = &bytes[done.max(at.saturating_sub(1024))..at];
        if [&b"/ObjStm"[..], b"/XRef"].iter().any(|kind| memmem::find(head, kind).is_some()) {
            inflate(bytes[at + b"stream".len()..].trim_ascii_start(), &mut io::sink(), &mut room)?;
        }
        done = at;
    }
    Ok(())
}

pub fn check(pdf: &Pdf, file_bytes: usize) -> Result<(), ErrorKind> {
    let mut room = Room::new(file_bytes);
    // The index is never encrypted and the metadata need not be, but hayro would decrypt both.
    let is_content = |it: &Stream<'_>| {
        !is_of(it, b"Image") && !name_is(it.dict(), "Type", "XRef") && !name_is(it.dict(), "Type", "Metadata")
    };
    for stream in pdf.objects().into_iter().filter_map(Object::into_stream).filter(is_content) {
        check_stream(&stream, &mut room)?;
    }
    let root = pdf.xref().get::<Dict<'_>>(pdf.xref().root_id());
    let declared = root.and_then(|root| root.get::<Dict<'_>>("Pages")?.get::<usize>("Count"));
    if declared.is_some_and(|count| count > pdf.pages().len()) {
        return Err(ErrorKind::damaged(phrase!("some of its pages are missing")));
    }
    let mut walk = Walk { quota: Quota::new(limits::PDF_OPERATIONS, file_bytes), open: vec![], forms: HashMap::new() };
    for (number, page) in (1..).zip(pdf.pages().iter()) {
        if !has_its_contents(page) {
            return Err(ErrorKind::damaged(message!("the content of page {number} is missing", number)));
        }
        walk.content(page.typed_operations(), page.resources())?;
        for annotation in dicts(page.raw(), "Annots") {
            walk.quota.spend(STEPS_PER_ANNOTATION, 0)?;
            if let Some(form) = appearance(&annotation) {
                walk.form(&form, page.resources())?;
            }
        }
    }
    Ok(())
}

fn is_of(stream: &Stream<'_>, subtype: &[u8]) -> bool {
    stream.dict().get::<Name<'_>>("Subtype").is_some_and(|name| &*name == subtype)
}

fn has_its_contents(page: &Page<'_>) -> bool {
    let is_sound = |stream: Stream<'_>| !is_of(&stream, b"Image") && stream.decoded().is_ok();
    match page.raw().get::<Array<'_>>("Contents") {
        Some(parts) => parts.iter::<Stream<'_>>().map(is_sound).filter(|&it| it).count() == parts.raw_iter().count(),
        None => !page.raw().contains_key("Contents") || page.raw().get("Contents").is_some_and(is_sound),
    }
}

/// Unpacks a stream within the room that is left, and tests its checksum.
pub fn check_stream(stream: &Stream<'_>, room: &mut Room) -> Result<(), ErrorKind> {
    let (mut data, filters) = (stream.raw_data(), stream.filters());
    let broken = || ErrorKind::damaged(phrase!("a compressed part of it is corrupt"));
    if filters.is_empty() && stream.dict().get::<Name<'_>>("Filter").is_some() {
        return Err(broken());
    }
    for (index, filter) in filters.iter().enumerate() {
        let mut unpacked = Vec::new();
        match filter {
            Filter::Ascii85Decode => unpacked = ascii85(&data).ok_or_else(broken)?,
            Filter::FlateDecode if !data.trim_ascii().is_empty() => {
                let sink: &mut dyn Write = if index + 1 == filters.len() { &mut io::sink() } else { &mut unpacked };
                inflate(&data, sink, room)?.then_some(()).ok_or_else(broken)?;
            }
            _ => return check_at_worst(stream, data.len(), &filters[index..], room),
        }
        data = Cow::Owned(unpacked);
    }
    Ok(())
}

/// However small the file, a stream of a rare filter is unpacked if it can come to no more than this.
const WORST_CASE_BYTES: u64 = 128 << 20;

/// The rare filters can only be unpacked whole, so that is done only if the most that they can give has room.
fn check_at_worst(stream: &Stream<'_>, packed: usize, filters: &[Filter], room: &mut Room) -> Result<(), ErrorKind> {
    let most_per_byte = |filter: &Filter| match filter {
        Filter::AsciiHexDecode => Some(1),
        Filter::Ascii85Decode => Some(4),
        Filter::RunLengthDecode => Some(64),
        Filter::FlateDecode => Some(1032),
        Filter::LzwDecode => Some(2731),
        _ => None,
    };
    // Any other is a picture's, and pictures are never unpacked.
    let Some(most) = filters.iter().try_fold(packed as u64, |most, it| Some(most.saturating_mul(most_per_byte(it)?)))
    else {
        return Ok(());
    };
    if most > room.left().max(WORST_CASE_BYTES) {
        return Err(room.refusal(|size| message!("the PDF may unpack to more than {size} MiB", size)));
    }
    room.take(stream.decoded().map_or(0, |data| data.len() as u64))
}

/// Says whether the data was sound.
fn inflate(data: &[u8], sink: &mut dyn Write, room: &mut Room) -> Result<bool, ErrorKind> {
    let mut decoder = ZlibDecoder::new(data);
    let is_sound = io::copy(&mut decoder.by_ref().take(room.left() + 1), sink).is_ok();
    room.take(decoder.total_out())?;
    Ok(is_sound)
}

pub fn ascii85(data: &[u8]) -> Option<Vec<u8>> {
    let data = data.strip_prefix(b"<~").unwrap_or(data);
    let digits = data.iter().take_while(|&&byte| byte != b'~').filter(|byte| !byte.is_ascii_whitespace());
    let digits: Vec<u8> =
        digits.flat_map(|byte| if *byte == b'z' { b"!!!!!" } else { std::slice::from_ref(byte) }).copied().collect();
    let mut bytes = Vec::new();
    for group in digits.chunks(5) {
        let mut padded = group.iter().chain(b"uuuu").take(5);
        let value =
            padded.try_fold(0u32, |sum, digit| sum.checked_mul(85)?.checked_add(digit.checked_sub(b'!')?.into()))?;
        bytes.extend(&value.to_be_bytes()[..group.len() - 1]);
    }
    Some(bytes)
}

/// A glyph takes more memory than a path's point, and all those of a string are held at once.
const STEPS_PER_CHARACTER: u64 = 4;
const STEPS_PER_ANNOTATION: u64 = 20;

fn characters(operation: &TypedInstruction<'_, '_>) -> usize {
    match operation {
        TypedInstruction::ShowText(text) => text.0.as_bytes().len(),
        TypedInstruction::NextLineAndShowText(text) => text.0.as_bytes().len(),
        TypedInstruction::ShowTextWithParameters(text) => text.2.as_bytes().len(),
        TypedInstruction::ShowTexts(texts) => {
            texts.0.iter::<Object<'_>>().filter_map(Object::into_string).map(|text| text.as_bytes().len()).sum()
        }
        _ => 0,
    }
}

/// Follows the forms that pages draw, to find cycles and count the work without doing it.
struct Walk {
    quota: Quota,
    open: Vec<ObjectIdentifier>,
    forms: HashMap<ObjectIdentifier, Cost>,
}

#[derive(Clone, Copy, Default)]
struct Cost {
    steps: u64,
    depth: usize,
}

impl Walk {
    fn content(&mut self, mut operations: TypedIter<'_>, resources: &Resources<'_>) -> Result<Cost, ErrorKind> {
        let mut cost = Cost::default();
        while let Some(operation) = operations.next() {
            let steps = 1 + STEPS_PER_CHARACTER * characters(&operation) as u64;
            self.quota.spend(steps, 0)?;
            cost.steps += steps;
            let TypedInstruction::XObject(name) = operation else { continue };
            let object = resources
                .get_x_object(name.0)
                .ok_or(ErrorKind::damaged(phrase!("a page draws a part that is missing")))?;
            if is_of(&object, b"Form") {
                let form = self.form(&object, resources)?;
                cost = Cost { steps: cost.steps + form.steps, depth: cost.depth.max(form.depth + 1) };
            }
        }
        Ok(cost)
    }

    fn form(&mut self, form: &Stream<'_>, inherited: &Resources<'_>) -> Result<Cost, ErrorKind> {
        let (id, known) = (form.obj_id(), self.forms.get(&form.obj_id()).copied());
        if self.open.contains(&id) {
            return Err(ErrorKind::Cycle(message!("a form of the PDF")));
        } else if self.open.len() + known.map_or(0, |cost| cost.depth) >= limits::NESTING {
            return Err(ErrorKind::Limit(message!("forms are nested more than {most} deep", most = limits::NESTING)));
        } else if let Some(cost) = known {
            self.quota.spend(cost.steps, 0)?;
            return Ok(cost);
        }
        let content = form.decoded().map_err(|_| ErrorKind::damaged(phrase!("a form cannot be unpacked")))?;
        let own = form.dict().get::<Dict<'_>>("Resources").map(Resources::new);
        self.open.push(id);
        let mut cost = match &own {
            Some(own) => self.content(TypedIter::new(&content), own),
            None => self.content(TypedIter::new(&content), inherited),
        }?;
        self.open.pop();
        // Each use unpacks the form again, which is work too.
        cost.steps += 20 + content.len() as u64 / 64;
        self.forms.insert(id, cost);
        Ok(cost)
    }
}
