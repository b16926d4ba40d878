//! Fills the gaps of a duty, and works out the forces in each phase. The result is the same for every part.

use super::blocks::Load;
use super::duty::{Assumption, CycleStep, Duty, DutyError, Orientation};
use super::motion::{Action, Motion, Move, Phase, Stage, Step};
use crate::grammar::{Value, rounded};
use crate::message::{english, message, phrase};

/// As in the catalogues' examples.
pub const GRAVITY_M_S2: f64 = 9.8;

pub const USUAL_FRICTION: f64 = 0.01;
const USUAL_ACCEL_M_S2: f64 = 3.0;
const USUAL_STATIC_SAFETY: f64 = 2.0;
const USUAL_HOURS_PER_DAY: f64 = 8.0;
const USUAL_DAYS_PER_YEAR: f64 = 250.0;

pub struct LoadCase<'d> {
    pub duty: &'d Duty,
    /// The travel that the part must have.
    pub stroke_mm: f64,
    /// The highest speed that any move asks for, whether or not it is long enough to reach it.
    pub speed_mm_s: f64,
    pub static_safety: f64,
    /// The longest of the lives that are asked for in km, in hours and in years.
    pub life_km: Option<f64>,
    pub schedule: Schedule,
    pub motion: Motion,
    /// The first move that is too short to reach its speed.
    pub short_move: Option<Move>,
    /// One for each phase of the motion.
    pub loads: Vec<PhaseLoad>,
    pub assumptions: Vec<Assumption>,
}

/// The forces during one phase.
#[derive(Clone, Copy, Debug)]
pub struct PhaseLoad {
    pub distance_mm: f64,
    /// 1 on the way out, -1 on the way back, and 0 in a dwell.
    pub heading: f64,
    /// Weight, inertia and thrust together: along, side and up.
    pub force_n: [f64; 3],
    /// Where that force acts.
    pub centre_mm: [f64; 3],
    pub on_guide: Load,
    /// The guide's friction against the motion.
    pub friction_n: f64,
}

impl PhaseLoad {
    /// What the screw must push with, outwards, against the load, the friction and a further drag.
    pub fn axial_n(&self, drag_n: f64) -> f64 {
        self.heading * (self.friction_n + drag_n) - self.force_n[0]
    }
}

/// How far the axis runs in an hour and how many hours in a year, as far as the duty says.
#[derive(Clone, Copy, Debug, Default)]
pub struct Schedule {
    pub km_per_hour: Option<f64>,
    pub hours_per_year: Option<f64>,
}

impl Schedule {
    fn new(duty: &Duty, motion: &Motion) -> Result<Self, DutyError> {
        let most_cycles = 60.0 / motion.cycle_time_s;
        if duty.cycles_per_min.is_some_and(|cycles| cycles > most_cycles) {
            let problem =
                message!("is more than the {most} a minute that this motion allows", most = rounded(most_cycles, 3));
            return Err(DutyError::new("cycles", problem));
        }
        let states_its_pauses = duty.cycle.is_some() || duty.dwell_s.is_some();
        let cycles_per_min = duty.cycles_per_min.or(states_its_pauses.then_some(most_cycles));
        let has_shifts = duty.life_years.or(duty.hours_per_day).or(duty.days_per_year).is_some();
        if cycles_per_min.is_none() && (has_shifts || duty.life_h.is_some()) {
            return Err(DutyError::new(
                "cycles",
                message!("is required with a life in hours or years, unless a dwell is given"),
            ));
        }
        Ok(Self {
            km_per_hour: cycles_per_min.map(|cycles| motion.cycle_distance_mm * cycles * 60.0 / 1e6),
            hours_per_year: has_shifts.then(|| {
                duty.hours_per_day.unwrap_or(USUAL_HOURS_PER_DAY) * duty.days_per_year.unwrap_or(USUAL_DAYS_PER_YEAR)
            }),
        })
    }

    pub fn hours(self, life_km: f64) -> Option<f64> {
        Some(life_km / self.km_per_hour?)
    }

    pub fn years(self, life_km: f64) -> Option<f64> {
        Some(self.hours(life_km)? / self.hours_per_year?)
    }

