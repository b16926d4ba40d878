//! Turns the strings of a drawing into the text that a CAD program shows.

use encoding_rs::{BIG5, EUC_KR, GBK, SHIFT_JIS};

use crate::partlist::strike;

/// Stands where an MTEXT goes on in its next column.
pub const COLUMN_BREAK: char = '\x0C';

/// The text of a TEXT entity or an attribute.
pub fn single_line(raw: &str) -> String {
    plain(raw, false)
}

/// The text of an MTEXT entity or a table cell, without its formatting. A code that is not known stays as written.
pub fn multi_line(raw: &str) -> String {
    plain(raw, true)
}

fn plain(raw: &str, is_formatted: bool) -> String {
    let (mut text, mut rest, mut meant) = (String::with_capacity(raw.len()), raw, String::new());
    // Whether the text is struck out, and whether it was before each brace that is open.
    let (mut is_struck, mut outside) = (false, Vec::new());
    while let Some(c) = rest.chars().next() {
        let after = &rest[c.len_utf8()..];
        match (c, after.as_bytes()) {
            ('\\' | '¥', [code @ (b'K' | b'k'), ..]) if is_formatted => is_struck = *code == b'K',
            ('%', [b'%', b'K' | b'k', ..]) => is_struck = !is_struck,
            ('{', _) if is_formatted => outside.push(is_struck),
            ('}', _) if is_formatted => is_struck = outside.pop().unwrap_or(is_struck),
            _ => {}
        }
        meant.clear();
        let consumed = match c {
            // Japanese code pages show the backslash as a yen sign, and some programs write it so.
            '\\' | '¥' => character(after, &mut meant)
                .or_else(|| is_formatted.then(|| formatting(after, c, &mut meant)).flatten()),
            '{' | '}' if is_formatted => Some(after),
            '%' => symbol(after, &mut meant),
            '^' => control(after, &mut meant),
            _ => None,
        };
        meant.extend(consumed.is_none().then_some(c));
        strike::push(&mut text, &meant, is_struck);
        rest = consumed.unwrap_or(after);
    }
    text
}

// Each of these takes what follows an escape character. If it knows the code, it writes the code's text and gives
// the rest.

/// `\U+00D8`, and `\M+5D0CD` with a digit for the code page.
fn character<'a>(code: &'a str, text: &mut String) -> Option<&'a str> {
    let hex = |digits: &str| u16::from_str_radix(digits, 16).ok();
    if let Some(digits) = code.strip_prefix("U+") {
        text.push(char::from_u32(hex(digits.get(..4)?)?.into())?);
        return digits.get(4..);
    }
    let digits = code.strip_prefix("M+")?;
    let encoding = match digits.get(..1)? {
        "1" => SHIFT_JIS,
        "2" => BIG5,
        "3" => EUC_KR,
        "5" => GBK,
        _ => return None,
    };
    text.push_str(&encoding.decode_without_bom_handling(&hex(digits.get(1..5)?)?.to_be_bytes()).0);
    digits.get(5..)
}

fn formatting<'a>(code: &'a str, escape: char, text: &mut String) -> Option<&'a str> {
    let (letter, rest) = code.split_at_checked(1)?;
    let argument = || {
        let end = rest.bytes().take(256).position(|byte| byte == b';')?;
        Some((&rest[..end], &rest[end + 1..]))
    };
    match letter {
        "P" | "X" => text.push('\n'),
        "N" => text.push(COLUMN_BREAK),
        "~" => text.push(' '),
        "\\" | "{" | "}" if escape == '\\' => text.push_str(letter),
        "L" | "l" | "O" | "o" | "K" | "k" => {}
        "f" | "F" | "p" => return Some(argument()?.1),
        // The semicolon after a number is optional.
        "A" => return Some(skip_end(rest.strip_prefix(['0', '1', '2'])?)),
        "C" | "c" | "H" | "W" | "T" | "Q" => {
            let after = rest.trim_start_matches(|c: char| c.is_ascii_digit() || ".-+".contains(c));
            return (after.len() < rest.len()).then(|| skip_end(after.strip_prefix(['x', 'X']).unwrap_or(after)));
        }
        "S" => {
            let (stack, after) = argument()?;
            text.push_str(&stack.replace("^ ", "/").replace(['^', '#'], "/"));
            return Some(after);
        }
        _ => return None,
    }
    Some(rest)
}

fn skip_end(rest: &str) -> &str {
    rest.strip_prefix(';').unwrap_or(rest)
}

/// `%%c` and its like.
fn symbol<'a>(code: &'a str, text: &mut String) -> Option<&'a str> {
    let code = code.strip_prefix('%')?;
    if let Some(number) = code.get(..3).and_then(|digits| digits.parse::<u8>().ok()) {
        text.push(number.into());
        return code.get(3..);
    }
    text.push_str(match code.bytes().next()?.to_ascii_lowercase() {
        b'c' => "Ø",
        b'd' => "°",
        b'p' => "±",
        b'%' => "%",
        b'u' | b'o' | b'k' => "",
        _ => return None,
    });
    code.get(1..)
}

/// `^I` for a tab, `^J` for a new line.
fn control<'a>(code: &'a str, text: &mut String) -> Option<&'a str> {
    text.push_str(match code.bytes().next()? {
        b'I' => "\t",
        b'J' => "\n",
        b'M' => "",
        b' ' => "^",
        _ => return None,
    });
    code.get(1..)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn formatting_goes_without_leaving_spaces() {
        assert_eq!(multi_line(r"{\fArial|b0|i0|c0|p34;RAIL & BLOCK}"), "RAIL & BLOCK");
        assert_eq!(multi_line(r"\A1;{\W0.9;PN-}{\C1;\H1.0x;\L100\l}\P\pxqc;a\~b \S1#2;"), "PN-100\na b 1/2");
        assert_eq!(multi_line(r"\{a\}\\"), r"{a}\");
    }

    #[test]
    fn an_unknown_code_keeps_its_text() {
        assert_eq!(multi_line(r"\: abcdef"), r"\: abcdef");
        assert_eq!(multi_line(r"C:\files\Cad 100%"), r"C:\files\Cad 100%");
    }

    #[test]
    fn a_character_escape_takes_four_digits() {
        assert_eq!(single_line(r"\U+00D816 %%c8 %%uPN%%u \M+5D0CD"), "Ø16 Ø8 PN 型");
    }

    #[test]
    fn a_yen_sign_escapes_but_a_price_stays() {
        assert_eq!(multi_line("PN-1¥PPN-2 ¥500"), "PN-1\nPN-2 ¥500");
    }
}
