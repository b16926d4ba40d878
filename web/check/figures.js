// A code's specifications, and how its equivalents differ from it.

import { h } from "../core/dom.js";
import { t, withElements } from "../core/text.js";
import { splitUnit } from "../core/words.js";
import { codeLink } from "../parts/findings.js";
import { measure } from "../parts/measure.js";
import { card, facts, folded, table } from "../parts/layout.js";

/** @import { Difference, Equivalent, SellerFigures, Value } from "../core/records.js" */

/** A figure is filed by its unit. */
const KINDS = { [t("Dimensions")]: ["mm"], [t("Loads and moments")]: ["N", "N·m", "N·cm"], [t("Accuracy")]: ["µm"] };
const OTHER = t("General");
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
  return all.length > 0 && card(t("Specifications"), groups);
}

/** @param {SellerFigures[]} all What each seller of a shared name prints. */
export function sellers(all) {
  const keys = [...new Set(all.flatMap(({ fields, specs }) => Object.keys({ ...fields, ...specs })))];
  const columns = keys.map((key) => {
    const { name, unit } = splitUnit(key);
    const cell = (/** @type {SellerFigures} */ { fields, specs }) => measure(specs[key] ?? fields[key] ?? null, unit);
    return { title: name, cell, look: "number" };
  });
  const seller = { title: t("Seller"), cell: (/** @type {SellerFigures} */ row) => row.seller };
  const sources = [...new Set(all.map(({ source }) => source))].map((source) =>
    h("p", { class: "source" }, t("Source: {source}", { source })),
  );
  return all.length > 0 && card(t("Each seller’s figures"), table([seller, ...columns], all), h("div", {}, sources));
}

/** @param {Equivalent[]} all */
export function equivalents(all) {
  const names = (/** @type {Equivalent} */ { same }) => same.map((key) => splitUnit(key).name.toLowerCase()).join(", ");
  const groups = [...Map.groupBy(all, names)].map(([same, members]) => {
    const list = (/** @type {Equivalent[]} */ some) => h("ul", { class: "equivalents" }, some.map(equivalent));
    return [
      h("p", { class: "source" }, t("These have the same {figures}.", { figures: same })),
      folded(members, EQUIVALENTS_IN_SIGHT, list),
    ];
  });
  return all.length > 0 && card(t("Equivalents"), groups);
}

/** @param {Equivalent} equivalent */
function equivalent({ code, maker, differences }) {
  const count = t("1 difference|{count} differences", { count: differences.length });
  return h(
    "li",
    {},
    h("p", {}, codeLink(code, { maker }), h("span", { class: "muted" }, ` ${maker}`)),
    differences.length > 0 && h("details", {}, h("summary", {}, count), facts(differences.map(difference))),
  );
}

/**
 * @param {Difference} difference
 * @returns {[string, import("../core/dom.js").Child]}
 */
function difference({ name: key, this: own, other }) {
  const { name, unit } = splitUnit(key);
  return [name, withElements(t("{other}, against {own}"), { other: measure(other, unit), own: measure(own, unit) })];
}
