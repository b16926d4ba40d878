// The verdicts on a pasted column of codes.

import { ask } from "../core/api.js";
import { h } from "../core/dom.js";
import { t } from "../core/text.js";
import { figure } from "../core/words.js";
import { VERDICTS, badge, codeLink, findings, suggestions } from "../parts/findings.js";
import { itemSummary } from "../parts/item.js";
import { card, folded, table, tally } from "../parts/layout.js";

/** @import { Check } from "../core/records.js" */

/** Well within what the server takes in one request. */
const BATCH = 500;
const ROWS_IN_SIGHT = 200;

/**
 * @param {string} text One code to a line.
 * @param {AbortSignal} signal
 */
export async function manyCodes(text, signal) {
  const lines = text
    .split(/\r?\n/)
    .map((code, index) => ({ code: code.trim(), line: index + 1 }))
    .filter(({ code }) => code);
  /** @type {Check[]} */
  const checks = [];
  for (let start = 0; start < lines.length; start += BATCH) {
    const codes = lines.slice(start, start + BATCH).map(({ code }) => code);
    checks.push(...(await ask("check", { codes }, signal)).results);
  }
  const rows = checks.map((check, index) => ({ ...check, line: lines[index].line }));
  /** @type {import("../parts/layout.js").Column<Check & { line: number }>[]} */
  const columns = [
    { title: t("Line"), cell: (row) => row.line, look: "quiet" },
    { title: t("Code"), cell: asTyped },
    { title: t("Verdict"), cell: (row) => badge(row.verdict) },
    { title: t("Findings"), cell: (row) => [findings(row.diagnostics), suggestions(row.suggestions)], look: "wide" },
  ];
  return card(
    t("{count} codes", { count: figure(rows.length) }),
    tally(VERDICTS.map((verdict) => [rows.filter((row) => row.verdict === verdict).length, badge(verdict)])),
    folded(rows, ROWS_IN_SIGHT, (some) => table(columns, some)),
  );
}

/** @param {Check} row */
function asTyped({ input, code, item }) {
  const reading = code && code !== input.toUpperCase() && h("span", { class: "source" }, t("read as {code}", { code }));
  return [codeLink(input), reading, itemSummary(item)];
}
