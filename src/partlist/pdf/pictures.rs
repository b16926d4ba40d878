//! Tells a picture of text, such as a pasted part list, from a logo or a shaded view.
//!
//! Nothing is recognised. A picture of text has one plain ground, and on it many separate marks of a letter's height.

use std::{collections::HashMap, ops::Range};

use hayro_interpret::{
    Image, ImageData,
    hayro_syntax::{
        Filter,
        object::{ObjectIdentifier, Stream},
    },
};
use kurbo::{Affine, Point};

use super::soundness;
use crate::{budget, partlist::limits::Room};

/// A header and one row of a list have more letters, and a logo has fewer.
pub const LETTERS_OF_A_LIST: usize = 35;
/// In points.
pub const LETTER_HEIGHTS: Range<f64> = 2.5..22.0;
/// The longer side of the smallest picture that may hold a list, in points. It is 60 mm.
const SHORTEST_LIST: f64 = 170.0;
/// So many pixels of a picture and of a file are looked at. Any picture beyond may be a list.
const MOST_PIXELS: (u64, u64) = (12_000_000, 60_000_000);

pub struct Pictures {
    room: Room,
    pixels: u64,
    /// The counts so far, since a title block's picture is on every page.
    known: HashMap<ObjectIdentifier, usize>,
}

impl Pictures {
    pub fn new(file_bytes: usize) -> Self {
        Self { room: Room::new(file_bytes), pixels: 0, known: HashMap::new() }
    }

    /// About how many letters a picture shows. `transform` takes its pixels to the page.
    pub fn letters(&mut self, image: &Image<'_, '_>, transform: Affine) -> usize {
        let length = |x: u32, y: u32| (transform * Point::new(x.into(), y.into())).distance(transform * Point::ZERO);
        let (width, height) = (length(image.width(), 0), length(0, image.height()));
        if width.max(height) < SHORTEST_LIST || image.width().min(image.height()) < 5 {
            return 0;
        }
        let stream = match image {
            Image::Stencil(image) => image.stream(),
            Image::Raster(image) => image.stream(),
        };
        if let Some(&letters) = stream.dict().obj_id().and_then(|id| self.known.get(&id)) {
            return letters;
        }
        let mut letters = LETTERS_OF_A_LIST;
        let mut count = |grey: Vec<u8>, columns: u32, rows: u32| {
            letters = count_letters(&grey, columns as usize, height / f64::from(rows));
        };
        match image {
            _ if !self.may_unpack(stream, u64::from(image.width()) * u64::from(image.height())) => {}
            Image::Stencil(image) => image.with_stencil(|it, _| count(it.data, it.width, it.height), None),
            Image::Raster(image) => image.with_rgba(
                |colours, alpha| {
                    let (columns, rows) = (colours.width(), colours.height());
                    let mut grey = match colours {
                        ImageData::Luma(it) => it.data,
                        ImageData::Rgb(it) => it.data.as_chunks::<3>().0.iter().map(|pixel| pixel[1]).collect(),
                    };
                    if let Some(alpha) = alpha.filter(|alpha| alpha.data.len() == grey.len()) {
                        grey.iter_mut().zip(alpha.data).for_each(|(grey, alpha)| *grey = (*grey).max(255 - alpha));
                    }
                    count(grey, columns, rows);
                },
                None,
            ),
        }
        self.known.extend(stream.dict().obj_id().map(|id| (id, letters)));
        letters
    }

    /// Whether the picture and its masks are sure to unpack to no more than they declare.
    fn may_unpack(&mut self, stream: &Stream<'_>, pixels: u64) -> bool {
        self.pixels += pixels;
        let masks = ["SMask", "Mask"].into_iter().filter_map(|key| stream.dict().get::<Stream<'_>>(key));
        let mut is_bounded = |stream: Stream<'_>| {
            let side =
                |keys: [&str; 2]| keys.iter().find_map(|key| stream.dict().get::<u32>(key)).map_or(u64::MAX, u64::from);
            side(["Width", "W"]).saturating_mul(side(["Height", "H"])) <= MOST_PIXELS.0
                && match &stream.filters()[..] {
                    [Filter::DctDecode] => jpeg_pixels(&stream.raw_data()).is_some_and(|it| it <= MOST_PIXELS.0),
                    [] | [Filter::FlateDecode] | [Filter::Ascii85Decode, Filter::FlateDecode] => {
                        soundness::check_stream(&stream, &mut self.room).is_ok()
                    }
                    [Filter::Ascii85Decode, Filter::DctDecode] => {
                        let packed = soundness::ascii85(&stream.raw_data());
                        packed.and_then(|it| jpeg_pixels(&it)).is_some_and(|it| it <= MOST_PIXELS.0)
                    }
                    _ => false,
                }
        };
        self.pixels <= MOST_PIXELS.1
            && [stream.clone()].into_iter().chain(masks).all(&mut is_bounded)
            && budget::charge(pixels as usize).is_ok()
    }
}

/// The size that a JPEG states for itself, which is the one that its decoder goes by.
fn jpeg_pixels(data: &[u8]) -> Option<u64> {
    let (mut rest, number) = (data.get(2..)?, |high: &u8, low: &u8| u16::from_be_bytes([*high, *low]));
    loop {
        match rest {
            [0xFF, 0xC0..=0xC2, _, _, _, a, b, c, d, ..] => {
                return Some(u64::from(number(a, b)) * u64::from(number(c, d)));
            }
            [0xFF, _, a, b, ..] => rest = rest.get(2 + usize::from(number(a, b))..)?,
            _ => return None,
        }
    }
}

/// Counts the marks of a letter's size. `pixel` is the height of one in points.
fn count_letters(grey: &[u8], columns: usize, pixel: f64) -> usize {
    let mut shades = [0usize; 16];
    grey.iter().for_each(|&shade| shades[usize::from(shade / 16)] += 1);
    let ground = (0..16u8).max_by_key(|&shade| shades[usize::from(shade)]).unwrap_or(15);
    // A photo has no ground.
    if columns == 0 || shades[usize::from(ground)] * 4 < grey.len() {
        return 0;
    }
    let mut is_ink: Vec<bool> = grey.iter().map(|shade| shade.abs_diff(ground * 16 + 8) > 90).collect();
    let (mut letters, mut pending) = (0, Vec::new());
    for start in 0..is_ink.len() {
        if !std::mem::take(&mut is_ink[start]) {
            continue;
        }
        let (mut left, mut right, mut bottom) = (columns, 0, 0);
        pending.push(start as u32);
        while let Some(at) = pending.pop().map(|at| at as usize) {
            (left, right, bottom) = (left.min(at % columns), right.max(at % columns), bottom.max(at / columns));
            for row in [at.wrapping_sub(columns), at, at + columns] {
                let around = [row.wrapping_sub(1), row, row.wrapping_add(1)].into_iter();
                pending.extend(
                    around.filter(|&next| is_ink.get_mut(next).is_some_and(std::mem::take)).map(|next| next as u32),
                );
            }
        }
        let (width, height) = (right + 1 - left, bottom + 1 - start / columns);
        // Small letters run together into words, and a line is longer than any word.
        if height >= 4 && LETTER_HEIGHTS.contains(&(height as f64 * pixel)) && width < 16 * height {
            letters += (width / height).max(1);
        }
    }
    letters
}
