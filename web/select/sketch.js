// The axis as it is mounted, with the three offsets of the load's centre of gravity.

import { svg } from "../core/dom.js";
import { english, t, translate, wordsFor } from "../core/text.js";
import { ORIENTATIONS } from "../parts/mounting.js";

/** @typedef {[along: number, side: number, up: number]} Point In the axis's own directions. */
/** @typedef {[right: number, back: number, high: number]} Place In the room. */

/** @type {Record<string, (point: Point) => Place>} */
const MOUNTINGS = {
  horizontal: ([along, side, up]) => [along - 10, side, up - 40],
  vertical: ([along, side, up]) => [up * 1.2 - 70, side, along * 0.64 + 18],
  wall: ([along, side, up]) => [32 - along, -up * 1.45, 50 + side * 0.9],
};

/** How depth is drawn: to the right and upwards, shortened. */
const DEPTH = { x: 0.62, y: 0.42 };
const LOAD = /** @type {Point} */ ([66, 56, 100]);
const SLIDER_TOP = 24;
/** @type {Record<string, string>} */
const OFFSETS = { up: english("up"), along: english("along"), side: english("side") };

/** @param {string} orientation */
export function sketch(orientation) {
  const place = Object.hasOwn(MOUNTINGS, orientation) ? MOUNTINGS[orientation] : MOUNTINGS.horizontal;
  const flat = (/** @type {Place} */ [right, back, high]) => [right + back * DEPTH.x, -high - back * DEPTH.y];
  const at = (/** @type {Point} */ point) => flat(place(point));

  const box = (/** @type {string} */ look, /** @type {Point} */ from, /** @type {Point} */ to) => {
    const [one, other] = [place(from), place(to)];
    const [[x0, x1], [y0, y1], [z0, z1]] = one.map((end, axis) => [end, other[axis]].sort((a, b) => a - b));
    /** @type {Place[][]} */
    // prettier-ignore
    const faces = [
      [[x0, y0, z0], [x1, y0, z0], [x1, y0, z1], [x0, y0, z1]],
      [[x0, y0, z1], [x1, y0, z1], [x1, y1, z1], [x0, y1, z1]],
      [[x1, y0, z0], [x1, y1, z0], [x1, y1, z1], [x1, y0, z1]],
    ];
    return faces.map((face) => svg("polygon", { class: look, points: face.flatMap(flat).join(" ") }));
  };
  const label = (/** @type {string} */ text, /** @type {number[]} */ [x, y]) => svg("text", { x, y }, text);
  const offset = (/** @type {string} */ name, /** @type {Point} */ from, /** @type {Point} */ to) => {
    const [[x1, y1], [x2, y2]] = [at(from), at(to)];
    const words = translate(OFFSETS[name]);
    const [aside, isLevel] = [8 + widthInLetters(words) * 3.4, y1 === y2];
    const near = [
      (x1 + x2) / 2 + (isLevel ? 0 : name === "side" ? aside : -aside),
      (y1 + y2) / 2 + (isLevel ? 15 : name === "side" ? 11 : 4),
    ];
    return svg("g", { class: "offset", "data-offset": name }, arrow([x1, y1], [x2, y2]), label(words, near));
  };

  // The travel's arrow stands clear of the rail: above it, and on a wall that is to its side.
  const beside = (/** @type {number} */ along, further = 0) =>
    at(orientation === "wall" ? [along, 36 + further, 0] : [along, 0, 34 + further]);

  const [along, side, up] = LOAD;
  const [x, y] = at(LOAD);
  return svg(
    "svg",
    { class: "sketch", viewBox: "-170 -125 340 205", role: "img", "aria-label": describe(orientation) },
    box("fixed", [-125, -18, 0], [125, 18, 12]),
    box("moving", [-32, -26, 12], [32, 26, SLIDER_TOP]),
    svg("g", { class: "travel" }, arrow(beside(-90), beside(-120)), arrow(beside(-90), beside(-60))),
    svg("g", { class: "travel" }, label(t("travel"), beside(-90, orientation === "vertical" ? 22 : 8))),
    offset("up", [0, 0, SLIDER_TOP], [0, 0, up]),
    offset("along", [0, 0, up], [along, 0, up]),
    offset("side", [along, 0, up], [along, side, up]),
    svg("circle", { class: "load", cx: x, cy: y, r: 6 }),
    svg("path", { class: "quarters", d: `M${x} ${y}h6a6 6 0 0 1 -6 6zM${x} ${y}h-6a6 6 0 0 1 6 -6z` }),
    svg("g", { class: "travel" }, arrow([140, 22], [140, 55]), label(t("gravity"), [140, 69])),
  );
}

/** @param {string} text A Chinese character is as wide as two letters. */
function widthInLetters(text) {
  return text.replace(/\p{Ideographic}/gu, "..").length;
}

/** @param {string} orientation */
function describe(orientation) {
  return t(
    "Mounting: {mounting}. From the slider’s centre to the load’s centre of gravity, “up” is normal to the mounting face, “along” follows the travel and “side” is across it.",
    { mounting: wordsFor(ORIENTATIONS, orientation) },
  );
}

/**
 * @param {number[]} from
 * @param {number[]} to
 */
function arrow([x1, y1], [x2, y2]) {
  const turn = `translate(${x2} ${y2}) rotate(${(Math.atan2(y2 - y1, x2 - x1) * 180) / Math.PI})`;
  return [svg("line", { x1, y1, x2, y2 }), svg("path", { d: "M0 0l-8 -3v6z", transform: turn })];
}
