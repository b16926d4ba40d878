// The control of one field. Values that are ruled out stay in sight, and say why when they are tried.

import { h } from "../core/dom.js";
import { Region } from "../core/region.js";
import { figure, sentence } from "../core/words.js";
import { findings } from "../parts/findings.js";
import { icon } from "../parts/icons.js";

/** @import { Choice, FieldOptions, Options } from "../core/records.js" */

/**
 * @typedef {object} Field
 * @property {FieldOptions} all What it can be in any code.
 * @property {FieldOptions} offered What it can be beside the other chosen values.
 * @property {string | undefined} value
 * @property {(value: string, signal: AbortSignal) => Promise<Options>} tryValue
 * @property {(value: string | null, cleared?: string[]) => void} set `cleared` names other fields to open again.
 */

/** @typedef {Omit<Choice, "verdict" | "value"> & { value: string, state: "valid" | "consult" | "ruled-out" }} Offer */

const MOST_CHIPS = 18;
const MOST_CHARACTERS_ON_CHIPS = 220;
const MOST_RANGES_NAMED = 3;
const GROUPS = { valid: "Standard", consult: "The maker must confirm", "ruled-out": "Ruled out" };

/** @param {Field} field */
export function fieldControl(field) {
  const { all, value } = field;
  const why = new Region({ class: "why", role: "status" });
  const choose = (/** @type {string} */ tried) => why.show((signal) => setOrExplain(field, tried, signal));
  const offers = offersOf(field);
  const isTyped = all.ranges.length > 0 || all.choices.some((choice) => choice.is_sample);
  const standard = offers.filter((offer) => offer.state === "valid");
  const inSight = [offers, standard].find(fitOnChips) ?? [];
  const chips = offers.filter((offer) => inSight.includes(offer) || offer.value === (value ?? String(all.absent)));
  const rest = offers.filter((offer) => !chips.includes(offer));
  const reopen = (/** @type {MouseEvent} */ event) => (passFocusOn(event), field.set(null));
  const clear = { class: "link", type: "button", "aria-label": `Clear ${all.label}`, onclick: reopen };
  return h(
    "div",
    { class: "field-control", role: "group", "aria-label": sentence(all.label) },
    h("div", { class: "row" }, h("h3", {}, sentence(all.label)), value !== undefined && h("button", clear, "Clear")),
    chips.length > 0 && chipRow(field, chips, choose),
    rest.length > 0 && !all.ranges.length && menu(all, rest, chips.length > 0, choose),
    isTyped && entry(field, choose),
    why.element,
  );
}

/** @param {Offer[]} offers */
function fitOnChips(offers) {
  return (
    offers.length <= MOST_CHIPS && offers.map(({ meaning }) => meaning).join("").length <= MOST_CHARACTERS_ON_CHIPS
  );
}

/**
 * How it is written in the code, unless its meaning says as much.
 * @param {Offer} offer
 */
function tellingToken({ token, meaning }) {
  return token !== "" && token !== meaning && !/^[\d.]+( \S+)?$/.test(meaning) && token;
}

/**
 * @param {Field} field
 * @returns {Offer[]}
 */
function offersOf({ all, offered }) {
  const listed = all.choices.filter((choice) => !choice.is_sample);
  const narrowed = offered.choices.filter(
    ({ value, is_sample }) => !is_sample && !listed.some((it) => it.value === value),
  );
  return [...listed, ...narrowed].map((choice) => {
    const verdict = offered.choices.find(({ value }) => value === choice.value)?.verdict;
    return { ...choice, value: String(choice.value), state: verdict ?? "ruled-out" };
  });
}

/**
 * @param {Field} field
 * @param {string} tried
 * @param {AbortSignal} signal
 */
async function setOrExplain({ all, tryValue, set }, tried, signal) {
  const { verdict, diagnostics, clash, fields } = await tryValue(tried, signal);
  if (verdict !== "invalid") return void (signal.aborted || set(tried));
  const others = fields.filter(({ name }) => clash.includes(name) && name !== all.name);
  const names = others.map(({ name }) => name);
  const insist = (/** @type {MouseEvent} */ event) => (passFocusOn(event), set(tried, names));
  const offer = `Take it, and choose again: ${others.map(({ label }) => label).join(", ")}`;
  return [
    findings(diagnostics),
    others.length > 0 && h("button", { class: "link", type: "button", onclick: insist }, offer),
  ];
}

