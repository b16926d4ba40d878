// The answer for a machine, and for each of its axes.

import { askForFile } from "../core/api.js";
import { h } from "../core/dom.js";
import { english, listed, t, translate } from "../core/text.js";
import { figure } from "../core/words.js";
import { downloads } from "../parts/download.js";
import { codeLink, findings, mark } from "../parts/findings.js";
import { facts } from "../parts/layout.js";
import { cyclePlots } from "./plots.js";

/** @import { Axis, Diagnostic, Fitness, Machine } from "../core/records.js" */

/** Beyond this many years, grease and dirt decide a part's life, and the calculated figure says little. */
const LONGEST_LIFE = 100;

/** @type {Record<Fitness, [tone: "valid" | "invalid" | "consult", words: string]>} */
const FITNESS = {
  meets: ["valid", english("Meets its duty")],
  fails: ["invalid", english("Fails")],
  "not-sized": ["consult", english("Not sized")],
};

/** @param {Fitness} fitness */
function fitnessBadge(fitness) {
  const [tone, words] = FITNESS[fitness];
  return mark(tone, translate(words));
}

/**
 * @param {Machine} machine
 * @param {{ name: string, content: Blob }} file The machine file that was sized.
 * @param {AbortSignal} signal
 */
export function machineHeadline({ fitness, axes, bill }, { name, content }, signal) {
  const troubled = axes.filter((axis) => axis.fitness !== "meets").map((axis) => axis.name);
  const words =
    troubled.length > 0 &&
    h("span", {}, t("See axis {names}|See axes {names}", { count: troubled.length, names: listed(troubled) }));
  const fromServer = (/** @type {string} */ label, /** @type {string} */ ending) => ({
    label,
    name: `${name}.${ending}`,
    content: (/** @type {AbortSignal} */ signal) => askForFile(`machine.${ending}`, content, signal),
  });
  const files = [fromServer(t("Report"), "html"), ...(bill.lines.length > 0 ? [fromServer(t("Bill"), "xlsx")] : [])];
  const verdict = h("p", { class: "verdict", "data-announce": true }, fitnessBadge(fitness), " ", words);
  return h("div", { class: `card row result ${FITNESS[fitness][0]}` }, verdict, downloads("machine", files, signal));
}

/**
 * @param {Axis} axis
 * @param {Diagnostic[]} diagnostics The machine's findings about it.
 */
export function axisAnswer({ fitness, parts, mass_kg, cycle_time_s, life_years, motor, profile }, diagnostics) {
  const amount = (/** @type {number | null | undefined} */ value, unit = "") =>
    value != null && `${figure(value, 3)} ${unit}`;
  const isLasting = (life_years ?? 0) > LONGEST_LIFE;
  /** @type {[string, import("../core/dom.js").Child][]} */
  const figures = [
    [t("Greatest moved mass"), amount(mass_kg, "kg")],
    [t("Cycle time"), amount(cycle_time_s, "s")],
    [
      t("Life"),
      isLasting
        ? t("over {years} years", { years: LONGEST_LIFE })
        : life_years !== null && t("{years} years", { years: figure(life_years, 3) }),
    ],
    [t("Motor"), motor && fitnessBadge(motor.fitness)],
    [t("Motor speed"), amount(motor?.speed_rpm, "rpm")],
    [t("Peak torque"), amount(motor?.peak_torque_n_m, "N·m")],
    [t("Rms torque"), amount(motor?.rms_torque_n_m, "N·m")],
    [t("Inertia ratio"), amount(motor?.inertia_ratio)],
  ];
  const codes = parts.map(({ code, quantity, maker }) =>
    h("span", {}, quantity > 1 && `${quantity} × `, codeLink(code, { maker })),
  );
  const all = [...diagnostics, ...parts.flatMap(({ sizing }) => sizing.diagnostics)];
  const distinct = [...new Map(all.map((found) => [found.message, found])).values()];
  const notes = distinct.filter(({ severity }) => severity === "note");
  return [
    h("p", { class: "verdict" }, fitnessBadge(fitness), codes),
    findings(distinct.filter((found) => !notes.includes(found))),
    cyclePlots(profile),
    facts(figures.filter(([, value]) => value)),
    notes.length > 0 &&
      h("details", {}, h("summary", {}, t("1 note|{count} notes", { count: notes.length })), findings(notes)),
  ];
}
