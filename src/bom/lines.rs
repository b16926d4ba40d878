//! Writes a kit up as lines, each with its reason and its caveats.

use super::bill::BODY;
use super::gaps::needs;
use super::{Bill, BillDiagnostic, BillLine};
use crate::accessories::{self, Cause, Kit, Part, Pick, Tie};
use crate::catalog::{BomOption, Catalog, Level, Role, RoleKind};
use crate::check::Check;
use crate::grammar::{FieldSet, Value};
use crate::language::translate_catalog;
use crate::message::{join_and, join_or, message};
use crate::rules::{Diagnostic, Severity, breaches, registry};

/// `given` is the body as it was asked for, before any option was folded in.
pub(super) fn write_up<'c>(catalog: &'c Catalog, kit: &Kit<'c>, given: Part<'c>, bodies: u64) -> Bill {
    let (body, mut bill) = (kit.body, Bill::default());
    if !kit.is_split {
        let reason =
            if kit.is_assembled() { message!("the body with its accessories assembled") } else { message!("the body") };
        let line = bill_line(catalog, body, BODY, reason, bodies, &mut bill.diagnostics);
        bill.lines.push(BillLine { needs: needs(catalog, body), ..line });
        bill.lines.extend(body.scheme.roles.iter().filter_map(|role| built_in_line(body, role, bodies)));
    }
    for pick in &kit.picks {
        let quantity = pick.quantity.saturating_mul(bodies);
        let mut line = bill_line(catalog, pick.part, &pick.role.name, reason(pick), quantity, &mut bill.diagnostics);
        line.included = pick.included;
        // A piece that stands in for the body gets the body's caveats in full.
        let stands_in = kit.is_split && pick.role.kind == RoleKind::Piece;
        line.caveats.extend(inherited_caveat(body, pick).filter(|_| !stands_in));
        if pick.fit.unconfirmed {
            line.caveats.push(message!("the catalogue leaves this pairing in doubt"));
            let message = format!("{} {}", line.code, pick.fit.reason(&pick.holder.figures(), &pick.part.figures()));
            let doubt = registry::FIT_UNCONFIRMED.finding(message).citing(&pick.fit.source);
            bill.diagnostics.push(doubt.into());
        }
        bill.lines.push(line);
    }
    if kit.is_split {
        pass_on_findings(catalog, body, &mut bill);
    }
    bill.assembled = accessories::assembly(catalog, kit).map(|assembly| assembly.code());
    let assembled = bill.assembled.as_ref().map(|code| {
        registry::ASSEMBLED_FORM
            .finding(message!("{code} orders this body with its accessories assembled", code))
            .with_help(message!("ask for the assembled form to get the bill for that code"))
    });
    let on_the_body = changed_fields(body, given).chain(field_ties(kit));
    let tail = kit
        .motor_tail
        .as_ref()
        .map(|(role, tail)| (role.name.as_str(), registry::MOTOR_SUFFIX_UNCHECKED.finding(tail.words())));
    for (role, found) in on_the_body.map(|found| (BODY, found)).chain(role_notes(kit)).chain(tail) {
        let at = bill.lines.iter().position(|line| line.role == role).unwrap_or(0);
        bill.lines[at].notes.push(found.message.clone());
        bill.diagnostics.push(found.into());
    }
    // These name codes that are not ordered, and on a line they could be taken for ones that are.
    bill.diagnostics.extend(part_ties(kit).chain(assembled).map(Into::into));
    bill
}

/// A bill shows no ratings, so it leaves out the note that says whose they are.
fn check_for_bill<'c>(catalog: &'c Catalog, part: Part<'_>) -> Check<'c> {
    let mut check = catalog.of_maker_of(part.scheme).check(&part.code());
    check.diagnostics.retain(|finding| &*finding.rule != registry::SHARED_NAME.id);
    check
}

