// What a buyer must change, between two lists.

import { ask, askForFile } from "../core/api.js";
import { h } from "../core/dom.js";
import { english, t, wordsFor } from "../core/text.js";
import { figure, place } from "../core/words.js";
import { downloads } from "../parts/download.js";
import { findings, mark, prose } from "../parts/findings.js";
import { card, folded, table } from "../parts/layout.js";
import { placedFindings } from "./list.js";

/** @import { Change, Diff, DiffPart } from "../core/records.js" */
/** @import { List } from "./list.js" */

const CHANGES_IN_SIGHT = 200;

const CHANGES = {
  added: english("Added"),
  removed: english("Removed"),
  quantity: english("Quantity"),
  replaced: english("Replaced"),
};

/**
 * @param {List} former
 * @param {List} latter
 * @param {AbortSignal} signal
 */
export async function comparison(former, latter, signal) {
  const both = new FormData();
  both.set("old", await former.content(signal), former.name);
  both.set("new", await latter.content(signal), latter.name);
  /** @type {Diff} */
  const diff = await ask("diff", both, signal);
  const workbook = {
    label: t("Download the changes"),
    name: t("changes.xlsx"),
    content: (/** @type {AbortSignal} */ signal) => askForFile("diff.xlsx", both, signal),
  };
  return card(
    t("From {former} to {latter}", { former: former.name, latter: latter.name }),
    h("p", { class: "verdict", "data-announce": true }, outcome(diff)),
    former.accepted.size + latter.accepted.size > 0 &&
      h("p", { class: "source" }, t("The lists are compared as they came, without the codes that you accepted.")),
    placedFindings(diff.diagnostics),
    diff.results.length > 0 && [
      downloads("changes", [workbook], signal),
      folded(diff.results, CHANGES_IN_SIGHT, changeTable),
    ],
  );
}

/** @param {Change[]} changes */
function changeTable(changes) {
  const difference = (/** @type {Change} */ { message, diagnostics }) => [
    h("p", {}, prose(message)),
    findings(diagnostics),
  ];
  return table(
    [
      { title: t("Change"), cell: ({ change }) => h("strong", {}, wordsFor(CHANGES, change)) },
      { title: t("Old"), cell: (change) => side(change.old), look: "part" },
      { title: t("New"), cell: (change) => side(change.new), look: "part" },
      { title: t("Difference"), cell: difference, look: "wide" },
    ],
    changes,
  );
}

/** @param {Diff} diff */
function outcome({ results, diagnostics, is_complete }) {
  if (!is_complete) return mark("invalid", t("Not read in full"));
  if (results.length > 0) return mark("consult", t("1 change|{count} changes", { count: figure(results.length) }));
  const isInDoubt = diagnostics.some(({ severity }) => severity !== "note");
  return isInDoubt ? mark("consult", t("No change was found, but see below")) : mark("valid", t("Both order the same"));
}

/** @param {DiffPart | null} part */
function side(part) {
  if (!part) return null;
  const count = part.quantity === null ? "?" : figure(part.quantity);
  return [`${count} × `, h("span", { class: "code" }, part.code), h("span", { class: "source" }, place(part.location))];
}
