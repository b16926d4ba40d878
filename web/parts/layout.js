// Headings, cards, tables and the like, which every view is made of.

import { fill, h } from "../core/dom.js";
import { t } from "../core/text.js";
import { figure } from "../core/words.js";
import { icon } from "./icons.js";

/** @import { Child } from "../core/dom.js" */

const FEW = 100;

/**
 * @param {string} title
 * @param {string} purpose
 */
export function intro(title, purpose) {
  return h("header", { class: "intro" }, h("h1", { tabindex: -1 }, title), h("p", {}, purpose));
}

/**
 * @param {string} title
 * @param {Child[]} content
 */
export function card(title, ...content) {
  return h("section", { class: "card stack", "aria-label": title }, h("h2", {}, title), content);
}

/**
 * @template Row
 * @typedef {object} Column
 * @property {string} title
 * @property {(row: Row) => Child} cell
 * @property {string} [look] A class for its cells, such as `number`.
 */

/**
 * On a phone each row becomes a block, whose cells are labelled by their `data-title`.
 * @template Row
 * @param {Column<Row>[]} columns
 * @param {Row[]} rows
 */
export function table(columns, rows) {
  const head = columns.map(({ title, look }) =>
    h(title ? "th" : "td", { scope: title ? "col" : null, class: look }, title),
  );
  const cells = (/** @type {Row} */ row) =>
    columns.map(({ title, cell, look }) => h("td", { class: look, "data-title": title }, cell(row)));
  const body = rows.map((row) => h("tr", {}, cells(row)));
  return h("div", { class: "table" }, h("table", {}, h("thead", {}, h("tr", {}, head)), h("tbody", {}, body)));
}

/** @param {[name: string, value: Child][]} pairs */
export function facts(pairs, look = "facts") {
  const rows = pairs.map(([name, value]) => h("div", {}, h("dt", {}, name), h("dd", {}, value)));
  return h("dl", { class: look }, rows);
}

/** @param {[count: number, badge: Child][]} counts Those of zero are left out. */
export function tally(counts) {
  const items = counts.map(
    ([count, badge]) => count > 0 && h("li", {}, h("strong", {}, figure(count)), " ", badge, " "),
  );
  return h("ul", { class: "tally", "data-announce": true }, items);
}

/** @param {string} text */
export function copyButton(text) {
  const copy = async () => {
    await navigator.clipboard.writeText(text);
    fill(button, icon("valid"), t("Copied"));
  };
  const button = h("button", { id: "copy", class: "button", type: "button", onclick: copy }, icon("copy"), t("Copy"));
  // Browsers keep the clipboard from pages that came over plain HTTP from another machine.
  return isSecureContext && button;
}

/**
 * Shows the first of many things, and folds the rest away.
 * @template Thing
 * @param {Thing[]} things
 * @param {number} inSight
 * @param {(some: Thing[]) => Child} show
 */
export function folded(things, inSight, show) {
  const rest = things.slice(inSight);
  const summary = h("summary", {}, t("{count} more", { count: rest.length }));
  // Thousands are built only if someone looks. A few are built now, so that the browser's search finds them.
  const build = () => details.children.length === 1 && details.append(h("div", {}, show(rest)));
  /** @type {HTMLElement} */
  const details = h("details", { ontoggle: build }, summary);
  if (rest.length <= FEW) build();
  return [show(things.slice(0, inSight)), rest.length > 0 && details];
}