    fn required_km(self, duty: &Duty) -> Option<f64> {
        let of_years = duty.life_years.zip(self.hours_per_year).map(|(years, hours)| years * hours);
        let of_hours = duty.life_h.into_iter().chain(of_years).filter_map(|hours| Some(hours * self.km_per_hour?));
        duty.life_km.into_iter().chain(of_hours).reduce(f64::max)
    }
}

impl<'d> LoadCase<'d> {
    pub fn new(duty: &'d Duty) -> Result<Self, DutyError> {
        duty.validate()?;
        let steps = steps(duty)?;
        let (moves, motion) = (steps.iter().filter_map(Step::as_move), Motion::new(&steps));
        let (stroke_mm, schedule) = (stroke(duty, moves.clone())?, Schedule::new(duty, &motion)?);
        Ok(Self {
            duty,
            stroke_mm,
            speed_mm_s: moves.clone().map(|movement| movement.speed_mm_s).fold(0.0, f64::max),
            static_safety: duty.static_safety.unwrap_or(USUAL_STATIC_SAFETY),
            life_km: schedule.required_km(duty),
            schedule,
            short_move: moves.clone().find(|movement| movement.is_triangular()),
            loads: motion.phases.iter().map(|phase| load(duty, phase, steps[phase.step].centre_mm)).collect(),
            assumptions: assumptions(duty, schedule),
            motion,
        })
    }

    /// A life in hours at the duty's rate of cycles, or else without pauses.
    pub fn running_hours(&self, life_km: f64) -> f64 {
        let cycles = life_km * 1e6 / self.motion.cycle_distance_mm;
        self.schedule.hours(life_km).unwrap_or(cycles * self.motion.cycle_time_s / 3600.0)
    }
}

fn required(name: &'static str, figure: Option<f64>) -> Result<f64, DutyError> {
    figure.ok_or_else(|| DutyError::new(name, message!("is required")))
}

/// The duty's cycle. A duty without one goes out, dwells if it says so, comes back and dwells again.
fn steps(duty: &Duty) -> Result<Vec<Step>, DutyError> {
    if let Some(cycle) = &duty.cycle {
        let filled = |(index, step)| filled_in(duty, step).map_err(|fault| fault.in_step(index));
        return cycle.iter().enumerate().map(filled).collect();
    }
    let stroke_mm = required("stroke", duty.stroke_mm)?;
    let dwell = duty.dwell_s.filter(|time_s| *time_s > 0.0).map(CycleStep::dwelling);
    let round_trip = [Some(CycleStep::moving(stroke_mm)), dwell.clone(), Some(CycleStep::moving(-stroke_mm)), dwell];
    round_trip.iter().flatten().map(|step| filled_in(duty, step)).collect()
}

fn filled_in(duty: &Duty, step: &CycleStep) -> Result<Step, DutyError> {
    let (action, thrust_n) = match step.move_mm {
        Some(distance_mm) => {
            let speed_mm_s = required("speed", step.speed_mm_s.or(duty.speed_mm_s))?;
            let accel_m_s2 = step.accel_m_s2.or(duty.accel_m_s2).unwrap_or(USUAL_ACCEL_M_S2);
            let decel_m_s2 = step.decel_m_s2.or(duty.decel_m_s2).unwrap_or(accel_m_s2);
            (Action::Move(Move { distance_mm, speed_mm_s, accel_m_s2, decel_m_s2 }), step.thrust_n.or(duty.thrust_n))
        }
        // The duty's thrust opposes the motion, so it does not act in a dwell.
        None => (Action::Dwell { time_s: step.dwell_s.unwrap_or_default() }, step.thrust_n),
    };
    let heaviest_kg = || duty.cycle.iter().flatten().filter_map(|step| step.mass_kg).reduce(f64::max);
    let mass_kg = step.mass_kg.or(duty.mass_kg).or_else(|| step.dwell_s.and_then(|_| heaviest_kg()));
    let (own, usual) = (step.offsets_mm(), duty.offsets_mm());
    Ok(Step {
        action,
        mass_kg: required("mass", mass_kg)?,
        thrust_n: thrust_n.unwrap_or_default(),
        centre_mm: std::array::from_fn(|axis| own[axis].or(usual[axis]).unwrap_or_default()),
    })
}

