// Verdicts, findings and failures.

import { link } from "../core/address.js";
import { h } from "../core/dom.js";
import { t } from "../core/text.js";
import { heading, sentence } from "../core/words.js";
import { icon } from "./icons.js";

/** @import { Child } from "../core/dom.js" */
/** @import { Diagnostic, Severity, Verdict } from "../core/records.js" */

/** @type {Record<Verdict, string>} */
export const VERDICT_MEANINGS = {
  valid: t("Can be ordered as catalogued"),
  consult: t("The maker must confirm it"),
  incomplete: t("A real model, but an order needs more"),
  invalid: t("Cannot be ordered as it is written"),
  unknown: t("Of no series that is covered here"),
};

/** @type {Record<Severity, "invalid" | "consult" | "note">} */
export const TONES = { error: "invalid", warning: "consult", note: "note" };

/** What a screen reader says in place of a finding's icon. */
export const SEVERITIES = { error: t("Error:"), warning: t("Warning:"), note: t("Note:") };

/** Advice for the command line, such as "`partcode list` names them all" or "set it with --encoding". */
const COMMAND_LINE = /`partcode [a-z]+|(^|[\s`])--[a-z]/;

/** @param {Verdict} verdict */
export function badge(verdict) {
  return mark(verdict, heading(verdict), VERDICT_MEANINGS[verdict]);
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

/** @param {Diagnostic} diagnostic */
function finding({ severity, message, help, source }) {
  const advice = help
    ?.split("; ")
    .filter((clause) => !COMMAND_LINE.test(clause))
    .join("; ");
  return h(
    "li",
    { class: `finding ${TONES[severity]}` },
    icon(TONES[severity]),
    h(
      "div",
      {},
      h("p", { class: "message" }, h("span", { class: "unseen" }, SEVERITIES[severity], " "), prose(message)),
      advice && h("p", {}, prose(advice)),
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

/** @param {string} text The server's words, in which backticks quote. Advice for the command line is left out. */
export function prose(text) {
  const clauses = text.split("; ").filter((clause, index) => index === 0 || !COMMAND_LINE.test(clause));
  const pieces = sentence(clauses.join("; ")).split(/`([^`]+)`/);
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
