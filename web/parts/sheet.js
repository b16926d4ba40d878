// One view of a technical drawing. Shapes are given in millimetres, y downwards, and all share one scale.

import { h, svg } from "../core/dom.js";
import { listed, t } from "../core/text.js";
import { figure } from "../core/words.js";

/** Room around the part for its dimensions, in pixels. */
const MARGIN = { x: 46, y: 44 };
/** From the part to each tier of dimensions. */
const TIERS = [0, 16, 36];

/**
 * The largest scale, in pixels to the millimetre, at which a part fits a view of `width` pixels.
 * @param {number} width
 * @param {number} across The part's width in millimetres.
 * @param {number} down Its height.
 */
export function scaleToFit(width, across, down) {
  return Math.min((width - 2 * MARGIN.x) / across, 130 / down);
}

export class Sheet {
  /** @type {SVGElement[]} */
  #shapes = [];
  /** @type {string[]} */
  #dimensions = [];
  /** How far below the origin the part rests on the machine, in millimetres. Views are laid over each other there. */
  base = 0;

  /**
   * The origin is in the middle of the part.
   * @param {string} title
   * @param {number} scale
   * @param {number} across
   * @param {number} down
   */
  constructor(title, scale, across, down) {
    this.title = title;
    this.scale = scale;
    this.half = { x: (across * scale) / 2, y: (down * scale) / 2 };
  }

  /**
   * @param {string} look
   * @param {number} x The middle.
   * @param {number} y
   * @param {number} across
   * @param {number} down
   */
  box(look, x, y, across, down) {
    const [left, top, width, height] = [x - across / 2, y - down / 2, across, down].map((mm) => mm * this.scale);
    this.#shapes.push(svg("rect", { class: look, x: left, y: top, width, height, rx: 1.5 }));
  }

  /**
   * @param {string} look
   * @param {number} x
   * @param {number} y
   * @param {number} diameter
   */
  circle(look, x, y, diameter) {
    const [cx, cy, r] = [x, y, diameter / 2].map((mm) => mm * this.scale);
    this.#shapes.push(svg("circle", { class: look, cx, cy, r }));
  }

  /**
   * @param {string} look
   * @param {number[][]} points
   */
  line(look, ...points) {
    this.#shapes.push(
      svg("polyline", {
        class: look,
        points: points
          .flat()
          .map((mm) => mm * this.scale)
          .join(" "),
      }),
    );
  }

  /**
   * A centre line, right through the view.
   * @param {"x" | "y"} axis
   * @param {number} at
   */
  centreLine(axis, at = 0) {
    const end = (this.half[axis] + 7) / this.scale;
    this.line("centre", ...[-end, end].map((along) => (axis === "x" ? [along, at] : [at, along])));
  }

  /**
   * A dimension. Its figure is the length that it spans, so the two cannot disagree.
   * @param {string} name What it measures, for a tooltip and for those who cannot see it.
   * @param {"top" | "bottom" | "left" | "right"} side
   * @param {number} length
   * @param {{ middle?: number, from?: number, tier?: number, template?: string }} how `middle` is along it, and `from`
   *   is where its extension lines leave the part. `template` has the words or the symbol around `{length}`.
   */
  dimension(name, side, length, { middle = 0, from, tier = 1, template = "{length}" } = {}) {
    const [isUpright, sign] = [side === "left" || side === "right", side === "top" || side === "left" ? -1 : 1];
    const edge = sign * this.half[isUpright ? "x" : "y"];
    const [at, root] = [
      edge + sign * (TIERS[tier] + (sign > 0 ? 6 : -3)),
      from === undefined ? edge : from * this.scale,
    ];
    // An upright dimension is a level one, turned a quarter to the left.
    const [centre, half] = [(isUpright ? -middle : middle) * this.scale, (length * this.scale) / 2];
    const [start, end, head] = [centre - half, centre + half, half > 9 ? 7 : -7];
    const text = template.replace("{length}", figure(length));
    this.#dimensions.push(t("{name} {length} mm", { name, length: figure(length) }));
    this.#shapes.push(
      svg(
        "g",
        { class: "dimension", transform: isUpright && "rotate(-90)" },
        svg("title", {}, name),
        svg("path", { d: `M${start} ${root + sign * 2}V${at + sign * 3}M${end} ${root + sign * 2}V${at + sign * 3}` }),
        svg("path", { d: `M${start} ${at}H${end}` }),
        svg("path", { class: "arrow", d: `M${start} ${at}l${head} -2v4zM${end} ${at}l${-head} -2v4z` }),
        svg("text", { x: centre, y: at - 4 }, text),
      ),
    );
  }

  /**
   * Draws the same view of another part over this one, at this one's scale and without its dimensions.
   * @param {Sheet} other
   */
  layOver(other) {
    const transform = `translate(0 ${(this.base - other.base) * this.scale}) scale(${this.scale / other.scale})`;
    const shapes = other.#shapes.filter((shape) => !shape.matches(".dimension, .centre"));
    this.#shapes.push(svg("g", { class: "overlay", transform }, shapes));
  }

  render() {
    const [width, height] = [2 * (this.half.x + MARGIN.x), 2 * (this.half.y + MARGIN.y + 4)];
    const viewBox = `${-width / 2} ${-height / 2} ${width} ${height}`;
    const label = t("{view}: {dimensions}", { view: this.title, dimensions: listed(this.#dimensions) });
    const drawing = svg("svg", { viewBox, width, height, role: "img", "aria-label": label }, this.#shapes);
    return h("figure", {}, drawing, h("figcaption", {}, this.title));
  }
}
