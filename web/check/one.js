// All that is known of one code.

import { configureLink } from "../configure/choices.js";
import { link } from "../core/address.js";
import { h } from "../core/dom.js";
import { heading, sentence } from "../core/words.js";
import { VERDICT_MEANINGS, badge, findings, suggestions } from "../parts/findings.js";
import { icon } from "../parts/icons.js";
import { card, copyButton } from "../parts/layout.js";
import { outline } from "../parts/outline.js";
import { piecesOf, plate } from "../parts/plate.js";
import { equivalents, specifications } from "./figures.js";

/** @import { Diagnostic, Explanation, Fitting } from "../core/records.js" */

const FITS_IN_SIGHT = 12;

/**
 * @param {Explanation} explained
 * @param {Diagnostic[]} faults Its findings, with their spans in the canonical code.
 */
export function oneCode(explained, faults) {
  const pictures = [outline(explained), equivalents(explained.equivalents), fits(explained.fits)].filter(Boolean);
  const columns = [pictures.length > 0 && h("div", { class: "stack" }, pictures), specifications(explained.specs)];
  return [verdictCard(explained, faults), columns.some(Boolean) && h("div", { class: "split" }, columns)];
}

/**
 * @param {Explanation} explained
 * @param {Diagnostic[]} faults
 */
function verdictCard(explained, faults) {
  const { code, verdict, maker, title, scheme } = explained;
  const configure = scheme && configureLink(explained);
  const actions = configure && [
    code && verdict !== "invalid" && copyButton(code),
    h("a", { class: "button", href: configure }, verdict === "incomplete" ? "Complete it" : "Configure", icon("arrow")),
  ];
  return h(
    "section",
    { class: `card stack result ${verdict}`, "aria-label": "Verdict" },
    h(
      "header",
      { class: "row" },
      h("p", { class: "verdict" }, badge(verdict), " ", h("span", {}, VERDICT_MEANINGS[verdict])),
      h("div", { class: "actions" }, actions),
    ),
    code && h("p", { class: "identity" }, h("strong", { class: "code" }, code), h("span", {}, `${maker} · ${title}`)),
    code && plate(piecesOf(explained, faults)),
    findings(explained.diagnostics),
    suggestions(explained.suggestions),
  );
}

/** @param {Fitting[]} all */
function fits(all) {
  const part = (/** @type {Fitting} */ { code, verdict, quantity, reason }) =>
    h(
      "a",
      { class: "code pill", href: link("check", { code }), title: sentence(reason) },
      verdict === "consult" && [icon("consult"), h("span", { class: "unseen" }, "consult: ")],
      Number(quantity) > 1 && `${quantity} × `,
      verdict === "incomplete" ? `${code}…` : code,
    );
  const roles = [...Map.groupBy(all, (fitting) => fitting.role)].map(([role, parts]) => {
    const pills = parts.sort((one, other) => +(other.verdict === "valid") - +(one.verdict === "valid")).map(part);
    const rest = pills.splice(FITS_IN_SIGHT);
    const more = rest.length > 0 && h("details", {}, h("summary", {}, `${rest.length} more`), rest);
    return h("div", {}, h("dt", {}, role === "body" ? "Goes on" : heading(role)), h("dd", {}, pills, more));
  });
  return all.length > 0 && card("What fits", h("dl", { class: "roles" }, roles));
}
