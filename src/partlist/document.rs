//! A file that has been read, and its lists.

use std::{collections::BTreeMap, fs::File, io::Read, path::Path};

use super::{
    Cell, Edit, Error, ErrorKind, Format, Gravity, Header, Notice, RowKind, Rows, Source,
    answer::{ANSWER_HEADINGS, Answers, EarlierAnswer, NewCell},
    body::Body,
    encoding,
    layout::Vocabulary,
    limits,
    location::Origin,
    stored::{StoredList, StoredRow},
};
use crate::message::{message, translations};

/// What the user knows better than the reader's guess.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The encoding of text, DXF and STEP files, such as `gbk` or `cp1252`. A byte order mark outranks it.
    pub encoding: Option<String>,
    /// The column of codes: its heading, its number from 1, or its letter.
    pub code_column: Option<String>,
    /// The column of quantities: its heading, its number from 1, or its letter.
    pub quantity_column: Option<String>,
}

/// A file that has been read. It holds at least one row.
#[derive(Debug)]
pub struct Document {
    name: String,
    format: Format,
    body: Body,
    vocabulary: Vocabulary,
    notices: Vec<Notice>,
    earlier: EarlierAnswer,
    /// The file as it is, if it is an archive and so may be a workbook that an answer is written into.
    archive: Option<Vec<u8>>,
}

/// Rows that belong together: a sheet, a layout, or the whole of a text, PDF or STEP file.
#[derive(Clone)]
pub struct List<'a> {
    source: Source<'a>,
    vocabulary: &'a Vocabulary,
    is_one_of_several: bool,
}

impl Document {
    /// The size of the largest file that is read.
    pub(crate) const MAX_BYTES: u64 = limits::FILE_BYTES;

    /// Reads the file at `path`.
    pub fn open(path: impl AsRef<Path>, options: &Options) -> Result<Self, Error> {
        let name = path.as_ref().display().to_string();
        match load(path.as_ref()) {
            Ok(bytes) => Self::from_bytes(&name, bytes, options),
            Err(kind) => Err(Error { file: name, kind }),
        }
    }

    /// Reads a file's content. The name is for messages: the content alone decides the format.
    pub fn from_bytes(name: &str, bytes: Vec<u8>, options: &Options) -> Result<Self, Error> {
        Self::read(name, bytes, options).map_err(|kind| Error { file: name.to_owned(), kind })
    }

    /// Takes rows that a program already holds, headings first. They are read as a sheet of that name would be.
    pub fn from_rows(
        name: &str,
        rows: impl IntoIterator<Item = impl IntoIterator<Item = impl AsRef<str>>>,
        options: &Options,
    ) -> Result<Self, Error> {
        let rows = rows.into_iter().zip(0..).map(|(texts, row)| {
            let texts = texts.into_iter().enumerate();
            texts.filter_map(|(column, text)| Cell::stored(text.as_ref(), column, Origin::Sheet { row })).collect()
        });
        let body = Body::Stored(vec![StoredList::of(name, StoredRow::table(rows))]);
        let (format, vocabulary) = (Format::Spreadsheet, Vocabulary::new(options));
        let earlier = earlier_answer(&body, &vocabulary);
        let mut document =
            Self { name: name.to_owned(), format, body, vocabulary, notices: Vec::new(), earlier, archive: None };
        document.check_headers().map_err(|kind| Error { file: name.to_owned(), kind })?;
        Ok(document)
    }

    /// The name that the file was opened by.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// What the user should know about the reading. With one of [`Gravity::Unread`], the file is not clean.
    pub(crate) fn notices(&self) -> &[Notice] {
        &self.notices
    }

    /// Whether the options named the column of codes.
    pub(crate) fn is_code_column_given(&self) -> bool {
        self.vocabulary.has_chosen(super::Role::Code)
    }

