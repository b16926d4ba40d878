//! Which texts are taken for codes.

use partcode::partlist::{Document, Options};
use partcode::{LintConfig, Severity, Value};

use crate::{CATALOG, codes, findings, lint, list};

#[test]
fn a_code_is_found_inside_other_text() {
    let cases: &[(&str, &[&str])] = &[
        ("Axis-MCM06050H10K00-NSK", &["MCM06050H10K00"]),
        ("MCM06050H10K00x2.SLDPRT", &["MCM06050H10K00"]),
        ("X_TRH20VN_2", &["TRH20VN"]),
        ("NSKMCM06030H10K00 MCM06030H05K02NSK", &["MCM06030H10K00", "MCM06030H05K02"]),
        ("TRH20VN-2-1200-N-Z0 x 2", &["TRH20VN-2-1200-N-Z0"]),
        ("TRH20VN-2-1200-N-Z0 X", &["TRH20VN-2-1200-N-Z0"]),
        ("TRH20VN-2-1200-N-Z0-X-axis", &["TRH20VN-2-1200-N-Z0"]),
        ("TRH20VN-2-1200-N-Z0-X轴", &["TRH20VN-2-1200-N-Z0"]),
        ("TRH20VN-2-1200-N-Z0-Y", &["TRH20VN-2-1200-N-Z0"]),
        ("TRH20VN-2-1200-N-Z0-X", &["TRH20VN-2-1200-N-Z0-X"]),
        ("TRH20VN-2-1200-N-Z0 + M5x20", &["TRH20VN-2-1200-N-Z0"]),
        ("MCM 06 030 H 10 K 10 pcs", &["MCM06030H10K"]),
        ("TRH20VN-2-1200-N-Z0-TBI", &["TRH20VN-2-1200-N-Z0"]),
        ("MC_SRL6_0440", &["MC-SRL6-0440"]),
        ("MC H 06 040 H 10 K B2 2 pcs", &["MCH06040H10KB2"]),
        ("单轴模组ＴＣＨ０９０４０Ｈ２０Ｋ００两套", &["TCH09040H20K00"]),
        (r"**LH301000ANC2-\*\*P53**", &["LH301000ANC2-**P53"]),
        ("(KP03305VN-1-300-P(D)+M01F05C01S05)", &["KP03305VN-1-300-P(D)+M01F05C01S05"]),
        ("SFNUR01605T4DFC7-600-P0+BK12+BF12", &["SFNUR01605T4DFC7-600-P0", "BK-12", "BF-12"]),
        ("BK/BF 12", &["BK-12", "BF-12"]),
        ("BK12BF12", &["BK-12", "BF-12"]),
        ("EK10/EF", &["EK-10", "EF-10"]),
        ("4xLM8UUbearing", &["LM-08UU"]),
        ("[BK12](https://shop.example/BK15-BF15)", &["BK-12"]),
    ];
    for (text, expected) in cases {
        let lint = list(&[text]);
        assert_eq!(codes(&lint), *expected, "{text}");
        assert_eq!(lint.summary().errors, 0, "{text}");
    }
}

#[test]
fn a_trade_name_gives_its_figures() {
    let figures = |text: &str| {
        let names = ["shaft_diameter_mm", "lead_mm", "length_mm"];
        let lint = list(&[text]);
        lint.records().map(|it| names.map(|name| it.check.fields.get(name)?.as_number())).collect::<Vec<_>>()
    };
    for text in ["sfu-1605-600mm", "SFU1605 L=600", "SFU1605, 600 mm", "BallScrewSFU1605_600mm-BK"] {
        assert_eq!(figures(text), [[Some(16.0), Some(5.0), Some(600.0)]], "{text}");
    }
    for text in ["SFU16-05", "SFU1605 2 pcs", "SFU1605Nut"] {
        assert_eq!(figures(text), [[Some(16.0), Some(5.0), None]], "{text}");
    }
    assert_eq!(figures("SFU1610/1605"), [[Some(16.0), Some(10.0), None], [Some(16.0), Some(5.0), None]]);
}

