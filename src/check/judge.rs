//! Gives a text its verdict, its findings and its suggestions.

use super::findings::TypedText;
use super::identify::{Identity, identify};
use super::malformed::Malformed;
use super::reading::{Reading, best_reading};
use super::record::{Check, OtherReading, unknown};
use super::sellers::shared_name_notes;
use super::{house, suggest, trailing};
use crate::catalog::{Catalog, MakerInfo, Scheme, Uncovered};
use crate::grammar::fold::{Folded, MAX_CODE_LENGTH};
use crate::message::{join_and, message};
use crate::rules::{Diagnostic, Verdict, registry};

impl Catalog {
    /// Says whether a code can be ordered, and if not, what is wrong and what was probably meant.
    ///
    /// ```
    /// use partcode::{Catalog, Verdict};
    ///
    /// let catalog = Catalog::builtin();
    /// let check = catalog.check("tch06007h20a00");
    /// assert_eq!(check.verdict, Verdict::Invalid);
    /// assert_eq!(check.diagnostics[0].span, Some(9..11));
    /// assert_eq!(check.suggestions[0], "TCH06007H10A00");
    /// ```
    pub fn check(&self, input: &str) -> Check<'_> {
        match self.house_items() {
            Some(items) => house::with_item(items, input, |code| of_text(self, code)),
            None => of_text(self, input),
        }
    }
}

/// `input` is a code, which a tab or a count may follow.
fn of_text<'c>(catalog: &'c Catalog, input: &str) -> Check<'c> {
    let text = Folded::new(input);
    if text.as_ref().is_some_and(|text| !text.has_gaps()) {
        return of_code(catalog, input, &text);
    }
    let Some(rest) = trailing::text_after_code(catalog, input) else {
        let mut check = of_code(catalog, input, &text);
        check.diagnostics.extend(trailing::joined_count(&check));
        return check;
    };
    let code = trailing::code_before(input, &rest);
    let mut check = Check { input: input.to_owned(), ..of_code(catalog, code, &Folded::new(code)) };
    if check.verdict == Verdict::Unknown && check.suggestions.is_empty() {
        check.suggestions = suggest::among_cells(catalog, &input[rest.clone()]);
    }
    check.diagnostics.push(trailing::finding(input, rest));
    check
}

/// `text` is `input` folded, unless that is too long.
fn of_code<'c>(catalog: &'c Catalog, input: &str, text: &Option<Folded>) -> Check<'c> {
    let Some(text) = text else {
        let message =
            message!("too long for an order code, which has {most} characters at most", most = MAX_CODE_LENGTH);
        return unknown(input, registry::TOO_LONG.finding(message), Vec::new());
    };
    let mut check = match &identify(catalog, text) {
        Identity::Read(reading) => of_reading(catalog, input, text, reading),
        Identity::Malformed(malformed) => of_malformed(catalog, input, text, malformed),
        Identity::Uncovered(uncovered) => of_uncovered(input, uncovered),
        Identity::Unknown => of_unknown(catalog, input, text),
    };
    if check.verdict == Verdict::Invalid {
        check.diagnostics.extend(other_series_note(catalog, text, check.maker));
    }
    check.also = other_readings(catalog, text, check.maker);
    check
}

fn of_reading<'c>(catalog: &'c Catalog, input: &str, text: &Folded, reading: &Reading<'c>) -> Check<'c> {
    let (mut diagnostics, mut suggestions) = (Vec::new(), Vec::new());
    if !reading.is_flawless {
        let breaches = reading.breaches();
        diagnostics = TypedText::new(input).findings(reading, &breaches);
        suggestions = suggest::for_reading(catalog, text, reading, &breaches);
    }
    diagnostics.append(&mut shared_name_notes(catalog, text, reading));
    let (input, code) = (input.to_owned(), Some(reading.shown(text)));
    Check {
        input,
        code,
        diagnostics,
        suggestions,
        ..Check::new(reading.scheme, &reading.parse.values, reading.verdict)
    }
}

