//! An explanation, for a person: the verdict, the meaning, the key figures and what fits, on about one screen.

mod fields;
mod figures;
mod related;

use super::{Look, Report};
use crate::check::{Check, Explanation};
use crate::message::{join_and, message};
use crate::rules::registry;

impl Report for Explanation<'_> {
    fn write_human(&self, out: &mut String, look: Look) {
        self.check.write_verdict(out, look);
        match look.all {
            true => self.write_fields(out, look),
            false => self.write_meaning(out, look),
        }
        look.write_apart(out, |text| self.check.write_faults(text, look));
        self.write_figures(out, look);
        look.write_apart(out, |text| self.without_advice_to_explain().write_notes(text, look));
        self.write_related(out, look);
        if let Some(tails) = self.tails().filter(|_| !look.all) {
            look.write_hint(out, 2, &message!("--all adds {tails}.", tails));
        }
        out.push('\n');
    }
}

impl Explanation<'_> {
    /// The check, less the help that sends its reader to the sellers' figures, which stand just above.
    fn without_advice_to_explain(&self) -> Check<'_> {
        let mut check = self.check.clone();
        let notes = check.diagnostics.iter_mut().filter(|found| *found.rule == *registry::SHARED_NAME.id);
        notes.for_each(|note| note.help = None);
        check
    }

    /// What is left out without `--all`.
    fn tails(&self) -> Option<String> {
        let figures = match self.specs.iter().count() - self.key_figures().len() {
            0 => None,
            1 => Some(message!("one more figure")),
            count => Some(message!("{count} more figures", count)),
        };
        let tails = [
            (!self.segments.is_empty()).then(|| message!("the code field by field")),
            figures,
            (!self.fits.is_empty()).then(|| message!("more on what fits")),
            (!self.equivalents.is_empty()).then(|| message!("how the equivalents differ")),
        ];
        let tails: Vec<_> = tails.into_iter().flatten().collect();
        (!tails.is_empty()).then(|| join_and(&tails))
    }
}