#[test]
fn other_parts_are_passed_over() {
    let others = "LM358, LM35DZ, MCM6264, MCH3484, SS34, SS14FL, SS 304 M5x20, SS 20 mm rod, Wed 25, EF12.6, E-FF-12, \
        SK6812, TR8x8, TR20x4-1000, TS35x7.5, TS35 1000, KP08, SOT363, SFJ10-483, SFU20-300, 6204-2RSR, SSR-25DA, \
        LLTHC25A, SRS-12VDC-SL, LA25-NP, MCR10EZHF1001, CRG0603F10K, SLF7045T-100M1R3-PF, SD103AW, FF300R12KE3, \
        еков, mcsp, sr25519 + FN, NSK 6001DDU, NSK SS 6203, ISO 4762 M5x20, 0a1b2c3d-ff10-4e5f-8a9b";
    assert_eq!(codes(&list(&others.split(", ").collect::<Vec<_>>())), [""; 0]);
}

#[test]
fn a_mistyped_order_code_is_an_error() {
    let mistyped = "MCMO6030H10K00, MCM0603H10K00, CMM06030H10K00, M-SRL8-0870, MC-SL-0540, MC-BK06-999-00, \
        TCH 06 007 H 20 A 00, MCM-06-030-H-10-K-00, Axis-MCM06O50H10K00-NSK, TRH20VN-2-1200-N-Z9, TRH20VN-2-1200-Z0, \
        TRH20VN-2-1200-N-Z0+N9N9, TRH20FN-N-Z0-K, TRS15VS-2-XNCC-1200-H-Z1, TRH22VN, TM20NNS-2-500-NS-Z0, \
        SFNUR02205T4DGC5-600-P1, SRJ-40C-100x16, LH401000ANC2-**P53, LM1OUU, МСМ06030H10K00, \
        MCM 06 030 H 05 K 00, MCH 06 040 H 10 K 09, TCH 06 030 H 10 K 77, MCM06030H10K 07, LH 30 1000 AN C 2 -** P9 3, \
        NSKMCM06030H15K00";
    for text in mistyped.split(", ") {
        assert!(list(&[text]).summary().errors > 0, "{text}");
    }
}

#[test]
fn a_doubled_character_in_any_long_example_never_passes_in_silence() {
    // Only a maker's own order code is looked for behind a slip. A trade name is too like other things for that.
    let own = CATALOG.schemes().filter(|info| CATALOG.maker(&info.maker).is_some_and(|maker| !maker.many_sellers));
    for example in own.map(|info| &info.example).filter(|code| code.len() > 11 && !code.contains(' ')) {
        for at in [0, 2, example.len() / 2] {
            let doubled = format!("{}{}", &example[..=at], &example[at..]);
            let summary = list(&[&doubled]).summary();
            assert!(
                summary.errors + summary.warnings > 0 || CATALOG.check(&doubled).verdict.is_orderable(),
                "{doubled}"
            );
        }
    }
}

#[test]
fn a_size_that_the_catalogue_lacks_is_a_note_unless_the_row_names_the_maker() {
    let severities = |row: &str| {
        let lint = lint(&format!("Qty,Part number,Description,Maker\n1,{row}\n"));
        lint.records().map(|record| record.check.diagnostics[0].severity).collect::<Vec<_>>()
    };
    assert_eq!(severities("LM7UU,Bearing,"), [Severity::Note]);
    assert_eq!(severities("SFU2205,,"), [Severity::Note]);
    assert_eq!(severities("FK4,,"), []);
    assert_eq!(severities("FK4,Support,"), [Severity::Note]);
    assert_eq!(severities("LM7UU,Bearing,Mosionx"), [Severity::Error]);
    assert_eq!(severities("MOSIONX FK4,,"), [Severity::Error]);
    assert_eq!(severities("LM7UU,Bearing,TBI Motion"), [Severity::Error]);
    assert_eq!(severities("LM7UU,Bearing,NSK"), [Severity::Note]);
}

#[test]
fn a_short_code_is_no_part_of_ours_where_its_row_names_an_electronic_one() {
    let rows = "Part number,Description\nSF12,Superfast rectifier\nEF20,Ferrite core\nEF12,Support\n";
    assert_eq!(codes(&lint(rows)), ["EF-12"]);
}

