//! A company's item list, its settings and its baseline.

use std::fs;
use std::sync::LazyLock;

use partcode::partlist::{Document, Options};
use partcode::{BomRequest, Catalog, ItemsError, Outcome, Severity};

use crate::findings;

const ITEMS: &str = include_str!("../../fixtures/order/items.csv");
static HOUSE: LazyLock<Catalog> = LazyLock::new(|| with_items(ITEMS).unwrap());

fn document(text: &str) -> Document {
    Document::from_bytes("items.csv", text.into(), &Options::default()).unwrap()
}

fn with_items(text: &str) -> Result<Catalog, ItemsError> {
    Catalog::builtin().with_items(&document(text))
}

#[test]
fn a_number_stands_for_its_code_and_a_code_has_its_best_item() {
    let numbered = HOUSE.check("100-2346");
    assert_eq!((numbered.code.as_deref(), numbered.item.unwrap().price), (Some("MC-CV05020-01"), Some(80.1)));
    assert_eq!(HOUSE.check("mcm 05 020 H10K00").item.unwrap().number, "100-2345");
    assert_eq!(HOUSE.check("100-7000").item.unwrap().stock, Some(2400.0));
    let outcomes = |text| [false, true].map(|strict| HOUSE.check(text).outcome(strict));
    assert_eq!(outcomes("100-2348"), [Outcome::Findings; 2]);
    assert_eq!(outcomes("MCH06030H10K02"), [Outcome::Clean, Outcome::Findings]);
}

#[test]
fn a_bill_is_priced_exactly_in_each_currency_and_a_blocked_part_refuses_it() {
    let mut request = BomRequest::new("100-2345");
    (request.quantity, request.cover, request.sensor) = (3, Some("top".into()), Some("photo".into()));
    let bill = HOUSE.bom(&request).unwrap();
    let totals: Vec<_> = bill.totals.iter().map(|total| (total.currency.as_deref().unwrap(), total.amount)).collect();
    assert_eq!(totals, [("EUR", 3991.8), ("USD", 135.6)]);
    let unpriced = bill.diagnostics.iter().find(|found| &*found.diagnostic.rule == "price-missing").unwrap();
    assert!(unpriced.diagnostic.message.contains("MC-SRL5-0330"));
    for blocked in ["100-2348", "TCH09040H20K00"] {
        let bill = HOUSE.bom(&BomRequest::new(blocked)).unwrap();
        assert!(bill.is_refused() && bill.lines.is_empty(), "{blocked}");
    }
    let spelled =
        with_items("Item number,Order code,Price,Currency\nA,BK12,1,eur.\nB,BF12,2,ＥＵＲ\nC,EK12,4 €,\n").unwrap();
    assert_eq!(spelled.bom_from(&document("code,qty\nA,1\nB,1\nC,1\n"), 1).unwrap().totals[0].amount, 7.0);
    let listed = HOUSE.bom_from(&document("code,qty\n100-2345,1\n100-7000,30\n"), 1).unwrap();
    assert_eq!(listed.totals[0].amount, 1251.55);
}

#[test]
fn an_order_is_priced_without_the_lines_that_cannot_be_ordered() {
    let priced = "100-2345,2\nmc-cv05020-01,2\nMC-SR05-13,2\nISO 4762 M5x20,30\n";
    let left_out = "100-2348,1\nBK12,1\nMCH06030H10K02,some\n";
    let list = document(&format!("Part number,Qty\n{priced}{left_out}"));
    let cost = HOUSE.order(&list, &Default::default()).unwrap().cost.unwrap();
    let totals: Vec<_> = cost.totals.iter().map(|total| (total.currency.as_deref().unwrap(), total.amount)).collect();
    assert_eq!((totals, cost.unpriced_lines), (vec![("EUR", 2662.25), ("USD", 90.4)], 3));
    assert!(Catalog::builtin().order(&list, &Default::default()).unwrap().cost.is_none());
}

#[test]
fn a_list_may_have_numbers_codes_or_both() {
    let rows =
        "100-2345,,2\n100-2346,MC-CV05020-01,2\n100-9000,,1\n100-2348,MCM05020H10K00,1\n100-2345,MCM05030H10K00,1\n";
    let lint = HOUSE.lint(&document(&format!("Part number,Order code,Qty\n{rows}")), &Default::default());
    assert_eq!(lint.summary().codes, 5);
    let expected =
        ["100-9000 error item-blocked", "MCM05020H10K00 error item-blocked", "MCM05030H10K00 warning item-mismatch"];
    assert_eq!(findings(&lint, Severity::Warning), expected);
}

