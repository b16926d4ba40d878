// The accessories that an axis's parts take, as suggestions under its boxes.

import { ask } from "../core/api.js";
import { fillIfChanged, h } from "../core/dom.js";

/** @import { Axis, BomChoices } from "../core/records.js" */

/** Which of a body's choices each key of an axis takes. */
const CHOICES = /** @type {const} */ ({ sensor: "sensors", cover: "covers", support: "supports" });

/**
 * @param {Axis} axis
 * @param {AbortSignal} signal
 * @returns {Promise<BomChoices[]>}
 */
export function offersFor({ parts }, signal) {
  return Promise.all(parts.map(({ code, maker }) => ask("accessories", { code, maker }, signal)));
}

/**
 * @param {number} index Of the axis in the form.
 * @param {BomChoices[]} offers
 */
export function showOffers(index, offers) {
  for (const [key, kind] of Object.entries(CHOICES)) {
    const list = document.getElementById(`offers-axes.${index}.${key}`);
    const choices = offers.flatMap((offer) => offer[kind]);
    if (list) fillIfChanged(list, choices, () => choices.map(({ value, meaning }) => h("option", { value }, meaning)));
  }
}
