// The form for a duty. Its controls are named as the keys of the request, and of the address.

import { fill, h } from "../core/dom.js";
import { heading } from "../core/words.js";
import { sketch } from "./sketch.js";

/**
 * @typedef {object} Entry
 * @property {string} name
 * @property {string} label
 * @property {string} [unit]
 * @property {string} [only] The one kind of part that it applies to.
 * @property {string[]} [choices]
 * @property {boolean} [isTick]
 */

const KINDS = ["actuator", "guide", "screw"];
const ORIENTATIONS = ["horizontal", "vertical", "wall"];
const END_FIXINGS = ["fixed-fixed", "fixed-supported", "supported-supported", "fixed-free"];
const COUNTS = ["blocks", "rails"];

export const REQUIRED = ["stroke", "speed", "mass"];

/** @type {Entry[]} */
const MOTION = [
  { name: "stroke", label: "Stroke", unit: "mm" },
  { name: "speed", label: "Speed", unit: "mm/s" },
  { name: "mass", label: "Mass", unit: "kg" },
  { name: "accel", label: "Accel.", unit: "m/s²" },
  { name: "life", label: "Life", unit: "km" },
  { name: "load_factor", label: "Load factor" },
];

/** @type {Entry[]} */
const OFFSETS = ["up", "along", "side"].map((way) => ({ name: `offset_${way}`, label: heading(way), unit: "mm" }));

/** @type {Entry[]} */
const FURTHER = [
  { name: "thrust", label: "Outside thrust", unit: "N" },
  { name: "static_safety", label: "Static safety" },
  { name: "slider_span", label: "Slider span", unit: "mm" },
  { name: "max_length", label: "Greatest length", unit: "mm" },
  { name: "repeatability", label: "Repeatability", unit: "± mm", only: "actuator" },
  { name: "motor", label: "Motor that must fit", only: "actuator" },
  { name: "blocks", label: "Blocks on a rail", choices: ["1", "2"], only: "guide" },
  { name: "rails", label: "Rails", choices: ["1", "2"], only: "guide" },
  { name: "rail_span", label: "Rail span", unit: "mm", only: "guide" },
  { name: "end_fixing", label: "End fixing", choices: END_FIXINGS, only: "screw" },
  { name: "support_span", label: "Bearing span", unit: "mm", only: "screw" },
  { name: "maker", label: "Maker" },
  { name: "series", label: "Series" },
  { name: "clean_room", label: "Clean-room grease", isTick: true, only: "actuator" },
  { name: "consult", label: "Also what the maker must confirm", isTick: true },
];

const ENTRIES = [...MOTION, ...OFFSETS, ...FURTHER];

/** @param {URLSearchParams} params */
export function selectRequest(params) {
  const kind = params.get("kind") ?? KINDS[0];
  const given = ENTRIES.filter(({ name, only }) => params.get(name)?.trim() && (only ?? kind) === kind);
  const keys = given.map(({ name, isTick }) => {
    const text = params.get(name);
    return [name, isTick || (COUNTS.includes(name) ? Number(text) : text)];
  });
  return { kind, orientation: params.get("orientation") ?? ORIENTATIONS[0], ...Object.fromEntries(keys) };
}

/** @param {(params: URLSearchParams) => void} onChange */
export function dutyForm(onChange) {
  const controls = new Map(ENTRIES.map((entry) => [entry, control(entry)]));
  const group = (/** @type {Entry[]} */ entries, look = "") =>
    h(
      "div",
      { class: `controls ${look}` },
      entries.map((entry) => controls.get(entry)),
    );
  const picture = h("div");
  const further = h("details", {}, h("summary", {}, "More requirements"), group(FURTHER));
  const tell = () => {
    const filled = [...new FormData(form)].filter(([, value]) => value !== "");
    onChange(new URLSearchParams(filled.map(([name, value]) => [name, String(value)])));
  };
  const form = h(
    "form",
    { class: "card stack", "aria-label": "Duty", oninput: tell, onsubmit: (event) => event.preventDefault() },
    segmented("kind", "Kind of part", KINDS),
    group(MOTION, "duty"),
    segmented("orientation", "Mounting", ORIENTATIONS),
    picture,
    h(
      "fieldset",
      {},
      h("legend", { class: "source" }, "Offsets of the load’s centre of gravity"),
      group(OFFSETS, "duty"),
    ),
    further,
  );
  return {
    element: form,
    /** @param {URLSearchParams} params */
    show(params) {
      const { kind, orientation } = selectRequest(params);
      for (const [name, value] of Object.entries({ kind, orientation })) {
        /** @type {RadioNodeList} */ (form.elements.namedItem(name)).value = value;
      }
      for (const [{ name, only, isTick }, label] of controls) {
        const [input, value] = [/** @type {HTMLInputElement} */ (label.control), params.get(name) ?? ""];
        label.hidden = (only ?? kind) !== kind;
        if (isTick) input.checked = value !== "";
        else if (input.value !== value) input.value = value;
      }
      further.open ||= FURTHER.some(({ name }) => params.has(name));
      fill(picture, sketch(orientation));
    },
  };
}

/** @param {Entry} entry */
function control({ name, label, unit, choices, isTick }) {
  if (isTick) return h("label", { class: "tick" }, h("input", { type: "checkbox", name, value: "yes" }), label);
  const isRequired = REQUIRED.includes(name);
  const input = choices
    ? h(
        "select",
        { name },
        ["", ...choices].map((value) => h("option", { value }, heading(value))),
      )
    : h("input", {
        type: "text",
        name,
        autocomplete: "off",
        required: isRequired,
        placeholder: isRequired && "required",
      });
  return h(
    "label",
    { class: "control" },
    h("span", {}, label, unit && h("span", { class: "unit" }, ` ${unit}`)),
    input,
  );
}

/**
 * @param {string} name
 * @param {string} label
 * @param {string[]} values
 */
function segmented(name, label, values) {
  const buttons = values.map((value) => h("label", {}, h("input", { type: "radio", name, value }), heading(value)));
  return h("div", { class: "segmented", role: "radiogroup", "aria-label": label }, buttons);
}
