//! Keeps a part from counting twice where one row stands under another in a multi-level list.

use crate::catalog::Figures;
use crate::lint::item::{Items, Pieces, Reason};
use crate::partlist::Row;

/// A row with more codes than this is a text, and no assembly's name.
const MOST_IN_A_NAME: usize = 4;

/// An item that its row orders.
#[derive(Clone, Copy)]
struct Member {
    /// The number of its row in its list.
    row: u32,
    item: u32,
    /// Its cell holds nothing but the code.
    is_bare: bool,
}

/// The rows of one list, as far as they have been read.
#[derive(Default)]
pub struct Nesting {
    members: Vec<Member>,
    /// Each with the row of an assembly that it is in, and that is still to come.
    waiting: Vec<(Member, usize)>,
}

impl Nesting {
    /// Takes an item that `row` orders.
    pub fn add(&mut self, row: &Row<'_>, item: usize, is_bare: bool, items: &mut Items<'_>) {
        let member = Member { row: row.number as u32, item: item as u32, is_bare };
        for &assembly in row.assemblies {
            match assembly < row.number {
                true => self.settle(member, assembly, items),
                false => self.waiting.push((member, assembly)),
            }
        }
        self.members.push(member);
    }

    pub fn finish(self, items: &mut Items<'_>) {
        self.waiting.iter().for_each(|(member, assembly)| self.settle(*member, *assembly, items));
    }

    fn settle(&self, inner: Member, assembly: usize, items: &mut Items<'_>) {
        let from = self.members.partition_point(|member| (member.row as usize) < assembly);
        let named = self.members[from..].iter().take(MOST_IN_A_NAME).take_while(|it| it.row as usize == assembly);
        for outer in named {
            if let Some((needless, reason)) = needless(*outer, inner, items) {
                items.list[needless.item as usize].pieces = Pieces::NotOrdered(reason);
            }
        }
    }
}

/// Of an assembly and a row under it, the one that orders nothing of its own.
fn needless(outer: Member, inner: Member, items: &Items<'_>) -> Option<(Member, Reason)> {
    let (only_a_name, included) = ((outer, Reason::NameOfAnAssembly), (inner, Reason::Included));
    let [whole, part] = [outer, inner].map(|member| items.code(member.item as usize));
    let (whole_scheme, part_scheme) = (whole.scheme?, part.scheme?);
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
