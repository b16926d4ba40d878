// The code as far as it has formed, and the code to order.

import { h } from "../core/dom.js";
import { t } from "../core/text.js";
import { badge, codeLink, findings } from "../parts/findings.js";
import { copyButton } from "../parts/layout.js";
import { plate } from "../parts/plate.js";

/** @import { Child } from "../core/dom.js" */
/** @import { BillLine, Options, Verdict } from "../core/records.js" */

/**
 * The headline while the code is not complete.
 * @param {Options} now
 * @param {boolean} isRefused Whether a chosen value is refused.
 */
export function progress({ verdict, draft }, isRefused) {
  if (isRefused || verdict === "invalid") return headline("invalid", t("A value below cannot be ordered"));
  const count = draft.filter(({ text }) => !text).length;
  const soFar = draft.map(({ text }) => text || h("span", { class: "muted" }, "?"));
  const rest = count ? t("1 field to go|{count} fields to go", { count }) : t("An option is still needed");
  return headline("incomplete", [h("span", { class: "code" }, soFar), " ", h("span", { class: "source" }, rest)]);
}

/**
 * The headline for a complete code. It is taken from the bill, since accessories can change the code to order.
 * @param {BillLine[]} ordered
 * @param {boolean} isSplit
 */
export function codeToOrder(ordered, isSplit) {
  if (ordered.length === 0) return headline("invalid", t("It cannot be ordered like this; the bill says why"));
  const verdict = ordered.some((line) => line.verdict === "consult") ? "consult" : "valid";
  if (isSplit) return headline(verdict, t("Order the loose pieces on the bill"));
  const [{ code, maker, quantity }, ...others] = ordered;
  const rest =
    others.length > 0 && t("and 1 more line on the bill|and {count} more lines on the bill", { count: others.length });
  const words = [
    quantity > 1 && `${quantity} × `,
    codeLink(code, { maker }),
    rest && [" ", h("span", { class: "source" }, rest)],
  ];
  return headline(verdict, words, copyButton(code));
}

/** @param {Options} now */
export function draftPlate({ draft, fields, diagnostics }) {
  const pieces = draft.map(({ text, field, meaning }) => {
    return { text, label: fields.find(({ name }) => name === field)?.label, meaning: meaning ?? undefined };
  });
  return [pieces.length > 0 && plate(pieces), findings(diagnostics)];
}

/**
 * @param {Verdict} verdict
 * @param {Child} words
 * @param {Child} [action]
 */
function headline(verdict, words, action) {
  const line = h("p", { class: "verdict", "data-announce": true }, badge(verdict), " ", words);
  return h("div", { class: `card row result ${verdict}` }, line, action);
}
