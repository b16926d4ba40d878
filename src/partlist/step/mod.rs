//! STEP assemblies: one row for each product, with the number of times that it occurs in the whole.

mod packed;
mod syntax;

use std::collections::{HashMap, HashSet};

use encoding_rs::{Encoding, UTF_8};

pub use self::packed::is_archive_of_models;
use self::syntax::{Instance, reference};
use super::{
    cell::Cell,
    encoding,
    error::{ErrorKind, Notice},
    format::{UTF8_MARK, is_step},
    limits::{self, Quota},
    location::{Location, Origin, Position},
    raw_row::TablePart,
    stored::{Contents, StoredList, StoredRow, Structure},
};
use crate::{
    message::{message, phrase},
    rules::registry,
};

const HEADINGS: [&str; 4] = ["Part number", "Name", "Description", "Quantity"];
/// How the names of the entities that bear on the list begin.
const WANTED: [&[u8]; 11] = [
    b"PRODUCT",
    b"NEXT_ASSEMBLY",
    b"QUANTIFIED_ASSEMBLY",
    b"PROMISSORY_USAGE",
    b"MEASURE_WITH_UNIT",
    b"ALTERNATE_PRODUCT",
    b"ASSEMBLY_COMPONENT_USAGE_SUBSTITUTE",
    b"MAKE_FROM",
    b"DOCUMENT_FILE",
    b"DOCUMENT_PRODUCT",
    b"APPLIED_EXTERNAL",
];
/// The extensions of files that can hold more of an assembly.
const MODEL_FILES: [&str; 10] = ["stp", "step", "stpz", "stpx", "p21", "jt", "catproduct", "sldasm", "iam", "asm"];

/// Beyond those that use a product directly, no more assemblies are noted for it, since each level can double them.
const MOST_ASSEMBLIES: usize = 16;

struct Product<'a> {
    id: u64,
    line: u32,
    /// The id, the name and the description, as written.
    texts: [&'a [u8]; 3],
}

/// One use of a product definition in another.
struct Usage {
    id: u64,
    parent: u64,
    child: u64,
    /// The measure that says how many, where it is not one.
    measure: Option<u64>,
}

#[derive(Default)]
struct Model<'a> {
    products: Vec<Product<'a>>,
    /// From a definition to its formation, and from a formation to its product.
    links: HashMap<u64, u64>,
    usages: Vec<Usage>,
    counts: HashMap<u64, f64>,
    /// Usages that may stand in for another.
    substitutes: HashSet<u64>,
    /// Products, or their formations or definitions, that are no parts by themselves: alternates, stock and documents.
    non_parts: Vec<u64>,
    /// Instances that another file defines.
    foreign: HashSet<u64>,
    /// The names of the other files that hold parts of the model, and where the first is named.
    files: Vec<String>,
    first_file: Option<Location>,
}

pub fn read(bytes: &[u8], chosen: Option<&'static Encoding>) -> Result<Contents, ErrorKind> {
    let (mut model, mut quota) = (Model::default(), Quota::new(limits::PRODUCT_ENTITIES, bytes.len()));
    let unpacked = packed::unpacked(bytes)?;
    let bytes = unpacked.as_deref().unwrap_or(bytes);
    let bytes = bytes.strip_prefix(UTF8_MARK).unwrap_or(bytes);
    if !is_step(bytes) {
        return Err(ErrorKind::Unsupported(phrase!("a packed file that holds no STEP model")));
    }
    syntax::instances(bytes, |instance| {
        if !instance.mentions(&WANTED) && instance.address().is_none() {
            return Ok(());
        }
        quota.spend(1, 0)?;
        let line = instance.line;
        model
            .take(&instance)
            .ok_or_else(|| ErrorKind::damaged(message!("the entity on line {line} is malformed", line)))
    })?;
    let mut contents = Contents::default();
    let names = model.products.iter().flat_map(|product| product.texts).collect::<Vec<_>>().join(&b'\n');
    let encoding = chosen.or(str::from_utf8(&names).ok().map(|_| UTF_8)).unwrap_or_else(|| {
        let guess = encoding::guess(&names);
        contents.notices.push(encoding::guessed(guess));
        guess
    });
    if encoding.decode_without_bom_handling(&names).1 {
        contents.notices.push(encoding::garbled(encoding));
    }
    contents.notices.extend(model.notice_of_other_files());
    let mut list = StoredList::default();
    let (totals, parents) = model.structure(encoding)?;
    for (index, (product, total)) in model.products.iter().zip(totals).enumerate() {
        let origin = Origin::Entity { id: product.id, line: product.line };
        let [id, name, description] = product.texts.map(|text| syntax::string(text, encoding));
        // Most programs write the same text two or three times.
        let name = if name == id { "" } else { &name };
        let description = if description == id || description == name { "" } else { &description };
        let cells =
            |texts: [&str; 4]| (0..).zip(texts).filter_map(|(at, text)| Cell::stored(text, at, origin)).collect();
        if list.is_empty() {
            list.push(StoredRow::new(cells(HEADINGS), TablePart::Opens));
        }
        let count = Some(if total.is_finite() { total } else { f64::NAN });
        let cells = cells([&id, name, description, &total.to_string()]);
        // The headings are row 0.
        let assemblies = assemblies_above(index, &parents).into_iter().map(|product| product + 1).collect();
        list.push(StoredRow {
            structure: Some(Structure { count, assemblies, start: Position::START }),
            ..StoredRow::new(cells, TablePart::Continues)
        });
    }
    contents.lists.push(list);
    Ok(contents)
}

