//! The language of a request, and the translations that the page loads.
//!
//! Only `lang` in the query chooses it. Accept-Language does not, so that a program gets the same text on every machine,
//! and no cache can mix up two languages.

use std::collections::BTreeMap;
use std::future::poll_fn;
use std::pin::pin;
use std::sync::Arc;

use axum::Router;
use axum::http::Uri;
use axum::routing::get;
use serde::Deserialize;
use serde_json::json;

use super::{App, Problem, body, query};
use crate::Language;

pub fn asked_by(uri: &Uri) -> Result<Language, Problem> {
    #[derive(Deserialize)]
    struct Asked {
        lang: Option<String>,
    }
    let Asked { lang } = query::parse_whole(uri.query().unwrap_or_default())?;
    let Some(name) = lang else { return Ok(Language::ENGLISH) };
    name.parse().map_err(|unknown| Problem::malformed(unknown).at(query::LANGUAGE))
}

/// A language belongs to a thread, and requests take turns on the threads. So it is set anew each time `work` goes on.
pub async fn speaking<T>(language: Language, work: impl Future<Output = T>) -> T {
    let mut work = pin!(work);
    poll_fn(|context| language.run(|| work.as_mut().poll(context))).await
}

/// Adds `/locales.json`, which lists the languages, and for each a file such as `/locales/zh.json` with the page's texts.
pub fn add_page_texts(router: Router<Arc<App>>) -> Router<Arc<App>> {
    let named = |language: Language| json!({ "tag": language.tag(), "name": language.name() });
    let list = get(async move || body::json(&Language::all().map(named).collect::<Vec<_>>()));
    Language::all().fold(router.route("/locales.json", list), |router, language| {
        let texts = get(async move || body::json(&language.page_texts().collect::<BTreeMap<_, _>>()));
        router.route(&format!("/locales/{}.json", language.tag()), texts)
    })
}
