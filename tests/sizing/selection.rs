//! What `select` offers, and what it says when it cannot.

use std::collections::BTreeSet;

use partcode::{Catalog, Criterion, Fitness, Offer, SelectRequest, Selection, Verdict};
use serde_json::{Value as Json, json};

use super::{CATALOG, limit, rules};

fn request(json: Json) -> SelectRequest {
    serde_json::from_value(json).unwrap()
}

fn select(json: Json) -> Selection<'static> {
    CATALOG.select(&request(json)).unwrap()
}

fn codes(selection: &Selection<'_>) -> Vec<String> {
    selection.results.iter().filter_map(|offer| offer.sizing.code.clone()).collect()
}

fn figure(offer: &Offer<'_>, name: &str) -> f64 {
    let explained = &offer.explanation;
    explained.specs.get(name).cloned().or_else(|| explained.check.fields.get(name)).unwrap().as_number().unwrap()
}

#[test]
fn every_offer_is_valid_and_is_sized_as_size_does() {
    for json in [
        json!({"kind": "actuator", "stroke": 350, "speed": 400, "mass": 40, "offset_up": 120, "life": 20000}),
        json!({"kind": "guide", "stroke": 800, "speed": 500, "mass": 300, "slider_span": 300, "rail_span": 250}),
        json!({"kind": "guide", "stroke": 20, "speed": 50, "mass": 1, "blocks": 2, "offset_side": 10}),
        json!({"kind": "screw", "stroke": 400, "speed": 250, "mass": 80, "orientation": "vertical", "life": 5000}),
    ] {
        let mut request = request(json);
        request.limit = 25;
        let selection = CATALOG.select(&request).unwrap();
        assert_eq!(BTreeSet::from_iter(codes(&selection)).len(), 25, "{request:?}");
        for (offer, code) in selection.results.iter().zip(codes(&selection)) {
            let sizing = CATALOG.size(&code, &request.duty).unwrap();
            assert_eq!((sizing.verdict, sizing.fitness), (Verdict::Valid, Fitness::Meets), "{code}");
            assert_eq!((sizing.life_km, &sizing.limits), (offer.sizing.life_km, &offer.sizing.limits), "{code}");
        }
    }
}

#[test]
fn no_standard_body_that_meets_the_duty_is_missed() {
    let request = request(json!({"kind": "actuator", "stroke": 550, "speed": 700, "mass": 30, "offset_up": 150,
                                 "life": 50000, "maker": "nsk", "limit": 0}));
    let meets = |code: &String| CATALOG.size(code, &request.duty).unwrap().fitness == Fitness::Meets;
    let plain = |scheme, more| CATALOG.list(scheme, &[("grade", "high"), ("grease", "standard"), more]).unwrap();
    let bodies =
        plain("mcm", ("grade", "high")).chain(plain("mch", ("grade", "high"))).chain(plain("tch", ("pin_holes", "0")));
    let wanted: BTreeSet<_> = bodies.map(|listed| listed.code).filter(meets).collect();
    assert!(wanted.len() > 20);
    assert_eq!(BTreeSet::from_iter(codes(&CATALOG.select(&request).unwrap())), wanted);
}

#[test]
fn the_smallest_comes_first_and_a_limit_only_cuts_the_list() {
    let with_limit =
        |limit| select(json!({"kind": "actuator", "stroke": 450, "speed": 900, "mass": 5, "limit": limit}));
    let (few, more) = (with_limit(3), with_limit(12));
    assert!(few.has_more);
    assert_eq!(codes(&few), codes(&more)[..3]);
    assert_eq!(codes(&few)[0], "MCM05050H20K00");
    assert!(few.reason.starts_with("MCM05050H20K00 is first"));
    assert!(more.results.is_sorted_by_key(|offer| figure(offer, "rail_width_mm")));
}

#[test]
fn a_rail_is_cut_to_the_stroke_and_the_blocks() {
    let within = |max_length: Option<u32>| {
        codes(&select(json!({"kind": "guide", "stroke": 800, "speed": 500, "mass": 50, "slider_span": 300,
                             "rail_span": 250, "maker": "MOSIONX", "series": "SR", "fields": {"grade": "H"}, "limit": 1,
                             "max_length": max_length})))
    };
    // With overrun, it is 19 pitches of 60 mm and two ends of 20 mm.
    assert_eq!(within(None), ["SRS15VS-2-1180-H-Z0-II"]);
    assert_eq!(within(Some(1150)), ["SRS15VS-2-1140-H-Z0-II"]);
}

