//! Which of its codes a list orders, and which it only mentions.

use partcode::Severity;

use crate::{findings, lint};

/// The rows are parted by ` / `.
#[track_caller]
fn expect_rows(header: &str, rows: &str, expected: &[&str]) {
    let lint = lint(&format!("{header}\n{}\n", rows.replace(" / ", "\n")));
    assert_eq!(findings(&lint, Severity::Warning), expected, "{rows}");
}

const CONFLICT: &[&str] = &["MC-CV06030-00 error parts-conflict"];
const STRAY: &[&str] = &["MC-SR05-10 error fits-no-body"];

#[test]
fn an_assembly_that_is_named_after_its_body_is_no_second_body() {
    let expect = |rows: &str, expected| {
        let rows = format!("{rows} / 2,MC-CV06030-00,,1 / 2,MC-SR06-10,,1 / 2,MC-SRL6-0440,,1");
        expect_rows("Level,Part number,Description,Qty", &rows, expected);
        expect_rows("Level,Part number,Description,Total qty", &rows, expected);
    };
    expect("1,A-1,X axis MCM06030H10K00,1 / 2,MCM06030H10K00,,1", CONFLICT);
    expect("1,A-1,X axis MCM06030H10K00,1 / 2,A-2,Drive,1 / 3,MCM06030H10K00,,1", CONFLICT);
    expect("1,MCM06030H10K00,,1 / 2,MCM06030H10K00 rail,,1 / 2,MCM06030H10K00 slider,,1", CONFLICT);
    expect("1,A-1,X axis MCM06030H10K00,1", CONFLICT);
    expect("1,A-1,X axis MCM06030H10K00,1 / 2,MCM06030H10K00,,2", &[]);
    expect("1,A-1,Y axis MCM06030H10K00,1 / 1,A-2,X axis,1 / 2,MCM06030H10K00,,1", &[]);
}

#[cfg(feature = "step")]
#[test]
fn a_step_assembly_that_is_named_after_its_body_is_no_second_body() {
    let names = ["MCM06030H10K00", "MC-CV06030-00", "MC-SR06-10", "MC-SRL6-0440", "Axis_MCM06030H10K00"];
    let product = |(name, at): (&&str, usize)| {
        let usage = format!("#{at}3=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',#52,#{at}2,$);");
        format!(
            "#{at}0=PRODUCT('{name}','','',());#{at}1=PRODUCT_DEFINITION_FORMATION('','',#{at}0);\
             #{at}2=PRODUCT_DEFINITION('','',#{at}1,$);{}\n",
            if at < 5 { &usage } else { "" }
        )
    };
    let products: String = names.iter().zip(1..).map(product).collect();
    let lint = lint(&format!("ISO-10303-21;\nHEADER;ENDSEC;\nDATA;\n{products}ENDSEC;\nEND-ISO-10303-21;\n"));
    assert_eq!(findings(&lint, Severity::Warning), CONFLICT);
}

#[test]
fn the_body_that_a_house_part_is_made_for_is_not_on_the_list() {
    let expect = |cells: &str, expected| {
        let rows = format!("MCM06030H10K00,1,, / MC-SR05-10,1,, / A-100,1,{}", cells.replace('@', "MCM05020H10K00"));
        expect_rows("Part number,Qty,Description,Remarks", &rows, expected);
    };
    for cells in
        ["@用安装板,", "@専用ベース,", "Adapter plate @,", "@ adapter plate,", "Adapterplatte (@),", "安装板,@"]
    {
        expect(cells, STRAY);
    }
    let bodies = ["Monocarrier @,", "@ with motor bracket,", "Actuator with cover @,", "Plate lift @,", "@用于X轴,"];
    for cells in bodies.into_iter().chain(["Actuator @ full cover,", "模组@带盖板,", "模组,@"]) {
        expect(cells, &["MC-SR05-10 warning missing-companion"]);
    }
    let accessory = "MCM06030H10K00,,1 / A-1,Adapter plate MC-BK05-146-00,1";
    expect_rows("Part number,Description,Qty", accessory, &["MC-BK05-146-00 error fits-no-body"]);
    expect_rows("Part number,Description,Qty", "MCM06030H10K00,,1 / A-1,MCM06030H10K00用传感器MC-SR05-10,1", STRAY);
}

#[test]
fn a_note_gives_the_body_only_where_the_table_has_none() {
    expect_rows("See MCM05020H10K00\n\nPart,Qty", "MCM06030H10K00,1 / MC-SR05-10,1", STRAY);
    expect_rows("Axis MCM06030H10K00\n\nPart,Qty", "MC-SR05-10,1", STRAY);
    expect_rows("Option: MCM05020H10K00 with MC-CV05020-01\n\nPart,Qty", "MCM06030H10K00,1", &[]);
}

#[test]
fn revision_text_orders_nothing() {
    let expect =
        |rows, expected| expect_rows("Part number,Qty,Remarks", &format!("MCM06030H10K00,1, / {rows}"), expected);
    expect("REV,DESCRIPTION,DATE / B,MC-SR05-10 added,2024-05-01", &[]);
    expect("Revision history,, / B,added MC-SR05-10,", &[]);
    expect("A-1,1,MC-SR05-10 deleted", &[]);
    expect("A-1,1,MC-SR05-10/MC-SRL5-0330 entfällt", &[]);
    expect("A-1,1,instead of MC-SR05-10", &[]);
    expect("A-1,1,MC-CV05020-01 replaced by MC-SR05-10", STRAY);
    expect("A-1,1,MC-SR05-10", STRAY);
    expect("A-1,1,MC-CV06030-01/MC-SR05-10", STRAY);
    expect("REV,DESCRIPTION, / MC-SR05-10,1,", STRAY);
    expect_rows("Rev,B", "MCM06030H10K00,body / MC-SR05-10,sensor", STRAY);
}

#[test]
fn what_a_body_includes_may_be_listed_under_it() {
    expect_rows("Level,Part number,Qty", "1,MCS06040H10K02K112,1 / 2,MC-HV06040-00,1 / 1,MC-SRL-0500,1", &[]);
}
