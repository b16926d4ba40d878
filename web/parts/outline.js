// A part's outline, to scale. Which views there are follows from the dimensions that the record has.

import { figureWidth, h } from "../core/dom.js";
import { t } from "../core/text.js";
import { card } from "./layout.js";
import { Sheet, scaleToFit } from "./sheet.js";

/** @import { Explanation } from "../core/records.js" */
/** @typedef {Pick<Explanation, "fields" | "specs">} Figures */
/** @typedef {Record<string, number>} Lengths By their names without `_mm`. Any may be missing. */

const WHOLE_WIDTH = 620;
const HALF_WIDTH = 300;
/** Holes that would be closer on the screen than this many pixels are not drawn. */
const CLOSEST_HOLES = 5;
const DIAMETER = "Ø{length}";

/** @param {Figures} part */
export function outline(part) {
  const views = viewsOf(part);
  const caption = t("Millimetres. Each view is to scale; what has no dimension is only sketched.");
  return views.length > 0 && card(t("Outline"), drawing(views), h("p", { class: "source" }, caption));
}

/**
 * The outline of `part`, with that of `former` laid over each view that both have.
 * @param {Figures} part
 * @param {Figures} former
 */
export function overlaidOutlines(part, former) {
  const [views, formerViews] = [viewsOf(part), viewsOf(former)];
  const shared = views.filter((view) => {
    const other = formerViews.find(({ title }) => title === view.title);
    if (other) view.layOver(other);
    return other;
  });
  return shared.length > 0 && drawing(shared);
}

/** @param {Sheet[]} views */
function drawing(views) {
  return h(
    "div",
    { class: "drawing" },
    views.map((view) => view.render()),
  );
}

/** @param {Figures} part */
function viewsOf({ fields, specs }) {
  if (Object.keys(specs).length === 0) return [];
  const figures = Object.entries({ ...fields, ...specs });
  /** @type {Lengths} */
  const mm = Object.fromEntries(
    figures.flatMap(([key, value]) => (key.endsWith("_mm") && Number(value) > 0 ? [[key.slice(0, -3), +value]] : [])),
  );
  // Only an actuator has both a rail and a screw.
  const isStage = mm.rail_width && (mm.stroke || mm.lead);
  const parts = isStage ? [stage, stageSection] : [block, roundRail, rail, nut, shaft, housing, bellows];
  return parts.flatMap((draw) => draw(mm));
}

/** @param {Lengths} mm */
function stage({ stroke, stroke_limit, rail_length, rail_width, overall_length, shaft_diameter }) {
  if (!rail_length || !stroke) return [];
  const whole = Math.max(overall_length || 0, rail_length);
  const view = new Sheet(t("Top view"), scaleToFit(figureWidth(WHOLE_WIDTH), whole, rail_width), whole, rail_width);
  const middle = (whole - rail_length) * 0.3;
  const [left, right] = [middle - rail_length / 2, middle + rail_length / 2];
  view.box("hole", (left - whole / 2) / 2, 0, left + whole / 2, rail_width * 0.16);
  view.box("fixed", left - middle * 0.8, 0, middle * 1.6, rail_width * 0.9);
  view.box("fixed", (right + whole / 2) / 2, 0, whole / 2 - right, rail_width * 0.9);
  view.box("fixed", middle, 0, rail_length, rail_width);
  view.box("hole", middle, 0, rail_length, rail_width * 0.66);
  if (shaft_diameter) view.box("fixed", middle, 0, rail_length, shaft_diameter);
  const slider = Math.max(rail_length - (stroke_limit || stroke), 0) * 0.9;
  view.box("moving", middle - stroke / 2, 0, slider, rail_width * 0.66);
  view.box("phantom", middle + stroke / 2, 0, slider, rail_width * 0.66);
  view.centreLine("x");
  view.dimension(t("stroke"), "top", stroke, { middle, from: 0, template: t("Stroke {length}") });
  view.dimension(t("rail length"), "bottom", rail_length, { middle });
  if (overall_length) view.dimension(t("overall length"), "bottom", overall_length, { tier: 2, from: 0 });
  view.dimension(t("rail width"), "right", rail_width, { from: right });
  return [view];
}

/**
 * An actuator's rail is a channel, in which its slider and its screw run.
 * @param {Lengths} mm
 */
function stageSection({ rail_width: width, height, shaft_diameter }) {
  if (!height) return [];
  const view = new Sheet(t("End view"), scaleToFit(figureWidth(HALF_WIDTH), width, height), width, height);
  view.base = height / 2;
  view.box("fixed", 0, height * 0.15, width, height * 0.7);
  view.box("hole", 0, height * 0.05, width * 0.7, height * 0.5);
  view.box("moving", 0, -height * 0.12, width * 0.64, height * 0.76);
  if (shaft_diameter) view.circle("hole", 0, 0, shaft_diameter);
  view.centreLine("y");
  view.dimension(t("rail width"), "bottom", width);
  view.dimension(t("height"), "left", height);
  return [view];
}

