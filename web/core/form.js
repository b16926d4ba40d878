// Controls that mirror the page's state. Each is named as its key, changes it at once, and shows the faults of its value.

import { failure, prose } from "../parts/findings.js";
import { fill, h } from "./dom.js";
import { t, translate } from "./text.js";
import { plainFigure, plainText } from "./words.js";

/** @import { Changes } from "./address.js" */
/** @import { Refusal } from "./api.js" */
/** @import { Attributes, Child } from "./dom.js" */
/** @typedef {[value: string, label: string]} Option */

/** The server quotes a key in backticks in every language. A switch may be quoted with its value. */
const QUOTED_KEY = /`(\w+)(?:: true)?`/g;

/** @param {string} key Such as `speed_mm_s`, whose control is named `speed`. */
export function withoutUnit(key) {
  return key.replace(/_(mm_s|m_s2|n_m|kg_m2|mm|km|kg|rpm|n|s)$/, "");
}

/**
 * @param {string} label
 * @param {(changes: Changes) => void} change
 * @param {Child[]} controls
 */
export function form(label, change, ...controls) {
  const oninput = (/** @type {{ target: HTMLInputElement }} */ { target: { name, type, checked, value } }) =>
    name && change({ [name]: type === "checkbox" && !checked ? null : value });
  const onsubmit = (/** @type {Event} */ event) => event.preventDefault();
  return h("form", { class: "card stack", "aria-label": label, novalidate: true, oninput, onsubmit }, controls);
}

/**
 * @param {string} name
 * @param {string} label
 * @param {Attributes} more
 */
export function textBox(name, label, more = {}) {
  return labelled(name, label, undefined, h("input", { ...naming(name), type: "text", autocomplete: "off", ...more }));
}

/**
 * A text box for a number, which may have a unit.
 * @param {string} name
 * @param {string} label
 * @param {string} [unit]
 * @param {Attributes} more
 */
export function figureBox(name, label, unit, more = {}) {
  const input = h("input", { ...naming(name), type: "text", autocomplete: "off", "data-figure": true, ...more });
  return labelled(name, label, unit, input);
}

/**
 * @param {Record<string, string>} table English texts, by value.
 * @returns {Option[]}
 */
export function optionsOf(table) {
  return Object.entries(table).map(([value, words]) => [value, translate(words)]);
}

/**
 * @param {string} name
 * @param {string} label
 * @param {Option[]} options
 */
export function menu(name, label, options) {
  const all = options.map(([value, words]) => h("option", { value }, words));
  return labelled(name, label, undefined, h("select", naming(name), all));
}

/**
 * @param {string} name
 * @param {string} label
 */
export function tick(name, label, value = "yes") {
  return h("label", { class: "tick" }, h("input", { id: `control-${name}`, name, type: "checkbox", value }), label);
}

/**
 * @param {string} name
 * @param {string} label
 * @param {Option[]} options The first holds while the state has none.
 */
export function segmented(name, label, options) {
  const buttons = options.map(([value, words], index) =>
    h("label", {}, h("input", { type: "radio", name, value, checked: index === 0 }), words),
  );
  return h("div", { class: "segmented", role: "radiogroup", "aria-label": label }, buttons);
}

/**
 * Controls that can also be at fault as a whole.
 * @param {string} name
 * @param {string} label
 * @param {Child[]} controls
 */
export function group(name, label, ...controls) {
  const legend = h("legend", { class: "name" }, label);
  const fault = h("p", { id: `about-${name}` }, h("span", { class: "fault invalid" }));
  return h(
    "div",
    { class: "control" },
    h("fieldset", { ...naming(name), class: "stack", tabindex: -1 }, legend, controls),
    fault,
  );
}

/**
 * Makes every control agree with the state.
 * @param {HTMLElement} controls
 * @param {URLSearchParams} state
 */
