//! The engine through the command and the library: on the built-in catalogues, and on a made-up maker's.

mod audit;
mod bad_input;
mod commands;
#[path = "../common/mod.rs"]
mod common;
mod cross;
mod documents;
mod fuzz;
mod hiwin;
mod human_output;
mod languages;
mod made_up_maker;
mod makers;
mod properties;
mod suggestions;
mod support;
mod thk_guides;
mod trade;
mod verdicts;
