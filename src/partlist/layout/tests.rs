//! The layout of a list, apart from any order code.

use super::{Guess, Omission, Role, Row, RowKind};
use crate::partlist::{Document, Options};

/// What `pick` gives for each item of a list, whose rows are parted by ` / `.
fn items<T>(list: &str, pick: impl Fn(Row<'_>) -> T) -> Vec<T> {
    let document =
        Document::from_bytes("list", (list.replace(" / ", "\n") + "\n").into(), &Options::default()).unwrap();
    let (mut rows, mut picked) = (document.lists().next().unwrap().rows(), Vec::new());
    while let Some(row) = rows.next_row() {
        picked.extend((row.kind() == RowKind::Item).then(|| pick(row)));
    }
    picked
}

fn counts(list: &str) -> Vec<String> {
    items(list, |row| {
        format!("{}*{}", row.get(Role::Code).map_or("", |it| it.text()), row.quantity().total().unwrap_or(f64::NAN))
    })
}

#[test]
fn tables_side_by_side_have_a_row_each() {
    assert_eq!(counts("Part,Qty,,Part,Qty / A1,1,,B1,2 / ,,,B2,3"), ["A1*1", "B1*2", "B2*3"]);
    assert_eq!(counts("Qty,Part,Qty,Part / 1,A1,2,B1"), ["A1*1", "B1*2"]);
    assert_eq!(counts("Part,Qty,,, / A1,1,,Part,Qty / A2,2,,B1,3"), ["A1*1", "A2*2", "B1*3"]);
    assert_eq!(counts(",,,Part,Qty / Part,Qty,,B1,3 / A1,1,,B2,4"), ["B1*3", "A1*1", "B2*4"]);
    assert_eq!(
        counts("Part,Qty,,Part,Qty / A1,1,,B1,2 / Item,Name,Maker,Part,Qty / 1,rail,Acme,C1,5"),
        ["A1*1", "B1*2", "C1*5"]
    );
}

#[test]
fn a_header_may_take_two_rows() {
    assert_eq!(counts("Part,Quantity,,Weight, / ,per unit,total,each,total / A1,2,10,0.5,5"), ["A1*10"]);
}

#[test]
fn a_row_without_a_covered_code_has_its_standing_too() {
    let list = "Part,Qty,Status / Frame,, / A1,2,ok / A2,1,deleted / A3,(1),ok / Total,4, / Total stop 7,9,ok";
    let expected =
        [None, None, Some(Omission::Withdrawn), Some(Omission::ForReference), Some(Omission::Subtotal), None];
    assert_eq!(items(list, |row| row.omission()), expected);
    assert_eq!(items(list, |row| row.is_title())[..2], [true, false]);
}

#[test]
fn a_column_of_parents_adds_up_every_use_of_an_assembly() {
    let list = "Parent,Part,Qty / M,S1,2 / M,G1,1 / S1,G1,3 / G1,A1,4";
    assert_eq!(counts(list), ["S1*2", "G1*1", "G1*6", "A1*28"]);
    assert_eq!(items(list, |row| row.guesses().contains(&Guess::Levels)), [false, false, true, true]);
    assert_eq!(counts("Parent,Part,Qty / G1,S1,2 / S1,G1,3 / G1,A1,4")[2], "A1*NaN");
}
