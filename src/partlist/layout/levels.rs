//! The tree of a multi-level list, by which its quantities are multiplied out.

use std::borrow::Cow;

use super::header::Header;
use super::headings::Role;
use super::omission::Omission;
use super::parents::Parents;
use super::sample::{Ahead, Sample};
use crate::partlist::{Cell, RowMarks, cell_in, limits};
use crate::words::rows;

/// An indent by fewer spaces is a slip of the hand.
const LEAST_INDENT: u8 = 2;

/// How a table shows which row belongs to which.
enum Notation {
    /// A column of depths: `1`, `2`, or `..2`. Where it is empty, the item number may tell.
    Depths(usize),
    /// A column of outline numbers: `1`, `1.1`, `2`.
    Outline(usize),
    /// A column for each depth, of which a row fills one.
    Stairs(Vec<usize>),
    /// Marks before the texts of a column: `> AX20`.
    Marks {
        column: usize,
        is_certain: bool,
    },
    Indents(usize),
    /// The parts of an item such as `Gripper, consisting of:` have nothing in this column of item numbers.
    Unnumbered(usize),
    /// The groups of a spreadsheet's outline.
    Groups,
    /// Each row names its assembly.
    Parents(Parents),
    Flat,
}

/// A row's place in the tree.
pub enum Rank<'a> {
    Depth(u32),
    Outline(Cow<'a, str>),
}

/// What the assemblies above a row pass on to it.
#[derive(Clone, Copy)]
pub struct Inherited {
    /// How many of its assembly there are in all. `None` if that is unclear.
    pub times: Option<f64>,
    pub omission: Option<Omission>,
}

impl Inherited {
    pub const NOTHING: Self = Self { times: Some(1.0), omission: None };
}

pub struct Levels<'a> {
    notation: Notation,
    /// The assemblies that the next row may belong to, outermost first.
    open: Vec<(Rank<'a>, Inherited)>,
    /// The row number of each of `open`.
    numbers: Vec<usize>,
}

impl Rank<'_> {
    fn contains(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Depth(outer), Self::Depth(inner)) => outer < inner,
            (Self::Outline(outer), Self::Outline(inner)) => extends(outer, inner),
            _ => false,
        }
    }
}

/// Whether an outline number is below another, as `1.2` is below `1` and `1.0`.
fn extends(outer: &str, inner: &str) -> bool {
    // A spreadsheet that takes `1.2` for a number may write it with a comma.
    let outer = [".0", ",0", "."].iter().find_map(|end| outer.strip_suffix(end)).unwrap_or(outer);
    let goes_on =
        |rest: &str| matches!(rest.as_bytes(), [b'.' | b',' | b'-' | b'/', b'0'..=b'9', ..]) && &rest[1..] != "0";
    let is_alike = |(one, other): (u8, u8)| one == other || [one, other].iter().all(|it| matches!(it, b'.' | b','));
    inner.len() > outer.len() + 1
        && outer.bytes().zip(inner.bytes()).all(is_alike)
        && inner.get(outer.len()..).is_some_and(goes_on)
}

/// The depth in `2`, `..2`, `L2` or `>>`.
fn depth(text: &str) -> Option<u32> {
    let figure = text.trim_start_matches(['.', '+', '-', '_', '*', '>', ' ', 'L']);
    let by_marks = || figure.is_empty().then(|| marks_before(text));
    figure.strip_suffix(".0").unwrap_or(figure).parse().ok().or_else(by_marks)
}

/// How far the marks before a text push it in: `> > AX20` and `│  └─ AX20` are deeper than `> AX20` and `└─ AX20`.
fn marks_before(text: &str) -> u32 {
    let is_mark = |it: &char| ">＞»›.·-+*|`_→↳ \u{a0}".contains(*it) || ('\u{2500}'..='\u{257f}').contains(it);
    // Markdown sets a text in bold with asterisks on both sides.
    if text.ends_with(['*', '`', '_']) && text.contains(char::is_alphanumeric) {
        0
    } else {
        text.chars().take_while(is_mark).count() as u32
    }
}