#[test]
fn a_look_alike_in_a_cad_name_is_its_only_fault() {
    let lint = list(&["MCM06030H1OK00-X"]);
    assert_eq!(findings(&lint, Severity::Note), ["MCM06030H1OK00 error look-alike-character"]);
    assert_eq!(lint.summary().fixable, 1);
}

#[test]
fn a_code_counts_once_in_a_row_and_a_mention_not_at_all() {
    let lint = lint(
        "Part number,Description,Qty\nmcm06030h10k00,Axis MCM06030H10K00,2\n\
         MC-CV06030-01,MCM06 cover of MCM06030H10K00,2\n,Bracket for SFU1605,1\n,4x LM8UU,\n",
    );
    let quantities: Vec<_> = lint.records().map(|record| record.quantity.as_ref().and_then(Value::as_number)).collect();
    assert_eq!(quantities, [Some(2.0), Some(2.0), None, None, Some(4.0)]);
    assert_eq!(findings(&lint, Severity::Warning), [""; 0]);
}

#[test]
fn a_mention_does_not_reach_over_chinese_words() {
    let quantities = |text| list(&[text]).records().map(|record| record.quantity.is_some()).collect::<Vec<_>>();
    assert_eq!(quantities("用于MCM05020H10K00的传感器MC-SR05-10"), [false, true]);
    assert_eq!(quantities("用于MCM05020H10K00和MCM06030H10K00"), [false, false]);
}

#[test]
fn each_code_of_a_row_has_its_own_place() {
    let lint = lint("Part,Note,Qty\r\n\"轴 BK/BF12\r\n\"\"EK10\"\"\",LM8UU,1\r\n");
    let places: Vec<_> = lint.records().map(|record| record.location.unwrap().to_string()).collect();
    assert_eq!(places, ["line 2, column 4", "line 2, column 7", "line 3, column 3", "line 3, column 11"]);
}

#[test]
fn a_named_column_is_the_only_one_searched() {
    let mut options = Options::default();
    options.code_column = Some("New".into());
    let document = Document::from_bytes("a.csv", "Old,New\nTCH06007H20A00,TCH06007H10A00\n".into(), &options).unwrap();
    assert_eq!(codes(&CATALOG.lint(&document, &LintConfig::default())), ["TCH06007H10A00"]);
}

#[test]
fn a_description_must_agree_with_its_code() {
    let warnings = |description: &str| {
        lint(&format!("Part number;Description\nMCM06030H10K00;{description}\n")).summary().warnings
    };
    for text in ["stroke 400", "400 mm stroke", "Hub: 400mm", "行程４００", "ストローク400", "stroke 300, lead 20"]
    {
        assert_eq!(warnings(text), 1, "{text}");
    }
    for text in
        ["300 stroke 10 lead", "stroke 0.3 m", "16mm lead screw", "lead time 6 weeks", "Hub 300 mm", "axis 2 stroke"]
    {
        assert_eq!(warnings(text), 0, "{text}");
    }
}

#[test]
fn a_doubtful_quantity_is_reported_on_our_rows_only() {
    let lint = lint("Part number,Qty\nBK12,n/a\nGrease,some\nBF12,1,spare\n9.55167E+12,1\n");
    let expected = [" note row-damaged", "BK12 warning quantity-unclear", "BF12 warning row-damaged"];
    assert_eq!(findings(&lint, Severity::Note), expected);
}

#[test]
fn junk_is_no_trouble() {
    let pieces = [
        "MCM", "06", "BK", "/", "-", " ", "x", "12", "Ｏ", "ー", "行程", "(", ")", "*", "SFU1605", "é", "К", "www.",
        "for ", "Ⅱ", "…",
    ];
    let mut random = fastrand::Rng::with_seed(1);
    let junk: Vec<String> =
        (0..1_000).map(|_| (0..random.usize(1..12)).filter_map(|_| random.choice(pieces)).collect()).collect();
    let lint = list(&junk.iter().map(String::as_str).collect::<Vec<_>>());
    assert!(lint.summary().codes > 100);
    for record in lint.records() {
        let spans = record.check.diagnostics.iter().filter_map(|finding| finding.span.clone());
        assert!(spans.into_iter().all(|span| record.check.input.get(span).is_some()), "{}", record.check.input);
    }
}
