// What was found in one file.

import { h } from "../core/dom.js";
import { counted, figure, sentence } from "../core/words.js";
import { TONES, findings } from "../parts/findings.js";
import { icon } from "../parts/icons.js";
import { CHECK_COLUMNS, pagedTable } from "../parts/results.js";

/** @import { LintRecord, LintReport, LintSummary } from "../core/records.js" */

/**
 * @param {LintReport} found
 * @param {boolean} isOnlyFaulty
 */
export function report({ results, summary }, isOnlyFaulty) {
  const aboutFile = results.filter((record) => !record.input);
  const rows = results.filter((record) => record.input && (!isOnlyFaulty || record.diagnostics.length > 0));
  const [code, verdict, found] = CHECK_COLUMNS;
  /** @type {import("../parts/layout.js").Column<LintRecord>[]} */
  const columns = [
    { title: "Where", cell: (row) => place(row.location), look: "quiet" },
    code,
    { title: "Quantity", cell: (row) => row.quantity !== null && figure(row.quantity), look: "number" },
    { ...verdict, title: "The code itself" },
    found,
  ];
  const placed = aboutFile.flatMap(({ diagnostics, location }) =>
    diagnostics.map((it) => (location ? { ...it, message: `${place(location)}: ${it.message}` } : it)),
  );
  return [outcome(summary), findings(placed), rows.length > 0 && pagedTable(columns, rows)];
}

/**
 * A file in which nothing was found, or that was not all read, is never called clean.
 * @param {LintSummary} summary
 */
function outcome({ rows, codes, errors, warnings, notes, unread }) {
  const mark = (/** @type {Parameters<typeof icon>[0]} */ tone, /** @type {string} */ words) => [
    h("span", { class: `badge ${tone}` }, icon(tone), words),
    " ",
  ];
  return h(
    "p",
    { class: "verdict", role: "status" },
    unread > 0 && mark("invalid", "Not read in full"),
    errors > 0 && mark(TONES.error, counted(errors, "error")),
    warnings > 0 && mark(TONES.warning, counted(warnings, "warning")),
    notes > 0 && mark(TONES.note, counted(notes, "note")),
    codes === 0
      ? mark("unknown", "No code of a covered series")
      : errors + warnings === 0 && mark("valid", "No faults"),
    h("span", {}, `${counted(codes, "code")} in ${counted(rows, "row")}`),
  );
}

/** @param {LintRecord["location"]} location */
function place(location) {
  const known = Object.entries(location ?? {}).filter(([name, value]) => value !== null && name !== "column");
  return sentence(known.map(([name, value]) => `${name}\u00a0${value}`).join(", "));
}
