// Figures and names as people read them.

import { t } from "./text.js";

/** @import { Location, Value } from "./records.js" */

/** A key of the API ends in its unit. Longer endings come first. */
const UNITS = Object.entries({
  kg_per_m: "kg/m",
  n_per_um: "N/µm",
  kg_cm2: "kg·cm²",
  kg_m2: "kg·m²",
  per_m: "1/m",
  mm_s: "mm/s",
  m_s2: "m/s²",
  n_cm: "N·cm",
  n_m: "N·m",
  rpm: "rpm",
  deg: "°",
  cm3: "cm³",
  cm4: "cm⁴",
  mm4: "mm⁴",
  mm3: "mm³",
  mm: "mm",
  km: "km",
  um: "µm",
  kg: "kg",
  n: "N",
  w: "W",
  h: "h",
  s: "s",
});

/** @param {string} key Such as `rail_length_mm`. */
export function splitUnit(key) {
  const [ending, unit] = UNITS.find(([ending]) => key.endsWith(`_${ending}`)) ?? ["", ""];
  return { name: heading(ending ? key.slice(0, -ending.length - 1) : key), unit };
}

/**
 * The words for one of the API's names. They have no template of their own, so the name's plain spelling serves as one.
 * @param {string} name Such as `sensor-rail`.
 */
export function heading(name) {
  return t(sentence(name.replace(/[_|-]/g, " ")));
}

/** @param {string} text */
export function sentence(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/**
 * @param {Value} value
 * @param {number} digits How many are significant.
 * @returns {string}
 */
export function figure(value, digits = 6) {
  if (Array.isArray(value)) return value.map((member) => figure(member)).join(", ");
  if (typeof value === "string") return value;
  const notation = value !== 0 && Math.abs(value) < 1e-4 ? "scientific" : "standard";
  // A narrow space groups the digits, since a comma is a decimal point to half the world.
  const text = value.toLocaleString("en", { maximumSignificantDigits: digits, notation, useGrouping: "min2" });
  const grouped = text.replaceAll(",", "\u202f");
  return grouped.replace(/E-(\d+)/, (_, power) => ` × 10⁻${[...power].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit]).join("")}`);
}

/**
 * A typed figure as the server takes it, so that whatever the page prints can be typed back: `20 000`, `20,000`, `±0.01`.
 * A comma that is not between thousands stays, for the server to refuse.
 * @param {string} typed
 */
export function plainFigure(typed) {
  const text = typed
    .normalize("NFKC")
    .trim()
    .replace(/^(±|\+\/?-)\s*/, "")
    .replace(/^−/, "-");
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
