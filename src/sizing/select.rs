//! Finds the codes that meet a duty, smallest first.

use serde::Serialize;

use super::job::Job;
use super::range::Range;
use super::search::Search;
use super::trial::{Trial, Trials};
use super::{DutyError, PartKind, SelectRequest, Sizing, bodies};
use crate::catalog::Catalog;
use crate::check::{Explanation, explain};
use crate::rules::Severity;

const ONE_CODE_PER_RAIL: &str = "each code is one rail with its blocks, even if it is marked for use in parallel: \
                                 order 2, for two rails in all; the mass is that of one";

/// The answer to `select`.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Selection<'c> {
    /// The codes that meet the request: the shortest of each body from small to large, then the longer ones.
    pub results: Vec<Offer<'c>>,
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
    /// What to order beside it for the motor, the cover and the sensors that were asked for.
    pub accessories: Vec<String>,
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
    /// let smallest = &selection.results[0];
    /// assert!(smallest.explanation.check.verdict.is_orderable() && smallest.sizing.life_km >= Some(20_000.0));
    /// # Ok::<(), partcode::DutyError>(())
    /// ```
    pub fn select(&self, request: &SelectRequest) -> Result<Selection<'_>, DutyError> {
        let job = Job::new(&request.duty)?;
        request.validate()?;
        let trials = Trials::new(self, request, &job);
        let ranges = bodies::ranges(self, request)?;
        let bodies = bodies::smallest_first(self, &ranges, request)?;

        let limit = if request.limit == 0 { usize::MAX } else { request.limit };
        let mut search = Search::new(&trials, &bodies, limit.saturating_add(1));

        if let Some(equipment) = &trials.equipment {
            if search.met.is_empty() {
                equipment.validate_words()?;
            }
            if search.met.is_empty() || search.met.iter().any(Trial::has_motor_tail) {
                equipment.validate_motor()?;
            }
        }
        let is_worth_asking = search.met.is_empty() && !request.consult;
        let to_confirm = is_worth_asking.then(|| self.first_to_confirm(request, &ranges, &job)).flatten();
        let nearest = if search.met.is_empty() { search.nearest() } else { Vec::new() };
        let has_more = search.met.len() > limit;
        let has_two_rails = request.kind == PartKind::Guide && request.duty.rail_span_mm.is_some();
        let quantity = 1 + u32::from(has_two_rails);
        let offer = |mut trial: Trial<'_>| {
            if has_two_rails {
                trial.sheet.remark("one-code-per-rail", Severity::Note, ONE_CODE_PER_RAIL);
            }
            let (check, accessories) =
                (self.of_maker_of(trial.sheet.figures.scheme).check(&trial.code()), trial.accessories.clone());
            let sizing = trial.finish(request.kind, &check);
            Offer { sizing, explanation: explain(self, check), quantity, accessories }
        };
        let sizing = |trial: Trial<'_>| {
            let check = self.of_maker_of(trial.sheet.figures.scheme).check(&trial.code());
            trial.finish(request.kind, &check)
        };
        Ok(Selection {
            results: search.met.into_iter().take(limit).map(offer).collect(),
            has_more,
            nearest: nearest.into_iter().map(sizing).collect(),
            not_sized: search.not_sized.into_iter().map(sizing).collect(),
            to_confirm,
        })
    }

    fn first_to_confirm(&self, request: &SelectRequest, ranges: &[Range<'_>], job: &Job<'_>) -> Option<String> {
        let request = request.consulting();
        let (trials, bodies) = (Trials::new(self, &request, job), bodies::smallest_first(self, ranges, &request).ok()?);
        Search::new(&trials, &bodies, 1).met.first().map(Trial::code)
    }
}
