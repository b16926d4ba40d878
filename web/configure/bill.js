// The bill of materials for a complete code, with its downloads.

import { Refusal, ask, askForFile } from "../core/api.js";
import { t } from "../core/text.js";
import { billTable } from "../parts/bill.js";
import { downloads } from "../parts/download.js";
import { findings, pageFinding } from "../parts/findings.js";
import { card } from "../parts/layout.js";
import { CONTROL_OF_KEY, accessoryRequest } from "./accessories.js";

/** @import { Bill, Diagnostic, Options } from "../core/records.js" */

/**
 * The code of a guide says how many rails run side by side, and yet it orders only one of them.
 * @param {Options} now
 */
export function matchedRails({ fields }) {
  return Number(fields.find(({ name }) => name === "rails")?.value) || 1;
}

/**
 * @param {{ code: string, maker: string, rails: number }} body
 * @param {URLSearchParams} params
 * @param {AbortSignal} signal
 * @returns The lines that are to be ordered, and the card that shows the bill.
 */
export async function bill({ code, maker, rails }, params, signal) {
  const request = { code, maker, ...accessoryRequest(params, rails) };
  /** @type {Bill} */
  const answer = await ask("bom", request, signal).catch((error) => {
    if (error instanceof Refusal) error.field = CONTROL_OF_KEY.get(error.field ?? "") ?? error.field;
    throw error;
  });
  const ordered = answer.lines.filter((line) => !line.included);
  const name = request.split ? code : ordered[0]?.code;
  const files = ["xlsx", "csv"].map((ending) => ({
    label: t("Download {format}", { format: ending.toUpperCase() }),
    name: `${name}.${ending}`,
    content: (/** @type {AbortSignal} */ signal) => askForFile(`bom.${ending}`, request, signal),
  }));
  const rest = ordered.length > 0 && [findings(aboutRails(rails, request.quantity)), downloads("bill", files, signal)];
  return { ordered, element: card(t("Bill of materials"), billTable(answer), rest) };
}

/**
 * @param {number} rails
 * @param {number} quantity
 * @returns {Diagnostic[]}
 */
function aboutRails(rails, quantity) {
  const message = t(
    "The code is for {rails} matched rails and the quantity counts rails, so {quantity} makes no whole set.",
    { rails, quantity },
  );
  return quantity % rails === 0 ? [] : [pageFinding("warning", message)];
}
