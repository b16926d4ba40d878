// The form for a duty. Its controls are named as the keys of the request, and of the address.

import { change } from "../core/address.js";
import { fillIfChanged, h } from "../core/dom.js";
import { figureBox, form, menu, optionsOf, segmented, showState, textBox, tick } from "../core/form.js";
import { english, t, translate } from "../core/text.js";
import { plainFigure, plainText } from "../core/words.js";
import { END_FIXINGS, ORIENTATIONS } from "../parts/mounting.js";
import { sketch } from "./sketch.js";

/**
 * @typedef {object} Entry
 * @property {string} name
 * @property {string} label In English.
 * @property {string} [unit]
 * @property {string} [only] The one kind of part that it applies to.
 * @property {Record<string, string>} [choices] Their English texts, by value.
 * @property {"text" | "tick"} [type] Without it or choices, the entry is a figure.
 */

const KINDS = { actuator: english("Actuator"), guide: english("Guide"), screw: english("Screw") };
const ONE_OR_TWO = { 1: "1", 2: "2" };
const COUNTS = ["blocks", "rails"];

export const REQUIRED = ["stroke", "speed", "mass"];

/** @type {Entry[]} */
const MOTION = [
  { name: "stroke", label: english("Stroke"), unit: "mm" },
  { name: "speed", label: english("Speed"), unit: "mm/s" },
  { name: "mass", label: english("Mass"), unit: "kg" },
  { name: "accel", label: english("Accel."), unit: "m/s²" },
  { name: "life", label: english("Life"), unit: "km" },
  { name: "load_factor", label: english("Load factor") },
];

/** @type {Entry[]} */
const OFFSETS = [
  { name: "offset_up", label: english("Up"), unit: "mm" },
  { name: "offset_along", label: english("Along"), unit: "mm" },
  { name: "offset_side", label: english("Side"), unit: "mm" },
];

/** @type {Entry[]} */
const FURTHER = [
  { name: "thrust", label: english("Outside thrust"), unit: "N" },
  { name: "static_safety", label: english("Static safety") },
  { name: "slider_span", label: english("Slider span"), unit: "mm" },
  { name: "max_length", label: english("Greatest length"), unit: "mm" },
  { name: "repeatability", label: english("Repeatability"), unit: "± mm", only: "actuator" },
  { name: "motor", label: english("Motor that must fit"), type: "text", only: "actuator" },
  { name: "blocks", label: english("Blocks on a rail"), choices: ONE_OR_TWO, only: "guide" },
  { name: "rails", label: english("Rails"), choices: ONE_OR_TWO, only: "guide" },
  { name: "rail_span", label: english("Rail span"), unit: "mm", only: "guide" },
  { name: "end_fixing", label: english("End fixing"), choices: END_FIXINGS, only: "screw" },
  { name: "support_span", label: english("Bearing span"), unit: "mm", only: "screw" },
  { name: "maker", label: english("Maker"), type: "text" },
  { name: "series", label: english("Series"), type: "text" },
  { name: "clean_room", label: english("Clean-room grease"), type: "tick", only: "actuator" },
  { name: "consult", label: english("Also what the maker must confirm"), type: "tick" },
];

const ENTRIES = [...MOTION, ...OFFSETS, ...FURTHER];

/** @param {URLSearchParams} params */
export function selectRequest(params) {
  const kind = params.get("kind") ?? "actuator";
  const given = ENTRIES.filter(({ name, only }) => params.get(name)?.trim() && (only ?? kind) === kind);
  const keys = given.map(({ name, type, choices }) => {
    const text = params.get(name) ?? "";
    if (COUNTS.includes(name)) return [name, Number(text)];
    return [name, type === "tick" || (type || choices ? plainText(text) : plainFigure(text))];
  });
  return { kind, orientation: params.get("orientation") ?? "horizontal", ...Object.fromEntries(keys) };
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
    segmented("kind", t("Kind of part"), optionsOf(KINDS)),
    group(MOTION, "duty"),
    segmented("orientation", t("Mounting"), optionsOf(ORIENTATIONS)),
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
function control({ name, label: inEnglish, unit, choices, type }) {
  const label = translate(inEnglish);
  if (type === "tick") return tick(name, label);
  if (type === "text") return textBox(name, label);
  if (choices) return menu(name, label, [["", ""], ...optionsOf(choices)]);
  return figureBox(name, label, unit, REQUIRED.includes(name) ? { required: true, placeholder: t("required") } : {});
}
