//! What XLSX and XLSB have in common: parts that are tied by relationships, and the drawings that float over a sheet.

use std::collections::HashMap;

use super::{
    sheet::SheetBuilder,
    xml::{Element, Xml},
};
use crate::message::phrase;
use crate::partlist::{archive::Archive, error::ErrorKind, strike};

const EMU_PER_MM: f64 = 36_000.0;
/// The usual width of a column and height of a row, to size a picture that is given only by the cells that it covers.
const CELL_MM: (f64, f64) = (17.0, 5.0);

pub struct Package<'a> {
    pub archive: Archive<'a>,
    /// The name of the workbook's own part.
    pub main: String,
    links: Links,
}

/// The relationships of a part by their ids: the last word of each one's type, and the part that it leads to.
type Links = HashMap<String, (String, String)>;

fn of_kind<'l>(links: &'l Links, kind: &'l str) -> impl Iterator<Item = &'l String> {
    links.values().filter(move |link| link.0 == kind).map(|(_, target)| target)
}

impl<'a> Package<'a> {
    pub fn open(mut archive: Archive<'a>) -> Result<Self, ErrorKind> {
        let usual = if archive.has("xl/workbook.bin") { "xl/workbook.bin" } else { "xl/workbook.xml" };
        let main = of_kind(&links(&mut archive, "")?, "officeDocument").min().map_or(usual.into(), String::clone);
        Ok(Self { links: links(&mut archive, &main)?, archive, main })
    }

    /// The part of the workbook's `styles` or `sharedStrings`, if it has one.
    pub fn part(&self, kind: &str) -> Option<String> {
        let usual = format!("xl/{kind}.{}", self.main.rsplit('.').next()?);
        of_kind(&self.links, kind).min().cloned().or(self.archive.has(&usual).then_some(usual))
    }

    /// The part of a sheet. `None` for a chart or another sheet without cells.
    pub fn worksheet(&self, id: &str) -> Result<Option<String>, ErrorKind> {
        let (kind, part) = self.links.get(id).ok_or(ErrorKind::damaged(phrase!("one of its sheets is missing")))?;
        Ok(Some(part.clone()).filter(|_| kind == "worksheet"))
    }

    /// Adds the text boxes, pictures and embedded documents of a sheet.
    pub fn add_drawings(&mut self, part: &str, sheet: &mut SheetBuilder<'_>) -> Result<(), ErrorKind> {
        let links = links(&mut self.archive, part)?;
        if of_kind(&links, "oleObject").chain(of_kind(&links, "package")).next().is_some() {
            sheet.add_object((0, 0));
        }
        let Some(drawing) = of_kind(&links, "drawing").min().filter(|it| self.archive.has(it)) else { return Ok(()) };
        let text = self.archive.text(drawing)?;
        let (mut xml, root) = Xml::open(&text)?;
        while let Some(anchor) = xml.child_of(&root)? {
            read_anchor(&mut xml, &anchor, sheet)?;
        }
        Ok(())
    }
}

fn links(archive: &mut Archive<'_>, part: &str) -> Result<Links, ErrorKind> {
    let (folder, name) = part.rsplit_once('/').unwrap_or(("", part));
    let (mut links, index) = (Links::new(), format!("{folder}/_rels/{name}.rels"));
    if !archive.has(&index) {
        return Ok(links);
    }
    let text = archive.text(&index)?;
    let (mut xml, root) = Xml::open(&text)?;
    while let Some(link) = xml.child_of(&root)? {
        let [id, kind, target] = ["Id", "Type", "Target"].map(|name| link.get(name).unwrap_or_default());
        links.insert(id.into(), (kind.rsplit('/').next().unwrap_or_default().into(), resolve(folder, &target)));
    }
    Ok(links)
}

fn resolve(folder: &str, target: &str) -> String {
    let (mut steps, folder) = (Vec::new(), if target.starts_with('/') { "" } else { folder });
    for step in folder.split('/').chain(target.split(['/', '\\'])) {
        match step {
            "" | "." => {}
            ".." => drop(steps.pop()),
            step => steps.push(step),
        }
    }
    steps.join("/")
}

/// One shape, or a group of them, with the cells that it is tied to.
fn read_anchor(xml: &mut Xml<'_>, anchor: &Element<'_>, sheet: &mut SheetBuilder<'_>) -> Result<(), ErrorKind> {
    let (mut rows, mut columns, mut size_mm) = (Vec::<u32>::new(), Vec::<u32>::new(), None);
    let (mut text, mut is_struck, mut is_picture, mut is_hidden) = (String::new(), false, false, false);
    while let Some(element) = xml.element_in(anchor)? {
        match element.name() {
            "row" => rows.extend(xml.text_of(&element)?.trim().parse::<u32>()),
            "col" => columns.extend(xml.text_of(&element)?.trim().parse::<u32>()),
            "ext" if size_mm.is_none() => {
                let length = |name| element.number::<f64>(name).filter(|&emu| emu > 0.0).map(|emu| emu / EMU_PER_MM);
                size_mm = length("cx").zip(length("cy"));
            }
            "cNvPr" => is_hidden = element.flag("hidden") == Some(true),
            "pic" => is_picture = true,
            "p" | "br" => text.push('\n'),
            "r" => is_struck = false,
            "rPr" => is_struck = element.get("strike").is_some_and(|strike| strike != "noStrike"),
            "t" if !is_hidden => strike::push(&mut text, &xml.text_of(&element)?, is_struck),
            // This repeats the shape for programs that do not know its kind.
            "Fallback" => xml.skip(&element)?,
            _ => {}
        }
    }
    let first = |corners: &[u32]| corners.first().copied().unwrap_or(0);
    let span = |corners: &[u32]| f64::from(corners.last().map_or(0, |last| last.saturating_sub(first(corners))));
    let place = (first(&rows), first(&columns));
    if is_picture && !is_hidden {
        let (width, height) = size_mm.unwrap_or((span(&columns) * CELL_MM.0, span(&rows) * CELL_MM.1));
        sheet.add_picture(place, width, height);
    }
    sheet.add_text_box(place, &text)
}
