//! XLS workbooks of Excel 5 to 2003. The names of the records are those of Microsoft's [MS-XLS].

use std::io::{Cursor, Read};

use cfb::CompoundFile;
use encoding_rs::{Encoding, WINDOWS_1252};

use super::{
    binary::{self, Fields},
    condition::Place,
    sheet::{Area, Content, SheetBuilder, Workbook},
    style::{RichText, Styles},
};
use crate::message::{message, phrase};
use crate::{
    budget,
    partlist::{error::ErrorKind, raw_row::Hidden},
};

const FORMULA: u16 = 0x06;
const EOF: u16 = 0x0A;
const DATE_1904: u16 = 0x22;
const FILE_PASS: u16 = 0x2F;
const FONT: u16 = 0x31;
const CONTINUE: u16 = 0x3C;
const CODE_PAGE: u16 = 0x42;
const COL_INFO: u16 = 0x7D;
const WS_BOOL: u16 = 0x81;
const BOUND_SHEET: u16 = 0x85;
const FILTER_MODE: u16 = 0x9B;
const MUL_RK: u16 = 0xBD;
const RSTRING: u16 = 0xD6;
const XF: u16 = 0xE0;
const MERGE_CELLS: u16 = 0xE5;
const SST: u16 = 0xFC;
const LABEL_SST: u16 = 0xFD;
const CF: u16 = 0x1B1;
const NUMBER: u16 = 0x203;
const LABEL: u16 = 0x204;
const BOOL_ERR: u16 = 0x205;
const STRING: u16 = 0x207;
const ROW: u16 = 0x208;
const RK: u16 = 0x27E;
const FORMAT: u16 = 0x41E;
const BOF: u16 = 0x809;

pub fn read(bytes: &[u8], workbook: &mut Workbook) -> Result<(), ErrorKind> {
    let mut file = CompoundFile::open(Cursor::new(bytes)).map_err(ErrorKind::damaged)?;
    if file.is_stream("EncryptedPackage") {
        return Err(ErrorKind::Encrypted);
    }
    let name = ["Workbook", "Book"].into_iter().find(|name| file.is_stream(name));
    let name = name.ok_or(ErrorKind::Unsupported(phrase!("an Office or CAD file that holds no workbook")))?;
    budget::charge(bytes.len())?;
    let (stream, mut records) = (file.open_stream(name).map_err(ErrorKind::damaged)?, Vec::new());
    stream.take(bytes.len() as u64).read_to_end(&mut records).map_err(ErrorKind::damaged)?;
    let mut shared = Shared { styles: Styles::default(), strings: Vec::new(), code_page: None };
    for entry in shared.read(&records, workbook)? {
        let mut sheet = SheetBuilder::new(workbook, &entry.name);
        sheet.is_hidden = entry.is_hidden;
        shared.read_sheet(records.get(entry.start..).unwrap_or_default(), &mut sheet)?;
        sheet.finish()?;
    }
    Ok(())
}

/// A record, and the stream after it, since a long text goes on in the next.
struct Record<'a> {
    kind: u16,
    fields: Fields<'a>,
    after: &'a [u8],
}

impl<'a> Record<'a> {
    fn at(stream: &'a [u8]) -> Result<Self, ErrorKind> {
        let cut = || ErrorKind::Truncated(message!("a sheet has no end"));
        let [a, b, c, d, rest @ ..] = stream else { return Err(cut()) };
        let (fields, after) = rest.split_at_checked(u16::from_le_bytes([*c, *d]).into()).ok_or_else(cut)?;
        match u16::from_le_bytes([*a, *b]) {
            // XLS has no checksum, so this is the only trace of a lost sector.
            0 | u16::MAX => Err(ErrorKind::damaged(phrase!("a stretch of it is blank"))),
            kind => Ok(Self { kind, fields: Fields(fields), after }),
        }
    }

    /// Goes on to the next record if this one is used up and continued there. Says whether it did.
    fn turn_over(&mut self) -> bool {
        let next = self.fields.0.is_empty().then(|| Self::at(self.after).ok()).flatten();
        next.filter(|next| next.kind == CONTINUE).map(|next| *self = next).is_some()
    }

    /// So many bytes, from as many records as they take.
    fn spread_bytes(&mut self, count: usize) -> Result<Vec<u8>, ErrorKind> {
        let mut bytes = Vec::new();
        while bytes.len() < count {
            self.turn_over();
            bytes.extend(self.fields.bytes((count - bytes.len()).min(self.fields.0.len()).max(1))?);
        }
        Ok(bytes)
    }

