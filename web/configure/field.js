// The control of one field. Values that are ruled out stay in sight, and say why when they are tried.

import { change, here } from "../core/address.js";
import { fill, fillIfChanged, h } from "../core/dom.js";
import { Region } from "../core/region.js";
import { english, listed, t, translate } from "../core/text.js";
import { figure, sentence } from "../core/words.js";
import { findings } from "../parts/findings.js";
import { icon } from "../parts/icons.js";
import { fieldKey } from "./choices.js";

/** @import { Choice, FieldOptions } from "../core/records.js" */
/** @import { FieldState, Objection } from "./judge.js" */

/** @typedef {Omit<Choice, "verdict" | "value"> & { value: string, state: "valid" | "consult" | "ruled-out" }} Offer */

const MOST_CHIPS = 18;
const MOST_CHARACTERS_ON_CHIPS = 220;
const MOST_RANGES_NAMED = 3;
const GROUPS = {
  valid: english("Standard"),
  consult: english("The maker must confirm"),
  "ruled-out": english("Ruled out"),
};

/**
 * It is built once and then updated, so that a menu or a box that is in use keeps the focus and what is typed into it.
 * @param {FieldOptions} all
 */
export function fieldControl(all) {
  const [key, label] = [fieldKey(all.name), sentence(all.label)];
  const set = (/** @type {string | null} */ value) => change({ [key]: value });
  const isTyped = all.ranges.length > 0 || all.choices.some((choice) => choice.is_sample);
  // A button that is about to vanish leaves the focus with its field.
  const keepFocus = () =>
    /** @type {HTMLElement | null} */ (element.querySelector("[tabindex='0'], select:not([hidden]), input"))?.focus();

  const clear = h(
    "button",
    {
      class: "link",
      type: "button",
      "aria-label": t("Clear {field}", { field: all.label }),
      onclick: () => (keepFocus(), set(null)),
    },
    t("Clear"),
  );
  const chips = h("div", { class: "chips", role: "toolbar", "aria-label": label, onkeydown: moveAmongChips });
  /** @type {HTMLSelectElement} */
  const menu = h("select", { "aria-label": label, oninput: () => set(menu.value) });
  /** @type {HTMLInputElement} */
  const box = h("input", {
    type: "text",
    name: key,
    inputmode: all.ranges.length > 0 && "decimal",
    autocomplete: "off",
    "aria-label": label,
    "aria-describedby": `why-${all.name}`,
    oninput: () => set(box.value),
  });
  const hint = h("span", { class: "source" });
  const why = new Region({ id: `why-${all.name}`, class: "why", role: "status" });
  /** @type {HTMLElement} */
  const element = h(
    "div",
    { class: "field-control", role: "group", "aria-label": label },
    h("div", { class: "row" }, h("h3", {}, label), clear),
    chips,
    menu,
    isTyped && h("label", { class: "entry" }, box, all.unit, hint),
    why.element,
  );

  const explain = (/** @type {Objection} */ { diagnostics, others }, /** @type {string} */ value) => {
    const insist = () => {
      keepFocus();
      change({ ...Object.fromEntries(others.map(({ name }) => [fieldKey(name), null])), [key]: value });
    };
    const offer = t("Take it, and choose again: {fields}", { fields: listed(others.map(({ label }) => label)) });
    return [
      findings(diagnostics),
      others.length > 0 && h("button", { class: "link", type: "button", onclick: insist }, offer),
    ];
  };

  /** @param {FieldState} field */
  const update = (field) => {
    const { value, objection, whyNot } = field;
    const press = (/** @type {Offer} */ offer) => {
      if (offer.value === here().params.get(key)) set(null);
      else if (offer.state !== "ruled-out") set(offer.value);
      else why.show(async (signal) => explain(await whyNot(offer.value, signal), offer.value));
    };
    const offers = offersOf(field);
    const inSight = [offers, offers.filter(({ state }) => state === "valid")].find(fitOnChips) ?? [];
    const onChips = offers.filter((offer) => inSight.includes(offer) || offer.value === String(all.absent));
    const inMenu = all.ranges.length > 0 ? [] : offers.filter((offer) => !onChips.includes(offer));

    clear.hidden = !here().params.has(key);
    chips.hidden = onChips.length === 0;
    fill(chips, chipRow(field, onChips, press));
    menu.hidden = inMenu.length === 0;
    fillIfChanged(menu, inMenu, () => menuOptions(inMenu, onChips.length > 0));
    const inMenuNow = inMenu.find((offer) => offer.value === value)?.value ?? "";
    if (menu.value !== inMenuNow) menu.value = inMenuNow;
    fill(hint, rangeHint(field.offered));
    box.ariaInvalid = menu.ariaInvalid = objection ? "true" : null;
    why.show(() => objection && explain(objection, value ?? ""));
  };
  return { element, update };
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
 * @param {FieldState} field
 * @returns {Offer[]}
 */
function offersOf({ all, offered }) {
  const named = all.choices.filter((choice) => !choice.is_sample);
  const narrowed = offered.choices.filter(
    ({ value, is_sample }) => !is_sample && !named.some((it) => it.value === value),
  );
  return [...named, ...narrowed].map((choice) => {
    const verdict = offered.choices.find(({ value }) => value === choice.value)?.verdict;
    return { ...choice, value: String(choice.value), state: verdict ?? "ruled-out" };
  });
}

/**
 * @param {FieldState} field
 * @param {Offer[]} offers
 * @param {(offer: Offer) => void} press
 */
function chipRow({ all, value: chosen }, offers, press) {
  const possible = offers.filter(({ state }) => state !== "ruled-out");
  const stop = offers.find(({ value }) => value === chosen) ?? possible[0] ?? offers[0];
  return offers.map((offer) => {
    const [{ value, meaning, state }, token] = [offer, tellingToken(offer)];
    return h(
      "button",
      {
        id: `field-${all.name}-${value}`,
        type: "button",
        class: `chip ${state}${chosen === undefined && value === String(all.absent) ? " usual" : ""}`,
        title: state !== "valid" && translate(GROUPS[state]),
        tabindex: offer === stop ? 0 : -1,
        "aria-pressed": String(value === chosen),
        onclick: () => press(offer),
      },
      state === "consult" && icon("consult"),
      token && h("span", { class: "code" }, token),
      h("span", { class: "words" }, meaning),
      state !== "valid" && h("span", { class: "unseen" }, ` (${translate(GROUPS[state])})`),
    );
  });
}

/**
 * The chips of a field are one stop for Tab, and the arrow keys move among them.
 * @param {KeyboardEvent} event
 */
function moveAmongChips(event) {
  const step = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
  if (!step || event.altKey) return;
  event.preventDefault();
  const chips = [.../** @type {Element} */ (event.currentTarget).querySelectorAll("button")];
  chips.at((chips.findIndex((chip) => chip === event.target) + step) % chips.length)?.focus();
}

/**
 * @param {Offer[]} offers
 * @param {boolean} isRest Whether other values stand before the menu as chips.
 */
function menuOptions(offers, isRest) {
  const groups = Object.entries(GROUPS).map(([state, title]) => {
    const members = offers.filter((offer) => offer.state === state);
    const options = members.map((offer) => h("option", { value: offer.value }, wordsInMenu(offer)));
    return options.length > 0 && h("optgroup", { label: translate(title) }, options);
  });
  return [h("option", { value: "" }, isRest ? t("Other…") : t("Choose…")), groups];
}

/** @param {Offer} offer */
function wordsInMenu(offer) {
  const token = tellingToken(offer);
  return token ? t("{name}: {value}", { name: token, value: offer.meaning }) : offer.meaning;
}

/**
 * What can be typed for a free length, or for free text such as a drawing number.
 * @param {FieldOptions} offered
 */
function rangeHint({ range, ranges, choices }) {
  const span = (/** @type {{ min: number, max: number }} */ { min, max }) =>
    min === max ? figure(min) : t("{min} to {max}", { min: figure(min), max: figure(max) });
  const each = ranges.map((it) => (it.verdict === "valid" ? span(it) : t("{range} on request", { range: span(it) })));
  const samples = choices.filter((choice) => choice.is_sample).map((choice) => choice.meaning);
  return sentence(listed([...(range && each.length > MOST_RANGES_NAMED ? [span(range)] : each), ...samples]));
}