#[test]
fn every_rail_has_overrun_and_the_catalogues_end_distances() {
    let selection = select(json!({"kind": "guide", "stroke": 333, "speed": 500, "mass": 50, "limit": 60}));
    let mut makers = BTreeSet::new();
    for offer in &selection.results {
        let (length, pitch) = (figure(offer, "rail_length_mm"), figure(offer, "hole_pitch_mm"));
        let end =
            offer.explanation.specs.get("rail_end_distance_mm").map_or(pitch / 2.0, |end| end.as_number().unwrap());
        assert_eq!((length - 2.0 * end) % pitch, 0.0, "{:?}", offer.sizing.code);
        assert!(limit(&offer.sizing, Criterion::Stroke).available >= 353.0);
        makers.extend(offer.explanation.check.maker);
    }
    assert_eq!(makers, BTreeSet::from(["HIWIN", "MOSIONX", "NSK", "THK"]));
}

#[test]
fn what_has_reserves_comes_first_and_the_rest_still_comes() {
    let all = |(kind, speed)| {
        select(json!({"kind": kind, "stroke": 600, "speed": speed, "mass": 10, "life": 20000, "limit": 0}))
    };
    let drawbacks = |offer: &Offer<'_>| rules(&offer.sizing).into_iter().filter(|it| *it == "not-first-choice").count();
    let [actuators, guides, screws] = [("actuator", 1000), ("guide", 1000), ("screw", 450)].map(all);
    for selection in [&actuators, &guides, &screws] {
        let leads = selection.results.iter().take_while(|offer| offer.variant_of.is_none());
        assert!(leads.clone().map(drawbacks).is_sorted() && leads.map(drawbacks).any(|count| count > 0));
        assert!(selection.results[0].sizing.speed_margin().is_none_or(|margin| margin >= 1.1));
    }
    assert!(actuators.results.iter().any(|offer| offer.sizing.speed_margin() < Some(1.1)));
    assert!(figure(&guides.results[0], "blocks") == 2.0 && figure(&guides.results[0], "rail_width_mm") >= 12.0);
    let flawless = guides.results.iter().take_while(|offer| drawbacks(offer) == 0);
    assert!(flawless.is_sorted_by_key(|offer| figure(offer, "height_mm") * figure(offer, "block_width_mm")));
    assert!(guides.results.iter().any(|offer| figure(offer, "blocks") == 1.0 && figure(offer, "rail_width_mm") == 7.0));
    assert_eq!(screws.results[0].explanation.check.fields.get("process"), Some("rolled".into()));
}

#[test]
fn a_stroke_without_overrun_gives_way_to_the_next() {
    let first = |stroke| {
        codes(&select(json!({"kind": "actuator", "stroke": stroke, "speed": 100, "mass": 1, "series": "KP",
        "fields": {"size": "26", "lead": "2", "sliders": "1"}, "limit": 2})))
    };
    assert_eq!(first(113), ["KP02602KN-1-200-N+F00", "KP02602KN-1-250-N+F00"]);
    assert_eq!(first(120), ["KP02602KN-1-250-N+F00", "KP02602KN-1-200-N+F00"]);
}

#[test]
fn variants_follow_all_families_and_name_their_lead() {
    let selection = select(
        json!({"kind": "guide", "stroke": 300, "speed": 100, "mass": 5, "series": "HG", "blocks": 2, "limit": 0}),
    );
    let (leads, variants) = selection.results.split_at(8);
    assert!(leads.iter().all(|lead| lead.variant_of.is_none()));
    assert_eq!(leads.iter().map(|lead| lead.variants.len()).sum::<usize>(), variants.len());
    for variant in variants {
        let lead = leads.iter().find(|lead| lead.sizing.code == variant.variant_of).unwrap();
        assert_eq!(figure(lead, "rail_width_mm"), figure(variant, "rail_width_mm"));
    }
}

