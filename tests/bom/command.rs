//! The `bom` command: what a user sees, the files that it writes and its exit status.

use std::fs;
use std::path::Path;

use crate::common::{finish, partcode};

/// The exit status, standard output and standard error.
fn run(folder: &Path, arguments: &str) -> (i32, String, String) {
    finish(partcode().args(arguments.split(' ')).current_dir(folder))
}

fn shown(arguments: &str, status: i32) -> String {
    let (ended, out, errors) = run(Path::new(env!("CARGO_MANIFEST_DIR")), arguments);
    assert_eq!(ended, status, "{arguments}: {errors}");
    out
}

#[test]
fn a_bill_is_shown_in_each_format() {
    for format in ["human", "json", "csv", "markdown"] {
        let out = shown(&format!("bom MCS06040H10K02K100 --cover top --quantity 2 --format {format}"), 0);
        insta::assert_snapshot!(format, out.replace('\u{feff}', "<mark>").replace('\r', "<CR>"));
    }
}

#[test]
fn a_whole_machine_is_shown_with_its_axes() {
    insta::assert_snapshot!(shown("bom --from fixtures/axes.csv", 0));
}

#[test]
fn a_bill_saved_as_text_leaves_its_findings_on_the_screen() {
    let folder = tempfile::tempdir().unwrap();
    let (_, _, errors) = run(folder.path(), "bom MCH06040H10K02 --cover top -o bill.txt");
    let bill = fs::read_to_string(folder.path().join("bill.txt")).unwrap();
    assert!(errors.contains("MCS06040") && bill.contains("MCH06040H10K02") && !bill.contains("MCS06040"), "{bill}");
}

#[test]
fn the_exit_status_tells_refusals_from_misuse() {
    assert!(shown("bom MCM05020H10K00 --sensor photo --cover full", 1).contains("error[accessories-exclusive]"));
    assert_eq!(shown("bom MCM05020H10K00 --sensor photo --cover full --format csv", 1), "");
    shown("bom MCM06035H10K00", 0);
    shown("bom MCM06035H10K00 --strict", 1);
    assert!(shown("bom TM12NNA-2-500-NS-Z0 --split --strict", 1).contains("different steels"));
    shown("bom MCM05020H10K00 --cover lid", 2);
    shown("bom MCM05020H10K00 --quantity 0", 2);
    shown("bom --from fixtures/no-such-list.csv", 2);
    shown("check MCM05020H10K00 --format sarif", 2);
}

#[test]
fn an_old_file_survives_a_refusal_and_a_list_is_never_overwritten() {
    let folder = tempfile::tempdir().unwrap();
    let (file, old) = (folder.path().join("axes.csv"), "code\nMCM05020H10K00\n");
    fs::write(&file, old).unwrap();
    let (status, _, errors) = run(folder.path(), "bom MCM03025H15K00 --cover full --output axes.csv");
    assert!(status == 1 && errors.contains("15 mm lead"), "{errors}");
    assert_eq!(run(folder.path(), "bom --from axes.csv --output ./axes.csv").0, 2);
    assert_eq!(fs::read_to_string(file).unwrap(), old);
    let (status, _, errors) = run(folder.path(), "bom MCM05020H10K00 --output missing/bill.csv");
    assert!(status == 2 && errors.contains("missing/bill.csv: cannot be written"), "{errors}");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[test]
fn an_ending_that_names_no_format_is_refused_unless_a_format_is_given() {
    let folder = tempfile::tempdir().unwrap();
    for file in ["bill.pdf", "bill.xls", "bill.sarif"] {
        let (status, _, errors) = run(folder.path(), &format!("bom MCM05020H10K00 -o {file}"));
        assert!(status == 2 && errors.contains("--output") && errors.contains(".xlsx"), "{errors}");
    }
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 0);
    for (file, format, start) in [
        ("bill.txt", "", "Code "),
        ("bill", "", "Code "),
        ("bill.JSON", "", "{"),
        ("bill.dat", " --format json", "{"),
        ("bill.csv", " --format human", "Code "),
    ] {
        assert_eq!(run(folder.path(), &format!("bom MCM05020H10K00 -o {file}{format}")).0, 0);
        assert!(fs::read_to_string(folder.path().join(file)).unwrap().starts_with(start), "{file}");
    }
    assert_eq!(run(folder.path(), "lint bill.txt -o report.pdf").0, 2);
}

#[test]
fn an_axis_named_like_a_formula_stays_text_in_csv() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("axes.csv"), "axis,code\n=1+1,MCM05020H10K00\n").unwrap();
    assert_eq!(run(folder.path(), "bom --from axes.csv --output bill.csv --separator ;").0, 0);
    assert!(fs::read_to_string(folder.path().join("bill.csv")).unwrap().ends_with(";the body;;;'=1+1: 1\r\n"));
}

#[cfg(feature = "spreadsheet")]
#[test]
fn a_workbook_holds_strings_and_numbers_and_no_formula() {
    use calamine::{Data, Reader, Xlsx, open_workbook};

    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("axes.csv"), "axis,code,qty\n=1+1,MCM06035H10K00,2\n").unwrap();
    assert_eq!(run(folder.path(), "bom --from axes.csv --output bill.xlsx").0, 0);
    let mut workbook: Xlsx<_> = open_workbook(folder.path().join("bill.xlsx")).unwrap();
    assert!(workbook.worksheet_formula("Parts").unwrap().is_empty());
    let parts = workbook.worksheet_range("Parts").unwrap();
    let cells = [0, 1, 8].map(|column| parts[(1, column)].clone());
    assert_eq!(cells, [Data::String("MCM06035H10K00".into()), Data::Float(2.0), Data::String("=1+1: 2".into())]);

    let (status, out, _) = run(folder.path(), "bom --from bill.xlsx --format csv");
    assert!(status == 0 && out.contains("MCM06035H10K00,2,"), "{out}");
}
