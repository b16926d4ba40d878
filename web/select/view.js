// Select: from a duty to the codes that meet it.

import { changed, go, link } from "../core/address.js";
import { ask } from "../core/api.js";
import { h } from "../core/dom.js";
import { Region } from "../core/region.js";
import { intro } from "../parts/layout.js";
import { REQUIRED, dutyForm, selectRequest } from "./form.js";
import { selection } from "./results.js";

const TYPING_PAUSE = 250;
const FIRST_LIMIT = 8;
const EXAMPLE = { stroke: "600", speed: "1000", mass: "10", accel: "5", life: "20000", offset_up: "50" };

/** @returns {import("../main.js").View} */
export function selectView() {
  const form = dutyForm((params) => go(link("select", params), { replace: true }));
  const answer = new Region({ class: "stack" });
  const purpose = "Describe the job, and get the smallest parts that will last. Units such as 24in or 1m/s work too.";
  const columns = h("div", { class: "split form-first" }, form.element, answer.element);

  return {
    element: h("div", { class: "stack" }, intro("Select for a duty", purpose), columns),
    show(params) {
      form.show(params);
      const isTyping = document.activeElement?.matches("input[type=text]");
      answer.show(async (signal) => {
        if (!REQUIRED.every((name) => params.get(name)?.trim())) return invitation(params);
        // A figure that is half typed is not worth a search: the next key aborts this one before it is sent.
        if (isTyping) await new Promise((resume) => setTimeout(resume, TYPING_PAUSE));
        const limit = Number(params.get("limit")) || FIRST_LIMIT;
        const found = await ask("select", { ...selectRequest(params), limit }, signal);
        return selection(found, params, link("select", changed(params, { limit: String(limit * 3) })));
      });
    },
  };
}

/** @param {URLSearchParams} params */
function invitation(params) {
  const example = h("a", { href: link("select", changed(params, EXAMPLE)) }, "try an example");
  return h("p", { class: "placeholder" }, "Enter a stroke, a speed and a mass, or ", example, ".");
}
