//! XLSB workbooks. The names of the records are those of Microsoft's [MS-XLSB], without their `Brt`.

use super::{
    binary::{self, Fields},
    package::Package,
    sheet::{Area, Content, SheetBuilder, Workbook},
    style::{RichText, Styles},
};
use crate::message::{message, phrase};
use crate::{
    budget,
    partlist::{error::ErrorKind, raw_row::Hidden},
};

const ROW_HDR: u32 = 0;
const CELL_BLANK: u32 = 1;
const CELL_RK: u32 = 2;
const CELL_ERROR: u32 = 3;
const CELL_BOOL: u32 = 4;
const CELL_REAL: u32 = 5;
const CELL_ST: u32 = 6;
const CELL_ISST: u32 = 7;
const FMLA_STRING: u32 = 8;
const FMLA_NUM: u32 = 9;
const FMLA_BOOL: u32 = 10;
const FMLA_ERROR: u32 = 11;
/// These are the records from `CELL_BLANK` to `CELL_ISST` again, for the next column and so without its number.
const SHORT_BLANK: u32 = 12;
const SHORT_ISST: u32 = 18;
const SST_ITEM: u32 = 19;
const FONT: u32 = 43;
const FMT: u32 = 44;
const XF: u32 = 47;
const COL_INFO: u32 = 60;
const CELL_RSTRING: u32 = 62;
const END_SHEET_DATA: u32 = 146;
const WS_PROP: u32 = 147;
const WB_PROP: u32 = 153;
const BUNDLE_SH: u32 = 156;
const BEGIN_FILTER_COLUMN: u32 = 163;
const MERGE_CELL: u32 = 176;
const BEGIN_CF_RULE: u32 = 463;
const DXF: u32 = 507;
const BEGIN_CELL_XFS: u32 = 617;
const END_CELL_XFS: u32 = 618;

pub fn read(mut package: Package<'_>, workbook: &mut Workbook) -> Result<(), ErrorKind> {
    let mut part = |kind| package.part(kind).map_or(Ok(Vec::new()), |part| package.archive.bytes(&part));
    let (styles, mut strings) = (read_styles(&part("styles")?, workbook)?, Vec::new());
    each_record(&part("sharedStrings")?, |kind, mut fields| {
        if kind == SST_ITEM {
            workbook.settings.spend(1, fields.0.len())?;
            strings.push(rich_text(&mut fields, &styles)?);
        }
        Ok(())
    })?;
    each_record(&package.archive.bytes(&package.main)?, |kind, mut fields| {
        if kind == WB_PROP {
            workbook.counts_from_1904 = fields.u8()? & 1 != 0;
        } else if kind == BUNDLE_SH {
            let (state, id, name) = (fields.u32()?, text(fields.skip(4)?)?, text(&mut fields)?);
            let Some(part) = (if id.is_empty() { None } else { package.worksheet(&id)? }) else { return Ok(()) };
            let mut sheet = SheetBuilder::new(workbook, &name);
            sheet.is_hidden = state != 0;
            read_sheet(&package.archive.bytes(&part)?, &styles, &strings, &mut sheet)?;
            package.add_drawings(&part, &mut sheet)?;
            sheet.finish()?;
        }
        Ok(())
    })
}

fn each_record<'a>(
    part: &'a [u8],
    mut visit: impl FnMut(u32, Fields<'a>) -> Result<(), ErrorKind>,
) -> Result<(), ErrorKind> {
    let mut rest = Fields(part);
    while !rest.0.is_empty() {
        budget::check()?;
        let (kind, length) = (variable_number(&mut rest)?, variable_number(&mut rest)?);
        visit(kind, Fields(rest.bytes(length as usize)?))?;
    }
    Ok(())
}

/// Seven bits to a byte, and the eighth says that another follows.
fn variable_number(fields: &mut Fields<'_>) -> Result<u32, ErrorKind> {
    let mut number = 0;
    for shift in [0, 7, 14, 21] {
        let byte = fields.u8()?;
        number |= u32::from(byte & 0x7F) << shift;
        if byte < 0x80 {
            break;
        }
    }
    Ok(number)
}

fn text(fields: &mut Fields<'_>) -> Result<String, ErrorKind> {
    // The greatest length stands for no text.
    let length = Some(fields.u32()?).filter(|&length| length != u32::MAX).unwrap_or(0) as usize;
    Ok(String::from_utf16_lossy(&binary::utf16_units(fields.bytes(length.saturating_mul(2))?).collect::<Vec<_>>()))
}