/** @param {Lengths} mm */
function block(mm) {
  const { height, block_width: width, block_length: length, rail_width, rail_height } = mm;
  if (!width || !height) return [];
  const scale = scaleToFit(figureWidth(HALF_WIDTH), Math.max(width, (length || 0) * 1.3), Math.max(width, height));
  const end = new Sheet(t("End view"), scale, width, height);
  end.base = height / 2;
  const gap = mm.block_ground_clearance || height * 0.15;
  end.box("moving", 0, -gap / 2, width, height - gap);
  if (rail_width && rail_height) {
    const [side, foot, head] = [rail_width / 2, height / 2, height / 2 - rail_height];
    const flank = [
      [1, 0],
      [1, 0.28],
      [0.72, 0.42],
      [0.72, 0.56],
      [1, 0.7],
      [1, 0.9],
      [0.84, 1],
    ];
    const right = flank.map(([x, y]) => [x * side, foot - y * rail_height]);
    end.box("hole", 0, (head + foot - gap) / 2 - 0.3, rail_width + 1.2, foot - gap - head + 0.6);
    end.line("fixed", ...right, ...right.map(([x, y]) => [-x, y]).reverse(), right[0]);
    end.dimension(t("rail width"), "bottom", rail_width);
    end.dimension(t("rail height"), "right", rail_height, { middle: foot - rail_height / 2, from: side });
  }
  end.centreLine("y");
  end.dimension(t("block width"), "top", width);
  end.dimension(t("height"), "left", height);
  if (!length) return [end];

  const top = new Sheet(t("Block, from above"), scale, length * 1.3, width);
  if (rail_width) top.box("fixed", 0, 0, length * 1.3, rail_width);
  top.box("moving", 0, 0, length, width);
  const { block_hole_span_along: along, block_hole_span_across: across } = mm;
  if (across) {
    for (const x of along ? [-along / 2, along / 2] : [0]) {
      [-across / 2, across / 2].forEach((y) => top.circle("hole", x, y, width / 10));
    }
    top.dimension(t("hole span across"), "right", across, { from: (along || 0) / 2 });
    if (along) top.dimension(t("hole span along"), "top", along, { from: -across / 2 });
  }
  top.centreLine("x");
  top.dimension(t("block length"), "bottom", length);
  return [end, top];
}

/**
 * A shaft on a continuous foot.
 * @param {Lengths} mm
 */
function roundRail({ shaft_diameter: diameter, rail_width: width, centre_height }) {
  if (!diameter || !width || !centre_height) return [];
  const height = centre_height + diameter / 2;
  const view = new Sheet(t("End view"), scaleToFit(figureWidth(HALF_WIDTH), width, height), width, height);
  const [foot, axis] = [(view.base = height / 2), (diameter - height) / 2];
  const right = [
    [width / 2, foot],
    [width / 2, foot - centre_height / 5],
    [diameter / 2, foot - centre_height / 5],
    [diameter / 4, axis],
  ];
  view.line("fixed", ...right, ...right.map(([x, y]) => [-x, y]).reverse(), right[0]);
  view.circle("fixed", 0, axis, diameter);
  view.centreLine("y");
  view.dimension(t("shaft diameter"), "top", diameter, { from: axis, template: DIAMETER });
  view.dimension(t("rail width"), "bottom", width);
  view.dimension(t("centre height"), "right", centre_height, { middle: axis + centre_height / 2 });
  return [view];
}

/** @param {Lengths} mm */
function rail(mm) {
  const { rail_length: length, rail_width: width, hole_pitch: pitch, rail_hole_span_across: across } = mm;
  if (!length || !width) return [];
  const view = new Sheet(t("Rail"), scaleToFit(figureWidth(WHOLE_WIDTH), length, width), length, width);
  view.box("fixed", 0, 0, length, width);
  if (pitch * view.scale > CLOSEST_HOLES && length > 2 * pitch) {
    const first = -length / 2 + (mm.rail_end_distance || (length % pitch || pitch) / 2);
    const [rows, hole] = across ? [[-across / 2, across / 2], width / 8] : [[0], width / 3];
    for (let x = first; x < length / 2; x += pitch)
      rows.forEach((y) => view.circle("hole", x, y, mm.rail_counterbore || hole));
    view.dimension(t("hole pitch"), "top", pitch, { middle: first + pitch / 2, from: rows[0] });
  }
  view.dimension(t("rail length"), "bottom", length);
  view.dimension(t("rail width"), "right", width);
  return [view];
}

/**
 * Anything round on a shaft: a nut, a bushing or a coupling.
 * @param {Lengths} mm
 */
