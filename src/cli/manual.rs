//! `completions` and `man`, both made from the definitions that `--help` is made from.

use std::io::Write;

use clap::Command;
use clap_mangen::Man;

use super::output::{Failure, Outcome, Output};

pub fn completions(shell: clap_complete::Shell, mut command: Command, output: &mut Output) -> Result<Outcome, Failure> {
    // The generator panics when it cannot write, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut command, "partcode", &mut script);
    output.write_all(&script)?;
    Ok(Outcome::Clean)
}

/// One page for all commands, so that there is one file to install.
pub fn man_page(command: Command, output: &mut Output) -> Result<Outcome, Failure> {
    let page = Man::new(command.clone());
    page.render_title(output)?;
    page.render_name_section(output)?;
    page.render_synopsis_section(output)?;
    page.render_options_section(output)?;
    for subcommand in command.get_subcommands() {
        let name = format!("partcode {}", subcommand.get_name());
        let (page, mut sections) = (Man::new(subcommand.clone().bin_name(&name).disable_help_flag(true)), Vec::new());
        page.render_synopsis_section(&mut sections)?;
        writeln!(sections, ".PP")?;
        page.render_description_section(&mut sections)?;
        page.render_options_section(&mut sections)?;
        writeln!(output, ".SH \"{}\"", name.to_uppercase())?;
        for line in String::from_utf8_lossy(&sections).lines().filter(|line| !line.starts_with(".SH")) {
            writeln!(output, "{line}")?;
        }
    }
    page.render_extra_section(output)?;
    page.render_version_section(output)?;
    Ok(Outcome::Clean)
}
