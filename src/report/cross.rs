//! Replacements, for a person: the answer in one line, then each offer with what speaks against it.

use super::{Look, Report, escaped};
use crate::cross::wording::{in_place_of, percent};
use crate::cross::{Interchange, Replacement, Replacements};
use crate::message::message;
use crate::rules::Verdict;

const LABEL_WIDTH: usize = 14;

impl Report for Replacements<'_> {
    fn write_human(&self, out: &mut String, look: Look) {
        let Some(best) = self.results.first() else { return self.write_refusal(out, look) };
        out.push_str(&format!("{}\n", self.answer(best, look)));

        // What is true of every offer is said once, after them.
        let points: Vec<_> = self.results.iter().map(labelled_lines).collect();
        let is_shared = |line: &&(String, String)| points.len() > 1 && points.iter().all(|lines| lines.contains(*line));
        for (index, (offer, lines)) in self.results.iter().zip(&points).enumerate() {
            let mut own: Vec<_> = lines.iter().filter(|line| !is_shared(line)).cloned().collect();
            own.extend(other_differences(offer).filter(|_| index == 0 || offer.successor || self.original.is_none()));
            own.sort_by_key(|(label, _)| *label == message!("note"));
            out.push_str(if index == 0 || self.original.is_some() { "\n" } else { "" });
            write_heading(out, offer, look);
            own.iter().for_each(|(label, text)| write_labelled(out, label, text, look));
        }
        let shared: Vec<_> = points[0].iter().filter(is_shared).collect();
        if !shared.is_empty() {
            out.push_str(&format!("\n  {}\n", look.bold(message!("For all of these"))));
            shared.iter().for_each(|(label, text)| write_labelled(out, label, text, look));
        }
        let more = self.has_more.then(|| message!("there are more; --limit 0 lists all"));
        for (index, remark) in self.note.iter().chain(&more).enumerate() {
            out.push_str(&format!("{}  {}\n", if index == 0 { "\n" } else { "" }, look.dim(escaped(remark))));
        }
    }
}

impl Replacements<'_> {
    fn answer(&self, best: &Replacement<'_>, look: Look) -> String {
        let Some(original) = &self.original else {
            let count = self.results.len();
            return match (count, self.has_more) {
                (_, true) => message!("These are the first {count} of the parts that have these dimensions.", count),
                (1, false) => message!("One part has these dimensions."),
                _ => message!("{count} parts have these dimensions.", count),
            };
        };
        let code = escaped(original.code.as_deref().unwrap_or_default());
        let offer = look.bold(escaped(&format!("{} {}", best.check.maker.unwrap_or_default(), code_of(best))));
        let fit = match (best.successor, best.r#match) {
            (true, Interchange::DropIn) => message!("{code} is succeeded by {offer}, which drops in.", code, offer),
            (true, _) => message!("{code} is succeeded by {offer}, which does not simply drop in.", code, offer),
            (false, Interchange::DropIn) => message!("{code} can be replaced by {offer}, which drops in.", code, offer),
            (false, _) => message!("{code} has no drop-in replacement; the nearest is {offer}.", code, offer),
        };
        if best.weaker.is_empty() {
            return fit;
        }
        format!("{fit} {}", message!("Its ratings are up to {percent} % lower.", percent = percent(best.shortfall())))
    }

    /// Why nothing is offered, with the faults of the code if that is the reason.
    fn write_refusal(&self, out: &mut String, look: Look) {
        let reason = escaped(self.note.as_deref().unwrap_or_default());
        out.push_str(&format!("{}\n", message!("No replacement: {reason}.", reason)));
        if let Some(faulty) =
            self.original.as_ref().filter(|it| matches!(it.verdict, Verdict::Invalid | Verdict::Unknown))
        {
            out.push('\n');
            faulty.write_human(out, look);
        }
    }
}

fn code_of<'r>(offer: &'r Replacement<'_>) -> &'r str {
    offer.check.code.as_deref().unwrap_or(&offer.check.input)
}

fn write_heading(out: &mut String, offer: &Replacement<'_>, look: Look) {
    let mut marks = vec![escaped(offer.check.maker.unwrap_or_default()).into_owned(), offer.r#match.to_string()];
    marks.extend(offer.successor.then(|| message!("successor")));
    marks.push(match offer.check.verdict {
        Verdict::Incomplete => message!("model"),
        verdict => look.verdict(verdict),
    });
    out.push_str(&format!("  {}  {}\n", look.bold(escaped(code_of(offer))), marks.join(", ")));
}

fn labelled_lines(offer: &Replacement<'_>) -> Vec<(String, String)> {
    let points = offer.points().into_iter().map(|(label, items)| (label, items.join("; ")));
    points.chain(offer.notes.iter().map(|note| (message!("note"), (*note).to_owned()))).collect()
}

/// The differences that need no machining and are no ratings, such as a longer block or a shorter thread.
fn other_differences(offer: &Replacement<'_>) -> Option<(String, String)> {
    let known = offer.differences.iter().filter(|found| found.this.is_some() && found.other.is_some());
    let others = known.filter(|found| !found.is_rating() && !offer.rework.contains(&found.name));
    let words: Vec<_> = others.map(in_place_of).collect();
    (!words.is_empty()).then(|| (message!("also differs"), words.join("; ")))
}

fn write_labelled(out: &mut String, label: &str, text: &str, look: Look) {
    let options = textwrap::Options::new(look.width.min(120).saturating_sub(4 + LABEL_WIDTH))
        .word_separator(textwrap::WordSeparator::AsciiSpace)
        .word_splitter(textwrap::WordSplitter::NoHyphenation);
    for (index, line) in textwrap::wrap(&escaped(text), options).iter().enumerate() {
        let label = if index == 0 { label } else { "" };
        out.push_str(&format!("    {}{line}\n", look.dim(format!("{label:LABEL_WIDTH$}"))));
    }
}
