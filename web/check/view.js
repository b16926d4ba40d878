// Check: the verdict as you type.

import { ranked } from "../configure/series.js";
import { change } from "../core/address.js";
import { explain, schemes } from "../core/api.js";
import { h } from "../core/dom.js";
import { inWords, withLabels } from "../core/labels.js";
import { Region, typingPause } from "../core/region.js";
import { t } from "../core/text.js";
import { orderAnswer, orderOf, pastedList } from "../orders/list.js";
import { VERDICTS, badge, codeLink, meaningOf } from "../parts/findings.js";
import { card, facts, intro } from "../parts/layout.js";
import { manyCodes } from "./many.js";
import { oneCode } from "./one.js";

/** @import { Explanation } from "../core/records.js" */

const MOST_ROWS = 6;
const EXAMPLES_OF_A_MAKER = 3;

/** @returns {import("../main.js").View} */
export function checkView() {
  /** @type {HTMLTextAreaElement} */
  const input = h("textarea", {
    id: "codes",
    class: "code-entry",
    rows: 1,
    wrap: "off",
    placeholder: t("Type or paste order codes"),
    "aria-label": t("Order codes, one to a line"),
    autofocus: true,
    autocapitalize: "characters",
    autocomplete: "off",
    spellcheck: "false",
    // A link may have named the maker, but only of the code that it came with.
    oninput: () => change({ code: input.value, maker: null }),
  });
  const answer = new Region({ class: "stack" });
  const purpose = t("See whether a code can be ordered, what it means and what fits it. Paste rows to check a list.");

  return {
    element: h("div", { class: "stack" }, intro(t("Check an order code"), purpose), input, answer.element),
    show(params) {
      const text = params.get("code") ?? "";
      if (input.value !== text) input.value = text;
      input.rows = Math.min(text.split("\n").length, MOST_ROWS);
      // Cells of a spreadsheet come with tabs between them, and a quantity must never be read as part of the code.
      const [list, hasCells] = [pastedList(text), /[\t\r\n]/.test(text.trim())];
      const asOrder = async (/** @type {AbortSignal} */ signal) =>
        card(list.name, await orderAnswer(list, params, show, signal));
      /** @returns {Promise<void>} */
      const show = () =>
        answer.show(async (signal) => {
          if (!text.trim()) return welcome(signal);
          await typingPause(signal);
          if (hasCells) return (await isColumnOfCodes(text, list, signal)) ? manyCodes(text, signal) : asOrder(signal);
          const explained = await withLabels(explain(text.trim(), params.get("maker"), signal), signal);
          if (await isRowWithQuantity(explained, list, signal)) return asOrder(signal);
          return oneCode(explained, await faultsInCanonicalCode(explained, signal));
        });
      show();
    },
  };
}

/**
 * A bare column of codes is no order, so its lines are not faulted for having no quantity.
 * @param {string} text
 * @param {import("../orders/list.js").List} list
 * @param {AbortSignal} signal
 */
async function isColumnOfCodes(text, list, signal) {
  if (/\S\t+\S/.test(text)) return false;
  const { order } = await orderOf(list, null, signal);
  return order.results.every(({ parts }) => parts.every(({ quantity }) => quantity === null));
}

/**
 * Whether a line that is no code as a whole is a good one with its quantity, as in `2x CODE` or `CODE, 2`.
 * @param {Explanation} explained
 * @param {import("../orders/list.js").List} list
 * @param {AbortSignal} signal
 */
async function isRowWithQuantity({ input, verdict }, list, signal) {
  if (!["invalid", "unknown"].includes(verdict) || !/[\s,;，；]/.test(input)) return false;
  const { order } = await orderOf(list, null, signal);
  return order.results.some(({ parts }) => parts.some(({ code, quantity }) => code && quantity !== null));
}

/**
 * Spans are of the input. Where that is spelled otherwise than the code that is drawn, the code is asked about too.
 * @param {Explanation} explained
 * @param {AbortSignal} signal
 */
async function faultsInCanonicalCode({ input, code, maker, diagnostics }, signal) {
  if (!code || code === input.toUpperCase() || diagnostics.length === 0) return diagnostics;
  return (await explain(code, maker, signal)).diagnostics;
}

/** @param {AbortSignal} signal */
async function welcome(signal) {
  const makers = Map.groupBy(ranked(await withLabels(schemes(signal), signal)).products, (scheme) => scheme.maker);
  const examples = [...makers].map(([maker, all]) => [
    h("h3", {}, inWords(maker)),
    facts(all.slice(0, EXAMPLES_OF_A_MAKER).map(({ title, example }) => [title, codeLink(example)])),
  ]);
  const verdicts = VERDICTS.map((verdict) => h("li", {}, badge(verdict), meaningOf(verdict)));
  const jobs = [
    ["#orders", t("Answer an order, or compare two lists")],
    ["#replace", t("Find a replacement for a part")],
    ["#configure", t("Build a code and its bill")],
    ["#select", t("Select a part for a duty")],
    ["#machine", t("Size a whole machine")],
  ].map(([href, words]) => h("li", {}, h("a", { href }, words)));
  const help = [
    card(t("Other jobs"), h("ul", { class: "tiles" }, jobs)),
    card(t("What a verdict means"), h("ul", { class: "legend" }, verdicts)),
  ];
  return h("div", { class: "split" }, card(t("Try an example"), examples), h("div", { class: "stack" }, help));
}
