//! Finds a table's header among the lines, and tells which column a fragment is in.

use super::fragment::{Fragment, Line, cells};
use crate::partlist::{Cell, Header, Role, layout::Vocabulary, layout::headings};

/// The widest space between two known headings of one table, and beside an unknown one at its edge.
const WIDEST_COLUMN: f64 = 70.0;
const EDGE_COLUMN: f64 = 20.0;
/// How far a cell can lie outside the headings, as when it is flush left under a centred heading.
const MARGIN: f64 = 12.0;
/// What it costs, in letter heights of distance, to put a second fragment into a cell.
const SHARING: f64 = 15.0;
/// No part list is wider, and the work per line must stay small.
const MOST_FRAGMENTS: usize = 200;

#[derive(Clone)]
pub struct Columns {
    headings: Vec<Fragment>,
    header: Header,
}

impl Columns {
    /// Takes the leftmost header out of the line at `index`.
    pub(super) fn take_header(lines: &mut [Line], index: usize, vocabulary: &Vocabulary) -> Option<Self> {
        if lines[index].fragments.len() > MOST_FRAGMENTS {
            return None;
        }
        join_spaced_headings(&mut lines[index].fragments);
        let is_heading = |fragment: &Fragment| vocabulary.label(&fragment.text).is_some();
        if !lines[index].fragments.iter().any(is_heading) {
            return None;
        }
        gather_stacked_headings(lines, index);
        let fragments = &mut lines[index].fragments;
        let known: Vec<usize> = (0..fragments.len()).filter(|&at| is_heading(&fragments[at])).collect();
        let mut rest = &known[..];
        while let [first, ..] = *rest {
            // A list that is continued alongside repeats its first heading.
            let belongs = |pair: &&[usize]| {
                let (before, next) = (&fragments[pair[1] - 1], &fragments[pair[1]]);
                before.gap(next) < WIDEST_COLUMN * next.height && next.text != fragments[first].text
            };
            let length = 1 + rest.windows(2).take_while(belongs).count();
            let (mut start, mut end) = (first, rest[length - 1] + 1);
            rest = &rest[length..];
            let reach = if length == 1 { WIDEST_COLUMN } else { EDGE_COLUMN };
            let adjoins = |outer: &Fragment, inner: &Fragment| {
                let is_word = outer.text.chars().count() > 1 && !outer.text.bytes().any(|it| it.is_ascii_digit());
                is_word && !is_heading(outer) && outer.gap(inner) < reach * inner.height
            };
            while start > 0 && adjoins(&fragments[start - 1], &fragments[start]) {
                start -= 1;
            }
            while end < fragments.len() && adjoins(&fragments[end], &fragments[end - 1]) {
                end += 1;
            }
            let is_table = |it: &Header| it.roles() > 1 || it.column(Role::Quantity).is_some() && end - start > 1;
            if let Some(header) = vocabulary.header(&cells(&fragments[start..end]), false).filter(is_table) {
                return Some(Self { headings: fragments.drain(start..end).collect(), header });
            }
        }
        None
    }

