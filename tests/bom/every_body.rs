//! Whatever is asked of a standard body, the answer is a reasoned refusal or a bill whose every line checks.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::{iter, thread};

use fastrand::Rng;
use partcode::{Bill, BomChoice, BomChoices, BomRequest, SchemeInfo, Severity, Verdict};

use crate::CATALOG;

const SENSORS: [&str; 5] = ["", "proximity-nc", "proximity-no", "proximity-mixed", "photo"];
const COVERS: [&str; 3] = ["", "top", "full"];
const SUPPORTS: [&str; 4] = ["", "BK", "EK", "FK"];

/// A scheme with no more codes than this is tried in full. One with a free length has millions, and is sampled.
const MOST_BODIES: usize = 1000;
const SAMPLES: usize = 12;

fn bodies(scheme: &str, random: &mut Rng) -> Vec<String> {
    let all: Vec<_> = CATALOG.list(scheme, &[]).unwrap().take(MOST_BODIES + 1).map(|listed| listed.code).collect();
    if all.len() <= MOST_BODIES { all } else { (0..SAMPLES).map(|_| any_body(scheme, random)).collect() }
}

/// Chooses one open field after another, as a person at a configurator would.
fn any_body(scheme: &str, random: &mut Rng) -> String {
    let mut chosen: Vec<(String, String)> = Vec::new();
    loop {
        let pairs: Vec<_> = chosen.iter().map(|(field, value)| (field.as_str(), value.as_str())).collect();
        let options = CATALOG.options(scheme, &pairs).unwrap();
        let open = options.fields.iter().find(|field| !field.choices.is_empty() || field.range.is_some());
        let Some(field) = open else { return options.code.unwrap() };
        let valid: Vec<_> = field.choices.iter().filter(|choice| choice.verdict == Verdict::Valid).collect();
        let value = match (random.choice(valid), &field.range) {
            (Some(choice), _) => choice.value.to_string(),
            (None, Some(range)) => {
                let [min, max, step] = [&range.min, &range.max, &range.step].map(|it| it.as_number().unwrap());
                (min + f64::from(random.u32(0..=((max - min) / step) as u32)) * step).to_string()
            }
            (None, None) => field.choices[0].value.to_string(),
        };
        chosen.push((field.name.clone(), value));
    }
}

/// Every sensor with every cover, or every support, each with a random motor, extra and form.
fn requests(code: &str, offered: &BomChoices, random: &mut Rng) -> Vec<BomRequest> {
    let words = |all: &'static [&'static str], is_tried: bool| &all[..if is_tried { all.len() } else { 1 }];
    let mut requests = Vec::new();
    for sensor in words(&SENSORS, !offered.sensors.is_empty()) {
        for cover in words(&COVERS, !offered.sensors.is_empty()) {
            for support in words(&SUPPORTS, offered.motor_shaft) {
                let mut request = BomRequest::new(code);
                [request.sensor, request.cover, request.support] =
                    [sensor, cover, support].map(|it| Some(it.to_string()));
                request.motor = random.choice(&offered.motors).filter(|_| random.bool()).map(|it| it.value.clone());
                request.motor_shaft_mm =
                    random.choice([5.0, 6.35, 8.0, 14.0, 19.0]).filter(|_| offered.motor_shaft && random.bool());
                request
                    .with
                    .extend(random.choice(&offered.extras).filter(|_| random.bool()).map(|it| it.value.clone()));
                request.split = offered.split && random.bool();
                request.assembled = offered.assembled && !request.split && random.bool();
                request.quantity = random.u32(1..4);
                requests.push(request);
            }
        }
    }
    requests
}

/// A request for each single thing that is offered.
fn offers(code: &str, offered: &BomChoices) -> Vec<BomRequest> {
    let each = |choices: &[BomChoice], set: fn(&mut BomRequest, String)| {
        let asking = |choice: &BomChoice| {
            let mut request = BomRequest::new(code);
            set(&mut request, choice.codes.first().unwrap_or(&choice.value).clone());
            request
        };
        choices.iter().map(asking).collect::<Vec<_>>()
    };
    [
        each(&offered.sensors, |request, value| request.sensor = Some(value)),
        each(&offered.covers, |request, value| request.cover = Some(value)),
        each(&offered.motors, |request, value| request.motor = Some(value)),
        each(&offered.supports, |request, value| request.support = Some(value)),
        each(&offered.extras, |request, value| request.with.push(value)),
    ]
    .concat()
}

