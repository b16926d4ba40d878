//! The cells of a TABLE entity (DXF Reference, TABLE).

use kurbo::{Affine, Rect};

use super::{
    file::File,
    groups::Group,
    markup,
    record::{Record, joined},
    strings::Strings,
};

const BLOCK_CELL: i64 = 2;

pub struct TableCell {
    pub text: String,
    /// Whether it shows the text of a cell above, which is merged with it.
    pub is_repeat: bool,
    /// Its place, measured from the top left corner of the table.
    pub area: Rect,
}

/// Where the table's top left corner is, and how it is turned.
pub fn placement(entity: &Record<'_>) -> Affine {
    let turn = entity.point(11).map_or(0.0, |direction| direction.atan2());
    Affine::translate(entity.point(10).unwrap_or_default()) * Affine::rotate(turn)
}

/// The rows of a table, with their empty cells. `None` if its cells do not hold all its text.
pub fn rows(entity: &Record<'_>, file: &File<'_>, strings: &Strings) -> Option<Vec<Vec<TableCell>>> {
    let table = entity.after(100, b"AcDbTable")?;
    let columns = usize::try_from(table.integer(92)).ok().filter(|&columns| columns > 0)?;
    let starts = table.groups.iter().position(|group| group.code == 171)?;
    let cells: Vec<&[Group<'_>]> = table.groups[starts..].chunk_by(|_, next| next.code != 171).collect();
    (cells.len() as i64 == table.integer(91).saturating_mul(columns as i64)).then_some(())?;
    let sizes = |code| table.groups[..starts].iter().filter(move |it| it.code == code).filter_map(Group::number);
    let edges = |code| -> Vec<f64> {
        let sums = sizes(code).scan(0.0, |sum, size| Some(std::mem::replace(sum, *sum + size)));
        sums.chain([sizes(code).sum()]).collect()
    };
    let (tops, lefts) = (edges(141), edges(142));
    let edge = |edges: &[f64], index: usize| edges.get(index).copied().unwrap_or(0.0);
    // For each column, the row that a merged cell reaches down to, and its text if it starts in this column.
    let mut merged = vec![(0, None::<String>); columns];
    let mut rows = Vec::new();
    for (row, cells) in cells.chunks(columns).enumerate() {
        let mut shown = Vec::new();
        for (column, &groups) in cells.iter().enumerate() {
            let cell = Record { kind: b"", groups: groups.to_vec() };
            let span = |code| cell.integer(code).clamp(1, i16::MAX.into()) as usize;
            let is_covered = row < merged[column].0;
            let text =
                if is_covered { merged[column].1.clone().unwrap_or_default() } else { text(&cell, file, strings)? };
            if !is_covered {
                merged[column..].iter_mut().take(span(175)).for_each(|it| *it = (row + span(176), None));
                // A part's name is short, and each repeat is a copy.
                merged[column].1 = Some(text[..text.floor_char_boundary(500)].to_owned());
            }
            let area =
                Rect::new(edge(&lefts, column), -edge(&tops, row + 1), edge(&lefts, column + 1), -edge(&tops, row));
            shown.push(TableCell { text, is_repeat: is_covered, area });
        }
        rows.push(shown);
    }
    rows.iter().flatten().any(|cell| !cell.text.is_empty()).then_some(rows)
}

/// `None` for a field whose value the cell does not hold.
fn text(cell: &Record<'_>, file: &File<'_>, strings: &Strings) -> Option<String> {
    if cell.integer(171) == BLOCK_CELL {
        return Some(block_texts(&cell.groups, cell.handle(340), (331, 300), file, strings).join(" "));
    }
    // From R2007 on a cell has its value as shown; before, only a string.
    let shown = Some(joined(&cell.groups, &[303, 302])).filter(|shown| !shown.is_empty());
    let text = shown.unwrap_or_else(|| joined(&cell.groups, &[2, 3, 1]));
    let is_field = cell.bytes(344).is_some();
    (!text.is_empty() || !is_field).then(|| markup::multi_line(&strings.decode(&text)))
}

/// What a block in a table's cell or at a leader's end says: its own text, then the values of its attributes. In
/// `groups`, each value follows the handle of its definition; `codes` are those of the two.
pub fn block_texts(
    groups: &[Group<'_>],
    block: u64,
    codes: (i16, i16),
    file: &File<'_>,
    strings: &Strings,
) -> Vec<String> {
    /// A block of this kind is a label, and each use of it goes through all of it.
    const MOST_ENTITIES: usize = 32;
    let entities = || file.block_by_handle(block).into_iter().flat_map(|block| &block.entities).take(MOST_ENTITIES);
    let is_shown = |entity: &&Record<'_>| entity.integer(60) == 0 && file.shows_attribute(entity);
    let own = entities().filter(is_shown).filter(|it| it.groups.len() < 200 && !it.is_variable_definition());
    let mut texts: Vec<String> = own.filter_map(|entity| entity.lettering(strings)).map(|it| it.text).collect();
    let mut definition = None;
    for group in groups {
        if group.code == codes.0 {
            definition = Some(group.handle());
        } else if let Some(handle) = definition.take_if(|_| group.code == codes.1)
            && entities().find(|entity| entity.handle(5) == handle).is_none_or(|entity| is_shown(&entity))
        {
            texts.push(markup::multi_line(&strings.decode(group.bytes())));
        }
    }
    texts
}
