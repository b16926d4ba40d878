//! What a catalogue covers, for a person: its schemes, and each maker's editions and gaps.

use super::{Look, Table, escaped};
use crate::Catalog;

/// Long lists of series are wrapped at this width, or at the terminal's if that is less.
const WIDTH: usize = 120;

pub fn write_schemes(catalog: &Catalog, out: &mut String, look: Look) {
    let mut table = Table::with_heading(&["Scheme", "Maker", "Example", "Title"]);
    for info in catalog.schemes() {
        let remark = if info.replaces_builtin { " (replaces the built-in scheme)" } else { "" };
        table.add(&[&info.scheme, &info.maker, &info.example, &format!("{}{remark}", info.title())]);
    }
    table.write(out, 0, look);
}

pub fn write_makers(catalog: &Catalog, out: &mut String, look: Look) {
    let wrapping = textwrap::Options::new(look.width.min(WIDTH)).initial_indent("  ").subsequent_indent("    ");
    for maker in catalog.makers() {
        out.push_str(&format!("{}\n", look.bold(escaped(&maker.maker))));
        let listed =
            |label: &str, names: Vec<&str>| (!names.is_empty()).then(|| format!("{label}: {}", names.join(", ")));
        let other_names = listed("also called", maker.also_called.iter().map(String::as_str).collect());
        let editions = maker.editions.iter().map(|edition| format!("edition: {edition}"));
        let gaps = listed("not covered", maker.not_covered.iter().map(|series| series.prefix.as_str()).collect());
        for line in other_names.into_iter().chain(editions).chain(gaps) {
            out.push_str(&textwrap::fill(&escaped(&line), &wrapping));
            out.push('\n');
        }
    }
}
