// A code's specifications, and how its equivalents differ from it.

import { h } from "../core/dom.js";
import { figureGroups, figureNamed, inWords, keyFiguresOf } from "../core/labels.js";
import { listed, t } from "../core/text.js";
import { sentence } from "../core/words.js";
import { codeLink } from "../parts/findings.js";
import { card, facts, folded, table } from "../parts/layout.js";
import { figureTitle, measure } from "../parts/measure.js";

/** @import { Difference, Equivalent, Explanation, SellerFigures, Value } from "../core/records.js" */

const EQUIVALENTS_IN_SIGHT = 6;
/** More specifications than these are folded away, group by group. */
const SPECS_IN_SIGHT = 12;

/** @param {Explanation} explained */
export function keyFigures({ scheme, specs }) {
  const keys = keyFiguresOf(scheme).filter((key) => key in specs);
  const pairs = keys.map((key) => fact([key, specs[key]]));
  return keys.length > 0 && facts(pairs, "key-figures");
}

/** @param {Record<string, Value>} specs */
export function specifications(specs) {
  const all = Object.entries(specs);
  const filed = Map.groupBy(all, ([key]) => figureNamed(key).group);
  const groups = figureGroups().filter((heading) => filed.has(heading));
  const sections = groups.map((heading, index) =>
    h(
      "details",
      { open: index === 0 || all.length <= SPECS_IN_SIGHT },
      h("summary", {}, sentence(heading)),
      facts(filed.get(heading)?.map(fact) ?? []),
    ),
  );
  return all.length > 0 && card(t("Specifications"), sections);
}

/**
 * @param {[key: string, value: Value]} figure
 * @returns {[string, import("../core/dom.js").Child]}
 */
function fact([key, value]) {
  return [figureTitle(key), measure(key, value)];
}

/** @param {SellerFigures[]} all What each seller of a shared name prints. */
export function sellers(all) {
  const keys = [...new Set(all.flatMap(({ fields, specs }) => Object.keys({ ...fields, ...specs })))];
  const columns = keys.map((key) => {
    const cell = (/** @type {SellerFigures} */ { fields, specs }) => measure(key, specs[key] ?? fields[key] ?? null);
    return { title: figureTitle(key), cell, look: "number" };
  });
  const seller = { title: t("Seller"), cell: (/** @type {SellerFigures} */ row) => inWords(row.seller) };
  const sources = [...new Set(all.map(({ source }) => source))].map((source) =>
    h("p", { class: "source" }, t("Source: {source}", { source })),
  );
  return all.length > 0 && card(t("Each seller’s figures"), table([seller, ...columns], all), h("div", {}, sources));
}

/** @param {Equivalent[]} all */
export function equivalents(all) {
  const names = (/** @type {Equivalent} */ { same }) => listed(same.map((key) => figureNamed(key).label));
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
  /** @type {import("../parts/layout.js").Column<Difference>[]} */
  const columns = [
    { title: t("Figure"), cell: ({ name }) => figureTitle(name), look: "name" },
    { title: t("Your part"), cell: (row) => measure(row.name, row.this), look: "number" },
    { title: t("The equivalent"), cell: (row) => measure(row.name, row.other), look: "number" },
  ];
  return h(
    "li",
    {},
    h("p", {}, codeLink(code, { maker }), h("span", { class: "muted" }, ` ${inWords(maker)}`)),
    differences.length > 0 && h("details", {}, h("summary", {}, count), table(columns, differences)),
  );
}
