//! Keeps a part from counting twice where one row stands under another in a multi-level list.

use crate::catalog::Figures;
use crate::lint::item::{Items, Pieces, Reason};
use crate::partlist::Row;

/// A row with more codes than this is a text, and no assembly's name.
const MOST_IN_A_NAME: usize = 4;

/// Of the codes in an assembly's row, no more are asked whether they are ordered.
const MOST_ASKED: usize = 256;

/// An item that its row orders.
#[derive(Clone, Copy)]
struct Member {
    item: usize,
    /// Its cell holds nothing but the code.
    is_bare: bool,
}

/// The rows of one list, as far as they have been read.
#[derive(Default)]
pub struct Nesting {
    first_item: usize,
    /// The number that the list's first row has in its file.
    first_row: usize,
    /// For each item from the first on that is a [`Member`], whether it is bare.
    members: Vec<Option<bool>>,
    /// Each with the row of an assembly that it is in, and that is still to come.
    waiting: Vec<(Member, usize)>,
}

impl Nesting {
    /// `first_item` is the index that the list's first item will have.
    pub fn new(first_item: usize) -> Self {
        Self { first_item, ..Self::default() }
    }

    /// Takes an item that `row` orders.
    pub fn add(&mut self, row: &Row<'_>, item: usize, is_bare: bool, items: &mut Items<'_>) {
        let member = Member { item, is_bare };
        self.first_row = items.list[item].row() - row.number;
        for &assembly in row.assemblies {
            match assembly < row.number {
                true => self.settle(member, assembly, items),
                false => self.waiting.push((member, assembly)),
            }
        }
        self.members.resize(item - self.first_item, None);
        self.members.push(Some(is_bare));
    }

    pub fn finish(self, items: &mut Items<'_>) {
        self.waiting.iter().for_each(|(member, assembly)| self.settle(*member, *assembly, items));
    }

    /// `assembly` is the number of a row in its list.
    fn settle(&self, inner: Member, assembly: usize, items: &mut Items<'_>) {
        let (row, listed) = (self.first_row + assembly, &items.list[self.first_item..][..self.members.len()]);
        let of_row = listed.partition_point(|item| item.row() < row)..listed.partition_point(|item| item.row() <= row);
        let member = |at: usize| Some(Member { item: self.first_item + at, is_bare: self.members[at]? });
        for outer in of_row.take(MOST_ASKED).filter_map(member).take(MOST_IN_A_NAME) {
            if let Some((needless, reason)) = needless(outer, inner, items) {
                items.list[needless.item].pieces = Pieces::NotOrdered(reason);
            }
        }
    }
}

/// Of an assembly and a row under it, the one that orders nothing of its own.
fn needless(outer: Member, inner: Member, items: &Items<'_>) -> Option<(Member, Reason)> {
    let (only_a_name, included) = ((outer, Reason::NameOfAnAssembly), (inner, Reason::Included));
    let [whole, part] = [outer, inner].map(|member| items.code(member.item));
    let (whole_scheme, part_scheme) = (whole.scheme()?, part.scheme()?);
    let values = || [whole, part].map(|code| code.trusted_values());
    if whole_scheme.name() != part_scheme.name() {
        let mut shipped = whole_scheme.fits.iter().filter(|fit| fit.included && fit.part == part_scheme.name());
        let is_shipped = shipped.any(|fit| {
            let [whole, part] = values();
            fit.joins(&Figures::new(whole_scheme, whole), &Figures::new(part_scheme, part))
        });
        return is_shipped.then_some(included);
    }
    // `Axis AX20` is named after the part in it, and `AX20 slider` after the part that it is a piece of.
    if !outer.is_bare {
        return Some(only_a_name);
    }
    let [whole, part] = values();
    match inner.is_bare {
        true if part.only(whole.known()) == whole => Some(only_a_name),
        _ => (whole.only(part.known()) == part).then_some(included),
    }
}
