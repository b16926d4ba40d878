// A catalogue's figure with its unit.

import { h } from "../core/dom.js";
import { t } from "../core/text.js";
import { figure } from "../core/words.js";

/** @import { Value } from "../core/records.js" */

/**
 * @param {Value | null} value
 * @param {string} unit
 */
export function measure(value, unit) {
  if (value === null) return t("not given");
  // Loads are converted from kgf, and the digits that this adds say nothing.
  const digits = unit.startsWith("N") ? Math.max(Math.trunc(Number(value)).toFixed().length, 3) : undefined;
  return [figure(value, digits), unit && h("span", { class: "unit" }, `\u00a0${unit}`)];
}
