// A part and its replacement side by side, with their outlines laid over each other.

import { h } from "../core/dom.js";
import { makerAndTitle } from "../core/labels.js";
import { t } from "../core/text.js";
import { badge, codeLink, findings, mark, prose } from "../parts/findings.js";
import { itemSummary } from "../parts/item.js";
import { card, copyButton, table } from "../parts/layout.js";
import { figureTitle, measure } from "../parts/measure.js";
import { overlaidOutlines } from "../parts/outline.js";

/** @import { Difference, Explanation, Replacement } from "../core/records.js" */

/**
 * A part without a code is known only by what was measured on it.
 * @typedef {Pick<Explanation, "code" | "fields" | "specs">} Original
 */

/** @param {Replacement} replacement */
export function matchBadges({ match, successor }) {
  return [
    match === "drop-in" ? mark("valid", t("Drop-in")) : mark("consult", t("Near")),
    " ",
    successor && mark("note", t("Successor")),
  ];
}

/**
 * @param {Original} original
 * @param {Replacement} replacement
 * @param {Explanation} explained The replacement's figures.
 */
export function sideBySide(original, replacement, explained) {
  const { verdict, maker, weaker, rework, unknown, notes, item, diagnostics } = replacement;
  const [former, code] = [original.code ?? t("Measured"), replacement.code ?? replacement.input];
  const headline = h(
    "p",
    { class: "verdict", "data-announce": true },
    codeLink(code, { maker }),
    " ",
    matchBadges(replacement),
    verdict !== "valid" && [" ", badge(verdict)],
    weaker.length > 0 && [" ", mark("consult", t("1 lower rating|{count} lower ratings", { count: weaker.length }))],
  );
  const outlines = overlaidOutlines(explained, original);
  const key = h(
    "p",
    { class: "overlay-key source" },
    h("span", { class: "latter" }, code),
    h("span", { class: "former" }, former),
  );

  const remark = (/** @type {Difference} */ { name }) => [
    weaker.includes(name) && mark("consult", t("Lower")),
    rework.includes(name) && mark("invalid", t("Rework")),
    unknown.includes(name) && mark("unknown", t("Not compared")),
  ];
  /** @type {import("../parts/layout.js").Column<Difference>[]} */
  const columns = [
    { title: t("Figure"), cell: ({ name }) => figureTitle(name), look: "name" },
    { title: former, cell: (row) => measure(row.name, row.this), look: "number" },
    { title: code, cell: (row) => measure(row.name, row.other), look: "number" },
    { title: t("Remark"), cell: remark },
  ];
  const [first, further] = figures(original, replacement, explained);
  return card(
    t("Side by side"),
    h("header", { class: "row" }, headline, copyButton(code)),
    h("div", {}, h("span", { class: "source" }, makerAndTitle(explained)), itemSummary(item)),
    findings(diagnostics.filter(({ severity }) => severity !== "note")),
    notes.map((note) => h("p", {}, prose(note))),
    outlines && [outlines, key],
    first.length > 0 && table(columns, first),
    further.length > 0 &&
      h(
        "details",
        {},
        h("summary", {}, t("1 more figure|{count} more figures", { count: further.length })),
        table(columns, further),
      ),
  );
}

/**
 * The figures that bear on the decision, and then the others that both parts have.
 * @param {Original} original
 * @param {Replacement} replacement
 * @param {Explanation} explained
 * @returns {Difference[][]}
 */
function figures({ code, specs: own }, { differences, changes, weaker, rework, unknown }, explained) {
  const others = { ...explained.fields, ...explained.specs };
  // The server's differences are preferred, since it compares ratings at one rated distance.
  const row = (/** @type {string} */ name) =>
    differences.find((it) => it.name === name) ?? { name, this: own[name] ?? null, other: others[name] ?? null };
  const telling = new Set([...Object.keys(code ? {} : own), ...rework, ...weaker, ...unknown]);
  const further = Object.keys(own).filter((name) => name in others && !telling.has(name));
  return [[...[...telling].map(row), ...changes], further.map(row)];
}
