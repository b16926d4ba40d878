//! `cross`.

use super::Common;
use super::output::{Failure, Format, Outcome, Output};
use crate::message::{message, phrase};
use crate::report::write_json;
use crate::{CrossRequest, Measurement};

const EXAMPLES: &str = "\
Examples:
  partcode cross HGH20CA2R1000ZAH --to THK
  partcode cross LH251000ANC2-01P53
  partcode cross height_mm=30 block_width_mm=44 rail_width_mm=20";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// An order code or a model; or measured dimensions, named as `partcode explain --format json` names them
    #[arg(value_name = "CODE | KEY=VALUE", required = true)]
    part: Vec<String>,
    /// Offer only this maker's parts
    #[arg(long, value_name = "MAKER")]
    to: Option<String>,
    /// Read the code as this maker's, where several spell a part alike
    #[arg(long, value_name = "NAME")]
    maker: Option<String>,
    /// The most parts to offer; 0 offers all [default: 10]
    #[arg(long, value_name = "N")]
    limit: Option<usize>,
}

impl Arguments {
    fn request(self) -> Result<CrossRequest, Failure> {
        let mut request = CrossRequest { to: self.to, maker: self.maker, ..CrossRequest::default() };
        request.limit = self.limit.unwrap_or(request.limit);
        for word in &self.part {
            // A code such as SFU1605-L=600 has an equals sign too, but a digit before it.
            match word.split_once('=').filter(|(name, _)| !name.contains(|letter: char| letter.is_ascii_digit())) {
                Some((name, value)) => {
                    let value = Measurement::Text(value.to_owned());
                    if request.dimensions.insert(name.to_owned(), value.clone()).is_some_and(|it| it != value) {
                        return Err(Failure::new(message!(
                            "`{field}` is given twice, with different values",
                            field = name
                        )));
                    }
                }
                None if request.code.is_none() => request.code = Some(word.clone()),
                None => return Err(Failure::new(phrase!("give one code, and put it in quotes if it has a space"))),
            }
        }
        Ok(request)
    }
}

pub fn run(arguments: Arguments, common: &Common, output: &mut Output) -> Result<Outcome, Failure> {
    let (catalog, request) = (common.catalog()?, arguments.request()?);
    let found = catalog.cross(&request)?;
    if output.printer.format == Format::Json {
        found.results.iter().try_for_each(|replacement| write_json(output, replacement))?;
        // Each line of the answer is a part to order, so anything else is said apart from it.
        output.remark(found.note.as_deref().unwrap_or_default());
    } else {
        output.print(&found)?;
    }
    Ok(found.outcome(common.strict))
}