impl Notation {
    fn of<'a>(header: &Header, sample: &Sample<'a>, ahead: Option<Ahead<'a>>) -> Self {
        let texts = |column| sample.rows.iter().filter_map(move |(cells, _)| cell_in(cells, column)).map(Cell::text);
        let level_columns: Vec<_> = header.labels().filter(|it| it.1.role == Role::Level).map(|it| it.0).collect();
        let fills_one =
            |(cells, _): &(Vec<Cell<'_>>, _)| level_columns.iter().filter_map(|it| cell_in(cells, *it)).count() <= 1;
        if level_columns.len() > 1 && sample.rows.iter().all(fills_one) {
            return Self::Stairs(level_columns);
        }
        if let Some(column) = header.column(Role::Level) {
            let is_dotted = |text: &str| {
                text.as_bytes().windows(3).any(|it| matches!(it, [b'0'..=b'9', b'.' | b',' | b'-', b'1'..=b'9']))
            };
            return if texts(column).any(is_dotted) { Self::Outline(column) } else { Self::Depths(column) };
        }
        let leftmost = sample.columns().first().copied();
        let is_numbers = |it: &usize| {
            header.column(Role::Quantity) != Some(*it)
                && sample.is_mostly(*it, |text| text.bytes().all(|it| it.is_ascii_digit() || it == b'.'))
        };
        let has_an_outline =
            |it: &usize| texts(*it).zip(texts(*it).skip(1)).any(|(outer, inner)| extends(outer, inner));
        if let Some(column) =
            header.column(Role::Item).into_iter().chain(leftmost.filter(is_numbers)).find(has_an_outline)
        {
            return Self::Outline(column);
        }
        if let Some(parents) = ahead.and_then(|ahead| Parents::of(header, sample, ahead)) {
            return Self::Parents(parents);
        }
        let columns = [leftmost, header.column(Role::Code), header.column(Role::Description)];
        let mut columns = columns.into_iter().flatten().filter(|column| header.column(Role::Quantity) != Some(*column));
        let deepens = |depths: &mut dyn Iterator<Item = u32>, step: u32| {
            let first = depths.next().unwrap_or(0);
            depths.fold((first, false), |(last, deepens), depth| (depth, deepens || depth >= last + step)).1
        };
        let marks = |column| texts(column).filter(|text| text.contains(char::is_alphanumeric)).map(marks_before);
        if let Some(column) = columns.clone().find(|column| deepens(&mut marks(*column), 1)) {
            let is_certain = texts(column).any(|text| text.starts_with(['>', '＞', '»', '›', '└', '├', '↳']));
            return Self::Marks { column, is_certain };
        }
        let indents =
            |column| sample.rows.iter().filter_map(move |(cells, _)| Some(cell_in(cells, column)?.indent().into()));
        // Figures are often set flush right with spaces.
        if let Some(column) = columns.find(|it| !is_numbers(it) && deepens(&mut indents(*it), LEAST_INDENT.into())) {
            return Self::Indents(column);
        }
        if sample.rows.iter().any(|(_, marks)| marks.outline > 0) {
            return Self::Groups;
        }
        if let Some(column) = header.column(Role::Item) {
            let has_parts = |cells: &[Cell<'_>]| {
                cells.iter().any(|it| it.text().ends_with([':', '：']) || rows::CONSISTS_OF.occurs_in(it.text()))
            };
            let is_numbered = |cells: &[Cell<'_>]| cell_in(cells, column).is_some();
            if sample
                .rows
                .windows(2)
                .any(|pair| is_numbered(&pair[0].0) && !is_numbered(&pair[1].0) && has_parts(&pair[0].0))
            {
                return Self::Unnumbered(column);
            }
        }
        // An outline may still begin further down.
        header.column(Role::Item).map_or(Self::Flat, Self::Outline)
    }
}

impl<'a> Levels<'a> {
    /// Finds how a table shows its levels. `ahead` has all of its rows, unless some have been read already.
    pub fn new(header: &Header, sample: &Sample<'a>, ahead: Option<Ahead<'a>>) -> Self {
        Self { notation: Notation::of(header, sample, ahead), open: Vec::new(), numbers: Vec::new() }
    }

    /// Whether the notation can mean nothing but levels. An indent may as well be there for the looks.
    pub fn is_certain(&self) -> bool {
        !matches!(
            self.notation,
            Notation::Marks { is_certain: false, .. }
                | Notation::Indents(_)
                | Notation::Unnumbered(_)
                | Notation::Groups
                | Notation::Parents(_)
        )
    }

    /// The rows whose assemblies the latest row, which has this number, is in.
    pub fn above(&self, number: usize) -> &[usize] {
        self.numbers.strip_suffix(&[number]).unwrap_or_default()
    }

    /// Finds the next row's place in the tree, and what it inherits there.
    pub fn place(&mut self, header: &Header, cells: &[Cell<'a>], marks: RowMarks) -> (Option<Rank<'a>>, Inherited) {
        let cell = |column: &usize| cell_in(cells, *column);
        let outline = |cell: &Cell<'a>| Rank::Outline(cell.text.clone());
        let rank = match &self.notation {
            Notation::Depths(column) => {
                let numbered = || cell(column).or_else(|| cell(&header.column(Role::Item)?)).map(outline);
                cell(column).and_then(|cell| depth(cell.text())).map(Rank::Depth).or_else(numbered)
            }
            Notation::Outline(column) => cell(column).map(outline),
            Notation::Stairs(columns) => {
                columns.iter().position(|it| cell(it).is_some()).map(|at| Rank::Depth(at as u32))
            }
            Notation::Marks { column, .. } => cell(column).map(|cell| Rank::Depth(marks_before(cell.text()))),
            Notation::Indents(column) => cell(column).map(|cell| Rank::Depth((cell.indent() / LEAST_INDENT).into())),
            Notation::Unnumbered(column) => Some(Rank::Depth(cell(column).is_none().into())),
            Notation::Groups => Some(Rank::Depth(marks.outline.into())),
            Notation::Parents(parents) => return (None, Inherited { times: parents.times(cells), omission: None }),
            Notation::Flat => None,
        };
        let Some(rank) = rank else { return (None, Inherited::NOTHING) };
        while self.open.last().is_some_and(|(assembly, _)| !assembly.contains(&rank)) {
            self.open.pop();
            self.numbers.pop();
        }
        match self.open.len() > limits::ASSEMBLY_DEPTH {
            true => (None, Inherited { times: None, omission: None }),
            false => (Some(rank), self.open.last().map_or(Inherited::NOTHING, |(_, inherited)| *inherited)),
        }
    }

    /// Takes the row that was just placed as an assembly, which passes this on to the rows under it.
    pub fn enter(&mut self, number: usize, rank: Rank<'a>, passed_on: Inherited) {
        self.numbers.push(number);
        self.open.push((rank, passed_on));
    }

    /// Ends all assemblies, as a subtotal does.
    pub fn close(&mut self) {
        self.open.clear();
        self.numbers.clear();
    }
}
