// What the company's item list says of a part: its number, price and stock. Only a server with `--items` gives these.

import { h } from "../core/dom.js";
import { english, t, wordsFor } from "../core/text.js";
import { figure } from "../core/words.js";
import { facts } from "./layout.js";

/** @import { HouseItem, Total } from "../core/records.js" */

const STATUSES = {
  preferred: english("Preferred"),
  "phase-out": english("Being phased out"),
  blocked: english("Blocked"),
};

/**
 * An amount is never rounded, since a screw may cost a fraction of a cent.
 * @param {number} amount
 * @param {string | null} currency
 */
function money(amount, currency) {
  const digits = amount.toLocaleString("en", { minimumFractionDigits: 2, maximumFractionDigits: 9 });
  return [digits.replaceAll(",", "\u202f"), currency].filter(Boolean).join("\u00a0");
}

/** @param {Total[]} totals One for each currency. */
export function totalFacts(totals) {
  return totals.length > 0 && facts(totals.map(({ amount, currency }) => [t("Total"), money(amount, currency)]));
}

/** @param {HouseItem} item */
export function itemFacts({ number, price, currency, stock, lead_time, status }) {
  /** @type {[string, string | false | null][]} */
  const all = [
    [t("Item number"), number],
    [t("Price"), price !== null && money(price, currency)],
    [t("Stock"), stock !== null && figure(stock)],
    [t("Lead time"), lead_time],
    [t("Status"), status && wordsFor(STATUSES, status)],
  ];
  return facts(all.filter(([, value]) => value));
}

/**
 * The same on one line, for a table.
 * @param {HouseItem | null | undefined} item
 */
export function itemSummary(item) {
  if (!item) return null;
  const { number, price, currency, stock, lead_time, status } = item;
  const all = [
    t("Item {number}", { number }),
    price !== null && t("{price} each", { price: money(price, currency) }),
    stock !== null && t("{stock} in stock", { stock: figure(stock) }),
    lead_time && t("lead time {time}", { time: lead_time }),
    status && wordsFor(STATUSES, status),
  ];
  return h("span", { class: "source item" }, all.filter(Boolean).join(" · "));
}
