//! `size` and `select`, through the library and through the command.

mod catalogues;
#[cfg(feature = "cli")]
mod command;
#[path = "../common/mod.rs"]
mod common;
mod cycles;
mod examples;
mod limits;
mod machine;
#[cfg(feature = "cli")]
mod machine_command;
mod methods;
mod motors;
mod properties;
mod selection;

use std::sync::LazyLock;

use partcode::{Catalog, Criterion, Duty, Limit, Sizing};
use serde_json::Value as Json;

static CATALOG: LazyLock<Catalog> = LazyLock::new(Catalog::builtin);

fn duty(json: Json) -> Duty {
    serde_json::from_value(json).unwrap()
}

fn size(code: &str, json: Json) -> Sizing {
    CATALOG.size(code, &duty(json)).unwrap()
}

fn rules(sizing: &Sizing) -> Vec<&str> {
    sizing.diagnostics.iter().map(|finding| &*finding.rule).collect()
}

fn limit(sizing: &Sizing, name: Criterion) -> Limit {
    *sizing.limits.iter().find(|limit| limit.name == name).unwrap()
}

/// To a quarter of a percent, which covers a catalogue's taking a kilogram's weight for 1 kgf.
#[track_caller]
fn assert_near<const N: usize>(got: [f64; N], wanted: [f64; N]) {
    let is_near = |(got, wanted): (&f64, f64)| (got / wanted - 1.0).abs() < 2.5e-3;
    assert!(got.iter().zip(wanted).all(is_near), "{got:?} is not {wanted:?}");
}
