//! Makers that spell a part alike, and series that are not covered.

use std::fs;

use partcode::{Audit, BomRequest, Catalog, Verdict};
use tempfile::TempDir;

use crate::support::{BUILTIN, run_with};

/// A folder in which each maker has the rails `ZQ15`, `ZQ20` and `ZQ25` but one, and some further lines of grammar.
fn rail_makers(makers: &[(&str, u32, &str)]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (maker, lacks, further) in makers {
        let grammar = format!(
            "format: 1
maker: {maker}
{further}
schemes:
  {maker}-rail:
    title: ZQ rail
    source: {maker}, 1
    pattern: Z{{type}}{{size}}-{{rail_length_mm}}
    fields:
      type: {{ one_of: [Q, W] }}
      size: {{ one_of: ['15', '20', '25'] }}
      rail_length_mm: {{ digits: [3, 4] }}
    example: ZQ20-500"
        );
        let catalog = format!(
            "format: 1
schemes: [{maker}-rail]
rules:
  - {{ id: size-not-made, forbid: {{ size: '{lacks}' }}, blame: size, verdict: invalid, message: not made, source: s,
      bad: ZQ{lacks}-500 }}
  - {{ id: model-not-made, forbid: {{ type: W }}, blame: type, verdict: invalid, message: not made, source: s }}"
        );
        write(&folder, &format!("grammar/{maker}/rail.yaml"), &grammar);
        write(&folder, &format!("catalog/{maker}/rail.yaml"), &catalog);
    }
    folder
}

fn write(folder: &TempDir, path: &str, text: &str) {
    let path = folder.path().join(path);
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    fs::write(path, text).unwrap();
}

fn load(folder: &TempDir) -> Catalog {
    Catalog::builtin().with_folder(folder.path()).unwrap()
}

/// The verdict, then the maker, then the makers under `also`.
fn readers(catalog: &Catalog, code: &str) -> String {
    let check = catalog.check(code);
    let makers = [check.maker.unwrap_or("-")].into_iter().chain(check.also.iter().map(|other| other.maker));
    format!("{} {}", check.verdict, makers.collect::<Vec<_>>().join(" "))
}

#[test]
fn the_best_verdict_wins_and_the_other_makers_are_named() {
    let folder = rail_makers(&[("alpha", 25, ""), ("beta", 15, "")]);
    let catalog = load(&folder);
    assert_eq!(readers(&catalog, "ZQ20-500"), "valid alpha beta");
    assert_eq!(readers(&catalog, "ZQ20"), "incomplete alpha beta");
    assert_eq!(readers(&catalog, "ZQ25-500"), "valid beta");
    assert!(serde_json::to_value(catalog.check("ZQ25-500")).unwrap().get("also").is_none());
    assert_eq!(Audit::of_folder(folder.path()).unwrap().faults, []);
}

#[test]
fn precedence_settles_a_tie_and_never_beats_a_better_verdict() {
    let catalog = load(&rail_makers(&[("alpha", 25, "precedence: 2"), ("beta", 15, "")]));
    assert_eq!(readers(&catalog, "ZQ20-500"), "valid beta alpha");
    assert_eq!(readers(&catalog, "ZQ20-5O0"), "invalid beta");
    assert_eq!(readers(&catalog, "ZQ15-500"), "valid alpha");
}

#[test]
fn a_named_maker_alone_judges_the_code() {
    let catalog = load(&rail_makers(&[("alpha", 25, ""), ("beta", 15, "also_called: [贝塔]")]));
    for name in ["Beta", "BETA Co., Ltd.", "台湾贝塔"] {
        assert_eq!(readers(catalog.of_maker(name), "ZQ15-500"), "invalid beta alpha", "{name}");
    }
    assert_eq!(readers(catalog.of_maker("beta"), "MCM06030H10K00"), "unknown - NSK");
    assert_eq!(readers(catalog.of_maker("beta"), "MCM06O30H10K00"), "unknown -");
    assert_eq!(readers(catalog.of_maker("Betamax"), "ZQ25-500"), "unknown - beta");
    assert_eq!(readers(catalog.of_maker(" "), "ZQ25-500"), "valid beta");
    assert!(catalog.maker("alpha or beta").is_none());
}

#[test]
fn explain_and_a_bill_keep_to_the_named_maker() {
    let catalog = load(&rail_makers(&[("alpha", 25, ""), ("beta", 15, "")]));
    assert_eq!(catalog.of_maker("beta").explain("ZQ20-500").segments[1].span, Some(2..4));
    let mut request = BomRequest::new("ZQ20-500");
    request.maker = Some("beta".into());
    assert_eq!(catalog.bom(&request).unwrap().lines[0].maker, "beta");
    request.code = "ZQ15-500".into();
    assert!(catalog.bom(&request).unwrap().is_refused());
}