#[test]
fn with_an_unlisted_motor_the_nearest_fail_on_the_motor_alone() {
    let selection = select(json!({"kind": "actuator", "stroke": 510, "speed": 520, "mass": 20, "motor": "XYZ-123"}));
    assert!(selection.reason.contains("XYZ-123") && selection.nearest.len() == 3);
    for sizing in &selection.nearest {
        assert!(sizing.limits.iter().all(|limit| limit.holds) && rules(sizing)[0] == "motor-does-not-fit");
    }
}

#[test]
fn a_better_grade_is_offered_only_where_it_is_needed() {
    let screw = |speed| {
        let fields = json!({"shaft_diameter": "20", "lead": "5"});
        codes(&select(
            json!({"kind": "screw", "stroke": 300, "speed": speed, "mass": 9, "series": "SFNU", "fields": fields}),
        ))
    };
    assert_eq!(screw(150), ["SFNUR02005T4DFC7-500-P0"]);
    assert_eq!(screw(250), ["SFNUR02005T4DGC7-500-P0"]);

    let fine = select(json!({"kind": "actuator", "stroke": 300, "speed": 200, "mass": 5, "repeatability": "4um"}));
    assert!(fine.results.len() == 10 && fine.results.iter().all(|offer| figure(offer, "repeatability_mm") <= 0.004));
}

#[test]
fn clean_room_grease_and_the_overall_length_are_held_to() {
    let selection = select(
        json!({"kind": "actuator", "stroke": 300, "speed": 200, "mass": 5, "clean_room": true, "max_length": 540}),
    );
    assert!(codes(&selection).iter().any(|code| code.starts_with("MCM06030H10KB")), "{:?}", codes(&selection));
    for offer in &selection.results {
        assert_eq!(offer.explanation.check.fields.get("grease"), Some("LG2".into()));
        assert!(figure(offer, "overall_length_mm") <= 540.0);
    }
}

#[test]
fn accessories_are_listed_beside_a_body_or_written_into_its_code() {
    let with = |series, motor| {
        select(json!({"kind": "actuator", "stroke": 200, "speed": 200, "mass": 5, "series": series, "motor": motor,
                      "cover": "top", "sensor": "photo", "limit": 1}))
    };
    let beside = &with("TCH", "SGMJV-01A").results[0];
    let kinds: BTreeSet<_> = beside.accessories.iter().map(|code| &code[..6]).collect();
    assert_eq!(kinds, BTreeSet::from(["TC-BKH", "TC-HV0", "TC-SRH", "TC-SRL"]));
    let within = &with("KP", "HG-KR13").results[0];
    assert!(within.accessories.is_empty() && within.sizing.code.as_ref().unwrap().contains("+M03F0"));

    let none = with("TCH", "NO-SUCH-MOTOR");
    assert!(none.results.is_empty());
    assert_eq!(rules(&none.nearest[0]), ["motor-does-not-fit"]);
}

#[test]
fn accessories_that_exclude_each_other_rule_a_body_out() {
    let selection = select(json!({"kind": "actuator", "stroke": 400, "speed": 300, "mass": 10, "series": "MCM",
                                  "cover": "full", "sensor": "photo"}));
    assert!(selection.results.is_empty());
    assert_eq!(rules(&selection.nearest[0]), ["accessories-clash"]);
}

#[test]
fn a_stroke_that_is_made_to_order_appears_on_request() {
    let with = |consult| {
        let fields = json!({"size": "06", "lead": "10", "slider": "K"});
        codes(&select(json!({"kind": "actuator", "stroke": 345, "speed": 200, "mass": 5, "series": "MCM",
                             "fields": fields, "consult": consult, "limit": 2})))
    };
    assert_eq!(with(false), ["MCM06040H10K00", "MCM06050H10K00"]);
    assert_eq!(with(true), ["MCM06035H10K00", "MCM06040H10K00"]);
}

#[test]
fn the_nearest_miss_says_by_how_much() {
    let selection = select(json!({"kind": "actuator", "stroke": 1300, "speed": 100, "mass": 5, "maker": "NSK"}));
    assert!(selection.results.is_empty());
    assert_eq!(selection.nearest[0].diagnostics[0].message, "the stroke is 1260 mm, which is 40 mm short of 1300 mm");
}

