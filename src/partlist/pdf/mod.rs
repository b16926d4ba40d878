//! PDF drawings and documents: the whole file is one list, since a table can run over pages.

mod annotations;
mod canvas;
mod device;
mod glyphs;
mod layers;
mod objects;
mod pictures;
mod soundness;
mod structure;

use hayro_interpret::{
    Context, Device, InterpreterCache, InterpreterSettings, RectExt, TransformExt,
    hayro_syntax::{
        LoadPdfError, Pdf,
        content::TypedIter,
        object::{self, Dict},
        page::{Page, Resources},
    },
    interpret,
};
use kurbo::Rect;

use self::{
    annotations::Annotation,
    canvas::Canvas,
    device::{Collector, Shared},
    layers::Layers,
    objects::dicts,
    pictures::{LETTERS_OF_A_LIST, Pictures},
};
use super::{
    drawing::Arranger,
    error::{ErrorKind, Gravity, Notice},
    layout::Vocabulary,
    limits::{self, Quota},
    location::{Location, Origin},
    stored::{Contents, StoredList},
};
use crate::{
    budget,
    message::{message, phrase},
    rules::registry,
};

pub fn read(bytes: Vec<u8>, vocabulary: &Vocabulary) -> Result<Contents, ErrorKind> {
    let size = bytes.len();
    soundness::check_bytes(&bytes)?;
    let pdf = Pdf::new(bytes).map_err(|error| match error {
        LoadPdfError::Decryption(_) => ErrorKind::Encrypted,
        LoadPdfError::Invalid => ErrorKind::damaged(phrase!("its pages cannot be found")),
    })?;
    soundness::check(&pdf, size)?;
    let root = pdf.xref().get::<Dict<'_>>(pdf.xref().root_id()).unwrap_or_default();
    let form = root.get::<Dict<'_>>("AcroForm").unwrap_or_default();
    let texts = Quota::new(limits::DRAWING_TEXTS, size);
    let mut shared = Shared { texts, layers: Layers::new(&root), pictures: Pictures::new(size) };
    let (cache, mut arranger, mut spellings) =
        (InterpreterCache::new(), Arranger::new(vocabulary), structure::spellings(&root));
    let (mut list, mut notices) = (StoredList::default(), Vec::from_iter(content_outside_the_pages(&root, &form)));
    let (mut has_pictures, mut outlined) = (false, None);
    for (number, page) in (1..).zip(pdf.pages().iter()) {
        budget::check()?;
        let (width, height) = page.render_dimensions();
        let (area, place) =
            (Rect::new(0.0, 0.0, width.into(), height.into()), Location::Page { page: number as usize });
        let spellings = page.raw().obj_id().and_then(|id| spellings.remove(&id)).unwrap_or_default();
        let mut collector = Collector::new(&mut shared, Origin::Page(number), area, spellings);
        draw(page, area, &cache, form.get("NeedAppearances") == Some(true), &mut collector);
        let mut canvas = collector.finish()?;
        let fragments = canvas.take_fragments();
        has_pictures |= !canvas.pictures.is_empty();
        let doubt = doubt(&canvas, fragments.iter().any(|it| !it.is_hidden), area.area());
        if doubt.is_none() && canvas.outlined_letters >= 2 * LETTERS_OF_A_LIST {
            outlined.get_or_insert(place.clone());
        }
        notices.extend(doubt.map(|notice| notice.at(place)));
        arranger.rows(fragments).into_iter().for_each(|row| list.push(row));
    }
    if list.is_empty() && has_pictures {
        return Err(ErrorKind::Scanned);
    }
    if let (Some(place), None) = (outlined, arranger.notice()) {
        let message = message!(
            "no part list was found, and some lettering seems to be drawn as outlines; export the part list as DXF, \
             XLSX or CSV"
        );
        notices.push(Notice::new(registry::PAGE_WITHOUT_TEXT, message).at(place));
    }
    notices.extend(arranger.hides_its_only_table().then(Notice::list_not_shown));
    notices.extend(arranger.notice());
    Ok(Contents { lists: vec![list], notices })
}

