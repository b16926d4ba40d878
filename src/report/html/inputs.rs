//! A duty as the tables of a report.

use crate::message::{message, phrase, translate};
use crate::report::Table;
use crate::sizing::units::number;
use crate::sizing::{CycleStep, Duty, Orientation};

/// The figures that the duty gives, two to a row. What it leaves out is among the assumptions.
pub fn duty_table(duty: &Duty) -> Table {
    let figure = |figure: Option<f64>, unit: &str| Some(format!("{} {unit}", number(figure?, 5)));
    let orientation = duty.orientation.map(|orientation| match orientation {
        Orientation::Horizontal => message!("horizontal"),
        Orientation::Vertical => message!("vertical"),
        Orientation::Wall => message!("wall"),
    });
    let entries = [
        (message!("orientation"), orientation),
        (message!("mass"), figure(duty.mass_kg, "kg")),
        (message!("stroke"), figure(duty.stroke_mm, "mm")),
        (message!("speed"), figure(duty.speed_mm_s, "mm/s")),
        (message!("acceleration"), figure(duty.accel_m_s2, "m/s²")),
        (message!("deceleration"), figure(duty.decel_m_s2, "m/s²")),
        (message!("thrust"), figure(duty.thrust_n, "N")),
        (message!("dwell at each end"), figure(duty.dwell_s, "s")),
        (message!("cycles"), figure(duty.cycles_per_min, "/min")),
        (message!("offset up"), figure(duty.offset_up_mm, "mm")),
        (message!("offset side"), figure(duty.offset_side_mm, "mm")),
        (message!("offset along"), figure(duty.offset_along_mm, "mm")),
        (message!("friction"), figure(duty.friction, "")),
        (message!("load factor"), figure(duty.load_factor, "")),
        (message!("least life"), figure(duty.life_km, "km")),
        (message!("least life"), figure(duty.life_h, "h")),
        (message!("least life"), figure(duty.life_years, &message!("years"))),
        (message!("hours a day"), figure(duty.hours_per_day, "")),
        (message!("days a year"), figure(duty.days_per_year, "")),
        (message!("least static safety"), figure(duty.static_safety, "")),
        (message!("blocks on a rail"), figure(duty.blocks.map(f64::from), "")),
        (message!("slider span"), figure(duty.slider_span_mm, "mm")),
        (message!("rails"), figure(duty.rails.map(f64::from), "")),
        (message!("rail span"), figure(duty.rail_span_mm, "mm")),
        (message!("end fixing"), duty.end_fixing.map(|ends| translate(ends.as_str()).to_owned())),
        (message!("support span"), figure(duty.support_span_mm, "mm")),
        (message!("shaft ends"), figure(duty.shaft_ends_mm, "mm")),
        (message!("support units"), duty.support.clone()),
        (message!("motor shaft"), figure(duty.motor_shaft_mm, "mm")),
    ];
    let given: Vec<_> = entries.into_iter().filter_map(|(name, value)| Some([name, value?])).collect();
    let mut table = Table::default();
    given.chunks(2).for_each(|pair| table.add(&pair.concat()));
    table
}

/// The steps of the duty's cycle, with a column for each figure that any of them gives.
pub fn cycle_table(duty: &Duty) -> Table {
    let steps = duty.cycle.as_deref().unwrap_or_default();
    let column = |heading: &'static str, figure: fn(&CycleStep) -> Option<f64>| {
        steps.iter().any(|step| figure(step).is_some()).then_some((heading, figure))
    };
    let columns = [
        column(phrase!("Move mm"), |step| step.move_mm),
        column(phrase!("Dwell s"), |step| step.dwell_s),
        column(phrase!("Speed mm/s"), |step| step.speed_mm_s),
        column(phrase!("Accel m/s²"), |step| step.accel_m_s2),
        column(phrase!("Decel m/s²"), |step| step.decel_m_s2),
        column(phrase!("Mass kg"), |step| step.mass_kg),
        column(phrase!("Thrust N"), |step| step.thrust_n),
        column(phrase!("Up mm"), |step| step.offset_up_mm),
        column(phrase!("Side mm"), |step| step.offset_side_mm),
        column(phrase!("Along mm"), |step| step.offset_along_mm),
    ];
    let (headings, figures): (Vec<_>, Vec<_>) = columns.into_iter().flatten().unzip();
    let mut table = Table::with_heading(&[vec![phrase!("Step")], headings].concat());
    for (index, step) in steps.iter().enumerate() {
        let cells = figures.iter().map(|figure| figure(step).map(|figure| number(figure, 5)).unwrap_or_default());
        table.add(&[(index + 1).to_string()].into_iter().chain(cells).collect::<Vec<_>>());
    }
    table
}
