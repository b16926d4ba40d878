// A code's specifications, and how its equivalents differ from it.

import { h } from "../core/dom.js";
import { counted, figure, splitUnit } from "../core/words.js";
import { codeLink } from "../parts/findings.js";
import { card, facts } from "../parts/layout.js";

/** @import { Difference, Equivalent, Value } from "../core/records.js" */

/** A figure is filed by its unit. */
const KINDS = { Dimensions: ["mm"], "Loads and moments": ["N", "N·m", "N·cm"], Accuracy: ["µm"] };
const OTHER = "General";
const EQUIVALENTS_IN_SIGHT = 6;

/** @param {Record<string, Value>} specs */
export function specifications(specs) {
  const all = Object.entries(specs).map(([key, value]) => ({ ...splitUnit(key), value }));
  const filed = Map.groupBy(
    all,
    ({ unit }) => Object.entries(KINDS).find(([, units]) => units.includes(unit))?.[0] ?? OTHER,
  );
  const groups = [...Object.keys(KINDS), OTHER].map((kind) => {
    const figures = filed.get(kind);
    return figures && [h("h3", {}, kind), facts(figures.map(({ name, value, unit }) => [name, measure(value, unit)]))];
  });
  return all.length > 0 && card("Specifications", groups);
}

/** @param {Equivalent[]} all */
export function equivalents(all) {
  const names = (/** @type {Equivalent} */ { same }) => same.map((key) => splitUnit(key).name.toLowerCase()).join(", ");
  const groups = [...Map.groupBy(all, names)].map(([same, members]) => {
    const [first, rest] = [members.slice(0, EQUIVALENTS_IN_SIGHT), members.slice(EQUIVALENTS_IN_SIGHT)];
    const list = (/** @type {Equivalent[]} */ some) => h("ul", { class: "equivalents" }, some.map(equivalent));
    return [
      h("p", { class: "source" }, `These have the same ${same}.`),
      list(first),
      rest.length > 0 && h("details", {}, h("summary", {}, `${rest.length} more`), list(rest)),
    ];
  });
  return all.length > 0 && card("Equivalents", groups);
}

/** @param {Equivalent} equivalent */
function equivalent({ code, maker, differences }) {
  const count = counted(differences.length, "difference");
  return h(
    "li",
    {},
    h("p", {}, codeLink(code), h("span", { class: "muted" }, ` ${maker}`)),
    differences.length > 0 && h("details", {}, h("summary", {}, count), facts(differences.map(difference))),
  );
}

/**
 * @param {Difference} difference
 * @returns {[string, import("../core/dom.js").Child]}
 */
function difference({ name: key, this: own, other }) {
  const { name, unit } = splitUnit(key);
  return [name, [measure(other, unit), h("span", { class: "unit" }, ", against ", measure(own, unit))]];
}

/**
 * @param {Value | null} value
 * @param {string} unit
 */
function measure(value, unit) {
  if (value === null) return "not given";
  // Loads are converted from kgf, and the digits that this adds say nothing.
  const digits = unit.startsWith("N") ? Math.max(Math.trunc(Number(value)).toFixed().length, 3) : undefined;
  return [figure(value, digits), unit && h("span", { class: "unit" }, `\u00a0${unit}`)];
}
