//! Adds the columns of an answer to one of the customer's sheets. No row or column moves, so no formula changes.

use std::{collections::BTreeMap, ops::Range};

use super::{
    cells::{self, MOST_COLUMNS},
    node::Node,
    styles::StyleSheet,
};
use crate::message::phrase;
use crate::partlist::{
    answer::{ANSWER_HEADINGS, Answers, NewCell, is_heading},
    error::ErrorKind,
    location::cell_address,
    spreadsheet::{condition, sheet::Area},
};

/// The sheet with the answers after its last column, or in place of the `earlier` ones.
pub fn answered(
    text: &str,
    answers: &Answers,
    earlier: Option<Range<usize>>,
    styles: &mut StyleSheet<'_>,
) -> Result<String, ErrorKind> {
    let root = Node::root(text)?;
    let parts = root.children()?;
    let inside = |name: &str| {
        let lists = parts.iter().filter(|part| part.is(name)).map(Node::children);
        Ok::<Vec<_>, ErrorKind>(lists.collect::<Result<Vec<_>, _>>()?.into_iter().flatten().collect())
    };
    let rows = numbered(inside("sheetData")?, |row| Some(row.element.number::<usize>("r")?.saturating_sub(1)));
    let first = match earlier {
        Some(columns) => columns.start,
        None => first_free_column(&rows, &inside("mergeCells")?, answers)?,
    };
    let columns = first..first + ANSWER_HEADINGS.len();
    if columns.end > MOST_COLUMNS {
        return Err(ErrorKind::NotRewritable(phrase!("a sheet has no free columns after its last; ask for CSV")));
    }

    let headings = NewCell::headings(&ANSWER_HEADINGS);
    let mut wanted: BTreeMap<_, _> = answers.iter().map(|(row, cells)| (*row, cells)).collect();
    if !answers.values().any(|cells| is_heading(cells)) {
        wanted.extend(answers.keys().next().and_then(|first| first.checked_sub(1)).map(|above| (above, &headings)));
    }
    let widths = cells::widths(wanted.values().copied().chain([&headings]), first);
    let mut xml = String::new();
    for part in &parts {
        match part.element.name() {
            "dimension" => xml += &widened(part, columns.end - 1),
            "cols" => {}
            "sheetData" => {
                let list = root.in_its_namespace("<cols/>");
                let widths = root.in_its_namespace(&widths);
                xml += &Node::root(&list)?.changed(&[], &with_widths(&inside("cols")?, &columns, &widths));
                xml += &part.changed(&[], &with_answers(part, &rows, &wanted, &columns, styles)?);
            }
            _ => xml += part.whole,
        }
    }
    Ok(root.changed(&[], &xml))
}

/// Rows or cells with their places from 0. One that does not state its place follows the one before it.
fn numbered<'t>(nodes: Vec<Node<'t>>, stated: impl Fn(&Node<'t>) -> Option<usize>) -> Vec<(usize, Node<'t>)> {
    let mut next = 0;
    let number = |node: Node<'t>| {
        let place = stated(&node).unwrap_or(next);
        next = place.saturating_add(1);
        (place, node)
    };
    nodes.into_iter().map(number).collect()
}

fn cells_of<'t>(row: &Node<'t>) -> Result<Vec<(usize, Node<'t>)>, ErrorKind> {
    let cells = row.children()?.into_iter().filter(|child| child.is("c")).collect();
    Ok(numbered(cells, |cell| Some(condition::place(&cell.element.get("r")?)?.1 as usize)))
}

