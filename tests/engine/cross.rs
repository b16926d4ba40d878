//! `cross`: what can be ordered in place of a part.

use partcode::{CrossRequest, Interchange, Replacement, Value, Verdict};

use crate::support::{BUILTIN, copy_of_acme, run};

fn cross(code: &str, to: &str) -> Vec<Replacement<'static>> {
    let mut request = CrossRequest::of_code(code);
    (request.to, request.limit) = (Some(to.to_owned()), 0);
    BUILTIN.cross(&request).unwrap().results
}

fn code<'r>(replacement: &'r Replacement<'_>) -> &'r str {
    replacement.check.code.as_deref().unwrap()
}

/// The replacement whose code begins so.
fn offer(original: &str, beginning: &str) -> Replacement<'static> {
    let all = cross(original, "");
    let codes: Vec<_> = all.iter().map(|found| code(found).to_owned()).collect();
    all.into_iter().find(|found| code(found).starts_with(beginning)).unwrap_or_else(|| panic!("{original}: {codes:?}"))
}

fn figure(code: &str, maker: Option<&str>, name: &str) -> Option<f64> {
    let explained = BUILTIN.of_maker(maker.unwrap()).explain(code);
    explained.specs.get(name).cloned().or_else(|| explained.check.fields.get(name))?.as_number()
}

