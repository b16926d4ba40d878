// The form for a duty. Its controls are named as the keys of the request, and of the address.

import { change } from "../core/address.js";
import { fillIfChanged, h } from "../core/dom.js";
import { figureBox, form, menu, segmented, showState, textBox, tick } from "../core/form.js";
import { t } from "../core/text.js";
import { heading, plainFigure } from "../core/words.js";
import { sketch } from "./sketch.js";

/**
 * @typedef {object} Entry
 * @property {string} name
 * @property {string} label
 * @property {string} [unit]
 * @property {string} [only] The one kind of part that it applies to.
 * @property {string[]} [choices]
 * @property {"text" | "tick"} [type] Without it or choices, the entry is a figure.
 */

const KINDS = ["actuator", "guide", "screw"];
export const ORIENTATIONS = ["horizontal", "vertical", "wall"];
const END_FIXINGS = ["fixed-fixed", "fixed-supported", "supported-supported", "fixed-free"];
const COUNTS = ["blocks", "rails"];

export const REQUIRED = ["stroke", "speed", "mass"];

/** @type {Entry[]} */
const MOTION = [
  { name: "stroke", label: t("Stroke"), unit: "mm" },
  { name: "speed", label: t("Speed"), unit: "mm/s" },
  { name: "mass", label: t("Mass"), unit: "kg" },
  { name: "accel", label: t("Accel."), unit: "m/s²" },
  { name: "life", label: t("Life"), unit: "km" },
  { name: "load_factor", label: t("Load factor") },
];

/** @type {Entry[]} */
const OFFSETS = [
  { name: "offset_up", label: t("Up"), unit: "mm" },
  { name: "offset_along", label: t("Along"), unit: "mm" },
  { name: "offset_side", label: t("Side"), unit: "mm" },
];

/** @type {Entry[]} */
const FURTHER = [
  { name: "thrust", label: t("Outside thrust"), unit: "N" },
  { name: "static_safety", label: t("Static safety") },
  { name: "slider_span", label: t("Slider span"), unit: "mm" },
  { name: "max_length", label: t("Greatest length"), unit: "mm" },
  { name: "repeatability", label: t("Repeatability"), unit: "± mm", only: "actuator" },
  { name: "motor", label: t("Motor that must fit"), type: "text", only: "actuator" },
  { name: "blocks", label: t("Blocks on a rail"), choices: ["1", "2"], only: "guide" },
  { name: "rails", label: t("Rails"), choices: ["1", "2"], only: "guide" },
  { name: "rail_span", label: t("Rail span"), unit: "mm", only: "guide" },
  { name: "end_fixing", label: t("End fixing"), choices: END_FIXINGS, only: "screw" },
  { name: "support_span", label: t("Bearing span"), unit: "mm", only: "screw" },
  { name: "maker", label: t("Maker"), type: "text" },
  { name: "series", label: t("Series"), type: "text" },
  { name: "clean_room", label: t("Clean-room grease"), type: "tick", only: "actuator" },
  { name: "consult", label: t("Also what the maker must confirm"), type: "tick" },
];

const ENTRIES = [...MOTION, ...OFFSETS, ...FURTHER];

/** @param {URLSearchParams} params */
export function selectRequest(params) {
  const kind = params.get("kind") ?? KINDS[0];
  const given = ENTRIES.filter(({ name, only }) => params.get(name)?.trim() && (only ?? kind) === kind);
  const keys = given.map(({ name, type, choices }) => {
    const text = params.get(name) ?? "";
    if (COUNTS.includes(name)) return [name, Number(text)];
    return [name, type === "tick" || (type || choices ? text.trim() : plainFigure(text))];
  });
  return { kind, orientation: params.get("orientation") ?? ORIENTATIONS[0], ...Object.fromEntries(keys) };
}

export function dutyForm() {
  const controls = new Map(ENTRIES.map((entry) => [entry, control(entry)]));
  const group = (/** @type {Entry[]} */ entries, look = "") =>
    h(
      "div",
      { class: `controls ${look}` },
      entries.map((entry) => controls.get(entry)),
    );
  const picture = h("div");
  const further = h("details", {}, h("summary", {}, t("More requirements")), group(FURTHER));
  const element = form(
    t("Duty"),
    change,
    segmented("kind", t("Kind of part"), named(KINDS)),
    group(MOTION, "duty"),
    segmented("orientation", t("Mounting"), named(ORIENTATIONS)),
    picture,
    h(
      "fieldset",
      {},
      h("legend", { class: "source" }, t("Offsets of the load’s centre of gravity")),
      group(OFFSETS, "duty"),
    ),
    further,
  );
  return {
    element,
    /** @param {URLSearchParams} params */
    show(params) {
      const { kind, orientation } = selectRequest(params);
      showState(element, params);
      for (const [{ only }, control] of controls) control.hidden = (only ?? kind) !== kind;
      further.open ||= FURTHER.some(({ name }) => params.has(name));
      fillIfChanged(picture, orientation, () => sketch(orientation));
    },
  };
}

/** @param {Entry} entry */
function control({ name, label, unit, choices, type }) {
  if (type === "tick") return tick(name, label);
  if (type === "text") return textBox(name, label);
  if (choices) return menu(name, label, named(["", ...choices]));
  return figureBox(name, label, unit, REQUIRED.includes(name) ? { required: true, placeholder: t("required") } : {});
}

/**
 * @param {string[]} values
 * @returns {import("../core/form.js").Option[]}
 */
export function named(values) {
  return values.map((value) => [value, heading(value)]);
}
