//! What the heading of a column means.

use super::quantity::{narrow, starts_with_digit};
use crate::words::{WordList, figures, headings, mentions, qualifiers, rows, units};

/// What a column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// The order code or part number.
    Code,
    Quantity,
    /// The part's name or description.
    Description,
    Maker,
    Seller,
    /// The depth in a multi-level list.
    Level,
    /// The item number, which shows the depth too where it reads `1.2.1`.
    Item,
    /// The assembly that the row belongs to.
    Parent,
    /// What the quantity counts: pieces, packs or millimetres.
    Unit,
    PackSize,
    /// Pieces on top of the quantity.
    Spares,
    /// Pieces that come with another part, and stand there in place of a quantity.
    Included,
    /// How many machines the quantity is needed for.
    Multiplier,
    Price,
    Status,
    /// A mark in it takes the row off the order, as under `DNP`.
    Omit,
    /// A `no` in it takes the row off the order, as under `Populate`.
    Include,
    Optional,
    /// Codes that may be bought in place of the row's own.
    Alternate,
    /// The part or the item that this row may be bought in place of.
    AlternateOf,
    /// Codes that the row's part goes with, or has taken the place of.
    Related,
    Remark,
    Length,
    Stroke,
    Lead,
    /// Something that is known to change nothing, such as a weight.
    Other,
}

impl Role {
    pub(super) const COUNT: usize = Self::Other as usize + 1;

    /// Whether such a heading shows that its row is a header. The words of the other roles stand in ordinary rows too.
    pub(super) fn marks_a_header(self) -> bool {
        self as usize <= Self::Item as usize
    }
}

/// What a column of quantities counts. Of several columns, the one whose kind stands first here is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Tally {
    /// `Qty to order`.
    ToOrder,
    /// `Total qty`, or `Qty for 5 machines`.
    Total,
    /// `Qty`.
    Plain,
    /// `Qty ordered`, which may be only what has been ordered so far.
    Ordered,
    /// `Required`.
    Needed,
    /// `Qty per machine`.
    Each,
    /// `Pieces`.
    Count,
    /// `Qty (packs)`.
    Packs,
    /// `Amount`, which may be money.
    Amount,
    /// `Total`, which may be a total of anything.
    Sum,
    /// `Qty left side`: a quantity, and words that are not understood.
    Qualified,
    /// `Qty delivered`, or `In stock`.
    Other,
}

/// A heading's meaning.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Label {
    pub role: Role,
    /// Of two columns with one role, the lower rank is the better.
    pub rank: u8,
    /// Set for a quantity.
    pub tally: Option<Tally>,
}

impl Label {
    /// The rank of a column that the user named.
    pub const CHOSEN: u8 = 0;
    /// The rank of a heading that only has a known word in it, as `Customer part number` has.
    pub const PARTLY_KNOWN: u8 = 100;

    pub const fn of(role: Role, rank: u8) -> Self {
        Self { role, rank, tally: None }
    }

    pub const fn quantity(tally: Tally) -> Self {
        Self { role: Role::Quantity, rank: tally as u8 + 1, tally: Some(tally) }
    }
}

/// The headings that show a row to be a header.
static MAIN: [(&WordList, Label); 15] = [
    (&headings::ORDER_CODE, Label::of(Role::Code, 1)),
    (&headings::PART_NUMBER, Label::of(Role::Code, 2)),
    (&headings::PART, Label::of(Role::Code, 3)),
    (&headings::QUANTITY, Label::quantity(Tally::Plain)),
    (&headings::QUANTITY_TO_ORDER, Label::quantity(Tally::ToOrder)),
    (&headings::QUANTITY_TOTAL, Label::quantity(Tally::Total)),
    (&headings::QUANTITY_EACH, Label::quantity(Tally::Each)),
    (&headings::COUNT, Label::quantity(Tally::Count)),
    (&headings::AMOUNT, Label::quantity(Tally::Amount)),
    (&headings::DESCRIPTION, Label::of(Role::Description, 1)),
    (&headings::NAME, Label::of(Role::Description, 2)),
    (&headings::MAKER, Label::of(Role::Maker, 1)),
    (&headings::SELLER, Label::of(Role::Seller, 1)),
    (&headings::LEVEL, Label::of(Role::Level, 1)),
    (&headings::ITEM, Label::of(Role::Item, 1)),
];

