//! What a catalogue covers, for a person: its schemes, and each maker's editions and gaps.

use super::text::{grouped, with_remark};
use super::{Look, Table};
use crate::message::{join_list, message, phrase};
use crate::{Catalog, SchemeInfo, SchemeKind};

/// Each maker's schemes. Those of accessories, and the makers' editions and gaps, need `--all`.
pub fn write_schemes(catalog: &Catalog, out: &mut String, look: Look) {
    let is_shown =
        |info: &&SchemeInfo| look.all || info.replaces_builtin || !info.kind.is_some_and(SchemeKind::is_accessory);
    let (shown, accessories): (Vec<_>, Vec<_>) = catalog.schemes().partition(is_shown);
    for (maker, schemes) in grouped(shown.into_iter().map(|info| (&info.maker, info))) {
        let mut table = Table::default();
        for info in schemes {
            let title = match info.replaces_builtin {
                true => with_remark(info.title(), phrase!("replaces the built-in scheme")),
                false => info.title().to_owned(),
            };
            table.add(&[&info.scheme, &info.example, &title]);
        }
        look.write_headline(out, maker);
        table.write(out, 2, look);
        out.push('\n');
    }
    if look.all {
        return write_makers(catalog, out, look);
    }
    let hint = message!(
        "Each line has a scheme and one of its codes; `partcode options SCHEME` shows what can be chosen. --all adds \
         {count} schemes of accessories, the catalogues' editions, and the series that are not covered.",
        count = accessories.len()
    );
    look.write_aside(out, 0, &hint);
}

pub fn write_makers(catalog: &Catalog, out: &mut String, look: Look) {
    for maker in catalog.makers() {
        look.write_headline(out, &maker.maker);
        let gaps: Vec<_> = maker.not_covered.iter().map(|series| &series.prefix).collect();
        let other_names = (!maker.also_called.is_empty())
            .then(|| message!("also called: {names}", names = join_list(&maker.also_called)));
        let editions = maker.editions.iter().map(|edition| message!("edition: {edition}", edition));
        let gaps = (!gaps.is_empty()).then(|| message!("not covered: {series}", series = join_list(&gaps)));
        other_names.into_iter().chain(editions).chain(gaps).for_each(|line| look.write_entry(out, 2, &line));
    }
}
