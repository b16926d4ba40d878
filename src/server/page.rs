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
    "configure/series.js",
    "configure/view.js",
    "core/address.js",
    "core/api.js",
    "core/dom.js",
    "core/region.js",
    "core/token.js",
    "core/words.js",
    "icon.svg",
    "index.html",
    "lint/report.js",
    "lint/view.js",
    "main.js",
    "parts/findings.js",
    "parts/icons.js",
    "parts/layout.js",
    "parts/outline.js",
    "parts/plate.js",
    "parts/results.js",
    "parts/sheet.js",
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
