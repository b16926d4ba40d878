//! `audit`.

use std::io::Write;

use super::Common;
use super::output::{Failure, Format, Outcome, Output};
use crate::Audit;
use crate::message::{join_list, message};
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
            let schemes = join_list(replaced);
            output.remark(&message!("these replace the built-in schemes of their names: {schemes}", schemes));
        }
        let files = if *files == 1 { message!("1 file") } else { message!("{count} files", count = files) };
        let schemes = if *schemes == 1 { message!("1 scheme") } else { message!("{count} schemes", count = schemes) };
        let faults =
            if faults.len() == 1 { message!("1 fault") } else { message!("{count} faults", count = faults.len()) };
        output.remark(&match is_broken {
            true => message!("{files}: the catalogue cannot be loaded, for {faults}", files, faults),
            false => message!("{files}, {schemes}: {faults}", files, schemes, faults),
        });
    }
    Ok(audits.iter().map(Audit::outcome).max().unwrap_or_default())
}
