//! Tells from the words around a code that its row does not order it: the row's part is made for it, or it is gone.

use std::ops::Range;

use crate::catalog::{Catalog, RoleKind, Scheme};

/// What follows a code that a revision has taken off the list.
const GONE: &str = "deleted|removed|cancelled|canceled|replaced by|replaced with|superseded by|changed to|\
    entfällt|entfallen|gelöscht|ersetzt durch|删除|刪除|取消|改为|改為|更改为|变更为|變更為|替换为|换成|削除|を削除|から";

/// What follows the code that a part is for, in Chinese, Japanese and Korean.
const FOR: &str = "用|专用|專用|専用|向け|용";

/// These begin alike, and say what the code's own part is used for.
const USED: &str = "用于|用於|用户|用戶|用在|用作|用来|用來|用途|用量|용도";

/// The endings of the names of parts that a workshop makes to go with a bought one.
const MADE_PARTS: &str = "plate|bracket|adapter|adaptor|holder|housing|spacer|shim|cover|guard|\
    platte|blech|halter|halterung|winkel|gehäuse|abdeckung|板|支架|螺母座|罩|プレート|ブラケット|カバー";

/// After these words, a name is no longer that of the row's own part.
const LINKS: &str = "with|without|w|and|incl|including|plus|no|for|on|in|at|to|under|mit|ohne|und|inkl|für|auf|an";
const UNSPACED_LINKS: [char; 12] = ['带', '帶', '含', '附', '付', '配', '无', '無', '和', '及', '于', '於'];

/// No more of a text is looked at on either side of a code.
const REACH: usize = 60;

/// Whether the text after a code says that the code is gone, or is what the row's part is for.
pub fn is_disowned_by(after: &str) -> bool {
    let after = head(after.trim_start_matches([' ', '_', '-', ':', '：', '(', '（', ')', '）'])).to_lowercase();
    let after = ["is ", "was ", "已"].iter().find_map(|word| after.strip_prefix(word)).unwrap_or(&after);
    let begins = |words: &str| words.split('|').any(|word| after.starts_with(word));
    begins(GONE) || begins(FOR) && !begins(USED)
}

/// Whether the code at `span` only qualifies the name of a made part, as in `Adapter plate AX20` and `AX20 bracket`.
pub fn qualifies_a_made_part(catalog: &Catalog, scheme: &Scheme, text: &str, span: Range<usize>) -> bool {
    let before = &text[text.ceil_char_boundary(span.start.saturating_sub(REACH))..span.start];
    let before = before.trim_end_matches([' ', '(', '（', ',', ':', '：']).rsplit(ends_a_phrase).next();
    let after = head(&text[span.end..]).split(ends_a_phrase).next();
    // `Actuator AX20 full cover` has named its part already, and `AX20 AY12 bracket` is a kit.
    let kind = before.and_then(|phrase| phrase.split_whitespace().next_back()).unwrap_or_default();
    let is_named = kind.len() >= 4 && scheme.info.title.split([' ', ',']).any(|word| word.eq_ignore_ascii_case(kind));
    let after = after.filter(|phrase| !is_named && !phrase.contains(char::is_numeric));
    [before, after].into_iter().flatten().any(|phrase| names_a_made_part(catalog, scheme, phrase))
}

/// Whether a part of this name cannot be one of the scheme. An accessory may well be called a plate or a holder.
pub fn names_a_made_part(catalog: &Catalog, scheme: &Scheme, name: &str) -> bool {
    let name = head(name).to_lowercase();
    let mut words = name.split(|it: char| !it.is_alphabetic()).filter(|word| !word.is_empty());
    let Some(last) = words.next_back() else { return false };
    let Some(noun) = MADE_PARTS.split('|').find(|noun| last.ends_with(noun)) else { return false };
    !words.any(|word| LINKS.split('|').any(|link| link == word))
        && !name.contains(UNSPACED_LINKS)
        && !scheme.info.title.contains(noun)
        && !is_an_accessory(catalog, scheme)
}

pub fn is_an_accessory(catalog: &Catalog, scheme: &Scheme) -> bool {
    catalog.bodies_taking(scheme.name()).any(|body| {
        let mut roles = body.fits.iter().filter(|fit| fit.part == scheme.name()).filter_map(|fit| body.role(&fit.role));
        roles.any(|role| role.kind == RoleKind::Accessory)
    })
}

fn head(text: &str) -> &str {
    &text[..text.floor_char_boundary(REACH)]
}

fn ends_a_phrase(character: char) -> bool {
    ",;:(+&\n，；：（、。".contains(character)
}
