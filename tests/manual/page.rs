//! The pages of the manual, and the parts of them that are tested.

use std::fs;
use std::ops::Range;
use std::path::{Path, PathBuf};

use pulldown_cmark::{CodeBlockKind, Event, Options, Parser, Tag};

use crate::common::files_under;

pub struct Page {
    pub path: PathBuf,
    pub text: String,
}

pub struct CodeBlock {
    /// What follows the opening fence, such as `console`. It is `None` for an indented block.
    pub info: Option<String>,
    /// Where the block's content is in the page.
    pub range: Range<usize>,
}

impl Page {
    pub fn all() -> Vec<Page> {
        let at_the_top = fs::read_dir(".").unwrap().map(|entry| entry.unwrap().file_name().into());
        let paths = at_the_top.chain(files_under(Path::new("docs")));
        paths.filter(|path| path.extension().is_some_and(|it| it == "md")).map(|path| Page::read(&path)).collect()
    }

    pub fn read(path: &Path) -> Page {
        Page { path: path.to_owned(), text: fs::read_to_string(path).unwrap().replace("\r\n", "\n") }
    }

    pub fn events(&self) -> impl Iterator<Item = (Event<'_>, Range<usize>)> {
        Parser::new_ext(&self.text, Options::ENABLE_TABLES).into_offset_iter()
    }

    pub fn code_blocks(&self) -> impl Iterator<Item = CodeBlock> {
        self.events().filter_map(|(event, range)| match event {
            Event::Start(Tag::CodeBlock(CodeBlockKind::Indented)) => Some(CodeBlock { info: None, range }),
            Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(info))) => {
                let fenced = &self.text[range.clone()];
                let content = range.start + fenced.find('\n')? + 1..range.start + fenced.trim_end().rfind('\n')? + 1;
                Some(CodeBlock { info: Some(info.into_string()), range: content })
            }
            _ => None,
        })
    }

    /// The file and line of a byte of the page, as in `docs/lint.md:12`.
    pub fn place(&self, offset: usize) -> String {
        format!("{}:{}", self.path.display(), self.text[..offset].matches('\n').count() + 1)
    }
}
