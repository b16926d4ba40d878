//! Keeps a part from counting twice where one row stands under another in a multi-level list.

use super::codes::Code;
use super::entry::{Entry, Pieces};
use crate::catalog::{Catalog, Figures};
use crate::partlist::Row;

/// An entry that its row orders.
#[derive(Clone, Copy)]
struct Member {
    row: usize,
    entry: usize,
    /// Its cell holds nothing but the code.
    is_bare: bool,
}

/// A row with more codes than this is a text, and no assembly's name.
const MOST_IN_A_NAME: usize = 4;

/// The rows of one list, as far as they have been read.
#[derive(Default)]
pub struct Nesting {
    members: Vec<Member>,
    /// Each with the row of an assembly that it is in, and that is still to come.
    waiting: Vec<(Member, usize)>,
}

/// What has been read of a file.
pub struct Read<'r, 'c> {
    pub catalog: &'c Catalog,
    pub codes: &'r [Code<'c>],
    pub entries: &'r mut [Entry],
}

impl Nesting {
    /// Takes the latest entry, which `row` orders.
    pub fn add(&mut self, row: &Row<'_>, is_bare: bool, mut read: Read<'_, '_>) {
        let member = Member { row: row.number, entry: read.entries.len() - 1, is_bare };
        for &assembly in row.assemblies {
            match assembly < row.number {
                true => self.settle(member, assembly, &mut read),
                false => self.waiting.push((member, assembly)),
            }
        }
        self.members.push(member);
    }

    pub fn finish(self, mut read: Read<'_, '_>) {
        self.waiting.iter().for_each(|(member, assembly)| self.settle(*member, *assembly, &mut read));
    }

    fn settle(&self, inner: Member, assembly: usize, read: &mut Read<'_, '_>) {
        let from = self.members.partition_point(|member| member.row < assembly);
        for outer in self.members[from..].iter().take(MOST_IN_A_NAME).take_while(|member| member.row == assembly) {
            if let Some(needless) = read.needless(*outer, inner) {
                read.entries[needless.entry].pieces = Pieces::NotOrdered;
            }
        }
    }
}

impl Read<'_, '_> {
    /// Of an assembly and a row under it, the one that orders nothing of its own.
    fn needless(&self, outer: Member, inner: Member) -> Option<Member> {
        let [whole, part] = [outer, inner].map(|member| &self.codes[self.entries[member.entry].code]);
        let (whole_scheme, part_scheme) = (whole.scheme?, part.scheme?);
        let values = || [whole, part].map(|code| code.trusted_values(self.catalog));
        if whole_scheme.name() != part_scheme.name() {
            let mut shipped = whole_scheme.fits.iter().filter(|fit| fit.included && fit.part == part_scheme.name());
            let is_shipped = shipped.any(|fit| {
                let [whole, part] = values();
                fit.joins(&Figures::new(whole_scheme, whole), &Figures::new(part_scheme, part))
            });
            return is_shipped.then_some(inner);
        }
        // `Axis AX20` is named after the part in it, and `AX20 slider` after the part that it is a piece of.
        if !outer.is_bare {
            return Some(outer);
        }
        let [whole, part] = values();
        match inner.is_bare {
            true if part.only(whole.known()) == whole => Some(outer),
            _ => (whole.only(part.known()) == part).then_some(inner),
        }
    }
}
