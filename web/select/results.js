// The candidates for a duty, or what rules out the nearest.

import { configureLink } from "../configure/choices.js";
import { h } from "../core/dom.js";
import { figureNamed, inWords, makerAndTitle } from "../core/labels.js";
import { english, listed, t, withElements, wordsFor } from "../core/text.js";
import { figure, sentence } from "../core/words.js";
import { badge, codeLink, findings, prose } from "../parts/findings.js";
import { itemSummary } from "../parts/item.js";
import { card, table } from "../parts/layout.js";
import { END_FIXINGS, ORIENTATIONS } from "../parts/mounting.js";
import { lifeChart, motionPlot } from "./charts.js";

/** @import { Motion, Offer, Selection, Sizing, Value } from "../core/records.js" */

/** The limits that bound the speed. */
const OF_SPEED = ["speed", "critical-speed", "dn"];
/** Beyond this many kilometres, grease and dirt decide a part's life, and the calculated figure says little. */
const LONGEST_LIFE = 100_000;
/** The assumption that any life will do, which has a sentence of its own. */
const ANY_LIFE = "life_km";
/** The part that wears out first. */
const WEAKEST = {
  guide: english("set by the guide"),
  screw: english("set by the screw"),
  support: english("set by the support"),
};

/**
 * @param {Selection} found
 * @param {URLSearchParams} params
 * @param {string} moreLink
 */
export function selection({ results: all, reason, has_more, nearest, not_sized, to_confirm }, params, moreLink) {
  const results = all.filter((offer) => !offer.variant_of);
  const why = h("p", { "data-announce": true }, prose(reason));
  const sizings = [...results.map((offer) => offer.sizing), ...nearest];
  const need = sizings[0]?.limits.find((limit) => limit.name === "life")?.needed;
  const lives = results.length > 0 && lifeChart(results, need);
  const takesAnyLife =
    sizings[0]?.assumptions.some(({ name }) => name === ANY_LIFE) &&
    h("p", { class: "source" }, t("No life is required, so a part that soon wears out may come first."));
  const more = has_more && h("a", { id: "more-candidates", class: "button", href: moreLink }, t("Show more"));
  return [
    results.length > 0
      ? card(t("Candidates, smallest first"), why, takesAnyLife, candidates(results, params), more, notes(results))
      : card(
          t("Nothing meets this duty"),
          why,
          to_confirm &&
            h("p", {}, withElements(t("{code} would, if its maker confirms it."), { code: codeLink(to_confirm) })),
          nearest.length > 0 && [h("p", {}, t("These come nearest:")), reasons(nearest)],
        ),
    lives && card(t("Life against the need"), lives),
    sizings.length > 0 && h("div", { class: "charts" }, motion(sizings[0].motion), assumptions(sizings)),
    not_sized.length > 0 &&
      h(
        "details",
        { class: "card" },
        h("summary", {}, t("1 part could not be sized|{count} parts could not be sized", { count: not_sized.length })),
        reasons(not_sized),
      ),
  ];
}

/**
 * @param {Offer[]} offers
 * @param {URLSearchParams} params
 */
function candidates(offers, params) {
  const motor = (params.get("kind") ?? "actuator") === "actuator" && params.get("motor");
  const shown = (/** @type {Value | null | undefined} */ value) => (value ? figure(value, 3) : "–");
  const configure = (/** @type {Offer} */ offer) => {
    const href = configureLink(offer, {
      ...(motor && { motor }),
      ...(offer.quantity > 1 && { quantity: String(offer.quantity) }),
    });
    return h(
      "a",
      { class: "button", href, "aria-label": t("Configure {code}", { code: offer.code ?? "" }) },
      t("Configure"),
    );
  };
  /** @type {import("../parts/layout.js").Column<Offer>[]} */
  const columns = [
    { title: t("No."), cell: (offer) => offers.indexOf(offer) + 1, look: "quiet rank" },
    { title: t("Code"), cell: identity, look: "wide" },
    { title: t("Life, km"), cell: ({ sizing }) => life(sizing), look: "number" },
    { title: t("Static safety"), cell: ({ sizing }) => shown(sizing.static_safety), look: "number" },
    { title: t("Speed margin"), cell: ({ sizing }) => speedMargin(sizing), look: "number" },
    { title: t("Mass, kg"), cell: ({ sizing }) => shown(sizing.mass_kg), look: "number" },
    { title: "", cell: configure, look: "number" },
  ];
  return table(columns, offers);
}