fn sound_answer(request: &BomRequest) -> Bill {
    let bill = CATALOG.bom(request).unwrap();
    assert_eq!(bill.lines.is_empty(), bill.is_refused(), "{request:?}");
    for error in bill.diagnostics.iter().map(|it| &it.diagnostic).filter(|it| it.severity == Severity::Error) {
        assert!(error.help.is_some(), "{request:?}: {error:?}");
    }
    for (at, line) in bill.lines.iter().enumerate() {
        let context = || format!("{request:?}: {line:?}");
        assert!(!line.reason.is_empty() && line.quantity > 0, "{}", context());
        assert_eq!(line.quantity % u64::from(request.quantity), 0, "{}", context());
        assert!(bill.lines[..at].iter().all(|earlier| earlier.code != line.code), "{}", context());
        if line.verdict.is_none() {
            assert!(line.included, "{}", context());
            continue;
        }
        let check = CATALOG.check(&line.code);
        assert!(check.verdict.is_orderable() && check.code.as_ref() == Some(&line.code), "{}", context());
        assert!(check.verdict == Verdict::Valid || !line.caveats.is_empty(), "{}", context());
    }
    bill
}

/// `lint` may repeat a line's caveat or the bill's doubt about a pairing, and must find nothing else.
fn assert_lints_clean(bill: &Bill) {
    let lint = CATALOG.lint_bytes("bill.csv", bill.to_csv()).unwrap();
    for record in lint.records() {
        let is_caveat = |message: &String| bill.lines.iter().any(|line| line.caveats.contains(message));
        let mut faults = record.check.diagnostics.iter().filter(|found| found.severity < Severity::Note);
        let is_doubted =
            |rule: &str| rule == "fit-unconfirmed" && bill.diagnostics.iter().any(|it| *it.diagnostic.rule == *rule);
        assert!(
            faults.all(|found| is_caveat(&found.message) || is_doubted(&found.rule)),
            "{record:?}\n{}",
            bill.to_markdown()
        );
    }
}

/// The bodies of a scheme, each with whether it is looked at closely.
fn to_try(info: &SchemeInfo) -> Vec<(String, bool)> {
    let takes_parts = CATALOG.explain(&info.example).fits.iter().any(|part| !part.is_body())
        || !CATALOG.bom_choices(&info.example).motors.is_empty();
    let bodies = if takes_parts { bodies(&info.scheme, &mut Rng::with_seed(5)) } else { vec![info.example.clone()] };
    let step = bodies.len().div_ceil(SAMPLES);
    bodies.into_iter().enumerate().map(|(index, code)| (code, index % step == 0)).collect()
}

/// How many answers were bills, and how many refusals.
fn try_body(code: &str, is_looked_at_closely: bool, random: &mut Rng) -> [usize; 2] {
    let (offered, mut counts) = (CATALOG.bom_choices(code), [0, 0]);
    for request in requests(code, &offered, random) {
        let bill = sound_answer(&request);
        counts[usize::from(bill.is_refused())] += 1;
        if is_looked_at_closely && !bill.is_refused() {
            assert_lints_clean(&bill);
        }
    }
    if is_looked_at_closely {
        for request in offers(code, &offered) {
            assert!(!sound_answer(&request).is_refused(), "{request:?} was offered");
        }
    }
    counts
}

/// The results in the order of the items, however many cores share the work.
fn on_every_core<T: Sync, R: Send>(items: &[T], work: impl Fn(usize, &T) -> R + Sync) -> Vec<R> {
    let next = AtomicUsize::new(0);
    let worker = || {
        let taken = iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
        taken.map_while(|at| Some((at, work(at, items.get(at)?)))).collect::<Vec<_>>()
    };
    let mut results: Vec<_> = thread::scope(|scope| {
        let cores = thread::available_parallelism().map_or(1, usize::from);
        let workers: Vec<_> = (0..cores).map(|_| scope.spawn(worker)).collect();
        workers.into_iter().flat_map(|worker| worker.join().unwrap()).collect()
    });
    results.sort_by_key(|(at, _)| *at);
    results.into_iter().map(|(_, result)| result).collect()
}

#[test]
fn every_answer_is_a_reasoned_refusal_or_a_bill_that_checks() {
    // One scheme has half of the work, so it is shared out by body.
    let bodies = on_every_core(&CATALOG.schemes().collect::<Vec<_>>(), |_, info| to_try(info)).concat();
    let counts = on_every_core(&bodies, |at, (code, closely)| try_body(code, *closely, &mut Rng::with_seed(at as u64)));
    let [bills, refusals] = [0, 1].map(|kind| counts.iter().map(|count| count[kind]).sum::<usize>());
    assert!(bills > 10_000 && refusals > 1_000, "{bills} bills and {refusals} refusals");
}
