// The lines of an answered list, as the columns of a table.

import { h } from "../core/dom.js";
import { english, t, translate } from "../core/text.js";
import { figure, place } from "../core/words.js";
import { codeLink, mark, prose } from "../parts/findings.js";
import { itemSummary } from "../parts/item.js";

/** @import { LineStatus, OrderLine, Verdict } from "../core/records.js" */
/** @import { List } from "./list.js" */
/** @typedef {OrderLine & { index: number }} Line */

/**
 * The gravest comes first.
 * @type {Record<LineStatus, [tone: Verdict | "note", words: string]>}
 */
export const STATUSES = {
  faulty: ["invalid", english("Faulty")],
  incomplete: ["incomplete", english("Incomplete")],
  confirm: ["consult", english("To confirm")],
  ok: ["valid", english("OK")],
  other: ["unknown", english("Not checked")],
  "not-ordered": ["note", english("Not ordered")],
};

/** @type {Record<string, string>} Why a code that stands in a row is not ordered. */
const STANDINGS = {
  alternate: english("Alternate: {code}"),
  struck: english("Struck: {code}"),
  excluded: english("Excluded: {code}"),
  mentioned: english("Mentioned: {code}"),
};

/** @param {LineStatus} status */
export function statusBadge(status) {
  const [tone, words] = STATUSES[status];
  return mark(tone, translate(words));
}

/** @param {OrderLine} line */
export function needsAttention({ status, parts }) {
  return ["faulty", "incomplete", "confirm"].includes(status) || parts.some((part) => part.replacement);
}

/**
 * @param {List} list
 * @param {(index: number, code: string | null) => void} decide Takes a code for a line, or with null undoes that.
 * @returns {import("../parts/layout.js").Column<Line>[]}
 */
export function lineColumns(list, decide) {
  return [
    { title: t("Where"), cell: (line) => place(line.location), look: "quiet" },
    { title: t("Part"), cell: written, look: "part" },
    {
      title: t("Quantity"),
      cell: ({ parts }) => parts.map(({ quantity }) => h("div", {}, quantity === null ? "?" : figure(quantity))),
      look: "number",
    },
    { title: t("Status"), cell: (line) => statusBadge(line.status) },
    {
      title: t("Finding"),
      cell: (line) => [line.message && h("p", {}, prose(line.message)), choices(line, list, decide)],
      look: "wide",
    },
  ];
}

/**
 * The row's codes, and under them its other cells, such as its item number and description.
 * @param {Line} line
 */
function written({ cells, parts, items }) {
  const names = parts.map(({ written, code, maker, status }) =>
    h("div", {}, status === "other" ? written : code ? codeLink(code, { maker }) : codeLink(written)),
  );
  const leftOut = items.flatMap(({ input, standing }) =>
    standing && standing in STANDINGS
      ? [h("span", { class: "source" }, translate(STANDINGS[standing], { code: input }))]
      : [],
  );
  const shown = parts.map((part) => part.code ?? part.written);
  const others = cells.map((cell) => cell.trim()).filter((cell) => cell && !shown.includes(cell));
  const row = others.length === 1 && others[0] === String(parts[0]?.quantity) ? "" : others.join(" · ");
  const listed = parts.map(({ item }) => itemSummary(item));
  return [names, h("span", { class: "source" }, row), leftOut, listed];
}

/**
 * @param {Line} line
 * @param {List} list
 * @param {(index: number, code: string | null) => void} decide
 */
function choices({ index, parts, status }, list, decide) {
  // The first button of a line always has the same id, so that the focus passes from Accept to Undo and back.
  const button = (/** @type {string | null} */ code, /** @type {string} */ words, position = 0) =>
    h(
      "button",
      {
        id: `line-${list.id}-${index}-${position}`,
        class: "button",
        type: "button",
        onclick: () => decide(index, code),
      },
      words,
    );
  if (list.accepted.has(index)) return h("div", { class: "actions" }, button(null, t("Undo")));
  // The server puts an accepted code in place of the line's gravest part.
  const part = parts.find((part) => part.status === status);
  const offers = [
    part?.suggestion && { code: part.suggestion, words: t("Accept {code}", { code: part.suggestion }) },
    part?.replacement && {
      code: part.replacement.code,
      words: t("Replace with {code}", { code: part.replacement.code }),
    },
  ].flatMap((offer) => (offer ? [offer] : []));
  return (
    offers.length > 0 &&
    h(
      "div",
      { class: "actions" },
      offers.map(({ code, words }, position) => button(code, words, position)),
    )
  );
}
