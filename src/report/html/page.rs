//! Builds a page of HTML. Every text goes through [`text`], so that none can become markup.

use crate::Language;
use crate::report::{Table, escaped};

/// The page has no script and loads nothing. Its policy makes a browser see to that as well.
const HEAD: &str = "<head>\n<meta charset=\"utf-8\">\n\
    <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
    <meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\n";

pub struct Page(String);

/// `plain` as the content of an element or of a quoted attribute.
pub fn text(plain: &str) -> String {
    escaped(plain).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

impl Page {
    pub fn new(title: &str) -> Self {
        let (title, style) = (text(title), include_str!("report.css"));
        let start = format!("<!DOCTYPE html>\n<html lang=\"{}\">\n{HEAD}", text(Language::current().tag()));
        Self(format!("{start}<title>{title}</title>\n<style>\n{style}</style>\n</head>\n<body>\n<h1>{title}</h1>\n"))
    }

    /// Adds an element that holds only text. `class` may be empty.
    pub fn add(&mut self, tag: &'static str, class: &'static str, content: &str) {
        let class = if class.is_empty() { String::new() } else { format!(" class=\"{class}\"") };
        self.0.push_str(&format!("<{tag}{class}>{}</{tag}>\n", text(content)));
    }

    /// Adds markup whose texts have already been through [`text`].
    pub fn add_markup(&mut self, markup: &str) {
        self.0.push_str(markup);
    }

    /// Adds a table under its caption, unless it has no rows. A column in which no row has anything is left out.
    pub fn add_table(&mut self, class: &'static str, caption: &str, table: &Table) {
        if table.is_empty() {
            return;
        }
        let ((heading, rows), columns) = (table.heading_and_rows(), table.used_columns());
        let row = |tag: &str, cells: &[String]| {
            let cell = |at: &usize| format!("<{tag}>{}</{tag}>", text(cells.get(*at).map_or("", String::as_str)));
            format!("<tr>{}</tr>\n", columns.iter().map(cell).collect::<String>())
        };
        self.0.push_str(&format!("<table class=\"{class}\">\n<caption>{}</caption>\n", text(caption)));
        self.0.extend(heading.map(|cells| format!("<thead>{}</thead>\n", row("th", cells))));
        self.0.extend(rows.iter().map(|cells| row("td", cells)));
        self.0.push_str("</table>\n");
    }

    pub fn finish(self) -> String {
        self.0 + "</body>\n</html>\n"
    }
}
