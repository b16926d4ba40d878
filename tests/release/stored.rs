//! A user's own files in format 1 open, whole.

use partcode::partlist::{Document, Options};
use partcode::{Audit, BomRequest, Catalog, Duty, Fitness, LintConfig, PartKind, SelectRequest, Severity, Verdict};

use crate::{FROZEN, frozen};

#[test]
fn a_catalogue_keeps_its_rules_fits_and_sizing() {
    let folder = format!("{FROZEN}/acme");
    assert_eq!(Audit::of_folder(&folder).unwrap().faults, []);
    let catalog = Catalog::builtin().with_folder(&folder).unwrap();
    assert_eq!(
        ["AX20-0300-10", "AX20-0300-15"].map(|code| catalog.check(code).verdict),
        [Verdict::Valid, Verdict::Invalid]
    );

    let mut request = BomRequest::new("AX20-0300-10");
    request.with.push("AXC20T-400".to_owned());
    assert_eq!(catalog.bom(&request).unwrap().lines.len(), 2);

    let duty = Duty::new(200.0, 100.0, 5.0);
    let sizing = catalog.size("AX20-0300-10", &duty).unwrap();
    assert_eq!((sizing.fitness, sizing.life_km.map(f64::round)), (Fitness::Meets, Some(53_124_123.0)));
    let mut request = SelectRequest::new(PartKind::Actuator, duty);
    request.maker = Some("Acme".to_owned());
    assert!(!catalog.select(&request).unwrap().results.is_empty());
}

#[test]
fn settings_keep_their_agreed_codes_and_severities() {
    let catalog = Catalog::builtin();
    let config = LintConfig::from_toml(&frozen(LintConfig::FILE_NAME), &catalog).unwrap();
    let lint = catalog.lint(&Document::open(format!("{FROZEN}/parts.csv"), &Options::default()).unwrap(), &config);
    let findings: Vec<_> = lint.records().flat_map(|record| record.check.diagnostics.clone()).collect();
    let severity = |rule: &str| findings.iter().find(|found| &*found.rule == rule).map(|found| found.severity);
    assert_eq!(
        ["agreed-code", "missing-fields", "fits-no-body", "lead-not-made", "description-mismatch"].map(severity),
        [Some(Severity::Note), Some(Severity::Error), Some(Severity::Warning), Some(Severity::Note), None]
    );
}
