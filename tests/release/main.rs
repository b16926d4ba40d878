//! Holds this version to all that the first release offered. `fixtures/release-1` has the frozen record.

#![cfg(all(feature = "server", feature = "dxf", feature = "pdf", feature = "spreadsheet", feature = "step"))]

#[allow(dead_code, reason = "the tests of the server use the rest")]
#[path = "../server/client.rs"]
mod client;
#[path = "../common/mod.rs"]
mod common;
mod interface;
mod library;
mod stored;

const FROZEN: &str = "fixtures/release-1";

fn frozen(name: &str) -> String {
    std::fs::read_to_string(format!("{FROZEN}/{name}")).unwrap()
}
