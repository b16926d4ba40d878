// The table for many pasted codes.

import { ask } from "../core/api.js";
import { counted } from "../core/words.js";
import { card } from "../parts/layout.js";
import { CHECK_COLUMNS, pagedTable, tally } from "../parts/results.js";

/** @import { Check } from "../core/records.js" */

/** Well within what the server takes in one request. */
const BATCH = 500;

/**
 * @param {{ code: string, line: number }[]} lines
 * @param {AbortSignal} signal
 */
export async function manyCodes(lines, signal) {
  /** @type {Check[]} */
  const checks = [];
  for (let start = 0; start < lines.length; start += BATCH) {
    const codes = lines.slice(start, start + BATCH).map(({ code }) => code);
    checks.push(...(await ask("check", { codes }, signal)).results);
  }
  const rows = checks.map((check, index) => ({ ...check, line: lines[index].line }));
  return card(
    counted(rows.length, "code"),
    tally(rows),
    pagedTable([{ title: "Line", cell: (row) => row.line, look: "quiet" }, ...CHECK_COLUMNS], rows),
  );
}