/// Draws a page's content, and then its annotations.
fn draw<'a>(
    page: &Page<'a>,
    area: Rect,
    cache: &InterpreterCache<'a>,
    fields_are_stale: bool,
    collector: &mut Collector<'_>,
) {
    let upright = page.initial_transform(false).to_kurbo();
    let context = |transform| Context::new(transform, area, cache, page.xref(), InterpreterSettings::default());
    interpret(page.typed_operations(), page.resources(), &mut context(upright), collector);
    collector.flush();
    for dict in dicts(page.raw(), "Annots") {
        let Some(annotation) = Annotation::new(dict, upright, collector) else { continue };
        let texts_before = collector.canvas.texts.len();
        match annotation.drawing(fields_are_stale) {
            Some((form, transform)) => {
                let own = form.dict().get::<Dict<'_>>("Resources").map(Resources::new);
                let bounds = form
                    .dict()
                    .get::<object::Rect>("BBox")
                    .map_or(area, |it| transform.transform_rect_bbox(it.to_kurbo()));
                let content = form.decoded().unwrap_or_default();
                collector.push_clip_rect(&bounds);
                interpret(
                    TypedIter::new(&content),
                    own.as_ref().unwrap_or(page.resources()),
                    &mut context(transform),
                    collector,
                );
                collector.flush();
                collector.pop_clip();
            }
            None => annotation.add_marks(collector),
        }
        if collector.canvas.texts.len() == texts_before {
            annotation.add_text(collector);
        }
    }
}

/// The pages of an XFA form or of a portfolio only ask for another viewer.
fn content_outside_the_pages(root: &Dict<'_>, form: &Dict<'_>) -> Option<Notice> {
    let has_no_fields = dicts(form, "Fields").is_empty();
    if form.contains_key("XFA") && (root.get("NeedsRendering") == Some(true) || has_no_fields) {
        let message = message!("the PDF is an XFA form, whose content cannot be read; print it to a plain PDF");
        Some(Notice::new(registry::TABLE_NOT_READ, message))
    } else {
        let message = message!("the PDF is a portfolio, whose files were not read; save them and check each");
        root.contains_key("Collection").then(|| Notice::new(registry::OBJECT_NOT_READ, message))
    }
}

/// Why a page may show more than was read.
fn doubt(canvas: &Canvas, has_text: bool, page_area: f64) -> Option<Notice> {
    // A scanner or an archive stamps a line of text on a scan.
    let is_scan = canvas.picture_area() > 0.5 * page_area && canvas.visible < 100;
    if canvas.unmapped > 0 {
        let message = message!(
            "a font does not say which characters it draws, so its text was not read; export the part list as DXF, \
             XLSX or CSV"
        );
        let gravity = if canvas.unmapped * 10 > canvas.visible { Gravity::Unread } else { Gravity::Warning };
        Some(Notice { gravity, ..Notice::new(registry::FONT_NOT_READABLE, message) })
    } else if canvas.has_recognised_text {
        let message = message!(
            "the page is a scan with recognised text, which may be wrong; export the part list as DXF, XLSX or CSV"
        );
        Some(Notice::new(registry::PAGE_RECOGNISED, message))
    } else if is_scan || !has_text && !canvas.pictures.is_empty() {
        let message =
            message!("the page is a scan or a picture, with no text to read; export the part list as DXF, XLSX or CSV");
        Some(Notice::new(registry::PAGE_SCANNED, message))
    } else if canvas.pictured_letters >= LETTERS_OF_A_LIST {
        Some(Notice::picture_not_read())
    } else {
        let message = message!(
            "the page has no text, though its lettering may be drawn as outlines; export the part list as DXF, XLSX \
             or CSV"
        );
        (!has_text && !canvas.corners.is_empty()).then(|| Notice::new(registry::PAGE_WITHOUT_TEXT, message))
    }
}
