//! The answer to `explain`: a check, with each field's meaning, the specifications and what fits.

use std::ops::Range;

use serde::Serialize;

use super::equivalents::{Equivalent, equivalents};
use super::fits::{Fitting, fittings};
use super::malformed::Malformed;
use super::reading::best_reading;
use super::record::Check;
use super::sellers::{SellerFigures, seller_figures};
use super::specs::Specs;
use crate::catalog::{Catalog, Figures, Scheme};
use crate::grammar::fold::{Folded, Offsets};
use crate::grammar::{Parse, Value};
use crate::rules::Verdict;

/// All that is known of one code. It serialises to the JSON record of `partcode explain`.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Explanation<'c> {
    /// The verdict, with its reasons.
    #[serde(flatten)]
    pub check: Check<'c>,
    /// What kind of part it is.
    pub title: Option<&'c str>,
    /// The fields that could be read, with their places in the code.
    pub segments: Vec<Segment<'c>>,
    /// The catalogue's figures. A bare model has those that it determines, and a faulty code has none.
    pub specs: Specs<'c>,
    /// For a name that many sellers share, what each of them prints. In JSON the key is absent if there are none.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(feature = "server", schemars(default))]
    pub sellers: Vec<SellerFigures<'c>>,
    /// The parts that fit it, then the bodies that it fits.
    pub fits: Vec<Fitting<'c>>,
    /// The parts of other series and makers that mount in the same way.
    pub equivalents: Vec<Equivalent<'c>>,
}

/// One field of an explained code.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Segment<'c> {
    /// The field's name.
    pub name: &'c str,
    /// The name in a sentence.
    pub label: &'c str,
    /// Its bytes in the canonical `code`; `None` for a field that is not written.
    #[serde(serialize_with = "crate::rules::span_as_pair")]
    #[cfg_attr(feature = "server", schemars(with = "Option<[usize; 2]>"))]
    pub span: Option<Range<usize>>,
    /// Its value.
    pub value: Value,
    /// The value in plain words.
    pub meaning: String,
}

impl Catalog {
    /// Checks a code, and says what each field means, what the catalogue gives for it and what fits it.
    ///
    /// ```
    /// let catalog = partcode::Catalog::builtin();
    /// let explained = catalog.explain("MCM06030H10K00");
    /// assert_eq!(explained.specs.get("rail_length_mm").and_then(|length| length.as_number()), Some(440.0));
    /// assert!(explained.fits.iter().any(|part| part.role == "cover"));
    /// ```
    pub fn explain(&self, input: &str) -> Explanation<'_> {
        explain(self, self.check(input))
    }
}

pub fn explain<'c>(catalog: &'c Catalog, check: Check<'c>) -> Explanation<'c> {
    let (scheme, values) = (check.fields.scheme, check.fields.values);
    let real = scheme.filter(|_| check.verdict != Verdict::Invalid);
    let specs = real.map(|scheme| Specs::of(scheme, &values)).unwrap_or_default();
    Explanation {
        title: scheme.map(|scheme| scheme.info.title()),
        segments: scheme.map(|scheme| segments(catalog, scheme, &check)).unwrap_or_default(),
        equivalents: real.map(|scheme| equivalents(catalog, scheme, &values)).unwrap_or_default(),
        specs,
        sellers: real.map(|scheme| seller_figures(scheme, &values)).unwrap_or_default(),
        fits: real.map(|scheme| fittings(catalog, &Figures::new(scheme, values))).unwrap_or_default(),
        check,
    }
}

fn segments<'c>(catalog: &'c Catalog, scheme: &'c Scheme, check: &Check<'c>) -> Vec<Segment<'c>> {
    let (code, values) = (check.code.as_deref().unwrap_or_default(), &check.fields.values);
    let (parse, offsets) = (places(catalog, scheme, code), Offsets::new(code));
    let segment = |index: usize| {
        let (field, slot) = (&scheme.fields[index], values.get(index));
        let place = parse.map(|parse| parse.span(index));
        let span = place.filter(|span| !span.is_empty()).map(|span| offsets.typed(span));
        Some(Segment {
            name: &field.name,
            label: &field.label,
            span,
            value: field.value(slot)?,
            meaning: field.words(slot),
        })
    };
    // That a field is left out is worth a line only where the catalogue says what that means.
    let says_something = |index: &usize| {
        let (field, slot) = (&scheme.fields[*index], values.get(*index));
        field.absent != Some(slot.class) || field.meaning(slot).is_some() || !scheme.token(*index, slot).is_empty()
    };
    values.known().iter().filter(says_something).filter_map(segment).collect()
}

/// Where the fields stand in a canonical code, which may be spelled otherwise than the input.
fn places(catalog: &Catalog, scheme: &Scheme, code: &str) -> Option<Parse> {
    let text = Folded::new(code)?;
    let malformed = || Some(Malformed::claim(catalog.of_maker_of(scheme), &text)?.reading);
    let reading = best_reading([scheme], &text).or_else(malformed)?;
    std::ptr::eq(reading.scheme, scheme).then_some(reading.parse)
}