export function showState(controls, state) {
  for (const input of /** @type {NodeListOf<HTMLInputElement>} */ (
    controls.querySelectorAll(":is(input, select, textarea)[name]")
  )) {
    const value = state.get(input.name) ?? "";
    if (input.type === "checkbox") input.checked = value !== "";
    else if (input.type === "radio") input.checked = value ? value === input.value : input.defaultChecked;
    else if (input.value !== value) input.value = value;
    const reading = input.closest(".control")?.querySelector(".reading");
    // To half the world 1,500 is one and a half, so the page says what it has taken it for.
    const isDoubtful = "figure" in input.dataset && plainText(value).includes(",") && !plainFigure(value).includes(",");
    if (reading) fill(reading, isDoubtful && t("Read as {figure}", { figure: plainFigure(value) }));
  }
}

/**
 * Shows a refusal at its control, in the words of the form's labels.
 * @param {HTMLElement} controls
 * @param {Refusal} refusal
 * @returns {HTMLElement | null} What to show in place of the answer, or null if no control is at fault.
 */
export function markFault(controls, { field, message }) {
  const input = field ? controlNamed(controls, field) : null;
  const note = input?.closest(".control")?.querySelector(":scope > p > .fault");
  if (!input || !note) return null;
  const words = inLabels(controls, message, input.getAttribute("name") ?? "");
  input.ariaInvalid = "true";
  fill(note, prose(words));
  input.closest("details")?.setAttribute("open", "");
  // The page does not move under the hands of someone who types elsewhere.
  const isTypingElsewhere = document.activeElement !== input && document.activeElement?.matches("input[type=text]");
  if (!isTypingElsewhere) input.closest(".control")?.scrollIntoView({ block: "nearest" });
  const goThere = { class: "link", type: "button", onclick: () => input.focus() };
  return failure(words, h("button", goThere, t("Correct “{label}”", { label: labelOf(input) ?? "" })));
}

/**
 * Puts the label of a control in place of each key that a message quotes, such as `rail_span`.
 * @param {HTMLElement} controls
 * @param {string} message
 * @param {string} near The name of the control or the group that the message is about.
 */
export function inLabels(controls, message, near) {
  return message.replace(QUOTED_KEY, (quoted, key) => {
    const label = labelOf(controlOfKey(controls, key, near));
    return label ? t("“{label}”", { label }) : quoted;
  });
}

/**
 * The controls of the keys that a message quotes.
 * @param {HTMLElement} controls
 * @param {string} message
 * @param {string} near
 */
export function quotedControls(controls, message, near) {
  return [...message.matchAll(QUOTED_KEY)].flatMap(([, key]) => controlOfKey(controls, key, near) ?? []);
}

/**
 * In a form with groups, such as `axes.0.mass`, a key means the control of the nearest group that has one.
 * @param {HTMLElement} controls
 * @param {string} key It may end in its unit, which the control's name lacks.
 * @param {string} near
 */
function controlOfKey(controls, key, near) {
  const path = near.split(".");
  const groups = [...path.map((_, index) => path.slice(0, path.length - index)), []];
  const names = groups.flatMap((group) => [key, withoutUnit(key)].map((last) => [...group, last].join(".")));
  return names.map((name) => controlNamed(controls, name)).find(Boolean);
}

/**
 * @param {HTMLElement} controls
 * @param {string} name
 * @returns {HTMLElement | null}
 */
function controlNamed(controls, name) {
  return controls.querySelector(`[name="${CSS.escape(name)}"]`);
}

/** @param {HTMLElement | null | undefined} input */
function labelOf(input) {
  return (input?.closest(".tick") ?? input?.closest(".control")?.querySelector(".name"))?.textContent;
}

/** @param {HTMLElement} controls */
export function clearFaults(controls) {
  controls.querySelectorAll(".control [aria-invalid]").forEach((input) => (input.ariaInvalid = null));
  controls.querySelectorAll(".control .fault").forEach((note) => fill(note));
}

/** @param {string} name */
function naming(name) {
  return { id: `control-${name}`, name, "aria-describedby": `about-${name}` };
}

/**
 * @param {string} name
 * @param {string} label
 * @param {string | undefined} unit
 * @param {HTMLElement} input
 */
function labelled(name, label, unit, input) {
  return h(
    "div",
    { class: "control" },
    h(
      "label",
      { for: input.id },
      h("span", { class: "name" }, label),
      unit && h("span", { class: "unit" }, ` ${unit}`),
    ),
    input,
    h("p", { id: `about-${name}` }, h("span", { class: "reading source" }), h("span", { class: "fault invalid" })),
  );
}
