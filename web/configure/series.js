// The series to choose from.

import { link } from "../core/address.js";
import { fill, h } from "../core/dom.js";
import { card } from "../parts/layout.js";

/** @import { SchemeInfo } from "../core/records.js" */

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

/** @param {SchemeInfo[]} all */
export function seriesPicker(all) {
  const { products, parts } = ranked(all);
  const list = h("div", { class: "stack" });
  const narrow = () => {
    const words = search.value.toLowerCase().split(/\s+/);
    const matches = (/** @type {SchemeInfo} */ { scheme, maker, title, example }) =>
      words.every((word) => `${scheme} ${maker} ${title} ${example}`.toLowerCase().includes(word));
    const cards = [...Map.groupBy([...products, ...parts].filter(matches), ({ maker }) => maker)].map(
      ([maker, own]) => {
        const [main, loose] = [products, parts].map((kind) => tiles(own.filter((scheme) => kind.includes(scheme))));
        return card(
          maker,
          main,
          loose && h("details", { open: search.value !== "" }, h("summary", {}, "Parts and accessories"), loose),
        );
      },
    );
    fill(list, cards.length > 0 ? cards : h("p", { class: "placeholder" }, "No series matches."));
  };
  const name = "Find a series or a kind of part";
  const search = h("input", {
    type: "search",
    class: "search",
    placeholder: name,
    "aria-label": name,
    oninput: narrow,
  });
  narrow();
  return [search, list];
}

/** @param {SchemeInfo[]} schemes */
function tiles(schemes) {
  const tile = (/** @type {SchemeInfo} */ { scheme, title, example }) =>
    h("li", {}, h("a", { href: link("configure", { scheme }) }, title, h("span", { class: "code" }, example)));
  return schemes.length > 0 && h("ul", { class: "tiles" }, schemes.map(tile));
}
