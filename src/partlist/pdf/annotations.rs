//! What the annotations of a page show: form fields, typed notes, stamps and strikes (ISO 32000-1, 12.5 and 12.7).

use hayro_interpret::{
    RectExt,
    hayro_syntax::object::{self, Array, Dict, Name, Object, Stream},
};
use kurbo::{Affine, Line, Point, Rect};

use super::{
    device::Collector,
    glyphs::{CAPITAL_HEIGHT, USUAL_ADVANCE},
    objects::{appearance, name_is, text_of},
};
use crate::partlist::drawing::{Fragment, Letters};

/// The flags Hidden and NoView.
const NOT_ON_SCREEN: u32 = 1 << 1 | 1 << 5;
const MULTILINE: u32 = 1 << 12;
const PASSWORD: u32 = 1 << 13;
/// A longer chain of parent fields is taken for a circle.
const MOST_PARENTS: usize = 16;

pub struct Annotation<'a> {
    dict: Dict<'a>,
    area: Rect,
    /// From the page's own coordinates to those of the page as it is seen.
    upright: Affine,
}

impl<'a> Annotation<'a> {
    /// `None` unless it shows.
    pub fn new(dict: Dict<'a>, upright: Affine, collector: &Collector<'_>) -> Option<Self> {
        let is_off = dict.get::<Dict<'_>>("OC").is_some_and(|layer| !collector.shared.layers.shows(&layer));
        let is_shown = dict.get::<u32>("F").unwrap_or(0) & NOT_ON_SCREEN == 0 && !is_off && !collector.is_refused();
        let area = dict.get::<object::Rect>("Rect")?.to_kurbo().abs();
        is_shown.then_some(Self { dict, area, upright })
    }

    fn is(&self, kind: &str) -> bool {
        name_is(&self.dict, "Subtype", kind)
    }

    /// The stream to draw, and the transform that fits it into the annotation's place (12.5.5).
    pub fn drawing(&self, fields_are_stale: bool) -> Option<(Stream<'a>, Affine)> {
        let is_redrawn = self.is("StrikeOut") || fields_are_stale && self.value().is_some();
        let form = appearance(&self.dict).filter(|_| !is_redrawn)?;
        let matrix = form.dict().get::<[f64; 6]>("Matrix").map_or(Affine::IDENTITY, Affine::new);
        let own = matrix.transform_rect_bbox(form.dict().get::<object::Rect>("BBox")?.to_kurbo());
        let scale = Affine::scale_non_uniform(self.area.width() / own.width(), self.area.height() / own.height());
        let fit = Affine::translate(self.area.origin().to_vec2()) * scale * Affine::translate(-own.origin().to_vec2());
        Some((form, self.upright * fit * matrix)).filter(|_| fit.is_finite())
    }

    /// Adds the text that a viewer sets where the annotation draws none of its own.
    pub fn add_text(&self, collector: &mut Collector<'_>) {
        let contents = || self.dict.get::<object::String<'_>>("Contents").map(|text| text_of(&text));
        if self.is("FreeText") {
            self.set_text(&contents().unwrap_or_default(), true, collector);
        } else if let Some(value) = self.value() {
            self.set_text(&value, self.holder("Ff").get::<u32>("Ff").unwrap_or(0) & MULTILINE != 0, collector);
        } else if let (true, Some(text)) = (self.is_stroked_lettering(), contents()) {
            let area = self.upright.transform_rect_bbox(self.area);
            let frame = Affine::translate(area.origin().to_vec2()) * Affine::scale_non_uniform(1.0, area.height());
            collector
                .add_fragment(Fragment::new(&text, frame, area.width(), collector.origin).with_letters(Letters::Boxed));
        }
    }

