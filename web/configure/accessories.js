// The accessories that a body takes: their controls, and the request for a bill that the address stands for.

import { Refusal } from "../core/api.js";
import { h } from "../core/dom.js";
import { figureBox, menu, textBox, tick } from "../core/form.js";
import { t } from "../core/text.js";
import { plainFigure, plainText, sentence } from "../core/words.js";

/** @import { BomChoice, BomChoices } from "../core/records.js" */

const EXTRA = "with.";
/** Past this the server cannot read the number, and so cannot say what its limit is. */
const LARGEST_COUNT = 2 ** 32 - 1;

/** The address has a shorter name for one key of the request. */
export const CONTROL_OF_KEY = new Map([["motor_shaft", "shaft"]]);

/**
 * A choice that the body does not take is asked for all the same, so that the refusal says why.
 * @param {URLSearchParams} params
 * @param {number} usualQuantity
 */
export function accessoryRequest(params, usualQuantity) {
  const quantity = plainFigure(params.get("quantity") ?? "") || String(usualQuantity);
  if (!/^\d+$/.test(quantity)) throw new Refusal(t("The quantity must be a whole number, such as 2."), "quantity");
  return {
    quantity: Math.min(Number(quantity), LARGEST_COUNT),
    sensor: params.get("sensor"),
    cover: params.get("cover"),
    motor: plainText(params.get("motor") ?? "") || null,
    support: params.get("support"),
    motor_shaft: plainFigure(params.get("shaft") ?? "") || null,
    with: [...params].filter(([key]) => key.startsWith(EXTRA)).map(([, value]) => value),
    split: params.has("split"),
    assembled: params.has("assembled"),
  };
}

/**
 * The choices, with those added that the address has and this body does not take, so that they can be undone.
 * @param {BomChoices} choices
 * @param {URLSearchParams} params
 */
export function offeredAndChosen(choices, params) {
  const including = (/** @type {BomChoice[]} */ all, /** @type {(string | null)[]} */ ...chosen) => [
    ...all,
    ...chosen.flatMap((value) =>
      value && !all.some((it) => it.value === value) ? [{ value, meaning: value, codes: [] }] : [],
    ),
  ];
  const extras = [...params.keys()].filter((key) => key.startsWith(EXTRA)).map((key) => key.slice(EXTRA.length));
  return {
    sensors: including(choices.sensors, params.get("sensor")),
    covers: including(choices.covers, params.get("cover")),
    supports: including(choices.supports, params.get("support")),
    extras: including(choices.extras, ...extras),
    motors: (choices.motors.length > 0 || params.has("motor")) && choices.motors.map(({ value }) => value),
    hasShaft: choices.motor_shaft || params.has("shaft"),
    canSplit: choices.split || params.has("split"),
    canAssemble: choices.assembled || params.has("assembled"),
  };
}

/**
 * @param {ReturnType<typeof offeredAndChosen>} offered
 * @param {number} usualQuantity
 */
export function accessoryControls(
  { sensors, covers, supports, extras, motors, hasShaft, canSplit, canAssemble },
  usualQuantity,
) {
  const oneOf = (
    /** @type {string} */ key,
    /** @type {string} */ label,
    /** @type {Omit<BomChoice, "codes">[]} */ all,
  ) => {
    const options = all.map(({ value, meaning }) => /** @type {[string, string]} */ ([value, sentence(meaning)]));
    return all.length > 0 && menu(key, label, [["", t("None")], ...options]);
  };
  const ticks = [
    ...extras.map(({ value, meaning, codes }) => !codes.length && tick(EXTRA + value, sentence(meaning), value)),
    canSplit && tick("split", t("Order as loose pieces")),
    canAssemble && tick("assembled", t("Order assembled, under one code")),
  ].filter(Boolean);
  return [
    h("h2", {}, t("Accessories")),
    h(
      "div",
      { class: "controls accessories" },
      oneOf("sensor", t("Sensors"), sensors),
      oneOf("cover", t("Cover"), covers),
      motors && [
        textBox("motor", t("Motor"), { list: "motors", placeholder: t("Model or nameplate number") }),
        h(
          "datalist",
          { id: "motors" },
          motors.map((value) => h("option", { value })),
        ),
      ],
      oneOf("support", t("Support units"), supports),
      hasShaft && figureBox("shaft", t("Motor shaft for a coupling"), "mm", { inputmode: "decimal" }),
      extras.map(({ value, meaning, codes }) =>
        oneOf(
          EXTRA + value,
          sentence(meaning),
          codes.map((code) => ({ value: code, meaning: code })),
        ),
      ),
      figureBox("quantity", t("Quantity"), undefined, { inputmode: "numeric", placeholder: usualQuantity }),
    ),
    ticks.length > 0 && h("div", { class: "ticks" }, ticks),
  ];
}