#[test]
fn a_faulty_item_list_is_refused_with_its_row() {
    for (rows, cause) in [
        ("A-1,BK12,1,\nA-1,BK15,1,", "line 3, column 1: A-1 stands for two codes"),
        ("A-1,BK12,1,\nA-1,bk-12,2,", "listed twice"),
        ("A-1,BK12,on request,", "line 2, column 10: `on request` is not a price"),
        ("A-1,BK12,-5,", "is not a price"),
        ("A-1,BK12,1.250,", "thousands or decimals"),
        ("A-1,BK12,1,blokced", "is no status"),
        (",BK12,1,", "has no item number"),
    ] {
        let fault = with_items(&format!("Item number,Order code,Price,Status\n{rows}\n")).unwrap_err().to_string();
        assert!(fault.contains(cause), "{fault}");
    }
    assert!(with_items("Part,Qty\nBK12,1\n").unwrap_err().to_string().contains("`Item number` and `Order code`"));
}

#[test]
fn a_team_adopts_lint_with_settings_and_a_baseline() {
    let folder = tempfile::tempdir().unwrap();
    let write = |name: &str, text: &str| {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).and_then(|()| fs::write(path, text)).unwrap();
    };
    let run = |within: &str, line: &str| {
        let mut command = crate::common::partcode();
        let output = command.args(line.split(' ')).current_dir(folder.path().join(within)).output().unwrap();
        (output.status.code().unwrap(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
    };
    let acme = concat!(env!("CARGO_MANIFEST_DIR"), "/fixtures/acme");
    write("partcode.toml", &format!("format = 1\nitems = 'items.csv'\ncatalog = '{acme}'\nexclude = ['archive/']\n"));
    write("items.csv", ITEMS);
    write("archive/old.csv", "Part number,Qty\nMCM07030H10K00,1\n");
    write("x/axis.csv", "Part number,Qty\n100-9000,1\nAX30-0300-05,1\n");
    assert_eq!(run("x", "check 100-2345 AX20-0300-10").0, 0);
    let (status, said) = run("", "lint .");
    assert!(status == 1 && said.contains("2 errors") && said.contains("2 files left out"), "{said}");

    assert_eq!(run("", "lint . --write-baseline x/axis.csv").0, 2);
    assert_eq!(run("", "lint . --write-baseline baseline.json").0, 0);
    write("x/axis.csv", "Part number,Qty\nISO 4762 M5x20,4\nAX30-0300-05,2\n100-9000,1\n");
    assert_eq!(run("x", "lint axis.csv --baseline ../baseline.json --strict").0, 0);
    write("x/axis.csv", "Part number,Qty\n100-9000,1\nAX30-0300-05,1\n100-9000,1\n");
    let (status, said) = run("", "lint x --baseline baseline.json");
    assert!(status == 1 && said.contains("axis.csv:4:1") && said.contains("1 error"), "{said}");
    write("baseline.json", r#"{"format": 2, "findings": {}}"#);
    assert!(run("", "lint x --baseline baseline.json").1.contains("format 2"));
}

#[test]
fn selection_puts_preferred_and_stocked_parts_first_and_blocked_ones_last() {
    let request = partcode::SelectRequest::new(partcode::PartKind::Actuator, partcode::Duty::new(300.0, 300.0, 5.0));
    let codes = |catalog: &Catalog| -> Vec<_> {
        catalog.select(&request).unwrap().results.into_iter().map(|offer| offer.sizing.code.unwrap()).collect()
    };
    let plain = codes(&crate::CATALOG);
    let rows = format!("A,{},,blocked\nB,{},4,\nC,{},,preferred\n", plain[0], plain[5], plain[9]);
    let ranked = codes(&with_items(&format!("Item number,Order code,Stock,Status\n{rows}")).unwrap());
    assert_eq!([&ranked[0], &ranked[1]], [&plain[9], &plain[5]]);
    assert!(!ranked.contains(&plain[0]));
}

#[test]
fn a_preferred_replacement_comes_first() {
    let request = partcode::CrossRequest::of_code("HGH20CA2R1000ZAH");
    let codes = |catalog: &Catalog| -> Vec<_> {
        catalog.cross(&request).unwrap().results.into_iter().map(|found| found.check.code.unwrap()).collect()
    };
    let last = codes(&crate::CATALOG).pop().unwrap();
    assert_eq!(codes(&with_items(&format!("Item number,Order code,Status\nA,{last},preferred\n")).unwrap())[0], last);
}
