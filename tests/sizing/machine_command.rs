//! `machine` at a terminal, and the files that it and `size` write.

use std::fs;

use crate::command::run;

const EXAMPLE: &str = "fixtures/pick-and-place.yaml";

#[test]
fn a_fault_is_drawn_at_its_line() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("m.yaml");
    fs::write(&file, "format: 1\r\naxes:\r\n  - name: \"Ä\\e[2J\"\r\n    ofset_up: 80\r\n    mass: 2\r\n").unwrap();
    let (status, out, err) = run(&format!("machine {}", file.display()));
    assert_eq!((status, &*out), (2, ""));
    assert!(err.contains("m.yaml:4:5]"), "{err}");
    assert!(err.contains("4 │     ofset_up: 80") && err.contains("did you mean `offset_up`?"), "{err}");
}

#[test]
fn the_report_stands_alone_and_keeps_a_name_as_text() {
    let folder = tempfile::tempdir().unwrap();
    let [file, report] = ["m.yaml", "report.html"].map(|name| folder.path().join(name));
    let hostile =
        fs::read_to_string(EXAMPLE).unwrap().replace("Pick and place", "<script>A & B").replace(": Z", ": <img>");
    fs::write(&file, hostile).unwrap();
    let (status, out, _) = run(&format!("machine {} --output {} --format json", file.display(), report.display()));
    assert!(status == 0 && out.starts_with("{\"name\""));
    let page = fs::read_to_string(report).unwrap();
    assert!(["<script", "<img", "src=", "href=", "url(", "NaN"].iter().all(|mark| !page.contains(mark)));
    assert!(page.contains("<h1>&lt;script&gt;A &amp; B</h1>") && page.contains("Axis &lt;img&gt;: meets"));
    assert_eq!((page.matches("<svg").count(), page.matches("<caption>Margins").count()), (6, 7));
    for text in ["Bill of materials", "Assumptions", "heaviest load + Σ carried axes", "THK General Catalog, A-717"] {
        assert!(page.contains(text), "{text}");
    }
}

#[test]
fn size_writes_the_same_kind_of_report() {
    let (status, page, _) =
        run("size SFNUR01605T4DGC5-600-P1 --stroke 400 --speed 100 --mass 50 --support BK --format html");
    assert_eq!((status, page.matches("<svg").count()), (0, 2));
    assert!(page.contains("<td>BK-12</td><td>1</td>") && page.contains("<td>100 × 60 / 5</td><td>1200 rpm</td>"));
}

#[test]
fn the_bill_is_written_only_if_there_is_one_and_never_over_the_machine() {
    let folder = tempfile::tempdir().unwrap();
    let [file, bill] = ["m.json", "order.xlsx"].map(|name| folder.path().join(name).display().to_string());
    fs::write(&file, "{format: 1, axes: [{name: X, select: actuator, mass: 1, stroke: 9m, speed: 1}]}").unwrap();
    let (status, _, err) = run(&format!("machine {file} --output {bill}"));
    assert!(status == 1 && err.contains("there is no bill") && !fs::exists(&bill).unwrap(), "{err}");
    assert_eq!(run(&format!("machine {file} --output {file}")).0, 2);
    assert_eq!(run(&format!("machine {EXAMPLE} --output {bill}")).0, 0);
    #[cfg(feature = "spreadsheet")]
    assert!(run(&format!("lint {bill} --format json")).1.contains("\"MCM08030H10K00\""));
}
