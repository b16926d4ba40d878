//! Keeps the manual true: the README, CONTRIBUTING.md and every page under docs/.
//!
//! `INSTA_UPDATE=always cargo test --test manual` rewrites the output that the pages show. CONTRIBUTING.md says how to write
//! an example.

#[path = "../common/mod.rs"]
mod common;
mod examples;
mod links;
mod page;
mod shell;
