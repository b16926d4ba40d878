// One list with its answer: the verdict on the whole, the lines, and the downloads.

import { ask, askForFile } from "../core/api.js";
import { h } from "../core/dom.js";
import { language, listed, t } from "../core/text.js";
import { figure, place } from "../core/words.js";
import { downloads } from "../parts/download.js";
import { findings, mark } from "../parts/findings.js";
import { totalFacts } from "../parts/item.js";
import { table, tally } from "../parts/layout.js";
import { STATUSES, lineColumns, needsAttention, statusBadge } from "./lines.js";

/** @import { GivenFile } from "../parts/files.js" */
/** @import { Cost, LineStatus, Order, PlacedDiagnostic } from "../core/records.js" */

/**
 * @typedef {GivenFile & ListState} List
 * @typedef {object} ListState
 * @property {number} id
 * @property {Map<number, string>} accepted The code that was taken for a line, by the line's index.
 * @property {number} linesShown
 * @property {{ question: string, order: Order }} [answered] Spares a second upload when only the view changes.
 */

/** A page with thousands of table rows would be slow to use. */
const LINES_AT_ONCE = 200;
/** The id of the list that is typed or pasted. Files count from 1. */
export const PASTED = 0;

let listCount = 0;
/** @type {{ text: string, list: List } | undefined} The codes accepted in it outlast a change of view or language. */
let lastPasted;
/** @type {Promise<unknown>} */
let lastUpload = Promise.resolve();

/**
 * @param {GivenFile} file
 * @returns {List}
 */
export function newList(file) {
  return { ...file, id: ++listCount, accepted: new Map(), linesShown: LINES_AT_ONCE };
}

/** @param {string} text */
export function pastedList(text) {
  if (lastPasted?.text !== text) {
    const list = {
      ...newList({ name: "", content: async () => new Blob([text]) }),
      // Its buttons keep their ids while the text is edited.
      id: PASTED,
      get name() {
        return t("Pasted rows");
      },
    };
    lastPasted = { text, list };
  }
  return lastPasted.list;
}

/**
 * @param {List} list
 * @param {string | null} to A maker whose replacements are wanted.
 * @param {AbortSignal} signal
 */
export async function orderOf(list, to, signal) {
  const accept = [...list.accepted].map((pair) => pair.join("=")).join(";");
  const query = String(new URLSearchParams({ name: list.name, ...(accept && { accept }), ...(to && { to }) }));
  const [file, question] = [await list.content(signal), `${language()} ${query}`];
  /** @type {Order} */
  const order =
    list.answered?.question === question
      ? list.answered.order
      : await inTurn(() => ask(`order?${query}`, file, signal));
  list.answered = { question, order };
  return { order, query, file };
}

/**
 * @param {List} list
 * @param {URLSearchParams} params `only` filters the lines, and `to` names a maker whose replacements are wanted.
 * @param {() => void} showAgain Called when the list's own state has changed.
 * @param {AbortSignal} signal
 */
export async function orderAnswer(list, params, showAgain, signal) {
  const { order, query, file } = await orderOf(list, params.get("to"), signal);
  const statuses = /** @type {LineStatus[]} */ (Object.keys(STATUSES));
  const lines = order.results
    .map((line, index) => ({ ...line, index }))
    .filter((line) => !params.has("only") || needsAttention(line) || list.accepted.has(line.index));
  const decide = (/** @type {number} */ index, /** @type {string | null} */ code) => {
    if (code) list.accepted.set(index, code);
    else list.accepted.delete(index);
    showAgain();
  };
  const rest = lines.length - list.linesShown;
  const more = {
    id: `more-${list.id}`,
    class: "button",
    type: "button",
    onclick: () => ((list.linesShown += LINES_AT_ONCE), showAgain()),
  };
  const files = ["xlsx", "csv"].map((ending) => ({
    label: t("Download {format}", { format: ending.toUpperCase() }),
    name: t("{list} answered.{ending}", { list: list.name.replace(/\.\w+$/, ""), ending }),
    content: (/** @type {AbortSignal} */ signal) => askForFile(`order.${ending}?${query}`, file, signal),
  }));
  return [
    outcome(order),
    tally(
      statuses.map((status) => [order.results.filter((line) => line.status === status).length, statusBadge(status)]),
    ),
    order.cost && costOf(order.cost),
    placedFindings(order.diagnostics),
    order.results.length > 0 && downloads(`list-${list.id}`, files, signal),
    lines.length > 0 && table(lineColumns(list, decide), lines.slice(0, list.linesShown)),
    rest > 0 && h("button", more, t("Show more ({count} left)", { count: figure(rest) })),
  ];
}

/** @param {Cost} cost */
function costOf({ totals, unpriced_lines: count }) {
  const caveat = t(
    "The total leaves out 1 line that has no price or cannot be ordered.|The total leaves out {count} lines that have no price or cannot be ordered.",
    { count: figure(count) },
  );
  return (
    totals.length > 0 &&
    h("div", { class: "cost" }, totalFacts(totals), count > 0 && h("p", { class: "source" }, caveat))
  );
}

/**
 * Lists are sent one at a time, since the server takes only a few files at once.
 * @template Answer
 * @param {() => Promise<Answer>} send
 */
function inTurn(send) {
  return (lastUpload = lastUpload.then(send, send));
}

/** @param {PlacedDiagnostic[]} diagnostics */
export function placedFindings(diagnostics) {
  const placed = diagnostics.map((found) => {
    const where = listed([found.file ?? "", place(found.location)].filter(Boolean));
    return where ? { ...found, message: t("{where}: {message}", { where, message: found.message }) } : found;
  });
  return findings(placed);
}

/**
 * It is green only if the whole file was read, and every line that it orders was checked and is in order.
 * @param {Order} order
 */
function outcome({ results, diagnostics, is_complete }) {
  const countOf = (/** @type {LineStatus[]} */ ...statuses) =>
    results.filter(({ status }) => statuses.includes(status)).length;
  const [stopped, doubtful, unchecked] = [countOf("faulty", "incomplete"), countOf("confirm"), countOf("other")];
  const has = (/** @type {string} */ severity) => diagnostics.some((found) => found.severity === severity);
  const badge = () => {
    if (!is_complete) return mark("invalid", t("Not read in full"));
    if (stopped)
      return mark("invalid", t("1 line cannot be ordered|{count} lines cannot be ordered", { count: figure(stopped) }));
    if (has("error")) return mark("invalid", t("The list has an error"));
    if (doubtful)
      return mark(
        "consult",
        t("1 line must be confirmed|{count} lines must be confirmed", { count: figure(doubtful) }),
      );
    if (!countOf("ok")) return mark("unknown", t("No code of a covered series is ordered"));
    if (has("warning")) return mark("consult", t("The list has a warning"));
    if (unchecked)
      return mark(
        "note",
        t(
          "1 line was not checked, and the rest can be ordered|{count} lines were not checked, and the rest can be ordered",
          { count: figure(unchecked) },
        ),
      );
    return mark("valid", t("Every line can be ordered"));
  };
  return h("p", { class: "verdict", "data-announce": true }, badge());
}
