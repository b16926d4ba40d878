// Configure: set fields in any order, and watch the other choices narrow and the code form.

import { changed, go, link } from "../core/address.js";
import { options, schemes } from "../core/api.js";
import { h } from "../core/dom.js";
import { Region } from "../core/region.js";
import { icon } from "../parts/icons.js";
import { intro } from "../parts/layout.js";
import { bill } from "./bill.js";
import { chosenFields, fieldKey } from "./choices.js";
import { draftCard, progress } from "./draft.js";
import { fieldControl } from "./field.js";
import { seriesPicker } from "./series.js";

/** @import { Options, SchemeInfo } from "../core/records.js" */

/** @returns {import("../main.js").View} */
export function configureView() {
  const wayOut = () => h("p", {}, h("a", { href: link("configure", {}) }, "Choose a series"));
  const page = new Region({ class: "stack" }, wayOut);
  // Changes build on the address as it is now, which may be ahead of what is shown.
  let current = new URLSearchParams();
  const change = (/** @type {Record<string, string | null>} */ changes) =>
    page.element.isConnected && go(link("configure", changed(current, changes)));
  const purpose = "Set the fields in any order. Only what the maker builds stays on offer.";

  return {
    element: h("div", { class: "stack" }, intro("Configure a part", purpose), page.element),
    show(params) {
      if (params.get("scheme") !== current.get("scheme")) scrollTo(0, 0);
      current = params;
      page.show(async (signal) => {
        const [all, name] = [await schemes(), params.get("scheme")];
        if (!name) return seriesPicker(all);
        const chosen = chosenFields(params);
        const now = await options(name, chosen, signal);
        const scheme = /** @type {SchemeInfo} */ (all.find(({ scheme }) => scheme === now.scheme));
        const [controls, order] = await Promise.all([
          fieldControls(now, chosen, change, signal),
          now.code && bill(now.code, params, change, signal),
        ]);
        const fields = h("section", { class: "card fields", "aria-label": "Fields" }, controls, legend());
        const columns = h("div", { class: "split even" }, fields, order || noBillYet());
        return [draftCard(scheme, now), progress(now), columns];
      });
    },
  };
}

/**
 * @param {Options} now
 * @param {Record<string, string>} chosen
 * @param {(changes: Record<string, string | null>) => void} change
 * @param {AbortSignal} signal
 */
async function fieldControls(now, chosen, change, signal) {
  const everything = await options(now.scheme, {}, signal);
  const controls = now.fields.map(async (field, index) => {
    const { [field.name]: value, ...others } = chosen;
    // A field that is set is offered what it could be instead.
    const offered = value === undefined ? field : (await options(now.scheme, others, signal)).fields[index];
    return fieldControl({
      all: everything.fields[index],
      offered,
      value: field.value === null ? value : String(field.value),
      tryValue: (tried, signal) => options(now.scheme, { ...others, [field.name]: tried }, signal),
      set(value, cleared = []) {
        change({ ...Object.fromEntries(cleared.map((name) => [fieldKey(name), null])), [fieldKey(field.name)]: value });
      },
    });
  });
  return Promise.all(controls);
}

function legend() {
  const entries = [
    h("span", { class: "consult" }, icon("consult"), "The maker must confirm it"),
    h("span", {}, h("s", {}, "Ruled out"), "Press it to see why"),
  ];
  return h("p", { class: "key source" }, entries);
}

function noBillYet() {
  return h(
    "p",
    { class: "placeholder" },
    "Accessories and the bill of materials appear here once the code is complete.",
  );
}
