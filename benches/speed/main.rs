//! Runs partcode beside its baselines, and prints the table of `docs/performance.md`.
//!
//! It needs Python 3, compares with ripgrep if `rg` is installed, and reports peak memory only on Linux.

mod inputs;
mod measure;

use std::hint::black_box;
use std::path::Path;
use std::process::Command;

use partcode::{Catalog, Duty, PartKind, SelectRequest};

use self::inputs::Inputs;
use self::measure::{Process, seconds_in_turn, seconds_per_call};

const PARTCODE: &str = env!("CARGO_BIN_EXE_partcode");
const MILLION: usize = 1_000_000;

/// The three patterns of `baseline.py`. ripgrep only prints the lines that match, which is the limit for any checker.
const CODES: &str =
    r"(?:MC[MHL]|TCH)\d{5}[HP]\d\d[KDAB]\w*|TR[HS]\d\d[VF][SNLE]-\d+-\d+-[NHP]-Z[F0-3]|SFNUR\d{5}T4D[FG]C\d-\d+-P\d";

fn main() {
    let catalog = Catalog::builtin();
    let inputs = Inputs::new(&catalog);
    if !has_ripgrep() {
        println!("ripgrep is not installed, so its two columns are not measured. Install `rg` to have them.\n");
    }
    println!("| Job | partcode | Peak memory | Python script | Times as fast | ripgrep | Times as long |");
    println!("|---|---|---|---|---|---|---|");
    let check = |file: &Path| Process::new(PARTCODE, &["check", "--format", "json"]).reading(file);
    let lint = |file: &Path| Process::new(PARTCODE, &["lint", "--format", "json", &file.to_string_lossy()]);
    let (repeating, distinct, sheet) =
        (inputs.repeating_codes(MILLION), inputs.distinct_codes(&catalog, MILLION), inputs.part_list(MILLION));
    compare("`check`, a million carrier codes, 2 % faulty", &check(&repeating), &repeating, &inputs);
    compare("`check`, a million distinct guide and screw codes", &check(&distinct), &distinct, &inputs);
    compare("`lint`, a million rows, every fifth a code", &lint(&sheet), &sheet, &inputs);
    let all_distinct = inputs.list_of_distinct_codes(&catalog, MILLION);
    compare("`lint`, a million rows, each another code", &lint(&all_distinct), &all_distinct, &inputs);
    let described = inputs.described_list(&catalog, MILLION / 10);
    compare("`lint`, 100,000 rows, each another code and description", &lint(&described), &described, &inputs);

    println!("\n| Job | Result |\n|---|---|");
    let growth = |small: &Path, large: &Path| {
        let [small, large] = seconds_in_turn([&lint(small), &lint(large)], 5);
        large / small
    };
    println!("| `lint`, ten times the rows | {:.1} times as long |", growth(&inputs.part_list(MILLION / 10), &sheet));
    let machines = growth(&inputs.machine(&catalog, 10_000), &inputs.machine(&catalog, 100_000));
    println!("| `lint`, ten times the bodies and accessories | {machines:.1} times as long |");
    let [one, empty] =
        seconds_in_turn([&Process::new(PARTCODE, &["check", "MCM06030H10K00"]), &Process::new("true", &[])], 200);
    println!("| `check`, one code | {:.1} ms, {:.1} times an empty process |", one * 1e3, one / empty);
    let [machine] = seconds_in_turn([&Process::new(PARTCODE, &["machine", "benches/speed/ten-axes.yaml"])], 5);
    println!("| `machine`, ten axes whose parts are all selected | {:.0} ms |", machine * 1e3);
    assert!(machine < 1.0, "a machine of ten axes must be answered within a second");
    library_calls(&catalog);
}

fn compare(job: &str, partcode: &Process, input: &Path, inputs: &Inputs) {
    let paths = [inputs.known_codes(), input.to_owned()].map(|path| path.to_string_lossy().into_owned());
    let script = Process::new("python3", &["benches/baseline.py", &paths[0], &paths[1]]);
    let ripgrep = Process::new("rg", &["--no-config", "--regexp", CODES, &paths[1]]);
    let (ours, script, limit) = if has_ripgrep() {
        let [ours, script, limit] = seconds_in_turn([partcode, &script, &ripgrep], 5);
        (ours, script, format!("{limit:.2} s | {:.1}", ours / limit))
    } else {
        let [ours, script] = seconds_in_turn([partcode, &script], 5);
        (ours, script, "not measured | not measured".to_owned())
    };
    let memory = partcode.peak_megabytes().map_or("not measured".to_owned(), |peak| format!("{peak:.0} MB"));
    println!("| {job} | {ours:.2} s | {memory} | {script:.2} s | {:.1} | {limit} |", script / ours);
}

fn has_ripgrep() -> bool {
    Command::new("rg").arg("--version").output().is_ok_and(|output| output.status.success())
}

fn library_calls(catalog: &Catalog) {
    for (job, code) in [("a valid code", "MCM06030H10K00"), ("an invalid code, with suggestions", "TCH06007H20A00")] {
        let each = seconds_per_call(100_000, || catalog.check(black_box(code)));
        println!("| Library, one core: `check`, {job} | {:.1} µs |", each * 1e6);
    }
    let options =
        catalog.schemes().map(|info| (seconds_per_call(50, || catalog.options(&info.scheme, &[])), &info.scheme));
    let (slowest, scheme) = options.max_by(|one, other| one.0.total_cmp(&other.0)).expect("there are schemes");
    println!("| Library, one core: `options`, nothing chosen, slowest scheme (`{scheme}`) | {:.2} ms |", slowest * 1e3);
    let mut times = options_with_one_choice(catalog);
    times.sort_by(f64::total_cmp);
    let [median, most, worst] = [50, 95, 100].map(|share| times[(times.len() - 1) * share / 100] * 1e3);
    println!(
        "| Library, one core: `options`, one value chosen | median {median:.2} ms, 95 % within {most:.2} ms, worst {worst:.1} ms |"
    );
    for (word, kind) in [("actuator", PartKind::Actuator), ("guide", PartKind::Guide), ("screw", PartKind::Screw)] {
        let mut duty = Duty::new(600.0, 1000.0, 10.0);
        duty.life_km = Some(20_000.0);
        let request = SelectRequest::new(kind, duty);
        let each = seconds_per_call(20, || catalog.select(&request).expect("the duty is sound"));
        println!("| Library, one core: `select {word}`, 600 mm, 1 m/s, 10 kg, 20,000 km | {:.1} ms |", each * 1e3);
        let hopeless = SelectRequest::new(kind, Duty::new(600.0, 20_000.0, 50_000.0));
        let each = seconds_per_call(20, || catalog.select(&hopeless).expect("the duty is sound"));
        println!("| Library, one core: `select {word}`, a duty that nothing meets | {:.1} ms |", each * 1e3);
    }
}

/// The time for each value of each field of each scheme.
fn options_with_one_choice(catalog: &Catalog) -> Vec<f64> {
    let mut times = Vec::new();
    for scheme in catalog.schemes().map(|info| &info.scheme) {
        for field in catalog.options(scheme, &[]).expect("the scheme exists").fields {
            let time = |value: String| seconds_per_call(3, || catalog.options(scheme, &[(&field.name, &value)]));
            times.extend(field.choices.iter().map(|choice| time(choice.value.to_string())));
        }
    }
    times
}