    /// Adds the lines and fills that a viewer draws where the annotation has no drawing of its own.
    pub fn add_marks(&self, collector: &mut Collector<'_>) {
        let points = |numbers: Array<'_>| -> Vec<Point> {
            let numbers: Vec<f64> = numbers.iter().collect();
            numbers.as_chunks().0.iter().map(|&[x, y]| self.upright * Point::new(x, y)).collect()
        };
        if self.is("StrikeOut") {
            let Rect { x0, y0, x1, y1 } = self.area;
            let whole = || [(x0, y1), (x1, y1), (x0, y0), (x1, y0)].map(|it| self.upright * Point::from(it)).to_vec();
            for &[a, b, c, d] in self.dict.get("QuadPoints").map_or_else(whole, points).as_chunks().0 {
                // The standard goes round the corners, and Acrobat zigzags.
                let (c, d) = if (b - a).dot(d - c) < 0.0 { (d, c) } else { (c, d) };
                collector.add_stroke(Line::new(a.midpoint(c), b.midpoint(d)));
            }
        }
        let inks =
            self.dict.get::<Array<'_>>("InkList").into_iter().flat_map(|it| it.iter::<Array<'_>>().collect::<Vec<_>>());
        for line in inks.chain(self.dict.get("L")).chain(self.dict.get("Vertices")).map(points) {
            line.windows(2).for_each(|ends| collector.add_stroke(Line::new(ends[0], ends[1])));
        }
        let is_filled = self.dict.get::<Array<'_>>("IC").is_some_and(|colour| colour.raw_iter().next().is_some());
        if self.is("Square") && is_filled && self.dict.get::<f32>("CA").is_none_or(|opacity| opacity > 0.98) {
            collector.add_cover(self.upright.transform_rect_bbox(self.area));
        }
    }

    /// AutoCAD draws text in its SHX fonts as strokes, and puts what it says in a colourless box over it. The text
    /// of a box that a person has drawn is a remark, and shows only in a pop-up.
    fn is_stroked_lettering(&self) -> bool {
        let author = self.dict.get::<object::String<'_>>("T").map(|author| text_of(&author));
        let is_bare = ["C", "IC", "AP", "Popup", "Subj"].iter().all(|key| !self.dict.contains_key(key));
        self.is("Square") && author.map_or(is_bare, |author| author.contains("SHX"))
    }

    /// The field, or the nearest above it, that has an entry.
    fn holder(&self, key: &str) -> Dict<'a> {
        let fields = std::iter::successors(Some(self.dict.clone()), |field| field.get("Parent"));
        fields.take(MOST_PARENTS).find(|field| field.contains_key(key)).unwrap_or_default()
    }

    /// What a text field or a choice shows.
    fn value(&self) -> Option<String> {
        let kind = self.holder("FT").get::<Name<'_>>("FT").filter(|_| self.is("Widget"))?;
        (matches!(&*kind, b"Tx" | b"Ch") && self.holder("Ff").get::<u32>("Ff").unwrap_or(0) & PASSWORD == 0)
            .then_some(())?;
        let strings = |array: Array<'_>| array.iter::<object::String<'_>>().map(|it| text_of(&it)).collect::<Vec<_>>();
        let value = match self.holder("V").get::<Object<'_>>("V")? {
            Object::String(text) => text_of(&text),
            Object::Stream(text) => encoding_rs::WINDOWS_1252.decode(&text.decoded().ok()?).0.into_owned(),
            Object::Array(choices) => strings(choices).join("\n"),
            Object::Number(number) => number.as_f64().to_string(),
            _ => return None,
        };
        // A choice may store one text and show another.
        let options = self.holder("Opt").get::<Array<'_>>("Opt");
        let mut pairs =
            options.iter().flat_map(|it| it.iter::<Object<'_>>()).filter_map(Object::into_array).map(strings);
        Some(pairs.find(|pair| pair.first() == Some(&value)).and_then(|mut pair| pair.pop()).unwrap_or(value))
    }

    /// Sets text in the annotation's box, about as a viewer would.
    fn set_text(&self, text: &str, is_from_the_top: bool, collector: &mut Collector<'_>) {
        if text.is_empty() || !collector.has_room_for(text) {
            return;
        }
        let turn = self.dict.get::<Dict<'_>>("MK").and_then(|look| look.get("R")).or(self.dict.get::<f64>("Rotate"));
        let turn = Affine::rotate(turn.unwrap_or(0.0).to_radians());
        let area = turn.inverse().transform_rect_bbox(self.area);
        let style = self.holder("DA").get::<object::String<'_>>("DA").map(|style| text_of(&style)).unwrap_or_default();
        let stated = style.split_once("Tf").and_then(|(before, _)| before.split_whitespace().last()?.parse().ok());
        let size: f64 = stated.filter(|&size| size > 0.0).unwrap_or((0.8 * area.height()).min(12.0));
        let (height, alignment) =
            (size * CAPITAL_HEIGHT / 1000.0, self.holder("Q").get::<f64>("Q").unwrap_or(0.0) / 2.0);
        let first = if is_from_the_top { area.y1 - size } else { area.center().y - height / 2.0 };
        for (index, line) in text.replace("\r\n", "\n").split(['\r', '\n']).enumerate() {
            let width = (line.chars().count() as f64 * size * USUAL_ADVANCE / 1000.0).min(area.width());
            let start = (area.x0 + alignment * (area.width() - width), first - 1.2 * size * index as f64);
            let frame = self.upright * turn * Affine::translate(start) * Affine::scale_non_uniform(1.0, height);
            if !line.trim().is_empty() {
                collector.add_fragment(Fragment::new(line, frame, width, collector.origin));
            }
        }
    }
}
