//! Draws a figure over the time of a cycle, as SVG.

use super::page::text;
use crate::grammar::rounded;
use crate::sizing::units::number;

const WIDTH: f64 = 800.0;
const HEIGHT: f64 = 160.0;

/// The room for the labels: left, right, top and bottom.
const MARGINS: [f64; 4] = [52.0, 36.0, 10.0, 22.0];

pub struct Plot {
    pub caption: String,
    /// Each is a time in seconds and the figure at that time.
    pub points: Vec<[f64; 2]>,
    /// A figure to mark with a dashed line, and its short label.
    pub level: Option<(f64, String)>,
}

impl Plot {
    pub fn to_html(&self) -> String {
        let [left, right, top, bottom] = MARGINS;
        let end_s = self.points.iter().map(|[time_s, _]| *time_s).fold(f64::MIN_POSITIVE, f64::max);
        let figures = self.points.iter().map(|[_, figure]| *figure);
        let (least, most) = (figures.clone().fold(0.0, f64::min), figures.fold(0.0, f64::max));
        let step = round_step(most - least, 4.0);
        let (lowest, highest) = ((least / step).floor(), (most / step).ceil());
        let highest = highest.max(lowest + 1.0);
        let x = |time_s: f64| left + time_s / end_s * (WIDTH - left - right);
        let y = |figure: f64| top + (highest - figure / step) / (highest - lowest) * (HEIGHT - top - bottom);
        let across = |class: &str, figure: f64| {
            format!("<path class=\"{class}\" d=\"M{left} {:.1}H{}\"/>", y(figure), WIDTH - right)
        };
        let label = |x: f64, y: f64, anchor: &str, words: &str| {
            format!("<text x=\"{x:.1}\" y=\"{y:.1}\" text-anchor=\"{anchor}\">{}</text>", text(words))
        };

        let mut shapes = Vec::new();
        let time_step = round_step(end_s, 10.0);
        for time_s in (0..=(end_s / time_step) as i32).map(|tick| f64::from(tick) * time_step) {
            shapes.push(format!("<path class=\"grid\" d=\"M{:.1} {top}V{}\"/>", x(time_s), HEIGHT - bottom));
            shapes.push(label(x(time_s), HEIGHT - 6.0, "middle", &format!("{} s", number(time_s, 4))));
        }
        for figure in (lowest as i32..=highest as i32).map(|tick| f64::from(tick) * step) {
            shapes.push(across(if figure == 0.0 { "zero" } else { "grid" }, figure));
            shapes.push(label(left - 6.0, y(figure) + 4.0, "end", &number(figure, 4)));
        }
        if let Some((figure, words)) = self.level.as_ref().filter(|(figure, _)| *figure <= highest * step) {
            shapes.extend([across("level", *figure), label(WIDTH - right + 4.0, y(*figure) + 4.0, "start", words)]);
        }
        let points: Vec<_> =
            self.points.iter().map(|[at, figure]| format!("{:.1} {:.1}", x(*at), y(*figure))).collect();
        shapes.push(format!("<path class=\"curve\" d=\"M{}\"/>", points.join("L")));

        let (caption, shapes) = (text(&self.caption), shapes.join("\n"));
        format!(
            "<figure>\n<figcaption>{caption}</figcaption>\n\
             <svg viewBox=\"0 0 {WIDTH} {HEIGHT}\" role=\"img\" aria-label=\"{caption}\">\n{shapes}\n</svg>\n</figure>\n"
        )
    }
}

/// The smallest step of 1, 2 or 5 times a power of ten that divides `span` into no more than `parts`.
fn round_step(span: f64, parts: f64) -> f64 {
    if !span.is_normal() {
        return 1.0;
    }
    let power = 10f64.powf((span / parts).log10().floor());
    let steps = [1.0, 2.0, 5.0].map(|times| times * power);
    rounded(steps.into_iter().find(|step| span / step <= parts).unwrap_or(10.0 * power), 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_scale_has_round_steps() {
        let steps = [2000.0, 1600.0, 0.73, 0.04, 0.0].map(|span| round_step(span, 4.0));
        assert_eq!(steps, [500.0, 500.0, 0.2, 0.01, 1.0]);
    }
}
