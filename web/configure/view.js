// Configure: set fields in any order, and watch the other choices narrow and the code form.

import { change, link } from "../core/address.js";
import { ask, schemes } from "../core/api.js";
import { fill, fillIfChanged, h } from "../core/dom.js";
import { form, showState } from "../core/form.js";
import { makerAndTitle, withLabels } from "../core/labels.js";
import { Region, typingPause } from "../core/region.js";
import { t } from "../core/text.js";
import { plainText } from "../core/words.js";
import { icon } from "../parts/icons.js";
import { intro } from "../parts/layout.js";
import { accessoryControls, offeredAndChosen } from "./accessories.js";
import { bill, matchedRails } from "./bill.js";
import { chosenFields } from "./choices.js";
import { codeToOrder, draftPlate, progress } from "./draft.js";
import { fieldControl } from "./field.js";
import { judge } from "./judge.js";
import { matchingSeries } from "./series.js";

/** @import { SchemeInfo } from "../core/records.js" */
/** @import { View } from "../main.js" */

/** @returns {View} */
export function configureView() {
  const content = h("div");
  const purpose = t("Set the fields in any order. Only what the maker builds stays on offer.");
  /** @type {View} */
  let step;

  return {
    element: h("div", { class: "stack" }, intro(t("Configure a part"), purpose), content),
    show(params) {
      const scheme = params.get("scheme");
      const hadFocus = content.contains(document.activeElement);
      fillIfChanged(content, scheme, () => {
        scrollTo(0, 0);
        return (step = scheme ? builder(scheme) : seriesPicker()).element;
      });
      if (hadFocus && document.activeElement === document.body) document.querySelector("h1")?.focus();
      step.show(params);
    },
  };
}

/** @returns {View} */
function seriesPicker() {
  const name = t("Find a series, a model or a kind of part");
  /** @type {HTMLInputElement} */
  const search = h("input", {
    type: "search",
    name: "find",
    class: "search",
    placeholder: name,
    "aria-label": name,
    oninput: () => change({ find: search.value }),
  });
  const found = new Region({ class: "stack" });
  const element = h("div", { class: "stack" }, search, found.element);
  return {
    element,
    show(params) {
      showState(element, params);
      found.show(async (signal) => {
        await typingPause(signal);
        return matchingSeries(plainText(params.get("find") ?? ""), signal);
      });
    },
  };
}

/**
 * The fields and the accessories are forms, which stay in place whatever the server does. All else is its answer.
 * @param {string} scheme
 * @returns {View}
 */
function builder(scheme) {
  const [title, draft] = [h("h2", {}, t("The code")), h("div", { class: "stack" })];
  const fields = h("section", { class: "card fields", "aria-label": t("Fields"), hidden: true });
  const accessories = Object.assign(form(t("Accessories"), change), { hidden: true });
  const order = h("div", { class: "stack" });
  const wayOut = () => h("p", {}, h("a", { href: link("configure", {}) }, t("Choose a series")));
  const answer = new Region({ class: "progress" }, { form: accessories, alsoIn: () => [draft, order], wayOut });
  /** @type {ReturnType<typeof fieldControl>[]} */
  let controls = [];

  const actions = h(
    "div",
    { class: "actions" },
    h("a", { class: "button", href: link("configure", { scheme }) }, t("Start again")),
    h("a", { class: "button", href: link("configure", {}) }, t("Other series"), icon("arrow")),
  );
  const element = h(
    "div",
    { class: "stack" },
    h(
      "section",
      { class: "card stack", "aria-label": t("The code") },
      h("header", { class: "row" }, title, actions),
      draft,
    ),
    answer.element,
    h("div", { class: "split even" }, fields, h("div", { class: "stack" }, accessories, order)),
  );

  /** @param {URLSearchParams} params */
  const show = (params) => {
    showState(element, params);
    answer.show(async (signal, whenShown) => {
      await typingPause(signal);
      const [all, { now, fields: states, isRefused }] = await Promise.all([
        withLabels(schemes(signal), signal),
        judge(scheme, chosenFields(params), signal),
      ]);
      const { maker, title: series } = /** @type {SchemeInfo} */ (all.find((info) => info.scheme === now.scheme));
      const code = isRefused ? null : now.code;
      const offered = code && offeredAndChosen(await ask("accessories", { code, maker }, signal), params);
      const rails = matchedRails(now);
      whenShown(() => {
        fill(title, makerAndTitle({ maker, title: series }));
        fill(draft, draftPlate(now));
        fillIfChanged(
          fields,
          states.map(({ all }) => all),
          () => {
            controls = states.map(({ all }) => fieldControl(all));
            return [h("h2", { class: "unseen" }, t("Fields")), controls.map((control) => control.element), legend()];
          },
        );
        states.forEach((state, index) => controls[index].update(state));
        if (offered) fillIfChanged(accessories, [offered, rails], () => accessoryControls(offered, rails));
        else
          fill(
            order,
            h(
              "p",
              { class: "placeholder" },
              t("Accessories and the bill of materials appear here once the code is complete."),
            ),
          );
        [fields.hidden, accessories.hidden] = [false, !offered];
        showState(element, params);
      });
      if (!code) return progress(now, isRefused);
      const { ordered, element: billCard } = await bill({ code, maker, rails }, params, signal);
      whenShown(() => fill(order, billCard));
      return codeToOrder(ordered, params.has("split"));
    });
  };
  return { element, show };
}

function legend() {
  const entries = [
    h("span", { class: "consult" }, icon("consult"), t("The maker must confirm it")),
    h("span", {}, h("s", {}, t("Ruled out")), t("Press it to see why")),
  ];
  return h("p", { class: "key source" }, entries);
}
