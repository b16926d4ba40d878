//! Shares a load among the blocks under a rigid table.

/// Forces and moments about the centre of the blocks, or on one block.
#[derive(Clone, Copy, Debug, Default)]
pub struct Load {
    /// Positive presses the block on to its rail.
    pub radial_n: f64,
    pub side_n: f64,
    pub roll_n_m: f64,
    pub pitch_n_m: f64,
    pub yaw_n_m: f64,
}

impl Load {
    /// Radial, side, roll, pitch and yaw.
    pub fn all(self) -> [f64; 5] {
        [self.radial_n, self.side_n, self.roll_n_m, self.pitch_n_m, self.yaw_n_m]
    }

    /// A force at a point, each as along, side and up. The drive takes the force along the travel, at the centre.
    pub fn of([along_n, side_n, up_n]: [f64; 3], point_mm: [f64; 3]) -> Self {
        let [along_m, side_m, up_m] = point_mm.map(|mm| mm / 1000.0);
        Self {
            radial_n: -up_n,
            side_n,
            roll_n_m: side_n * up_m - up_n * side_m,
            pitch_n_m: along_n * up_m - up_n * along_m,
            yaw_n_m: side_n * along_m - along_n * side_m,
        }
    }
}

/// The blocks on one rail.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Blocks {
    One,
    /// Two that touch, and that the catalogue rates together for moments.
    Pair,
    Apart {
        span_mm: f64,
    },
}

/// How the blocks stand under the table.
#[derive(Clone, Copy, Debug)]
pub struct Layout {
    pub blocks: Blocks,
    /// `None` for a single rail.
    pub rail_span_mm: Option<f64>,
}

/// Which end of the table and which side of it, each as 1 or -1.
pub type Corner = (f64, f64);

impl Layout {
    pub fn rails(self) -> f64 {
        if self.rail_span_mm.is_some() { 2.0 } else { 1.0 }
    }

    pub fn blocks_per_rail(self) -> f64 {
        if self.blocks == Blocks::One { 1.0 } else { 2.0 }
    }

    /// The blocks whose loads can differ.
    pub fn corners(self) -> impl Iterator<Item = Corner> {
        let signs = |are_two: bool| [1.0, -1.0].into_iter().take(1 + usize::from(are_two));
        let sides = signs(self.rail_span_mm.is_some());
        signs(matches!(self.blocks, Blocks::Apart { .. }))
            .flat_map(move |end| sides.clone().map(move |side| (end, side)))
    }

    /// The load on the block at one corner. Two blocks that stand apart take a moment as a pair of forces. A moment
    /// that no two blocks take in this way stays a moment, on the one block or on the whole touching pair.
    pub fn share(self, whole: Load, (end, side): Corner) -> Load {
        let (rails, blocks) = (self.rails(), self.blocks_per_rail());
        let mut load = Load {
            radial_n: whole.radial_n / (rails * blocks),
            side_n: whole.side_n / (rails * blocks),
            ..Load::default()
        };
        match (self.rail_span_mm, self.blocks) {
            (Some(span_mm), _) => load.radial_n += side * whole.roll_n_m * 1000.0 / (span_mm * blocks),
            (None, Blocks::Pair) => load.roll_n_m = whole.roll_n_m,
            (None, _) => load.roll_n_m = whole.roll_n_m / blocks,
        }
        let (pitch_n_m, yaw_n_m) = (whole.pitch_n_m / rails, whole.yaw_n_m / rails);
        match self.blocks {
            Blocks::Apart { span_mm } => {
                load.radial_n += end * pitch_n_m * 1000.0 / span_mm;
                load.side_n += end * yaw_n_m * 1000.0 / span_mm;
                load
            }
            Blocks::One | Blocks::Pair => Load { pitch_n_m, yaw_n_m, ..load },
        }
    }
}
