//! XML that an ERP or CAD system exports: its records become the rows of one table.
//!
//! No schema is known. A record is an element that has a quantity, or else a part number, among its own attributes
//! and children. The names of its fields become the headings, and records inside records become levels.

use std::collections::{HashMap, HashSet};

use super::{
    Role,
    cell::Cell,
    entities,
    error::ErrorKind,
    layout::Vocabulary,
    limits::{self, Quota},
    location::{Origin, Position},
    raw_row::TablePart,
    stored::{StoredList, StoredRow, Structure},
    tags::{self, Piece, Tag},
};
use crate::message::message;

/// A heading that the layout of a list knows.
const LEVEL: &str = "Level";
/// Further fields of a record are read as loose text.
const MOST_COLUMNS: usize = 500;

struct Element<'a> {
    name: &'a str,
    parent: Option<usize>,
    /// Where its tag starts in the file.
    start: usize,
    has_children: bool,
    /// Its attributes and its text.
    fields: Vec<Field<'a>>,
}

#[derive(Clone, Copy)]
struct Field<'a> {
    name: &'a str,
    /// As written, and so a part of the file.
    value: &'a str,
    is_verbatim: bool,
    /// Whether it is the value of its element, and not an attribute of it.
    is_content: bool,
}

/// The table of a file, if it is XML and has records.
pub fn read(text: &str, vocabulary: &Vocabulary) -> Result<Option<StoredList>, ErrorKind> {
    if !text.trim_start().starts_with('<') {
        return Ok(None);
    }
    let mut quota = Quota::new(limits::XML_ELEMENTS, text.len());
    let Some((elements, is_whole)) = parse(text, &mut quota)? else { return Ok(None) };
    let names = record_names(&elements, vocabulary);
    // Markdown may begin with a tag that HTML never closes, such as that of a picture.
    if let (false, Some(root)) = (is_whole, elements.first())
        && (text.trim_start().starts_with("<?xml") || !names.is_empty())
    {
        return Err(ErrorKind::Truncated(message!("the element `{name}` has no end", name = root.name)));
    }
    let mut table = Table { text, vocabulary, headings: Vec::new(), columns: HashMap::new(), loose: Vec::new() };
    // For each element, the index of the record that it is or is in.
    let (mut owners, mut records) = (Vec::<Option<usize>>::new(), Vec::<Record<'_>>::new());
    for element in &elements {
        let outer = element.parent.and_then(|parent| owners[parent]);
        let is_record = names.contains(element.name) && (element.has_children || element.fields.len() > 1);
        if is_record {
            let level = outer.map_or(1, |outer| records[outer].level + 1);
            records.push(Record { start: element.start, element: owners.len(), level, fields: Vec::new() });
        }
        let owner = if is_record { Some(records.len() - 1) } else { outer };
        for &field in &element.fields {
            let holder = if field.is_content && !is_record { element.parent } else { Some(owners.len()) };
            match owner.map(|owner| &mut records[owner]) {
                Some(record) => {
                    let wrapper = holder.filter(|&holder| holder != record.element).map(|holder| elements[holder].name);
                    record.fields.push((wrapper, field));
                }
                None => table.loose.push(field),
            }
        }
        owners.push(owner);
    }
    Ok(table.build(records))
}

fn offset_in(text: &str, part: &str) -> usize {
    part.as_ptr().addr().saturating_sub(text.as_ptr().addr())
}

/// The elements in the order of their start tags, and whether all are closed. `None` if anything is outside the first.
fn parse<'a>(text: &'a str, quota: &mut Quota) -> Result<Option<(Vec<Element<'a>>, bool)>, ErrorKind> {
    let (mut elements, mut open) = (Vec::<Element<'a>>::new(), Vec::<usize>::new());
    for piece in tags::of_xml(text) {
        match (&piece, open.last().copied()) {
            (Piece::Tag(tag), _) if tag.name.starts_with(['?', '!']) => {}
            (Piece::Tag(tag), parent) if tag.opens && (parent.is_some() || elements.is_empty()) => {
                let fields = attributes(tag);
                quota.spend(1 + fields.len() as u64, 0)?;
                parent.into_iter().for_each(|parent| elements[parent].has_children = true);
                open.extend((!tag.closes).then_some(elements.len()));
                let (name, start) = (tag.written_name, offset_in(text, tag.written_name));
                elements.push(Element { name, parent, start, has_children: false, fields });
            }
            (Piece::Tag(tag), Some(index)) if elements[index].name == tag.written_name => drop(open.pop()),
            (Piece::Text(value) | Piece::Verbatim(value), _) if value.trim().is_empty() => {}
            (Piece::Text(value) | Piece::Verbatim(value), Some(index)) => {
                quota.spend(1, 0)?;
                let (element, is_verbatim) = (&mut elements[index], matches!(piece, Piece::Verbatim(_)));
                // `<Field name="Qty">2</Field>` says what it is in an attribute.
                let label = element.fields.first().filter(|it| is_generic(element.name) && is_label(it.name));
                let name = label.map(|label| label.value);
                element.fields.drain(..usize::from(name.is_some()));
                element.fields.push(Field { name: name.unwrap_or(element.name), value, is_verbatim, is_content: true });
            }
            (Piece::Comment, _) => {}
            (Piece::Unfinished, _) => break,
            _ => return Ok(None),
        }
    }
    Ok(Some((elements, open.is_empty())))
}

/// Whether an element's name says only that it is a field.
fn is_generic(name: &str) -> bool {
    let names = ["field", "property", "attribute", "attr", "column", "col", "param", "parameter", "value", "uservalue"];
    names.iter().any(|generic| name.eq_ignore_ascii_case(generic))
}

fn is_label(name: &str) -> bool {
    ["name", "key", "title", "id"].iter().any(|label| name.eq_ignore_ascii_case(label))
}

/// A tag's attributes, with the one that may name it first. `<Property name="Qty" value="2"/>` is one field.
fn attributes<'a>(tag: &Tag<'a>) -> Vec<Field<'a>> {
    let is_data =
        |(name, value): &(&str, &str)| !name.starts_with("xml") && !name.starts_with("xsi:") && !value.is_empty();
    let field = |(name, value)| Field { name: tags::local(name), value, is_verbatim: false, is_content: false };
    let mut fields: Vec<_> = tag.attributes().filter(is_data).map(field).collect();
    let label = fields.iter().position(|it| is_generic(tag.written_name) && is_label(it.name));
    label.into_iter().for_each(|at| fields.swap(0, at));
    if let Some(at) = fields.iter().position(|it| it.name.eq_ignore_ascii_case("value")) {
        (fields[at].name, fields[at].is_content) = (label.map_or(tag.written_name, |_| fields[0].value), true);
        fields.drain(..usize::from(label.is_some()));
    }
    fields
}

