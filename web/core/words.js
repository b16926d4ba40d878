// Figures and names as people read them.

/** @import { Value } from "./records.js" */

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

/** @param {string} name Such as `sensor-rail`. */
export function heading(name) {
  return sentence(name.replace(/[_-]/g, " "));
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
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${figure(count)} ${noun}${count === 1 ? "" : "s"}`;
}
