//! Answers `size`: how one code stands up to a duty.

use super::bodies::ProductLine;
use super::calculation::Calculation;
use super::duty::{Duty, DutyError};
use super::equipment::validate_word;
use super::load_case::LoadCase;
use super::record::{Basis, Fitness, Sizing};
use super::supports::Supports;
use super::travel::{self, Cut};
use crate::catalog::sizing::SizedAs;
use crate::catalog::{BomOption, Catalog};
use crate::check::{Check, Specs};
use crate::configure::Goal;
use crate::grammar::Values;
use crate::message::{join_and, message, phrase};
use crate::rules::{Diagnostic, Verdict, registry};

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
        let (case, check) = (LoadCase::new(duty)?, self.check(code));
        let Some(scheme) = check.fields.scheme.filter(|_| check.verdict != Verdict::Invalid) else {
            return Ok(not_sized(&check, &case, check.diagnostics.clone()));
        };
        let Some(line) = ProductLine::of(self, scheme) else {
            let message =
                message!("there is no sizing method for this kind of part: {title}", title = scheme.info.title());
            let help = message!("actuators, profile rail guides and ball screws with their nut can be sized");
            return Ok(not_sized(&check, &case, vec![registry::NO_SIZING_METHOD.finding(message).with_help(help)]));
        };
        // A trade name is whole without its length, but has to be cut to the duty as a model has.
        let open_length = scheme.unstated(&check.fields.values) & line.method.offer.length_field.into_iter().collect();
        let is_model = check.verdict == Verdict::Incomplete || !open_length.is_empty();
        let given = check.fields.values.without(open_length);
        if let Some(finding) = is_model.then(|| too_vague(&line, &given)).flatten() {
            return Ok(not_sized(&check, &case, vec![finding]));
        }
        let values = if is_model { plainest_code(&line, given, &case) } else { given };
        let mut calculation = calculate(self, &line, values, &case)?;
        let assumed = is_model.then(|| scheme.code(&values));
        if let Some(code) = &assumed {
            calculation.inputs.assume("code", code.as_str().into(), phrase!("the plainest of this model for the duty"));
        }
        let mut sizing = calculation.finish(&check);
        let of_assumed = |code: String| findings_of_assumed(self.of_maker_of(scheme), &code);
        sizing.diagnostics.extend(assumed.map_or(check.diagnostics, of_assumed));
        Ok(sizing)
    }
}

fn calculate<'s>(
    catalog: &'s Catalog,
    line: &ProductLine<'s>,
    values: Values,
    case: &'s LoadCase<'s>,
) -> Result<Calculation<'s>, DutyError> {
    let figures = line.figures(values);
    if line.method.kind == SizedAs::Guide {
        travel::validate_layout(&figures, case.duty)?;
    }
    let supports = (line.method.kind == SizedAs::Screw).then(|| Supports::of(catalog, &figures, case.duty)).flatten();
    if let Some((_, series)) = supports.as_ref().filter(|found| found.parts.is_empty()).zip(case.duty.support.as_ref())
    {
        validate_word(catalog, BomOption::Support, series)?;
    }
    Ok(Calculation::new(line.method, figures, case, supports))
}

/// The findings about a code that stands in for a model. They name that code and have no span, since it is not the
/// text that was given.
fn findings_of_assumed(catalog: &Catalog, code: &str) -> Vec<Diagnostic> {
    let check = catalog.check(code);
    let reworded = |mut found: Diagnostic| {
        found.message = message!("for the assumed code {code}: {finding}", code = code, finding = found.message);
        (found.span, found.labels) = (None, Vec::new());
        found
    };
    check.diagnostics.into_iter().filter(|_| check.verdict.is_orderable()).map(reworded).collect()
}

/// Says so if a model leaves open a field that its ratings depend on.
fn too_vague(line: &ProductLine<'_>, model: &Values) -> Option<Diagnostic> {
    let (scheme, specs) = (line.scheme, Specs::of(line.scheme, model));
    let deciding: &[&str] = match line.method.kind {
        SizedAs::Actuator => &["guide_dynamic_load_n", "lead_mm"],
        SizedAs::Guide => &["guide_dynamic_load_n"],
        SizedAs::Screw => &["screw_dynamic_load_n", "lead_mm"],
    };
    let is_known = |name: &str| specs.get(name).is_some() || scheme.field_index(name).is_some_and(|at| model.has(at));
    let open = scheme.fields_behind(deciding.iter().copied().filter(|name| !is_known(name))) - model.known();
    let labels: Vec<_> = open.iter().map(|field| &scheme.fields[field].label).collect();
    (!labels.is_empty()).then(|| {
        let fields = join_and(&labels);
        registry::MODEL_TOO_VAGUE
            .finding(message!("the ratings depend on the {fields}, which the code leaves open", fields = fields))
            .with_help(message!("give a whole order code, or select one for this duty"))
    })
}

/// The shortest and plainest complete code of a model for the duty, or else its longest.
fn plainest_code(line: &ProductLine<'_>, model: Values, case: &LoadCase<'_>) -> Values {
    let body = line.with_layout(model, case.duty);
    let shortest = |goal| line.lengths(body, case, goal, Cut::Tight).next().map(|length| length.code);
    let code = shortest(Goal::Valid).or_else(|| shortest(Goal::Orderable));
    code.or_else(|| line.longest(&body, Goal::Orderable)).unwrap_or(body)
}

fn not_sized(check: &Check<'_>, case: &LoadCase<'_>, diagnostics: Vec<Diagnostic>) -> Sizing {
    Sizing {
        code: check.code.clone(),
        verdict: check.verdict,
        fitness: Fitness::NotSized,
        life_km: None,
        life_h: None,
        life_years: None,
        limited_by: None,
        static_safety: None,
        guide: None,
        screw: None,
        support: None,
        drive: Vec::new(),
        mass_kg: None,
        motion: case.motion.clone(),
        motor: None,
        limits: Vec::new(),
        assumptions: case.assumptions.clone(),
        source: None,
        diagnostics,
        basis: Basis::default(),
    }
}
