// A catalogue's figure, with its name and its unit.

import { h } from "../core/dom.js";
import { figureNamed, inWords } from "../core/labels.js";
import { t } from "../core/text.js";
import { figure, sentence } from "../core/words.js";

/** @import { Value } from "../core/records.js" */

/** @param {string} key Such as `rail_length_mm`. */
export function figureTitle(key) {
  return sentence(figureNamed(key).label);
}

/**
 * @param {string} key
 * @param {Value | null} value
 */
export function measure(key, value) {
  if (value === null) return t("not given");
  const { unit } = figureNamed(key);
  // Loads are converted from kgf, and the digits that this adds say nothing.
  const digits = unit.startsWith("N") ? Math.max(Math.trunc(Number(value)).toFixed().length, 3) : undefined;
  return [
    typeof value === "string" ? inWords(value) : figure(value, digits),
    unit && h("span", { class: "unit" }, `\u00a0${unit}`),
  ];
}
