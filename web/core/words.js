// Figures and places as people read and type them.

import { listed, t } from "./text.js";

/** @import { Location, Value } from "./records.js" */

/**
 * Begins a text with a capital. In a script without capitals, a Latin word at the start is a symbol, such as `dn`.
 * @param {string} text
 */
export function sentence(text) {
  return /\p{Lo}/u.test(text.replace(/`[^`]*`/g, "")) ? text : text.charAt(0).toUpperCase() + text.slice(1);
}

/**
 * @param {Value} value
 * @param {number} digits How many are significant.
 * @returns {string}
 */
export function figure(value, digits = 6) {
  if (Array.isArray(value)) return listed(value.map((member) => figure(member)));
  if (typeof value === "string") return value;
  const notation = value !== 0 && Math.abs(value) < 1e-4 ? "scientific" : "standard";
  // A narrow space groups the digits, since a comma is a decimal point to half the world.
  const text = value.toLocaleString("en", { maximumSignificantDigits: digits, notation, useGrouping: "min2" });
  const grouped = text.replaceAll(",", "\u202f");
  return grouped.replace(/E-(\d+)/, (_, power) => ` × 10⁻${[...power].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit]).join("")}`);
}

/**
 * A typed text without the full-width letters, digits and marks that an input method for Chinese gives.
 * @param {string} typed
 */
export function plainText(typed) {
  return typed.normalize("NFKC").replaceAll("。", ".").trim();
}

/**
 * A typed figure as the server takes it, so that whatever the page prints can be typed back: `20 000`, `20,000`, `±0.01`.
 * A comma that is not between thousands stays, for the server to refuse.
 * @param {string} typed
 */
export function plainFigure(typed) {
  const text = plainText(typed)
    .replace(/^(±|\+\/?-)\s*/, "")
    .replace(/^[−—–]+/, "-");
  return text.replace(/^-?[1-9]\d{0,2}([ ,'’])\d{3}(\1\d{3})*(?![\d,])/, (digits, mark) => digits.replaceAll(mark, ""));
}

/**
 * Such as "line 3" or "sheet Parts, cell B4".
 * @param {Location | null} location
 */
export function place(location) {
  const { line, sheet, cell, layout, page } = location ?? {};
  if (cell) return t("Sheet {sheet}, cell {cell}", { sheet: sheet ?? "", cell });
  if (layout) return t("Layout {layout}", { layout });
  if (page) return t("Page {page}", { page });
  return line ? t("Line {line}", { line }) : "";
}