#[test]
fn every_command_that_reads_a_code_takes_a_maker() {
    let duty = ["--stroke", "300", "--speed", "100", "--mass", "1"];
    for (command, flags) in [("check", &[][..]), ("explain", &[]), ("bom", &[]), ("size", &duty)] {
        let status = |maker| run_with(&[&[command, "MCM06030H10K00", "--maker", maker], flags].concat(), b"").status;
        assert_eq!((status("nsk"), status("tbi")), (0, 1), "{command}");
    }
}

#[test]
fn a_series_that_is_not_covered_is_named_and_hides_no_error_of_another_maker() {
    let folder = rail_makers(&[("alpha", 25, "")]);
    write(
        &folder,
        "grammar/gamma/gaps.yaml",
        "format: 1\nmaker: Gamma\nnot_covered: [{ prefix: [ZQ, ZW, MCM, MCN, MCMO] }]",
    );
    let catalog = load(&folder);
    for faulty in ["ZQ25-500", "ZQ30-500", "ZQ20-5O0", "MCM06030H1OK00", "MCM0630H10K00"] {
        let check = catalog.check(faulty);
        assert_eq!(check.verdict, Verdict::Invalid, "{faulty}");
        assert!(check.diagnostics.last().unwrap().message.starts_with("Gamma also has"), "{faulty}");
        assert_eq!(&*catalog.of_maker("gamma").check(faulty).diagnostics[0].rule, "not-covered");
    }
    // Without the entry, these are a type that is not made, a mistyped letter and a look-alike.
    let without = load(&rail_makers(&[("alpha", 25, "")]));
    for sister in ["ZW20-500", "MCN06030H10K00", "MCMO6030H10K00"] {
        assert_eq!(without.check(sister).verdict, Verdict::Invalid, "{sister}");
        let check = catalog.check(sister);
        assert_eq!((check.verdict, check.suggestions.len()), (Verdict::Unknown, 0), "{sister}");
        let message = &check.diagnostics[0].message;
        assert!(message.contains("Gamma's") && message.contains("not checked"), "{message}");
    }
}

#[test]
fn a_series_that_differs_after_its_size_is_told_by_its_likeness() {
    let catalog = load(&rail_makers(&[("alpha", 25, "not_covered: [{ prefix: ZQ-M, like: ['ZQ#M', '#ZQ#M'] }]")]));
    for (code, rule) in [("ZQ20M-500", "not-covered"), ("2ZQ-15M", "not-covered"), ("ZQ30-500", "value-not-made")] {
        assert_eq!(&*catalog.check(code).diagnostics[0].rule, rule, "{code}");
    }
}

#[test]
fn no_builtin_series_that_is_not_covered_is_ever_invalid() {
    let series = BUILTIN.makers().flat_map(|maker| &maker.not_covered);
    for series in series.filter(|series| series.like == [format!("{}#", series.prefix)]) {
        for code in ["25", "20CA", "1605-4", "25A2SS+1000L"].map(|rest| format!("{}{rest}", series.prefix)) {
            assert_ne!(BUILTIN.check(&code).verdict, Verdict::Invalid, "{code}");
        }
    }
}

#[test]
fn audit_and_list_say_that_a_builtin_scheme_was_replaced() {
    let folder = rail_makers(&[("tr", 25, "editions: [First print]\nnot_covered: [{ prefix: zy }]")]);
    let path = folder.path().to_str().unwrap();
    let audit = run_with(&["audit", "--strict", "--catalog", path], b"");
    assert!(audit.status == 0 && audit.stderr.contains("of their names: tr-rail\n"), "{}", audit.transcript());
    let list = run_with(&["list", "--catalog", path], b"").stdout;
    let replaced: Vec<_> = list.lines().filter(|line| line.contains("replaces the built-in")).collect();
    assert!(replaced.len() == 1 && replaced[0].starts_with("  tr-rail "), "{list}");
    let list = run_with(&["list", "--all", "--catalog", path], b"").stdout;
    assert!(list.ends_with("tr\n  edition: First print\n  not covered: ZY\n"), "{list}");
}

/// A maker that is added must not take these from the one that the first release gave them to.
#[test]
fn short_forms_that_several_makers_share_keep_their_first_reading() {
    for code in ["SR20", "SR15", "SR25", "SRS15", "SRS20"] {
        assert_eq!(BUILTIN.check(code).maker, Some("MOSIONX"), "{code}");
    }
}
