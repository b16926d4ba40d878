//! `partcode serve`, as its clients see it: the real command, on a free port of loopback.

#![cfg(feature = "server")]

mod client;
#[path = "../common/mod.rs"]
mod common;
mod description;
mod guards;
mod json_schema;
mod languages;
mod limits;
mod page;
mod records;
