//! What the test suites share.

use std::process::Command;

/// The built command. It prints plain English, whatever the locale and the terminal of whoever runs the tests.
pub fn partcode() -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_partcode"));
    command.env("PARTCODE_LANG", "en").env_remove("CLICOLOR_FORCE").env_remove("COLUMNS");
    command
}
