// The bill of materials for a complete code, with its accessories and downloads.

import { ask, call } from "../core/api.js";
import { h } from "../core/dom.js";
import { Region } from "../core/region.js";
import { figure, sentence } from "../core/words.js";
import { badge, codeLink, failure, findings } from "../parts/findings.js";
import { icon } from "../parts/icons.js";
import { card, table } from "../parts/layout.js";
import { accessoryControls, billRequest } from "./accessories.js";

/** @import { Bill, BillLine } from "../core/records.js" */

/** A browser needs the file's address only until the download has begun. */
const DOWNLOAD_START = 10_000;

/**
 * @param {string} code
 * @param {URLSearchParams} params
 * @param {import("./accessories.js").Change} change
 * @param {AbortSignal} signal
 */
export async function bill(code, params, change, signal) {
  const request = billRequest(code, params);
  const [choices, content] = await Promise.all([
    ask("accessories", { code }, signal),
    // A faulty wish must leave the controls in sight, so that it can be put right.
    ask("bom", request, signal).then((bill) => lines(bill, request), failure),
  ]);
  const accessories = card("Accessories", accessoryControls(choices, params, change));
  return h("div", { class: "stack" }, accessories, card("Bill of materials", content));
}

/**
 * @param {Bill} bill
 * @param {{ code: string }} request
 */
function lines({ lines, diagnostics }, request) {
  if (lines.length === 0) return findings(diagnostics);
  /** @type {import("../parts/layout.js").Column<BillLine>[]} */
  const columns = [
    { title: "Code", cell: ({ code, verdict }) => (verdict ? codeLink(code) : h("span", { class: "code" }, code)) },
    { title: "Quantity", cell: (line) => figure(line.quantity), look: "number" },
    { title: "Part", cell: part, look: "wide" },
  ];
  const trouble = new Region({ class: "why" });
  const button = (/** @type {string} */ ending, /** @type {string} */ look) => {
    const onclick = () => trouble.show((signal) => download(ending, request, signal));
    return h("button", { class: look, type: "button", onclick }, icon("download"), `Download ${ending.toUpperCase()}`);
  };
  return [
    table(columns, lines),
    findings(diagnostics),
    h("div", { class: "actions" }, button("xlsx", "button primary"), button("csv", "button")),
    trouble.element,
  ];
}

/** @param {BillLine} line */
function part({ description, reason, included, verdict }) {
  return [
    sentence(description),
    verdict === "consult" && [" ", badge(verdict)],
    h("span", { class: "source" }, included && h("strong", {}, "Included, not to be ordered. "), sentence(reason)),
  ];
}

/**
 * @param {string} ending
 * @param {{ code: string }} request
 * @param {AbortSignal} signal
 */
async function download(ending, request, signal) {
  const href = URL.createObjectURL(await (await call(`bom.${ending}`, request, signal)).blob());
  h("a", { href, download: `${request.code}.${ending}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_START);
  return null;
}
