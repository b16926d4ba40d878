//! Checks each distinct code of a file once.

use std::borrow::Cow;
use std::ops::Index;

use compact_str::CompactString;
use foldhash::HashMap;

use super::config::LintConfig;
use super::find::{Find, Sighting};
use crate::budget;
use crate::catalog::{Catalog, Scheme};
use crate::check::{Check, LOOK_ALIKE, PlainCode};
use crate::grammar::{PackedValues, Values};
use crate::message::message;
use crate::rules::{Diagnostic, Severity, Verdict, registry};

/// Bounds what is remembered, so that a million distinct codes take little more room than their text.
const MOST_REMEMBERED: usize = 16_000;

/// The record of a plain code is kept in full only if it is among so many first ones, which a list may well repeat.
const MOST_KEPT_IN_FULL: usize = 2_000;

/// About how many bytes a check takes with its findings, for the server's budget.
const CHECK_BYTES: usize = 1_000;

/// One code as it is written, with its verdict.
pub enum Code<'c> {
    Kept {
        check: Box<Check<'c>>,
        is_doubtful: bool,
    },
    /// The parts of a [`PlainCode`], which take less room apart.
    Plain {
        scheme: &'c Scheme,
        values: PackedValues,
    },
    /// A flawless code in any other spelling is cheaper to check again than to keep.
    Flawless {
        text: Box<str>,
        catalog: &'c Catalog,
        scheme: Option<&'c Scheme>,
        is_doubtful: bool,
    },
}

impl<'c> Code<'c> {
    /// `None` if it is of no scheme.
    pub fn scheme(&self) -> Option<&'c Scheme> {
        match *self {
            Self::Kept { ref check, .. } => check.fields.scheme,
            Self::Plain { scheme, .. } => Some(scheme),
            Self::Flawless { scheme, .. } => scheme,
        }
    }

    /// Whether its faults are only notes, since it may be another maker's part.
    pub fn is_doubtful(&self) -> bool {
        matches!(self, Self::Kept { is_doubtful: true, .. } | Self::Flawless { is_doubtful: true, .. })
    }

    #[inline]
    pub fn check(&self) -> Cow<'_, Check<'c>> {
        match *self {
            Self::Kept { ref check, .. } => Cow::Borrowed(check),
            Self::Plain { scheme, values } => Cow::Owned(PlainCode { scheme, values }.check()),
            Self::Flawless { ref text, catalog, .. } => Cow::Owned(catalog.check(text)),
        }
    }

    /// The code in its canonical spelling, by which two rows are known to order one part.
    pub fn name(&self) -> String {
        let check = self.check();
        check.code.as_ref().unwrap_or(&check.input).clone()
    }

    pub fn diagnostics(&self) -> &[Diagnostic] {
        match self {
            Self::Kept { check, .. } => &check.diagnostics,
            Self::Plain { .. } | Self::Flawless { .. } => &[],
        }
    }

    pub fn verdict(&self) -> Verdict {
        match self {
            Self::Kept { check, .. } => check.verdict,
            Self::Plain { .. } | Self::Flawless { .. } => Verdict::Valid,
        }
    }

    pub fn has_look_alikes(&self) -> bool {
        self.diagnostics().iter().any(|finding| &*finding.rule == LOOK_ALIKE && finding.severity != Severity::Note)
    }

    /// The fields, less those that are at fault.
    pub fn trusted_values(&self) -> Values {
        if let Self::Plain { values, .. } = self {
            return values.unpack();
        }
        let check = self.check();
        let faults = check.diagnostics.iter().filter(|_| check.verdict == Verdict::Invalid);
        check.fields.values.without(faults.filter_map(|fault| Some(fault.labels.first()?.field)).collect())
    }
}

/// The distinct codes of a file.
#[derive(Default)]
pub struct Codes<'c> {
    list: Vec<Code<'c>>,
    /// By the maker that they are read as and by whether they are doubtful, then as typed.
    known: HashMap<(Option<&'c str>, bool), IndexByText>,
}

type IndexByText = HashMap<CompactString, usize>;

impl<'c> Index<usize> for Codes<'c> {
    type Output = Code<'c>;

    fn index(&self, index: usize) -> &Code<'c> {
        &self.list[index]
    }
}

