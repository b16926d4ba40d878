//! Standard input as other programs write it, and standard output as they close it.

use std::io::{BufRead, BufReader, Write};

use crate::support::{command, run_with};

const CHECK: [&str; 3] = ["check", "--format", "json"];

fn inputs_and_verdicts(input: &[u8]) -> Vec<(String, String)> {
    let text = |value: &serde_json::Value| value.as_str().unwrap().to_owned();
    run_with(&CHECK, input).records().iter().map(|record| (text(&record["input"]), text(&record["verdict"]))).collect()
}

#[test]
fn marks_line_ends_and_utf_16_give_the_same_records() {
    let plain = inputs_and_verdicts("MCM06030H10K00\nＢＫ12\n".as_bytes());
    assert_eq!(plain.iter().map(|(_, verdict)| verdict).collect::<Vec<_>>(), ["valid", "valid"]);
    let windows = "\u{feff}MCM06030H10K00\r\n\r\n \t\r\nＢＫ12";
    let utf_16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
    let forms = [
        windows.into(),
        windows.replace("\r\n", "\r").into(),
        utf_16(windows, u16::to_le_bytes),
        utf_16(windows, u16::to_be_bytes),
        utf_16(&windows[3..], u16::to_le_bytes),
    ];
    for form in forms {
        assert_eq!(inputs_and_verdicts(&form), plain);
    }
}

#[test]
fn an_overlong_line_is_refused_in_a_few_words_and_the_next_is_still_checked() {
    let input = format!("MCM06030H10K00{}{}\nBK12\n", " ".repeat(200_000), "9".repeat(3_000_000));
    let checked = run_with(&CHECK, input.as_bytes());
    let records = checked.records();
    assert_eq!((&records[0]["diagnostics"][0]["rule"], &records[1]["verdict"]), (&"too-long".into(), &"valid".into()));
    assert!(checked.stdout.len() < 2_000);
}

#[test]
fn a_tab_ends_the_code_also_in_an_overlong_line() {
    let input = format!("SCR02505FC7-100 \t5{}\n", " ".repeat(200_000));
    assert_eq!(run_with(&CHECK, input.as_bytes()).records()[0]["code"], "SCR02505FC7-100");
}

#[test]
fn control_characters_and_broken_bytes_never_reach_the_terminal() {
    let shown = run_with(&["explain"], b"MCM06030H10K00\x1b[2J\n\xff\xfe\x07TRH20VN-2-1200-N-Z0\xe2\x80\xae\n");
    assert_eq!(shown.status, 1);
    assert!(
        shown.stdout.contains("\\u{1b}") && !shown.stdout.contains(['\u{1b}', '\u{7}', '\u{202e}']),
        "{}",
        shown.stdout
    );
}

#[test]
fn many_batches_are_answered_in_the_order_of_the_input() {
    let codes: Vec<_> = (0..12_000).map(|index| format!("TR20-{}-N", 100 + index % 3_900)).collect();
    let answered: Vec<_> =
        inputs_and_verdicts(codes.join("\n").as_bytes()).into_iter().map(|(input, _)| input).collect();
    assert_eq!(answered, codes);
}

#[test]
fn a_program_that_writes_one_line_and_waits_gets_its_answer() {
    let mut child = command(&CHECK).spawn().unwrap();
    let (mut stdin, mut answers) = (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()).lines());
    for code in ["BK12", "BK13", "BK15"] {
        writeln!(stdin, "{code}").unwrap();
        assert!(answers.next().unwrap().unwrap().contains(code));
    }
    drop(stdin);
    assert_eq!(child.wait().unwrap().code(), Some(1));
}

#[test]
fn a_closed_pipe_does_not_hide_a_finding_that_comes_later() {
    let mut child = command(&CHECK).spawn().unwrap();
    drop(child.stdout.take());
    child.stdin.take().unwrap().write_all(("BK12\n".repeat(50_000) + "TCH06007H20A00\n").as_bytes()).unwrap();
    assert_eq!(child.wait().unwrap().code(), Some(1));
}

#[test]
fn a_closed_pipe_ends_the_command_quietly() {
    for arguments in [&["list", "tr", "--limit", "0"][..], &CHECK] {
        let mut child = command(arguments).spawn().unwrap();
        drop(child.stdout.take());
        let _ = child.stdin.take().unwrap().write_all("BK12\n".repeat(50_000).as_bytes());
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), String::from_utf8(output.stderr).unwrap()), (Some(0), String::new()));
    }
}
