//! Gives one row its status, and says why.

use super::record::{LineStatus, OrderLine, OrderPart};
use super::wording::{joined, sentence, sentences};
use crate::diff::fields_key;
use crate::grammar::Value;
use crate::grammar::fold::spelling_key;
use crate::lint::{CountedRow, LintConfig, OwnedLintRecord, Pieces, Standing};
use crate::message::{labelled, message};
use crate::partlist::{Cell, Quantity, Role, Row, RowKind};
use crate::rules::{Diagnostic, Severity, Verdict, registry};

/// `items` are the records of the row's codes.
pub fn answer<'c>(counted: &CountedRow<'_, '_>, items: Vec<OwnedLintRecord<'c>>, config: &LintConfig) -> OrderLine<'c> {
    let (ordered, unordered): (Vec<_>, Vec<_>) =
        items.iter().partition(|item| item.standing == Some(Standing::Ordered));
    let mut parts: Vec<_> = ordered.iter().map(|item| covered_part(counted, item, config)).collect();
    let reason = counted.pieces().reason().filter(|_| parts.is_empty() && !is_a_lone_part_number(&counted.row));
    if parts.is_empty() && reason.is_none() {
        parts.push(other_part(counted, unordered.first().copied(), config));
    }

    // That a code is left out may itself be a guess, which the customer must confirm.
    let doubts: Vec<_> = unordered.iter().flat_map(|item| &item.check.diagnostics).filter(|it| is_grave(it)).collect();
    let of_parts = parts.iter().map(|part| part.status);
    let status = of_parts.chain(status_of(doubts.iter().copied())).max().unwrap_or(LineStatus::NotOrdered);
    let said_of = |part: &OrderPart<'_>| match parts.len() > 1 && !part.message.is_empty() {
        true => labelled(&part.written, &part.message),
        false => part.message.clone(),
    };
    let why_not = reason.map(|reason| sentence(&reason.message()));
    let message = joined(why_not.into_iter().chain(parts.iter().map(said_of)).chain([sentences(doubts)]));
    OrderLine { location: counted.location(), cells: cells_of(&counted.row), status, message, parts, items }
}

/// The row's cells with the empty ones between them, and as many as its header has.
fn cells_of(row: &Row<'_>) -> Vec<String> {
    let headed = row.header().and_then(|header| header.names().last()).map(|(column, _)| column);
    let last = row.cells().last().map(Cell::column).max(headed).unwrap_or(0);
    (0..=last).map(|column| row.cell(column).map_or("", Cell::text).to_owned()).collect()
}

/// A part number with spaces and nothing beside it looks like a heading, but few headings have so many digits.
fn is_a_lone_part_number(row: &Row<'_>) -> bool {
    let has_digits = |text: &str| text.matches(char::is_numeric).count() > 2;
    row.is_title() && row.omission().is_none() && text(row, Role::Code).is_some_and(has_digits)
}

fn is_grave(finding: &Diagnostic) -> bool {
    finding.severity != Severity::Note
}

/// What findings alone make of a line, unless all are notes.
fn status_of<'d>(findings: impl IntoIterator<Item = &'d Diagnostic>) -> Option<LineStatus> {
    match findings.into_iter().map(|finding| finding.severity).min()? {
        Severity::Error => Some(LineStatus::Faulty),
        Severity::Warning => Some(LineStatus::Confirm),
        Severity::Note => None,
    }
}

