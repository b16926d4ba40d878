// All that is known of one code: first its verdict, its meaning and its key figures, and then the rest.

import { configureLink } from "../configure/choices.js";
import { link } from "../core/address.js";
import { h } from "../core/dom.js";
import { inWords, makerAndTitle, roleWords } from "../core/labels.js";
import { t, withElements } from "../core/text.js";
import { sentence } from "../core/words.js";
import { badge, codeLink, findings, meaningOf, suggestions } from "../parts/findings.js";
import { icon } from "../parts/icons.js";
import { itemFacts } from "../parts/item.js";
import { card, copyButton, folded } from "../parts/layout.js";
import { outline } from "../parts/outline.js";
import { piecesOf, plate } from "../parts/plate.js";
import { equivalents, keyFigures, sellers, specifications } from "./figures.js";

/** @import { Diagnostic, Explanation, Fitting, OtherReading } from "../core/records.js" */

const FITS_IN_SIGHT = 12;

/**
 * @param {Explanation} explained
 * @param {Diagnostic[]} faults Its findings, with their spans in the canonical code.
 */
export function oneCode(explained, faults) {
  const pictures = [
    outline(explained),
    sellers(explained.sellers ?? []),
    equivalents(explained.equivalents),
    fits(explained.fits),
  ].filter(Boolean);
  const figures = [
    explained.item && card(t("In your item list"), itemFacts(explained.item)),
    specifications(explained.specs),
  ].filter(Boolean);
  const columns = [pictures, figures].map((cards) => cards.length > 0 && h("div", { class: "stack" }, cards));
  return [verdictCard(explained, faults), columns.some(Boolean) && h("div", { class: "split" }, columns)];
}

/**
 * @param {Explanation} explained
 * @param {Diagnostic[]} faults
 */
function verdictCard(explained, faults) {
  const { code, verdict, maker, scheme } = explained;
  const concerns = explained.diagnostics.filter(({ severity }) => severity !== "note");
  const configure = scheme && configureLink(explained);
  const actions = configure && [
    code && verdict !== "invalid" && copyButton(code),
    code &&
      Object.keys(explained.specs).length > 0 &&
      h("a", { class: "button", href: link("replace", { code, maker: maker ?? "" }) }, t("Replace")),
    h(
      "a",
      { class: "button", href: configure },
      verdict === "incomplete" ? t("Complete it") : t("Configure"),
      icon("arrow"),
    ),
  ];
  return h(
    "section",
    { class: `card stack result ${verdict}`, "aria-label": t("Verdict") },
    h(
      "header",
      { class: "row" },
      h("p", { class: "verdict", "data-announce": true }, badge(verdict), " ", h("span", {}, meaningOf(verdict))),
      h("div", { class: "actions" }, actions),
    ),
    code &&
      h("p", { class: "identity" }, h("strong", { class: "code" }, code), h("span", {}, makerAndTitle(explained))),
    concerns.length > 0 && h("div", { "data-announce": true }, findings(concerns)),
    suggestions(explained.suggestions),
    code && plate(piecesOf(explained, faults)),
    keyFigures(explained),
    findings(explained.diagnostics.filter(({ severity }) => severity === "note")),
    otherReadings(explained.also ?? []),
  );
}

/** @param {OtherReading[]} readings */
function otherReadings(readings) {
  return readings.map(({ maker, code, verdict }) => {
    const parts = { maker: inWords(maker), code: codeLink(code, { maker }), verdict: badge(verdict) };
    return h("p", { class: "also" }, withElements(t("{maker} has a part of this name too: {code} {verdict}"), parts));
  });
}

/** @param {Fitting[]} all */
function fits(all) {
  const part = (/** @type {Fitting} */ { code, verdict, quantity, reason }) =>
    h(
      "a",
      { class: "code pill", href: link("check", { code }), title: sentence(reason) },
      verdict === "consult" && [icon("consult"), h("span", { class: "unseen" }, t("To be confirmed:"), " ")],
      Number(quantity) > 1 && `${quantity} × `,
      verdict === "incomplete" ? `${code}…` : code,
    );
  const roles = [...Map.groupBy(all, (fitting) => fitting.role)].map(([role, parts]) => {
    const pills = parts.sort((one, other) => +(other.verdict === "valid") - +(one.verdict === "valid")).map(part);
    return h(
      "div",
      {},
      h("dt", {}, role === "body" ? t("Goes on") : sentence(roleWords(role))),
      h(
        "dd",
        {},
        folded(pills, FITS_IN_SIGHT, (some) => some),
      ),
    );
  });
  return all.length > 0 && card(t("What fits"), h("dl", { class: "roles" }, roles));
}
