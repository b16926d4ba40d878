//! How a catalogue sets up sizing: the checked `sizing` entries, and the specs that did so in the first release.

use std::fs;
use std::path::Path;

use partcode::{Audit, Catalog, Criterion};
use serde_json::json;

use super::{assert_near, duty, limit, rules};

const FIXTURES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/fixtures");

/// Audits a copy of a fixture in which one text of one file is replaced.
fn audit_with(fixture: &str, file: &str, old: &str, new: &str) -> Audit {
    fn copy(from: &Path, to: &Path) {
        fs::create_dir_all(to).unwrap();
        for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
            let (from, to) = (entry.path(), to.join(entry.file_name()));
            if from.is_dir() { copy(&from, &to) } else { fs::write(to, fs::read(from).unwrap()).unwrap() }
        }
    }
    let folder = tempfile::tempdir().unwrap();
    copy(&Path::new(FIXTURES).join(fixture), folder.path());
    let path = folder.path().join(file);
    let text = fs::read_to_string(&path).unwrap();
    assert!(text.contains(old), "{file} has no {old}");
    fs::write(path, text.replacen(old, new, 1)).unwrap();
    Audit::of_folder(folder.path()).unwrap()
}

#[test]
fn the_old_names_give_the_results_of_the_first_release() {
    let catalog = Catalog::builtin().with_folder(format!("{FIXTURES}/sizing-names")).unwrap();
    let duty = duty(json!({"stroke": 300, "speed": 500, "mass": 40, "offset_up": 60, "offset_side": 30}));
    let [small, large, screw] = ["OG15-2-600", "OG25-2-600", "OS16-600"].map(|code| catalog.size(code, &duty).unwrap());
    assert_near([small.life_km.unwrap(), small.static_safety.unwrap()], [1822.53, 7.436]);
    assert_near([large.life_km.unwrap(), large.static_safety.unwrap()], [318_495.9, 36.28]);
    assert_eq!(
        (rules(&small), rules(&large)),
        (vec!["life-needs-confirming", "life-short"], vec!["life-needs-confirming"])
    );
    assert_eq!((&*large.diagnostics[0].message, large.source.as_deref()), ("ask about size 25", Some("Old, 1.2")));
    assert_eq!(limit(&small, Criterion::Speed).available, 1500.0);
    let shaft = [Criterion::Buckling, Criterion::Yield, Criterion::CriticalSpeed].map(|it| limit(&screw, it).available);
    assert_near(shaft, [11_026.4, 19_887.9, 7676.7]);

    let request = json!({"kind": "guide", "maker": "Old", "stroke": 300, "speed": 500, "mass": 1, "blocks": 1});
    let selection = catalog.select(&serde_json::from_value(request).unwrap()).unwrap();
    assert_eq!(selection.results[0].sizing.code.as_deref(), Some("OG15-1-370"));
}

#[test]
fn a_slip_in_an_old_name_or_its_value_still_loads_and_is_audited() {
    assert_eq!(Audit::of_folder(format!("{FIXTURES}/release-1/acme")).unwrap().faults, []);
    for (old, new, told) in [
        ("_guide_method", "_guide_methd", "the nearest name is `_guide_method`"),
        ("_sized_as", "_size_as", "the nearest name is `_sized_as`"),
        ("actuator, sum", "actuator, summ", "cannot be `summ`"),
        ("[size, lead_mm]", "[size, lead]", "`_body_fields` cannot be `lead`"),
    ] {
        let audit = audit_with("release-1/acme", "catalog/acme/sizing.yaml", old, new);
        assert!(!audit.is_broken, "{new}");
        assert!(matches!(&audit.faults[..], [it] if it.message.contains(told) && it.line.is_some()), "{audit:?}");
    }
}

#[test]
fn a_fault_in_a_sizing_entry_is_named_with_its_line() {
    let method = "guide_method: sum";
    for (old, new, told, line) in [
        (method, "guide_methd: sum", "unknown field `guide_methd`", 7),
        (method, "guide_method: summ", "unknown variant `summ`", 7),
        (method, "drag_n: 2 * seal_drag_n", "unknown field or spec `seal_drag_n`", 7),
        (method, "drag_n: -1", "above zero", 7),
        (method, "assume: { guide_dynamic_load_n: 9 }", "cannot be assumed", 7),
        (method, "load_factors: [{ above_mm_s: 0, factor: 0.5 }]", "a factor of 1 or more", 7),
        (method, "when: { size: '20' }", "for a whole scheme", 5),
        ("kind: actuator", "precision: true", "gives the `kind`", 5),
        ("[size, lead_mm]", "[size, max_speed_mm_s]", "a field is needed", 8),
        ("length: stroke_mm", "length: stroke_mm, plain_code: AXC20T-400", "is no code of the scheme", 8),
    ] {
        let faults = audit_with("acme", "catalog/acme/sizing.yaml", old, new).faults;
        assert!(matches!(&faults[..], [it] if it.message.contains(told) && it.line == Some(line)), "{new}: {faults:?}");
    }
}