/// The column after every value and formula, and after the merged cells that would cover an answer.
fn first_free_column(rows: &[(usize, Node<'_>)], merges: &[Node<'_>], answers: &Answers) -> Result<usize, ErrorKind> {
    let areas = merges.iter().filter_map(|merge| Area::parse(&merge.element.get("ref")?));
    let covers_an_answer = |area: &Area| {
        answers.range(*area.rows.start() as usize..).next().is_some_and(|(row, _)| *row <= *area.rows.end() as usize)
    };
    let ends = areas.filter(covers_an_answer).map(|area| *area.columns.end() as usize + 1);
    // A note that is merged across the whole sheet goes without its status.
    let mut free = ends.filter(|end| end + ANSWER_HEADINGS.len() <= MOST_COLUMNS).max().unwrap_or(0);
    for (_, row) in rows {
        let filled = cells_of(row)?.into_iter().filter(|(_, cell)| !cell.inner.trim().is_empty());
        free = filled.map(|(column, _)| column + 1).fold(free, usize::max);
    }
    Ok(free)
}

fn widened(dimension: &Node<'_>, last_column: usize) -> String {
    let Some(area) = dimension.element.get("ref").and_then(|range| Area::parse(&range)) else { return String::new() };
    let end = cell_address(*area.rows.end(), (last_column as u32).max(*area.columns.end()));
    dimension.changed(&[("ref", Some(&format!("A1:{end}")))], "")
}

/// The customer's settings for ranges of columns, cut back where they reach into the answer's, with `widths` for those.
fn with_widths(settings: &[Node<'_>], columns: &Range<usize>, widths: &str) -> String {
    let (mut before, mut after) = (String::new(), String::new());
    for setting in settings {
        let [min, max] = ["min", "max"].map(|name| setting.element.number::<usize>(name).unwrap_or(1));
        let cut = |min: usize, max: usize| {
            (min <= max)
                .then(|| setting.changed(&[("min", Some(&min.to_string())), ("max", Some(&max.to_string()))], ""))
        };
        before.extend(cut(min, max.min(columns.start)));
        after.extend(cut(min.max(columns.end + 1), max));
    }
    before + widths + &after
}

fn with_answers(
    data: &Node<'_>,
    rows: &[(usize, Node<'_>)],
    wanted: &BTreeMap<usize, &Vec<NewCell>>,
    columns: &Range<usize>,
    styles: &mut StyleSheet<'_>,
) -> Result<String, ErrorKind> {
    let empty = data.in_its_namespace("<row/>");
    let empty = Node::root(&empty)?;
    let mut all: Vec<_> = rows.iter().map(|(number, row)| (*number, row)).collect();
    all.sort_by_key(|(number, _)| *number);
    let is_missing = |number: &&usize| all.binary_search_by_key(*number, |(number, _)| *number).is_err();
    let missing: Vec<_> = wanted.keys().filter(is_missing).map(|number| (*number, &empty)).collect();
    all.extend(missing);
    all.sort_by_key(|(number, _)| *number);
    let answered = |(number, row): (usize, &Node<'_>)| {
        answered_row(row, number, wanted.get(&number).map_or(&[][..], |cells| cells.as_slice()), columns, styles)
    };
    all.into_iter().map(answered).collect()
}

/// What the row has in the answer's columns is an earlier answer, or the formats of empty cells.
fn answered_row(
    row: &Node<'_>,
    number: usize,
    answer: &[NewCell],
    columns: &Range<usize>,
    styles: &mut StyleSheet<'_>,
) -> Result<String, ErrorKind> {
    let own = cells_of(row)?;
    let is_stale = |(column, cell): &(usize, Node<'_>)| columns.contains(column) && !cell.inner.is_empty();
    if answer.is_empty() && !own.iter().any(is_stale) {
        return Ok(row.whole.to_owned());
    }
    let kept = |range: Range<usize>| {
        let placed = |(column, cell): &(usize, Node<'_>)| match cell.element.get("r") {
            Some(_) => cell.whole.to_owned(),
            None => cell.changed(&[("r", Some(&cell_address(number as u32, *column as u32)))], cell.inner),
        };
        own.iter().filter(|(column, _)| range.contains(column)).map(placed).collect::<String>()
    };
    // The new headings look like the customer's last.
    let last = own.iter().rfind(|(column, cell)| *column < columns.start && !cell.inner.is_empty());
    let heading_style = last.filter(|_| is_heading(answer)).and_then(|(_, cell)| cell.element.number::<usize>("s"));
    let mut xml = kept(0..columns.start);
    for (column, new) in columns.clone().zip(answer) {
        let style = match heading_style {
            Some(style @ 1..) => style,
            _ => styles.number_of(new)?,
        };
        xml += &row.in_its_namespace(&cells::cell(number, column, &new.entry, style));
    }
    xml += &kept(columns.end..usize::MAX);

    let place = (number + 1).to_string();
    let mut changes = vec![("r", Some(place.as_str())), ("spans", None)];
    // A row grows to show a finding of several lines, unless the customer has set its height or hidden it.
    let own_height = row.element.number::<f64>("ht");
    let may_grow = row.element.flag("customHeight") != Some(true) && own_height != Some(0.0);
    let height = cells::height(answer).filter(|needed| may_grow && own_height < Some(*needed)).map(|it| it.to_string());
    changes.extend(height.as_deref().map(|height| ("ht", Some(height))));
    Ok(row.changed(&changes, &xml))
}
