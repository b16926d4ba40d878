//! The headings that people give their columns.

use std::{collections::HashMap, sync::LazyLock};

use smallvec::SmallVec;

/// What a column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Role {
    /// The order code or part number.
    Code,
    /// How many.
    Quantity,
    /// The part's name or description.
    Description,
    /// Who makes or sells it.
    Maker,
    /// The depth in a multi-level list.
    Level,
    /// The item number, which shows the depth too where it reads `1.2.1`.
    Item,
}

/// A heading's meaning. Of two columns with one role, the lower rank is the better.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Label {
    pub role: Role,
    pub rank: u8,
}

/// A quantity that is already multiplied out.
pub(super) const TOTAL: Label = Label { role: Role::Quantity, rank: 3 };

/// Role, rank and headings, each in the form that [`fold`] gives it.
const HEADINGS: &[(Role, u8, &str)] = &[
    (
        Role::Code,
        1,
        "ordercode orderingcode mpn manufacturerpartnumber manufacturerpartno manufacturerpart manufacturerpn \
         mfrpartnumber mfrpartno mfrpart mfrpn mfgpartnumber mfgpartno mfgpart mfgpn makerpartnumber modelnumber \
         modelno model catalognumber cataloguenumber catalogno catno vendorpartnumber vendorno supplierpartnumber \
         型号 型號 规格型号 規格型號 型号规格 型號規格 订货号 訂貨號 订购型号 产品型号 產品型號 公称型号 \
         型番 型式 形式 形番 呼び番号 メーカー型番 メーカー品番 \
         bestellnummer bestellnr bestellbezeichnung bestellcode herstellerteilenummer herstellernummer \
         herstellerartikelnummer typenbezeichnung",
    ),
    (
        Role::Code,
        2,
        "code partnumber partno partnr partnum partcode partid pn itemcode productcode productnumber articlenumber \
         articleno stocknumber stockno sku partoridentifyingno \
         代号 代號 料号 料號 品号 品號 零件号 零件號 零件编号 零件編號 零件代号 物料编码 物料編碼 物料编号 物料代码 \
         物料号 编码 編碼 品番 部品番号 部品コード 品目コード 品目番号 \
         teilenummer teilenr artikelnummer artikelnr artnr sachnummer sachnr sachnummernormkurzbezeichnung \
         materialnummer identnummer référence referencia codice 품번",
    ),
    (
        Role::Code,
        3,
        "part parts type spec specification drawingnumber drawingno 规格 規格 图号 圖號 図番 仕様 typ teil artikel \
         zeichnungsnummer 규격",
    ),
    (
        Role::Quantity,
        1,
        "qty quantity qnty quant qtyreq qtyreqd qtyrequired quantityrequired qtyper qtyperassembly qtyperassy \
         qtyperunit quantityperunit itemqty unitqty orderqty orderquantity \
         数量 數量 用量 单位用量 單位用量 单台数量 件数 件數 個数 个数 個數 員数 所要量 使用数 \
         menge anzahl anz stückzahl stueckzahl stück stk stck quantité qté cantidad quantità 수량",
    ),
    (Role::Quantity, 2, "count pcs pieces amount 数 數 台数"),
    (
        TOTAL.role,
        TOTAL.rank,
        "totalqty totalquantity qtytotal quantitytotal extendedqty 总数量 總數量 总数 總數 总用量 総数 合計数量 \
         gesamtmenge gesamtanzahl",
    ),
    (
        Role::Description,
        1,
        "description descr desc partdescription itemdescription 描述 说明 說明 物料描述 説明 beschreibung \
         descripción descrizione",
    ),
    (
        Role::Description,
        2,
        "name partname itemname productname component componentname designation nomenclature \
         名称 名稱 品名 零件名称 零件名稱 物料名称 产品名称 名称及规格 品名规格 品名規格 部品名 部品名称 品目名 \
         benennung bezeichnung artikelbezeichnung désignation 품명",
    ),
    (
        Role::Maker,
        1,
        "manufacturer manufacturername maker make mfr mfg brand 品牌 厂家 廠家 厂商 廠商 廠牌 制造商 製造商 生产厂家 \
         メーカー メーカ メーカー名 製造元 hersteller fabrikat marke fabricant",
    ),
    (Role::Maker, 2, "vendor supplier 供应商 供應商 仕入先 購入先 lieferant"),
    (
        Role::Level,
        1,
        "level lvl bomlevel indent 层级 層級 层次 層次 阶层 階層 階次 レベル ebene stufe strukturstufe baustufe",
    ),
    (
        Role::Item,
        1,
        "item itemno itemnumber no nr pos posno posnr position findno findnumber \
         序号 序號 项次 項次 项目号 件号 件號 番号 項番 照合番号 符号 lfdnr positionsnummer",
    ),
];

