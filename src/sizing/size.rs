//! Sizes one code.

use super::job::Job;
use super::range::Range;
use super::sheet::Sheet;
use super::{Duty, DutyError, Fitness, PartKind, Sizing, travel};
use crate::catalog::{Catalog, Figures};
use crate::check::{Check, Specs};
use crate::configure::Goal;
use crate::grammar::Values;
use crate::rules::{Diagnostic, Severity, Verdict, join_words};

impl Catalog {
    /// Works out the loads, life and limits of one code under a duty, by the method of its own catalogue.
    ///
    /// A faulty code, or one that cannot be sized, is an answer too: see [`Sizing::fitness`].
    ///
    /// ```
    /// use partcode::{Catalog, Duty, Fitness};
    ///
    /// let mut duty = Duty::new(600.0, 1000.0, 10.0);
    /// duty.accel_m_s2 = Some(10.0);
    /// duty.offset_up_mm = Some(100.0);
    /// let sizing = Catalog::builtin().size("MCM06060H20K00", &duty)?;
    /// assert_eq!((sizing.fitness, sizing.limited_by), (Fitness::Meets, Some("guide")));
    /// assert_eq!(sizing.life_km.map(f64::round), Some(802_817.0));
    /// # Ok::<(), partcode::DutyError>(())
    /// ```
    pub fn size(&self, code: &str, duty: &Duty) -> Result<Sizing, DutyError> {
        let (job, check) = (Job::new(duty)?, self.check(code));
        let Some(scheme) = check.fields.scheme.filter(|_| check.verdict != Verdict::Invalid) else {
            return Ok(not_sized(&check, &job, None));
        };
        let Some(range) = Range::of(self, scheme) else {
            let message = format!("there is no sizing method for this kind of part: {}", scheme.info.title);
            let help = "actuators, guides with their rail and ball screws with their nut can be sized".to_owned();
            let finding = Diagnostic::new("no-sizing-method", Severity::Error, message).with_help(help);
            return Ok(not_sized(&check, &job, Some(finding)));
        };
        // A trade name without its length is whole, and is cut to the duty as a model is.
        let open_length = scheme.unstated(&check.fields.values) & range.length.into_iter().collect();
        let is_open = check.verdict == Verdict::Incomplete || !open_length.is_empty();
        let values = match is_open {
            true => match stand_in(&range, &check.fields.values.without(open_length), &job) {
                Ok(values) => values,
                Err(finding) => return Ok(not_sized(&check, &job, Some(*finding))),
            },
            false => check.fields.values,
        };
        let figures = Figures::new(scheme, values);
        if range.kind == PartKind::Guide {
            validate_layout(&figures, duty)?;
        }
        let mut sheet = Sheet::of(range.kind, figures, &job);
        sheet.annotate(range.kind);
        let assumed = is_open.then(|| scheme.code(&values));
        if let Some(code) = &assumed {
            sheet.assume("code", code.as_str().into(), "the plainest of this model for the duty");
        }
        let mut sizing = sheet.finish(&check);
        sizing
            .diagnostics
            .extend(assumed.map_or(check.diagnostics, |code| self.of_maker_of(scheme).findings_of_assumed(&code)));
        Ok(sizing)
    }

    /// They name their code and point nowhere, since it is not the text that was given.
    fn findings_of_assumed(&self, code: &str) -> Vec<Diagnostic> {
        let check = self.check(code);
        let reworded = |found: Diagnostic| Diagnostic {
            message: format!("for the assumed code {code}: {}", found.message),
            span: None,
            labels: Vec::new(),
            ..found
        };
        check.diagnostics.into_iter().filter(|_| check.verdict.is_orderable()).map(reworded).collect()
    }
}

/// A complete code for a model, if the model is exact enough to have ratings.
fn stand_in(range: &Range<'_>, model: &Values, job: &Job<'_>) -> Result<Values, Box<Diagnostic>> {
    let (scheme, specs) = (range.scheme, Specs::of(range.scheme, model));
    let deciding: &[&str] = match range.kind {
        PartKind::Actuator => &["guide_dynamic_load_n", "lead_mm"],
        PartKind::Guide => &["guide_dynamic_load_n"],
        PartKind::Screw => &["screw_dynamic_load_n", "lead_mm"],
    };
    let is_known = |name: &str| specs.get(name).is_some() || scheme.field_index(name).is_some_and(|at| model.has(at));
    let open = scheme.fields_behind(deciding.iter().copied().filter(|name| !is_known(name))) - model.known();
    if !open.is_empty() {
        let labels: Vec<_> = open.iter().map(|field| &scheme.fields[field].label).collect();
        let message = format!("the ratings depend on the {}, which the code leaves open", join_words(&labels, "and"));
        let help = "give a whole order code, or let `partcode select` find one".to_owned();
        return Err(Diagnostic::new("model-too-vague", Severity::Error, message).with_help(help).into());
    }
    let body = range.with_layout(*model, job.duty);
    let shortest = |goal| range.lengths(body, job, goal).next().map(|(_, code)| code);
    let code = shortest(Goal::Valid).or_else(|| shortest(Goal::Orderable));
    Ok(code.or_else(|| range.longest(&body, Goal::Orderable)).unwrap_or(body))
}

/// The code and the duty must agree on what carries the load.
fn validate_layout(figures: &Figures<'_>, duty: &Duty) -> Result<(), DutyError> {
    let (blocks, coded) = (travel::blocks(figures, duty), figures.number("blocks").unwrap_or(2.0));
    let rails = duty.rails.map(f64::from).or_else(|| figures.number("rails")).unwrap_or(1.0);
    if blocks > 2.0 {
        Err(DutyError::new("blocks", format!("must say whether 1 or 2 of the code's {coded} carry this load")))
    } else if blocks > coded {
        Err(DutyError::new("blocks", "is 2, but the code has one block"))
    } else if rails > 2.0 {
        Err(DutyError::new("rails", format!("must say whether 1 or 2 of the code's {rails} carry this load")))
    } else if rails > 1.0 && duty.rail_span_mm.is_none() {
        Err(DutyError::new("rail_span", "is required with two rails"))
    } else {
        Ok(())
    }
}

fn not_sized(check: &Check<'_>, job: &Job<'_>, reason: Option<Diagnostic>) -> Sizing {
    Sizing {
        code: check.code.clone(),
        verdict: check.verdict,
        fitness: Fitness::NotSized,
        life_km: None,
        life_h: None,
        limited_by: None,
        static_safety: None,
        guide: None,
        screw: None,
        support: None,
        motion: job.motion.clone(),
        motor: None,
        limits: Vec::new(),
        assumptions: job.assumptions.clone(),
        source: None,
        diagnostics: reason.map_or_else(|| check.diagnostics.clone(), |reason| vec![reason]),
    }
}
