//! Follows the links between the pages, and from them into the repository.

use std::path::Path;

use pulldown_cmark::{Event, Tag, TagEnd};

use crate::page::Page;

#[test]
fn every_link_leads_to_a_file_and_a_heading() {
    let mut broken = Vec::new();
    for page in Page::all() {
        for (event, range) in page.events() {
            if let Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) = event
                && !dest_url.contains("://")
                && !resolves(&page.path, &dest_url)
            {
                broken.push(format!("{}: {dest_url}", page.place(range.start)));
            }
        }
    }
    assert!(broken.is_empty(), "{}", broken.join("\n"));
}

#[test]
fn every_page_is_listed_in_the_readme_or_under_coverage() {
    let (readme, coverage) = (Page::read(Path::new("README.md")), Page::read(Path::new("docs/coverage.md")));
    let lists = readme.text + &coverage.text.replace("](", "](docs/");
    let paths = Page::all().into_iter().map(|page| page.path.to_string_lossy().replace('\\', "/"));
    let unlisted: Vec<_> = paths.filter(|path| path != "README.md" && !lists.contains(&format!("]({path})"))).collect();
    assert_eq!(unlisted, [""; 0]);
}

fn resolves(from: &Path, link: &str) -> bool {
    let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
    let target = if file.is_empty() { from.to_owned() } else { from.with_file_name(file) };
    target.exists() && (anchor.is_empty() || anchors(&Page::read(&target)).iter().any(|it| it == anchor))
}

/// The anchors that GitHub gives the headings of a page: "Drop-in or near?" has `drop-in-or-near`.
fn anchors(page: &Page) -> Vec<String> {
    let (mut anchors, mut text) = (Vec::new(), String::new());
    for (event, _) in page.events() {
        match event {
            Event::Start(Tag::Heading { .. }) => text.clear(),
            Event::Text(words) | Event::Code(words) => text.push_str(&words),
            Event::End(TagEnd::Heading(_)) => {
                text.retain(|it| it.is_alphanumeric() || " -_".contains(it));
                anchors.push(text.to_lowercase().replace(' ', "-"));
            }
            _ => {}
        }
    }
    anchors
}