static LABELS: LazyLock<HashMap<&[u8], Label>> = LazyLock::new(|| {
    let each = |&(role, rank, words): &(Role, u8, &'static str)| {
        words.split(' ').map(move |word| (word.as_bytes(), Label { role, rank }))
    };
    HEADINGS.iter().flat_map(each).collect()
});

const LONGEST_HEADING: usize = 80;

pub(super) type Folded = SmallVec<[u8; 64]>;

/// The ASCII character for a full-width one.
pub(super) fn narrow(c: char) -> char {
    match c {
        '！'..='～' => char::from((c as u32 - 0xFEE0) as u8),
        _ => c,
    }
}

/// Keeps only letters and digits, in lower case, so that `Part No.` and `PART_NO` are one heading.
pub(super) fn fold(text: &str) -> Folded {
    let mut folded = Folded::new();
    for c in text.chars().map(narrow).filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase) {
        folded.extend_from_slice(c.encode_utf8(&mut [0; 4]).as_bytes());
    }
    folded
}

/// The meaning of exactly this heading.
pub(super) fn exact(text: &str) -> Option<Label> {
    if text.len() > LONGEST_HEADING || text.bytes().any(|byte| byte.is_ascii_digit()) {
        return None;
    }
    LABELS.get(fold(text).as_slice()).copied()
}

/// The meaning of a heading that may carry a unit, `Qty (pcs)`, or a translation, `Menge / Qty` and `数量 Qty`.
pub(super) fn label(text: &str) -> Option<Label> {
    if text == "#" {
        return exact("no");
    }
    let is_ideograph = |c: char| c >= '\u{3040}' && narrow(c) == c;
    let by_script = || {
        let first = is_ideograph(text.chars().next()?);
        let (one, other) = text.split_at(text.find(|c: char| c.is_alphabetic() && is_ideograph(c) != first)?);
        exact(one).and(exact(other))
    };
    exact(text)
        .or_else(|| exact(text.split_once(['(', '（', '['])?.0))
        .or_else(|| text.contains(['/', '\n']).then(|| text.split(['/', '\n']).find_map(exact))?)
        .or_else(|| if text.is_ascii() { None } else { by_script() })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_heading_is_folded_and_listed_once() {
        let words: Vec<_> = HEADINGS.iter().flat_map(|(.., words)| words.split(' ')).collect();
        assert_eq!(words.len(), LABELS.len());
        for word in words {
            assert_eq!(fold(word).as_slice(), word.as_bytes(), "{word}");
        }
    }

    #[test]
    fn headings_are_known_in_any_spelling() {
        for text in ["QTY.", "Q'ty", "Ｑｔｙ", "数 量", "Qty (@ batch 1)", "Menge / Qty", "数量 QTY", "Default/QTY."]
        {
            assert_eq!(label(text).map(|label| label.role), Some(Role::Quantity), "{text}");
        }
        assert_eq!(label("Quantity surveyor"), None);
    }
}
