// Select: from a duty to the codes that meet it.

import { changed, link } from "../core/address.js";
import { ask } from "../core/api.js";
import { h } from "../core/dom.js";
import { withLabels } from "../core/labels.js";
import { Region, typingPause } from "../core/region.js";
import { t, withElements } from "../core/text.js";
import { intro } from "../parts/layout.js";
import { REQUIRED, dutyForm, selectRequest } from "./form.js";
import { selection } from "./results.js";

const FIRST_LIMIT = 8;
const EXAMPLE = { stroke: "600", speed: "1000", mass: "10", accel: "5", life: "20000", offset_up: "50" };

/** @returns {import("../main.js").View} */
export function selectView() {
  const form = dutyForm();
  const answer = new Region({ class: "stack" }, { form: form.element });
  const purpose = t(
    "Describe the job, and get the smallest parts that will last. Units such as 24in or 1m/s work too.",
  );
  const columns = h("div", { class: "split form-first" }, form.element, answer.element);

  return {
    element: h("div", { class: "stack" }, intro(t("Select for a duty"), purpose), columns),
    show(params) {
      form.show(params);
      answer.show(async (signal) => {
        if (!REQUIRED.every((name) => params.get(name)?.trim())) return invitation(params);
        await typingPause(signal);
        const limit = Number(params.get("limit")) || FIRST_LIMIT;
        const found = await withLabels(ask("select", { ...selectRequest(params), limit }, signal), signal);
        return selection(found, params, link("select", changed(params, { limit: String(limit * 3) })));
      });
    },
  };
}

/** @param {URLSearchParams} params */
function invitation(params) {
  // The example fills only the boxes that are still empty.
  const lacking = Object.entries(EXAMPLE).filter(([name]) => !params.get(name)?.trim());
  const href = link("select", changed(params, Object.fromEntries(lacking)));
  const example = h("a", { id: "example-duty", href }, t("try an example"));
  return h(
    "p",
    { class: "placeholder" },
    withElements(t("Enter a stroke, a speed and a mass, or {example}."), { example }),
  );
}
