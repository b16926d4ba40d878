//! A program that uses every public item. It must compile and pass as it stands, with every later version.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::error::Error;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::ops::{AddAssign, Range};
use std::sync::Arc;

use partcode::partlist::{self, Document, Location};
use partcode::*;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::{FROZEN, frozen};

/// Compiles only while the type has these fields, of these types.
macro_rules! fields {
    ($($type:ty { $($field:ident: $of:ty),+ $(,)? })+) => {
        $(const _: () = {
            #[allow(dead_code, clippy::extra_unused_lifetimes)]
            fn read<'c>(record: $type) {
                $(let _: $of = record.$field;)+
            }
        };)+
    };
}

/// Compiles only while each type has these traits.
macro_rules! traits {
    ($([$($bounds:tt)+]: $($type:ty),+;)+) => {
        $(const _: () = {
            const fn has<T: $($bounds)+ + Send + Sync>() {}
            $(has::<$type>();)+
        };)+
    };
}

fields! {
    Assumption { name: &'static str, value: Value, reason: &'static str }
    Audit { files: usize, schemes: usize, is_broken: bool, faults: Vec<CatalogFault> }
    AxisShare { axis: String, location: Location, quantity: u64 }
    Bill { lines: Vec<BillLine>, assembled: Option<String>, diagnostics: Vec<BillDiagnostic> }
    BillDiagnostic { diagnostic: Diagnostic, input: Option<String>, axis: Option<String>, location: Option<Location> }
    BillLine {
        code: String, quantity: u64, description: String, reason: String, included: bool, role: String, maker: String,
        verdict: Option<Verdict>, caveats: Vec<String>, notes: Vec<String>, axes: Vec<AxisShare>,
    }
    BomChoice { value: String, meaning: String, codes: Vec<String> }
    BomChoices {
        code: Option<String>, sensors: Vec<BomChoice>, covers: Vec<BomChoice>, motors: Vec<BomChoice>,
        supports: Vec<BomChoice>, motor_shaft: bool, extras: Vec<BomChoice>, split: bool, assembled: bool,
    }
    BomRequest {
        code: String, quantity: u32, sensor: Option<String>, cover: Option<String>, motor: Option<String>,
        support: Option<String>, motor_shaft_mm: Option<f64>, with: Vec<String>, split: bool, assembled: bool,
    }
    CatalogError { faults: Vec<CatalogFault> }
    CatalogFault { file: String, line: Option<usize>, message: String }
    Check<'c> {
        input: String, code: Option<String>, verdict: Verdict, maker: Option<&'c str>, scheme: Option<&'c str>,
        fields: FieldValues<'c>, diagnostics: Vec<Diagnostic>, suggestions: Vec<String>,
    }
    Choice { value: Value, token: String, meaning: String, verdict: Verdict, is_sample: bool }
    Diagnostic {
        rule: Arc<str>, severity: Severity, span: Option<Range<usize>>, message: String, help: Option<String>,
        source: Option<Arc<str>>,
    }
    Difference<'c> { name: &'c str, this: Option<Value>, other: Option<Value> }
    DraftPiece { text: String, field: Option<String>, meaning: Option<String> }
    Duty {
        stroke_mm: Option<f64>, speed_mm_s: Option<f64>, accel_m_s2: Option<f64>, decel_m_s2: Option<f64>,
        mass_kg: Option<f64>, orientation: Option<Orientation>, offset_up_mm: Option<f64>, offset_side_mm: Option<f64>,
        offset_along_mm: Option<f64>, thrust_n: Option<f64>, friction: Option<f64>, load_factor: Option<f64>,
        cycles_per_min: Option<f64>, life_km: Option<f64>, life_h: Option<f64>, static_safety: Option<f64>,
        slider_span_mm: Option<f64>, blocks: Option<u8>, rails: Option<u8>, rail_span_mm: Option<f64>,
        end_fixing: Option<EndFixing>, support_span_mm: Option<f64>, shaft_ends_mm: Option<f64>,
    }
    DutyError { name: &'static str, problem: String }
    Equivalent<'c> { code: String, maker: &'c str, scheme: &'c str, same: Vec<&'c str>, differences: Vec<Difference<'c>> }
    Explanation<'c> {
        check: Check<'c>, title: Option<&'c str>, segments: Vec<Segment<'c>>, specs: Specs<'c>, fits: Vec<Fitting<'c>>,
        equivalents: Vec<Equivalent<'c>>,
    }
    FieldOptions {
        name: String, label: String, unit: Option<&'static str>, value: Option<Value>, absent: Option<Value>,
        choices: Vec<Choice>, range: Option<NumberRange>, ranges: Vec<NumberRange>,
    }
    Fitting<'c> {
        role: &'c str, code: String, verdict: Verdict, scheme: &'c str, stands_for: Option<String>,
        quantity: Option<Value>, reason: String, source: Arc<str>,
    }
    Limit { name: Criterion, needed: f64, available: f64, unit: &'static str, holds: bool }
    LintRecord<'c> {
        check: Cow<'c, Check<'c>>, file: &'c str, location: Option<Location>, quantity: Option<Value>,
        related: &'c [RelatedRow],
    }
    LintSummary {
        files: usize, unread: usize, rows: usize, codes: usize, errors: usize, warnings: usize, notes: usize, fixable: usize,
    }
    Listed<'c> { code: String, fields: FieldValues<'c> }
    LoadTerms { radial_n: f64, side_n: f64, roll_n: f64, pitch_n: f64, yaw_n: f64 }
    Motion { is_triangular: bool, peak_speed_mm_s: f64, stroke_time_s: f64, phases: Vec<Phase> }
    MotorLoad {
        speed_rpm: f64, peak_torque_n_m: f64, rms_torque_n_m: f64, peak_power_w: f64, load_inertia_kg_m2: f64,
        torques_n_m: Vec<f64>,
    }
    NumberRange { min: Value, max: Value, step: Value, verdict: Verdict }
    Offer<'c> { explanation: Explanation<'c>, sizing: Sizing, quantity: u32, accessories: Vec<String> }
    Options {
        scheme: String, code: Option<String>, draft: Vec<DraftPiece>, verdict: Verdict, fields: Vec<FieldOptions>,
        clash: Vec<String>, diagnostics: Vec<Diagnostic>,
    }
    PartLife {
        life_km: f64, static_safety: f64, mean_load_n: f64, peak_load_n: f64, dynamic_rating_n: f64, static_rating_n: f64,
        rated_distance_km: f64, exponent: f64, load_factor: f64, loads_n: Vec<f64>, terms: Vec<LoadTerms>,
    }
    Phase {
        direction: Direction, stage: Stage, distance_mm: f64, time_s: f64, start_speed_mm_s: f64, end_speed_mm_s: f64,
        accel_m_s2: f64,
    }
    RelatedRow { code: String, location: Location }
    SchemeInfo { scheme: String, maker: String, title: String, example: String, takes: Vec<String> }
    Segment<'c> { name: &'c str, label: &'c str, span: Option<Range<usize>>, value: Value, meaning: String }
    SelectRequest {
        kind: PartKind, duty: Duty, repeatability_mm: Option<f64>, max_length_mm: Option<f64>, clean_room: bool,
        motor: Option<String>, cover: Option<String>, sensor: Option<String>, maker: Option<String>,
        series: Option<String>, fields: BTreeMap<String, String>, consult: bool, limit: usize,
    }
    Selection<'c> {
        results: Vec<Offer<'c>>, has_more: bool, nearest: Vec<Sizing>, not_sized: Vec<Sizing>, to_confirm: Option<String>,
    }
    SizeRequest { code: String, duty: Duty }
    Sizing {
        code: Option<String>, verdict: Verdict, fitness: Fitness, life_km: Option<f64>, life_h: Option<f64>,
        limited_by: Option<&'static str>, static_safety: Option<f64>, guide: Option<PartLife>, screw: Option<PartLife>,
        support: Option<PartLife>, motion: Motion, motor: Option<MotorLoad>, limits: Vec<Limit>,
        assumptions: Vec<Assumption>, source: Option<Arc<str>>, diagnostics: Vec<Diagnostic>,
    }
    partlist::Error { file: String }
    partlist::Options { encoding: Option<String>, code_column: Option<String>, quantity_column: Option<String> }
}

