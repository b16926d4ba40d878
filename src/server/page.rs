//! The web page's files, which are served as they are written.

use std::sync::Arc;

use axum::Router;
use axum::routing::get;

use super::{App, body};

macro_rules! files {
    ($($name:literal),* $(,)?) => { &[$((concat!("/", $name), include_str!(concat!("../../web/", $name)))),*] };
}

const FILES: &[(&str, &str)] = files![
    "check/figures.js",
    "check/many.js",
    "check/one.js",
    "check/view.js",
    "configure/accessories.js",
    "configure/bill.js",
    "configure/choices.js",
    "configure/draft.js",
    "configure/field.js",
    "configure/judge.js",
    "configure/series.js",
    "configure/view.js",
    "core/address.js",
    "core/api.js",
    "core/dom.js",
    "core/form.js",
    "core/labels.js",
    "core/language.js",
    "core/region.js",
    "core/text.js",
    "core/token.js",
    "core/words.js",
    "icon.svg",
    "index.html",
    "machine/file.js",
    "machine/form.js",
    "machine/offers.js",
    "machine/plots.js",
    "machine/results.js",
    "machine/view.js",
    "main.js",
    "orders/compare.js",
    "orders/lines.js",
    "orders/list.js",
    "orders/view.js",
    "parts/bill.js",
    "parts/download.js",
    "parts/files.js",
    "parts/findings.js",
    "parts/icons.js",
    "parts/item.js",
    "parts/layout.js",
    "parts/makers.js",
    "parts/measure.js",
    "parts/mounting.js",
    "parts/outline.js",
    "parts/plate.js",
    "parts/sheet.js",
    "replace/comparison.js",
    "replace/form.js",
    "replace/view.js",
    "select/charts.js",
    "select/form.js",
    "select/results.js",
    "select/sketch.js",
    "select/view.js",
    "style/base.css",
    "style/controls.css",
    "style/figures.css",
    "style/records.css",
    "style/views.css",
];

pub fn add_files(router: Router<Arc<App>>) -> Router<Arc<App>> {
    FILES.iter().fold(router, |router, &(path, content)| {
        let media_type = match path.rsplit('.').next() {
            Some("css") => "text/css; charset=utf-8",
            Some("js") => "text/javascript; charset=utf-8",
            Some("svg") => "image/svg+xml",
            _ => "text/html; charset=utf-8",
        };
        router.route(path.trim_end_matches("index.html"), get(async move || body::typed(media_type, content)))
    })
}