/// The names of the elements that are records.
fn record_names<'a>(elements: &[Element<'a>], vocabulary: &Vocabulary) -> HashSet<&'a str> {
    let (mut roles, mut counted, mut coded) = (HashMap::new(), HashSet::new(), HashSet::new());
    for element in elements {
        for field in &element.fields {
            let is_own = !field.is_content || element.has_children;
            let mut holder = if is_own { Some(element) } else { element.parent.map(|parent| &elements[parent]) };
            // `<Properties>` only gathers the fields of the element around it.
            let only_gathers = |it: &&Element<'_>| {
                let name = it.name.to_ascii_lowercase();
                name == "properties" || name.strip_suffix('s').is_some_and(is_generic)
            };
            if let Some(parent) = holder.filter(only_gathers).and_then(|it| it.parent) {
                holder = Some(&elements[parent]);
            }
            match roles.entry(field.name).or_insert_with(|| vocabulary.label(field.name).map(|label| label.role)) {
                Some(Role::Quantity) => counted.extend(holder.map(|holder| holder.name)),
                Some(Role::Code) => coded.extend(holder.map(|holder| holder.name)),
                _ => {}
            }
        }
    }
    if counted.is_empty() { coded } else { counted }
}

struct Record<'a> {
    start: usize,
    element: usize,
    level: usize,
    /// Each with the name of the element that wraps it, unless it is the record's own.
    fields: Vec<(Option<&'a str>, Field<'a>)>,
}