/// The headings that are understood once their row is known to be a header.
static FURTHER: [(&WordList, Label); 24] = [
    (&headings::QUANTITY_ORDERED, Label::quantity(Tally::Ordered)),
    (&headings::QUANTITY_OTHER, Label::quantity(Tally::Other)),
    (&headings::NEEDED, Label::quantity(Tally::Needed)),
    (&headings::NUMBER, Label::quantity(Tally::Amount)),
    (&headings::TOTAL, Label::quantity(Tally::Sum)),
    (&headings::PARENT, Label::of(Role::Parent, 1)),
    (&headings::UNIT, Label::of(Role::Unit, 1)),
    (&headings::PACK_SIZE, Label::of(Role::PackSize, 1)),
    (&headings::INCLUDED, Label::of(Role::Included, 1)),
    (&headings::SPARES, Label::of(Role::Spares, 1)),
    (&headings::MULTIPLIER, Label::of(Role::Multiplier, 1)),
    (&headings::PRICE, Label::of(Role::Price, 1)),
    (&headings::STATUS, Label::of(Role::Status, 1)),
    (&headings::OMIT, Label::of(Role::Omit, 1)),
    (&headings::INCLUDE, Label::of(Role::Include, 1)),
    (&headings::OPTIONAL, Label::of(Role::Optional, 1)),
    (&headings::ALTERNATE, Label::of(Role::Alternate, 1)),
    (&headings::RELATED, Label::of(Role::Related, 1)),
    (&headings::REMARK, Label::of(Role::Remark, 1)),
    (&headings::LENGTH, Label::of(Role::Length, 1)),
    (&headings::STROKE, Label::of(Role::Stroke, 1)),
    (&headings::LEAD, Label::of(Role::Lead, 1)),
    (&headings::OTHER, Label::of(Role::Other, 1)),
    (&headings::PLACE, Label::of(Role::Other, 1)),
];

const LONGEST_HEADING: usize = 80;

/// A longer text with a word for "quantity" in it is more likely a sentence.
const LONGEST_QUALIFIED_HEADING: usize = 48;

/// The meaning of exactly this heading, if it is one of the main ones.
pub fn exact(text: &str) -> Option<Label> {
    look_up(&MAIN, text)
}

fn look_up(table: &[(&WordList, Label)], text: &str) -> Option<Label> {
    if text.len() > LONGEST_HEADING {
        return None;
    }
    table.iter().find(|(words, _)| words.has(text)).map(|(_, label)| *label)
}

/// The meaning of a heading that shows its row to be a header. It may carry a unit, `Qty (pcs)`, a translation,
/// `Menge / Qty`, or a word that says which quantity it is, `Qty ordered`.
pub fn label(text: &str) -> Option<Label> {
    if text == "#" {
        return exact("no");
    }
    if text.ends_with(char::is_numeric) && headings::LEVEL.has(text.trim_end_matches(char::is_numeric)) {
        return Some(Label::of(Role::Level, Label::PARTLY_KNOWN));
    }
    let is_qualified = || text.len() <= LONGEST_QUALIFIED_HEADING && headings::QUANTITY.occurs_in(text);
    let qualified = || is_qualified().then(|| stated_tally(text)).flatten().map(Label::quantity);
    // As in `Rail qty`.
    let is_of_something = || {
        headings::QUANTITY
            .strip_end(text.trim_end_matches('.'))
            .is_some_and(|rest| rest.split_whitespace().count() == 1 && rest.ends_with(' ') && !starts_with_digit(rest))
    };
    let label = exact(text).or_else(qualified).or_else(|| with_additions(&MAIN, text));
    label.or_else(|| (is_qualified() && is_of_something()).then_some(Label::quantity(Tally::Qualified)))
}

