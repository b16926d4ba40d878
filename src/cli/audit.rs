//! `audit`.

use std::io::Write;

use super::Common;
use super::output::{Failure, Format, Outcome, Output};
use crate::Audit;
use crate::report::{escaped, write_json};

pub fn run(common: &Common, output: &mut Output) -> Result<Outcome, Failure> {
    let mut audits: Vec<_> = common.data.catalog.iter().map(Audit::of_folder).collect::<Result<_, _>>()?;
    if audits.is_empty() {
        audits.push(Audit::of_builtin());
    }
    for Audit { files, schemes, is_broken, faults, replaced } in &audits {
        for fault in faults {
            match output.printer.format {
                Format::Json => write_json(output, fault)?,
                _ => writeln!(output, "{}", escaped(&fault.to_string()))?,
            }
        }
        if !replaced.is_empty() {
            output.remark(&format!("these replace the built-in schemes of their names: {}", replaced.join(", ")));
        }
        let counted = |count: usize, noun: &str| format!("{count} {noun}{}", if count == 1 { "" } else { "s" });
        let (files, found) = (counted(*files, "file"), counted(faults.len(), "fault"));
        if *is_broken {
            output.remark(&format!("{files}: the catalogue cannot be loaded, for {found}"));
        } else {
            output.remark(&format!("{files}, {}: {found}", counted(*schemes, "scheme")));
        }
    }
    Ok(audits.iter().map(Audit::outcome).max().unwrap_or_default())
}
