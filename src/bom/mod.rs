//! Bills of materials: a body with the accessories that fit it, or a whole machine of them.

mod axes;
mod bill;
mod choices;
mod export;
mod lines;
mod machine;
mod refusals;
mod request;

#[cfg(feature = "cli")]
pub use axes::millimetres;
pub use bill::{AxisShare, Bill, BillDiagnostic, BillLine};
pub use choices::{BomChoice, BomChoices};
pub use request::{BomError, BomRequest};

use self::refusals::Refuser;
use crate::accessories::{self, AccessoryRequest, Kit, OptionValue, Part, Refusal};
use crate::catalog::{BomOption, Catalog};
use crate::check::Check;
use crate::configure::{Goal, Solver};
use crate::message::message;
use crate::rules::{Diagnostic, Severity, Verdict, join_words};

impl Catalog {
    /// Lists what to order for a body and its accessories. What cannot be had gives a bill that
    /// [is refused](Bill::is_refused), with the reasons and no lines.
    ///
    /// ```
    /// use partcode::{BomRequest, Catalog};
    ///
    /// let mut request = BomRequest::new("MCM05020H10K00");
    /// request.sensor = Some("photo".into());
    /// let bill = Catalog::builtin().bom(&request)?;
    /// let codes: Vec<_> = bill.lines.iter().map(|line| &line.code).collect();
    /// assert_eq!(codes, ["MCM05020H10K00", "MC-SR05-13", "MC-SRL5-0330"]);
    /// # Ok::<(), partcode::BomError>(())
    /// ```
    pub fn bom(&self, request: &BomRequest) -> Result<Bill, BomError> {
        request.validate()?;
        let of_maker = self.of_maker(request.maker.as_deref().unwrap_or_default());
        let (check, (wanted, faulty)) = (of_maker.check(&request.code), request.wanted(of_maker));
        let body = body_of(&check);
        let mut faults = if body.is_none() { not_orderable(&check) } else { Vec::new() };
        faults.extend(faulty.iter().flat_map(not_orderable));
        let Some(body) = body.filter(|_| faults.is_empty()) else { return Ok(Bill::refused(faults)) };
        let refusals = match self.kit_as_asked(body, &wanted, request) {
            Ok(kit) => return Ok(self.write_up(&kit, body, u64::from(request.quantity))),
            Err(refusals) => refusals,
        };
        refusals.iter().try_for_each(|refusal| self.known_somewhere(refusal))?;
        let refuser = Refuser { catalog: self, body, wanted: &wanted };
        Ok(Bill::refused(refusals.iter().map(|refusal| refuser.explain(refusal))))
    }

    /// A word that no body takes is a slip in the request. Motors and their shafts have no closed list.
    fn known_somewhere(&self, refusal: &Refusal<'_>) -> Result<(), BomError> {
        let Refusal::Unmet(OptionValue { option, value }, _) = refusal else { return Ok(()) };
        if matches!(option, BomOption::Motor | BomOption::MotorShaft) {
            return Ok(());
        }
        let known = accessories::vocabulary(self, *option);
        match known.iter().any(|word| word.eq_ignore_ascii_case(value)) {
            true => Ok(()),
            false => {
                Err(BomError::UnknownChoice { option: option.name(), value: value.clone(), known: known.to_vec() })
            }
        }
    }

    fn kit_as_asked<'c>(
        &'c self,
        body: Part<'c>,
        wanted: &AccessoryRequest<'c>,
        request: &BomRequest,
    ) -> Result<Kit<'c>, Vec<Refusal<'c>>> {
        let kit = accessories::choose(self, body.scheme, body.values, wanted);
        let is_as_listed = kit.as_ref().is_ok_and(|kit| kit.motor_tail.is_none());
        if !is_as_listed && let Some(names) = accessories::two_motors(self, wanted) {
            // Whether the first of the two fits is beside the point.
            let mut refusals = kit.err().unwrap_or_default();
            refusals.retain(|refusal| !refusal.is_of(BomOption::Motor));
            refusals.push(Refusal::TwoMotors(names));
            return Err(refusals);
        }
        let kit = kit?;
        if request.split {
            accessories::split(self, kit).map_err(|refusal| vec![refusal])
        } else if request.assembled && !kit.is_assembled() {
            let assembly = accessories::assembly(self, &kit).ok_or(vec![Refusal::NoAssembly])?;
            accessories::choose(self, assembly.scheme, assembly.values, wanted)
        } else {
            Ok(kit)
        }
    }
}

/// The body, if it can be ordered or lacks only what follows from its options.
fn body_of<'c>(check: &Check<'c>) -> Option<Part<'c>> {
    let (scheme, values) = (check.fields.scheme?, check.fields.values);
    let lacking = scheme.required - values.known();
    let can_be_completed = check.verdict == Verdict::Incomplete
        && !lacking.is_empty()
        && (lacking - scheme.following_fields()).is_empty()
        && Solver::new(scheme, Goal::Orderable).complete(&scheme.with_absent(values)).is_some();
    // A count after the code must not be passed over, since the bill has its own quantity.
    ((check.verdict.is_orderable() || can_be_completed) && !check.has_text_after_code())
        .then_some(Part { scheme, values })
}

/// The faults of a code that a bill cannot have, and what to write instead.
fn not_orderable(check: &Check<'_>) -> Vec<BillDiagnostic> {
    let code = check.code.as_deref().unwrap_or(check.input.trim());
    let meant =
        (!check.suggestions.is_empty()).then(|| format!("did you mean {}?", join_words(&check.suggestions, "or")));
    let to_complete = check.scheme.filter(|_| check.verdict == Verdict::Incomplete);
    let choices = to_complete.map(|scheme| format!("`partcode options {scheme}` shows the choices for a whole code"));
    let help = meant.into_iter().chain(choices).reduce(|meant, choices| format!("{meant} {choices}"));
    let message = match check.has_text_after_code() {
        true => message!("give {code} alone, and its quantity apart", code = code),
        false => message!("{code} is {verdict}, so it cannot be on a bill", code = code, verdict = check.verdict),
    };
    let refusal = Diagnostic::new("code-not-orderable", Severity::Error, message).with_help(help);
    let all = check.diagnostics.iter().cloned().chain([refusal]);
    all.map(|diagnostic| BillDiagnostic::about(&check.input, diagnostic)).collect()
}