    /// The lists that hold any text, in the file's order.
    pub(crate) fn lists(&self) -> impl Iterator<Item = List<'_>> {
        let sources = || self.body.sources().filter_map(|source| self.earlier.leave_out(source));
        let is_one_of_several = sources().nth(1).is_some();
        sources().map(move |source| List { source, vocabulary: &self.vocabulary, is_one_of_several })
    }

    /// The decoded content of a text file, without its byte order mark.
    pub(crate) fn text(&self) -> Option<&str> {
        self.body.text()
    }

    /// The bytes of a text file with the edits made, in its own encoding and with every other byte as it was.
    pub(crate) fn rewrite(&self, edits: &[Edit]) -> Result<Vec<u8>, Error> {
        self.body.rewrite(edits).map_err(|kind| Error { file: self.name.clone(), kind })
    }

    /// The bytes of a CSV file with the answers in it. `None` for a file of another format.
    pub(crate) fn answered_csv(&self, answers: &Answers) -> Option<Result<Vec<u8>, Error>> {
        let Body::Text(file) = &self.body else { return None };
        Some(file.answered(answers, self.earlier.columns(""))?.map_err(|kind| Error { file: self.name.clone(), kind }))
    }

    /// `xlsx` or `xlsm`, if the file is a workbook that an answer can be written into.
    pub(crate) fn workbook_ending(&self) -> Option<&'static str> {
        #[cfg(feature = "spreadsheet")]
        return super::spreadsheet::edit::ending(self.archive.as_ref()?);
        #[cfg(not(feature = "spreadsheet"))]
        None
    }

    /// The workbook with the answers for each of its sheets, or else a new one of `all_rows`. Both get the `purchase` rows.
    #[allow(unused_variables, reason = "which arguments are used depends on the features")]
    pub(crate) fn answered_workbook(
        &self,
        answers: &BTreeMap<&str, Answers>,
        all_rows: impl FnOnce() -> Vec<Vec<NewCell>>,
        purchase: &[Vec<NewCell>],
    ) -> Result<Vec<u8>, Error> {
        #[cfg(feature = "spreadsheet")]
        let written = match self.workbook_ending().and(self.archive.as_ref()) {
            Some(bytes) => super::spreadsheet::edit::answered(bytes, answers, &self.earlier, purchase),
            None => super::spreadsheet::edit::new_workbook(&all_rows(), purchase),
        };
        #[cfg(not(feature = "spreadsheet"))]
        let written = Err(ErrorKind::NotRewritable(crate::message::phrase!(
            "a workbook needs a build with the `spreadsheet` feature"
        )));
        written.map_err(|kind| Error { file: self.name.clone(), kind })
    }

    fn read(name: &str, bytes: Vec<u8>, options: &Options) -> Result<Self, ErrorKind> {
        refuse_size(bytes.len() as u64)?;
        let named = |name: &String| encoding::named(name).ok_or_else(|| ErrorKind::UnknownEncoding(name.clone()));
        let encoding = options.encoding.as_ref().map(named).transpose()?;
        let (vocabulary, mut notices) = (Vocabulary::new(options), Vec::new());
        let archive = bytes.starts_with(b"PK").then(|| bytes.clone());
        crate::budget::charge(archive.as_ref().map_or(0, Vec::len))?;
        let (format, body) = Body::read(bytes, encoding, &vocabulary, &mut notices)?;
        let earlier = earlier_answer(&body, &vocabulary);
        let mut document = Self { name: name.to_owned(), format, body, vocabulary, notices, earlier, archive };
        document.check_headers()?;
        Ok(document)
    }

    /// Refuses a file without rows or without the columns asked for, and notes a table without a header.
    fn check_headers(&mut self) -> Result<(), ErrorKind> {
        let Some(first_row) = self.lists().find_map(|list| list.widest_early_row()) else {
            let unread = self.notices.iter().find(|notice| notice.gravity == Gravity::Unread);
            return Err(unread.map_or(ErrorKind::NoText, |notice| ErrorKind::Unreadable(notice.message.clone())));
        };
        let no_such_column = |wanted| {
            let header = self.lists().find_map(|list| list.header());
            let names = header.map(|header| header.names().map(|(_, name)| name.to_owned()).collect::<Vec<_>>());
            let found = names.filter(|names| !names.is_empty()).unwrap_or_else(|| first_row.clone());
            Err(ErrorKind::NoSuchColumn { wanted, found })
        };
        for name in self.vocabulary.names() {
            if !self.lists().any(|list| list.any_row(|row| row.header().is_some_and(|it| it.find(name).is_some()))) {
                return no_such_column(name.to_owned());
            }
        }
        for column in self.vocabulary.positions() {
            if !self.lists().any(|list| list.any_row(|row| row.cell(column).is_some())) {
                return no_such_column((column + 1).to_string());
            }
        }
        let is_table = self.body.is_table(self.format);
        // A drawing whose first bytes are lost would pass as text without a code in it.
        let promised =
            Format::from_extension(&self.name).filter(|&it| self.format == Format::Text && it != self.format);
        let has_items = || self.lists().any(|list| list.any_row(|row| row.kind() == RowKind::Item));
        if let Some(format) = promised.filter(|_| !has_items()) {
            return Err(format.not_found_in(self.text().unwrap_or_default()));
        } else if is_table && self.lists().all(|list| list.header().is_none()) {
            let message = message!(
                "no header was recognised in `{row}`, so only the figures can show the quantities; name the code and quantity columns",
                row = first_row.join(" | ")
            );
            self.notices.push(Notice::new(crate::rules::registry::HEADER_NOT_FOUND, message));
        }
        Ok(())
    }
}

