//! A selection, for a person: a table of the codes, or what rules out the nearest.

use super::sizing::{LONGEST_LIFE_H, LONGEST_LIFE_KM, LONGEST_LIFE_YEARS, assumption_table, life};
use super::{Look, Report, Table, escaped};
use crate::rules::{Diagnostic, Severity, Verdict};
use crate::sizing::units::number;
use crate::sizing::{Offer, Selection, Sizing};

const MOST_NOT_SIZED: usize = 5;
const VARIANTS_ON_A_LINE: usize = 4;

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
        let table = assumption_table(assumptions.filter(|assumed| !OF_WORKING.contains(&assumed.name)));
        if !table.is_empty() {
            out.push_str(&format!("\n{}\n", look.bold("Assumed")));
            table.write(out, 2, look);
        }
        if !self.results.is_empty() {
            let more = if self.has_more { "More meet the duty; --limit 0 lists all. " } else { "" };
            out.push_str(&format!("\n{}\n", look.dim(format!("{more}`partcode size CODE` shows the working."))));
        }
    }
}

impl Selection<'_> {
    fn write_offers(&self, out: &mut String, look: Look) {
        let mut notes = Vec::<&str>::new();
        let leads = self.results.iter().filter(|offer| offer.variant_of.is_none());
        let rows: Vec<_> = leads.clone().map(|offer| cells(offer, &mut notes)).collect();
        let used: Vec<_> = (0..HEADINGS.len()).filter(|at| rows.iter().any(|row| !row[*at].is_empty())).collect();
        let mut table = Table::with_heading(&used.iter().map(|at| HEADINGS[*at]).collect::<Vec<_>>());
        rows.iter().for_each(|row| table.add(&used.iter().map(|at| &row[*at]).collect::<Vec<_>>()));
        table.write(out, 0, look);
        out.push_str(&format!("\n{}\n", escaped(&self.reason)));
        out.push_str(if notes.is_empty() { "" } else { "\n" });
        out.extend(notes.iter().zip(1..).map(|(note, mark)| format!("[{mark}] {}\n", escaped(note))));
        if self.results.iter().any(|offer| offer.sizing.is_any_life_enough()) {
            out.push_str("\nNo life was required, so a part that lasts 2,000 hours may come first; give --life.\n");
        }
        let mut variants = Table::default();
        for lead in leads.filter(|_| !self.has_more) {
            for (at, codes) in lead.variants.chunks(VARIANTS_ON_A_LINE).enumerate() {
                variants.add(&[lead.sizing.code.as_deref().filter(|_| at == 0).unwrap_or_default(), &codes.join("  ")]);
            }
        }
        if !variants.is_empty() {
            out.push_str(&format!("\n{}\n", look.bold("Variants: other blocks, nuts and strokes in the same size")));
            variants.write(out, 2, look);
        }
    }

    /// The candidates that are not offered.
    pub(crate) fn write_others(&self, out: &mut String, look: Look) {
        if self.results.is_empty() {
            let nearest = if self.nearest.is_empty() { "" } else { " The nearest are:" };
            out.push_str(&format!("{}\n", look.bold(format!("{}{nearest}", escaped(&self.reason)))));
        }
        faults(&self.nearest).write(out, 2, look);
        if !self.not_sized.is_empty() {
            out.push_str(&format!("\n{}\n", look.bold("Not sized")));
            let (shown, rest) = self.not_sized.split_at(self.not_sized.len().min(MOST_NOT_SIZED));
            faults(shown).write(out, 2, look);
            out.extend((!rest.is_empty()).then(|| format!("  and {} more\n", rest.len())));
        }
        if let Some(code) = &self.to_confirm {
            out.push_str(&format!(
                "\n{} meets the duty if its maker confirms it; --consult offers such codes.\n",
                escaped(code)
            ));
        }
    }
}

const HEADINGS: [&str; 13] = [
    "Code",
    "Qty",
    "Maker",
    "Life km",
    "Life h",
    "Years",
    "Limited by",
    "Safety",
    "Speed margin",
    "Mass kg",
    "With",
    "Variants",
    "Notes",
];

fn cells<'o>(offer: &'o Offer<'_>, notes: &mut Vec<&'o str>) -> [String; 13] {
    let (check, sizing) = (&offer.explanation.check, &offer.sizing);
    let show = |figure: Option<f64>| figure.map(|figure| number(figure, 3)).unwrap_or_default();
    let show_life = |figure: Option<f64>, longest| figure.map(|it| life(sizing, it, longest)).unwrap_or_default();
    let mut marks: Vec<_> = (check.verdict != Verdict::Valid).then(|| check.verdict.to_string()).into_iter().collect();
    let of_code = check.diagnostics.iter().filter(|finding| finding.severity != Severity::Note);
    for Diagnostic { message, .. } in of_code.chain(&sizing.diagnostics) {
        if !notes.contains(&message.as_str()) {
            notes.push(message);
        }
        marks.extend(notes.iter().position(|note| note == message).map(|at| format!("[{}]", at + 1)));
    }
    let margin = sizing.speed_margin().map(|margin| format!("{:.0} %", (margin - 1.0) * 100.0));
    [
        sizing.code.clone().unwrap_or_default(),
        if offer.quantity > 1 { offer.quantity.to_string() } else { String::new() },
        check.maker.unwrap_or_default().to_owned(),
        show_life(sizing.life_km, LONGEST_LIFE_KM),
        show_life(sizing.life_h, LONGEST_LIFE_H),
        show_life(sizing.life_years, LONGEST_LIFE_YEARS),
        sizing.limited_by.unwrap_or_default().to_owned(),
        show(sizing.static_safety),
        margin.unwrap_or_default(),
        show(sizing.mass_kg),
        offer.accessories.join(" "),
        if offer.variants.is_empty() { String::new() } else { offer.variants.len().to_string() },
        marks.join(" "),
    ]
}

fn faults(sizings: &[Sizing]) -> Table {
    let mut table = Table::default();
    for sizing in sizings {
        let errors = sizing.diagnostics.iter().filter(|finding| finding.severity == Severity::Error);
        for (at, error) in errors.enumerate() {
            table.add(&[sizing.code.as_deref().filter(|_| at == 0).unwrap_or_default(), &error.message]);
        }
    }
    table
}