struct Table<'a> {
    text: &'a str,
    vocabulary: &'a Vocabulary,
    headings: Vec<String>,
    /// The column of a field, by its wrapper, its name, and how many like it come before it in its record.
    columns: HashMap<(Option<&'a str>, &'a str, usize), usize>,
    /// What is in no record.
    loose: Vec<Field<'a>>,
}

impl<'a> Table<'a> {
    fn build(&mut self, records: Vec<Record<'a>>) -> Option<StoredList> {
        let (first, is_nested) = (records.first()?.start, records.iter().any(|record| record.level > 1));
        let mut rows: Vec<_> = records.into_iter().map(|it| (it.start, it.level, self.cells(it.fields))).collect();
        let is_level = |heading: &String| self.vocabulary.label(heading).is_some_and(|it| it.role == Role::Level);
        if is_nested && !self.headings.iter().any(is_level) {
            for (start, level, cells) in rows.iter_mut().filter(|(.., cells)| !cells.is_empty()) {
                cells.extend(made_up(&level.to_string(), self.headings.len(), *start));
            }
            self.headings.push(LEVEL.into());
        }
        let header: Vec<_> = self.headings.iter().enumerate().filter_map(|(at, it)| made_up(it, at, first)).collect();
        self.vocabulary.header(&header, false)?;
        self.loose.sort_by_key(|field| offset_in(self.text, field.value));
        let (mut list, mut position) = (StoredList::default(), Position::START);
        let mut push = |start, cells, part| {
            position = position.moved(self.text, start);
            let structure = Some(Structure { count: None, assemblies: Box::default(), start: position });
            list.push(StoredRow { structure, ..StoredRow::new(cells, part) });
        };
        push(first, header, TablePart::Opens);
        rows.into_iter().for_each(|(start, _, cells)| push(start, cells, TablePart::Continues));
        for &field in &self.loose {
            push(offset_in(self.text, field.value), self.cell(field, 0).into_iter().collect(), TablePart::Outside);
        }
        Some(list)
    }

    fn cells(&mut self, mut fields: Vec<(Option<&'a str>, Field<'a>)>) -> Vec<Cell<'static>> {
        // A record's own fields get the plain headings.
        fields.sort_by_key(|(wrapper, _)| wrapper.is_some());
        let (mut cells, mut seen) = (Vec::new(), HashMap::new());
        for (wrapper, field) in fields {
            let key = (wrapper, field.name, *seen.entry((wrapper, field.name)).and_modify(|it| *it += 1).or_insert(0));
            if !self.columns.contains_key(&key) && self.headings.len() < MOST_COLUMNS {
                self.columns.insert(key, self.headings.len());
                self.headings.push(self.heading(wrapper, field.name));
            }
            match self.columns.get(&key) {
                Some(&column) => cells.extend(self.cell(field, column)),
                None => self.loose.push(field),
            }
        }
        cells.sort_by_key(Cell::column);
        cells
    }

    /// `<Part><Number>` is headed `Part Number`, but `<Details><Quantity>` just `Quantity`.
    fn heading(&self, wrapper: Option<&str>, name: &str) -> String {
        let Some(wrapper) = wrapper else { return name.into() };
        let (whole, is_known) = (format!("{wrapper} {name}"), |it: &str| self.vocabulary.label(it).is_some());
        let is_taken = self.headings.iter().any(|heading| heading == name);
        if is_known(name) && !is_known(&whole) && !is_taken { name.into() } else { whole }
    }

    fn cell(&self, field: Field<'_>, column: usize) -> Option<Cell<'static>> {
        let value = field.value.trim();
        let origin = Origin::Text { offset: offset_in(self.text, value) };
        let mut cell =
            Cell::stored(&if field.is_verbatim { value.into() } else { entities::decoded(value) }, column, origin)?;
        if cell.text() != value {
            cell.details_mut();
        }
        Some(cell)
    }
}

/// A cell that the file does not write as such, placed at the record that it belongs to.
fn made_up(text: &str, column: usize, offset: usize) -> Option<Cell<'static>> {
    let mut cell = Cell::stored(text, column, Origin::Text { offset })?;
    // With details, a cell is compared with the file before it is offered for a fix.
    cell.details_mut();
    Some(cell)
}
