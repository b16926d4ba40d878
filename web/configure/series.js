// The series to choose from.

import { link } from "../core/address.js";
import { ask, schemes } from "../core/api.js";
import { h } from "../core/dom.js";
import { inWords, makerAndTitle, withLabels } from "../core/labels.js";
import { t } from "../core/text.js";
import { card } from "../parts/layout.js";
import { configureLink } from "./choices.js";

/** @import { Check, SchemeInfo } from "../core/records.js" */

/**
 * A part is what another scheme takes, unless each takes the other. The rest are products, and those
 * that take the most come first.
 * @param {SchemeInfo[]} all
 */
export function ranked(all) {
  const isPart = (/** @type {SchemeInfo} */ { scheme, takes }) =>
    all.some((body) => body.takes.includes(scheme) && !takes.includes(body.scheme));
  const products = all.filter((scheme) => !isPart(scheme));
  products.sort((one, other) => other.takes.length - one.takes.length);
  return { products, parts: all.filter(isPart) };
}

/**
 * The series whose names have all the words, after those that read the words as a model or a code.
 * @param {string} search
 * @param {AbortSignal} signal
 */
export async function matchingSeries(search, signal) {
  const all = await withLabels(schemes(signal), signal);
  const { products, parts } = ranked(all);
  const words = search.toLowerCase().split(/\s+/);
  const matches = (/** @type {SchemeInfo} */ { scheme, maker, title, example }) =>
    words.every((word) => `${scheme} ${maker} ${inWords(maker)} ${title} ${example}`.toLowerCase().includes(word));
  const found = [...products, ...parts].filter(matches);
  const cards = [...Map.groupBy(found, ({ maker }) => maker)].map(([maker, own]) => {
    const [main, loose] = [products, parts].map((kind) =>
      tiles(own.filter((scheme) => kind.includes(scheme)).map(blankTile)),
    );
    return card(
      inWords(maker),
      main,
      loose && h("details", { open: search !== "" }, h("summary", {}, t("Parts and accessories")), loose),
    );
  });
  const models = (await readings(search, signal)).map((check) => {
    const title = all.find(({ scheme }) => scheme === check.scheme)?.title ?? null;
    return { href: configureLink(check), title: makerAndTitle({ ...check, title }), code: check.code ?? search };
  });
  const count = found.length + models.length;
  if (count === 0) return h("p", { class: "placeholder", "data-announce": true }, t("No series matches."));
  return [
    search &&
      h("p", { class: "unseen", "data-announce": true }, t("1 series matches.|{count} series match.", { count })),
    models.length > 0 && card(t("Start from this model"), tiles(models)),
    cards,
  ];
}

/**
 * How each maker reads a text.
 * @param {string} text
 * @param {AbortSignal} signal
 * @returns {Promise<Check[]>}
 */
async function readings(text, signal) {
  if (!text) return [];
  /** @type {(maker?: string) => Promise<Check>} */
  const read = async (maker) => (await ask("check", { codes: [text], maker }, signal)).results[0];
  const first = await read();
  return first.scheme ? [first, ...(await Promise.all((first.also ?? []).map(({ maker }) => read(maker))))] : [];
}

/** @param {SchemeInfo} info */
function blankTile({ scheme, title, example }) {
  return { href: link("configure", { scheme }), title, code: example };
}

/** @param {{ href: string, title: string, code: string }[]} all */
function tiles(all) {
  const items = all.map(({ href, title, code }) =>
    h("li", {}, h("a", { id: `series-${href}`, href }, title, h("span", { class: "code" }, code))),
  );
  return all.length > 0 && h("ul", { class: "tiles" }, items);
}
