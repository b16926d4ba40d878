//! Finds a company's own item number in a row.

use crate::catalog::{Catalog, HouseItem};
use crate::partlist::{Cell, Role, Row};

/// Outside a column of part numbers, a shorter figure is rather a position or a count.
const SHORTEST_BARE_FIGURE: usize = 5;

/// The cell that is a house number and nothing else, with its item.
pub fn numbered_item<'c, 'r>(catalog: &'c Catalog, row: &Row<'r>) -> Option<(&'r Cell<'r>, &'c HouseItem)> {
    let items = catalog.house_items()?;
    let may_be_a_number = |cell: &&Cell<'_>| match row.role_of(cell) {
        Some(Role::Code) => true,
        Some(Role::Item) | None => {
            cell.text().len() >= SHORTEST_BARE_FIGURE
                || !cell.text().bytes().all(|byte| byte.is_ascii_digit() || byte == b'.')
        }
        Some(_) => false,
    };
    row.cells().iter().filter(may_be_a_number).find_map(|cell| Some((cell, items.with_number(cell.text())?)))
}
