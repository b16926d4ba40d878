// Speed and torque over one cycle.

import { figureWidth, svg } from "../core/dom.js";
import { t } from "../core/text.js";
import { figure } from "../core/words.js";

/** @import { Stretch } from "../core/records.js" */

/** @param {Stretch[]} profile */
export function cyclePlots(profile) {
  const over = (/** @type {(stretch: Stretch) => number[]} */ ends) =>
    profile.flatMap((stretch) => ends(stretch).map((value, end) => [stretch.start_s + end * stretch.time_s, value]));
  const hasTorque = profile.every((stretch) => stretch.torque_n_m !== null);
  return (
    profile.length > 0 && [
      plot(
        t("Speed, mm/s"),
        over((it) => [it.start_speed_mm_s, it.end_speed_mm_s]),
      ),
      hasTorque &&
        plot(
          t("Torque, N·m"),
          over((it) => [it.torque_n_m ?? 0, it.torque_n_m ?? 0]),
        ),
    ]
  );
}

/**
 * @param {string} title
 * @param {number[][]} points Each is a time and a value.
 */
function plot(title, points) {
  const [width, height] = [figureWidth(520), 150];
  const [left, right, top, bottom] = [52, width - 14, 24, height - 22];
  const [values, duration] = [points.map(([, value]) => value), points[points.length - 1][0]];
  const [least, most] = [Math.min(0, ...values), Math.max(0, ...values)];
  const x = (/** @type {number} */ time) => left + (time / duration) * (right - left);
  const y = (/** @type {number} */ value) => bottom - ((value - least) / (most - least || 1)) * (bottom - top);
  const text = (/** @type {string} */ words, /** @type {number} */ x, /** @type {number} */ y, anchor = "end") =>
    svg("text", { x, y, "text-anchor": anchor }, words);
  // A peak is labelled only where it stands clear of zero.
  const levels = [0, ...[least, most].filter((level) => Math.abs(y(level) - y(0)) > 12)];
  const outline = [[0, 0], ...points, [duration, 0]].flatMap(([time, value]) => [x(time), y(value)]);
  const seconds = figure(duration, 3);
  const label = t("{title}: from {least} to {most}, over {seconds} s", {
    title,
    least: figure(least, 3),
    most: figure(most, 3),
    seconds,
  });
  return svg(
    "svg",
    { class: "chart", viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": label },
    levels.map((level) => [
      svg("line", { class: "grid", x1: left, x2: right, y1: y(level), y2: y(level) }),
      text(figure(level, 3), left - 6, y(level) + 4),
    ]),
    svg("polyline", { class: "profile", points: outline.join(" ") }),
    svg("path", { class: "axis", d: `M${left} ${top - 6}V${bottom}M${left} ${y(0)}H${right}` }),
    text(title, 0, 11, "start"),
    text("0", left, height - 4, "middle"),
    text(t("{seconds} s", { seconds }), right, height - 4),
  );
}
