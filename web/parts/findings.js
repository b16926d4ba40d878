// Verdicts, findings and failures.

import { link } from "../core/address.js";
import { h } from "../core/dom.js";
import { english, t, translate } from "../core/text.js";
import { sentence } from "../core/words.js";
import { icon } from "./icons.js";

/** @import { Child } from "../core/dom.js" */
/** @import { Diagnostic, Severity, Verdict } from "../core/records.js" */

/** @type {Record<Verdict, { word: string, meaning: string }>} */
const VERDICT_TEXTS = {
  valid: { word: english("Valid"), meaning: english("Can be ordered as catalogued") },
  consult: { word: english("Consult"), meaning: english("The maker must confirm it") },
  incomplete: { word: english("Incomplete"), meaning: english("A real model, but an order needs more") },
  invalid: { word: english("Invalid"), meaning: english("Cannot be ordered as it is written") },
  unknown: { word: english("Unknown"), meaning: english("Of no series that is covered here") },
};
export const VERDICTS = /** @type {Verdict[]} */ (Object.keys(VERDICT_TEXTS));

/** @type {Record<Severity, "invalid" | "consult" | "note">} */
export const TONES = { error: "invalid", warning: "consult", note: "note" };

const SEVERITIES = { error: english("Error:"), warning: english("Warning:"), note: english("Note:") };

/** @param {Severity} severity What a screen reader says in place of a finding's icon. */
export function spokenSeverity(severity) {
  return h("span", { class: "unseen" }, translate(SEVERITIES[severity]), " ");
}

/** @param {Verdict} verdict */
export function meaningOf(verdict) {
  return translate(VERDICT_TEXTS[verdict].meaning);
}

/** @param {Verdict} verdict */
export function badge(verdict) {
  return mark(verdict, translate(VERDICT_TEXTS[verdict].word), meaningOf(verdict));
}

/**
 * @param {Verdict | "note"} tone
 * @param {string} words
 * @param {string} [meaning]
 */
export function mark(tone, words, meaning) {
  return h("span", { class: `badge ${tone}`, title: meaning }, icon(tone), words);
}

/** @param {Diagnostic[]} diagnostics */
export function findings(diagnostics) {
  return diagnostics.length > 0 && h("ul", { class: "findings" }, diagnostics.map(finding));
}

/**
 * A finding that the page makes itself.
 * @param {Severity} severity
 * @param {string} message
 * @param {string | null} help
 * @returns {Diagnostic}
 */
export function pageFinding(severity, message, help = null) {
  return { severity, message, help, span: null, source: null };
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
      h("p", { class: "message" }, spokenSeverity(severity), prose(message)),
      help && h("p", {}, prose(help)),
      source && h("p", { class: "source" }, t("Source: {source}", { source })),
    ),
  );
}

/**
 * @param {unknown} error
 * @param {Child[]} remedies
 */
export function failure(error, ...remedies) {
  const message = error instanceof Error ? error.message : String(error);
  const words = h("div", { class: "remedies" }, h("p", {}, prose(message)), remedies);
  return h("div", { class: "finding invalid", role: "alert" }, icon("invalid"), words);
}

/** @param {string} text The server's words, in which backticks quote. */
export function prose(text) {
  const pieces = sentence(text).split(/`([^`]+)`/);
  return pieces.map((piece, index) => (index % 2 ? h("code", {}, piece) : piece));
}

/**
 * A code that opens in Check.
 * @param {string} code
 * @param {{ maker?: string | null, look?: string }} how With `maker` it is read as that maker's, where others spell a part alike.
 */
export function codeLink(code, { maker, look = "code" } = {}) {
  return h("a", { class: look, href: link("check", { code, ...(maker && { maker }) }) }, code);
}

/**
 * @param {string[]} codes
 * @param {string} view In which they open.
 */
export function suggestions(codes, view = "check") {
  const links = codes.map((code) => h("a", { class: "code pill", href: link(view, { code }) }, code));
  return codes.length > 0 && h("p", { class: "suggestions" }, h("span", {}, t("Did you mean")), links);
}
