// The accessories that a body takes: their controls, and the request for a bill that the address stands for.

import { h } from "../core/dom.js";
import { sentence } from "../core/words.js";

/** @import { BomChoice, BomChoices } from "../core/records.js" */
/** @typedef {(changes: Record<string, string | null>) => void} Change */

const EXTRA = "with.";

/**
 * A choice that the body does not take is asked for all the same, so that the refusal says why.
 * @param {string} code
 * @param {URLSearchParams} params
 */
export function billRequest(code, params) {
  // A figure that is none goes as text, for the server to refuse. NaN would go as null, and be taken for no wish.
  const number = (/** @type {string | null} */ text) => (text && Number.isFinite(+text) ? +text : (text ?? undefined));
  return {
    code,
    quantity: number(params.get("quantity")),
    sensor: params.get("sensor"),
    cover: params.get("cover"),
    motor: params.get("motor"),
    support: params.get("support"),
    motor_shaft_mm: number(params.get("shaft")),
    with: [...params].filter(([key]) => key.startsWith(EXTRA)).map(([, value]) => value),
    split: params.has("split"),
    assembled: params.has("assembled"),
  };
}

/**
 * @param {BomChoices} choices
 * @param {URLSearchParams} params
 * @param {Change} change
 */
export function accessoryControls(choices, params, change) {
  const bound = (/** @type {string} */ key) => ({
    id: `accessory-${key}`,
    onchange: (/** @type {{ target: HTMLInputElement }} */ { target }) =>
      change({ [key]: target.type === "checkbox" && !target.checked ? null : target.value.trim() }),
  });
  const labelled = (/** @type {string} */ label, /** @type {Node[]} */ ...control) =>
    h("label", { class: "control" }, label, control);

  const menu = (
    /** @type {string} */ key,
    /** @type {string} */ label,
    /** @type {Omit<BomChoice, "codes">[]} */ all,
  ) => {
    const chosen = params.get(key);
    const stray = chosen && !all.some(({ value }) => value === chosen) ? [{ value: chosen, meaning: chosen }] : [];
    const options = [...all, ...stray].map(({ value, meaning }) =>
      h("option", { value, selected: value === chosen }, sentence(meaning)),
    );
    return options.length > 0 && labelled(label, h("select", bound(key), h("option", { value: "" }, "None"), options));
  };
  const text = (/** @type {string} */ key, /** @type {import("../core/dom.js").Attributes} */ more) =>
    h("input", { ...bound(key), type: "text", value: params.get(key), autocomplete: "off", ...more });
  const tick = (/** @type {string} */ key, /** @type {string} */ label, value = "yes") =>
    h(
      "label",
      { class: "tick" },
      h("input", { ...bound(key), type: "checkbox", value, checked: params.has(key) }),
      label,
    );

  const motors = h(
    "datalist",
    { id: "motors" },
    choices.motors.map(({ value }) => h("option", { value })),
  );
  const dropped = [...params.keys()].filter(
    (key) => key.startsWith(EXTRA) && !choices.extras.some(({ value }) => EXTRA + value === key),
  );
  const ticks = [
    ...choices.extras.map(
      ({ value, meaning, codes }) => !codes.length && tick(EXTRA + value, sentence(meaning), value),
    ),
    ...dropped.map((key) => tick(key, sentence(params.get(key) ?? ""))),
    (choices.split || params.has("split")) && tick("split", "Order as loose pieces"),
    (choices.assembled || params.has("assembled")) && tick("assembled", "Order assembled, under one code"),
  ].filter(Boolean);
  return [
    h(
      "div",
      { class: "controls accessories" },
      menu("sensor", "Sensors", choices.sensors),
      menu("cover", "Cover", choices.covers),
      (choices.motors.length > 0 || params.has("motor")) &&
        labelled("Motor", text("motor", { list: "motors", placeholder: "Model or nameplate number" }), motors),
      menu("support", "Support units", choices.supports),
      (choices.motor_shaft || params.has("shaft")) &&
        labelled("Motor shaft for a coupling, mm", text("shaft", { inputmode: "decimal" })),
      choices.extras.map(
        ({ value, meaning, codes }) =>
          codes.length > 0 &&
          menu(
            EXTRA + value,
            sentence(meaning),
            codes.map((code) => ({ value: code, meaning: code })),
          ),
      ),
      labelled("Quantity", text("quantity", { inputmode: "numeric", placeholder: "1" })),
    ),
    ticks.length > 0 && h("div", { class: "ticks" }, ticks),
  ];
}
