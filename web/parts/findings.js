// Verdicts, findings and failures.

import { link } from "../core/address.js";
import { h } from "../core/dom.js";
import { sentence } from "../core/words.js";
import { icon } from "./icons.js";

/** @import { Diagnostic, Severity, Verdict } from "../core/records.js" */

/** @type {Record<Verdict, string>} */
export const VERDICT_MEANINGS = {
  valid: "Can be ordered as catalogued",
  consult: "The maker must confirm it",
  incomplete: "A real model, but an order needs more",
  invalid: "Cannot be ordered as it is written",
  unknown: "Of no series that is covered here",
};

/** @type {Record<Severity, "invalid" | "consult" | "note">} */
export const TONES = { error: "invalid", warning: "consult", note: "note" };

/** @param {Verdict} verdict */
export function badge(verdict) {
  return h("span", { class: `badge ${verdict}`, title: VERDICT_MEANINGS[verdict] }, icon(verdict), sentence(verdict));
}

/** @param {Diagnostic[]} diagnostics */
export function findings(diagnostics) {
  return diagnostics.length > 0 && h("ul", { class: "findings" }, diagnostics.map(finding));
}

/** @param {Diagnostic} diagnostic */
function finding({ severity, message, help, source }) {
  return h(
    "li",
    { class: `finding ${TONES[severity]}` },
    icon(TONES[severity]),
    h(
      "div",
      {},
      h("p", { class: "message" }, h("span", { class: "unseen" }, `${severity}: `), prose(message)),
      help && h("p", {}, prose(help)),
      source && h("p", { class: "source" }, `Source: ${source}`),
    ),
  );
}

/** @param {unknown} error */
export function failure(error) {
  const message = error instanceof Error ? error.message : String(error);
  return h("div", { class: "finding invalid", role: "alert" }, icon("invalid"), h("p", {}, prose(message)));
}

/** @param {string} text The server's words, in which backticks quote. */
function prose(text) {
  const pieces = sentence(text).split(/`([^`]+)`/);
  return pieces.map((piece, index) => (index % 2 ? h("code", {}, piece) : piece));
}

/**
 * A code that opens in Check.
 * @param {string} code
 * @param {string} look
 */
export function codeLink(code, look = "code") {
  return h("a", { class: look, href: link("check", { code }) }, code);
}

/** @param {string[]} codes */
export function suggestions(codes) {
  const links = codes.map((code) => codeLink(code, "code pill"));
  return codes.length > 0 && h("p", { class: "suggestions" }, h("span", {}, "Did you mean"), links);
}
