//! Pass or fail: what each kind of answer means for a script or a build that must decide whether to go on.

use crate::audit::Audit;
use crate::bom::Bill;
use crate::check::Check;
use crate::configure::Options;
use crate::cross::Replacements;
use crate::diff::{Diff, DiffDiagnostic};
use crate::lint::LintSummary;
use crate::machine::Machine;
use crate::order::{LineStatus, Order};
use crate::rules::{Diagnostic, Severity, Verdict};
use crate::sizing::{Fitness, Offer, Selection, Sizing};

/// Whether an answer passes. The worse sorts last, so that of several answers the outcome is their maximum.
///
/// Each record has a method `outcome`. Its argument `strict` makes warnings and the verdict `consult` count as findings.
///
/// ```
/// use partcode::{Catalog, Outcome};
///
/// let verdict = Catalog::builtin().check("MCM06035H10K00").verdict;
/// assert_eq!([verdict.outcome(false), verdict.outcome(true)], [Outcome::Clean, Outcome::Findings]);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Outcome {
    /// Nothing is wrong.
    #[default]
    Clean,
    /// Something is wrong, and the answer says what.
    Findings,
    /// Some of the work could not be done, as when a file cannot be read.
    Undone,
}

impl Outcome {
    /// The exit status of the command: 0, 1 or 2.
    pub fn exit_status(self) -> u8 {
        self as u8
    }

    pub(crate) fn findings_if(has_findings: bool) -> Self {
        if has_findings { Self::Findings } else { Self::Clean }
    }
}

impl Verdict {
    /// A code passes if it can be ordered.
    pub fn outcome(self, strict: bool) -> Outcome {
        Outcome::findings_if(self > if strict { Self::Valid } else { Self::Consult })
    }
}

impl Check<'_> {
    /// A code passes if it can be ordered; with `strict`, only if it also has no warning.
    pub fn outcome(&self, strict: bool) -> Outcome {
        let counts =
            |found: &Diagnostic| found.severity == Severity::Error || strict && found.severity == Severity::Warning;
        self.verdict.outcome(strict).max(Outcome::findings_if(self.diagnostics.iter().any(counts)))
    }
}

impl Options {
    /// The choices pass if they can still lead to a code that can be ordered.
    pub fn outcome(&self, strict: bool) -> Outcome {
        self.verdict.outcome(strict)
    }
}

impl Sizing {
    /// A part passes if it meets its duty.
    pub fn outcome(&self, strict: bool) -> Outcome {
        Outcome::findings_if(self.fitness != Fitness::Meets || strict && has_warning(&self.diagnostics))
    }
}

impl Selection<'_> {
    /// A selection passes if it offers a part; with `strict`, one that has no warning.
    pub fn outcome(&self, strict: bool) -> Outcome {
        let is_doubtful = |offer: &Offer<'_>| {
            has_warning(&offer.sizing.diagnostics) || has_warning(&offer.explanation.check.diagnostics)
        };
        Outcome::findings_if(self.results.iter().all(|offer| strict && is_doubtful(offer)))
    }
}

impl Machine {
    /// A machine passes if every axis is known to meet its duty, and its bill is not refused.
    pub fn outcome(&self, strict: bool) -> Outcome {
        let is_doubtful = self.diagnostics.iter().any(|found| found.diagnostic.severity == Severity::Warning);
        Outcome::findings_if(self.fitness != Fitness::Meets || strict && is_doubtful).max(self.bill.outcome(strict))
    }
}

impl Replacements<'_> {
    /// The answer passes if it offers a part; with `strict`, one that need not be confirmed by its maker.
    pub fn outcome(&self, strict: bool) -> Outcome {
        Outcome::findings_if(self.results.iter().all(|offer| strict && offer.check.verdict == Verdict::Consult))
    }
}

impl Bill {
    /// A bill passes unless it is refused.
    pub fn outcome(&self, strict: bool) -> Outcome {
        Outcome::findings_if(self.is_refused() || strict && self.worst() == Some(Severity::Warning))
    }
}

impl LintSummary {
    /// Files pass if all were read to their end, and none has an error.
    pub fn outcome(&self, strict: bool) -> Outcome {
        match self.unread {
            0 => Outcome::findings_if(self.errors > 0 || strict && self.warnings > 0),
            _ => Outcome::Undone,
        }
    }
}

impl Diff {
    /// Two lists pass if they order the same parts; with `strict`, only if nothing casts doubt on that.
    pub fn outcome(&self, strict: bool) -> Outcome {
        let is_doubtful = |found: &DiffDiagnostic| strict || found.diagnostic.severity == Severity::Error;
        match self.is_complete {
            true => Outcome::findings_if(!self.results.is_empty() || self.diagnostics.iter().any(is_doubtful)),
            false => Outcome::Undone,
        }
    }
}

impl Order<'_> {
    /// An order passes if no line is faulty or incomplete; with `strict`, only if nothing has to be confirmed either.
    pub fn outcome(&self, strict: bool) -> Outcome {
        let (status, severity) =
            if strict { (LineStatus::Confirm, Severity::Warning) } else { (LineStatus::Incomplete, Severity::Error) };
        let has_findings = self.results.iter().any(|line| line.status >= status)
            || self.diagnostics.iter().any(|found| found.diagnostic.severity <= severity);
        if self.is_complete { Outcome::findings_if(has_findings) } else { Outcome::Undone }
    }
}

impl Audit {
    /// A catalogue passes if it has no fault. One that cannot be loaded could not be audited.
    pub fn outcome(&self) -> Outcome {
        if self.is_broken { Outcome::Undone } else { Outcome::findings_if(!self.faults.is_empty()) }
    }
}

fn has_warning(findings: &[Diagnostic]) -> bool {
    findings.iter().any(|finding| finding.severity == Severity::Warning)
}