function nut(mm) {
  const diameter = mm.nut_diameter || mm.bushing_diameter || mm.outer_diameter;
  const length = mm.nut_length || mm.bushing_length || mm.overall_length;
  if (!diameter || !length) return [];
  const { flange_diameter: flange, shaft_diameter } = mm;
  const bolt_circle = mm.bolt_circle || mm.flange_bolt_circle;
  const [outer, bore] = [Math.max(diameter, flange || 0), shaft_diameter || mm.first_bore];
  const scale = scaleToFit(figureWidth(HALF_WIDTH), Math.max(length * 1.4, outer), outer);
  const side = new Sheet(t("Side view"), scale, length * 1.4, outer);
  const end = new Sheet(t("End view"), scale, outer, outer);
  if (shaft_diameter) side.box("fixed", 0, 0, length * 1.4, shaft_diameter);
  side.box("moving", 0, 0, length, diameter);
  if (flange) {
    const thickness = mm.flange_thickness || length / 6;
    side.box("moving", (thickness - length) / 2, 0, thickness, flange);
    side.dimension(t("flange diameter"), "left", flange, { from: -length / 2, template: DIAMETER });
    if (mm.flange_thickness)
      side.dimension(t("flange thickness"), "top", thickness, { middle: (thickness - length) / 2 });
    const flats = Math.min(mm.flange_width || flange, flange);
    end.line("moving", ...flattenedCircle(flange, flats));
    if (flats < flange) end.dimension(t("width across the flats"), "bottom", flats, { from: 0, tier: 2 });
  }
  side.centreLine("x");
  side.dimension(t("length"), "bottom", length, { from: diameter / 2 });
  side.dimension(t("diameter"), "right", diameter, { from: length / 2, template: DIAMETER });
  end.circle("moving", 0, 0, diameter);
  if (bore) end.circle("hole", 0, 0, bore);
  if (bore) end.dimension(t("bore"), "bottom", bore, { from: 0, template: DIAMETER });
  if (flange && bolt_circle) {
    end.circle("centre", 0, 0, bolt_circle);
    end.dimension(t("bolt circle"), "top", bolt_circle, { from: 0, template: t("Bolts Ø{length}") });
  }
  end.centreLine("x");
  end.centreLine("y");
  return [side, end];
}

/**
 * @param {number} diameter
 * @param {number} flats The width to which it is cut.
 */
function flattenedCircle(diameter, flats) {
  const angles = Array.from({ length: 181 }, (_, step) => (step * Math.PI) / 90);
  const cut = (/** @type {number} */ x) => Math.max(-flats, Math.min(x, flats));
  return angles.map((angle) => [cut(diameter * Math.cos(angle)) / 2, (diameter * Math.sin(angle)) / 2]);
}

/** @param {Lengths} mm */
function shaft({ length, shaft_diameter: diameter }) {
  if (!length || !diameter) return [];
  const view = new Sheet(t("Shaft"), scaleToFit(figureWidth(WHOLE_WIDTH), length, diameter), length, diameter);
  view.box("fixed", 0, 0, length, diameter);
  view.centreLine("x");
  view.dimension(t("length"), "bottom", length);
  view.dimension(t("shaft diameter"), "right", diameter, { template: DIAMETER });
  return [view];
}

/** @param {Lengths} mm */
function housing(mm) {
  const [width, height] = [mm.housing_width || mm.width, mm.housing_height || mm.height];
  const { housing_length: length, centre_height } = mm;
  if (!width || !height || !length) return [];
  const scale = scaleToFit(figureWidth(HALF_WIDTH), Math.max(width, length), height);
  const [end, side] = [
    new Sheet(t("End view"), scale, width, height),
    new Sheet(t("Side view"), scale, length, height),
  ];
  const [axis, bore] = [
    height / 2 - (centre_height || height / 2),
    mm.bore || mm.journal_diameter || mm.shaft_diameter,
  ];
  end.base = side.base = height / 2;
  end.box("fixed", 0, 0, width, height);
  side.box("fixed", 0, 0, length, height);
  if (bore) end.circle("hole", 0, axis, bore);
  if (bore) end.dimension(t("bore"), "top", bore, { from: axis, template: DIAMETER });
  if (centre_height) end.dimension(t("centre height"), "right", centre_height, { middle: axis + centre_height / 2 });
  [end, side].forEach((view) => view.centreLine("x", axis));
  end.centreLine("y");
  end.dimension(t("width"), "bottom", width);
  end.dimension(t("height"), "left", height);
  side.dimension(t("length"), "bottom", length);
  return [end, side];
}

/**
 * Bellows or a telescopic cover, pulled out and pushed together.
 * @param {Lengths} mm
 */
function bellows({ extended_length: length, compressed_length: least, bellows_height, cover_height }) {
  const height = bellows_height || cover_height;
  if (!length || !least || !height) return [];
  const view = new Sheet(t("Side view"), scaleToFit(figureWidth(WHOLE_WIDTH), length, height), length, height);
  const middle = (least - length) / 2;
  view.box("phantom", 0, 0, length, height);
  view.box("moving", middle, 0, least, height);
  view.dimension(t("compressed length"), "top", least, { middle });
  view.dimension(t("extended length"), "bottom", length);
  view.dimension(t("height"), "right", height);
  return [view];
}
