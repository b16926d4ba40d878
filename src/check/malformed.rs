//! Decides whether a text that does not read is a faulty code of some scheme, and describes what is wrong with it.

use std::ops::Range;

use super::findings::TypedText;
use super::reading::{Form, Reading, each_reading};
use crate::catalog::Catalog;
use crate::configure::{Goal, Numbers, Solver};
use crate::grammar::fold::Folded;
use crate::grammar::{FieldSet, Flaw, FlawKind, Item, Recovery, Spelling, Tolerance};
use crate::message::message;
use crate::rules::{Diagnostic, Verdict, describe_classes, registry};

pub const LOOK_ALIKE: &str = registry::LOOK_ALIKE_CHARACTER.id;

/// With this many characters right, a text is surely meant as a code of the scheme, whatever else is wrong with it.
pub(super) const BEYOND_DOUBT: usize = 10;

/// A text that does not read, and is still taken for a code of some scheme.
pub struct Malformed<'c> {
    /// The fields that could be read.
    pub reading: Reading<'c>,
    pub damage: Damage,
}

/// Why a text does not read.
pub enum Damage {
    /// The text as it reads once its look-alike characters are exchanged.
    LookAlikes(Box<Folded>),
    Flaws(Vec<Flaw>),
}

impl<'c> Malformed<'c> {
    /// `None` if the text is more likely something else, such as another maker's code.
    pub fn claim(catalog: &'c Catalog, text: &Folded) -> Option<Self> {
        Self::by_look_alikes(catalog, text).or_else(|| Self::by_alignment(catalog, text))
    }

    fn by_look_alikes(catalog: &'c Catalog, text: &Folded) -> Option<Self> {
        let mut readings = Vec::new();
        each_reading(catalog, text, Tolerance::LookAlikes, |reading, corrected| {
            let is_convincing = reading.verdict != Verdict::Invalid || text.bytes().len() >= BEYOND_DOUBT;
            if is_convincing && reading.form != Form::CutShort {
                readings.push((*reading, *corrected));
            }
            false
        });
        let (reading, corrected) = readings
            .into_iter()
            .min_by_key(|(reading, corrected)| (reading.rank(), text.differences(corrected).count()))?;
        Some(Self { reading, damage: Damage::LookAlikes(Box::new(corrected)) })
    }

    fn by_alignment(catalog: &'c Catalog, text: &Folded) -> Option<Self> {
        // The likeliest schemes come first, as each alignment bounds the search for the next.
        let mut schemes =
            catalog.beginning_nearly_like(text, 2, Tolerance::Exact).into_iter().enumerate().collect::<Vec<_>>();
        schemes.sort_by_key(|(_, scheme)| !catalog.beginning_like(text).any(|like| std::ptr::eq(like, *scheme)));
        let (mut aligned, mut least) = (Vec::new(), 0);
        // Most texts have one flaw, and a search that allows no more is far quicker.
        for most in [Recovery::ONE_FLAW, Recovery::most_for(text)] {
            least = most;
            for (order, scheme) in schemes.iter().copied() {
                for (index, pattern) in scheme.patterns.iter().enumerate() {
                    if let Some(recovery) = pattern.recover(&scheme.fields, text, least) {
                        least = recovery.cost;
                        aligned.push((order, (scheme, index, recovery)));
                    }
                }
            }
            if !aligned.is_empty() {
                break;
            }
        }
        aligned.sort_by_key(|(order, _)| *order);
        let aligned = aligned.into_iter().map(|(_, alignment)| alignment);
        let cheapest = aligned.filter(|(.., recovery)| recovery.cost == least && is_meant_as_code(text, recovery));
        let claims = cheapest.map(|(scheme, pattern, recovery)| {
            let mut claim =
                Self { reading: Reading::new(scheme, pattern, &recovery.parse), damage: Damage::Flaws(recovery.flaws) };
            // A field that could not be read was not left out, so it does not have its `absent` value.
            let unread = claim.unread_fields(text).into_iter().map(|(field, ..)| field).collect();
            claim.reading.parse.values = claim.reading.parse.values.without(unread);
            claim
        });
        claims.min_by_key(|claim| claim.reading.rank())
    }

    /// The position in `text` of the first character that is at fault.
    pub fn first_fault(&self, text: &Folded) -> Option<usize> {
        match &self.damage {
            Damage::LookAlikes(corrected) => text.differences(corrected).next(),
            Damage::Flaws(flaws) => flaws.first().map(|flaw| flaw.span.start),
        }
    }

