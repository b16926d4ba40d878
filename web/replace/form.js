// The form for a part to replace: its code, or what was measured on it.

import { change } from "../core/address.js";
import { h } from "../core/dom.js";
import { figureBox, form, optionsOf, segmented, showState, textBox } from "../core/form.js";
import { english, t } from "../core/text.js";
import { plainFigure } from "../core/words.js";
import { makerMenu } from "../parts/makers.js";

/** What can be measured on each kind of part, by the names that the catalogues give it. */
const MEASURABLE = {
  guide: [
    "height_mm",
    "block_width_mm",
    "rail_width_mm",
    "block_hole_span_across_mm",
    "block_hole_span_along_mm",
    "block_length_mm",
    "hole_pitch_mm",
    "rail_length_mm",
    "blocks",
  ],
  screw: [
    "shaft_diameter_mm",
    "lead_mm",
    "nut_diameter_mm",
    "flange_diameter_mm",
    "bolt_circle_mm",
    "flange_width_mm",
    "flange_hole_mm",
    "nut_length_mm",
    "length_mm",
  ],
  support: [
    "journal_diameter_mm",
    "centre_height_mm",
    "hole_span_mm",
    "bolt_hole_mm",
    "width_mm",
    "height_mm",
    "housing_length_mm",
  ],
  bushing: ["shaft_diameter_mm", "bushing_diameter_mm", "bushing_length_mm", "flange_diameter_mm"],
};
const LABELS = {
  height_mm: english("Height"),
  block_width_mm: english("Block width"),
  rail_width_mm: english("Rail width"),
  block_hole_span_across_mm: english("Block hole span across"),
  block_hole_span_along_mm: english("Block hole span along"),
  block_length_mm: english("Block length"),
  hole_pitch_mm: english("Hole pitch"),
  rail_length_mm: english("Rail length"),
  blocks: english("Blocks on a rail"),
  shaft_diameter_mm: english("Shaft diameter"),
  lead_mm: english("Lead"),
  nut_diameter_mm: english("Nut diameter"),
  flange_diameter_mm: english("Flange diameter"),
  bolt_circle_mm: english("Bolt circle"),
  flange_width_mm: english("Flange width"),
  flange_hole_mm: english("Flange hole"),
  nut_length_mm: english("Nut length"),
  length_mm: english("Length"),
  journal_diameter_mm: english("Journal diameter"),
  centre_height_mm: english("Centre height"),
  hole_span_mm: english("Hole span"),
  bolt_hole_mm: english("Bolt hole"),
  width_mm: english("Width"),
  housing_length_mm: english("Housing length"),
  bushing_diameter_mm: english("Bushing diameter"),
  bushing_length_mm: english("Bushing length"),
};

/**
 * What the address asks about, or null while that is nothing.
 * @param {URLSearchParams} params
 * @returns {{ code?: string, maker?: string | null, dimensions?: Record<string, string> } | null}
 */
export function partToReplace(params) {
  if (params.get("by") !== "dimensions") {
    const code = params.get("code")?.trim();
    return code ? { code, maker: params.get("maker") } : null;
  }
  const measured = keysOf(params)
    .map((key) => [key, plainFigure(params.get(key) ?? "")])
    .filter(([, text]) => text);
  return measured.length > 0 ? { dimensions: Object.fromEntries(measured) } : null;
}

export function replaceForm() {
  const code = textBox("code", t("Order code or model"), {
    autofocus: true,
    autocapitalize: "characters",
    spellcheck: "false",
  });
  const boxes = new Map(
    optionsOf(LABELS).map(([key, label]) => [key, figureBox(key, label, key.endsWith("_mm") ? "mm" : undefined)]),
  );
  const kinds = segmented("kind", t("Kind of part"), [
    ["guide", t("Guide")],
    ["screw", t("Screw")],
    ["support", t("Support")],
    ["bushing", t("Bushing")],
  ]);
  const hint = h("p", { class: "source" }, t("Enter what you can measure. A figure may be off by half a millimetre."));
  const dimensions = h("div", { class: "stack" }, kinds, hint, h("div", { class: "controls" }, [...boxes.values()]));
  const makers = makerMenu("to", t("Replace it with a part by"), t("Any maker"));
  const by = segmented("by", t("What is known"), [
    ["code", t("By its code")],
    ["dimensions", t("By its dimensions")],
  ]);
  // The maker and the pick belong to the question that was there before.
  const element = form(
    t("Part to replace"),
    (changes) => change({ ...changes, pick: null, ...("code" in changes && { maker: null }) }),
    by,
    code,
    dimensions,
    makers.element,
  );
  return {
    element,
    /** @param {URLSearchParams} params */
    show(params) {
      dimensions.hidden = params.get("by") !== "dimensions";
      code.hidden = !dimensions.hidden;
      boxes.forEach((box, key) => (box.hidden = !keysOf(params).includes(key)));
      showState(element, params);
      makers.show();
    },
  };
}

/** @param {URLSearchParams} params */
function keysOf(params) {
  return Object.entries(MEASURABLE).find(([kind]) => kind === params.get("kind"))?.[1] ?? MEASURABLE.guide;
}
