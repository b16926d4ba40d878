// The candidates for a duty, or what rules out the nearest.

import { configureLink } from "../configure/choices.js";
import { h } from "../core/dom.js";
import { counted, figure, sentence, splitUnit } from "../core/words.js";
import { badge, codeLink, findings } from "../parts/findings.js";
import { card, table } from "../parts/layout.js";
import { lifeChart, motionPlot } from "./charts.js";

/** @import { Motion, Offer, Selection, Sizing } from "../core/records.js" */

/** The limits that bound the speed. */
const OF_SPEED = ["speed", "critical-speed", "dn"];

/**
 * @param {Selection} found
 * @param {URLSearchParams} params
 * @param {string} moreLink
 */
export function selection({ results, has_more, nearest, not_sized, to_confirm }, params, moreLink) {
  const sizings = [...results.map((offer) => offer.sizing), ...nearest];
  const need = sizings[0]?.limits.find((limit) => limit.name === "life")?.needed;
  const lives = results.length > 0 && lifeChart(results, need);
  const more = has_more && h("a", { id: "more-candidates", class: "button", href: moreLink }, "Show more");
  return [
    results.length > 0
      ? card("Candidates, smallest first", candidates(results, params), more, notes(results))
      : card(
          "Nothing meets this duty",
          to_confirm && h("p", {}, codeLink(to_confirm), " would, if its maker confirms it."),
          nearest.length > 0 && [h("p", {}, "These come nearest:"), reasons(nearest)],
        ),
    lives && card("Life against the need", lives),
    sizings.length > 0 && h("div", { class: "charts" }, motion(sizings[0].motion), assumptions(sizings)),
    not_sized.length > 0 &&
      h(
        "details",
        { class: "card" },
        h("summary", {}, `${counted(not_sized.length, "part")} could not be sized`),
        reasons(not_sized),
      ),
  ];
}

/**
 * @param {Offer[]} offers
 * @param {URLSearchParams} params
 */
function candidates(offers, params) {
  const motor = params.get("motor");
  const shown = (/** @type {import("../core/records.js").Value | null | undefined} */ value) =>
    value ? figure(value, 3) : "–";
  const configure = (/** @type {Offer} */ offer) => {
    const href = configureLink(offer, motor && (params.get("kind") ?? "actuator") === "actuator" ? { motor } : {});
    return h("a", { class: "button", href, "aria-label": `Configure ${offer.code}` }, "Configure");
  };
  /** @type {import("../parts/layout.js").Column<Offer>[]} */
  const columns = [
    { title: "No.", cell: (offer) => offers.indexOf(offer) + 1, look: "quiet rank" },
    { title: "Code", cell: identity, look: "wide" },
    {
      title: "Life, km",
      cell: ({ sizing }) => [shown(sizing.life_km), h("span", { class: "source" }, sizing.limited_by)],
      look: "number",
    },
    { title: "Static safety", cell: ({ sizing }) => shown(sizing.static_safety), look: "number" },
    { title: "Speed margin", cell: ({ sizing }) => speedMargin(sizing), look: "number" },
    { title: "Mass, kg", cell: ({ specs }) => shown(specs.mass_kg), look: "number" },
    { title: "", cell: configure, look: "number" },
  ];
  return table(columns, offers);
}

/** @param {Offer} offer */
function identity({ code, verdict, maker, title, sizing, quantity }) {
  const caveats = sizing.diagnostics.filter(({ severity }) => severity !== "note");
  return [
    quantity > 1 && `${quantity} × `,
    codeLink(code ?? ""),
    verdict !== "valid" && [" ", badge(verdict)],
    h("span", { class: "source" }, `${maker} · ${title}`),
    findings(caveats),
  ];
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
    const codes = alike.length < offers.length && alike.map(({ code }) => code).join(", ");
    return h("li", {}, sentence(message), codes && h("span", { class: "source" }, codes));
  });
  return rows.length > 0 && h("details", {}, h("summary", {}, counted(rows.length, "note")), h("ul", {}, rows));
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
      { title: "Code", cell: (sizing) => codeLink(sizing.code ?? "") },
      { title: "Why not", cell: (sizing) => findings(errors(sizing)), look: "wide" },
    ],
    sizings,
  );
}

/** @param {Motion} motion */
function motion(motion) {
  const caveat = motion.is_triangular && h("p", { class: "source" }, "The stroke is too short to reach the speed.");
  return card("Motion profile", motionPlot(motion), caveat);
}

/** @param {Sizing[]} sizings */
function assumptions(sizings) {
  const all = sizings.flatMap((sizing) => sizing.assumptions);
  const rows = [...Map.groupBy(all, ({ name }) => name)].map(([key, alike]) => {
    const { name, unit } = splitUnit(key);
    const values = new Set(alike.map(({ value }) => `${figure(value, 3)} ${unit}`));
    const why = [...new Set(alike.map(({ reason }) => sentence(reason)))].join(". ");
    return h(
      "li",
      {},
      name,
      ": ",
      h("strong", {}, values.size > 1 ? "varies" : [...values]),
      h("span", { class: "source" }, why),
    );
  });
  return rows.length > 0 && card("Assumed", h("ul", { class: "assumed" }, rows));
}
