//! Gathers the files of each maker's folder, within which shared fields, sets and tables are visible.

use std::collections::BTreeMap;

use super::fault::Problem;
use super::schema::{CatalogFile, FieldEntry, GrammarFile};
use super::tables::Tables;
use crate::catalog::Place;
use crate::message::message;

/// What the files of one maker's folder have in common.
#[derive(Default)]
pub struct MakerFolder<'f> {
    pub shared: BTreeMap<&'f str, &'f FieldEntry>,
    pub files: Vec<(Place, &'f CatalogFile)>,
    pub tables: Tables,
    pub schemes: Vec<&'f str>,
    pub precedence: Option<u8>,
    pub many_sellers: bool,
}

impl MakerFolder<'_> {
    /// The field, with what it takes over from the shared one that it uses.
    pub fn resolved(&self, entry: &FieldEntry) -> Result<FieldEntry, String> {
        let Some(name) = &entry.based_on else { return Ok(entry.clone()) };
        let base = self.shared.get(name.as_str()).ok_or(message!("unknown shared field `{name}`", name))?;
        match base.based_on {
            Some(_) => Err(message!("the shared field `{name}` may not `use` another", name)),
            None => Ok(entry.clone().over(base)),
        }
    }
}

/// Whether an entry's own `schemes` lets it apply to `scheme`.
pub fn applies(narrowed_to: &Option<Vec<String>>, scheme: &str) -> bool {
    narrowed_to.as_ref().is_none_or(|names| names.iter().any(|name| name == scheme))
}

pub fn gather_makers<'f>(
    grammars: &'f [(Place, &'f str, GrammarFile)],
    catalogs: &'f [(Place, &'f str, CatalogFile)],
    problems: &mut Vec<Problem>,
) -> BTreeMap<&'f str, MakerFolder<'f>> {
    let mut makers = BTreeMap::<&str, MakerFolder<'_>>::new();
    for (place, maker, file) in grammars {
        makers.entry(maker).or_default().many_sellers |= file.many_sellers;
        let precedence = &mut makers.entry(maker).or_default().precedence;
        if precedence.zip(file.precedence).is_some_and(|(earlier, this)| earlier != this) {
            problems.push((place.at("precedence"), message!("another file of this maker gives another `precedence`")));
        }
        *precedence = precedence.or(file.precedence);
        for (name, _) in &file.schemes.0 {
            if makers.values().any(|maker| maker.schemes.contains(&name.as_str())) {
                problems.push((place.at("schemes").at(name), message!("the scheme `{name}` is defined twice", name)));
            }
            makers.entry(maker).or_default().schemes.push(name);
        }
        for (name, entry) in &file.shared.0 {
            if makers.entry(maker).or_default().shared.insert(name, entry).is_some() {
                problems
                    .push((place.at("shared").at(name), message!("the shared field `{name}` is defined twice", name)));
            }
        }
    }
    for (place, maker, file) in catalogs {
        makers.entry(maker).or_default().files.push((place.clone(), file));
    }
    makers.values_mut().for_each(|maker| maker.tables = Tables::new(&maker.files, problems));
    makers
}
