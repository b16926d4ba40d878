// A menu of the makers that the server knows.

import { here } from "../core/address.js";
import { schemes } from "../core/api.js";
import { fillIfChanged, h } from "../core/dom.js";
import { menu, showState } from "../core/form.js";
import { inWords, withLabels } from "../core/labels.js";

/**
 * @param {string} name
 * @param {string} label
 * @param {string} none The words for choosing no maker.
 */
export function makerMenu(name, label, none) {
  const element = h("div");
  const show = async () => {
    // If the server is out, the answer beside the menu says so.
    const all = await withLabels(schemes()).catch(() => []);
    const { params } = here();
    const makers = [...new Set([...all.map(({ maker }) => maker), params.get(name) ?? ""])].filter(Boolean);
    const options = makers.map((maker) => /** @type {[string, string]} */ ([maker, inWords(maker)]));
    fillIfChanged(element, options, () => menu(name, label, [["", none], ...options]));
    showState(element, params);
  };
  return { element, show };
}
