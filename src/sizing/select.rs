//! Answers `select`: the codes that meet a duty, best first, or why there are none.

use serde::Serialize;

use super::bodies::{self, ProductLine};
use super::candidate::{Candidate, Requirements, with_likely_offsets};
use super::duty::DutyError;
use super::equipment::{Equipment, validate_word};
use super::load_case::LoadCase;
use super::record::Sizing;
use super::request::{PartKind, SelectRequest};
use super::search::{Family, Search};
use crate::catalog::{BomOption, Catalog, HouseItem, HouseItems};
use crate::check::{Check, Explanation, explain};
use crate::message::message;
use crate::rules::registry;

/// The answer to `select`.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Selection<'c> {
    /// The codes that meet the request. One code for each family of bodies comes first, ranked by what it has in
    /// reserve and then from small to large. Their variants and longer strokes follow.
    pub results: Vec<Offer<'c>>,
    /// In one sentence, why the first result is first, or why there is none.
    pub reason: String,
    /// The limit has cut the list short.
    pub has_more: bool,
    /// If nothing meets the request, the codes that come nearest. Their diagnostics say what rules each out.
    pub nearest: Vec<Sizing>,
    /// Candidates that fail no limit, but lack a figure that is needed. One stands for each body.
    pub not_sized: Vec<Sizing>,
    /// If no valid code meets the request, the first that would with [`SelectRequest::consult`].
    pub to_confirm: Option<String>,
}

/// A code that meets a request. It serialises to the JSON record of `partcode select`.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Offer<'c> {
    /// All that is known of the code.
    #[serde(flatten)]
    pub explanation: Explanation<'c>,
    /// How it stands up to the duty.
    pub sizing: Sizing,
    /// How many of the code the axis takes: one for each rail of a guide, and else one.
    pub quantity: u32,
    /// What to order beside it for the motor, the cover, the sensors or the supports that were asked for.
    pub accessories: Vec<String>,
    /// The earlier result that has the same maker, rail or shaft, and lead, if there is one.
    pub variant_of: Option<String>,
    /// The codes that are known to be variants of this one. The limit may have cut them from the results.
    pub variants: Vec<String>,
}

impl Catalog {
    /// Searches every maker for complete codes that meet a duty.
    ///
    /// ```
    /// use partcode::{Catalog, Duty, PartKind, SelectRequest};
    ///
    /// let mut duty = Duty::new(600.0, 1000.0, 10.0);
    /// duty.life_km = Some(20_000.0);
    /// let catalog = Catalog::builtin();
    /// let selection = catalog.select(&SelectRequest::new(PartKind::Actuator, duty))?;
    /// let best = &selection.results[0];
    /// assert!(best.explanation.check.verdict.is_orderable() && best.sizing.life_km >= Some(20_000.0));
    /// # Ok::<(), partcode::DutyError>(())
    /// ```
    pub fn select(&self, request: &SelectRequest) -> Result<Selection<'_>, DutyError> {
        select(self, request)
    }
}

fn select<'c>(catalog: &'c Catalog, request: &SelectRequest) -> Result<Selection<'c>, DutyError> {
    let case = LoadCase::new(&request.duty)?;
    request.validate()?;
    let likely_duty = with_likely_offsets(request);
    let likely_case = likely_duty.as_ref().map(LoadCase::new).transpose()?;
    let equipment = Equipment::of(catalog, request);
    let requirements = Requirements { catalog, request, case: &case, likely_case: likely_case.as_ref(), equipment };
    let lines = ProductLine::offered(catalog, request)?;
    let families = bodies::families(catalog, &lines, request)?;

    // One more than the limit is looked for, to know whether there are more.
    let limit = if request.limit == 0 { usize::MAX } else { request.limit };
    // What the company would rather buy may be anywhere among the parts that pass.
    let wanted = if catalog.house_items().is_some() { usize::MAX } else { limit.saturating_add(1) };
    let mut search = Search::new(&requirements, &families, wanted);
    search.add_longer_strokes(wanted);
    let is_house_choice = catalog.house_items().is_some_and(|items| put_house_items_first(items, &mut search.met));
    validate_accessories(&requirements, &search.met)?;

    let (nearest, to_confirm) = match search.met.first() {
        Some(_) => (Vec::new(), None),
        None => (search.nearest(), first_to_confirm(&requirements, &lines)),
    };
    let reason = match search.met.first() {
        Some(first) if is_house_choice => {
            message!("{code} is first: of the parts that pass, the item list favours it.", code = first.lead.code())
        }
        Some(first) => why_first(request, &first.lead, search.has_passed_over()),
        None => why_none(request, &search, &nearest, to_confirm.is_some(), families.is_empty()),
    };
    let sizing = |candidate: Candidate<'_>| {
        let check = check_of(catalog, &candidate);
        candidate.calculation.finish(&check)
    };
    Ok(Selection {
        has_more: search.met.iter().map(|family| 1 + family.variants.len()).sum::<usize>() > limit,
        results: offers(catalog, request, search.met, limit),
        reason,
        nearest: nearest.into_iter().map(sizing).collect(),
        not_sized: search.not_sized.into_iter().map(sizing).collect(),
        to_confirm,
    })
}

