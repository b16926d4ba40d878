//! Known items, written with a random mix of the habits of list authors, give those items or a finding.

use std::collections::BTreeMap;

use fastrand::Rng;

use crate::corpus::{alarms, orders};
use crate::{CATALOG, lint};

/// Parts that raise no finding across rows, whichever of them a list has.
const PARTS: [&str; 6] = ["MCM06030H10K00", "MCM05020H10K00", "MCH06030H10K02", "TCH09040H20K00", "LM-08UU", "LM-12UU"];

/// The words of one language: the headings of code, quantity, total, delivered, status and price, then the words for
/// pieces, a live row, a deleted row, "or" and a subtotal.
const LANGUAGES: [&str; 15] = [
    "Part number|Qty|Total qty|Qty delivered|Status|Price|pcs|Released|Deleted|or|Subtotal",
    "Artikel|Menge|Gesamtmenge|Liefermenge|Status|Preis|Stk.|freigegeben|entfällt|oder|Summe",
    "型号|数量|总数量|已交数量|状态|单价|个|正常|作废|或|小计",
    "型號|數量|總數量|已交數量|狀態|單價|個|有效|刪除|或|小計",
    "型番|数量|総数|納品数|状態|単価|本|承認済|削除|または|小計",
    "품번|수량|총수량|입고수량|상태|단가|개|승인|삭제|또는|소계",
    "Číslo dílu|Množství|Množství celkem|Dodáno|Stav|Cena|ks|schváleno|zrušeno|nebo|Celkem",
    "Symbol|Ilość|Ilość łączna|Dostarczono|Status|Cena|szt.|aktywny|anulowano|lub|Razem",
    "Артикул|Кол-во|Общее количество|Поставлено|Статус|Цена|шт.|утверждено|удалено|или|Итого",
    "Référence|Qté|Qté totale|Qté livrée|Statut|Prix|pièces|validé|annulé|ou|Sous-total",
    "Código|Cantidad|Cantidad total|Entregado|Estado|Precio|uds|aprobado|anulado|o|Subtotal",
    "Codice|Quantità|Quantità totale|Consegnato|Stato|Prezzo|pz|approvato|annullato|oppure|Subtotale",
    "Código|Qtde|Quantidade total|Entregue|Situação|Preço|pçs|aprovado|cancelado|ou|Subtotal",
    "Artikelnummer|Aantal|Totaal aantal|Geleverd|Status|Prijs|stuks|vrijgegeven|vervallen|ofwel|Subtotaal",
    "Artikelnr|Antal|Antal totalt|Levererat|Status|Pris|st|godkänd|utgår|eller|Delsumma",
];

/// A list, and the totals that its author means.
struct Written {
    rows: Vec<Vec<String>>,
    meant: BTreeMap<String, Option<f64>>,
    /// It has no habit that a person could read in two ways.
    is_plain: bool,
}

fn write(random: &mut Rng) -> Written {
    let words: Vec<_> = random.choice(LANGUAGES).unwrap().split('|').collect();
    let [code, quantity, total, delivered, status, price, pieces, live, deleted, or, subtotal] = words[..] else {
        unreachable!()
    };
    let machines = if random.u8(..4) == 0 { random.u32(2..6) } else { 1 };
    let mut columns = vec![code, quantity];
    columns.extend((machines > 1).then_some(total));
    columns.extend([delivered, status, price].into_iter().filter(|_| random.bool()));
    random.shuffle(&mut columns);
    let level_mark = random.choice(["", "> ", "└─ ", "..", "    "]).unwrap();
    let mut list = Written {
        rows: vec![columns.iter().map(|it| (*it).to_owned()).collect()],
        meant: BTreeMap::new(),
        is_plain: true,
    };
    let add = |rows: &mut Vec<Vec<String>>, random: &mut Rng, text: String, count: u32, times: u32, state: &str| {
        let unit = if random.u8(..4) == 0 { format!(" {pieces}") } else { String::new() };
        let cell = |column: &&str| match *column {
            it if it == code => text.clone(),
            it if it == quantity => format!("{count}{unit}"),
            it if it == total => (count * times * machines).to_string(),
            it if it == delivered => random.u32(..=count).to_string(),
            it if it == status => state.to_owned(),
            _ => format!("{}.50", random.u32(1..900)),
        };
        rows.push(columns.iter().map(cell).collect());
    };
    for _ in 0..random.usize(1..8) {
        let ([part, other], count) = (std::array::from_fn(|at| PARTS[2 * random.usize(..3) + at]), random.u32(1..10));
        let rows = &mut list.rows;
        let mut meant = |part: &str, count: u32| {
            let sum = list.meant.entry(part.to_owned()).or_insert(Some(0.0));
            *sum = sum.map(|sum| sum + f64::from(count * machines));
        };
        match random.u8(..8) {
            0 if columns.contains(&status) => add(rows, random, part.to_owned(), count, 1, deleted),
            1 => add(rows, random, format!("{part} ({deleted})"), count, 1, ""),
            2 => {
                add(rows, random, format!("{part} {or} {other}"), count, 1, live);
                meant(part, count);
            }
            3 => {
                add(rows, random, format!("2x {part} + 3x {other}"), count, 1, live);
                meant(part, 2 * count);
                meant(other, 3 * count);
                list.is_plain &= count * machines != 5;
            }
            4 if !level_mark.is_empty() => {
                let times = random.u32(2..5);
                add(rows, random, "A-100".to_owned(), times, 1, live);
                add(rows, random, format!("{level_mark}{part}"), count, times, live);
                meant(part, count * times);
                list.is_plain &= level_mark.starts_with(['>', '└']);
            }
            5 => {
                add(rows, random, part.to_owned(), count, 1, live);
                add(rows, random, part.to_owned(), 2, 1, live);
                add(rows, random, format!("{subtotal} {part}"), count + 2, 1, "");
                meant(part, count + 2);
            }
            _ => {
                add(rows, random, part.to_owned(), count, 1, live);
                meant(part, count);
            }
        }
    }
    list
}

