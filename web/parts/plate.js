// A code drawn large, with each field labelled and the faulty ones marked.

import { h } from "../core/dom.js";
import { t } from "../core/text.js";
import { sentence } from "../core/words.js";
import { TONES, spokenSeverity } from "./findings.js";
import { icon } from "./icons.js";

/** @import { Diagnostic, Explanation, Severity, Span } from "../core/records.js" */

/**
 * @typedef {object} Piece
 * @property {string} text Empty for a field that is still to be written.
 * @property {string} [label] Fixed text has none.
 * @property {string} [meaning]
 * @property {Severity} [fault]
 */

/** @param {Piece[]} pieces */
export function plate(pieces) {
  return h("ol", { class: "plate", "aria-label": t("The fields of the code") }, pieces.map(cell));
}

/** @param {Piece} piece */
function cell({ text, label, meaning, fault }) {
  const looks = [label ? "field" : "fixed", !text && "open", fault && `faulty ${TONES[fault]}`];
  const mark = fault && [icon(TONES[fault]), spokenSeverity(fault)];
  return h(
    "li",
    { class: looks.filter(Boolean).join(" ") },
    h("span", { class: "token" }, text || "?"),
    (label || mark) && h("span", { class: "label" }, mark, label && sentence(label)),
    meaning && meaning !== text && h("span", { class: "meaning" }, meaning),
  );
}

/**
 * Cuts an explained code into its fields and the text between them.
 * @param {Explanation} explained
 * @param {Diagnostic[]} faults Their spans must be of the canonical code.
 */
export function piecesOf({ code, segments }, faults) {
  const bytes = new TextEncoder().encode(code ?? "");
  /** @type {Piece[]} */
  const pieces = [];
  const cut = (/** @type {Span} */ [start, end], /** @type {Partial<Piece>} */ words = {}) => {
    if (start >= end) return;
    const here = faults.filter(({ span }) => span && span[0] < end && span[1] > start).map((it) => it.severity);
    const fault = here.find((severity) => severity === "error") ?? here.find((severity) => severity === "warning");
    pieces.push({ text: new TextDecoder().decode(bytes.subarray(start, end)), fault, ...words });
  };
  const written = segments.flatMap(({ span, label, meaning }) => (span ? [{ span, label, meaning }] : []));
  let at = 0;
  for (const { span, label, meaning } of written.sort((one, other) => one.span[0] - other.span[0])) {
    cut([at, span[0]]);
    cut(span, { label, meaning });
    at = span[1];
  }
  cut([at, bytes.length]);
  const gap = faults.find(({ span }) => span?.[0] === bytes.length);
  if (gap) pieces.push({ text: "", label: t("missing"), fault: gap.severity });
  return pieces;
}