fn rich_text(fields: &mut Fields<'_>, styles: &Styles) -> Result<RichText, ErrorKind> {
    let (has_runs, text) = (fields.u8()? & 1 != 0, text(fields)?);
    let count = if has_runs { fields.u32()? } else { 0 };
    let runs = (0..count).map(|_| Ok((fields.u16()?, fields.u16()?))).collect::<Result<Vec<_>, ErrorKind>>()?;
    Ok(styles.rich_text(text, &runs))
}

fn read_styles(part: &[u8], workbook: &mut Workbook) -> Result<Styles, ErrorKind> {
    let (mut styles, mut is_for_cells) = (Styles::default(), false);
    each_record(part, |kind, mut fields| {
        match kind {
            FONT => styles.fonts.push(fields.font_strikes()?),
            FMT => styles.add_format(fields.u16()?.into(), &text(&mut fields)?),
            BEGIN_CELL_XFS | END_CELL_XFS => is_for_cells = kind == BEGIN_CELL_XFS,
            XF if is_for_cells => {
                let (format, font, indent) = (fields.skip(2)?.u16()?, fields.u16()?, fields.skip(5)?.u8()?);
                styles.add_cell_style(font.into(), format.into(), indent);
            }
            DXF => styles.conditional.push(conditional_format_strikes(fields).unwrap_or(false)),
            _ => {}
        }
        workbook.settings.spend(1, 0)
    })?;
    Ok(styles)
}

fn conditional_format_strikes(mut fields: Fields<'_>) -> Result<bool, ErrorKind> {
    const STRIKE: u16 = 0x1D;
    for _ in 0..fields.skip(6)?.u16()? {
        let (property, length) = (fields.u16()?, fields.u16()?);
        if fields.bytes(usize::from(length).saturating_sub(4))? == [1] && property == STRIKE {
            return Ok(true);
        }
    }
    Ok(false)
}

fn read_sheet(
    part: &[u8],
    styles: &Styles,
    strings: &[RichText],
    sheet: &mut SheetBuilder<'_>,
) -> Result<(), ErrorKind> {
    let (mut row, mut column, mut is_whole) = (0, 0u32, false);
    each_record(part, |kind, mut fields| {
        match kind {
            ROW_HDR => {
                (row, column) = (fields.u32()?, u32::MAX);
                let flags = fields.skip(7)?.u8()?;
                sheet.mark_rows(row..=row, (flags & 0x10 != 0).then_some(Hidden::Row), flags & 7)?;
            }
            CELL_BLANK..=SHORT_ISST | CELL_RSTRING => {
                let is_short = (SHORT_BLANK..=SHORT_ISST).contains(&kind);
                column = if is_short { column.wrapping_add(1) } else { fields.u32()? };
                let style = styles.of_cell(fields.u32()? as usize & 0xFF_FFFF);
                let content = match if is_short { kind - SHORT_BLANK + CELL_BLANK } else { kind } {
                    CELL_RK => fields.short_number()?,
                    CELL_REAL | FMLA_NUM => fields.number()?,
                    CELL_ERROR | FMLA_ERROR => binary::error(fields.u8()?),
                    CELL_BOOL | FMLA_BOOL => Content::Truth(fields.u8()? != 0),
                    CELL_ST | FMLA_STRING => Content::Text(&text(&mut fields)?),
                    CELL_RSTRING => Content::Rich(&rich_text(&mut fields, styles)?),
                    CELL_ISST => Content::Rich(
                        strings
                            .get(fields.u32()? as usize)
                            .ok_or_else(|| ErrorKind::damaged(phrase!("the text of a cell is missing")))?,
                    ),
                    _ => return Ok(()),
                };
                sheet.put((row, column), content, style)?;
            }
            COL_INFO => {
                let columns = fields.u32()?..=fields.u32()?;
                if fields.skip(8)?.u16()? & 1 != 0 {
                    sheet.hide_columns(columns)?;
                }
            }
            MERGE_CELL => {
                sheet.merge(Area { rows: fields.u32()?..=fields.u32()?, columns: fields.u32()?..=fields.u32()? })?
            }
            WS_PROP => sheet.summary_below = fields.u8()? & 0x40 != 0,
            BEGIN_FILTER_COLUMN => sheet.is_filtered = true,
            // The formula is stored compiled, and is not worked out.
            BEGIN_CF_RULE if styles.conditional.get(fields.skip(8)?.u32()? as usize) == Some(&true) => {
                sheet.strike_if(Area::WHOLE_SHEET, None)?;
            }
            END_SHEET_DATA => is_whole = true,
            _ => {}
        }
        Ok(())
    })?;
    if is_whole { Ok(()) } else { Err(ErrorKind::Truncated(message!("a sheet has no end"))) }
}
