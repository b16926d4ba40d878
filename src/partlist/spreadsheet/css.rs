//! The little of CSS that changes what a table says: struck, hidden and indented text.

use crate::partlist::{limits, tags::Tag};

/// The width of a space, and of the letter that `em` measures by, in a usual font.
const SPACE_MM: f64 = 1.0;
const EM_MM: f64 = 4.0;

/// A length such as `12pt` or `3.5cm`. One without a unit is in pixels.
pub fn millimetres(length: &str) -> Option<f64> {
    let number = length.trim().trim_end_matches(|c: char| c.is_ascii_alphabetic());
    let unit = match &length.trim()[number.len()..] {
        "mm" => 1.0,
        "cm" => 10.0,
        "in" => 25.4,
        "pt" => 25.4 / 72.0,
        "px" | "" => 25.4 / 96.0,
        "em" | "rem" => EM_MM,
        _ => return None,
    };
    Some(number.parse::<f64>().ok()? * unit)
}

/// About how many spaces a length is wide.
pub fn spaces(length: &str) -> Option<u8> {
    Some((millimetres(length)? / SPACE_MM).round() as u8)
}

/// What some declarations say. What they leave open is `None`.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Look {
    pub is_struck: Option<bool>,
    pub is_hidden: Option<bool>,
    pub indent: Option<u8>,
    /// Excel keeps its outline in a property of its own.
    pub outline: Option<u8>,
}

impl Look {
    /// Reads declarations such as `color: red; display: none`.
    pub fn parse(declarations: &str) -> Self {
        let mut look = Self::default();
        for (property, value) in declarations.split(';').filter_map(|it| it.split_once(':')) {
            let value = value.split('!').next().unwrap_or_default().trim().to_ascii_lowercase();
            match property.trim().to_ascii_lowercase().as_str() {
                "text-decoration" | "text-decoration-line" => {
                    look.is_struck = Some(value.contains("line-through") || look.is_struck == Some(true));
                }
                "text-line-through" => look.is_struck = Some(value != "none"),
                "display" => look.is_hidden = Some(value == "none"),
                "visibility" if value != "visible" => look.is_hidden = Some(true),
                "padding-left" | "margin-left" | "text-indent" => look.indent = spaces(&value),
                "mso-outline-level" => look.outline = value.parse().ok(),
                _ => {}
            }
        }
        look
    }

    /// This look, with what it leaves open taken from a weaker one.
    pub fn over(self, weaker: Self) -> Self {
        Self {
            is_struck: self.is_struck.or(weaker.is_struck),
            is_hidden: self.is_hidden.or(weaker.is_hidden),
            indent: self.indent.or(weaker.indent),
            outline: self.outline.or(weaker.outline),
        }
    }
}

/// What a selector can ask of an element.
pub struct Identity<'a> {
    pub name: String,
    id: &'a str,
    classes: &'a str,
}

impl<'a> Identity<'a> {
    pub fn of(tag: &Tag<'a>) -> Self {
        let [id, classes] = ["id", "class"].map(|name| limits::name(tag.attribute(name).unwrap_or_default()));
        Self { name: tag.name.clone(), id, classes }
    }

    /// Whether the element is one that a selector such as `td.old` or `#parts` means.
    fn is(&self, selector: &str) -> bool {
        let mut parts = selector.split(['.', '#']);
        let name = parts.next().unwrap_or_default();
        (name.is_empty() || name == "*" || name.eq_ignore_ascii_case(&self.name))
            && selector.matches(['.', '#']).zip(parts).all(|(sign, part)| match sign {
                "#" => part == self.id,
                _ => self.classes.split_ascii_whitespace().any(|class| class == part),
            })
    }
}

/// The rules of a page that say anything of a [`Look`], from the weakest to the strongest.
#[derive(Default)]
pub struct StyleSheet {
    rules: Vec<(Vec<String>, Look)>,
}

impl StyleSheet {
    pub fn len(&self) -> usize {
        self.rules.len()
    }

    /// Adds the rules of a `style` element. Those for print or for small screens are passed over.
    pub fn add(&mut self, code: &str) {
        let code: String = code.split("/*").map(|part| part.split_once("*/").map_or(part, |(_, rest)| rest)).collect();
        let mut depth = 0usize;
        for block in code.replace("<!--", "").split('}') {
            depth += block.matches('{').count();
            if let (1, Some((selectors, declarations))) = (depth, block.split_once('{')) {
                let look = Look::parse(declarations);
                let steps = |selector: &str| {
                    limits::name(selector).replace('>', " ").split_whitespace().map(String::from).collect()
                };
                let selectors = selectors.rsplit(';').next().unwrap_or_default().split(',');
                self.rules.extend(selectors.filter(|_| look != Look::default()).map(|it| (steps(it), look)));
            }
            depth = depth.saturating_sub(1);
        }
        let count = |steps: &[String], sign| steps.iter().map(|step| step.matches(sign).count()).sum::<usize>();
        self.rules.sort_by_cached_key(|(steps, _)| (count(steps, '#'), count(steps, '.'), steps.len()));
    }

    /// What the rules say of an element. Its ancestors come from the nearest outwards.
    pub fn look<'i>(&self, element: &Identity<'_>, ancestors: impl Iterator<Item = &'i Identity<'i>> + Clone) -> Look {
        let applies = |steps: &[String]| {
            let mut ancestors = ancestors.clone();
            steps.split_last().is_some_and(|(last, outer)| {
                element.is(last) && outer.iter().rev().all(|step| ancestors.any(|ancestor| ancestor.is(step)))
            })
        };
        self.rules.iter().filter(|(steps, _)| applies(steps)).fold(Look::default(), |weaker, (_, it)| it.over(weaker))
    }
}
