//! The bill for one body and its accessories.

use super::gaps::note_gaps;
use super::lines::write_up;
use super::prices::add_up_prices;
use super::refusals::Explainer;
use super::request::body_of;
use super::{Bill, BillDiagnostic, BomError, BomRequest};
use crate::accessories::{self, AccessoryRequest, Kit, OptionValue, Part, Refusal};
use crate::catalog::{BomOption, Catalog};
use crate::check::{Check, status_finding};
use crate::message::{join_or, message};
use crate::rules::{Severity, Verdict, registry};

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
        bill_for(self, request).map(note_gaps).map(add_up_prices)
    }
}

/// The bill for one request, as yet without the note on what it leaves out, which another axis may bring.
pub fn bill_for(catalog: &Catalog, request: &BomRequest) -> Result<Bill, BomError> {
    request.validate()?;
    let of_maker = catalog.of_maker(request.maker.as_deref().unwrap_or_default());
    let (check, (wanted, faulty)) = (of_maker.check(&request.code), request.wanted(of_maker));
    let body = body_of(&check);
    let mut faults = if body.is_none() { not_orderable(&check) } else { Vec::new() };
    faults.extend(faulty.iter().flat_map(not_orderable));
    let Some(body) = body.filter(|_| faults.is_empty()) else { return Ok(Bill::refused(faults)) };
    let refusals = match kit_as_asked(catalog, body, &wanted, request) {
        Ok(kit) => return Ok(by_item_list(catalog, write_up(catalog, &kit, body, request.quantity.into()), &check)),
        Err(refusals) => refusals,
    };
    refusals.iter().try_for_each(|refusal| known_somewhere(catalog, refusal))?;
    let explainer = Explainer { catalog, body, wanted: &wanted };
    Ok(Bill::refused(refusals.iter().map(|refusal| explainer.explain(refusal))))
}

/// The bill as the company's item list has it. A blocked part refuses it.
fn by_item_list(catalog: &Catalog, mut bill: Bill, body: &Check<'_>) -> Bill {
    if catalog.house_items().is_none() {
        return bill;
    }
    // Several house numbers may stand for one code, and the one that was given counts.
    if let Some(line) =
        bill.lines.iter_mut().find(|line| Some(&line.code) == body.code.as_ref() && line.item.as_ref() != body.item)
    {
        line.item = body.item.cloned();
        bill.diagnostics
            .extend(body.item.and_then(status_finding).map(|found| BillDiagnostic::about(&body.input, found)));
    }
    match bill.is_refused() {
        true => {
            Bill::refused(bill.diagnostics.into_iter().filter(|found| found.diagnostic.severity == Severity::Error))
        }
        false => Bill { has_item_list: true, ..bill },
    }
}

/// A word that no body takes is a slip in the request. Motors and their shafts have no closed list.
fn known_somewhere(catalog: &Catalog, refusal: &Refusal<'_>) -> Result<(), BomError> {
    let Refusal::Unmet(OptionValue { option, value }, _) = refusal else { return Ok(()) };
    if matches!(option, BomOption::Motor | BomOption::MotorShaft) {
        return Ok(());
    }
    let known = accessories::vocabulary(catalog, *option);
    match known.iter().any(|word| word.eq_ignore_ascii_case(value)) {
        true => Ok(()),
        false => Err(BomError::UnknownChoice { option: option.name(), value: value.clone(), known: known.to_vec() }),
    }
}

fn kit_as_asked<'c>(
    catalog: &'c Catalog,
    body: Part<'c>,
    wanted: &AccessoryRequest<'c>,
    request: &BomRequest,
) -> Result<Kit<'c>, Vec<Refusal<'c>>> {
    let kit = accessories::choose(catalog, body.scheme, body.values, wanted);
    let is_as_listed = kit.as_ref().is_ok_and(|kit| kit.motor_tail.is_none());
    if !is_as_listed && let Some(names) = accessories::two_motors(catalog, wanted) {
        // Whether the first of the two fits is beside the point.
        let mut refusals = kit.err().unwrap_or_default();
        refusals.retain(|refusal| !refusal.is_of(BomOption::Motor));
        refusals.push(Refusal::TwoMotors(names));
        return Err(refusals);
    }
    let kit = kit?;
    if request.split {
        accessories::split(catalog, kit).map_err(|refusal| vec![refusal])
    } else if request.assembled && !kit.is_assembled() {
        let assembly = accessories::assembly(catalog, &kit).ok_or(vec![Refusal::NoAssembly])?;
        accessories::choose(catalog, assembly.scheme, assembly.values, wanted)
    } else {
        Ok(kit)
    }
}

/// The faults of a code that a bill cannot have, and what to write instead.
fn not_orderable(check: &Check<'_>) -> Vec<BillDiagnostic> {
    let code = check.code.as_deref().unwrap_or(check.input.trim());
    let meant =
        (!check.suggestions.is_empty()).then(|| message!("did you mean {codes}?", codes = join_or(&check.suggestions)));
    let to_complete = check.scheme.filter(|_| check.verdict == Verdict::Incomplete);
    let choices =
        to_complete.map(|scheme| message!("the options of the scheme `{scheme}` show what completes the code", scheme));
    let help = meant.into_iter().chain(choices).reduce(|meant, choices| format!("{meant} {choices}"));
    let message = match check.may_hold_more_than_a_code() {
        true => message!("give the code alone, and its quantity apart"),
        false => message!("{code} is {verdict}, so it cannot be on a bill", code, verdict = check.verdict.words()),
    };
    let refusal = registry::CODE_NOT_ORDERABLE.finding(message).with_help(help);
    let all = check.diagnostics.iter().cloned().chain([refusal]);
    all.map(|diagnostic| BillDiagnostic::about(&check.input, diagnostic)).collect()
}
