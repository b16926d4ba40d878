//! The words that a person reads for the keys that programs read.

use crate::cross::Interchange;
use crate::diff::ChangeKind;
use crate::grammar::figure_words;
use crate::message::{english, phrase, translate};
use crate::order::LineStatus;
use crate::sizing::Fitness;

/// The names of assumptions that are no figures of a catalogue.
pub const OF_ASSUMPTIONS: [(&str, &str); 23] = [
    ("accel_m_s2", english!("acceleration")),
    ("code", english!("order code")),
    ("days_per_year", english!("days a year")),
    ("dn_limit", english!("DN limit")),
    ("drag_n", english!("drag")),
    ("efficiency", english!("efficiency")),
    ("end_fixing", english!("end fixing")),
    ("friction", english!("friction")),
    ("hours_per_day", english!("hours a day")),
    ("load_factor", english!("load factor")),
    ("motor_shaft_mm", english!("motor shaft")),
    ("no_load_torque_n_m", english!("no-load torque")),
    ("offsets_mm", english!("load offsets")),
    ("orientation", english!("orientation")),
    ("rails", english!("rails")),
    ("screw_inertia_kg_m2", english!("screw inertia")),
    ("shaft_ends_mm", english!("shaft ends")),
    ("slider_span_mm", english!("slider span")),
    ("static_safety", english!("least static safety")),
    ("support_span_mm", english!("support span")),
    ("thrust_n", english!("thrust")),
    ("ball_circle_diameter_mm", english!("ball circle diameter")),
    ("root_diameter_mm", english!("root diameter")),
];

pub fn assumption_name(name: &str) -> String {
    let known = OF_ASSUMPTIONS.iter().find(|(known, _)| *known == name);
    known.map_or_else(|| figure_words(name), |(_, words)| translate(words).to_owned())
}

/// The heading of the formulas for one part of a calculation.
pub fn working_heading(part: &str) -> &'static str {
    match part {
        "motion" => phrase!("Motion"),
        "guide" => phrase!("Guide"),
        "screw" => phrase!("Screw"),
        "support" => phrase!("Support bearing"),
        "motor" => phrase!("Load on the motor, without its rotor"),
        _ => phrase!("Service life"),
    }
}

/// The answer of `size`.
pub fn answer(fitness: Fitness) -> &'static str {
    match fitness {
        Fitness::Meets => phrase!("meets the duty"),
        Fitness::Fails => phrase!("fails the duty"),
        Fitness::NotSized => phrase!("not sized"),
    }
}

/// The same in a table's cell.
pub fn result(fitness: Fitness) -> &'static str {
    match fitness {
        Fitness::Meets => phrase!("meets"),
        Fitness::Fails => phrase!("FAILS"),
        Fitness::NotSized => phrase!("not sized"),
    }
}

pub fn holds(does_hold: bool) -> &'static str {
    if does_hold { phrase!("holds") } else { phrase!("FAILS") }
}

/// A status has its own word, except for `other`, which does not say that the line was not checked.
pub fn status(status: LineStatus) -> &'static str {
    if status == LineStatus::Other { phrase!("not checked") } else { translate(status.as_str()) }
}

/// A change of quantity names the quantity in its own text.
pub fn change(kind: ChangeKind) -> &'static str {
    if kind == ChangeKind::Quantity { phrase!("changed") } else { translate(kind.as_str()) }
}

pub fn fit(interchange: Interchange) -> &'static str {
    match interchange {
        Interchange::DropIn => phrase!("drop-in"),
        Interchange::Near => phrase!("near"),
    }
}
