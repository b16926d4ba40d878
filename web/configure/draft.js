// The code as far as it has formed.

import { link } from "../core/address.js";
import { h } from "../core/dom.js";
import { counted } from "../core/words.js";
import { badge, codeLink, findings } from "../parts/findings.js";
import { icon } from "../parts/icons.js";
import { copyButton } from "../parts/layout.js";
import { plate } from "../parts/plate.js";

/** @import { Options, SchemeInfo } from "../core/records.js" */

/**
 * The line that stays in sight while the fields scroll by.
 * @param {Options} now
 */
export function progress({ code, verdict, draft }) {
  const shown = code || verdict === "invalid" ? verdict : "incomplete";
  const gaps = draft.filter(({ text }) => !text).length;
  const soFar = draft.map(({ text }) => text || h("span", { class: "muted" }, "?"));
  const words =
    verdict === "invalid"
      ? "These values do not go together"
      : [
          h("span", { class: "code" }, soFar),
          " ",
          h("span", { class: "source" }, gaps ? `${counted(gaps, "field")} to go` : "An option is still needed"),
        ];
  return h(
    "div",
    { class: `card row result progress ${shown}` },
    h("p", { class: "verdict", role: "status" }, badge(shown), " ", code ? codeLink(code) : words),
    code && copyButton(code),
  );
}

/**
 * @param {SchemeInfo} scheme
 * @param {Options} now
 */
export function draftCard({ scheme, maker, title }, { draft, fields, diagnostics }) {
  const pieces = draft.map(({ text, field, meaning }) => {
    return { text, label: fields.find(({ name }) => name === field)?.label, meaning: meaning ?? undefined };
  });
  const actions = h(
    "div",
    { class: "actions" },
    h("a", { id: "start-again", class: "button", href: link("configure", { scheme }) }, "Start again"),
    h("a", { class: "button", href: link("configure", {}) }, "Other series", icon("arrow")),
  );
  return h(
    "section",
    { class: "card stack", "aria-label": "The code" },
    h("header", { class: "row" }, h("h2", {}, `${maker} · ${title}`), actions),
    pieces.length > 0 && plate(pieces),
    findings(diagnostics),
  );
}