/// The meaning of any heading in a header, as far as its words tell.
pub fn meaning(text: &str) -> Option<Label> {
    if text.len() > 2 * LONGEST_HEADING {
        return None;
    }
    let has = |words: &WordList| words.occurs_in(text);
    let partly = |role| Some(Label::of(role, Label::PARTLY_KNOWN));
    if let Some(label) = exact(text).or_else(|| look_up(&FURTHER, text)) {
        return Some(label);
    }
    let is_quantity = has(&headings::QUANTITY) || has(&headings::QUANTITY_TOTAL) || has(&headings::QUANTITY_TO_ORDER);
    let is_code = has(&headings::ORDER_CODE) || has(&headings::PART_NUMBER);
    if has(&headings::PRICE) || has(&units::MONEY) {
        return partly(Role::Price);
    } else if has(&headings::ALTERNATE) {
        let target = headings::ALTERNATE.strip_start(text).and_then(|rest| rows::IN_PLACE_OF.strip_start(rest));
        return partly(if is_quantity {
            Role::Other
        } else if target.is_some() {
            Role::AlternateOf
        } else {
            Role::Alternate
        });
    } else if (is_code || has(&headings::PART)) && headings::RELATED.strip_start(text).is_some()
        || is_code && has(&headings::RELATED)
    {
        return partly(Role::Related);
    } else if has(&headings::MULTIPLIER) && headings::MULTIPLIER.has(before_bracket(text)) {
        return partly(Role::Multiplier);
    }
    let is_measure = has(&headings::OTHER) || has(&headings::LENGTH) && !has(&qualifiers::EACH);
    let counts = [&headings::COUNT, &headings::AMOUNT, &headings::NEEDED, &headings::TOTAL, &units::PACKS];
    if is_quantity || !is_code && !is_measure && (counts.into_iter().any(has) || is_per_something(text)) {
        return Some(quantity_label(text));
    }
    with_additions(&MAIN, text).or_else(|| with_additions(&FURTHER, text)).or_else(|| match () {
        _ if has(&headings::PARENT) => partly(Role::Parent),
        _ if has(&headings::LEVEL) && text.contains(|it: char| it.is_ascii_digit()) => partly(Role::Level),
        _ if has(&headings::STATUS) => partly(Role::Status),
        _ if has(&headings::REMARK) => partly(Role::Remark),
        _ if has(&headings::OMIT) => partly(Role::Omit),
        _ if is_code => partly(Role::Code),
        _ if is_measure || has(&figures::STROKE) || has(&figures::LEAD) => partly(Role::Other),
        _ => None,
    })
}

/// Whether a text is a known heading of any kind.
pub fn is_known(text: &str) -> bool {
    exact(text).or_else(|| look_up(&FURTHER, text)).is_some()
}

/// Whether a text is nothing but a word for "quantity", as in the line `Qty: 4`.
pub fn names_a_quantity(text: &str) -> bool {
    exact(text).is_some_and(|label| label.role == Role::Quantity)
}

/// Whether a text only qualifies the heading above it, as `per unit` and `total` do under `Quantity`.
pub fn is_qualifier(text: &str) -> bool {
    let lists =
        [&qualifiers::TOTAL, &qualifiers::TO_ORDER, &qualifiers::ORDERED, &qualifiers::OTHER, &qualifiers::EACH];
    lists.iter().any(|words| words.has(text)) || is_per_something(text)
}

fn is_per_something(text: &str) -> bool {
    qualifiers::PER.strip_start(text).is_some()
}

fn before_bracket(text: &str) -> &str {
    text.split(['(', '（', '[']).next().unwrap_or(text)
}

/// The meaning of a heading with a unit or a translation beside it.
fn with_additions(table: &[(&WordList, Label)], text: &str) -> Option<Label> {
    let known = |text: &str| look_up(table, text);
    let is_ideograph = |c: char| c >= '\u{3040}' && narrow(c) == c;
    let by_script = || {
        let first = is_ideograph(text.chars().next()?);
        let (one, other) = text.split_at(text.find(|c: char| c.is_alphabetic() && is_ideograph(c) != first)?);
        known(one).and(known(other))
    };
    let by_unit = || {
        let unit =
            [&units::MILLIMETRES, &units::PIECES].iter().find_map(|unit| unit.strip_end(text.trim_end_matches('.')))?;
        known(unit.strip_suffix(" in ").unwrap_or(unit))
    };
    known(text.split_once(['(', '（', '[']).map_or("", |(before, _)| before))
        .or_else(|| text.contains(['/', '\n']).then(|| text.split(['/', '\n']).find_map(known))?)
        .or_else(|| if text.is_ascii() { None } else { by_script() })
        .or_else(|| text.contains([',', ' ']).then(by_unit)?)
}

/// The meaning of a heading that has a word for a quantity and further words.
fn quantity_label(text: &str) -> Label {
    let has = |words: &WordList| words.occurs_in(text);
    if has(&units::PACKS) {
        let is_size =
            has(&qualifiers::PER) || has(&qualifiers::INSIDE) || text.contains('/') || has(&headings::PACK_SIZE);
        return if is_size { Label::of(Role::PackSize, 1) } else { Label::quantity(Tally::Packs) };
    }
    if has(&headings::SPARES) {
        let is_included = has(&mentions::LINKS) || has(&qualifiers::TOTAL);
        return if is_included { Label::quantity(Tally::Total) } else { Label::of(Role::Spares, 1) };
    }
    let is_counted = [&headings::QUANTITY, &headings::COUNT, &headings::NEEDED].into_iter().any(has);
    let parts = || text.split(['/', '\n']);
    let tally = match stated_tally(text) {
        Some(Tally::Total) if !is_counted && !names_several_machines(text) => Tally::Sum,
        Some(tally) => tally,
        None if text.contains('/')
            && exact(parts().next().unwrap_or(text)).is_some()
            && !parts().all(names_a_quantity) =>
        {
            Tally::Each
        }
        None => with_additions(&MAIN, text).and_then(|label| label.tally).unwrap_or(Tally::Qualified),
    };
    Label::quantity(tally)
}