/** @param {Offer} offer */
function identity({ code, verdict, maker, title, sizing, quantity, item, accessories = [], variants = [] }) {
  const caveats = sizing.diagnostics.filter(({ severity }) => severity !== "note");
  return [
    quantity > 1 && `${quantity} × `,
    codeLink(code ?? "", { maker }),
    verdict !== "valid" && [" ", badge(verdict)],
    h("span", { class: "source" }, makerAndTitle({ maker, title })),
    accessories.length > 0 && h("span", { class: "source" }, t("With {parts}", { parts: listed(accessories) })),
    itemSummary(item),
    findings(caveats),
    variants.length > 0 &&
      h(
        "details",
        { class: "variants" },
        h("summary", {}, t("1 variant also passes|{count} variants also pass", { count: variants.length })),
        variants.map((variant) => codeLink(variant, { maker, look: "code pill" })),
      ),
  ];
}

/** @param {Sizing} sizing */
function life({ life_km, limited_by }) {
  if (!life_km) return t("no load");
  const words = life_km > LONGEST_LIFE ? t("over {life}", { life: figure(LONGEST_LIFE) }) : figure(life_km, 3);
  return [words, limited_by && h("span", { class: "source" }, wordsFor(WEAKEST, limited_by))];
}

/**
 * Most notes hold for many candidates, so each is shown once, below them all.
 * @param {Offer[]} offers
 */
function notes(offers) {
  const all = offers.flatMap(({ code, sizing }) =>
    sizing.diagnostics.filter(({ severity }) => severity === "note").map(({ message }) => ({ code, message })),
  );
  const rows = [...Map.groupBy(all, ({ message }) => message)].map(([message, alike]) => {
    const codes = alike.length < offers.length && listed(alike.map(({ code }) => code ?? ""));
    return h("li", {}, prose(message), codes && h("span", { class: "source" }, codes));
  });
  return (
    rows.length > 0 &&
    h("details", {}, h("summary", {}, t("1 note|{count} notes", { count: rows.length })), h("ul", {}, rows))
  );
}

/** @param {Sizing} sizing */
function speedMargin({ limits }) {
  const margins = limits.flatMap(({ name, needed, available }) =>
    OF_SPEED.includes(name) && available ? [available / needed] : [],
  );
  return margins.length > 0 ? `${figure(Math.round((Math.min(...margins) - 1) * 100))} %` : "–";
}

/** @param {Sizing[]} sizings */
function reasons(sizings) {
  const errors = (/** @type {Sizing} */ { diagnostics }) => diagnostics.filter(({ severity }) => severity === "error");
  return table(
    [
      { title: t("Code"), cell: (sizing) => codeLink(sizing.code ?? "") },
      { title: t("Why not"), cell: (sizing) => findings(errors(sizing)), look: "wide" },
    ],
    sizings,
  );
}

/** @param {Motion} motion */
function motion(motion) {
  const caveat = motion.is_triangular && h("p", { class: "source" }, t("The stroke is too short to reach the speed."));
  return card(t("Motion profile"), motionPlot(motion), caveat);
}

/** @param {Sizing[]} sizings */
function assumptions(sizings) {
  const all = sizings.flatMap((sizing) => sizing.assumptions).filter(({ name }) => name !== ANY_LIFE);
  const rows = [...Map.groupBy(all, ({ name }) => name)].map(([key, alike]) => {
    const { label, unit } = figureNamed(key);
    const words = (/** @type {Value} */ value) =>
      wordsFor({ ...ORIENTATIONS, ...END_FIXINGS }, inWords(figure(value, 3)));
    const values = new Set(alike.map(({ value }) => `${words(value)} ${unit}`));
    const reasons = [...new Set(alike.map(({ reason }) => reason))];
    return h(
      "li",
      {},
      withElements(t("{name}: {value}"), {
        name: sentence(label),
        value: h("strong", {}, values.size > 1 ? t("varies") : [...values]),
      }),
      reasons.map((reason) => h("span", { class: "source" }, sentence(reason))),
    );
  });
  return rows.length > 0 && card(t("Assumed"), h("ul", { class: "assumed" }, rows));
}
