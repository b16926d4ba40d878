//! What must hold for every scheme. The seeds are fixed, so a failure repeats.

use fastrand::Rng;
use partcode::{Value, Verdict};

use crate::support::{BUILTIN, options, random_walk, slipped};

/// A field as `options` calls it. One that is left to the seller is missing from a record.
fn value_of(check: &partcode::Check<'_>, field: &str) -> Value {
    check.fields.get(field).unwrap_or_else(|| "unstated".into())
}

#[test]
fn every_walk_through_the_options_ends_in_a_code_that_reads_back_as_it_was_chosen() {
    let mut rng = Rng::with_seed(1);
    for info in BUILTIN.schemes() {
        for _ in 0..5 {
            let (chosen, state) = random_walk(&BUILTIN, &info.scheme, &mut rng);
            let code = state.code.unwrap_or_else(|| panic!("{} {chosen:?} has no code", info.scheme));
            assert!(BUILTIN.check(&code).verdict.is_orderable(), "{code}");
            // Two makers may spell a part alike.
            let check = BUILTIN.of_maker(&info.maker).check(&code);
            assert_eq!(
                (check.verdict, check.scheme, check.code.as_ref()),
                (state.verdict, Some(&*info.scheme), Some(&code))
            );
            for field in &state.fields {
                assert_eq!(Some(value_of(&check, &field.name)), field.value, "{} of {code}", field.name);
            }
        }
    }
}

#[test]
fn the_options_offer_every_value_of_an_orderable_code() {
    let mut rng = Rng::with_seed(2);
    let mut tried = 0;
    for info in BUILTIN.schemes() {
        let near = (0..40).map(|_| slipped(&info.example, &mut rng)).chain([info.example.clone()]).collect::<Vec<_>>();
        for check in near.iter().map(|code| BUILTIN.check(code)).filter(|check| check.verdict.is_orderable()) {
            let scheme = check.scheme.unwrap();
            let mut names: Vec<_> = options(&BUILTIN, scheme, &[]).fields.into_iter().map(|field| field.name).collect();
            rng.shuffle(&mut names);
            let last = names.pop().unwrap();
            names.truncate(rng.usize(..=names.len()));
            let chosen: Vec<_> =
                names.into_iter().map(|name| (name.clone(), value_of(&check, &name).to_string())).collect();
            let state = options(&BUILTIN, scheme, &chosen);
            let (field, value) =
                (state.fields.iter().find(|field| field.name == last).unwrap(), value_of(&check, &last));
            let is_within = |min: &Value, max: &Value| (min.as_number()..=max.as_number()).contains(&value.as_number());
            let in_choices = field
                .choices
                .iter()
                .filter(|choice| choice.value == value || choice.is_sample)
                .map(|choice| choice.verdict);
            let in_ranges =
                field.ranges.iter().filter(|range| is_within(&range.min, &range.max)).map(|range| range.verdict);
            let best = in_choices.chain(in_ranges).min();
            assert!(best.is_some_and(|best| best <= check.verdict), "{}: {last}={value} after {chosen:?}", check.input);
            tried += 1;
        }
    }
    assert!(tried > 200, "only {tried} orderable codes were tried");
}

#[test]
fn every_listed_code_checks_valid() {
    let mut rng = Rng::with_seed(3);
    let mut listed = 0;
    for info in BUILTIN.schemes() {
        let (mut chosen, _) = random_walk(&BUILTIN, &info.scheme, &mut rng);
        chosen.truncate(chosen.len() / 2);
        let narrowed: Vec<_> = chosen.iter().map(|(field, value)| (field.as_str(), value.as_str())).collect();
        for choices in [&[][..], &narrowed] {
            for found in BUILTIN.list(&info.scheme, choices).unwrap().take(300) {
                assert_eq!(BUILTIN.check(&found.code).verdict, Verdict::Valid, "{}", found.code);
                listed += 1;
            }
        }
    }
    assert!(listed > 5_000, "only {listed} codes were listed");
}

#[test]
fn whatever_fits_a_code_or_mounts_like_it_is_real() {
    let mut seen = 0;
    for explained in BUILTIN.schemes().map(|info| BUILTIN.explain(&info.example)) {
        for fitting in &explained.fits {
            assert_eq!(BUILTIN.check(&fitting.code).verdict, fitting.verdict, "{}", fitting.code);
            assert!(fitting.verdict.is_orderable(), "{}", fitting.code);
        }
        for equivalent in &explained.equivalents {
            assert!(BUILTIN.check(&equivalent.code).verdict <= Verdict::Incomplete, "{}", equivalent.code);
        }
        seen += explained.fits.len() + explained.equivalents.len();
    }
    assert!(seen > 100);
}
