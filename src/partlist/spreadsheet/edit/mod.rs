//! Writes an answer into an XLSX or XLSM workbook. Only the parts that must change are written again, and within those
//! only the elements that must, so that all that this program does not understand survives.

mod cells;
mod node;
mod sheet;
mod styles;

use std::{
    collections::BTreeMap,
    io::{Cursor, Write},
};

use zip::{ZipWriter, write::SimpleFileOptions};

use self::{node::Node, styles::StyleSheet};
use super::{package::Package, xlsx::unescaped};
use crate::message::{english, phrase, translate};
use crate::partlist::{
    answer::{Answers, EarlierAnswer, NewCell},
    archive::Archive,
    error::ErrorKind,
};

const DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
const CONTENT_TYPES: &str = "[Content_Types].xml";
const PART_TYPE: &str = "application/vnd.openxmlformats-officedocument.spreadsheetml";
const PURCHASE: &str = english!("Purchase");

/// The namespaces of cells and of relationships, which differ between the two forms of the standard.
#[derive(Clone, Copy)]
struct Namespaces {
    main: &'static str,
    links: &'static str,
}

const USUAL: Namespaces = Namespaces {
    main: "http://schemas.openxmlformats.org/spreadsheetml/2006/main",
    links: "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
};
const STRICT: Namespaces = Namespaces {
    main: "http://purl.oclc.org/ooxml/spreadsheetml/main",
    links: "http://purl.oclc.org/ooxml/officeDocument/relationships",
};

/// The ending that the name of this workbook must have. `None` if it is of a kind that is not edited, such as XLSB.
pub fn ending(bytes: &[u8]) -> Option<&'static str> {
    let types = Archive::open(bytes).ok()?.text(CONTENT_TYPES).ok()?;
    let kinds = [("spreadsheetml.sheet.main+xml", "xlsx"), ("sheet.macroEnabled.main+xml", "xlsm")];
    kinds.into_iter().find(|(kind, _)| types.contains(kind)).map(|(_, ending)| ending)
}

/// The workbook with the answers for each sheet of these names, and with a sheet of the `purchase` rows.
pub(in crate::partlist) fn answered(
    bytes: &[u8],
    answers: &BTreeMap<&str, Answers>,
    earlier: &EarlierAnswer,
    purchase: &[Vec<NewCell>],
) -> Result<Vec<u8>, ErrorKind> {
    let mut editor = Editor::open(bytes)?;
    let (styles_part, styles) = editor.styles()?;
    let mut styles = StyleSheet::read(&styles)?;
    let mut earlier_purchase = None;
    for (name, part) in editor.worksheets()? {
        if let Some(answers) = answers.get(name.as_str()) {
            let xml = sheet::answered(&editor.text(&part)?, answers, earlier.columns(&name), &mut styles)?;
            editor.put(&part, &xml);
        } else if earlier.purchase_sheet.as_ref() == Some(&name) {
            earlier_purchase = Some(part);
        }
    }
    let xml = cells::new_sheet(purchase, editor.namespaces.main, &mut styles)?;
    match earlier_purchase {
        Some(part) => {
            editor.put(&part, &xml);
            editor.remove_calculation_chain()?;
        }
        None => editor.add_sheet(translate(PURCHASE), &xml)?,
    }
    editor.put(&styles_part, &styles.finish()?);
    editor.package.archive.rewritten(editor.changed)
}

/// A new workbook with a sheet of the `order` rows, and one of the `purchase` rows.
pub fn new_workbook(order: &[Vec<NewCell>], purchase: &[Vec<NewCell>]) -> Result<Vec<u8>, ErrorKind> {
    let blank = blank_workbook().map_err(ErrorKind::damaged)?;
    let mut editor = Editor::open(&blank)?;
    let (styles_part, styles) = editor.styles()?;
    let mut styles = StyleSheet::read(&styles)?;
    for (name, rows) in [(phrase!("Order"), order), (translate(PURCHASE), purchase)] {
        editor.add_sheet(name, &cells::new_sheet(rows, USUAL.main, &mut styles)?)?;
    }
    editor.put(&styles_part, &styles.finish()?);
    editor.package.archive.rewritten(editor.changed)
}