impl<'c> Codes<'c> {
    /// The index of the code that was sighted.
    pub fn add(&mut self, config: &LintConfig, sighting: &mut Sighting<'c, '_>, is_doubtful: bool) -> usize {
        let (ready, find, typed) = (sighting.check.take(), sighting.find(), sighting.typed());
        if let Some(PlainCode { scheme, values }) = find.plain().filter(|_| self.list.len() >= MOST_REMEMBERED) {
            return self.push(Code::Plain { scheme, values });
        }
        let (catalog, index) = (find.catalog, self.list.len());
        let maker = catalog.named_maker().flatten().map(|maker| maker.maker.as_str());
        let known = self.known.entry((maker, is_doubtful)).or_default();
        if let Some(index) = known.get(typed) {
            return *index;
        }
        if let Some(PlainCode { scheme, values }) = find.plain().filter(|_| index >= MOST_KEPT_IN_FULL) {
            known.insert(typed.into(), index);
            return self.push(Code::Plain { scheme, values });
        }
        let mut check =
            ready.unwrap_or_else(|| Box::new(find.plain().map_or_else(|| catalog.check(&find.text), |it| it.check())));
        let is_flawless = check.verdict == Verdict::Valid && check.diagnostics.is_empty() && typed == find.text;
        if is_flawless && index >= MOST_REMEMBERED {
            return self.push(Code::Flawless { text: typed.into(), catalog, scheme: check.fields.scheme, is_doubtful });
        }
        if known.len() == 2 * MOST_REMEMBERED {
            known.clear();
        }
        known.insert(typed.into(), index);
        typed.clone_into(&mut check.input);
        weigh(&mut check, config, find, is_doubtful);
        self.push(Code::Kept { check, is_doubtful })
    }

    #[inline]
    fn push(&mut self, code: Code<'c>) -> usize {
        let _ = budget::charge(if matches!(code, Code::Kept { .. }) { CHECK_BYTES } else { 2 * size_of::<Code<'_>>() });
        self.list.push(code);
        self.list.len() - 1
    }

    /// Whether two codes are written alike. In a long list, such codes may have different indices.
    pub fn are_same(&self, one: usize, other: usize) -> bool {
        one == other || self.list[one].check().input == self.list[other].check().input
    }

    /// The index of this code with only the findings that `keep` accepts. Other rows may share the code, so it is copied.
    pub fn retaining(&mut self, index: usize, keep: impl FnMut(&Diagnostic) -> bool) -> usize {
        let code = &self.list[index];
        let mut kept = code.diagnostics().to_vec();
        kept.retain(keep);
        if kept.len() == code.diagnostics().len() {
            return index;
        }
        let check = Box::new(Check { diagnostics: kept, ..code.check().into_owned() });
        self.list.push(Code::Kept { check, is_doubtful: code.is_doubtful() });
        self.list.len() - 1
    }
}

/// Turns the findings of a check into those that count on this list.
fn weigh<'c>(check: &mut Check<'c>, config: &LintConfig, find: &Find<'c>, is_doubtful: bool) {
    if let (Some(meant), Verdict::Unknown) = (&find.near_miss, check.verdict) {
        check.diagnostics = vec![near_miss(&find.text, meant)];
        check.suggestions = vec![meant.to_string()];
    }
    let is_agreed = || config.has_agreed(&find.text) || check.code.as_ref().is_some_and(|code| config.has_agreed(code));
    if check.verdict != Verdict::Valid && is_agreed() {
        check.diagnostics =
            vec![registry::AGREED_CODE.finding(message!("a special code that is agreed with the maker"))];
        check.suggestions.clear();
    }
    // A list shows no figures, so it need not say whose they are.
    check.diagnostics.retain(|finding| &*finding.rule != registry::SHARED_NAME.id);
    let weighed = std::mem::take(&mut check.diagnostics).into_iter().filter_map(|finding| config.weigh(finding));
    check.diagnostics =
        weighed.map(|finding| if is_doubtful { softened(finding, check.maker) } else { finding }).collect();
    check.diagnostics.shrink_to_fit();
}

fn softened(finding: Diagnostic, maker: Option<&str>) -> Diagnostic {
    let message = match maker.filter(|_| finding.severity != Severity::Note) {
        Some(maker) => {
            message!("{fault} (if it is to be ordered from {maker})", fault = finding.message, maker = maker)
        }
        None => finding.message,
    };
    Diagnostic { severity: Severity::Note, message, ..finding }
}

/// Another letter may name a sister series that is not covered. Anything else is a slip.
fn near_miss(typed: &str, meant: &str) -> Diagnostic {
    let letters = |text: &str| {
        text.bytes().filter(u8::is_ascii_alphanumeric).map(|it| it.to_ascii_uppercase()).collect::<Vec<_>>()
    };
    let (ours, theirs) = (letters(typed), letters(meant));
    let differences: Vec<_> = ours.iter().zip(&theirs).filter(|(ours, theirs)| ours != theirs).collect();
    let is_another_letter = ours.len() == theirs.len() && matches!(differences[..], [(b'A'..=b'Z', b'A'..=b'Z')]);
    let severity = if is_another_letter { Severity::Warning } else { Severity::Error };
    let message = message!("no code that is covered is spelled like this, but it is very near {meant}", meant = meant);
    registry::NEAR_MISS.finding(message).with_severity(severity).at(0..typed.len())
}
