//! Answers in another language: what changes, what never does, and who chooses.

use partcode::{Catalog, Language};
use serde_json::{Value, json};

use crate::common::partcode;

const FAULTY: &str = "TCH06007H20A00";
const IN_ENGLISH: &str = "is not made with a 20 mm lead";
const IN_CHINESE: &str = "不生产 20 mm 导程";

/// What the command prints for a user whose environment says only this of languages.
fn printed(line: &str, environment: &[(&str, &str)]) -> String {
    let mut command = partcode();
    for name in ["PARTCODE_LANG", "LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"] {
        command.env_remove(name);
    }
    let output = command.args(line.split(' ')).envs(environment.iter().copied()).output().unwrap();
    String::from_utf8([output.stdout, output.stderr].concat()).unwrap()
}

#[test]
fn text_follows_the_user_and_json_only_the_flag() {
    let chinese = [("PARTCODE_LANG", "zh")];
    let cases: [(&str, &[_], _); 5] = [
        ("", &chinese, IN_CHINESE),
        (" --lang en", &chinese, IN_ENGLISH),
        (" --format json", &chinese, IN_ENGLISH),
        (" --format json --lang zh", &[], IN_CHINESE),
        ("", &[("PARTCODE_LANG", "fi")], IN_ENGLISH),
    ];
    for (flags, environment, expected) in cases {
        let text = printed(&format!("check {FAULTY}{flags}"), environment);
        assert!(text.contains(expected), "{flags} with {environment:?}: {text}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn the_locale_chooses_the_language_of_text() {
    let line = format!("check {FAULTY}");
    assert!(printed(&line, &[("LANG", "zh_CN.UTF-8")]).contains(IN_CHINESE));
    assert!(printed(&line, &[("LANG", "zh_CN.UTF-8"), ("LC_ALL", "C")]).contains(IN_ENGLISH));
}

#[test]
fn a_file_for_programs_is_english_in_any_locale() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("verdicts.csv");
    let mut command = partcode();
    command.env("PARTCODE_LANG", "zh").args(["check", FAULTY, "--output"]).arg(&file).output().unwrap();
    assert!(std::fs::read_to_string(file).unwrap().contains(IN_ENGLISH));
}

#[test]
fn a_language_that_is_not_spoken_is_refused_with_those_that_are() {
    let text = printed(&format!("check {FAULTY} --lang fi"), &[]);
    assert!(text.contains("`fi`") && text.contains("zh (简体中文)"), "{text}");
}

#[test]
fn a_faulty_argument_is_explained_in_the_language() {
    let text = printed("size MCM06030H10K00 --stroke 5kg --lang zh", &[]);
    assert!(text.contains("--stroke") && text.contains("单位") && !has_english(&text), "{text}");
}

/// Two words of small letters in a row, outside backticks.
fn has_english(text: &str) -> bool {
    let is_word = |word: &str| word.len() >= 3 && word.bytes().all(|letter| letter.is_ascii_lowercase());
    let words: Vec<_> = text.split('`').step_by(2).flat_map(|prose| prose.split(' ')).collect();
    words.windows(2).any(|pair| pair.iter().all(|word| is_word(word)))
}

/// Takes out of a record what a translation may change.
fn take_texts(record: &mut Value, texts: &mut Vec<Value>) {
    match record {
        Value::Object(keys) => {
            texts.extend(
                ["message", "help", "title", "label", "meaning", "reason", "stands_for"]
                    .iter()
                    .filter_map(|key| keys.remove(*key)),
            );
            keys.values_mut().for_each(|inner| take_texts(inner, texts));
        }
        Value::Array(items) => items.iter_mut().for_each(|inner| take_texts(inner, texts)),
        _ => {}
    }
}

#[test]
fn chinese_changes_every_text_of_an_explanation_and_nothing_else() {
    let (catalog, chinese) = (Catalog::builtin(), Language::named("zh").unwrap());
    let commands = catalog.rules().into_iter().filter_map(|rule| rule.command);
    let faulty = commands.filter_map(|command| Some(command.strip_prefix("check ")?.to_owned()));
    for code in catalog.schemes().map(|scheme| scheme.example.clone()).chain(faulty) {
        let record = || json!(catalog.explain(&code));
        let (mut english, mut translated, mut texts) = (record(), chinese.run(record), Vec::new());
        take_texts(&mut english, &mut Vec::new());
        take_texts(&mut translated, &mut texts);
        assert_eq!(english, translated, "{code}");
        assert_eq!(texts.iter().filter_map(Value::as_str).find(|text| has_english(text)), None, "{code}");
    }
}

#[test]
fn long_input_is_answered_in_one_language_on_every_thread() {
    let folder = tempfile::tempdir().unwrap();
    let rows: String =
        (0..12_000).map(|row| format!("{},1\n", if row % 500 == 0 { FAULTY } else { "M5x20" })).collect();
    let list = folder.path().join("parts.csv");
    std::fs::write(&list, format!("Part number,Qty\n{rows}")).unwrap();
    let in_chinese = ["--format", "json", "--lang", "zh"];
    let linted = partcode().arg("lint").arg(&list).args(in_chinese).output().unwrap();
    assert_eq!(String::from_utf8(linted.stdout).unwrap().matches(IN_CHINESE).count(), 24);

    std::fs::write(&list, format!("{FAULTY}\n").repeat(30_000)).unwrap();
    let checked = partcode().arg("check").args(in_chinese).stdin(std::fs::File::open(list).unwrap()).output().unwrap();
    assert_eq!(String::from_utf8(checked.stdout).unwrap().matches(IN_CHINESE).count(), 30_000);
}

#[test]
fn the_help_is_translated_wherever_the_flag_stands() {
    for line in ["--lang zh --help", "size --help --lang=zh", "--lang zh lint -h", "--lang zh help select"] {
        let help = printed(line, &[]);
        let prose: Vec<_> = help.lines().filter(|line| !line.contains("partcode ")).collect();
        assert!(help.contains("用法") && prose.len() > 10, "{line}: {help}");
        assert_eq!(prose.into_iter().find(|line| has_english(line)), None, "{line}");
    }
}