/// The nearest first.
fn assemblies_above(product: usize, parents: &[Vec<usize>]) -> Vec<usize> {
    let (mut above, mut next) = (parents[product].clone(), 0);
    while next < above.len() && above.len() < MOST_ASSEMBLIES {
        for parent in parents[above[next]].iter().take(MOST_ASSEMBLIES) {
            above.extend((!above.contains(parent)).then_some(parent));
        }
        next += 1;
    }
    above
}

impl<'a> Model<'a> {
    /// Notes what an instance says about the product structure. `None` if it is malformed.
    fn take(&mut self, instance: &Instance<'a>) -> Option<()> {
        if let Some(address) = instance.address() {
            self.foreign.insert(instance.id);
            self.note_file(instance, address.split('#').next()?);
            return Some(());
        }
        let parts = instance.parts()?;
        let find = |wanted: &[u8]| parts.iter().find(|(name, _)| name[..] == *wanted).map(|(_, parameters)| parameters);
        if let Some(parameters) = find(b"PRODUCT") {
            self.products.push(Product { id: instance.id, line: instance.line, texts: *parameters.first_chunk()? });
        }
        for (name, parameters) in &parts {
            match &name[..] {
                b"PRODUCT_DEFINITION"
                | b"PRODUCT_DEFINITION_FORMATION"
                | b"PRODUCT_DEFINITION_FORMATION_WITH_SPECIFIED_SOURCE"
                | b"PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS"
                    if parameters.len() > 2 =>
                {
                    self.links.insert(instance.id, reference(parameters[2])?);
                }
                b"ALTERNATE_PRODUCT_RELATIONSHIP" => {
                    self.non_parts.extend(parameters.get(2).and_then(|it| reference(it)))
                }
                b"DOCUMENT_PRODUCT_EQUIVALENCE" => {
                    self.non_parts.extend(parameters.get(3).and_then(|it| reference(it)))
                }
                b"MAKE_FROM_USAGE_OPTION" => self.non_parts.extend(parameters.get(4).and_then(|it| reference(it))),
                b"ASSEMBLY_COMPONENT_USAGE_SUBSTITUTE" => {
                    self.substitutes.extend(parameters.get(3).and_then(|it| reference(it)))
                }
                b"DOCUMENT_FILE" | b"APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT" => {
                    let is_model = |name: &String| {
                        name.rsplit_once('.').is_some_and(|(_, it)| MODEL_FILES.contains(&&*it.to_ascii_lowercase()))
                    };
                    let names = parameters.iter().take(2).map(|name| syntax::string(name, UTF_8));
                    names.filter(is_model).for_each(|name| self.note_file(instance, &name));
                }
                b"MEASURE_WITH_UNIT" => {
                    self.counts.extend(syntax::count(parameters.first()?).map(|it| (instance.id, it)))
                }
                _ => {}
            }
        }
        let quantified = find(b"QUANTIFIED_ASSEMBLY_COMPONENT_USAGE");
        if let Some(usage) =
            find(b"NEXT_ASSEMBLY_USAGE_OCCURRENCE").or(find(b"PROMISSORY_USAGE_OCCURRENCE")).or(quantified)
        {
            // An instance of several types keeps each parameter with the type that declares it.
            let ends = find(b"PRODUCT_DEFINITION_RELATIONSHIP").unwrap_or(usage);
            let measure = quantified.and_then(|parameters| reference(parameters.last()?));
            self.usages.push(Usage {
                id: instance.id,
                parent: reference(ends.get(3)?)?,
                child: reference(ends.get(4)?)?,
                measure,
            });
        }
        Some(())
    }