fn covered_part<'c>(counted: &CountedRow<'_, '_>, item: &OwnedLintRecord<'c>, config: &LintConfig) -> OrderPart<'c> {
    let (check, row) = (&item.check, &counted.row);
    let is_counted_in_words = row.quantity() == Quantity::Absent && item.quantity.is_some();
    let caveats = row.caveats().iter().filter(|_| !is_counted_in_words).cloned();
    // `lint` says these once for a table or a run of rows, but they put the quantity of each row in doubt.
    let shared = caveats.chain(row.guesses().iter().filter(|it| it.is_said_once()).map(|guess| guess.finding()));
    let of_row = shared.filter_map(|finding| config.weigh(finding)).chain(counted.remarks().cloned());
    let mut findings = check.diagnostics.clone();
    // The help of these is for whoever runs the command, and not for the customer.
    findings.iter_mut().filter(|it| *it.rule == *registry::UNKNOWN_CODE.id).for_each(|it| it.help = None);
    findings.extend(of_row.filter(is_grave).map(|finding| finding.with_help(None)));
    let says_why = |finding: &Diagnostic| {
        is_grave(finding)
            && [registry::QUANTITY_UNCLEAR, registry::ROW_DAMAGED].iter().any(|it| *it.id == *finding.rule)
    };
    let is_agreed = findings.iter().any(|finding| *finding.rule == *registry::AGREED_CODE.id);
    let can_be_ordered = check.verdict.is_orderable() || is_agreed;
    // A faulty code with nothing but notes may be another maker's part, or is of a series that is not covered.
    let is_checked = can_be_ordered || check.diagnostics.iter().any(|it| is_grave(it) && !says_why(it));
    if is_checked && item.quantity.is_none() && !findings.iter().any(says_why) {
        findings.push(registry::QUANTITY_UNCLEAR.finding(message!("no quantity is stated")));
    }
    let of_code = match check.verdict {
        _ if is_agreed => LineStatus::Ok,
        Verdict::Valid => LineStatus::Ok,
        Verdict::Incomplete => LineStatus::Incomplete,
        _ => LineStatus::Confirm,
    };
    let status =
        if is_checked { status_of(&findings).map_or(of_code, |it| it.max(of_code)) } else { LineStatus::Other };
    let code = check.code.as_ref().unwrap_or(&check.input);
    let reading = check.fields.scheme.filter(|_| check.verdict.is_orderable());
    OrderPart {
        written: check.input.clone(),
        code: can_be_ordered.then(|| code.clone()),
        maker: check.maker.filter(|_| is_checked).or(text(row, Role::Maker)).map(str::to_owned),
        quantity: item.quantity.clone(),
        status,
        message: sentences(&findings),
        suggestion: check.suggestions.first().filter(|_| status > LineStatus::Other).cloned(),
        replacement: None,
        item: check.item,
        is_checked,
        key: match is_checked {
            true => reading.map_or_else(|| spelling_key(code), |scheme| fields_key(scheme, check.fields.values)),
            false => key_of_unchecked(row, code),
        },
        description: text(row, Role::Description).unwrap_or_default().to_owned(),
    }
}

/// The part of a row that orders no covered code. It may have `mentioned` one.
fn other_part<'c>(
    counted: &CountedRow<'_, '_>,
    mentioned: Option<&OwnedLintRecord<'_>>,
    config: &LintConfig,
) -> OrderPart<'c> {
    let (row, pieces) = (&counted.row, counted.pieces());
    let mut said = vec![match mentioned.and_then(|item| Some((&item.check.input, item.reason.as_ref()?))) {
        Some((code, reason)) => message!("not checked: {code} is only mentioned, since {reason}", code, reason),
        None => message!("not checked: the row has no code of a covered series"),
    }];
    if pieces == Pieces::Unclear {
        let stated = [Role::Quantity, Role::Unit].map(|role| text(row, role).unwrap_or_default()).join(" ");
        said.push(message!("the quantity `{stated}` is no count of pieces", stated = stated.trim()));
    } else if pieces.count().is_none() && row.kind() == RowKind::Item {
        said.push(message!("no quantity is stated"));
    }
    let caveats = row.caveats().iter().filter(|_| pieces.count().is_some()).cloned();
    let doubts = caveats.chain(row.guesses().iter().map(|guess| guess.finding())).filter_map(|it| config.weigh(it));
    said.extend(doubts.chain(counted.remarks().cloned()).filter(is_grave).map(|finding| finding.message));

    let all_words = || {
        let cells = row.cells().iter().filter(|cell| row.role_of(cell) != Some(Role::Quantity));
        cells.map(Cell::text).collect::<Vec<_>>().join(" ")
    };
    let (number, description) = (text(row, Role::Code), text(row, Role::Description));
    let written = number.or(description).map_or_else(all_words, str::to_owned);
    // Outside a table, a line without a figure is a greeting or a remark, and nothing to buy.
    let is_prose = row.kind() != RowKind::Item && !written.contains(char::is_numeric);
    OrderPart {
        key: if is_prose { String::new() } else { key_of_unchecked(row, &written) },
        written,
        code: None,
        maker: text(row, Role::Maker).map(str::to_owned),
        quantity: pieces.count().map(Value::Number),
        status: status_of(counted.remarks()).unwrap_or(LineStatus::Other),
        message: joined(said.iter().map(|text| sentence(text))),
        suggestion: None,
        replacement: None,
        item: None,
        is_checked: false,
        description: number.and(description).unwrap_or_default().to_owned(),
    }
}

fn text<'r>(row: &Row<'r>, role: Role) -> Option<&'r str> {
    row.get(role).map(Cell::text)
}

/// Nothing shows that a part number says all about its part, so two rows are one part only if these columns agree too.
fn key_of_unchecked(row: &Row<'_>, name: &str) -> String {
    let is_telling = |cell: &&Cell<'_>| {
        matches!(
            row.role_of(cell),
            Some(Role::Code | Role::Description | Role::Maker | Role::Length | Role::Stroke | Role::Lead)
        )
    };
    let texts = [name].into_iter().chain(row.cells().iter().filter(is_telling).map(Cell::text));
    texts.map(|text| spelling_key(text) + "\n").collect()
}
