//! The numbers and values that the records of XLS and XLSB write alike.

use super::sheet::Content;
use crate::message::phrase;
use crate::partlist::error::ErrorKind;

/// The part of a record that has not been read.
pub struct Fields<'a>(pub &'a [u8]);

pub fn too_short() -> ErrorKind {
    ErrorKind::damaged(phrase!("a record is too short"))
}

impl<'a> Fields<'a> {
    pub fn bytes(&mut self, count: usize) -> Result<&'a [u8], ErrorKind> {
        self.0.split_off(..count).ok_or_else(too_short)
    }

    pub fn array<const N: usize>(&mut self) -> Result<[u8; N], ErrorKind> {
        self.bytes(N)?.try_into().map_err(|_| too_short())
    }

    pub fn skip(&mut self, count: usize) -> Result<&mut Self, ErrorKind> {
        self.bytes(count)?;
        Ok(self)
    }

    pub fn u8(&mut self) -> Result<u8, ErrorKind> {
        self.array().map(u8::from_le_bytes)
    }

    pub fn u16(&mut self) -> Result<u16, ErrorKind> {
        self.array().map(u16::from_le_bytes)
    }

    pub fn u32(&mut self) -> Result<u32, ErrorKind> {
        self.array().map(u32::from_le_bytes)
    }

    pub fn number(&mut self) -> Result<Content<'static>, ErrorKind> {
        self.array().map(f64::from_le_bytes).map(number)
    }

    /// A number in 30 bits, with one bit that makes it a whole number and one that makes it hundredths.
    pub fn short_number(&mut self) -> Result<Content<'static>, ErrorKind> {
        let bits = self.u32()?;
        let value =
            if bits & 2 != 0 { f64::from(bits as i32 >> 2) } else { f64::from_bits(u64::from(bits & !3) << 32) };
        Ok(number(if bits & 1 != 0 { value / 100.0 } else { value }))
    }

    /// Whether the font that a record describes strikes text out.
    pub fn font_strikes(&mut self) -> Result<bool, ErrorKind> {
        Ok(self.skip(2)?.u16()? & 8 != 0)
    }
}

pub fn number(value: f64) -> Content<'static> {
    if value.is_finite() { Content::Number(value) } else { Content::Error("#NUM!") }
}

pub fn error(code: u8) -> Content<'static> {
    Content::Error(match code {
        0x00 => "#NULL!",
        0x07 => "#DIV/0!",
        0x17 => "#REF!",
        0x1D => "#NAME?",
        0x24 => "#NUM!",
        0x2A => "#N/A",
        _ => "#VALUE!",
    })
}

pub fn utf16_units(bytes: &[u8]) -> impl Iterator<Item = u16> {
    bytes.as_chunks().0.iter().map(|&unit| u16::from_le_bytes(unit))
}