/// Ranks the families, and the variants within each, by the company's item list. Says whether that changed the first.
fn put_house_items_first(items: &HouseItems, met: &mut [Family<'_>]) -> bool {
    let rank = |candidate: &Candidate<'_>| HouseItem::rank(items.with_code(&candidate.code()));
    let first = |met: &[Family<'_>]| met.first().map(|family| family.lead.code());
    let before = first(met);
    for Family { lead, variants, .. } in met.iter_mut() {
        if let Some(better) = variants.iter_mut().min_by_key(|it| rank(it)).filter(|it| rank(it) < rank(lead)) {
            std::mem::swap(lead, better);
        }
    }
    met.sort_by_cached_key(|family| rank(&family.lead));
    first(met) != before
}

/// Looking a word up among all that are made is slow, so it is done only where the result gives cause for doubt.
fn validate_accessories(requirements: &Requirements<'_>, met: &[Family<'_>]) -> Result<(), DutyError> {
    let request = requirements.request;
    if let Some(series) = request.duty.support.as_ref().filter(|_| met.is_empty() && request.kind == PartKind::Screw) {
        validate_word(requirements.catalog, BomOption::Support, series)?;
    }
    match &requirements.equipment {
        Some(equipment) if met.is_empty() => equipment.validate_words().and_then(|()| equipment.validate_motor()),
        Some(equipment) if met.iter().any(|family| family.lead.has_finding(registry::MOTOR_SUFFIX_UNCHECKED)) => {
            equipment.validate_motor()
        }
        _ => Ok(()),
    }
}

fn first_to_confirm<'s>(requirements: &Requirements<'s>, lines: &'s [ProductLine<'s>]) -> Option<String> {
    let (catalog, request) = (requirements.catalog, &requirements.request.consulting());
    if requirements.request.consult {
        return None;
    }
    let requirements = Requirements { request, equipment: Equipment::of(catalog, request), ..*requirements };
    let families = bodies::families(catalog, lines, request).ok()?;
    Search::new(&requirements, &families, 1).met.first().map(|family| family.lead.code())
}

fn check_of<'c>(catalog: &'c Catalog, candidate: &Candidate<'_>) -> Check<'c> {
    catalog.of_maker_of(candidate.calculation.inputs.figures.scheme).check(&candidate.code())
}

/// The lead of each family, and then all their variants.
fn offers<'c>(catalog: &'c Catalog, request: &SelectRequest, met: Vec<Family<'_>>, limit: usize) -> Vec<Offer<'c>> {
    let (mut leads, mut variants) = (Vec::new(), Vec::new());
    for family in met.into_iter().take(limit) {
        let codes = family.variants.iter().map(Candidate::code).collect();
        let lead = Offer { variants: codes, ..offer(catalog, request, family.lead) };
        variants.extend(family.variants.into_iter().map(|variant| (variant, lead.sizing.code.clone())));
        leads.push(lead);
    }
    let variants = variants.into_iter().take(limit - leads.len());
    leads.extend(variants.map(|(variant, variant_of)| Offer { variant_of, ..offer(catalog, request, variant) }));
    leads
}

fn offer<'c>(catalog: &'c Catalog, request: &SelectRequest, candidate: Candidate<'_>) -> Offer<'c> {
    let check = check_of(catalog, &candidate);
    let Candidate { mut calculation, accessories, drawbacks } = candidate;
    let has_two_rails = request.kind == PartKind::Guide && request.duty.rail_span_mm.is_some();
    if has_two_rails {
        calculation.findings.push(registry::ONE_CODE_PER_RAIL.finding(message!(
            "each code is one rail with its blocks, even if it is marked for use in parallel: order 2, for two rails in \
             all; the mass is that of one"
        )));
    }
    calculation.findings.extend(drawbacks.iter().filter_map(|drawback| drawback.note()));
    Offer {
        sizing: calculation.finish(&check),
        explanation: explain(catalog, check),
        quantity: 1 + u32::from(has_two_rails),
        accessories,
        variant_of: None,
        variants: Vec::new(),
    }
}

fn why_first(request: &SelectRequest, first: &Candidate<'_>, has_passed_over: bool) -> String {
    let code = first.code();
    match request.kind {
        _ if !first.drawbacks.is_empty() => message!(
            "{code} is first: every part that passes has some drawback, and it is the smallest with the fewest.",
            code = code
        ),
        _ if !has_passed_over => {
            message!("{code} is first: it is the smallest that passes, and has no drawback.", code = code)
        }
        PartKind::Actuator => message!(
            "{code} is first: of the parts that pass, it is the smallest with speed, travel and strength in reserve.",
            code = code
        ),
        PartKind::Guide => message!(
            "{code} is first: of the parts that pass, it is the smallest that takes moments and has no other drawback.",
            code = code
        ),
        PartKind::Screw => message!(
            "{code} is first: it is the smallest that has speed and travel in reserve and is no more precise than asked.",
            code = code
        ),
    }
}

fn why_none(
    request: &SelectRequest,
    search: &Search<'_>,
    nearest: &[Candidate<'_>],
    has_one_to_confirm: bool,
    has_no_bodies: bool,
) -> String {
    let fails_on_motor = |candidate: &Candidate<'_>| {
        candidate.calculation.errors().all(|error| *error.rule == *registry::MOTOR_DOES_NOT_FIT.id)
    };
    match (nearest.first(), &request.motor) {
        _ if has_one_to_confirm => message!("No valid code meets the duty."),
        (Some(first), Some(motor)) if first.lacks_only_accessories() && fails_on_motor(first) => message!(
            "Nothing meets the duty with the motor {motor}: no part that passes is listed with a mount for it.",
            motor = motor.trim()
        ),
        (Some(first), _) if first.lacks_only_accessories() => {
            message!("Nothing meets the duty with these accessories: they are not made for the parts that pass.")
        }
        (Some(_), _) => message!("Nothing meets the duty."),
        (None, _) if !search.not_sized.is_empty() => {
            message!("Nothing is known to meet the duty: the parts that might lack a figure that is needed.")
        }
        (None, _) if has_no_bodies => {
            message!("Nothing meets the request: no part is made with these fields, in this series and this layout.")
        }
        (None, _) => {
            message!("Nothing meets the request: no part with these fields is made in a length for the stroke.")
        }
    }
}
