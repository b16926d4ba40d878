//! Which layers show, on the screen and on the printed sheets (DXF Reference, LAYER and VIEWPORT).

use std::collections::{HashMap, HashSet};

use kurbo::{Point, Rect};

use super::record::Record;
use crate::partlist::limits;

#[derive(Clone, Copy, Default)]
pub struct Layer {
    handle: u64,
    /// Hides what is on it, and all of a block that is inserted on it.
    pub is_frozen: bool,
    /// Hides what is on it, but of an inserted block only what is drawn on layer 0.
    pub is_off: bool,
    /// Shows on the screen and on no sheet.
    pub is_unprinted: bool,
}

#[derive(Default)]
pub struct Layers {
    by_name: HashMap<Vec<u8>, Layer>,
    /// How many viewports show model space on a sheet, and how many of them freeze each layer.
    viewports: usize,
    freezes: HashMap<u64, usize>,
    /// What each viewport shows of model space. `None` for one that is not a plain view from above.
    windows: Vec<Option<Rect>>,
    /// Whether the drawing opens on a sheet, and not in model space.
    pub opens_on_a_sheet: bool,
}

impl Layers {
    pub fn add(&mut self, record: &Record<'_>) {
        let layer = Layer {
            handle: record.handle(5),
            is_frozen: record.integer(70) & 1 != 0,
            is_off: record.integer(62) < 0,
            is_unprinted: record.number(290) == Some(0.0) || record.name() == b"DEFPOINTS",
        };
        self.by_name.insert(record.name(), layer);
    }

    /// Takes a viewport other than the first of its sheet, which stands for the sheet itself.
    pub fn add_viewport(&mut self, viewport: &Record<'_>) {
        const IS_OFF: i64 = 0x20000;
        if viewport.integer(90) & IS_OFF != 0 {
            return;
        }
        self.viewports += 1;
        let frozen = viewport.groups.iter().filter(|group| matches!(group.code, 331 | 341)).map(|it| it.handle());
        frozen.collect::<HashSet<_>>().into_iter().for_each(|layer| *self.freezes.entry(layer).or_default() += 1);
        let window = || {
            (viewport.integer(51) == 0 && viewport.point(16).is_none_or(|it| it.hypot() == 0.0)).then_some(())?;
            let (centre, height) = (viewport.point(12)? + viewport.point(17).unwrap_or_default(), viewport.number(45)?);
            Some(Rect::from_center_size(
                centre.to_point(),
                (height * viewport.number(40)? / viewport.number(41)?, height),
            ))
        };
        self.windows.push(window());
    }

    /// The layer of an entity. Inside a block, what is drawn on layer 0 takes the layer of the insert.
    pub fn of(&self, name: &[u8], insert: Option<Layer>, is_in_model: bool) -> Layer {
        let name = Some(name[..name.len().min(limits::NAME_BYTES)].trim_ascii())
            .filter(|name| !name.is_empty())
            .unwrap_or(b"0");
        if let (b"0", Some(layer)) = (name, insert) {
            return layer;
        }
        let mut layer = self.by_name.get(&name.to_ascii_uppercase()).copied().unwrap_or_default();
        if is_in_model && self.freezes.get(&layer.handle) == Some(&self.viewports) {
            layer.is_frozen |= self.opens_on_a_sheet;
            layer.is_unprinted = true;
        }
        layer
    }

    /// Whether a place in model space is on none of the sheets that the drawing is meant to be seen on.
    pub fn is_off_the_sheets(&self, place: Point) -> bool {
        let misses = |window: &Option<Rect>| window.is_some_and(|window| !window.contains(place));
        self.opens_on_a_sheet && (1..100).contains(&self.windows.len()) && self.windows.iter().all(misses)
    }
}