/**
 * A button that is about to vanish leaves the focus with its field.
 * @param {MouseEvent} event
 */
function passFocusOn({ target }) {
  const field = /** @type {Element} */ (target).closest(".field-control");
  /** @type {HTMLElement | null | undefined} */ (field?.querySelector("[tabindex='0'], select, input"))?.focus();
}

/**
 * One stop for Tab; the arrow keys move within it.
 * @param {Field} field
 * @param {Offer[]} offers
 * @param {(value: string) => void} choose
 */
function chipRow({ all, value: chosen, set }, offers, choose) {
  const possible = offers.filter(({ state }) => state !== "ruled-out");
  const stop = offers.find(({ value }) => value === chosen) ?? possible[0] ?? offers[0];
  const chips = offers.map((offer) => {
    const [{ value, meaning, state }, token] = [offer, tellingToken(offer)];
    return h(
      "button",
      {
        id: `field-${all.name}-${value}`,
        type: "button",
        class: `chip ${state}${chosen === undefined && value === String(all.absent) ? " usual" : ""}`,
        title: state !== "valid" && GROUPS[state],
        tabindex: offer === stop ? 0 : -1,
        "aria-pressed": String(value === chosen),
        onclick: () => (value === chosen ? set(null) : state === "ruled-out" ? choose(value) : set(value)),
      },
      state === "consult" && icon("consult"),
      token && h("span", { class: "code" }, token),
      h("span", { class: "words" }, meaning),
      state !== "valid" && h("span", { class: "unseen" }, ` (${GROUPS[state].toLowerCase()})`),
    );
  });
  const move = (/** @type {KeyboardEvent} */ event) => {
    const step = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
    if (!step || event.altKey) return;
    event.preventDefault();
    chips.at((chips.findIndex((chip) => chip === event.target) + step) % chips.length)?.focus();
  };
  return h("div", { class: "chips", role: "toolbar", "aria-label": sentence(all.label), onkeydown: move }, chips);
}

/**
 * @param {FieldOptions} field
 * @param {Offer[]} offers
 * @param {boolean} isRest Whether other values stand before it as chips.
 * @param {(value: string) => void} choose
 */
function menu({ name, label }, offers, isRest, choose) {
  const groups = Object.entries(GROUPS).map(([state, title]) => {
    const members = offers.filter((offer) => offer.state === state);
    const options = members.map((offer) =>
      h("option", { value: offer.value }, [tellingToken(offer), offer.meaning].filter(Boolean).join(": ")),
    );
    return options.length > 0 && h("optgroup", { label: title }, options);
  });
  const title = isRest ? "Other" : "Choose";
  const onchange = () => select.value && choose(select.value);
  const select = h(
    "select",
    { id: `field-${name}`, "aria-label": `${title} ${label}`, onchange },
    h("option", { value: "" }, `${title}…`),
    groups,
  );
  return select;
}

/**
 * For a free length, or free text such as a drawing number.
 * @param {Field} field
 * @param {(value: string) => void} choose
 */
function entry({ all, offered, value, set }, choose) {
  const ranges = offered.ranges.map(
    ({ min, max, verdict }) =>
      `${figure(min)}${min === max ? "" : ` to ${figure(max)}`}${verdict === "valid" ? "" : " on request"}`,
  );
  const widest = offered.range ? [`${figure(offered.range.min)} to ${figure(offered.range.max)}`] : [];
  const samples = offered.choices.filter((choice) => choice.is_sample).map((choice) => choice.meaning);
  const hint = [...(ranges.length > MOST_RANGES_NAMED ? widest : ranges), ...samples].join("; ");
  /** @type {HTMLInputElement} */
  const input = h("input", {
    id: `field-${all.name}-typed`,
    type: "text",
    inputmode: all.ranges.length > 0 && "decimal",
    autocomplete: "off",
    value,
    "aria-label": sentence(all.label),
    onchange: () => (input.value.trim() ? choose(input.value.trim()) : set(null)),
  });
  return h("label", { class: "entry" }, input, all.unit, h("span", { class: "source" }, sentence(hint)));
}