traits! {
    [Debug]: Catalog, Document, Lint<'_>;
    [Clone + Debug + Serialize]:
        Audit, AxisShare, Bill, BillDiagnostic, BillLine, BomChoice, BomChoices, Check<'_>, Choice, Difference<'_>,
        DraftPiece, Equivalent<'_>, Explanation<'_>, FieldOptions, Fitting<'_>, LintRecord<'_>, Listed<'_>, NumberRange,
        Offer<'_>, Options, SchemeInfo, Segment<'_>, Selection<'_>, Sizing, Specs<'_>;
    [Clone + Debug + Serialize + PartialEq]: Assumption, Diagnostic, Motion, MotorLoad, PartLife, RelatedRow, Value;
    [Copy + Debug + Serialize + PartialEq]: Limit, LoadTerms, Phase;
    [Copy + Debug + Serialize + Eq]: Criterion, Direction, Fitness, LintSummary, Stage;
    [Copy + Debug + Serialize + Ord + Hash + Display]: Severity, Verdict;
    [Copy + Debug + Serialize]: FieldValues<'_>;
    [Clone + Debug + Serialize + Ord + Display]: CatalogFault;
    [Clone + Debug + Serialize + Eq + Hash + Display]: Location;
    [Clone + Debug + DeserializeOwned]: SchemeInfo, SelectRequest, SizeRequest;
    [Clone + Debug + DeserializeOwned + PartialEq]: BomRequest, Duty, Value;
    [Copy + Debug + DeserializeOwned + Eq]: EndFixing, Orientation, PartKind;
    [Clone + Debug + Default]: Bill, BomChoices, Duty, FieldValues<'_>, LintConfig, LintSummary, Specs<'_>, partlist::Options;
    [Error]: BomError, CatalogError, DutyError, LintConfigError, QueryError, partlist::Error;
    [Clone + Eq]: DutyError;
    [Display + AddAssign]: LintSummary;
    [Display + From<&'static str>]: Value;
    [From<Diagnostic>]: BillDiagnostic;
}

const _: () = {
    use Criterion::*;
    let _ = [Stroke, Speed, Life, StaticSafety, SliderSpan, RailSpan, Buckling, Yield, CriticalSpeed, Dn];
    let _ = [Repeatability, OverallLength];
    let _ = ([Direction::Out, Direction::Back], [Stage::Accelerating, Stage::Constant, Stage::Decelerating]);
    let _ = [EndFixing::FixedFixed, EndFixing::FixedSupported, EndFixing::SupportedSupported, EndFixing::FixedFree];
    let _ = [Fitness::Meets, Fitness::Fails, Fitness::NotSized];
    let _ = [Orientation::Horizontal, Orientation::Vertical, Orientation::Wall];
    let _ = [PartKind::Actuator, PartKind::Guide, PartKind::Screw];
};

const BODY: &str = "MCM06030H10K00";

#[test]
fn codes_are_checked_and_explained() {
    let catalog = Catalog::builtin();
    let verdicts = [Verdict::Valid, Verdict::Consult, Verdict::Incomplete, Verdict::Invalid, Verdict::Unknown];
    assert!(verdicts.is_sorted() && [Severity::Error, Severity::Warning, Severity::Note].is_sorted());
    let check: Check<'_> = catalog.check(BODY);
    assert_eq!((check.verdict.as_str(), check.verdict.is_orderable()), ("valid", true));
    let stroke: Value = check.fields.get("stroke_mm").unwrap();
    assert_eq!(
        (stroke.as_number(), stroke.as_text(), stroke.members()),
        (Some(300.0), None, &[Value::Number(300.0)][..])
    );
    assert!(
        check.fields.iter().any(|(name, value): (&str, Value)| name == "size" && value == Value::Text("06".into()))
    );
    assert_eq!(Value::List([stroke].into()).members().len(), 1);

    let explained: Explanation<'_> = catalog.explain(BODY);
    assert!(explained.specs.iter().all(|(name, value): (&str, &Value)| explained.specs.get(name) == Some(value)));
    assert!(explained.fits.iter().any(|fit| !fit.is_body()));
    assert!(catalog.schemes().any(|info: &SchemeInfo| Some(info.scheme.as_str()) == check.scheme));
}

#[test]
fn codes_are_listed_and_configured() {
    let catalog = Catalog::builtin();
    let first: Listed<'_> = catalog.list("tch", &[("size", "06")]).unwrap().next().unwrap();
    assert!(first.code.starts_with("TCH06"));
    let fault = |scheme, choices| match catalog.options(scheme, choices).unwrap_err() {
        QueryError::UnknownScheme { scheme: name, hint: _, .. }
        | QueryError::UnknownField { field: name, known: _, .. }
        | QueryError::UnknownValue { field: _, value: name, known: _, .. }
        | QueryError::GivenTwice { field: name, .. } => name,
        other => panic!("{other}"),
    };
    assert_eq!(fault("none", &[]), "none");
    assert_eq!(fault("tch", &[("colour", "red")]), "colour");
    assert_eq!(fault("tch", &[("size", "huge")]), "huge");
    assert_eq!(fault("tch", &[("size", "06"), ("size", "09")]), "size");
}

#[test]
fn parts_are_sized_and_selected() {
    let (catalog, duty) = (Catalog::builtin(), Duty::new(300.0, 300.0, 5.0));
    let sizing: Sizing = catalog.size(BODY, &duty).unwrap();
    assert_eq!(
        sizing.parts().map(|(name, _): (&str, &PartLife)| name).collect::<Vec<_>>(),
        ["guide", "screw", "support"]
    );
    assert!(sizing.speed_margin().unwrap() > 0.0);
    assert!(sizing.limits.iter().all(|limit| !limit.label().is_empty() && limit.margin() >= 0.0));
    let selection: Result<Selection<'_>, DutyError> = catalog.select(&SelectRequest::new(PartKind::Actuator, duty));
    assert_eq!(
        (selection.unwrap().results[0].sizing.fitness, PartKind::Actuator.as_str()),
        (Fitness::Meets, "actuator")
    );
}

#[test]
fn bills_are_written() {
    let (catalog, mut request) = (Catalog::builtin(), BomRequest::new(BODY));
    request.cover = Some(catalog.bom_choices(BODY).covers[0].value.clone());
    let bill: Bill = catalog.bom(&request).unwrap();
    assert!(!bill.is_refused() && bill.worst() != Some(Severity::Error));
    assert!(String::from_utf8(bill.to_csv()).unwrap().contains(BODY) && bill.to_markdown().contains(BODY));
    assert!(bill.to_xlsx().unwrap().starts_with(b"PK"));

    request.quantity = BomRequest::MAX_QUANTITY + 1;
    match catalog.bom(&request).unwrap_err() {
        BomError::Quantity => {}
        BomError::EmptyCode | BomError::MotorShaft | BomError::SplitAndAssembled => panic!("another fault"),
        BomError::UnknownChoice { option, value, known, .. } => panic!("{option} {value} {known:?}"),
        BomError::List { file, cause, .. } => panic!("{file} {cause}"),
        other => panic!("{other}"),
    }
    let axes = Document::open(format!("{FROZEN}/axes.csv"), &partlist::Options::default()).unwrap();
    assert!(
        catalog.bom_from(&axes, 2).unwrap().lines.iter().all(|line| line.quantity % 2 == 0 && !line.axes.is_empty())
    );
}

#[test]
fn lists_are_linted() {
    let (catalog, list) = (Catalog::builtin(), frozen("parts.csv").into_bytes());
    let document = Document::from_bytes("parts.csv", list.clone(), &partlist::Options::default()).unwrap();
    let lint: Lint<'_> = catalog.lint(&document, &LintConfig::default());
    assert_eq!((lint.file(), lint.summary().codes), (document.name(), 5));
    assert_eq!(catalog.lint_bytes("parts.csv", list).unwrap().summary(), lint.summary());
    match lint.records().last().unwrap().location.unwrap() {
        Location::Text { line, column, .. } => assert_eq!((line, column), (6_usize, 1_usize)),
        Location::Sheet { sheet, cell, .. } => panic!("{sheet} {cell}"),
        Location::Drawing { layout, handle, .. } => panic!("{layout} {}", handle.unwrap_or_default()),
        Location::Page { page, .. } => panic!("{page}"),
        Location::Entity { entity, line, .. } => panic!("{entity} {line}"),
        other => panic!("{other}"),
    }
}

#[test]
fn the_built_in_catalogues_can_be_audited() {
    // The tests of the engine run it, which takes a while.
    let _: fn() -> Audit = Audit::of_builtin;
    assert!(Audit::of_folder("no-such-folder").unwrap_err().faults[0].to_string().contains("no-such-folder"));
}