#[test]
fn a_missing_speed_does_not_make_a_body_the_nearest() {
    let selection = select(json!({"kind": "actuator", "stroke": 3000, "speed": 3000, "mass": 5}));
    assert_eq!(rules(&selection.nearest[0])[..2], ["stroke-too-short", "speed-too-high"]);
}

#[test]
fn a_body_without_a_printed_speed_is_reported_and_not_offered() {
    let selection = select(json!({"kind": "actuator", "stroke": 700, "speed": 100, "mass": 5, "series": "MCM",
               "fields": {"size": "08", "lead": "30"}}));
    assert!(selection.results.is_empty());
    assert_eq!(selection.not_sized[0].code.as_deref(), Some("MCM08070H30K00"));
    assert_eq!(rules(&selection.not_sized[0]), ["figure-missing"]);
}

#[test]
fn a_series_of_a_users_own_needs_only_yaml() {
    let catalog = Catalog::builtin().with_folder(concat!(env!("CARGO_MANIFEST_DIR"), "/fixtures/acme")).unwrap();
    let json = json!({"kind": "actuator", "stroke": 250, "speed": 300, "mass": 10, "maker": "Acme"});
    let selection = catalog.select(&request(json)).unwrap();
    assert_eq!(codes(&selection), ["AX20-0300-10", "AX30-0300-10", "AX20-0500-10", "AX30-0800-10"]);
    super::assert_near(
        [selection.results[0].sizing.guide.as_ref().unwrap().life_km],
        [50.0 * (6000.0 / 117.6f64).powi(3)],
    );
}

#[test]
fn a_motor_is_one_name_and_its_suffix_is_said_to_be_unchecked() {
    let with = |motor| request(json!({"kind": "actuator", "stroke": 200, "speed": 200, "mass": 5, "motor": motor}));
    let is_noted = |motor| {
        let selection = CATALOG.select(&with(motor)).unwrap();
        rules(&selection.results[0].sizing).contains(&"motor-suffix-unchecked")
    };
    assert!(is_noted("HF-KP13G1") && !is_noted("HF-KP13") && !is_noted("PK566"));
    for motor in ["HF-KP13 HF-KP43", "HG-KR053/HG-KR13"] {
        assert_eq!(CATALOG.select(&with(motor)).unwrap_err().name, "motor");
    }
}

#[test]
fn two_rails_are_one_code_twice() {
    for series in ["TR", "LH"] {
        let guide = |span: Option<u32>| {
            let json = json!({"kind": "guide", "stroke": 500, "speed": 100, "mass": 50, "series": series,
                              "rail_span": span, "limit": 1});
            let offer = &select(json).results[0];
            (offer.quantity, rules(&offer.sizing).contains(&"one-code-per-rail"))
        };
        assert_eq!((guide(Some(250)), guide(None)), ((2, true), (1, false)), "{series}");
    }
}

#[test]
fn what_the_maker_must_confirm_is_named_when_nothing_else_will_do() {
    for json in [
        json!({"kind": "actuator", "stroke": 300, "speed": 100, "mass": 5, "series": "MCH", "fields": {"grade": "P"}}),
        json!({"kind": "guide", "stroke": 5000, "speed": 100, "mass": 5, "series": "TR"}),
    ] {
        let mut request = request(json);
        let valid = CATALOG.select(&request).unwrap();
        request.consult = true;
        let confirmed = CATALOG.select(&request).unwrap();
        assert!(valid.results.is_empty() && confirmed.to_confirm.is_none());
        assert_eq!(valid.to_confirm, Some(codes(&confirmed).remove(0)));
    }
    assert_eq!(select(json!({"kind": "actuator", "stroke": 3000, "speed": 3000, "mass": 5})).to_confirm, None);
}

#[test]
fn a_size_with_two_rail_holes_is_offered_with_the_standard_one() {
    let offered = codes(&select(json!({"kind": "guide", "series": "SSR", "stroke": 200, "speed": 100, "mass": 10})));
    assert!(offered[0].starts_with("SSR15") && offered[0].ends_with("LY"), "{offered:?}");
}
