//! Strikes out the text that a line is drawn through.

use std::collections::BTreeMap;

use kurbo::Line;

use super::fragment::{Fragment, Letters, upright};
use crate::{budget, partlist::strike};

/// Further lines of a drawing are not looked at.
pub const MOST_STROKES: usize = 500_000;
/// Of the lines at the height of a text, so many are tried on it.
const MOST_TRIED: usize = 2_000;
const MOST_CROSSING: usize = 64;
/// More lines through all of a text are the shading of its cell.
const MOST_STRIKES: usize = 3;
/// A list reads in one of the commonest directions of its sheet.
const DIRECTIONS: usize = 4;

// Lengths in letter heights.
/// How far from the middle of the letters a level line may run. An underline or a table's rule is further off.
const LEVEL_REACH: f64 = 0.3;
/// How far the ends of a slanting line may lie above and below. A leader or a hatch goes further.
const SLANT_REACH: f64 = 1.3;
/// No stroke of a letter is so long.
const LONGEST_LETTER_STROKE: f64 = 1.7;

pub fn strike_out<'f>(fragments: impl Iterator<Item = &'f mut Fragment>, strokes: &[Line]) {
    let mut directions = BTreeMap::<i16, Vec<&mut Fragment>>::new();
    for fragment in fragments.filter(|it| !strokes.is_empty() && !it.is_hidden && !it.text.contains('\n')) {
        directions.entry(fragment.direction).or_default().push(fragment);
    }
    let mut directions: Vec<_> = directions.into_iter().collect();
    directions.sort_by_key(|(_, fragments)| std::cmp::Reverse(fragments.len()));
    for (direction, fragments) in directions.into_iter().take(DIRECTIONS) {
        let (turn, level) = (upright(direction), |line: &Line| line.p0.y.midpoint(line.p1.y));
        let is_flat = |line: &Line| (line.p1.y - line.p0.y).abs() < 2.0 * (line.p1.x - line.p0.x).abs();
        let mut lines: Vec<Line> = strokes.iter().map(|&line| turn * line).filter(is_flat).collect();
        lines.sort_by(|a, b| level(a).total_cmp(&level(b)));
        for fragment in fragments.into_iter().take_while(|_| budget::check().is_ok()) {
            let reach = LEVEL_REACH * fragment.height;
            let start = lines.partition_point(|line| level(line) < fragment.middle - reach);
            let near = lines[start..].iter().take(MOST_TRIED).take_while(|it| level(it) <= fragment.middle + reach);
            let crossing: Vec<_> = near.filter_map(|line| crossing(fragment, line)).take(MOST_CROSSING).collect();
            let is_shading = crossing.iter().filter(|&&(from, to)| from < 0.0 && to > 1.0).count() > MOST_STRIKES;
            if !crossing.is_empty() && !is_shading {
                fragment.text = struck(fragment, &crossing);
            }
        }
    }
}

/// From where to where a line runs through a fragment, as shares of its width.
fn crossing(fragment: &Fragment, line: &Line) -> Option<(f64, f64)> {
    let (from, to) = (line.p0.x.min(line.p1.x), line.p0.x.max(line.p1.x));
    let shortest = if matches!(fragment.letters, Letters::Boxed) { LONGEST_LETTER_STROKE } else { 0.4 };
    let is_through = from < fragment.right
        && to > fragment.left
        && to - from >= shortest * fragment.height
        && (line.p1.y - line.p0.y).abs() <= 2.0 * SLANT_REACH * fragment.height;
    let share = |x: f64| (x - fragment.left) / (fragment.right - fragment.left);
    is_through.then(|| (share(from), share(to)))
}

/// Where the letters' places are not known, a word is struck out as a whole or not at all.
fn struck(fragment: &Fragment, lines: &[(f64, f64)]) -> String {
    let covers = |from: f64, to: f64, share: f64| {
        lines.iter().any(|&(start, end)| end.min(to) - start.max(from) >= share * (to - from))
    };
    let (characters, mut text): (Vec<_>, _) = (strike::characters(&fragment.text).collect(), String::new());
    let mut done = 0;
    for word in characters.split_inclusive(|(c, _)| c.is_whitespace()) {
        let share = |count: usize| count as f64 / characters.len() as f64;
        let letters = word.iter().filter(|(c, _)| !c.is_whitespace()).count();
        for (index, &(c, was_struck)) in (done..).zip(word) {
            let is_struck = match &fragment.letters {
                Letters::Measured(middles) => middles.get(index).is_some_and(|&at| covers(at.into(), at.into(), 1.0)),
                Letters::Estimated => covers(0.0, 1.0, 0.75) || covers(share(done), share(done + letters), 0.6),
                Letters::Boxed => covers(0.0, 1.0, 0.6),
            };
            strike::push(&mut text, c.encode_utf8(&mut [0; 4]), was_struck || is_struck);
        }
        done += word.len();
    }
    text
}
