//! PDF drawings and documents: the whole file is one list, since a table can run over pages.

mod glyphs;
mod soundness;

use hayro_interpret::{
    Context, InterpreterCache, InterpreterSettings, RectExt, TransformExt,
    hayro_syntax::{
        LoadPdfError, Pdf,
        object::{self, Array, Dict, Name},
        page::Page,
    },
    interpret_page,
};
use kurbo::{Affine, Rect};

use self::glyphs::Collector;
use super::{
    ErrorKind, Gravity, Location, Notice,
    drawing::{Arranger, Fragment},
    layout::Vocabulary,
    limits::{self, Budget},
    location::Origin,
    stored::{Contents, StoredList},
};

pub fn read(bytes: Vec<u8>, vocabulary: &Vocabulary) -> Result<Contents, ErrorKind> {
    soundness::check_bytes(&bytes)?;
    let pdf = Pdf::new(bytes).map_err(|error| match error {
        LoadPdfError::Decryption(_) => ErrorKind::Encrypted,
        LoadPdfError::Invalid => ErrorKind::damaged("its pages cannot be found"),
    })?;
    soundness::check(&pdf)?;
    let (cache, mut arranger) = (InterpreterCache::new(), Arranger::new(vocabulary));
    let mut budget = Budget::new(limits::DRAWING_TEXTS, "pieces of text");
    let (mut rows, mut notices, mut has_pictures) = (Vec::new(), Vec::new(), false);
    for (number, page) in (1..).zip(pdf.pages().iter()) {
        let (width, height) = page.render_dimensions();
        let (area, upright) =
            (Rect::new(0.0, 0.0, width.into(), height.into()), page.initial_transform(false).to_kurbo());
        let mut collector = Collector::new(Origin::Page(number), &mut budget);
        let mut context = Context::new(upright, area, &cache, pdf.xref(), InterpreterSettings::default());
        interpret_page(page, &mut context, &mut collector);
        let mut seen = collector.finish()?;
        seen.fragments.extend(comments(page, upright, Origin::Page(number)));
        has_pictures |= seen.picture_area > 0.0;
        notices.extend(doubt(&seen, area.area()).map(|it| it.at(Location::Page { page: number as usize })));
        rows.extend(arranger.rows(seen.fragments));
    }
    if rows.is_empty() && has_pictures {
        return Err(ErrorKind::Scanned);
    }
    notices.extend(arranger.notice());
    Ok(Contents { lists: vec![StoredList { name: String::new(), rows }], notices })
}

/// Why a page may show more than was read.
fn doubt(seen: &glyphs::Seen, page_area: f64) -> Option<Notice> {
    // A scanner or an archive stamps a line of text on a scan.
    let is_scan = seen.picture_area > 0.5 * page_area && seen.visible < 100;
    let (rule, gravity, cause) = if seen.unmapped > 0 {
        let gravity = if seen.unmapped * 10 > seen.visible { Gravity::Unread } else { Gravity::Warning };
        ("font-not-readable", gravity, "a font does not say which characters it draws, so its text was not read")
    } else if is_scan && seen.hidden > 0 {
        ("page-recognised", Gravity::Warning, "the page is a scan with recognised text, which may be wrong")
    } else if is_scan || seen.fragments.is_empty() && seen.picture_area > 0.0 {
        ("page-scanned", Gravity::Unread, "the page is a scan or a picture, with no text to read")
    } else if seen.fragments.is_empty() && seen.has_paths {
        ("page-without-text", Gravity::Warning, "the page has no text, though its lettering may be drawn as outlines")
    } else {
        return None;
    };
    Some(Notice::new(rule, gravity, format!("{cause}; export the part list as DXF, XLSX or CSV")))
}

/// AutoCAD draws text in its SHX fonts as strokes, and puts what it says in a comment over it.
fn comments(page: &Page<'_>, upright: Affine, origin: Origin) -> Vec<Fragment> {
    let fragment = |comment: Dict<'_>| {
        comment.get::<Name<'_>>("Subtype").filter(|kind| &**kind == b"Square")?;
        let contents = comment.get::<object::String<'_>>("Contents")?;
        // A byte order mark overrides this encoding, which is close to the format's own.
        let text = encoding_rs::WINDOWS_1252.decode(contents.as_bytes()).0;
        let area = upright.transform_rect_bbox(comment.get::<object::Rect>("Rect")?.to_kurbo());
        let frame = Affine::translate((area.x0, area.y0)) * Affine::scale_non_uniform(1.0, area.height());
        Some(Fragment::new(&text, frame, area.width(), origin))
    };
    let comments = page.raw().get::<Array<'_>>("Annots");
    comments.iter().flat_map(|comments| comments.iter::<Dict<'_>>()).filter_map(fragment).collect()
}
