//! The bodies that a request leaves to choose from, in order of size.

use super::range::Range;
use super::{DutyError, PartKind, SelectRequest};
use crate::catalog::{Catalog, Figures};
use crate::configure::{Numbers, choose};
use crate::grammar::Values;
use crate::rules::join_words;

/// A size and shape of part, in no length or grade yet.
pub struct Body<'r> {
    pub range: &'r Range<'r>,
    pub values: Values,
    bulk: [f64; 4],
}

pub fn ranges<'c>(catalog: &'c Catalog, request: &SelectRequest) -> Result<Vec<Range<'c>>, DutyError> {
    let sized = catalog.sized_as(request.kind.as_str()).filter_map(|scheme| Range::of(catalog, scheme));
    let mut ranges: Vec<_> = sized.filter(|range| !range.body_fields.is_empty()).collect();
    if let Some(maker) = &request.maker {
        let makers = ranges.iter().map(|range| range.scheme.info.maker.clone()).collect();
        one_of("maker", maker.trim(), makers)?;
        ranges.retain(|range| range.scheme.info.maker.eq_ignore_ascii_case(maker.trim()));
    } else if request.series.is_none() {
        // The trade's names repeat the makers' own parts at lower ratings, so they are offered only when asked for.
        ranges.retain(|range| !range.scheme.many_sellers);
    }
    Ok(ranges)
}

pub fn smallest_first<'r>(
    catalog: &Catalog,
    ranges: &'r [Range<'r>],
    request: &SelectRequest,
) -> Result<Vec<Body<'r>>, DutyError> {
    let choices: Vec<_> = request.fields.iter().map(|(name, value)| (name.as_str(), value.as_str())).collect();
    let (mut bodies, mut all_series, mut faults) = (Vec::new(), Vec::new(), Vec::new());
    for range in ranges {
        let start = match choose(catalog, range.scheme.name(), &choices) {
            Ok(chosen) if chosen.unwritable.is_empty() => range.with_layout(chosen.values, &request.duty),
            other => {
                let fault = other.map_or_else(|fault| fault.to_string(), |chosen| chosen.unwritable[0].message.clone());
                faults.push(format!("{}: {fault}", range.scheme.name()));
                continue;
            }
        };
        // A series that only repeats another is no body of its own, until it is asked for.
        let of_series = range.scheme.fields_behind(request.series.as_ref().map(|_| "series"));
        let fields = range.body_fields | of_series;
        for code in range.solver(request.goal()).distinct(&start, fields, Numbers::First) {
            let figures = Figures::new(range.scheme, code);
            if request.series.is_some() {
                let series = figures.get("series").map_or(range.scheme.name().to_uppercase(), |name| name.to_string());
                let is_wanted = request.series().any(|wanted| wanted.eq_ignore_ascii_case(&series));
                all_series.push(series);
                if !is_wanted {
                    continue;
                }
            }
            bodies.push(Body { range, values: code.only(fields | start.known()), bulk: bulk(range.kind, &figures) });
        }
    }
    if faults.len() == ranges.len() && !faults.is_empty() {
        return Err(DutyError::new("fields", format!("suit no {}\n{}", request.kind.as_str(), faults.join("\n"))));
    }
    if let Err(fault) = request.series().try_for_each(|wanted| one_of("series", wanted, all_series.clone())) {
        if request.consult {
            return Err(fault);
        }
        // A series whose bodies must all be confirmed is no slip in the request.
        smallest_first(catalog, ranges, &request.consulting())?;
    }
    let order = |one: &Body<'_>, other: &Body<'_>| {
        one.bulk.iter().zip(&other.bulk).map(|(one, other)| one.total_cmp(other)).find(|order| order.is_ne())
    };
    bodies.sort_by(|one, other| order(one, other).unwrap_or(std::cmp::Ordering::Equal));
    Ok(bodies)
}

/// What makes one part smaller than another, the weightiest first. A part without the figure comes last.
fn bulk(kind: PartKind, figures: &Figures<'_>) -> [f64; 4] {
    let figure = |name| figures.number(name).unwrap_or(f64::INFINITY);
    match kind {
        PartKind::Actuator => ["rail_width_mm", "sliders", "guide_static_load_n", "lead_mm"].map(figure),
        PartKind::Guide => {
            let section = figure("height_mm") * figure("block_width_mm");
            [section, figure("block_length_mm"), figure("rail_width_mm"), figure("block_mass_kg")]
        }
        PartKind::Screw => ["shaft_diameter_mm", "nut_diameter_mm", "nut_length_mm", "lead_mm"].map(figure),
    }
}

pub fn one_of(name: &'static str, wanted: &str, mut known: Vec<String>) -> Result<(), DutyError> {
    if known.iter().any(|known| known.eq_ignore_ascii_case(wanted)) {
        return Ok(());
    }
    known.sort();
    known.dedup();
    Err(DutyError::new(name, format!("cannot be `{wanted}`; it takes {}", join_words(&known, "or"))))
}