    /// Whether so much of `text` is right that it cannot be meant as anything else.
    pub fn is_beyond_doubt(&self, text: &Folded) -> bool {
        let flaws = if let Damage::Flaws(flaws) = &self.damage { flaws.as_slice() } else { &[] };
        in_place(text, flaws) >= BEYOND_DOUBT
    }

    /// Each field that could not be read, with how it is spelled and what stands in its place.
    pub fn unread_fields<'t>(&self, text: &'t Folded) -> Vec<(usize, &'c Spelling, &'t [u8])> {
        let Damage::Flaws(flaws) = &self.damage else { return Vec::new() };
        let unread = flaws.iter().filter_map(|flaw| match flaw.kind {
            FlawKind::Token { item, .. }
                if let Item::Field { index, spelling, .. } = &self.reading.pattern.items[item] =>
            {
                Some((*index, spelling, &text.bytes()[flaw.span.clone()]))
            }
            _ => None,
        });
        unread.collect()
    }

    /// The numbers that run together. Where one ends and the next begins is a guess.
    pub fn guessed_fields(&self) -> FieldSet {
        let Damage::Flaws(flaws) = &self.damage else { return FieldSet::NONE };
        let (parse, joins) = (&self.reading.parse, flaws.iter().filter(|flaw| flaw.kind == FlawKind::MissingHyphen));
        let touches = |span: Range<usize>| {
            !span.is_empty() && joins.clone().any(|join| [span.start, span.end].contains(&join.span.start))
        };
        parse.values.known().iter().filter(|field| touches(parse.span(*field))).collect()
    }

    pub fn findings(&self, typed: &TypedText<'_>, text: &Folded) -> Vec<Diagnostic> {
        let findings: Vec<_> = match &self.damage {
            Damage::LookAlikes(corrected) => {
                text.differences(corrected).map(|at| look_alike(typed, at, corrected.bytes()[at])).collect()
            }
            Damage::Flaws(flaws) if flaws.is_empty() => {
                let message = message!("not spelled like {example}", example = self.reading.scheme.info.example);
                vec![registry::MALFORMED_CODE.finding(message).at(typed.whole())]
            }
            Damage::Flaws(flaws) => {
                flaws.iter().map(|flaw| self.flaw(typed, flaw).at(typed.span(flaw.span.clone()))).collect()
            }
        };
        findings.into_iter().map(|finding| finding.citing(&self.reading.scheme.source)).collect()
    }

    fn flaw(&self, typed: &TypedText<'_>, flaw: &Flaw) -> Diagnostic {
        let (scheme, found) = (self.reading.scheme, typed.text(flaw.span.clone()));
        let item = match flaw.kind {
            FlawKind::Token { item, .. } | FlawKind::Literal { item } => self.reading.pattern.items.get(item),
            FlawKind::MissingHyphen | FlawKind::Surplus => None,
        };
        let message = match item {
            Some(Item::Field { index, spelling, .. }) => return self.bad_token(*index, spelling, found),
            Some(Item::Literal { written, .. }) if found.is_empty() => {
                message!("`{literal}` is missing here", literal = written)
            }
            Some(Item::Literal { written, .. }) => {
                message!("`{found}` stands where the code has `{literal}`", found = found, literal = written)
            }
            Some(Item::Separator { first, later }) => {
                message!("`{first}` or `{later}` belongs here", first = char::from(*first), later = char::from(*later))
            }
            _ if flaw.kind == FlawKind::MissingHyphen => {
                message!("two numbers run together, with no hyphen between them")
            }
            _ => message!("`{found}` does not belong here", found = found),
        };
        let help = message!("the code is spelled like {example}", example = scheme.info.example);
        registry::MALFORMED_CODE.finding(message).with_help(help)
    }

    fn bad_token(&self, index: usize, spelling: &Spelling, found: &str) -> Diagnostic {
        let (scheme, values) = (self.reading.scheme, &self.reading.parse.values);
        let (field, label) = (&scheme.fields[index], &scheme.fields[index].label);
        let is_padded = |token: &&[u8]| {
            token.strip_suffix(found.as_bytes()).is_some_and(|zeros| zeros.iter().all(|byte| *byte == b'0'))
        };
        let padded = spelling.tokens.iter().map(|(token, _)| token.as_slice()).find(is_padded);
        let message = match spelling.widths {
            _ if found.is_empty() => message!("the {field} is missing", field = label),
            _ if let Some(token) = padded.map(String::from_utf8_lossy) => {
                message!("the {field} is written `{token}`, not `{found}`", field = label, token = token, found = found)
            }
            Some((1, 1)) if found.chars().count() != 1 => {
                message!(
                    "the {field} is written with 1 digit, and `{found}` stands in its place",
                    field = label,
                    found = found
                )
            }
            Some((fewest, most)) if fewest == most && found.chars().count() != most => message!(
                "the {field} is written with {count} digits, and `{found}` stands in its place",
                field = label,
                count = most,
                found = found
            ),
            _ => message!("the {field} cannot be `{found}` in this series", field = label, found = found),
        };
        // The help lists the values that go with the rest of the code; failing that, with its beginning; or else all.
        let contexts = [values.known(), values.known() & (0..index).collect(), FieldSet::NONE];
        let made = contexts.into_iter().find_map(|context| {
            let others = scheme.with_fixed(values.only(context - FieldSet::of(index)));
            let codes = Solver::new(scheme, Goal::Orderable).distinct(&others, FieldSet::of(index), Numbers::First);
            let classes = codes.map(|code| code.class(index)).filter(|class| spelling.writes(field, *class));
            Some(classes.collect::<Vec<_>>()).filter(|made| !made.is_empty())
        });
        let rule = if found.is_empty() { registry::MALFORMED_CODE } else { registry::VALUE_NOT_MADE };
        let help = made.map(|made| message!("made: {values}", values = describe_classes(scheme, index, &made)));
        rule.finding(message).with_help(help)
    }
}

