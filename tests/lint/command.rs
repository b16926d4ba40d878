//! What a user of `partcode lint` sees.

use std::fs;

use partcode::partlist::{Document, Options};
use serde_json::Value;
use tempfile::TempDir;

use crate::common::{finish, partcode};

const FAULTY: &str = "Part number,Qty\nMCM06030H10K00,1\nMC-CV06040-01,1\nTCH06007H20A00,2\nSFNU1605,1\n";
pub const DRAWINGS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/fixtures/drawings");

pub struct Folder(TempDir);

impl Folder {
    pub fn with(files: &[(&str, &str)]) -> Self {
        let folder = Self(TempDir::new().unwrap());
        files.iter().for_each(|(name, text)| folder.write(name, text.as_bytes()));
        folder
    }

    fn write(&self, name: &str, bytes: &[u8]) {
        let path = self.0.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.0.path().join(name)).unwrap()
    }

    /// The exit status, standard output and standard error.
    pub fn lint(&self, arguments: &[&str]) -> (i32, String, String) {
        finish(partcode().arg("lint").args(arguments).current_dir(&self.0))
    }
}

fn records(lines: &str) -> Vec<Value> {
    lines.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[test]
fn only_lists_passes_over_other_files_but_not_over_a_damaged_list() {
    let others = [("requirements.txt", ""), ("README.md", "# Rig\n\nA gantry.\n"), ("logo.gif", "GIF89a")];
    let folder = Folder::with(&[&others[..], &[("parts.md", FAULTY), ("empty.csv", "")]].concat());
    let status = |more: &[&str]| folder.lint(&[&others.map(|(name, _)| name)[..], more].concat()).0;
    assert_eq!(status(&[]), 2);
    assert_eq!(status(&["--only-lists", "--strict"]), 0);
    assert_eq!(status(&["--only-lists", "parts.md"]), 1);
    assert_eq!(status(&["--only-lists", "empty.csv"]), 2);
    assert_eq!(status(&["--only-lists", "missing.txt"]), 2);
}

#[test]
fn each_format_reports_the_findings() {
    let folder = Folder::with(&[("axis.csv", FAULTY)]);
    for format in ["human", "csv", "github"] {
        let (status, report, _) = folder.lint(&["axis.csv", "--format", format]);
        assert_eq!(status, 1);
        insta::assert_snapshot!(format, report.trim_start_matches('\u{feff}'));
    }
    let sarif: Value = serde_json::from_str(&folder.lint(&["axis.csv", "--format", "sarif"]).1).unwrap();
    let result = &sarif["runs"][0]["results"][0];
    assert_eq!((&result["ruleId"], &result["level"]), (&"fits-no-body".into(), &"error".into()));
    assert_eq!(result["locations"][0]["physicalLocation"]["region"]["startLine"], 3);
    assert_eq!(result["relatedLocations"][0]["physicalLocation"]["region"]["startLine"], 2);

    assert_eq!(folder.lint(&["axis.csv", "--output", "report.xlsx"]).0, 1);
    let report = Document::from_bytes("report.xlsx", folder.read("report.xlsx"), &Options::default()).unwrap();
    let catalog = partcode::Catalog::builtin();
    let lint = catalog.lint(&report, &Default::default());
    let mut sheets: Vec<_> =
        lint.records().map(|record| serde_json::to_value(record).unwrap()["location"]["sheet"].clone()).collect();
    sheets.dedup();
    assert_eq!(sheets, ["Findings", "Codes"]);
}

#[test]
fn a_clean_list_gives_a_whole_sarif_file_and_strict_counts_warnings() {
    let folder = Folder::with(&[("clean.csv", "Part,Qty\nBK12,1\n"), ("model.csv", "Part,Qty\nSFNU1605,1\n")]);
    let (status, sarif, summary) = folder.lint(&["clean.csv", "--format", "sarif", "--strict"]);
    assert_eq!((status, summary.as_str()), (0, "1 file, 1 row, 1 code: 0 errors, 0 warnings, 0 notes\n"));
    assert_eq!(serde_json::from_str::<Value>(&sarif).unwrap()["runs"][0]["results"], Value::Array(Vec::new()));
    assert_eq!((folder.lint(&["model.csv"]).0, folder.lint(&["model.csv", "--strict"]).0), (0, 1));
}

#[test]
fn every_form_of_one_list_gives_the_same_findings_in_a_stable_order() {
    let found = records(&Folder::with(&[]).lint(&[DRAWINGS, "--format", "json"]).1);
    let found: Vec<_> = found.iter().filter(|record| record["code"].is_string()).collect();
    assert!(found.is_sorted_by_key(|record| record["file"].as_str()));
    let gist = |file: &[&Value]| {
        let gist = |it: &&Value| format!("{} {} {}", it["code"], it["quantity"], it["diagnostics"][0]["rule"]);
        file.iter().map(gist).collect::<std::collections::BTreeSet<_>>()
    };
    let files: Vec<_> = found.chunk_by(|one, other| one["file"] == other["file"]).map(gist).collect();
    assert_eq!(files.len(), fs::read_dir(DRAWINGS).unwrap().count());
    assert!(files[0].contains("\"MC-CV06040-01\" 1 \"fits-no-body\""));
    files.iter().for_each(|file| assert_eq!(*file, files[0]));
}

#[test]
fn a_file_that_cannot_be_read_is_never_an_all_clear() {
    let folder = Folder::with(&[
        ("a/plan.dwg", "AC1032\0\0\0\0\0\0"),
        ("a/z.csv", FAULTY),
        ("a/.old/x.csv", ""),
        ("b/logo.png", ""),
    ]);
    let (status, lines, errors) = folder.lint(&["a", "gone.csv", "--format", "json"]);
    let found = records(&lines);
    assert_eq!((status, found.len(), &found[0]["code"]), (2, 6, &Value::Null));
    assert!(errors.contains("export the drawing as DXF") && errors.contains("gone.csv: cannot be read"), "{errors}");
    assert!(errors.contains("2 files could not be read in full"), "{errors}");
    assert_eq!(
        folder.lint(&["b"]),
        (2, String::new(), "partcode: b: the folder holds no part list or drawing\n".into())
    );
    assert_eq!(folder.lint(&["a/z.csv", "--output", "a/z.csv"]).0, 2);
    assert_eq!(folder.read("a/z.csv"), FAULTY.as_bytes());
}

#[test]
fn only_look_alikes_are_fixed_and_every_other_byte_is_kept() {
    let text = |code: &str| format!("\u{feff}型号;数量\r\n\"\"\"X\"\" {code}\";1\r\nTCH06007H20A00;1\r\nsfu1605;1");
    let utf16 = |code: &str| text(code).encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    let folder = Folder::with(&[]);
    folder.write("a.csv", &utf16("mcmO6O30h10k00"));

    let (status, diff, _) = folder.lint(&["a.csv", "--diff"]);
    assert!(status == 1 && diff.contains("\n+\"\"\"X\"\" mcm06030h10k00\";1\r\n"), "{diff}");
    assert_eq!(folder.read("a.csv"), utf16("mcmO6O30h10k00"));

    let (status, report, remarks) = folder.lint(&["a.csv", "--fix"]);
    assert_eq!((status, remarks.as_str()), (1, "1 code fixed\n"));
    assert!(!report.contains("look-alike") && report.contains("lead-not-made"), "{report}");
    assert_eq!(folder.read("a.csv"), utf16("mcm06030h10k00"));
    assert_eq!(folder.lint(&["a.csv", "--diff"]).1, "");
}

#[test]
fn the_nearest_settings_apply() {
    let settings = "agreed = ['tch 06007h20a00']\n[rules]\nfits-no-body = 'off'\nmissing-fields = 'note'\n";
    let folder = Folder::with(&[("a/partcode.toml", settings), ("a/b/axis.csv", FAULTY), ("axis.csv", FAULTY)]);
    let (status, report, _) = folder.lint(&["a", "--strict"]);
    assert!(status == 0 && report.contains("agreed-code") && report.ends_with("0 warnings, 2 notes\n"), "{report}");
    assert_eq!(folder.lint(&["axis.csv"]).0, 1);
    assert_eq!(folder.lint(&["axis.csv", "--config", "a/partcode.toml"]).0, 0);
}

#[test]
fn faulty_settings_are_refused_with_their_cause() {
    let cases = [
        ("format = 2\nnew = 1", "it is in format 2"),
        ("agred = []", "unknown field `agred`"),
        ("rules.fits-no-bdy = 'off'", "no rule is named `fits-no-bdy`"),
        ("rules.file-unreadable = 'off'", "no rule is named"),
        ("rules.fits-no-body = 'loud'", "unknown variant `loud`"),
    ];
    for (settings, cause) in cases {
        let (status, _, errors) = Folder::with(&[("partcode.toml", settings), ("a.csv", FAULTY)]).lint(&["a.csv"]);
        assert!(status == 2 && errors.contains("partcode.toml") && errors.contains(cause), "{errors}");
    }
}

#[cfg(unix)]
#[test]
fn a_files_name_stays_text() {
    let folder = Folder::with(&[("=a,\n::b\u{1b}.csv", FAULTY)]);
    let report = |format| folder.lint(&["=a,\n::b\u{1b}.csv", "--format", format]).1;
    assert!(report("csv").contains("\"'=a, ::b .csv\""));
    assert!(report("github").starts_with("::error file==a%2C%0A%3A%3Ab\\u{1b}.csv,line=3"));
    assert!(!report("human").contains('\u{1b}'));
}

#[test]
fn a_report_replaces_an_earlier_report_in_the_folder_but_never_a_list() {
    let folder = Folder::with(&[("parts.csv", FAULTY), ("notes.doc", "")]);
    let (status, _, remarks) = folder.lint(&[".", "--output", "parts.csv"]);
    assert_eq!((status, folder.read("parts.csv")), (2, FAULTY.into()), "{remarks}");
    for report in ["report.csv", "report.xlsx", "report.txt"] {
        let first = folder.lint(&[".", "--output", report]);
        assert!(first.0 == 1 && first.2.contains("notes.doc"), "{first:?}");
        assert_eq!(folder.lint(&[".", "--output", report]), first);
        fs::remove_file(folder.0.path().join(report)).unwrap();
    }
}

#[cfg(unix)]
#[test]
fn fixing_keeps_the_owner_and_leaves_a_pipe_alone() {
    use std::io::Write;
    use std::os::unix::fs::{MetadataExt, chown};
    use std::process::Stdio;

    const MISTYPED: &str = "Part number,Qty\nMCMO6030H10K00,1\n";
    let folder = Folder::with(&[("parts.csv", MISTYPED)]);
    let file = folder.0.path().join("parts.csv");
    // Only root can give a file away. For anyone else it stays their own.
    let _ = chown(&file, Some(12345), Some(12345));
    let owner = || fs::metadata(&file).map(|file| (file.uid(), file.gid())).unwrap();
    let before = owner();
    assert_eq!((folder.lint(&["parts.csv", "--fix"]).0, owner()), (0, before));

    let mut command = partcode();
    command.args(["lint", "/dev/stdin", "--fix"]).stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    child.stdin.take().unwrap().write_all(MISTYPED.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8(output.stderr).unwrap().contains("a pipe or a device"));
}

#[test]
fn a_finding_in_a_drawing_shows_its_row() {
    for drawing in ["a3_helvetica.pdf", "r2018_attribs_paperspace.dxf"] {
        let report = Folder::with(&[]).lint(&[&format!("{DRAWINGS}/{drawing}")]).1;
        assert!(report.contains("MC-CV06040-01\n  in the row: 4 | MC-CV06040-01 | Cover unit | 1\n"), "{report}");
    }
}

#[test]
fn errors_come_first_and_only_notes_need_the_flag() {
    let shared = ["SFU1204", "SFU1605", "SFU2005-500mm", "DSG12H", "BK12", "LH251000ANC2-01P53", "LH301000ANC2-01P53"];
    let codes = shared.into_iter().chain(["MCM08035H10K00"; 30]).chain(["TCH06007H20A00"]);
    let list = codes.fold("Part number,Qty\n".to_owned(), |list, code| format!("{list}{code},1\n"));
    let folder = Folder::with(&[("parts.csv", &list)]);
    let (brief, full) = (folder.lint(&["parts.csv"]).1, folder.lint(&["parts.csv", "--all"]).1);
    let places =
        ["error[lead-not-made]", "warning[stroke-not-standard]", "line 38)", "--all adds"].map(|it| brief.find(it));
    assert!(places[0].is_some() && places.is_sorted(), "{brief}");
    assert!(!brief.contains("LH30 is") && full.contains("LH30 is") && !full.contains("--all"), "{brief}{full}");
}