/// A split body has no line. What is in doubt about it, such as a pairing, may show in no piece alone.
fn pass_on_findings(catalog: &Catalog, body: Part<'_>, bill: &mut Bill) {
    let code = body.code();
    for found in check_for_bill(catalog, body).diagnostics {
        if bill.diagnostics.iter().any(|known| known.diagnostic.message == found.message) {
            continue;
        }
        let is_piece = |role: &str| body.scheme.role(role).is_some_and(|role| role.kind == RoleKind::Piece);
        for line in bill.lines.iter_mut().filter(|line| is_piece(&line.role)) {
            let remarks = if found.severity < Severity::Note { &mut line.caveats } else { &mut line.notes };
            remarks.push(found.message.clone());
        }
        bill.diagnostics.push(BillDiagnostic::about(&code, found));
    }
}

/// The part's own findings go onto its line, and to `diagnostics`.
fn bill_line(
    catalog: &Catalog,
    part: Part<'_>,
    role: &str,
    reason: String,
    quantity: u64,
    diagnostics: &mut Vec<BillDiagnostic>,
) -> BillLine {
    let code = part.code();
    let check = check_for_bill(catalog, part);
    let (caveats, notes): (Vec<_>, Vec<_>) = check.diagnostics.iter().partition(|it| it.severity < Severity::Note);
    let [caveats, notes] = [caveats, notes].map(|found| found.iter().map(|it| it.message.clone()).collect());
    diagnostics.extend(check.diagnostics.into_iter().map(|found| BillDiagnostic::about(&code, found)));
    BillLine {
        code,
        quantity,
        description: description(part),
        reason,
        included: false,
        role: role.to_owned(),
        maker: part.scheme.info.maker.clone(),
        verdict: Some(check.verdict),
        caveats,
        notes,
        item: check.item.cloned(),
        kind: part.scheme.info.kind,
        ..BillLine::blank()
    }
}

/// The scheme's title, with the measures that the code states.
fn description(part: Part<'_>) -> String {
    let fields = part.scheme.order_pattern().fields.iter().map(|at| (&part.scheme.fields[at], part.values.get(at)));
    let measures = fields.filter(|(field, slot)| field.name.ends_with("_mm") && field.absent != Some(slot.class));
    let (title, measures) = (part.scheme.info.title(), measures.map(|(field, slot)| field.named(slot)));
    measures.fold(title.to_owned(), |description, measure| message!("{description}, {measure}", description, measure))
}

fn reason(pick: &Pick<'_>) -> String {
    let why = pick.fit.reason(&pick.holder.figures(), &pick.part.figures());
    match &pick.cause {
        Cause::Body => why,
        Cause::Chosen(choice) if matches!(choice.option, BomOption::Motor | BomOption::MotorShaft) => {
            message!("for {choice}: {why}", choice, why)
        }
        Cause::Chosen(choice) => message!("asked for ({value}): {why}", value = translate_catalog(&choice.value), why),
        Cause::Asked => message!("asked for: {why}", why),
        Cause::NeededBy(role) => message!("needed by the {role}: {why}", role = role.words(), why),
    }
}

fn built_in_line(body: Part<'_>, role: &Role, quantity: u64) -> Option<BillLine> {
    let (code, description) = match body.scheme.built_in_field(role) {
        Some(at) => {
            let (field, slot) = (&body.scheme.fields[at], body.values.get(at));
            (field.usual != Some(slot.class)).then(|| (body.scheme.token(at, slot), field.words(slot)))?
        }
        None => (body.get(role.built_in.as_ref()?).as_ref().map(Value::to_string)?, role.words()),
    };
    Some(BillLine {
        code,
        quantity,
        description,
        reason: message!("the {role} that the body's code orders", role = role.words()),
        included: true,
        role: role.name.clone(),
        maker: body.scheme.info.maker.clone(),
        ..BillLine::blank()
    })
}