    pub fn cells(&self) -> Vec<Cell<'static>> {
        cells(&self.headings)
    }

    pub fn column(&self, role: Role) -> Option<usize> {
        self.header.column(role)
    }

    pub fn direction(&self) -> i16 {
        self.headings[0].direction
    }

    pub fn middle(&self) -> f64 {
        self.headings[0].middle
    }

    pub fn height(&self) -> f64 {
        self.headings.iter().map(|heading| heading.height).fold(0.0, f64::max)
    }

    pub fn is_outside(&self, fragment: &Fragment) -> bool {
        fragment.right < self.headings[0].left || fragment.left > self.headings[self.headings.len() - 1].right
    }

    /// Whether these fragments, put in these columns, are the header over again.
    pub fn is_repeated_by(&self, fragments: &[Fragment], places: &[(usize, usize)]) -> bool {
        places.iter().filter(|&&(at, column)| fragments[at].text == self.headings[column].text).count() > 1
    }

    /// The index and the column of each fragment of a line that is in the table.
    ///
    /// Nearness alone fails where headings are centred and cells are not, so this takes the cheapest way to deal
    /// the fragments to the columns in their order.
    pub fn place(&self, line: &[Fragment]) -> Vec<(usize, usize)> {
        let (height, count) = (self.height(), self.headings.len());
        let (left, right) = (self.headings[0].left, self.headings[count - 1].right);
        let start = line.partition_point(|it| it.left < left - 4.0 * MARGIN * height);
        let near = (start..line.len())
            .take_while(|&at| line[at].left < right + MARGIN * height)
            .filter(|&at| line[at].right > left - MARGIN * height);
        let near: Vec<usize> = near.take(MOST_FRAGMENTS).collect();
        // `costs[c + 1]` is that of the cheapest way whose last fragment is in column c; `costs[0]` has placed none.
        let mut costs = vec![f64::INFINITY; count + 1];
        costs[0] = 0.0;
        // For each fragment and way, the way that it extends, unless it leaves the fragment out.
        let mut steps = vec![vec![None; count + 1]; near.len()];
        for (fragment, steps) in near.iter().map(|&at| &line[at]).zip(&mut steps) {
            let leaving_out = if self.is_outside(fragment) { MARGIN + 1.0 } else { f64::INFINITY };
            let mut next: Vec<f64> = costs.iter().map(|cost| cost + leaving_out).collect();
            let mut cheapest = 0;
            for (way, heading) in (1..).zip(&self.headings) {
                if costs[way - 1] < costs[cheapest] {
                    cheapest = way - 1;
                }
                let shared = costs[way] + SHARING;
                let (cost, from) = if shared < costs[cheapest] { (shared, way) } else { (costs[cheapest], cheapest) };
                let cost = cost + distance(fragment, heading) / height;
                if cost < next[way] {
                    (next[way], steps[way]) = (cost, Some(from));
                }
            }
            costs = next;
        }
        let mut way = (0..=count).min_by(|&a, &b| costs[a].total_cmp(&costs[b])).unwrap_or(0);
        let mut places = Vec::new();
        for (&at, steps) in near.iter().zip(&steps).rev() {
            if let Some(from) = steps[way] {
                places.push((at, way - 1));
                way = from;
            }
        }
        places.reverse();
        places
    }
}

/// The gap, and a little for not lining up, which decides where long text reaches under two headings.
fn distance(fragment: &Fragment, heading: &Fragment) -> f64 {
    let (left, right) = (fragment.left - heading.left, fragment.right - heading.right);
    fragment.gap(heading) + 0.1 * left.abs().min(right.abs()).min(left.midpoint(right).abs())
}

/// The two as one heading, if they spell a known one.
fn joined(first: &Fragment, second: &Fragment) -> Option<Fragment> {
    let text = format!("{} {}", first.text, second.text);
    let has_letters = |fragment: &Fragment| fragment.text.chars().any(char::is_alphabetic);
    headings::exact(&text).filter(|_| has_letters(first) && has_letters(second))?;
    Some(Fragment { text, left: first.left.min(second.left), right: first.right.max(second.right), ..first.clone() })
}

/// Joins `数` and `量`, which are set wide apart to fill their cell, and `PART` and `NO.` set word by word.
fn join_spaced_headings(fragments: &mut Vec<Fragment>) {
    fragments.dedup_by(|second, first| {
        let reach = if first.text.chars().count() == 1 && !first.text.is_ascii() { 12.0 } else { 1.0 };
        let whole = (first.gap(second) < reach * first.height).then(|| joined(first, second)).flatten();
        whole.map(|whole| *first = whole).is_some()
    });
}

/// Brings headings that are set on two lines, `ITEM` over `NO.`, and their neighbours into the line at `index`.
fn gather_stacked_headings(lines: &mut [Line], index: usize) {
    let Some((line, below)) = lines[index..].split_first_mut() else { return };
    let height = line.fragments.iter().map(|it| it.height).fold(0.0, f64::max);
    let close = below.iter().take(4).take_while(|it| line.middle - it.middle < 2.2 * height).count();
    for other in below[..close].iter_mut().filter(|other| other.fragments.len() <= MOST_FRAGMENTS) {
        let is_between_lines = line.middle - other.middle < 1.2 * height;
        for lower in std::mem::take(&mut other.fragments) {
            let upper = line.fragments.iter_mut().find(|upper| upper.gap(&lower) == 0.0);
            match upper.map(|upper| (joined(upper, &lower), upper)) {
                Some((Some(whole), upper)) => *upper = whole,
                None if is_between_lines && headings::label(&lower.text).is_some() => line.fragments.push(lower),
                _ => other.fragments.push(lower),
            }
        }
    }
    line.fragments.sort_by(|a, b| a.left.total_cmp(&b.left));
}