    /// A text of so many characters, and the characters at which its font changes.
    fn text(&mut self, length: usize, code_page: Option<&'static Encoding>) -> Result<(String, Runs), ErrorKind> {
        if let Some(encoding) = code_page {
            return Ok((encoding.decode_without_bom_handling(&self.spread_bytes(length)?).0.into(), Vec::new()));
        } else if length == 0 && self.fields.0.is_empty() {
            return Ok(Default::default());
        }
        let mut flags = self.fields.u8()?;
        let runs = if flags & 8 != 0 { self.fields.u16()? } else { 0 };
        let phonetic_bytes = if flags & 4 != 0 { self.fields.u32()? } else { 0 };
        let mut units: Vec<u16> = Vec::new();
        while units.len() < length {
            // Each record says anew whether a character takes one byte or two.
            if self.turn_over() {
                flags = self.fields.u8()?;
            }
            let width = usize::from(flags & 1) + 1;
            let bytes = self.fields.bytes((length - units.len()).min(self.fields.0.len() / width).max(1) * width)?;
            match width {
                1 => units.extend(bytes.iter().map(|&byte| u16::from(byte))),
                _ => units.extend(binary::utf16_units(bytes)),
            }
        }
        let runs = pairs(&self.spread_bytes(usize::from(runs) * 4)?);
        self.spread_bytes(phonetic_bytes as usize)?;
        Ok((String::from_utf16_lossy(&units), runs))
    }
}

/// The first character and the font of each run of a text.
type Runs = Vec<(u16, u16)>;

fn pairs(bytes: &[u8]) -> Runs {
    bytes.as_chunks().0.iter().map(|&[a, b, c, d]| (u16::from_le_bytes([a, b]), u16::from_le_bytes([c, d]))).collect()
}

/// Calls `visit` with each record of the workbook's settings or of a sheet, but not with those of a chart in it.
fn each_record<'a>(
    stream: &'a [u8],
    mut visit: impl FnMut(Record<'a>) -> Result<(), ErrorKind>,
) -> Result<(), ErrorKind> {
    let (mut rest, mut depth) = (stream, 0);
    loop {
        let record = Record::at(rest)?;
        rest = record.after;
        match (record.kind, depth) {
            (BOF, _) => depth += 1,
            (_, 0) => return Err(ErrorKind::damaged(phrase!("a sheet has no start"))),
            (EOF, 1) => return Ok(()),
            (EOF, _) => depth -= 1,
            _ => {}
        }
        if depth == 1 {
            visit(record)?;
        }
    }
}

struct SheetEntry {
    name: String,
    start: usize,
    is_hidden: bool,
}

/// What the sheets refer to.
struct Shared {
    styles: Styles,
    strings: Vec<RichText>,
    /// The encoding of all text up to Excel 95. Later files hold Unicode.
    code_page: Option<&'static Encoding>,
}

impl Shared {
    fn read(&mut self, stream: &[u8], workbook: &mut Workbook) -> Result<Vec<SheetEntry>, ErrorKind> {
        let mut sheets = Vec::new();
        each_record(stream, |mut record| {
            let fields = &mut record.fields;
            match record.kind {
                BOF => self.code_page = (fields.u16()? == 0x500).then_some(WINDOWS_1252),
                FILE_PASS => return Err(ErrorKind::Encrypted),
                CODE_PAGE if self.code_page.is_some() => {
                    self.code_page = codepage::to_encoding(fields.u16()?).or(self.code_page);
                }
                DATE_1904 => workbook.counts_from_1904 = fields.u16()? == 1,
                FONT => {
                    // No font has the number 4.
                    self.styles.fonts.extend((self.styles.fonts.len() == 4).then_some(false));
                    self.styles.fonts.push(fields.font_strikes().unwrap_or(false));
                }
                FORMAT => {
                    let id = fields.u16()?;
                    let length = if self.code_page.is_some() { fields.u8()?.into() } else { fields.u16()?.into() };
                    if let Ok((code, _)) = record.text(length, self.code_page) {
                        self.styles.add_format(id.into(), &code);
                    }
                }
                XF => {
                    let (font, format) = (fields.u16()?, fields.u16()?);
                    let indent = fields.0.get(4).filter(|_| self.code_page.is_none()).map_or(0, |byte| byte & 0xF);
                    self.styles.add_cell_style(font.into(), format.into(), indent);
                }
                BOUND_SHEET => {
                    let (start, [state, kind, length]) = (fields.u32()? as usize, fields.array()?);
                    let name = record.text(length.into(), self.code_page)?.0;
                    // The other kinds are charts and macros.
                    sheets.extend((kind == 0).then_some(SheetEntry { name, start, is_hidden: state & 3 != 0 }));
                }
                SST => self.read_strings(record, workbook)?,
                _ => {}
            }
            workbook.settings.spend(1, 0)
        })?;
        Ok(sheets)
    }

    fn read_strings(&mut self, mut record: Record<'_>, workbook: &mut Workbook) -> Result<(), ErrorKind> {
        // Generators get the count of strings wrong, so the records decide where they end.
        record.fields.skip(8)?;
        while record.turn_over() || record.fields.0.len() > 2 {
            let length = record.fields.u16()?;
            let (text, runs) = record.text(length.into(), None)?;
            if text.contains("\0\0\0\0") || text.contains("ÿÿÿÿ") || text.contains('\u{FFFF}') {
                return Err(ErrorKind::damaged(phrase!("a stretch of it is blank")));
            }
            workbook.settings.spend(1, text.len())?;
            self.strings.push(self.styles.rich_text(text, &runs));
        }
        Ok(())
    }