impl<'a> List<'a> {
    /// The name of the sheet or layout.
    #[cfg(test)]
    pub fn name(&self) -> Option<&'a str> {
        Some(self.source.name()).filter(|name| !name.is_empty())
    }

    /// The rows as the reader gives them.
    #[cfg(test)]
    pub fn source(&self) -> Source<'a> {
        self.source.clone()
    }

    /// The list's rows, from the first. A list can be walked any number of times.
    pub fn rows(&self) -> Rows<'a> {
        Rows::new(self.source.clone(), self.vocabulary, self.is_one_of_several)
    }

    /// The header of the first table, if one starts within 10,000 rows. Each row knows its own header too.
    pub fn header(&self) -> Option<Header> {
        let (mut rows, mut last) = (self.rows(), None);
        for _ in 0..10_000 {
            let Some(row) = rows.next_row() else { break };
            match row.kind() {
                RowKind::Item if row.header().is_none_or(Header::is_known) => return row.header().cloned(),
                RowKind::Header => last = row.header().cloned(),
                RowKind::Item | RowKind::Loose => {}
            }
        }
        last
    }

    fn any_row(&self, test: impl Fn(super::Row<'_>) -> bool) -> bool {
        let mut rows = self.rows();
        std::iter::from_fn(|| rows.next_row().map(&test)).any(|passes| passes)
    }

    /// The likeliest header where none is recognised, cut to a size that suits a message.
    fn widest_early_row(&self) -> Option<Vec<String>> {
        let (mut source, mut cells) = (self.source.clone(), Vec::new());
        let texts = std::iter::from_fn(|| {
            source.fill(&mut cells)?;
            Some(cells.iter().take(20).map(|cell| cell.text().chars().take(40).collect()).collect::<Vec<String>>())
        });
        texts.take(10).min_by_key(|texts| std::cmp::Reverse(texts.len()))
    }
}

/// The columns of an earlier answer are read after all if the user names one of them.
fn earlier_answer(body: &Body, vocabulary: &Vocabulary) -> EarlierAnswer {
    let is_ours =
        |name: &str| ANSWER_HEADINGS.into_iter().flat_map(translations).any(|ours| ours.eq_ignore_ascii_case(name));
    let is_named = vocabulary.names().any(is_ours);
    let found = EarlierAnswer::find(body.sources());
    if is_named { found.with_its_columns_read() } else { found }
}

fn refuse_size(bytes: u64) -> Result<(), ErrorKind> {
    let cause = |size| message!("the file holds more than {size} MiB", size);
    if bytes > limits::FILE_BYTES { Err(limits::too_large(limits::FILE_BYTES, cause)) } else { Ok(()) }
}

fn load(path: &Path) -> Result<Vec<u8>, ErrorKind> {
    let file = File::open(path)?;
    let size = file.metadata()?.len();
    refuse_size(size)?;
    let mut bytes = Vec::with_capacity(size as usize);
    // A pipe does not know its size.
    file.take(limits::FILE_BYTES + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}