    fn note_file(&mut self, instance: &Instance<'_>, name: &str) {
        self.first_file.get_or_insert(Location::Entity { entity: instance.id, line: instance.line as usize });
        self.files.push(name[..name.floor_char_boundary(200)].to_owned());
    }

    fn notice_of_other_files(&self) -> Option<Notice> {
        let (name, count) = (self.files.first()?, self.files.iter().collect::<HashSet<_>>().len());
        let message = match count {
            1 => message!(
                "a part of the assembly is in `{name}`, which was not read; export the assembly as one file",
                name = name
            ),
            _ => message!(
                "parts of the assembly are in {count} other files such as `{name}`, which were not read; export the assembly as one file",
                count = count,
                name = name
            ),
        };
        Some(Notice::new(registry::REFERENCE_NOT_READ, message).at(self.first_file.clone()?))
    }

    /// The usages that count. Of several versions of an assembly, that is the one in use, or else the last.
    fn usages_in_force(&self) -> impl Iterator<Item = &Usage> {
        let product = |definition| self.links.get(self.links.get(&definition)?).copied();
        let used: HashSet<u64> = self.usages.iter().map(|usage| usage.child).collect();
        let mut versions = HashMap::new();
        for usage in self.usages.iter().filter(|usage| product(usage.parent) != product(usage.child)) {
            let version = (used.contains(&usage.parent), self.links.get(&usage.parent));
            versions.entry(product(usage.parent)).and_modify(|best| *best = version.max(*best)).or_insert(version);
        }
        self.usages.iter().filter(move |usage| {
            let best = versions.get(&product(usage.parent));
            used.contains(&usage.parent)
                || best.is_none_or(|(_, formation)| *formation == self.links.get(&usage.parent))
        })
    }

    /// How often each product occurs, and which use it. One that nothing uses is a top assembly, and occurs once.
    fn structure(&self, encoding: &'static Encoding) -> Result<(Vec<f64>, Vec<Vec<usize>>), ErrorKind> {
        let indices: HashMap<u64, usize> = self.products.iter().zip(0..).map(|(it, index)| (it.id, index)).collect();
        let missing = |id| ErrorKind::damaged(message!("the assembly uses #{id}, which leads to no product", id));
        let product =
            |id| self.links.get(&id).and_then(|it| indices.get(self.links.get(it)?)).ok_or_else(|| missing(id));
        let mut children = vec![Vec::new(); self.products.len()];
        let mut waiting = vec![0usize; self.products.len()];
        let in_force: HashSet<u64> = self.usages_in_force().map(|usage| usage.id).collect();
        for usage in
            self.usages.iter().filter(|it| !self.foreign.contains(&it.child) && !self.foreign.contains(&it.parent))
        {
            let (&parent, &child) = (product(usage.parent)?, product(usage.child)?);
            // Two definitions of one product, such as its flat and its folded form, are not an assembly.
            if parent != child || usage.parent == usage.child {
                let count = usage.measure.map_or(1.0, |id| *self.counts.get(&id).unwrap_or(&f64::NAN));
                let counts = in_force.contains(&usage.id) && !self.substitutes.contains(&usage.id);
                children[parent].push((child, if counts { count } else { 0.0 }));
                waiting[child] += 1;
            }
        }
        let mut totals: Vec<f64> = waiting.iter().map(|&uses| if uses == 0 { 1.0 } else { 0.0 }).collect();
        for &id in &self.non_parts {
            let mut chain = std::iter::successors(Some(id), |id| self.links.get(id).copied()).take(3);
            chain.find_map(|id| indices.get(&id)).into_iter().for_each(|&index| totals[index] = 0.0);
        }
        let mut parents = vec![Vec::new(); waiting.len()];
        let mut level: Vec<usize> = (0..waiting.len()).filter(|&index| waiting[index] == 0).collect();
        for _ in 0..=limits::ASSEMBLY_DEPTH {
            for parent in std::mem::take(&mut level) {
                for &(child, count) in &children[parent] {
                    totals[child] += totals[parent] * count;
                    if parents[child].last() != Some(&parent) {
                        parents[child].push(parent);
                    }
                    waiting[child] -= 1;
                    level.extend((waiting[child] == 0).then_some(child));
                }
            }
        }
        match waiting.iter().position(|&uses| uses > 0) {
            _ if !level.is_empty() => Err(ErrorKind::Limit(message!(
                "assemblies are nested more than {most} deep",
                most = limits::ASSEMBLY_DEPTH
            ))),
            Some(index) => {
                let name = syntax::string(self.products[index].texts[0], encoding);
                Err(ErrorKind::Cycle(message!("`{name}` or an assembly above it", name)))
            }
            None => Ok((totals, parents)),
        }
    }
}