    fn read_sheet(&self, stream: &[u8], sheet: &mut SheetBuilder<'_>) -> Result<(), ErrorKind> {
        // The formula whose text is in the next STRING record.
        let mut awaiting = None;
        each_record(stream, |mut record| {
            let fields = &mut record.fields;
            match record.kind {
                ROW => {
                    let (row, flags) = (fields.u16()?.into(), fields.skip(10)?.u8()?);
                    sheet.mark_rows(row..=row, (flags & 0x20 != 0).then_some(Hidden::Row), flags & 7)?;
                }
                COL_INFO => {
                    let (columns, width) = (fields.u16()?.into()..=fields.u16()?.into(), fields.u16()?);
                    if fields.skip(2)?.u8()? & 1 != 0 || width == 0 {
                        sheet.hide_columns(columns)?;
                    }
                }
                MERGE_CELLS => {
                    for area in pairs(fields.skip(2)?.0).as_chunks::<2>().0 {
                        let [rows, columns] = area.map(|(first, last)| first.into()..=last.into());
                        sheet.merge(Area { rows, columns })?;
                    }
                }
                WS_BOOL => sheet.summary_below = fields.u8()? & 0x40 != 0,
                FILTER_MODE => sheet.is_filtered = true,
                // The formula is stored compiled, and is not worked out.
                CF if conditional_format_strikes(fields).unwrap_or(false) => {
                    sheet.strike_if(Area::WHOLE_SHEET, None)?
                }
                STRING => {
                    if let Some((place, style)) = awaiting.take() {
                        let length = fields.u16()?;
                        let text = record.text(length.into(), self.code_page)?.0;
                        sheet.put(place, Content::Text(&text), self.styles.of_cell(style))?;
                    }
                }
                MUL_RK => {
                    let (row, mut column) = (fields.u16()?.into(), fields.u16()?.into());
                    while fields.0.len() >= 6 {
                        let style = self.styles.of_cell(fields.u16()?.into());
                        sheet.put((row, column), fields.short_number()?, style)?;
                        column += 1;
                    }
                }
                NUMBER | RK | BOOL_ERR | FORMULA | LABEL | RSTRING | LABEL_SST => {
                    awaiting = self.read_cell(record, sheet)?;
                }
                _ => {}
            }
            sheet.workbook.steps.spend(1, 0)
        })
    }

    /// Gives the place and the style of a formula whose text is still to come.
    fn read_cell(
        &self,
        mut record: Record<'_>,
        sheet: &mut SheetBuilder<'_>,
    ) -> Result<Option<(Place, usize)>, ErrorKind> {
        let fields = &mut record.fields;
        let (place, style) = ((fields.u16()?.into(), fields.u16()?.into()), fields.u16()?.into());
        let label;
        let content = match record.kind {
            NUMBER => fields.number()?,
            RK => fields.short_number()?,
            BOOL_ERR => match fields.array()? {
                [truth, 0] => Content::Truth(truth != 0),
                [code, _] => binary::error(code),
            },
            FORMULA => match fields.array::<8>()? {
                [0, .., 0xFF, 0xFF] => return Ok(Some((place, style))),
                [1, _, truth, .., 0xFF, 0xFF] => Content::Truth(truth != 0),
                [2, _, code, .., 0xFF, 0xFF] => binary::error(code),
                [.., 0xFF, 0xFF] => return Ok(None),
                number => binary::number(f64::from_le_bytes(number)),
            },
            LABEL_SST => {
                let string = self.strings.get(fields.u32()? as usize);
                Content::Rich(string.ok_or_else(|| ErrorKind::damaged(phrase!("the text of a cell is missing")))?)
            }
            _ => {
                let length = fields.u16()?;
                let (text, mut runs) = record.text(length.into(), self.code_page)?;
                if let (RSTRING, Some(_), [_count, rest @ ..]) = (record.kind, self.code_page, record.fields.0) {
                    runs = rest.as_chunks().0.iter().map(|&[start, font]| (start.into(), font.into())).collect();
                }
                label = self.styles.rich_text(text, &runs);
                Content::Rich(&label)
            }
        };
        sheet.put(place, content, self.styles.of_cell(style))?;
        Ok(None)
    }
}

fn conditional_format_strikes(fields: &mut Fields<'_>) -> Result<bool, ErrorKind> {
    let (parts, is_own_format) = (fields.skip(6)?.u32()?, fields.u16()? & 1 != 0);
    let (has_number_format, has_font) = (parts & 1 << 25 != 0, parts & 1 << 26 != 0);
    if has_number_format {
        let length = fields.u16()?;
        fields.skip(if is_own_format { usize::from(length).saturating_sub(2) } else { 0 })?;
    }
    let (effects, left_as_is) = (fields.skip(68)?.u32()?, fields.skip(16)?.u32()?);
    Ok(has_font && effects & !left_as_is & 0x80 != 0)
}