#[test]
fn a_guide_keeps_its_length_its_blocks_and_its_options() {
    for (original, replacement) in [
        ("HGH20CA2R1000ZAH", "SHS20V2SSC1+1000LH"),
        ("HGH25CA3T1200ZBP+ZZ/E2", "SHS25R3QZZZC0+1200LPK"),
        ("HSR25A2KKC1+1000LSP-II", "HGW25CA2R1000ZASPII+KK"),
        ("HSR25R2SSC0+1000LP", "NH251000ANC2-**P53"),
        ("TRH25VN-2-SU-1200-H-Z1", "HGH25CA2R1200ZAH+ZH"),
        ("MGW12C2R990Z1PMII", "2SRS12WMUUC1+990LPM-II"),
        ("MGN12C2R400Z1HM", "2SRS12MUUC1+400LHM"),
    ] {
        let found = offer(original, replacement);
        assert_eq!((code(&found), found.r#match), (replacement, Interchange::DropIn), "{found:?}");
    }
}

#[test]
fn an_option_that_is_lost_is_named() {
    let found = offer("HGH25CA2R1000ZAH+DD/RC", "NH25");
    let changes: Vec<_> = found.changes.iter().map(|change| (change.name, change.other.is_some())).collect();
    assert_eq!(changes, [("preload", true), ("seals", true), ("caps", false)]);
    assert!(found.summary().contains("is not carried over"), "{}", found.summary());
}

#[test]
fn another_fixing_is_no_drop_in() {
    let tapped_for_drilled = offer("HSR20B2SS+1000L", "HGW20CA");
    assert_eq!((tapped_for_drilled.r#match, tapped_for_drilled.rework), (Interchange::Near, vec!["bolt_from_below"]));
    assert_eq!(offer("HSR20B2SS+1000L", "HGW20CB").r#match, Interchange::DropIn);
    // A block for bolts from either side replaces a tapped one, but not the other way round.
    assert_eq!(offer("HSR20A2SS+1000L", "HGW20CC").r#match, Interchange::DropIn);
    assert_eq!(offer("HGW20CC2R1000Z0C", "HSR20A").r#match, Interchange::Near);
    assert_eq!(offer("HGW20CC2R1000Z0C", "SHS20C").r#match, Interchange::DropIn);
    assert!(offer("HGH20CA2T1000Z0C", "NH20").rework.contains(&"rail_thread"));
}

#[test]
fn a_figure_that_is_not_known_rules_out_a_drop_in() {
    for original in ["LA25BN", "HGH20CAE2R1000ZAH", "MCM06030H10K00", "KR3310A+400LP0-0000", "LMK20UU"] {
        let all = cross(original, "");
        assert!(!all.is_empty() && all.iter().all(|found| found.r#match == Interchange::Near), "{original}");
    }
}

#[test]
fn lower_ratings_are_named_at_one_distance_and_in_equivalents_too() {
    let found = offer("RGH25CA", "HGH25CA");
    let dynamic = found.differences.iter().find(|it| it.name == "guide_dynamic_load_at_50_km_n").unwrap();
    assert_eq!(dynamic.this, Some(Value::Number(34_103.0)));
    assert!(found.weaker.contains(&"guide_static_load_n") && found.weaker.contains(&"static_moment_roll_n_m"));

    let explained = BUILTIN.explain("TRH20FN");
    let equivalent = explained.equivalents.iter().find(|other| other.code == "LH20EL").unwrap();
    assert!(equivalent.weaker.contains(&"static_moment_yaw_n_m"));
    assert_eq!(equivalent.weaker, offer("TRH20FN", "LH20EL").weaker);
    assert!(BUILTIN.explain("MGW12C").equivalents.iter().any(|other| other.code == "SRS12WM"));
}

#[test]
fn successors_come_first_and_check_mentions_them() {
    for (old, new) in [
        ("LH251000ANC2-01P53", "NH251000ANC2-**P53"),
        ("LH251000FLC2-**K61", "NH251000EMC2-**K61"),
        ("SH25HL", "NH25GM"),
        ("LS20KL", "NS20JM"),
        ("LAH30ANZ", "NAH30ANZ"),
    ] {
        let all = cross(old, "");
        assert_eq!((code(&all[0]), all[0].successor, all[1].successor), (new, true, false));
        assert!(BUILTIN.check(old).diagnostics.iter().any(|finding| &*finding.rule == "superseded"), "{old}");
    }
    assert_eq!(BUILTIN.check("LH251000ANC2-01P53").verdict, Verdict::Valid);
    for old in ["LH12AN", "LH85BN"] {
        assert!(cross(old, "").iter().all(|found| !found.successor));
        assert!(BUILTIN.check(old).diagnostics.iter().all(|finding| &*finding.rule != "superseded"));
    }
    assert!(cross("LH25AN", "THK").iter().all(|found| !found.successor));
}

#[test]
fn a_loose_block_is_replaced_with_its_rail() {
    let found = offer("HGH20CAZ0C", "SHS20V");
    assert_eq!((code(&found), found.r#match), ("SHS20V1SS(GK)", Interchange::Near));
    assert!(found.summary().contains("never runs on another maker's rail"));
}

#[test]
fn screws_supports_and_bushings_have_replacements() {
    for (original, replacement, fit) in [
        ("SFU1605-600mm", "SFNUR01605T4DFC7-600-P0", Interchange::DropIn),
        ("SFNUL01605T4DFC7-600-P0", "SFUL1605-C7-600mm", Interchange::DropIn),
        ("SFU1605", "SFNU01605-4", Interchange::DropIn),
        ("BK12-C5", "BK-12", Interchange::DropIn),
        ("BK-12", "EK-12", Interchange::Near),
        ("LM-20UU", "LB20NYDD", Interchange::Near),
    ] {
        assert_eq!(offer(original, replacement).r#match, fit, "{original}");
    }
    assert!(cross("BK-10", "").iter().all(|found| !code(found).starts_with("BF")));
    assert!(cross("LF-20UU", "").iter().all(|found| !code(found).starts_with("LB")));
}

#[test]
fn an_actuator_keeps_at_least_its_stroke() {
    let all = cross("MCH06030H10K02", "");
    assert_eq!((code(&all[0]), all[0].r#match), ("TCH06030H10K00", Interchange::DropIn));
    for maker in ["THK", "HIWIN", "MOSIONX"] {
        assert!(all.iter().any(|found| found.check.maker == Some(maker)), "{maker}");
    }
    for found in &all {
        assert!(figure(code(found), found.check.maker, "stroke_mm").unwrap() >= 300.0, "{}", code(found));
        assert!(found.check.fields.get("cover").is_none_or(|cover| cover.as_text() == Some("none")), "{}", code(found));
    }
}

#[test]
fn whatever_replaces_an_example_can_be_ordered_and_hides_no_lower_rating() {
    let mut offered = 0;
    for info in BUILTIN.schemes() {
        let mut request = CrossRequest::of_code(&info.example);
        request.maker = Some(info.maker.clone());
        for found in BUILTIN.cross(&request).unwrap().results {
            offered += 1;
            let context = format!("{} for {}", code(&found), info.example);
            // A loose nut has no length, so it gives models.
            assert!(found.check.verdict.is_orderable() || info.scheme == "screw-nut", "{context}");
            for rating in ["guide_static_load_n", "static_moment_roll_n_m", "screw_dynamic_load_n"] {
                let old = figure(&info.example, Some(info.maker.as_str()), rating);
                let both = old.zip(figure(code(&found), found.check.maker, rating));
                assert_eq!(
                    both.is_some_and(|(old, new)| new < old * 0.999),
                    found.weaker.contains(&rating),
                    "{context}"
                );
            }
        }
    }
    assert!(offered > 150, "{offered}");
}

#[test]
fn measured_dimensions_find_parts_within_half_a_millimetre() {
    let find = |dimensions: &[(&str, f64)]| {
        let mut request = CrossRequest::of_dimensions(dimensions.iter().copied());
        request.limit = 0;
        BUILTIN.cross(&request).unwrap().results.iter().map(|found| code(found).to_owned()).collect::<Vec<_>>()
    };
    let models = find(&[("height_mm", 30.5), ("block_width_mm", 43.8), ("rail_width_mm", 20.0)]);
    assert!(["HGH20CA", "HSR20R", "NH20AN", "TRH20VN"].iter().all(|model| models.iter().any(|it| it == model)));
    assert_eq!(find(&[("height_mm", 30.6), ("block_width_mm", 44.0), ("rail_width_mm", 20.0)]), [""; 0]);
    let codes = find(&[("height_mm", 30.0), ("block_width_mm", 44.0), ("rail_length_mm", 820.0), ("blocks", 2.0)]);
    assert!(codes.iter().any(|it| it == "HGH20CA2R820Z0C"), "{codes:?}");
    assert!(find(&[("nut_diameter_mm", 28.0), ("bolt_circle_mm", 38.0)]).iter().any(|it| it == "SFU1605"));
}

#[test]
fn the_command_opens_with_the_answer() {
    let transcripts = [
        "cross HGH20CA2R1000ZAH --to THK --limit 3",
        "cross LH251000ELC2-01P53 --limit 1",
        "cross MCM06030H10K00 --to HIWIN --limit 2",
        "cross height=30 block_width_mm=4.4cm block_thread=m5 --limit 3",
        "cross HGR20R1000C",
        "cross TCH06007H20A00",
        "cross HGH20CA --to IKO",
        "cross hieght_mm=30",
        "cross height_mm=-3",
        "cross HGH20CA height_mm=30",
    ];
    insta::assert_snapshot!(transcripts.map(|line| format!("$ {line}\n{}", run(line).transcript())).join("\n\n"));
}

#[test]
fn a_mounting_with_an_unknown_name_is_refused() {
    for (keys, cause) in [
        ("near: { strike_mm: 10 }", "strike_mm"),
        ("near: { stroke_mm: 200 }", "a percentage"),
        ("same: [size], defaults: { lead_mm: 7 }", "`7` is no value of `lead_mm`"),
        ("same: [size], successor: { scheme: acme-new, fields: {} }", "no scheme `acme-new`"),
    ] {
        let folder = copy_of_acme();
        let text = format!("format: 1\nschemes: [acme-axis]\nmounting: {{ kind: axis, {keys} }}\n");
        std::fs::write(folder.path().join("catalog/acme/mounting.yaml"), text).unwrap();
        let fault = BUILTIN.clone().with_folder(folder.path()).unwrap_err().to_string();
        assert!(fault.contains(cause), "{fault}");
    }
}
