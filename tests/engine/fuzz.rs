//! Seeded mutation of codes and of catalogue files. `PARTCODE_FUZZ_ROUNDS` and `PARTCODE_FUZZ_SEED` make a longer or another run.

use std::path::Path;
use std::{env, fs};

use fastrand::Rng;
use partcode::{Audit, Catalog, Verdict};

use crate::support::{ACME, BUILTIN, copy_of_acme, files_under, slipped};

fn setting(name: &str, usual: u64) -> u64 {
    env::var(name).map_or(usual, |value| value.parse().unwrap())
}

/// Nothing panics, each span can be cut from the input, and each suggestion is a code or a model.
fn assert_sound(catalog: &Catalog, input: &str) {
    let check = catalog.check(input);
    assert!(check.verdict == Verdict::Valid || !check.diagnostics.is_empty(), "{input:?} has no reason");
    for span in check.diagnostics.iter().filter_map(|found| found.span.clone()) {
        assert!(input.get(span.clone()).is_some(), "{input:?} has no {span:?}");
    }
    for suggested in &check.suggestions {
        let verdict = catalog.check(suggested).verdict;
        assert!(verdict <= Verdict::Incomplete, "{input:?} suggests {suggested}, which is {verdict}");
    }
    if check.verdict.is_orderable() {
        assert_eq!(catalog.check(check.code.as_ref().unwrap()).verdict, check.verdict, "{input:?}");
    }
}

#[test]
fn slips_and_junk_get_a_sound_answer() {
    let mut rng = Rng::with_seed(setting("PARTCODE_FUZZ_SEED", 4));
    let examples: Vec<_> = BUILTIN.schemes().map(|info| info.example.clone()).collect();
    for round in 0..setting("PARTCODE_FUZZ_ROUNDS", 2_500) {
        let example = rng.choice(&examples).unwrap().clone();
        let start = match round % 10 {
            0 => (0..rng.usize(..120)).map(|_| rng.char(..)).collect(),
            1 => example + rng.choice(&examples).unwrap(),
            2 | 3 => example[..rng.usize(..example.len())].to_owned(),
            _ => example,
        };
        let input = (0..rng.usize(..4)).fold(start, |text, _| slipped(&text, &mut rng));
        assert_sound(&BUILTIN, &input);
        if round % 25 == 0 {
            serde_json::to_string(&BUILTIN.explain(&input)).unwrap();
        }
    }
}

#[test]
fn a_spoiled_catalogue_is_refused_with_a_cause_or_still_answers_soundly() {
    const WORDS: [&str; 22] = [
        "~",
        "any",
        "[]",
        "{}",
        "0",
        "-1",
        "1e300",
        "0.001",
        "''",
        "$extra-seals",
        "{ not: [] }",
        "1..",
        "9..1",
        "{size}",
        "[{size}]",
        "size",
        "*a",
        "&a",
        "\n",
        ": ",
        "[",
        "\"",
    ];
    let mut rng = Rng::with_seed(setting("PARTCODE_FUZZ_SEED", 5));
    let (copy, files) = (copy_of_acme(), files_under(Path::new(ACME)));
    let (mut loaded, mut refused) = (0, 0);
    for _ in 0..setting("PARTCODE_FUZZ_ROUNDS", 2_500) / 20 {
        let file = rng.choice(&files).unwrap();
        let (original, target) =
            (fs::read_to_string(file).unwrap(), copy.path().join(file.strip_prefix(ACME).unwrap()));
        let mut words: Vec<_> =
            original.split_inclusive([' ', ',', '\n', '[', '{', ']', '}']).map(str::to_owned).collect();
        let (at, other) = (rng.usize(..words.len()), rng.usize(..words.len()));
        let end = words[at].chars().last().unwrap();
        words[at] = match rng.u8(..4) {
            0 => words[other].clone(),
            1 => slipped(&words[at], &mut rng),
            _ => format!("{}{end}", rng.choice(WORDS).unwrap()),
        };
        fs::write(&target, words.concat()).unwrap();
        match Catalog::builtin().with_folder(copy.path()) {
            Err(error) => {
                assert!(!error.faults.is_empty());
                refused += 1;
            }
            Ok(catalog) => {
                assert!(!Audit::of_folder(copy.path()).unwrap().is_broken);
                for info in catalog.schemes().filter(|info| info.maker != "NSK" && info.maker != "MOSIONX") {
                    catalog.options(&info.scheme, &[]).unwrap();
                    catalog.explain(&info.example);
                    catalog.explain(&slipped(&info.example, &mut rng));
                }
                loaded += 1;
            }
        }
        fs::write(&target, original).unwrap();
    }
    assert!(loaded > 0 && refused > 0, "{loaded} loaded and {refused} refused");
}
