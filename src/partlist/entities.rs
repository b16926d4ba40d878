//! The character references of HTML and XML, such as `&amp;` and `&#45;`.

use std::borrow::Cow;

/// The names that codes, quantities and headings hold, each followed by its character. Any other stays as written.
const NAMED: &str = "amp& AMP& lt< gt> quot\" apos' nbsp\u{a0} ensp\u{2002} emsp\u{2003} thinsp\u{2009} numsp\u{2007} \
    shy\u{ad} zwj\u{200d} zwnj\u{200c} ZeroWidthSpace\u{200b} hyphen‐ dash‐ ndash– mdash— minus− times× plus+ ast* \
    midast* sol/ period. comma, colon: num# lpar( rpar) lowbar_ vert| equals= percnt% middot· bull• hellip… rarr→ \
    raquo» laquo« lsquo‘ rsquo’ ldquo“ rdquo” deg° plusmn± micro\u{b5} euro€ pound£ yen¥ ordm\u{ba} numero№ reg® \
    trade™ copy© frac12½ frac14¼ frac34¾ Oslash\u{d8} oslash\u{f8} empty∅ szlig\u{df} auml\u{e4} ouml\u{f6} uuml\u{fc} \
    Auml\u{c4} Ouml\u{d6} Uuml\u{dc} aacute\u{e1} eacute\u{e9} iacute\u{ed} oacute\u{f3} uacute\u{fa} yacute\u{fd} \
    Aacute\u{c1} Eacute\u{c9} Iacute\u{cd} Oacute\u{d3} Uacute\u{da} agrave\u{e0} egrave\u{e8} ograve\u{f2} \
    Agrave\u{c0} Egrave\u{c8} acirc\u{e2} ecirc\u{ea} ocirc\u{f4} atilde\u{e3} otilde\u{f5} ntilde\u{f1} ccedil\u{e7} \
    aring\u{e5} Aring\u{c5} aelig\u{e6} ccaron\u{10d} Ccaron\u{10c} ecaron\u{11b} rcaron\u{159} scaron\u{161} \
    zcaron\u{17e} cacute\u{107} sacute\u{15b} lstrok\u{142} aogon\u{105} eogon\u{119}";
const LONGEST_NAME: usize = 16;

/// The character of the reference that `text` starts with, and the length of the reference.
pub fn at_start(text: &str) -> Option<(char, usize)> {
    let rest = text.strip_prefix('&')?;
    let name = &rest[..rest.bytes().take(LONGEST_NAME).position(|byte| byte == b';')?];
    let character = match name.strip_prefix('#') {
        Some(number) => char::from_u32(match number.strip_prefix(['x', 'X']) {
            Some(hex) => u32::from_str_radix(hex, 16).ok()?,
            None => number.parse().ok()?,
        }),
        None => NAMED.split(' ').find_map(|entity| entity.strip_prefix(name)?.parse().ok()),
    };
    Some((character?, name.len() + 2))
}

/// The text with each reference replaced by its character.
pub fn decoded(text: &str) -> Cow<'_, str> {
    if !text.contains('&') {
        return text.into();
    }
    let (mut plain, mut rest) = (String::with_capacity(text.len()), text);
    while let Some(at) = rest.find('&') {
        let (character, length) = at_start(&rest[at..]).unwrap_or(('&', 1));
        plain.push_str(&rest[..at]);
        plain.push(character);
        rest = &rest[at + length..];
    }
    (plain + rest).into()
}
