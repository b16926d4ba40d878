// Lint: drop a file, and see its rows with their findings.

import { go, link } from "../core/address.js";
import { ask } from "../core/api.js";
import { h } from "../core/dom.js";
import { Region } from "../core/region.js";
import { failure } from "../parts/findings.js";
import { icon } from "../parts/icons.js";
import { card, intro } from "../parts/layout.js";
import { report } from "./report.js";

/** @import { LintReport } from "../core/records.js" */

/** @returns {import("../main.js").View} */
export function lintView() {
  /** @type {{ name: string, outcome: LintReport | Error }[]} */
  let files = [];
  let isOnlyFaulty = false;
  const answer = new Region({ class: "stack" });
  const reports = () =>
    files.map(({ name, outcome }) =>
      card(name, outcome instanceof Error ? failure(outcome) : report(outcome, isOnlyFaulty)),
    );

  const check = (/** @type {File[]} */ dropped) => {
    if (dropped.length === 0) return;
    zone.classList.add("used");
    filter.hidden = false;
    answer.show(async (signal) => {
      const checked = [];
      // One at a time, since the server takes only a few files at once.
      for (const file of dropped) {
        const outcome = await ask(`lint?${new URLSearchParams({ name: file.name })}`, file, signal).catch(
          (error) => error,
        );
        checked.push({ name: file.name, outcome });
      }
      if (!signal.aborted) files = checked;
      return reports();
    });
  };
  const picked = () => {
    check([...(input.files ?? [])]);
    // Otherwise the same file, once mended, could not be chosen again.
    input.value = "";
  };
  const input = h("input", { type: "file", multiple: true, class: "unseen", onchange: picked });
  const zone = h(
    "label",
    { class: "drop" },
    icon("upload"),
    h("strong", {}, "Drop part lists or drawings here, or choose files"),
    h("span", { class: "source" }, "Excel, OpenDocument, CSV, DXF, PDF or STEP. The server keeps no copy."),
    input,
  );
  const toggle = () => go(link("lint", tick.checked ? { only: "findings" } : {}), { replace: true });
  /** @type {HTMLInputElement} */
  const tick = h("input", { type: "checkbox", onchange: toggle });
  const filter = h("label", { class: "tick", hidden: true }, tick, "Only rows with findings");
  const purpose = "Find every code in a file, and check the rows against the catalogues and against each other.";
  const element = h("div", { class: "stack" }, intro("Lint a part list", purpose), zone, filter, answer.element);

  // A file that just misses the zone would otherwise replace the page.
  const dragged = (/** @type {DragEvent} */ event) => {
    if (!element.isConnected) return;
    event.preventDefault();
    zone.classList.toggle("dragged-over", event.type === "dragover");
    if (event.type === "drop") check([...(event.dataTransfer?.files ?? [])]);
  };
  /** @type {const} */ (["dragover", "dragleave", "drop"]).forEach((type) => addEventListener(type, dragged));

  return {
    element,
    show(params) {
      tick.checked = isOnlyFaulty = params.has("only");
      // An upload that is under way will heed the filter when it ends.
      if (answer.element.ariaBusy !== "true") answer.show(reports);
    },
  };
}