fn blank_workbook() -> zip::result::ZipResult<Vec<u8>> {
    const PACKAGE: &str = "http://schemas.openxmlformats.org/package/2006";
    let Namespaces { main, links } = USUAL;
    let types = format!(
        r#"<Types xmlns="{PACKAGE}/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Override PartName="/xl/workbook.xml" ContentType="{PART_TYPE}.sheet.main+xml"/></Types>"#
    );
    let list = |inner: &str| format!(r#"<Relationships xmlns="{PACKAGE}/relationships">{inner}</Relationships>"#);
    let parts = [
        (CONTENT_TYPES, types),
        (
            "_rels/.rels",
            list(&format!(r#"<Relationship Id="rId1" Type="{links}/officeDocument" Target="xl/workbook.xml"/>"#)),
        ),
        (
            "xl/workbook.xml",
            format!(r#"<workbook xmlns="{main}"><bookViews><workbookView/></bookViews><sheets/></workbook>"#),
        ),
        ("xl/_rels/workbook.xml.rels", list("")),
    ];
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, xml) in parts {
        zip.start_file(name, SimpleFileOptions::default())?;
        write!(zip, "{DECLARATION}{xml}")?;
    }
    Ok(zip.finish()?.into_inner())
}

struct Editor<'a> {
    package: Package<'a>,
    namespaces: Namespaces,
    /// The new text of parts by their names. `None` removes one.
    changed: BTreeMap<String, Option<String>>,
}

impl<'a> Editor<'a> {
    fn open(bytes: &'a [u8]) -> Result<Self, ErrorKind> {
        let mut package = Package::open(Archive::open(bytes)?)?;
        let is_strict = package.archive.text(&package.main)?.contains(STRICT.main);
        Ok(Self { package, namespaces: if is_strict { STRICT } else { USUAL }, changed: BTreeMap::new() })
    }

    fn text(&mut self, part: &str) -> Result<String, ErrorKind> {
        self.changed.get(part).cloned().flatten().map_or_else(|| self.package.archive.text(part), Ok)
    }

    fn put(&mut self, part: &str, xml: &str) {
        self.changed.insert(part.to_owned(), Some(format!("{DECLARATION}{xml}")));
    }

    fn append(&mut self, part: &str, xml: &str) -> Result<(), ErrorKind> {
        let text = self.text(part)?;
        self.put(part, &Node::root(&text)?.with_added(xml));
        Ok(())
    }

    /// The name of a part, from its path in the workbook's own folder.
    fn beside_the_workbook(&self, path: &str) -> String {
        self.package.main.rsplit_once('/').map_or_else(|| path.to_owned(), |(folder, _)| format!("{folder}/{path}"))
    }

    /// The part that lists the workbook's relationships.
    fn links_part(&self) -> String {
        self.beside_the_workbook(&format!("_rels/{}.rels", self.package.main.rsplit('/').next().unwrap_or_default()))
    }

    /// Makes a new part of this kind known to the workbook, and gives its name and the id of its relationship.
    fn register(&mut self, kind: &str, path: impl Fn(usize) -> String) -> Result<(String, String), ErrorKind> {
        let (links_part, mut number) = (self.links_part(), 1);
        let (links, types) = (self.text(&links_part)?, self.text(CONTENT_TYPES)?);
        let is_taken = |part: String| self.package.archive.has(&part) || types.contains(&part);
        while is_taken(self.beside_the_workbook(&path(number))) {
            number += 1;
        }
        let (target, namespace) = (path(number), self.namespaces.links);
        while links.contains(&format!("rId{number}")) {
            number += 1;
        }
        let (part, id) = (self.beside_the_workbook(&target), format!("rId{number}"));
        self.append(&links_part, &format!(r#"<Relationship Id="{id}" Type="{namespace}/{kind}" Target="{target}"/>"#))?;
        self.append(CONTENT_TYPES, &format!(r#"<Override PartName="/{part}" ContentType="{PART_TYPE}.{kind}+xml"/>"#))?;
        Ok((part, id))
    }

    /// The name and the text of the style sheet, which is made if the workbook has none.
    fn styles(&mut self) -> Result<(String, String), ErrorKind> {
        let part = match self.package.part("styles") {
            Some(part) => part,
            None => {
                let path =
                    |number: usize| if number == 1 { "styles.xml".to_owned() } else { format!("styles{number}.xml") };
                self.register("styles", path)?.0
            }
        };
        let text = match self.package.archive.has(&part) {
            true => self.text(&part)?,
            false => format!(
                r#"<styleSheet xmlns="{}"><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>"#,
                self.namespaces.main
            ),
        };
        Ok((part, text))
    }

    /// The name and the part of each sheet that has cells.
    fn worksheets(&mut self) -> Result<Vec<(String, String)>, ErrorKind> {
        let (text, mut found) = (self.text(&self.package.main.clone())?, Vec::new());
        for list in Node::root(&text)?.children()?.iter().filter(|child| child.is("sheets")) {
            for sheet in list.children()? {
                let [name, id] = ["name", "id"].map(|key| sheet.element.get(key).unwrap_or_default());
                found.extend(self.package.worksheet(&id)?.map(|part| (unescaped(name).into_owned(), part)));
            }
        }
        Ok(found)
    }

    /// Adds a sheet after the last, since named ranges refer to sheets by their order. A name that is taken gets a number.
    fn add_sheet(&mut self, wanted: &str, xml: &str) -> Result<(), ErrorKind> {
        let (part, link) = self.register("worksheet", |number| format!("worksheets/sheet{number}.xml"))?;
        self.put(&part, xml);
        let (main, namespace) = (self.package.main.clone(), self.namespaces.links);
        let text = self.text(&main)?;
        let (root, mut inner) = (Node::root(&text)?, String::new());
        for child in root.children()? {
            if !child.is("sheets") {
                inner += child.whole;
                continue;
            }
            let sheets = child.children()?;
            let is_taken = |name: &str| {
                sheets.iter().any(|sheet| sheet.element.get("name").is_some_and(|it| it.eq_ignore_ascii_case(name)))
            };
            let mut names =
                [wanted.to_owned()].into_iter().chain((2..).map(|number: usize| format!("{wanted} {number}")));
            let name = names.find(|name| !is_taken(name)).unwrap_or_default();
            let last_id = sheets.iter().filter_map(|sheet| sheet.element.number::<u32>("sheetId")).max();
            let id = last_id.map_or(1, |last| last.saturating_add(1));
            inner += &child
                .with_added(&format!(r#"<sheet xmlns:r="{namespace}" name="{name}" sheetId="{id}" r:id="{link}"/>"#));
        }
        self.put(&main, &root.changed(&[], &inner));
        Ok(())
    }

    /// Somebody may have put a formula in the earlier answer, and Excel refuses a chain that lists one which is gone. It
    /// makes a new chain by itself.
    fn remove_calculation_chain(&mut self) -> Result<(), ErrorKind> {
        let Some(chain) = self.package.part("calcChain") else { return Ok(()) };
        self.changed.insert(chain, None);
        for part in [self.links_part(), CONTENT_TYPES.to_owned()] {
            let text = self.text(&part)?;
            let root = Node::root(&text)?;
            let kept: String =
                root.children()?.iter().map(|it| it.whole).filter(|it| !it.contains("calcChain")).collect();
            self.put(&part, &root.changed(&[], &kept));
        }
        Ok(())
    }
}
