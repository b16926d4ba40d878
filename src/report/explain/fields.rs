//! What the fields of a code mean: in a line or two, or each at the end of a line from its place in the code.

use std::ops::Range;

use crate::check::{Explanation, Segment};
use crate::message::{labelled, message};
use crate::report::text::with_remark;
use crate::report::wrap::{unbroken, width};
use crate::report::{Look, escaped};

/// A shorter meaning, such as `normal`, needs its field's label.
const SHORTEST_DESCRIPTION: usize = 12;

impl Explanation<'_> {
    /// Such as `size 08 · stroke 600 mm · high grade (H)`.
    pub(super) fn write_meaning(&self, out: &mut String, look: Look) {
        let code = self.check.code.as_deref().unwrap_or_default();
        let written = self.written_fields();
        let meanings = written.iter().map(|(span, segment)| {
            let is_unique = written.iter().filter(|(_, other)| other.meaning == segment.meaning).count() == 1;
            unbroken(&in_brief(segment, code.get(span.clone()).unwrap_or_default(), is_unique))
        });
        if !written.is_empty() {
            look.write_text(out, 2, &meanings.collect::<Vec<_>>().join(&(unbroken(" ·") + " ")));
        }
    }

    /// The fields that have a place in the code, from left to right.
    fn written_fields(&self) -> Vec<(Range<usize>, &Segment<'_>)> {
        let mut written: Vec<_> =
            self.segments.iter().filter_map(|segment| Some((segment.span.clone()?, segment))).collect();
        written.sort_by_key(|(span, _)| span.start);
        written
    }

    /// Draws a line from each field of the code to its meaning, the last field first so that none cross.
    pub(super) fn write_fields(&self, out: &mut String, look: Look) {
        if self.segments.is_empty() {
            return;
        }
        let code = self.check.code.as_deref().unwrap_or_default();
        let column = |at: usize| width(&escaped(code.get(..at).unwrap_or(code)));
        let (written, end) = (self.written_fields(), column(code.len()));

        let (mut marks, mut stems) = (vec![' '; end], vec![' '; end]);
        for (span, _) in written.iter().filter(|(span, _)| column(span.start) < column(span.end)) {
            marks[column(span.start)..column(span.end)].fill('─');
            (marks[column(span.start)], stems[column(span.start)]) = ('┬', '│');
        }
        look.write_heading(out, 2, code);
        out.push_str(&format!("  {}\n", look.dim(String::from_iter(marks).trim_end())));
        for (span, segment) in written.iter().rev() {
            let start = column(span.start);
            let line = format!("{}╰{}", String::from_iter(&stems[..start]), "─".repeat(end - start));
            look.write_beside(out, &format!("  {} ", look.dim(line)), &labelled(segment.label, &segment.meaning));
        }
        for segment in self.segments.iter().filter(|segment| segment.span.is_none()) {
            look.write_aside(out, end + 4, &labelled(segment.label, &segment.meaning));
        }
    }
}

/// A field in few words: `lead 20 mm`, `high grade (H)`, `block type: square (H)`. The label is left out where the
/// meaning speaks for itself, and the token where it is a number or the meaning shows it.
fn in_brief(segment: &Segment<'_>, token: &str, is_unique: bool) -> String {
    let Segment { label, meaning, value, .. } = segment;
    if meaning == token || value.as_number().is_some() && meaning.starts_with(&value.to_string()) {
        return message!("{label} {value}", label, value = meaning);
    }
    let repeats_label = label.rsplit(' ').next().is_some_and(|noun| meaning.contains(noun));
    let speaks_for_itself = repeats_label || is_unique && width(meaning) >= SHORTEST_DESCRIPTION;
    let words = if speaks_for_itself { meaning.clone() } else { labelled(label, meaning) };
    let is_shown = meaning.split(|it: char| !it.is_ascii_alphanumeric()).any(|word| word == token);
    if is_shown || token.bytes().all(|byte| byte.is_ascii_digit()) { words } else { with_remark(words, token) }
}
