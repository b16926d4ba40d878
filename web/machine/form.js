// The controls of a machine. Each is named by the path of its key in the machine file.

import { h } from "../core/dom.js";
import { figureBox, group, menu, optionsOf, textBox, tick } from "../core/form.js";
import { english, t } from "../core/text.js";
import { icon } from "../parts/icons.js";
import { ORIENTATIONS } from "../parts/mounting.js";

/** @import { Draft } from "./file.js" */

/**
 * Adds or removes a part of the machine, and then gives the focus to the element of that id.
 * @typedef {(edit: (draft: Draft) => unknown, focus: string) => void} Reshape
 */

const BUILDS = {
  actuator: english("Actuator"),
  "screw+guide": english("Screw and guide"),
  screw: english("Screw only"),
  guide: english("Guide only"),
  "": english("My own codes"),
};

/**
 * An axis that can be sized as it stands, for the designer to change.
 * @param {Draft[]} others
 */
export function newAxis(others) {
  const names = ["X", "Y", "Z", ...others.map((_, index) => `A${index + 1}`)];
  const name = names.find((name) => !others.some((axis) => axis.name === name));
  return {
    name,
    select: "actuator",
    mass: 5,
    speed: 250,
    cycle: [{ move: 300 }, { dwell: 0.5 }, { move: -300 }, { dwell: 0.5 }],
  };
}

/**
 * The value of an axis's menu of parts.
 * @param {Draft} axis
 */
export function buildOf({ select }) {
  const kinds = [select ?? []].flat().map((part) => part.kind ?? part);
  return kinds.sort().reverse().join("+");
}

export function generalControls() {
  return h(
    "div",
    { class: "controls" },
    textBox("name", t("Name of the machine")),
    figureBox("life.years", t("Life"), t("years")),
    figureBox("life.hours_per_day", t("Hours a day")),
    figureBox("life.days_per_year", t("Days a year")),
  );
}

/**
 * @param {Draft} axis
 * @param {number} index
 * @param {Reshape} reshape
 */
export function axisControls(axis, index, reshape) {
  const at = (/** @type {string} */ key) => `axes.${index}.${key}`;
  const figure = (/** @type {string} */ key, /** @type {string} */ label, unit = "") => figureBox(at(key), label, unit);
  const add = (/** @type {"move" | "dwell"} */ key) => () =>
    reshape(
      (draft) => (draft.axes[index].cycle ??= []).push({ [key]: "" }),
      `control-${at(`cycle.${axis.cycle?.length ?? 0}.${key}`)}`,
    );
  const steps = /** @type {Draft[]} */ (axis.cycle ?? []).map((step, number) => {
    const remove = () => reshape((draft) => draft.axes[index].cycle.splice(number, 1), `add-move-${index}`);
    return stepControls(step, at(`cycle.${number}`), number + 1, remove);
  });
  const further = [
    figure("offset_up", t("Offset up"), "mm"),
    figure("offset_along", t("Offset along"), "mm"),
    figure("offset_side", t("Offset to the side"), "mm"),
    figure("rail_span", t("Rail span"), "mm"),
    figure("slider_span", t("Slider span"), "mm"),
    figure("stroke", t("Least stroke"), "mm"),
    textBox(at("maker"), t("Maker")),
    withOffers(at("sensor"), t("Sensors")),
    withOffers(at("cover"), t("Cover")),
    withOffers(at("support"), t("Support units")),
    figure("motor_shaft", t("Motor shaft"), "mm"),
    figure("own_mass", t("The axis’s own mass"), "kg"),
    figure("quantity", t("Such axes")),
    figure("motor.rated_torque", t("Rated torque"), "N·m"),
    figure("motor.peak_torque", t("Peak torque"), "N·m"),
    figure("motor.max_speed", t("Top speed"), "rpm"),
    figure("motor.rotor_inertia", t("Rotor inertia"), "kg·m²"),
    figure("motor.max_inertia_ratio", t("Greatest inertia ratio")),
    figure("motor.mass", t("Motor’s mass"), "kg"),
    tick(at("brake"), t("The motor has a brake")),
    tick(at("motor.own_mount"), t("The motor is on a mount of my own")),
  ];
  return [
    h(
      "div",
      { class: "controls" },
      textBox(at("name"), t("Name")),
      menu(at("select"), t("Parts"), optionsOf(BUILDS)),
      menu(at("orientation"), t("Mounting"), optionsOf(ORIENTATIONS)),
      !axis.select && textBox(at("code"), t("Order codes"), { class: "long", spellcheck: "false" }),
      figure("mass", t("Load"), "kg"),
      figure("speed", t("Speed"), "mm/s"),
      figure("accel", t("Accel."), "m/s²"),
      textBox(at("motor.model"), t("Motor")),
      textBox(at("carries"), t("Carries the axes")),
    ),
    group(
      at("cycle"),
      t("Cycle"),
      h("p", { class: "source" }, t("The moves must add up to zero. An empty box takes the axis’s figure.")),
      steps,
      h(
        "div",
        { class: "actions" },
        button(`add-move-${index}`, "add", t("Add a move"), add("move")),
        button(`add-dwell-${index}`, "add", t("Add a dwell"), add("dwell")),
      ),
    ),
    h(
      "details",
      { id: `further-${index}` },
      h("summary", {}, t("Offsets, accessories and the motor’s figures")),
      h("div", { class: "controls" }, further),
    ),
  ];
}

/**
 * A text box whose suggestions `offers.js` fills in.
 * @param {string} name
 * @param {string} label
 */
function withOffers(name, label) {
  return [textBox(name, label, { list: `offers-${name}` }), h("datalist", { id: `offers-${name}` })];
}

/**
 * @param {string} id
 * @param {"add" | "remove"} picture
 * @param {string} words
 * @param {() => void} onclick
 */
export function button(id, picture, words, onclick) {
  return h("button", { id, class: "button", type: "button", onclick }, icon(picture), words);
}

/**
 * @param {Draft} step
 * @param {string} path
 * @param {number} number Counted from 1.
 * @param {() => void} remove
 */
function stepControls(step, path, number, remove) {
  const figure = (/** @type {string} */ key, /** @type {string} */ label, /** @type {string} */ unit) =>
    figureBox(`${path}.${key}`, label, unit);
  const motion =
    "dwell" in step
      ? [figure("dwell", t("Dwell"), "s")]
      : [figure("move", t("Move"), "mm"), figure("speed", t("Speed"), "mm/s"), figure("accel", t("Accel."), "m/s²")];
  return h(
    "div",
    { class: "step", role: "group", "aria-label": t("Step {number}", { number }) },
    h("div", { class: "controls" }, motion, figure("mass", t("Load"), "kg"), figure("thrust", t("Thrust"), "N")),
    h(
      "button",
      { class: "button", type: "button", "aria-label": t("Remove step {number}", { number }), onclick: remove },
      icon("remove"),
    ),
  );
}