/// What the other words of a heading say about its quantity.
fn stated_tally(text: &str) -> Option<Tally> {
    let has = |words: &WordList| words.occurs_in(text);
    match () {
        _ if has(&qualifiers::OTHER) => Some(Tally::Other),
        _ if has(&qualifiers::ORDERED) => Some(Tally::Ordered),
        _ if has(&qualifiers::TO_ORDER) => Some(Tally::ToOrder),
        _ if has(&qualifiers::TOTAL) || names_several_machines(text) => Some(Tally::Total),
        _ if has(&qualifiers::EACH) || has(&qualifiers::PER) => Some(Tally::Each),
        _ => None,
    }
}

/// As in `Qty for 5 machines` and `Qty x5`, but not in `Qty axis 2`.
fn names_several_machines(text: &str) -> bool {
    let Some(start) = text.find(|it: char| it.is_ascii_digit()) else { return false };
    let (before, after) = (text[..start].trim_end(), text[start..].trim_start_matches(|it: char| it.is_ascii_digit()));
    let count = text[start..text.len() - after.len()].parse::<u32>().unwrap_or(0);
    let is_times = before.ends_with(['x', '×', '*']);
    (2..1_000).contains(&count) && (is_times || after.contains(char::is_alphabetic))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_heading_has_two_roles() {
        let role = |word: &str| exact(word).or_else(|| look_up(&FURTHER, word)).map(|label| label.role);
        let clashes = MAIN
            .iter()
            .chain(&FURTHER)
            .flat_map(|(words, label)| words.folded().filter(|word| role(word).is_some_and(|role| role != label.role)));
        assert_eq!(clashes.collect::<Vec<_>>(), [""; 0]);
    }

    #[test]
    fn headings_are_known_in_any_spelling() {
        let texts = "QTY.|Q'ty|Ｑｔｙ|数 量|Qty (@ batch 1)|Menge / Qty|数量 QTY|Default/QTY.|Кол-во, шт.|QtyOrdered";
        for text in texts.split('|') {
            assert_eq!(label(text).map(|label| label.role), Some(Role::Quantity), "{text}");
        }
        assert_eq!(label("Quantity surveyor"), None);
    }

    #[test]
    fn the_words_around_a_quantity_say_which_it_is() {
        let cases = [
            (Tally::ToOrder, "Qty to order (5 machines)|Bestellmenge|Ilość do zamówienia|発注数|Qté à commander"),
            (Tally::Total, "Qty for 5 machines|Qty x5|Menge gesamt|Množství celkem|Общее количество|Qty incl. spares"),
            (Tally::Plain, "Qty (pcs)|Menge / Qty|Кол-во, шт.|Antal (st)"),
            (Tally::Each, "Qty per machine|Qty/unit|Menge je Anlage|1台当たり数量|대당 수량|Per machine"),
            (Tally::Ordered, "Qty ordered|Bestellte Menge|Aantal besteld"),
            (Tally::Other, "Qty delivered|Min order qty|Stock qty|已交数量|Ilość dostarczona|입고수량"),
            (Tally::Packs, "Qty (packs)|Number of boxes|包数"),
            (Tally::Qualified, "Qty left side|Qty axis 2"),
        ];
        for (tally, texts) in cases {
            for text in texts.split('|') {
                assert_eq!(meaning(text).and_then(|label| label.tally), Some(tally), "{text}");
            }
        }
    }

    #[test]
    fn other_headings_are_told_from_quantities() {
        let cases = [
            (Role::Price, "Amount (EUR)|Total cost|Price per pcs|Cena za ks|金额"),
            (Role::PackSize, "Pieces per pack|Qty/box|Stück pro Packung|Кол-во в упаковке|每包数量"),
            (Role::Alternate, "Alt. part number|Substitute P/N|替代型号"),
            (Role::Related, "Old part number|Used on"),
            (Role::Length, "Length (mm)|Länge mm|Длина, мм"),
            (Role::Other, "Total weight|Thread length|Lead time (weeks)"),
        ];
        for (role, texts) in cases {
            for text in texts.split('|') {
                assert_eq!(meaning(text).map(|label| label.role), Some(role), "{text}");
            }
        }
    }
}