fn look_alike(typed: &TypedText<'_>, at: usize, meant: u8) -> Diagnostic {
    let name = |character: char| match character {
        '0'..='9' => message!("the digit {digit}", digit = character),
        _ if character.is_ascii() || character >= '！' => message!("the letter {letter}", letter = character),
        _ => message!("the non-Latin letter {letter}", letter = character),
    };
    let found = typed.text(at..at + 1).chars().next().unwrap_or_default();
    let message =
        message!("{found} stands where {meant} belongs", found = name(found), meant = name(char::from(meant)));
    registry::LOOK_ALIKE_CHARACTER.finding(message).at(typed.span(at..at + 1))
}

/// How many characters, hyphens aside, are in no flaw.
fn in_place(text: &Folded, flaws: &[Flaw]) -> usize {
    let is_sound = |(at, byte): &(usize, &u8)| **byte != b'-' && !flaws.iter().any(|flaw| flaw.span.contains(at));
    text.bytes().iter().enumerate().filter(is_sound).count()
}

/// Whether enough of the text fits the pattern to call it a faulty code, rather than some other part's number.
fn is_meant_as_code(text: &Folded, recovery: &Recovery) -> bool {
    let flaws = &recovery.flaws;
    let (sound, all) = (in_place(text, flaws), in_place(text, &[]));
    let misshapen =
        |flaw: &Flaw| if let FlawKind::Token { unlike, .. } = flaw.kind { unlike as usize } else { flaw.span.len() };
    let is_mostly_sound = flaws.iter().map(misshapen).sum::<usize>() * 5 <= all * 2 && sound * 5 >= all * 2;
    // Other leading letters are often another series, of which nothing is known.
    let series_length = text.bytes().iter().take_while(|byte| !byte.is_ascii_digit()).count();
    if flaws.first().is_some_and(|flaw| flaw.span.start < series_length.min(5)) {
        return sound >= BEYOND_DOUBT && is_mostly_sound;
    }
    // A text that is both faulty and unfinished may well be another maker's code with the same letters.
    let is_digits = |flaw: &Flaw| text.bytes()[flaw.span.clone()].iter().all(u8::is_ascii_digit);
    let is_token = |flaw: &Flaw| matches!(flaw.kind, FlawKind::Token { .. });
    let is_telling =
        sound >= BEYOND_DOUBT || flaws.iter().all(|flaw| is_token(flaw) && (is_digits(flaw) || sound >= 8));
    if recovery.parse.cut_short_at.is_some() && !is_telling {
        return false;
    }
    let is_well_shaped = recovery.parse.cut_short_at.is_none()
        && flaws.iter().all(|flaw| matches!(flaw.kind, FlawKind::Token { unlike: 0, .. }));
    // Surplus text casts more doubt on the claim than a wrong token in the place of a field does.
    let doubt: usize = flaws.iter().map(|flaw| if is_token(flaw) { 2 } else { 3 }).sum();
    is_well_shaped && sound * 3 >= all || is_mostly_sound && sound >= 2 + doubt.max(2)
}
