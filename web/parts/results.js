// Many checked codes: their count by verdict, and their table.

import { link } from "../core/address.js";
import { fill, h } from "../core/dom.js";
import { figure } from "../core/words.js";
import { VERDICT_MEANINGS, badge, findings, suggestions } from "./findings.js";
import { table } from "./layout.js";

/** @import { Check, Verdict } from "../core/records.js" */
/** @import { Column } from "./layout.js" */

const ROWS_AT_ONCE = 200;

/** @type {Column<Check>[]} */
export const CHECK_COLUMNS = [
  { title: "Code", cell: asTyped },
  { title: "Verdict", cell: (row) => badge(row.verdict) },
  { title: "Findings", cell: (row) => [findings(row.diagnostics), suggestions(row.suggestions)], look: "wide" },
];

/** @param {Check} row */
function asTyped({ input, code }) {
  const typed = h("a", { class: "code", href: link("check", { code: input }) }, input);
  return [typed, code && code !== input.toUpperCase() && h("span", { class: "source" }, `read as ${code}`)];
}

/** @param {Check[]} rows */
export function tally(rows) {
  const counts = /** @type {Verdict[]} */ (Object.keys(VERDICT_MEANINGS)).map((verdict) => {
    const count = rows.filter((row) => row.verdict === verdict).length;
    return count > 0 && h("li", {}, h("strong", {}, figure(count)), " ", badge(verdict), " ");
  });
  return h("ul", { class: "tally" }, counts);
}

/**
 * @template Row
 * @param {Column<Row>[]} columns
 * @param {Row[]} rows
 */
export function pagedTable(columns, rows) {
  const element = h("div", { class: "stack" });
  const showFirst = (/** @type {number} */ count) => {
    const more = { id: "more-rows", class: "button", type: "button", onclick: () => showFirst(count * 3) };
    const rest = rows.length - count;
    fill(
      element,
      table(columns, rows.slice(0, count)),
      rest > 0 && h("button", more, `Show more (${figure(rest)} left)`),
    );
  };
  showFirst(ROWS_AT_ONCE);
  return element;
}
