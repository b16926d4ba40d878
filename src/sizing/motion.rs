//! Splits the moves and dwells of a cycle into phases, each with one acceleration.

use serde::Serialize;

/// How the load moves in one cycle. The simplest cycle is one round trip.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Motion {
    /// Some move is too short to reach its speed, so it has no phase at a constant speed.
    pub is_triangular: bool,
    /// The highest speed that is reached.
    pub peak_speed_mm_s: f64,
    /// The time of the move that takes longest.
    pub stroke_time_s: f64,
    /// The time of all moves and dwells.
    pub cycle_time_s: f64,
    /// The distance of all moves, out and back.
    pub cycle_distance_mm: f64,
    /// The phases of each move and dwell in turn.
    pub phases: Vec<Phase>,
}

/// A stretch of the motion with one acceleration.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Phase {
    /// The index of its move or dwell in the cycle, counted from 0.
    pub step: usize,
    /// Which way the load moves; in a dwell, which way it moved last.
    pub direction: Direction,
    /// What its speed does.
    pub stage: Stage,
    /// How far it gets.
    pub distance_mm: f64,
    /// How long that takes.
    pub time_s: f64,
    /// The speed at the start. It is never negative.
    pub start_speed_mm_s: f64,
    /// The speed at the end.
    pub end_speed_mm_s: f64,
    /// The change of speed: negative while slowing down.
    pub accel_m_s2: f64,
    /// The mass that moves.
    pub mass_kg: f64,
    /// The outside force against the motion.
    pub thrust_n: f64,
}

/// Which way the load moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Direction {
    /// Away from the start. On a vertical axis this is up.
    Out,
    /// Back to the start.
    Back,
}

/// What the speed does in a phase.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Stage {
    /// It rises.
    Accelerating,
    /// It stays.
    Constant,
    /// It falls.
    Decelerating,
    /// It is zero: the load stands still.
    Dwelling,
}

impl Direction {
    pub(crate) fn sign(self) -> f64 {
        if self == Self::Out { 1.0 } else { -1.0 }
    }
}

/// A step of a cycle, with every figure filled in.
#[derive(Clone, Copy)]
pub struct Step {
    pub action: Action,
    pub mass_kg: f64,
    pub thrust_n: f64,
    /// The load's centre of gravity: along, side and up.
    pub centre_mm: [f64; 3],
}

#[derive(Clone, Copy)]
pub enum Action {
    Move(Move),
    Dwell { time_s: f64 },
}

#[derive(Clone, Copy)]
pub struct Move {
    /// Negative on the way back.
    pub distance_mm: f64,
    pub speed_mm_s: f64,
    pub accel_m_s2: f64,
    pub decel_m_s2: f64,
}

impl Step {
    pub fn as_move(&self) -> Option<Move> {
        if let Action::Move(movement) = self.action { Some(movement) } else { None }
    }
}

impl Move {
    fn direction(self) -> Direction {
        if self.distance_mm > 0.0 { Direction::Out } else { Direction::Back }
    }

    /// The distance that speeding up to the full speed and stopping again would take.
    fn ramps_mm(self) -> f64 {
        ramp_mm(self.speed_mm_s, self.accel_m_s2) + ramp_mm(self.speed_mm_s, self.decel_m_s2)
    }

    pub fn is_triangular(self) -> bool {
        self.ramps_mm() > self.distance_mm.abs()
    }

    pub fn peak_speed_mm_s(self) -> f64 {
        self.speed_mm_s * (self.distance_mm.abs() / self.ramps_mm()).min(1.0).sqrt()
    }

    /// `at_rest` gives what all the phases have in common.
    fn phases(self, at_rest: Phase) -> impl Iterator<Item = Phase> {
        let peak = self.peak_speed_mm_s();
        let stages = [
            (Stage::Accelerating, ramp_mm(peak, self.accel_m_s2), 0.0, peak, self.accel_m_s2),
            (Stage::Constant, self.distance_mm.abs() - self.ramps_mm(), peak, peak, 0.0),
            (Stage::Decelerating, ramp_mm(peak, self.decel_m_s2), peak, 0.0, -self.decel_m_s2),
        ];
        stages.into_iter().filter(|(_, distance_mm, ..)| *distance_mm > 0.0).map(
            move |(stage, distance_mm, start_speed_mm_s, end_speed_mm_s, accel_m_s2)| {
                let time_s = 2.0 * distance_mm / (start_speed_mm_s + end_speed_mm_s);
                Phase { stage, distance_mm, time_s, start_speed_mm_s, end_speed_mm_s, accel_m_s2, ..at_rest }
            },
        )
    }
}

fn ramp_mm(speed_mm_s: f64, rate_m_s2: f64) -> f64 {
    speed_mm_s * speed_mm_s / (2000.0 * rate_m_s2)
}

impl Motion {
    pub(crate) fn greatest_mass_kg(&self) -> f64 {
        self.phases.iter().map(|phase| phase.mass_kg).fold(0.0, f64::max)
    }

    pub(super) fn new(steps: &[Step]) -> Self {
        let moves = steps.iter().filter_map(Step::as_move);
        // The cycle repeats, so a dwell at its start follows its last move.
        let mut direction = moves.clone().next_back().map_or(Direction::Out, Move::direction);
        let (mut phases, mut stroke_time_s) = (Vec::new(), 0.0);
        for (index, step) in steps.iter().enumerate() {
            direction = step.as_move().map_or(direction, Move::direction);
            let at_rest = Phase {
                step: index,
                direction,
                stage: Stage::Dwelling,
                distance_mm: 0.0,
                time_s: 0.0,
                start_speed_mm_s: 0.0,
                end_speed_mm_s: 0.0,
                accel_m_s2: 0.0,
                mass_kg: step.mass_kg,
                thrust_n: step.thrust_n,
            };
            match step.action {
                Action::Dwell { time_s } => phases.push(Phase { time_s, ..at_rest }),
                Action::Move(movement) => {
                    stroke_time_s = f64::max(stroke_time_s, movement.phases(at_rest).map(|phase| phase.time_s).sum());
                    phases.extend(movement.phases(at_rest));
                }
            }
        }
        Self {
            is_triangular: moves.clone().any(Move::is_triangular),
            peak_speed_mm_s: moves.clone().map(Move::peak_speed_mm_s).fold(0.0, f64::max),
            stroke_time_s,
            cycle_time_s: phases.iter().map(|phase| phase.time_s).sum(),
            cycle_distance_mm: moves.map(|movement| movement.distance_mm.abs()).sum(),
            phases,
        }
    }
}