/// The stated stroke, or else the distance between the two ends of the cycle.
fn stroke(duty: &Duty, moves: impl Iterator<Item = Move>) -> Result<f64, DutyError> {
    let (mut position_mm, mut nearest_mm, mut farthest_mm) = (0.0, 0.0f64, 0.0f64);
    for movement in moves {
        position_mm += movement.distance_mm;
        (nearest_mm, farthest_mm) = (nearest_mm.min(position_mm), farthest_mm.max(position_mm));
    }
    let covered_mm = rounded(farthest_mm - nearest_mm, 12);
    let stroke_mm = duty.stroke_mm.unwrap_or(covered_mm);
    let shown = |mm| rounded(mm, 9);
    if shown(stroke_mm) < shown(covered_mm) && duty.cycle.is_some() {
        let (covered, stroke) = (shown(covered_mm), shown(stroke_mm));
        let problem =
            message!("must be at least the {covered} mm that the cycle covers, and is {stroke}", covered, stroke);
        return Err(DutyError::new("stroke", problem));
    }
    if let Some(span_mm) = duty.support_span_mm.filter(|span_mm| *span_mm < stroke_mm) {
        let problem = message!(
            "must be at least the stroke of {stroke} mm, and is {span}",
            stroke = shown(stroke_mm),
            span = shown(span_mm)
        );
        return Err(DutyError::new("support_span", problem));
    }
    Ok(stroke_mm)
}

fn load(duty: &Duty, phase: &Phase, centre_mm: [f64; 3]) -> PhaseLoad {
    let weight = phase.mass_kg * GRAVITY_M_S2;
    let [along, side, up] = match duty.orientation.unwrap_or(Orientation::Horizontal) {
        Orientation::Horizontal => [0.0, 0.0, -weight],
        Orientation::Vertical => [-weight, 0.0, 0.0],
        Orientation::Wall => [0.0, -weight, 0.0],
    };
    let sign = phase.direction.sign();
    let force_n = [along - sign * (phase.mass_kg * phase.accel_m_s2 + phase.thrust_n), side, up];
    PhaseLoad {
        distance_mm: phase.distance_mm,
        heading: if phase.stage == Stage::Dwelling { 0.0 } else { sign },
        force_n,
        centre_mm,
        on_guide: Load::of(force_n, centre_mm),
        friction_n: duty.friction.unwrap_or(USUAL_FRICTION) * side.hypot(up),
    }
}

fn assumptions(duty: &Duty, schedule: Schedule) -> Vec<Assumption> {
    let steps = duty.cycle.as_deref().unwrap_or_default();
    let has_accels = !steps.is_empty() && steps.iter().all(|step| step.dwell_s.or(step.accel_m_s2).is_some());
    let has_thrust = duty.thrust_n.is_some() || steps.iter().any(|step| step.thrust_n.is_some());
    let in_years = schedule.hours_per_year.is_some();
    let figure = |name, figure, reason| Assumption::new(name, Value::Number(figure), reason);
    let usual = [
        (duty.accel_m_s2.is_none() && !has_accels, figure("accel_m_s2", USUAL_ACCEL_M_S2, phrase!("about 0.3 g"))),
        (
            duty.orientation.is_none(),
            Assumption::new("orientation", english!("horizontal").into(), phrase!("the weight bears on the rail")),
        ),
        (!has_thrust, figure("thrust_n", 0.0, phrase!("no outside force"))),
        (
            schedule.required_km(duty).is_none(),
            figure("life_km", 0.0, phrase!("no least life is asked for, so any passes")),
        ),
        (in_years && duty.hours_per_day.is_none(), figure("hours_per_day", USUAL_HOURS_PER_DAY, phrase!("one shift"))),
        (
            in_years && duty.days_per_year.is_none(),
            figure("days_per_year", USUAL_DAYS_PER_YEAR, phrase!("five days a week")),
        ),
        (
            duty.static_safety.is_none(),
            figure("static_safety", USUAL_STATIC_SAFETY, phrase!("the least that passes; heavy shock calls for more")),
        ),
    ];
    usual.into_iter().filter_map(|(is_assumed, assumption)| is_assumed.then_some(assumption)).collect()
}
