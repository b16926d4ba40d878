//! A selection, for a person: which code to take and a table of the others, or what rules out the nearest.

use super::sizing::{LONGEST_LIFE_H, LONGEST_LIFE_KM, LONGEST_LIFE_YEARS, life, write_assumptions};
use super::text::{first_few, grouped};
use super::{Look, Report, Table};
use crate::message::{join_and, join_list, labelled, message, phrase, translate};
use crate::rules::{Diagnostic, Severity, Verdict};
use crate::sizing::units::number;
use crate::sizing::{Offer, Selection, Sizing};

/// Of the candidates that lack one figure, no more are named without `--all`.
const FEW_NOT_SIZED: usize = 3;

/// These assumptions are details of one part's working, which `size` shows.
const OF_WORKING: [&str; 7] = [
    "efficiency",
    "screw_inertia_kg_m2",
    "no_load_torque_n_m",
    "drag_n",
    "moment_factor_roll_per_m",
    "moment_factor_pitch_per_m",
    "moment_factor_yaw_per_m",
];

impl Report for Selection<'_> {
    fn write_human(&self, out: &mut String, look: Look) {
        if !self.results.is_empty() {
            self.write_offers(out, look);
        }
        self.write_others(out, look);
        let sizings = self.results.iter().map(|offer| &offer.sizing).chain(&self.nearest);
        let assumptions = sizings.flat_map(|sizing| &sizing.assumptions);
        write_assumptions(out, 0, assumptions.filter(|assumed| !OF_WORKING.contains(&assumed.name)), look);
        let has_variants = self.results.iter().any(|offer| !offer.variants.is_empty());
        let hints = [
            self.has_more.then_some(phrase!("More meet the duty; --limit 0 lists all.")),
            (!look.all).then_some(match has_variants {
                true => phrase!("--all adds the variants of each size, and the reasons for the assumptions."),
                false => phrase!("--all adds the reasons for the assumptions."),
            }),
            Some(phrase!("`partcode size CODE` works out one part.")),
        ];
        let hints = hints.into_iter().flatten().filter(|_| !self.results.is_empty() || !self.nearest.is_empty());
        look.write_apart(out, |text| hints.for_each(|hint| look.write_aside(text, 0, hint)));
    }
}

impl Selection<'_> {
    fn write_offers(&self, out: &mut String, look: Look) {
        look.write_headline(out, &self.reason);
        if self.results.iter().any(|offer| offer.sizing.is_any_life_enough()) {
            let warning =
                phrase!("No life was required, so a part that lasts 2,000 hours may come first; give --life.");
            look.write_text(out, 0, warning);
        }
        let (mut table, mut variants, mut notes) = (Table::with_heading(&headings()), Table::default(), Vec::new());
        for lead in self.results.iter().filter(|offer| offer.variant_of.is_none()) {
            table.add(&cells(lead, &mut notes, look));
            if look.all && !lead.variants.is_empty() {
                variants.add(&[lead.sizing.code.as_deref().unwrap_or_default(), &join_list(&lead.variants)]);
            }
        }
        out.push('\n');
        table.write(out, 0, look);
        look.write_apart(out, |text| {
            notes.iter().zip(1..).for_each(|(note, mark)| look.write_beside(text, &format!("[{mark}] "), note));
        });
        variants.write_section(out, 0, phrase!("Variants: other blocks, nuts and strokes in the same size"), look);
    }

    /// The candidates that are not offered.
    pub(crate) fn write_others(&self, out: &mut String, look: Look) {
        if self.results.is_empty() {
            look.write_headline(out, &self.reason);
        }
        if let Some(code) = &self.to_confirm {
            out.push('\n');
            let text = message!("{code} meets the duty if its maker confirms it; --consult offers such codes.", code);
            look.write_text(out, 0, &text);
        }
        let mut nearest = Table::default();
        for sizing in &self.nearest {
            let mut code = sizing.code.as_deref().unwrap_or_default();
            errors(sizing).for_each(|error| nearest.add(&[std::mem::take(&mut code), error]));
        }
        nearest.write_section(out, 0, phrase!("The nearest, and what rules them out"), look);
        let gaps = self.not_sized.iter().flat_map(|sizing| errors(sizing).map(|error| (error, sizing.code.as_deref())));
        for (index, (error, codes)) in grouped(gaps).into_iter().enumerate() {
            if index == 0 {
                look.write_heading(out, 0, phrase!("Not sized"));
            }
            let codes: Vec<_> = codes.into_iter().flatten().collect();
            look.write_entry(out, 2, &labelled(first_few(&codes, look.at_most(FEW_NOT_SIZED)), error));
        }
    }
}

fn errors(sizing: &Sizing) -> impl Iterator<Item = &str> {
    sizing.diagnostics.iter().filter(|found| found.severity == Severity::Error).map(|error| error.message.as_str())
}

fn headings() -> [&'static str; 12] {
    [
        phrase!("Code"),
        phrase!("Qty"),
        phrase!("Maker"),
        phrase!("Life km"),
        phrase!("Life h"),
        phrase!("Life years"),
        phrase!("Limited by"),
        phrase!("Static safety"),
        phrase!("Speed margin"),
        phrase!("Mass kg"),
        phrase!("Notes"),
        "",
    ]
}

fn cells<'o>(offer: &'o Offer<'_>, notes: &mut Vec<&'o str>, look: Look) -> [String; 12] {
    let (check, sizing) = (&offer.explanation.check, &offer.sizing);
    let show = |figure: Option<f64>| figure.map(|figure| number(figure, 3));
    let show_life = |figure: Option<f64>, longest| figure.map(|figure| life(sizing, figure, longest));
    let mut marks = Vec::from_iter((check.verdict != Verdict::Valid).then(|| check.verdict.words().to_owned()));
    let of_code = check.diagnostics.iter().filter(|finding| finding.severity != Severity::Note);
    for Diagnostic { message, .. } in of_code.chain(&sizing.diagnostics) {
        if !notes.contains(&message.as_str()) {
            notes.push(message);
        }
        marks.extend(notes.iter().position(|note| note == message).map(|at| format!("[{}]", at + 1)));
    }
    let cells = [
        sizing.code.clone(),
        (offer.quantity > 1).then(|| offer.quantity.to_string()),
        check.maker.map(str::to_owned),
        show_life(sizing.life_km, LONGEST_LIFE_KM),
        show_life(sizing.life_h.filter(|_| look.all || sizing.life_years.is_none()), LONGEST_LIFE_H),
        show_life(sizing.life_years, LONGEST_LIFE_YEARS),
        sizing.limited_by.filter(|_| look.all).map(|part| translate(part).to_owned()),
        show(sizing.static_safety),
        sizing.speed_margin().map(|margin| format!("{:.0} %", (margin - 1.0) * 100.0)),
        show(sizing.mass_kg),
        Some(marks.join(" ")),
        (!offer.accessories.is_empty()).then(|| message!("with {parts}", parts = join_and(&offer.accessories))),
    ];
    cells.map(Option::unwrap_or_default)
}
