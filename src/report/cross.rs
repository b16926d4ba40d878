//! Replacements, for a person: the answer in one line, the best offer in full, and a line for each of the others.

use super::text::{first_few, with_maker, with_remark};
use super::wrap::{padded, width};
use super::{Look, Report, Table, escaped, words};
use crate::check::Difference;
use crate::cross::wording::{in_place_of, percent};
use crate::cross::{Interchange, Replacement, Replacements};
use crate::grammar::figure_words;
use crate::message::{join_clauses, join_list, labelled, message, phrase};
use crate::rules::Verdict;

/// An offer's line names every option that changes, but only so many differences in all.
const FEW_DIFFERENCES: usize = 2;

/// What speaks against an offer, after a label such as `weaker`.
type Point = (String, Vec<String>);

impl Report for Replacements<'_> {
    fn write_human(&self, out: &mut String, look: Look) {
        let Some(best) = self.results.first() else { return self.write_refusal(out, look) };
        look.write_painted(out, 0, &self.answer(best, look));

        // What is true of every offer is said once, after them.
        let mut points: Vec<_> = self.results.iter().map(points_of).collect();
        let is_shared = |point: &&Point| points.len() > 1 && points.iter().all(|own| own.contains(point));
        let shared: Vec<_> = points[0].iter().filter(is_shared).cloned().collect();
        points.iter_mut().for_each(|own| own.retain(|point| !shared.contains(point)));

        let mut others =
            Table::with_heading(&[phrase!("Code"), phrase!("Maker"), phrase!("Fit"), phrase!("Drawbacks")]);
        for (index, (offer, own)) in self.results.iter().zip(points).enumerate() {
            if look.all || self.original.is_some() && (index == 0 || offer.successor) {
                write_offer(out, offer, own, look);
            } else {
                others.add(&self.row(offer, own));
            }
        }
        look.write_apart(out, |text| others.write(text, 2, look));
        if !shared.is_empty() {
            look.write_heading(out, 2, phrase!("For all of these"));
            write_points(out, &shared, look);
        }
        let hints = [
            self.note.as_deref(),
            (self.original.is_some() && !others.is_empty()).then_some(phrase!("--all compares each part in full")),
            self.has_more.then_some(phrase!("there are more; --limit 0 lists all")),
        ];
        look.write_apart(out, |text| hints.into_iter().flatten().for_each(|hint| look.write_aside(text, 2, hint)));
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
        let is_trade_name = best.check.fields.scheme.is_some_and(|scheme| scheme.many_sellers);
        let offer = look.bold(escaped(&with_maker(best.check.maker.unwrap_or_default(), code_of(best), is_trade_name)));
        let fit = match (best.successor, best.r#match) {
            (true, Interchange::DropIn) => message!("{code} is succeeded by {offer}, which drops in.", code, offer),
            (true, _) => message!("{code} is succeeded by {offer}, which does not simply drop in.", code, offer),
            (false, Interchange::DropIn) => message!("{code} can be replaced by {offer}, which drops in.", code, offer),
            (false, _) => message!("{code} has no drop-in replacement; the nearest is {offer}.", code, offer),
        };
        if best.weaker.is_empty() {
            return fit;
        }
        message!("{answer} Its ratings are up to {percent} % lower.", answer = fit, percent = percent(best.shortfall()))
    }

    /// Why nothing is offered, with the faults of the code if that is the reason.
    fn write_refusal(&self, out: &mut String, look: Look) {
        look.write_text(
            out,
            0,
            &message!("No replacement: {reason}.", reason = self.note.as_deref().unwrap_or_default()),
        );
        if let Some(faulty) =
            self.original.as_ref().filter(|it| matches!(it.verdict, Verdict::Invalid | Verdict::Unknown))
        {
            out.push('\n');
            faulty.write_human(out, look);
        }
    }

    /// An offer in one line. Its ratings and options are summed up, and all else is said in full.
    fn row(&self, offer: &Replacement<'_>, points: Vec<Point>) -> [String; 4] {
        let in_brief = |(label, items): Point| match label {
            _ if label == phrase!("weaker") => {
                Some(message!("ratings up to {percent} % lower", percent = percent(offer.shortfall())))
            }
            _ if label == phrase!("options") => None,
            _ => Some(labelled(label, join_list(&items))),
        };
        let mut drawbacks: Vec<_> = points.into_iter().filter_map(in_brief).collect();
        // Without rework to name, the lesser differences are what keeps a part from dropping in.
        let is_unexplained = offer.r#match == Interchange::Near && offer.rework.is_empty();
        let lesser = lesser_differences(offer).filter(|_| is_unexplained);
        let names: Vec<_> = offer.changes.iter().chain(lesser).map(|found| figure_words(found.name)).collect();
        let figures = first_few(&names, offer.changes.len().max(FEW_DIFFERENCES));
        drawbacks.extend((!names.is_empty()).then(|| message!("differs in {figures}", figures)));
        let code = match offer.check.verdict {
            Verdict::Consult => with_remark(code_of(offer), Verdict::Consult.words()),
            _ => code_of(offer).to_owned(),
        };
        // Against a few measured dimensions every part is only near, which tells the reader nothing.
        let is_telling = self.original.is_some() || self.results.iter().any(|it| it.r#match == Interchange::DropIn);
        let fit = if is_telling { words::fit(offer.r#match) } else { "" };
        [code, offer.check.maker.unwrap_or_default().to_owned(), fit.to_owned(), join_clauses(&drawbacks)]
    }
}

fn code_of<'r>(offer: &'r Replacement<'_>) -> &'r str {
    offer.check.code.as_deref().unwrap_or(&offer.check.input)
}

fn write_offer(out: &mut String, offer: &Replacement<'_>, mut points: Vec<Point>, look: Look) {
    let maker = escaped(offer.check.maker.unwrap_or_default()).into_owned();
    let mut marks = vec![maker, words::fit(offer.r#match).to_owned()];
    marks.extend(offer.successor.then(|| message!("successor")));
    marks.push(match offer.check.verdict {
        Verdict::Incomplete => message!("a model, not yet an order code"),
        verdict => look.verdict(verdict),
    });
    out.push('\n');
    look.write_painted(out, 2, &format!("{}  {}", look.bold(escaped(code_of(offer))), join_list(&marks)));
    let lesser: Vec<_> = lesser_differences(offer).map(in_place_of).collect();
    points.extend((!lesser.is_empty()).then(|| (message!("also differs"), lesser)));
    points.sort_by_key(|(label, _)| label == phrase!("note"));
    write_points(out, &points, look);
}

fn points_of(offer: &Replacement<'_>) -> Vec<Point> {
    let notes = offer.notes.iter().map(|note| (message!("note"), vec![(*note).to_owned()]));
    offer.points().into_iter().chain(notes).collect()
}

/// The differences that need no machining and are no ratings, such as a longer block or a shorter thread.
fn lesser_differences<'r, 'c>(offer: &'r Replacement<'c>) -> impl Iterator<Item = &'r Difference<'c>> {
    let known = offer.differences.iter().filter(|found| found.this.is_some() && found.other.is_some());
    known.filter(|found| !found.is_rating() && !offer.rework.contains(&found.name))
}

fn write_points(out: &mut String, points: &[Point], look: Look) {
    let column = points.iter().map(|(label, _)| width(label)).fold(width(phrase!("also differs")), usize::max) + 2;
    for (label, items) in points {
        look.write_beside(out, &format!("    {}", look.dim(padded(label, column))), &join_clauses(items));
    }
}
