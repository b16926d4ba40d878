// The machine file. The address holds it as JSON with every figure as it was typed, and the server is sent it as YAML.
// Keys that the form has no control for are carried along untouched.

import { plainFigure, plainText } from "../core/words.js";

/** @typedef {Record<string, any>} Draft The file's content, with the values of the form's controls. */

/** The keys that hold figures, each with the unit that a file may add to its name. */
const FIGURES = new Map(
  Object.entries({
    mm: ["move", "stroke", "offset_up", "offset_along", "offset_side", "rail_span", "slider_span", "motor_shaft"],
    mm_s: ["speed"],
    m_s2: ["accel"],
    s: ["dwell"],
    kg: ["mass", "own_mass"],
    n: ["thrust"],
    n_m: ["rated_torque", "peak_torque"],
    rpm: ["max_speed"],
    kg_m2: ["rotor_inertia"],
    "": ["years", "hours_per_day", "days_per_year", "quantity", "max_inertia_ratio"],
  }).flatMap(([unit, keys]) => keys.map((key) => [key, unit])),
);
/** A list of these is typed with commas between its members. */
const LISTS = ["code", "carries"];

/**
 * Gives a file the one spelling that the form edits.
 * @param {any} value
 * @param {string} key
 * @returns {any}
 */
export function toDraft(value, key = "") {
  if (LISTS.includes(key)) return [value].flat().join(", ");
  if (key === "motor" && typeof value === "string") return { model: value };
  if (Array.isArray(value)) return value.map((member) => toDraft(member));
  if (!isMap(value) || key === "fields") return value;
  const bare = (/** @type {string} */ name) =>
    [...FIGURES].find(([key, unit]) => name === `${key}_${unit}`)?.[0] ?? name;
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [bare(name), toDraft(member, name)]));
}

/**
 * The file as YAML, with one key on each line, so that even the line of a fault says which control it is about.
 * @param {Draft} draft
 */
export function toYaml(draft) {
  const lines = yamlLines(tidy({ format: 1, ...draft }), []);
  return { text: lines.map(({ text }) => `${text}\n`).join(""), paths: lines.map(({ path }) => path.join(".")) };
}

/**
 * Every value by its path, such as `axes.0.mass`, which is the name of its control.
 * @param {any} value
 * @param {string[]} path
 * @returns {[string, string][]}
 */
export function valuesByPath(value, path = []) {
  if (value == null || value === false) return [];
  if (typeof value !== "object") return [[path.join("."), String(value)]];
  return Object.entries(value).flatMap(([key, member]) => valuesByPath(member, [...path, key]));
}

/**
 * @param {Draft} draft
 * @param {string} path
 * @param {unknown} value
 */
export function setAt(draft, path, value) {
  const keys = path.split(".");
  const parent = keys.slice(0, -1).reduce((map, key) => (map[key] ??= {}), draft);
  parent[keys[keys.length - 1]] = value;
}

/**
 * Leaves out what is blank, and reads the figures and lists that were typed.
 * @param {any} value
 * @param {string} key
 * @returns {any}
 */
function tidy(value, key = "") {
  if (Array.isArray(value)) return value.map((member) => tidy(member) ?? {});
  if (isMap(value)) {
    const members = Object.entries(value).map(([name, member]) => [name, tidy(member, name)]);
    const given = members.filter(([, member]) => member != null);
    return given.length > 0 ? Object.fromEntries(given) : null;
  }
  if (typeof value !== "string") return value;
  if (!value.trim()) return null;
  if (LISTS.includes(key))
    return value
      .split(/[,，、]/)
      .map((member) => member.trim())
      .filter(Boolean);
  if (!FIGURES.has(key)) return key === "name" ? value.trim() : plainText(value);
  const text = plainFigure(value);
  return /^-?\d+(\.\d+)?$/.test(text) ? Number(text) : text;
}

/**
 * @param {Draft | any[]} value
 * @param {string[]} path
 * @returns {{ text: string, path: string[] }[]}
 */
function yamlLines(value, path) {
  return Object.entries(value).flatMap(([key, member]) => {
    const [here, lead] = [
      [...path, key],
      Array.isArray(value) ? "-" : `${/^\w+$/.test(key) ? key : JSON.stringify(key)}:`,
    ];
    const isNested = typeof member === "object" && Object.keys(member).length > 0;
    // Whatever is JSON is YAML too.
    if (!isNested) return [{ text: `${lead} ${JSON.stringify(member)}`, path: here }];
    const inner = yamlLines(member, here).map((line) => ({ ...line, text: `  ${line.text}` }));
    if (!Array.isArray(value)) return [{ text: lead, path: here }, ...inner];
    return [{ ...inner[0], text: `-${inner[0].text.slice(1)}` }, ...inner.slice(1)];
  });
}

/** @param {unknown} value */
export function isMap(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