/// A part that was chosen by a field which the maker must confirm is only as sure as that field.
fn inherited_caveat(body: Part<'_>, pick: &Pick<'_>) -> Option<String> {
    let doubts = breaches(body.scheme, &body.values).into_iter().filter(|breach| breach.rule.level == Level::Consult);
    let doubted: FieldSet = doubts.map(|breach| breach.rule.blame[0]).collect();
    let sizing = pick.fit.bounds().flat_map(|(_, limit)| limit.names());
    let names = pick.fit.deciding_names().0.into_iter().chain(pick.fit.quantity.names()).chain(sizing);
    let shared = doubted & body.scheme.fields_behind(names);
    let labels: Vec<_> = shared.iter().map(|field| &body.scheme.fields[field].label).collect();
    let maker = &body.scheme.info.maker;
    (!labels.is_empty()).then(|| {
        message!("depends on the body's {fields}, which {maker} must confirm", fields = join_and(&labels), maker)
    })
}

/// The fields that the bill has settled, and that nobody asked for by name.
fn changed_fields<'c>(body: Part<'c>, given: Part<'c>) -> impl Iterator<Item = Diagnostic> {
    let fields = if std::ptr::eq(body.scheme, given.scheme) { body.scheme.following_fields() } else { FieldSet::NONE };
    let changed = move |at: usize| {
        let (field, now, before) = (&body.scheme.fields[at], body.values.get(at), given.values.get(at));
        let (label, token) = (&field.label, body.scheme.token(at, now));
        if !given.values.has(at) {
            return Some(registry::FIELD_FILLED.finding(message!(
                "the {label} is filled in as {token}: {meaning}",
                label,
                token,
                meaning = field.words(now)
            )));
        }
        let message = message!(
            "{label} {given} does not suit the options, so {token} is ordered",
            label,
            given = body.scheme.token(at, before),
            token
        );
        (now != before).then(|| registry::FIELD_CHANGED.finding(message))
    };
    fields.iter().filter_map(changed)
}

/// Where several answers to an option are equally good, says which was taken.
fn tie(taken: &str, rivals: &[String], help: String) -> Option<Diagnostic> {
    let message = message!("{taken} is taken, though {rivals} would answer too", taken, rivals = join_or(rivals));
    (!rivals.is_empty()).then(|| registry::FIRST_OF_SEVERAL.finding(message).with_help(help))
}

fn field_ties<'o>(kit: &'o Kit<'_>) -> impl Iterator<Item = Diagnostic> + 'o {
    let Part { scheme, values } = kit.body;
    kit.ties.iter().filter_map(move |Tie { option, field, rivals }| {
        let named = |slot| {
            message!("{name} ({detail})", name = scheme.token(*field, slot), detail = scheme.fields[*field].words(slot))
        };
        let help = message!(
            "to have that, give {token} as the {option}",
            token = scheme.token(*field, *rivals.first()?),
            option = option.words()
        );
        let found = tie(&named(values.get(*field)), &rivals.iter().copied().map(named).collect::<Vec<_>>(), help)?;
        // One motor can come with drives for different mains, and the wrong one does harm.
        Some(if *option == BomOption::Motor { found.with_severity(Severity::Warning) } else { found })
    })
}

fn part_ties<'o>(kit: &'o Kit<'_>) -> impl Iterator<Item = Diagnostic> + 'o {
    kit.picks.iter().filter_map(|pick| {
        let rivals: Vec<_> = pick.rivals.iter().map(Part::code).collect();
        tie(&pick.part.code(), &rivals, message!("to have another, add its code"))
    })
}

fn role_notes<'o>(kit: &'o Kit<'_>) -> impl Iterator<Item = (&'o str, Diagnostic)> {
    let is_there = |role: &&Role| {
        let mut present = kit.picks.iter().map(|pick| pick.role).chain(kit.supplied.iter().copied());
        present.any(|other| other.name == role.name)
    };
    kit.body.scheme.roles.iter().filter(is_there).filter_map(|role| {
        let rule = if role.kind == RoleKind::Supplied { registry::PART_SUPPLIED } else { registry::ORDERING_NOTE };
        Some((role.name.as_str(), rule.finding(kit.body.figures().fill(role.note.as_ref()?))))
    })
}
