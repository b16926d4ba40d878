// Orders: drop or paste lists, see every line answered, and compare two of them.

import { change, here } from "../core/address.js";
import { fillIfChanged, h } from "../core/dom.js";
import { form, menu, showState, tick } from "../core/form.js";
import { Region, typingPause } from "../core/region.js";
import { t } from "../core/text.js";
import { dropZone } from "../parts/files.js";
import { icon } from "../parts/icons.js";
import { intro } from "../parts/layout.js";
import { makerMenu } from "../parts/makers.js";
import { comparison } from "./compare.js";
import { PASTED, newList, orderAnswer, pastedList } from "./list.js";

/** @import { GivenFile } from "../parts/files.js" */
/** @import { List } from "./list.js" */
/** @typedef {{ list: List, element: HTMLElement, show: () => Promise<void> }} Entry */

/** @type {Entry[]} The newest stands first. Files cannot be kept in the address, so they are kept here. */
let entries = [];
let pasted = "";

/** @returns {import("../main.js").View} */
export function ordersView() {
  const entryOf = (/** @type {List} */ list) =>
    listEntry(list, list.id === PASTED ? () => (box.focus(), change({ rows: null })) : () => remove(list.id));
  // The lists may be there already, from this view in another language.
  entries = entries.map(({ list }) => entryOf(list));
  const cards = h(
    "div",
    { class: "stack" },
    entries.map(({ element }) => element),
  );

  const putFirst = (/** @type {List} */ list) => {
    entries.unshift(entryOf(list));
    cards.prepend(entries[0].element);
    return entries[0];
  };
  const discard = (/** @type {number} */ id) => {
    entries.find(({ list }) => list.id === id)?.element.remove();
    entries = entries.filter(({ list }) => list.id !== id);
  };
  const add = (/** @type {GivenFile[]} */ files) => {
    for (const file of files) putFirst(newList({ ...file, name: unusedName(file.name) })).show();
    showSettings();
  };
  const remove = (/** @type {number} */ id) => {
    discard(id);
    zone.querySelector("input")?.focus();
    showSettings();
  };
  const showPasted = (/** @type {string} */ text) => {
    pasted = text;
    discard(PASTED);
    if (text.trim()) putFirst(pastedList(text));
  };

  const zone = dropZone(
    {
      invitation: t("Drop lists or drawings here, or choose files"),
      formats: t("Excel, OpenDocument, CSV, DXF, PDF or STEP. The server keeps no copy."),
      multiple: true,
    },
    add,
  );
  const invitation = t("Or paste rows or an e-mail here");
  /** @type {HTMLTextAreaElement} */
  const box = h("textarea", {
    name: "rows",
    class: "code-entry",
    wrap: "off",
    spellcheck: "false",
    placeholder: invitation,
    "aria-label": invitation,
    oninput: () => change({ rows: box.value }),
  });
  const [makers, compared] = [
    makerMenu("to", t("Offer replacements by"), t("No maker")),
    h("div", { class: "controls" }),
  ];
  const settings = form(
    t("Settings"),
    change,
    h("div", { class: "controls settings" }, makers.element, compared),
    tick("only", t("Only lines that need attention")),
  );
  const changes = new Region({ class: "stack" });

  const showSettings = () => {
    const { params } = here();
    const options = entries.map(({ list }) => /** @type {[string, string]} */ ([keyOf(list), list.name]));
    const listMenu = (/** @type {string} */ name, /** @type {string} */ label) =>
      menu(name, label, [["", t("Choose…")], ...options]);
    fillIfChanged(
      compared,
      options,
      () =>
        options.length > 1 && [listMenu("old", t("Old list to compare")), listMenu("new", t("New list to compare"))],
    );
    settings.hidden = entries.length === 0;
    showState(element, params);
    const [former, latter] = ["old", "new"].map(
      (key) => entries.find(({ list }) => keyOf(list) === params.get(key))?.list,
    );
    changes.show(async (signal) => former && latter && (await typingPause(signal), comparison(former, latter, signal)));
  };

  const purpose = t(
    "See whether every line of a list can be ordered, and get it back with the answers. Give two lists to compare them.",
  );
  const element = h(
    "div",
    { class: "stack" },
    intro(t("Answer an order"), purpose),
    h("div", { class: "split even sources" }, zone, box),
    settings,
    changes.element,
    cards,
  );
  return {
    element,
    show(params) {
      const text = params.get("rows") ?? "";
      if (text !== pasted) showPasted(text);
      makers.show();
      showSettings();
      entries.forEach((entry) => entry.show());
    },
  };
}

/**
 * @param {List} list
 * @param {() => void} remove
 * @returns {Entry}
 */
function listEntry(list, remove) {
  const answer = new Region({ class: "stack" });
  const close = h(
    "button",
    { class: "button", type: "button", "aria-label": t("Remove {name}", { name: list.name }), onclick: remove },
    icon("remove"),
    t("Remove"),
  );
  const element = h(
    "section",
    { class: "card stack", "aria-label": list.name },
    h("header", { class: "row" }, h("h2", {}, list.name), close),
    answer.element,
  );
  /** @returns {Promise<void>} */
  const show = () =>
    answer.show(async (signal) => {
      await typingPause(signal);
      // A list that was removed, or typed over, is not asked about again after an outage.
      return element.parentElement && orderAnswer(list, here().params, show, signal);
    });
  return { list, element, show };
}

/** @param {List} list What the address calls it, in every language. */
function keyOf({ id, name }) {
  return id === PASTED ? "rows" : name;
}

/**
 * Two revisions of a list often have the same name.
 * @param {string} name
 */
function unusedName(name) {
  for (let count = 1; ; count++) {
    const tried = count === 1 ? name : name.replace(/(\.\w+)?$/, ` (${count})$1`);
    if (!entries.some(({ list }) => keyOf(list) === tried)) return tried;
  }
}
