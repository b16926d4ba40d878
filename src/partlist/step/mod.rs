//! STEP assemblies: one row for each product, with the number of times that it occurs in the whole.

mod syntax;

use std::collections::HashMap;

use encoding_rs::{Encoding, UTF_8};

use self::syntax::{Instance, reference};
use super::{
    Cell, ErrorKind, encoding,
    format::UTF8_MARK,
    limits::{self, Budget},
    location::Origin,
    raw_row::TablePart,
    stored::{Contents, StoredList, StoredRow},
};

const HEADINGS: [&str; 4] = ["Part number", "Name", "Description", "Quantity"];
const WANTED: [&[u8]; 4] = [b"PRODUCT", b"NEXT_ASSEMBLY", b"QUANTIFIED_ASSEMBLY", b"MEASURE_WITH_UNIT"];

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
}

pub fn read(bytes: &[u8], chosen: Option<&'static Encoding>) -> Result<Contents, ErrorKind> {
    let mut model = Model::default();
    let mut budget = Budget::new(limits::PRODUCT_ENTITIES, "product entities");
    syntax::instances(bytes.strip_prefix(UTF8_MARK).unwrap_or(bytes), |instance| {
        if !instance.mentions(&WANTED) {
            return Ok(());
        }
        budget.spend(1, 0)?;
        let line = instance.line;
        model.take(&instance).ok_or_else(|| ErrorKind::damaged(format_args!("the entity on line {line} is malformed")))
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
    let mut rows = Vec::new();
    let (totals, parents) = model.structure(encoding)?;
    for (index, (product, total)) in model.products.iter().zip(totals).enumerate() {
        let origin = Origin::Entity { id: product.id, line: product.line };
        let [id, name, description] = product.texts.map(|text| syntax::string(text, encoding));
        // Most programs write the same text two or three times.
        let name = if name == id { "" } else { &name };
        let description = if description == id || description == name { "" } else { &description };
        let cells =
            |texts: [&str; 4]| (0..).zip(texts).filter_map(|(at, text)| Cell::stored(text, at, origin)).collect();
        if rows.is_empty() {
            rows.push(StoredRow::new(cells(HEADINGS), TablePart::Opens));
        }
        let count = Some(if total.is_finite() { total } else { f64::NAN });
        let cells = cells([&id, name, description, &total.to_string()]);
        // The headings are row 0.
        let assemblies = assemblies_above(index, &parents).into_iter().map(|product| product + 1).collect();
        rows.push(StoredRow { count, assemblies, ..StoredRow::new(cells, TablePart::Continues) });
    }
    contents.lists.push(StoredList { name: String::new(), rows });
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
        let parts = instance.parts()?;
        let find = |wanted: &[u8]| parts.iter().find(|(name, _)| *name == wanted).map(|(_, parameters)| parameters);
        if let Some(parameters) = find(b"PRODUCT") {
            self.products.push(Product { id: instance.id, line: instance.line, texts: *parameters.first_chunk()? });
        }
        for (name, parameters) in &parts {
            match *name {
                b"PRODUCT_DEFINITION"
                | b"PRODUCT_DEFINITION_FORMATION"
                | b"PRODUCT_DEFINITION_FORMATION_WITH_SPECIFIED_SOURCE"
                | b"PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS"
                    if parameters.len() > 2 =>
                {
                    self.links.insert(instance.id, reference(parameters[2])?);
                }
                b"MEASURE_WITH_UNIT" => {
                    self.counts.extend(syntax::count(parameters.first()?).map(|it| (instance.id, it)))
                }
                _ => {}
            }
        }
        let quantified = find(b"QUANTIFIED_ASSEMBLY_COMPONENT_USAGE");
        if let Some(usage) = find(b"NEXT_ASSEMBLY_USAGE_OCCURRENCE").or(quantified) {
            // An instance of several types keeps each parameter with the type that declares it.
            let ends = find(b"PRODUCT_DEFINITION_RELATIONSHIP").unwrap_or(usage);
            let measure = quantified.and_then(|parameters| reference(parameters.last()?));
            self.usages.push(Usage { parent: reference(ends.get(3)?)?, child: reference(ends.get(4)?)?, measure });
        }
        Some(())
    }

    /// How often each product occurs, and which use it. One that nothing uses is a top assembly, and occurs once.
    fn structure(&self, encoding: &'static Encoding) -> Result<(Vec<f64>, Vec<Vec<usize>>), ErrorKind> {
        let indices: HashMap<u64, usize> = self.products.iter().zip(0..).map(|(it, index)| (it.id, index)).collect();
        let missing = |id| ErrorKind::damaged(format_args!("the assembly uses #{id}, which leads to no product"));
        let product =
            |id| self.links.get(&id).and_then(|it| indices.get(self.links.get(it)?)).ok_or_else(|| missing(id));
        let mut children = vec![Vec::new(); self.products.len()];
        let mut waiting = vec![0usize; self.products.len()];
        for usage in &self.usages {
            let (&parent, &child) = (product(usage.parent)?, product(usage.child)?);
            // Two definitions of one product, such as its flat and its folded form, are not an assembly.
            if parent != child || usage.parent == usage.child {
                children[parent]
                    .push((child, usage.measure.map_or(1.0, |id| *self.counts.get(&id).unwrap_or(&f64::NAN))));
                waiting[child] += 1;
            }
        }
        let mut totals: Vec<f64> = waiting.iter().map(|&uses| if uses == 0 { 1.0 } else { 0.0 }).collect();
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
            _ if !level.is_empty() => Err(limits::too_deep("assemblies", limits::ASSEMBLY_DEPTH)),
            Some(index) => {
                let name = syntax::string(self.products[index].texts[0], encoding);
                Err(ErrorKind::Cycle(format!("`{name}` or an assembly above it")))
            }
            None => Ok((totals, parents)),
        }
    }
}
