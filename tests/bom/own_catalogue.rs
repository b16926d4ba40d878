//! A made-up maker gets its bills from YAML alone.

use std::fs;
use std::path::Path;

use partcode::Catalog;
use serde_json::json;

use crate::{parts, refusal, request};

const ACME: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/fixtures/acme");

#[test]
fn its_roles_need_exclude_and_explain() {
    let catalog = Catalog::builtin().with_folder(ACME).unwrap();
    let bill = |code, options| catalog.bom(&request(code, options)).unwrap();
    let both = bill("AX20-0500-10", json!({ "sensor": "hall", "cover": "top" }));
    assert_eq!(parts(&both), "AX20-0500-10 AZS20H AZK20*3 AXC20T-600");
    assert!(refusal(&bill("AX20-0500-10", json!({ "sensor": "hall", "cover": "full" }))).contains("hides the sensors"));
    assert!(refusal(&bill("AX30-0300-10", json!({ "cover": "full" }))).contains("too wide for a full cover"));
}

#[test]
fn its_words_are_known_even_if_it_is_added_after_a_question() {
    let (catalog, hall) = (Catalog::builtin(), request("MCM05020H10K00", json!({ "sensor": "hall" })));
    assert!(catalog.bom(&hall).is_err());
    assert!(catalog.with_folder(ACME).unwrap().bom(&hall).unwrap().is_refused());
}

#[test]
fn a_slip_in_a_role_is_named_when_the_catalogue_loads() {
    let slips = [
        ("needs: [{ role: clip }]", "needs: [{ role: clamp }]", "unknown role `clamp`"),
        ("by: style", "by: stile", "unknown field or spec `stile` in `acme-cover`"),
        ("part.style: full", "part.cover: full", "unknown field or spec `cover` in `acme-cover`"),
        ("  - role: sensor\n    option", "  - role: sensors\n    option", "no fit in the role `sensors`"),
    ];
    for (right, wrong, message) in slips {
        let folder = tempfile::tempdir().unwrap();
        for file in ["grammar/acme/axis.yaml", "catalog/acme/axis.yaml", "catalog/acme/cover.yaml"] {
            let copy = folder.path().join(file);
            fs::create_dir_all(copy.parent().unwrap()).unwrap();
            fs::write(copy, fs::read_to_string(Path::new(ACME).join(file)).unwrap().replace(right, wrong)).unwrap();
        }
        let error = Catalog::builtin().with_folder(folder.path()).unwrap_err().to_string();
        assert!(error.contains(message), "{error}");
    }
}