/// Sets a second list to the right of the first, with an empty column between them.
fn side_by_side(mut left: Written, right: Written) -> Written {
    let (width, height) = (left.rows[0].len() + 1, left.rows.len().max(right.rows.len()));
    left.rows.resize(height, Vec::new());
    left.rows.iter_mut().for_each(|row| row.resize(width, String::new()));
    left.rows.iter_mut().zip(right.rows).for_each(|(row, more)| row.extend(more));
    for (part, count) in right.meant {
        let sum = left.meant.entry(part).or_insert(Some(0.0));
        *sum = sum.zip(count).map(|(sum, count)| sum + count);
    }
    Written { is_plain: left.is_plain && right.is_plain, ..left }
}

#[test]
fn a_list_gives_its_items_or_a_finding_and_a_plain_one_gives_no_finding() {
    let (mut plain, mut misses) = (0, Vec::new());
    for seed in 0..600 {
        let random = &mut Rng::with_seed(seed);
        let list = if seed % 4 == 0 { side_by_side(write(random), write(random)) } else { write(random) };
        let separator = random.choice([",", ";", "\t"]).unwrap();
        let text: String = list.rows.iter().map(|row| row.join(separator) + "\n").collect();
        let lint = if random.bool() { lint(&text) } else { CATALOG.lint_rows("parts", &list.rows).unwrap() };
        let (is_right, is_silent) = (orders(&lint) == list.meant, alarms(&lint).is_empty());
        if if list.is_plain { !(is_right && is_silent) } else { !is_right && is_silent } {
            misses.push(format!(
                "seed {seed}:\n{text}gave {:?} {:?}, meant {:?}",
                orders(&lint),
                alarms(&lint),
                list.meant
            ));
        }
        plain += usize::from(list.is_plain);
    }
    assert!(plain > 300, "{plain}");
    assert!(misses.is_empty(), "{} lists are misread:\n{}", misses.len(), misses[..misses.len().min(6)].join("\n\n"));
}

#[test]
fn no_jumble_of_headings_and_figures_is_any_trouble() {
    let cells = "|||Qty|Part|Total|Level|Parent|Unit|Amount|Status|per unit|DNP|Machines|Pack size|LM8UU|2x LM8UU or|\
        > BK12/BF12 ×|Total LM8UU|0|1|1.1|2|(2)|3 packs|１２|1e308|2 m|€|x|or|两|ditto|Qty: 4|Gripper (2x)|#N/A|deleted é";
    let cells: Vec<_> = cells.split('|').collect();
    for seed in 0..1_500 {
        let mut random = Rng::with_seed(seed);
        let width = random.usize(1..8);
        let rows: Vec<Vec<_>> = (0..random.usize(1..9))
            .map(|_| (0..width).filter_map(|_| random.choice(&cells).copied()).collect())
            .collect();
        if let Ok(lint) = CATALOG.lint_rows("parts", &rows) {
            assert!(orders(&lint).values().flatten().all(|count| *count >= 0.0), "{rows:?}");
        }
    }
}

/// Beyond its first rows, a list is shared among threads.
#[test]
fn a_long_list_is_read_as_its_pieces_are() {
    let rows =
        "1,Gripper,2,\n1.1,LM8UU or LM12UU,4,\n2,MCM06030H10K00,1,deleted\n3,2x MCM05020H10K00,2,on hold\n4,bolt,9,\n";
    let piece = format!("Item,Part,Qty,Status\n{rows}Qty,Part,,\n3,TCH06007H20A00,,\n");
    let read = |text: &str| {
        let (lint, mut read) = (lint(text), Vec::new());
        for record in lint.records() {
            let rules: Vec<_> = record.check.diagnostics.iter().map(|it| it.rule.to_string()).collect();
            read.push((record.check.input.clone(), record.quantity, record.standing, rules));
        }
        read
    };
    let (short, long) = (read(&piece), read(&piece.repeat(1_000)));
    assert_eq!((short.len(), long.len()), (5, 5 * 1_000));
    assert!(long.chunks(5).all(|chunk| chunk == short));
}
