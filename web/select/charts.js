// The motion profile, and each candidate's life against the need.

import { figureWidth, svg } from "../core/dom.js";
import { english, language, listed, t, translate } from "../core/text.js";
import { figure } from "../core/words.js";

/** @import { Motion, Offer } from "../core/records.js" */

const CHARACTER_WIDTH = 7;
/** @type {Record<string, string>} */
const STAGES = {
  accelerating: english("accelerating for {time} s over {distance} mm"),
  constant: english("constant for {time} s over {distance} mm"),
  decelerating: english("decelerating for {time} s over {distance} mm"),
  dwelling: english("dwelling for {time} s"),
};

/** @param {Motion} motion */
export function motionPlot({ phases, peak_speed_mm_s: peak, stroke_time_s: duration }) {
  const [width, height] = [figureWidth(330), 230];
  const [left, right, top, bottom] = [44, width - 18, 28, height - 36];
  const x = (/** @type {number} */ time) => left + (time / duration) * (right - left);
  const y = (/** @type {number} */ speed) => bottom - (speed / peak) * (bottom - top);
  let time = 0;
  const stages = phases
    .filter((phase) => phase.direction === "out")
    .map((phase) => {
      return { ...phase, start: time, end: (time += phase.time_s) };
    });
  const corners = stages.flatMap((stage) => [x(stage.end), y(stage.end_speed_mm_s)]);
  const isRoomy = (/** @type {number} */ from, /** @type {number} */ to) => x(to) - x(from) > 34;
  const label = stages.map((it) =>
    translate(STAGES[it.stage], { time: figure(it.time_s, 3), distance: figure(it.distance_mm, 3) }),
  );
  return svg(
    "svg",
    {
      class: "chart",
      viewBox: `0 0 ${width} ${height}`,
      role: "img",
      "aria-label": t("Motion: {stages}", { stages: listed(label) }),
    },
    svg("line", { class: "grid", x1: left, x2: right, y1: top, y2: top }),
    svg("polyline", { class: "profile", points: [left, bottom, ...corners].join(" ") }),
    stages.map(({ start, end, distance_mm }) => [
      svg("line", { class: "grid", x1: x(end), x2: x(end), y1: top, y2: bottom + 4 }),
      (end === time || (isRoomy(start, end) && isRoomy(end, time))) && text(figure(end, 3), x(end), bottom + 17),
      x(end) - x(start) > 76 && text(`${figure(distance_mm, 3)} mm`, x((start + end) / 2), bottom - 9),
    ]),
    svg("path", { class: "axis", d: `M${left} ${top - 6}V${bottom}H${right + 6}` }),
    text(figure(peak, 4), left - 6, top + 4, "end"),
    text("0", left - 6, bottom + 4, "end"),
    text(t("Speed, mm/s"), 0, 11, "start"),
    text(t("Time, s"), (left + right) / 2, height - 2),
  );
}

/**
 * Lives differ by powers of ten, so the scale is logarithmic.
 * @param {Offer[]} offers
 * @param {number | undefined} need In km.
 */
export function lifeChart(offers, need) {
  const lives = offers.map(({ sizing }) => sizing.life_km);
  if (!lives.some(Boolean)) return null;
  const powers = [...lives, need].flatMap((life) => (life ? [Math.log10(life)] : []));
  const [least, most] = [Math.floor(Math.min(...powers) - 0.2), Math.ceil(Math.max(...powers))];
  const [width, row] = [figureWidth(750), 24];
  // Where there is no room for the codes, the bars have the numbers of the table's rows.
  const names = offers.map(({ code }, index) => (width > 500 && code) || String(index + 1));
  const left = 12 + Math.max(...names.map((name) => name.length)) * CHARACTER_WIDTH;
  const [right, top, bottom] = [width - 24, 22, 22 + row * offers.length];
  const x = (/** @type {number} */ power) => left + ((power - least) / (most - least)) * (right - left);
  const every = Math.ceil(((most - least) * 44) / (right - left));
  const decades = Array.from({ length: Math.floor((most - least) / every) + 1 }, (_, index) => least + index * every);
  const words = (/** @type {number | null} */ life) => (life ? `${figure(life, 3)} km` : t("no load"));
  const label = listed(offers.map(({ code }, index) => `${code} ${words(lives[index])}`));
  const bar = (/** @type {number | null} */ life, /** @type {number} */ index) => {
    const y = top + index * row;
    return [
      svg("g", { class: "code" }, text(names[index], left - 8, y + 16, "end")),
      !life
        ? text(words(life), left + 6, y + 16, "start")
        : svg(
            "rect",
            { class: "bar", x: left, y: y + 5, width: x(Math.log10(life)) - left, height: row - 10, rx: 2 },
            svg("title", {}, `${offers[index].code}: ${words(life)}`),
          ),
    ];
  };
  const needAt = need ? x(Math.log10(need)) : 0;
  return svg(
    "svg",
    {
      class: "chart",
      viewBox: `0 0 ${width} ${bottom + 36}`,
      role: "img",
      "aria-label": t("Life: {lives}", { lives: label }),
    },
    decades.map((power) => [
      svg("line", { class: "grid", x1: x(power), x2: x(power), y1: top, y2: bottom + 4 }),
      text((10 ** power).toLocaleString(language(), { notation: "compact" }), x(power), bottom + 17),
    ]),
    lives.map(bar),
    need !== undefined &&
      svg(
        "g",
        { class: "need" },
        svg("line", { x1: needAt, x2: needAt, y1: top - 6, y2: bottom + 4 }),
        text(t("Needed: {life} km", { life: figure(need, 4) }), Math.min(Math.max(needAt, 62), width - 62), 11),
      ),
    text(t("Life, km"), (left + right) / 2, bottom + 34),
  );
}

/**
 * @param {string} words
 * @param {number} x
 * @param {number} y
 */
function text(words, x, y, anchor = "middle") {
  return svg("text", { x, y, "text-anchor": anchor }, words);
}
