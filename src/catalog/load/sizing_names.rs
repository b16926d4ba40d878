//! Translates the specs with which catalogues set up sizing before there were `sizing` entries, such as `_sized_as`.
//!
//! Format 1 allows them, so nothing here refuses a file. `audit` reports a misspelt name or value.

use std::sync::Arc;

use crate::catalog::formula::Formula;
use crate::catalog::sizing::{
    GuideMethod, LoadFactors, Offering, PairRating, ShaftCoefficients, SizedAs, SizingSettings,
};
use crate::catalog::template::Template;
use crate::catalog::{Cell, Clause, Condition, Figures, Place, Scheme};
use crate::grammar::{FieldSet, Value};

pub const SIZED_AS: &str = "_sized_as";
pub const GUIDE_METHOD: &str = "_guide_method";
pub const BODY_FIELDS: &str = "_body_fields";
pub const LENGTH_FIELD: &str = "_length_field";
const PLAIN_CODE: &str = "_plain_code";
const CLEAN_ROOM: &str = "_clean_room";
const CAVEAT: &str = "_sizing_caveat";
const PAIR_FACTORS: [&str; 3] = ["_pair_roll_per_m", "_pair_pitch_per_m", "_pair_yaw_per_m"];
const PAIR_SHARES: [&str; 2] = ["_pair_dynamic_share", "_pair_static_share"];
const LOAD_FACTORS: [&str; 2] = ["_load_factor_above_mm_s", "_load_factors"];
const LIMITS: [&str; 3] = ["_guideline_speed_mm_s", "_least_reliable_life_km", "_largest_motor_w"];
const SHAFT: [&str; 2] = ["_yield", "_ball_circle_excess"];
const BUCKLING: [&str; 4] =
    ["_buckling_fixed_fixed", "_buckling_fixed_supported", "_buckling_supported_supported", "_buckling_fixed_free"];
const WHIRLING: [&str; 4] =
    ["_whirling_fixed_fixed", "_whirling_fixed_supported", "_whirling_supported_supported", "_whirling_fixed_free"];

/// The values of `_sized_as`.
pub const KINDS: [(&str, SizedAs); 3] =
    [("actuator", SizedAs::Actuator), ("guide", SizedAs::Guide), ("screw", SizedAs::Screw)];

/// The values of `_guide_method`.
pub const GUIDE_METHODS: [(&str, GuideMethod); 3] = [
    ("sum", GuideMethod::Sum),
    ("largest-term", GuideMethod::LargestTerm),
    ("contact-angle", GuideMethod::ContactAngle),
];

/// Every name that is translated.
pub fn all() -> impl Iterator<Item = &'static str> {
    let single = &[SIZED_AS, GUIDE_METHOD, BODY_FIELDS, LENGTH_FIELD, PLAIN_CODE, CLEAN_ROOM, CAVEAT];
    let groups: [&[&str]; 8] =
        [single, &PAIR_FACTORS, &PAIR_SHARES, &LOAD_FACTORS, &LIMITS, &SHAFT, &BUCKLING, &WHIRLING];
    groups.into_iter().flatten().copied()
}

/// The kind of part, with the source of the table that gives it.
pub fn kind(scheme: &Scheme) -> Option<(SizedAs, Option<Arc<str>>)> {
    let figures = Figures::new(scheme, scheme.blank());
    let word = figures.get(SIZED_AS)?;
    let kind = KINDS.into_iter().find(|(known, _)| word.as_text() == Some(known))?.1;
    Some((kind, figures.rows_behind(SIZED_AS).first().map(|(_, source)| (*source).clone())))
}

pub fn offering(scheme: &Scheme, place: &Place) -> Offering {
    let figures = Figures::new(scheme, scheme.blank());
    let fields = |name| -> FieldSet {
        let names = figures.get(name);
        names.iter().flat_map(Value::members).filter_map(|name| scheme.field_index(name.as_text()?)).collect()
    };
    Offering {
        body_fields: fields(BODY_FIELDS),
        length_field: fields(LENGTH_FIELD).iter().next(),
        plain_code: figures.get(PLAIN_CODE).map(|code| code.to_string()),
        place: place.clone(),
    }
}

/// Settings that refer to the specs, so that a figure which differs from code to code still does.
pub fn settings(scheme: &Scheme, source: &Option<Arc<str>>) -> Vec<SizingSettings> {
    if !all().any(|name| scheme.has_figure(name)) {
        return Vec::new();
    }
    let spec = |name: &str| Formula::Name(name.to_owned());
    let optional = |name: &str| scheme.has_figure(name).then(|| spec(name));
    let when = |name: &str, cell| SizingSettings {
        when: vec![Condition(vec![Clause { cells: vec![(name.to_owned(), cell)], ..Clause::default() }])],
        source: source.clone(),
        ..SizingSettings::default()
    };
    let has_a_value = || Cell::Not(Box::new(Cell::OneOf(Vec::new())));

    let [dynamic_share, static_share] = PAIR_SHARES.map(optional);
    let [guideline_speed_mm_s, least_reliable_life_km, largest_motor_w] = LIMITS.map(optional);
    let ([speeds, factors], [yielding, excess]) = (LOAD_FACTORS.map(str::to_owned), SHAFT);
    let pair = PairRating { factors_per_m: PAIR_FACTORS.map(spec), dynamic_share, static_share };
    let mut settings = vec![
        SizingSettings {
            source: source.clone(),
            pair: scheme.has_figure(PAIR_FACTORS[1]).then_some(pair),
            load_factors: Some(LoadFactors::Listed { speeds, factors }),
            shaft: Some(ShaftCoefficients {
                buckling: BUCKLING.map(spec),
                whirling: WHIRLING.map(spec),
                yielding: spec(yielding),
                ball_circle_excess: optional(excess),
            }),
            guideline_speed_mm_s,
            least_reliable_life_km,
            largest_motor_w,
            ..SizingSettings::default()
        },
        SizingSettings { clean_room: true, ..when(CLEAN_ROOM, has_a_value()) },
        SizingSettings { caveat: Template::new(&format!("{{{CAVEAT}}}")).ok(), ..when(CAVEAT, has_a_value()) },
    ];
    settings.extend(GUIDE_METHODS.map(|(word, method)| SizingSettings {
        guide_method: Some(method),
        ..when(GUIDE_METHOD, Cell::Is(word.into()))
    }));
    settings
}
