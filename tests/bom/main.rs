//! Bills of materials: through the library, and through the command.

mod accessories;
#[cfg(feature = "cli")]
mod command;
#[path = "../common/mod.rs"]
mod common;
mod every_body;
mod machine;
mod own_catalogue;

use std::sync::LazyLock;

use partcode::{Bill, BomRequest, Catalog};
use serde_json::{Value, json};

static CATALOG: LazyLock<Catalog> = LazyLock::new(Catalog::builtin);

fn request(code: &str, mut options: Value) -> BomRequest {
    options["code"] = json!(code);
    serde_json::from_value(options).unwrap()
}

fn bill(code: &str, options: Value) -> Bill {
    CATALOG.bom(&request(code, options)).unwrap()
}

/// The lines, with `*N` for a quantity above one and brackets around what is included.
fn parts(bill: &Bill) -> String {
    assert!(!bill.is_refused(), "{:#?}", bill.diagnostics);
    let lines = bill.lines.iter().map(|line| {
        let counted = if line.quantity == 1 { line.code.clone() } else { format!("{}*{}", line.code, line.quantity) };
        if line.included { format!("({counted})") } else { counted }
    });
    lines.collect::<Vec<_>>().join(" ")
}

fn rules(bill: &Bill) -> Vec<&str> {
    bill.diagnostics.iter().map(|found| &*found.diagnostic.rule).collect()
}

/// The last reason for refusing, as `rule: message; help`.
fn refusal(bill: &Bill) -> String {
    assert!(bill.is_refused() && bill.lines.is_empty(), "{bill:#?}");
    let last = &bill.diagnostics.last().unwrap().diagnostic;
    format!("{}: {}; {}", last.rule, last.message, last.help.as_deref().unwrap_or_default())
}