fn of_malformed<'c>(catalog: &'c Catalog, input: &str, text: &Folded, malformed: &Malformed<'c>) -> Check<'c> {
    let (typed, reading, guessed) = (TypedText::new(input), &malformed.reading, malformed.guessed_fields());
    let mut check = Check::new(reading.scheme, &reading.parse.values.without(guessed), Verdict::Invalid);
    let mut breaches = reading.breaches();
    breaches.retain(|breach| (breach.rule.fields & guessed).is_empty());
    (check.input, check.code) = (input.to_owned(), Some(typed.plain(text)));
    check.diagnostics = malformed.findings(&typed, text);
    check.diagnostics.extend(typed.breach_findings(reading, &breaches));
    check.suggestions = suggest::for_malformed(catalog, input, text, malformed, &breaches);
    check
}

fn of_uncovered<'c>(input: &str, Uncovered { maker, series, .. }: &Uncovered<'_>) -> Check<'c> {
    let message = message!(
        "this seems to be of {maker}'s {series} series, which is not covered, so it was not checked",
        maker = maker.maker,
        series = series.prefix
    );
    let finding = registry::NOT_COVERED.finding(message).with_help(series.note().map(str::to_owned));
    unknown(input, finding.at(TypedText::new(input).whole()), Vec::new())
}

fn of_unknown<'c>(catalog: &'c Catalog, input: &str, text: &Folded) -> Check<'c> {
    let is_covered = |maker: &&MakerInfo| catalog.schemes().any(|info| info.maker == maker.maker);
    let where_to_look = || message!("the part may still exist; the list of schemes shows which series are covered");
    let (message, help) = match catalog.named_maker().map(|maker| maker.filter(is_covered)) {
        None => (message!("not a code of any series that is covered"), where_to_look()),
        Some(Some(maker)) => {
            (message!("not a code of any series of {maker} that is covered", maker = maker.maker), where_to_look())
        }
        Some(None) => {
            let makers: Vec<_> = catalog.makers().filter(is_covered).map(|maker| &maker.maker).collect();
            let help = message!("the makers that are covered are {makers}", makers = join_and(&makers));
            (message!("no series of this maker is covered, so the code was not checked"), help)
        }
    };
    let finding = registry::UNKNOWN_CODE.finding(message).with_help(help);
    unknown(input, finding.at(TypedText::new(input).whole()), suggest::for_unknown(catalog, input, text))
}

/// Warns that the errors are by one maker's tables, where another maker has a series with the same letters.
fn other_series_note(catalog: &Catalog, text: &Folded, judge: Option<&str>) -> Option<Diagnostic> {
    let Uncovered { maker, series, .. } =
        catalog.uncovered_beginning_like(text).filter(|it| judge != Some(&it.maker.maker))?;
    let message = message!(
        "{maker} also has a series {series}, which is not covered; if this is its part, it was not checked",
        maker = maker.maker,
        series = series.prefix
    );
    Some(registry::NOT_COVERED.finding(message).with_help(series.note().map(str::to_owned)))
}

/// The best reading of each maker but one, unless it is invalid. The best of them comes first.
pub(super) fn other_readings<'c>(catalog: &'c Catalog, text: &Folded, but: Option<&str>) -> Vec<OtherReading<'c>> {
    let mut others = Vec::<OtherReading<'c>>::new();
    let read_as = |scheme: &'c Scheme| best_reading([scheme], text).filter(|it| it.verdict != Verdict::Invalid);
    let mut readings: Vec<_> = catalog.others_beginning_like(text, but).filter_map(read_as).collect();
    readings.sort_by_key(Reading::rank);
    for reading in readings {
        let (maker, scheme) = (reading.scheme.info.maker.as_str(), reading.scheme.name());
        if others.iter().all(|other| other.maker != maker) {
            others.push(OtherReading { maker, scheme, code: reading.shown(text), verdict: reading.verdict });
        }
    }
    others
}
