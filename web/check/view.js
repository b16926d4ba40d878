// Check: the verdict as you type.

import { ranked } from "../configure/series.js";
import { go, link } from "../core/address.js";
import { explain, schemes } from "../core/api.js";
import { debounced, h } from "../core/dom.js";
import { Region } from "../core/region.js";
import { VERDICT_MEANINGS, badge, codeLink } from "../parts/findings.js";
import { card, facts, intro } from "../parts/layout.js";
import { manyCodes } from "./many.js";
import { oneCode } from "./one.js";

/** @import { Explanation, Verdict } from "../core/records.js" */

const TYPING_PAUSE = 70;
const MOST_ROWS = 6;
const EXAMPLES_OF_A_MAKER = 6;

/** @returns {import("../main.js").View} */
export function checkView() {
  const ask = () => go(link("check", input.value ? { code: input.value } : {}), { replace: true });
  const input = h("textarea", {
    id: "codes",
    class: "code-entry",
    rows: 1,
    wrap: "off",
    placeholder: "Type or paste order codes",
    "aria-label": "Order codes, one to a line",
    autofocus: true,
    autocapitalize: "characters",
    autocomplete: "off",
    spellcheck: "false",
    oninput: debounced(() => input.isConnected && ask(), TYPING_PAUSE),
  });
  const answer = new Region({ class: "stack" });
  const announcement = h("p", { class: "unseen", role: "status" });
  const purpose = "See whether a code can be ordered, what it means and what fits it. Paste a column to check a list.";

  return {
    element: h("div", { class: "stack" }, intro("Check an order code", purpose), input, announcement, answer.element),
    async show(params) {
      const text = params.get("code") ?? "";
      if (input.value !== text) input.value = text;
      input.rows = Math.min(text.split("\n").length, MOST_ROWS);
      const lines = text.split(/\r?\n/).map((code, index) => ({ code: code.trim(), line: index + 1 }));
      const written = lines.filter(({ code }) => code);
      await answer.show(async (signal) => {
        if (written.length === 0) return welcome();
        if (written.length > 1) return manyCodes(written, signal);
        const explained = await explain(written[0].code, signal);
        return oneCode(explained, await faultsInCanonicalCode(explained, signal));
      });
      announcement.textContent = answer.element.querySelector(".verdict, .tally")?.textContent ?? "";
    },
  };
}

/**
 * Spans are of the input. Where that is spelled otherwise than the code that is drawn, the code is asked about too.
 * @param {Explanation} explained
 * @param {AbortSignal} signal
 */
async function faultsInCanonicalCode({ input, code, diagnostics }, signal) {
  if (!code || code === input.toUpperCase() || diagnostics.length === 0) return diagnostics;
  return (await explain(code, signal)).diagnostics;
}

async function welcome() {
  const makers = Map.groupBy(ranked(await schemes()).products, (scheme) => scheme.maker);
  const examples = [...makers].map(([maker, all]) => [
    h("h3", {}, maker),
    facts(all.slice(0, EXAMPLES_OF_A_MAKER).map(({ title, example }) => [title, codeLink(example)])),
  ]);
  const verdicts = Object.entries(VERDICT_MEANINGS).map(([verdict, meaning]) =>
    h("li", {}, badge(/** @type {Verdict} */ (verdict)), meaning),
  );
  return h(
    "div",
    { class: "split" },
    card("Try an example", examples),
    card("What a verdict means", h("ul", { class: "legend" }, verdicts)),
  );
}
