// Replace: what can be ordered in place of a part, from its code or its measured dimensions.

import { changed, link } from "../core/address.js";
import { ask, explain } from "../core/api.js";
import { h } from "../core/dom.js";
import { figureNamed, inWords, withLabels } from "../core/labels.js";
import { Region, typingPause } from "../core/region.js";
import { listed, t, withElements } from "../core/text.js";
import { badge, codeLink, findings, prose, suggestions } from "../parts/findings.js";
import { itemSummary } from "../parts/item.js";
import { card, intro, table } from "../parts/layout.js";
import { matchBadges, sideBySide } from "./comparison.js";
import { partToReplace, replaceForm } from "./form.js";

/** @import { Replacement, Replacements } from "../core/records.js" */

const FIRST_LIMIT = 10;

/** @returns {import("../main.js").View} */
export function replaceView() {
  const form = replaceForm();
  const answer = new Region({ class: "stack" }, { form: form.element });
  const purpose = t(
    "Find what can be ordered in place of another maker’s part, a discontinued one, or one whose code is lost.",
  );
  const columns = h("div", { class: "split form-first" }, form.element, answer.element);

  return {
    element: h("div", { class: "stack" }, intro(t("Replace a part"), purpose), columns),
    show(params) {
      form.show(params);
      answer.show(async (signal) => {
        const part = partToReplace(params);
        if (!part)
          return h("p", { class: "placeholder" }, t("Enter the part’s code, or what you have measured on it."));
        await typingPause(signal);
        const limit = Number(params.get("limit")) || FIRST_LIMIT;
        /** @type {Replacements} */
        const found = await withLabels(ask("cross", { ...part, to: params.get("to"), limit }, signal), signal);
        const { original, results, has_more, note } = found;
        if (results.length === 0) return nothing(found, params);
        const pick = results.find(({ code }) => code === params.get("pick")) ?? results[0];
        const [former, latter] = await Promise.all([
          original && explain(original.input, original.maker, signal),
          explain(pick.code ?? pick.input, pick.maker, signal),
        ]);
        const more = {
          id: "more-replacements",
          class: "button",
          href: link("replace", changed(params, { limit: String(limit * 3) })),
        };
        return [
          sideBySide(former ?? measuredPart(part.dimensions ?? {}), pick, latter),
          card(
            t("All replacements, best first"),
            note && h("p", {}, original ? prose(note) : t("For complete codes, enter the length too.")),
            candidates(results, pick, params),
            has_more && h("a", more, t("Show more")),
          ),
        ];
      });
    },
  };
}

/** @param {Record<string, string>} dimensions */
function measuredPart(dimensions) {
  const specs = Object.fromEntries(Object.entries(dimensions).map(([key, text]) => [key, Number(text) || text]));
  return { code: null, fields: {}, specs };
}

/**
 * @param {Replacements} found
 * @param {URLSearchParams} params
 */
function nothing({ original, note }, params) {
  const measure = h("a", { href: link("replace", changed(params, { by: "dimensions" })) }, t("enter its dimensions"));
  const why =
    original?.verdict === "unknown"
      ? withElements(t("The code is not known. Measure the part, and {dimensions}."), { dimensions: measure })
      : prose(note ?? t("No covered part has about the same size."));
  return card(
    t("No replacement was found"),
    h("p", { "data-announce": true }, why),
    original && findings(original.diagnostics.filter(({ severity }) => severity === "error")),
    original && suggestions(original.suggestions, "replace"),
  );
}

/**
 * @param {Replacement[]} all
 * @param {Replacement} pick
 * @param {URLSearchParams} params
 */
function candidates(all, pick, params) {
  const names = (/** @type {string[]} */ keys) => listed(keys.map((key) => figureNamed(key).label));
  const identity = (/** @type {Replacement} */ { code, maker, verdict, item }) => [
    codeLink(code ?? "", { maker }),
    verdict === "consult" && [" ", badge(verdict)],
    h("span", { class: "source" }, inWords(maker ?? "")),
    itemSummary(item),
  ];
  const drawbacks = (/** @type {Replacement} */ { rework, weaker }) => [
    rework.length > 0 && h("p", {}, t("Rework: {figures}", { figures: names(rework) })),
    weaker.length > 0 && h("p", {}, t("Lower: {figures}", { figures: names(weaker) })),
  ];
  const compare = (/** @type {Replacement} */ it) => {
    const href = link("replace", changed(params, { pick: it.code }));
    const label = t("Compare {code}", { code: it.code ?? "" });
    const onclick = () => scrollTo(0, 0);
    return h(
      "a",
      {
        id: `compare-${it.code}`,
        class: it === pick ? "button primary" : "button",
        href,
        onclick,
        "aria-label": label,
        "aria-current": it === pick && "true",
      },
      t("Compare"),
    );
  };
  return table(
    [
      { title: t("Code"), cell: identity, look: "part" },
      { title: t("Fit"), cell: matchBadges },
      { title: t("Drawbacks"), cell: drawbacks, look: "wide" },
      { title: "", cell: compare, look: "number" },
    ],
    all,
  );
}
