// Machine: describe every axis, and get its parts, its plots and one bill.

import { change, here } from "../core/address.js";
import { Refusal, ask } from "../core/api.js";
import { fill, fillIfChanged, h } from "../core/dom.js";
import { form, inLabels, quotedControls, showState, withoutUnit } from "../core/form.js";
import { Region, typingPause } from "../core/region.js";
import { listed, t } from "../core/text.js";
import { plainFigure } from "../core/words.js";
import { billTable } from "../parts/bill.js";
import { saveButton } from "../parts/download.js";
import { dropZone } from "../parts/files.js";
import { findings } from "../parts/findings.js";
import { card, intro } from "../parts/layout.js";
import { isMap, setAt, toDraft, toYaml, valuesByPath } from "./file.js";
import { axisControls, buildOf, button, generalControls, newAxis } from "./form.js";
import { offersFor, showOffers } from "./offers.js";
import { axisAnswer, machineHeadline } from "./results.js";

/** @import { Diagnostic, Machine } from "../core/records.js" */
/** @import { Draft } from "./file.js" */

/** @returns {import("../main.js").View} */
export function machineView() {
  const [axes, bill, kept] = [h("div", { class: "stack" }), h("div", { class: "stack" }), h("p", { class: "source" })];
  const addAxis = () =>
    reshape((draft) => draft.axes.push(newAxis(draft.axes)), `control-axes.${currentDraft().axes.length}.name`);
  const save = saveButton(t("Save the machine file"), () => machineFile(currentDraft()));
  const general = h("div", { class: "card stack" }, generalControls(), kept);
  const controls = form(t("Machine"), edit, general, axes);
  controls.className = "stack";
  const axisPlaces = () => /** @type {HTMLElement[]} */ ([...axes.querySelectorAll(".axis-answer")]);
  const answer = new Region({ class: "progress" }, { form: controls, alsoIn: () => [...axisPlaces(), bill] });

  const opening = new Region({ class: "why" });
  const zone = dropZone(
    { invitation: t("Open a machine file"), formats: t("Drop it here, or choose it."), multiple: false },
    ([file]) =>
      opening.show(async (signal, whenShown) => {
        const content = await ask("machine-file", await file.content(signal), signal).catch((error) => {
          throw error instanceof Refusal ? inFile(error, file.name) : error;
        });
        whenShown(() => element.isConnected && store(toDraft(content)));
        return null;
      }),
  );
  const purpose = t(
    "Describe each axis and its cycle, and get its parts, its motor’s load and one bill for the machine.",
  );
  const actions = h("div", { class: "actions" }, button("add-axis", "add", t("Add an axis"), addAxis), save);
  const element = h(
    "div",
    { class: "stack machine" },
    intro(t("Size a machine"), purpose),
    zone,
    opening.element,
    answer.element,
    controls,
    actions,
    bill,
  );

  /** The keys that a finding quotes are the motor's, or else the axis's. */
  const inFormWords = (/** @type {Diagnostic} */ found, /** @type {number} */ index) => {
    const words = (/** @type {string} */ text) => inLabels(controls, text, `axes.${index}.motor`);
    return { ...found, message: words(found.message), help: found.help && words(found.help) };
  };

  /** @param {Draft} draft */
  const showForm = (draft) => {
    const opened = [...axes.querySelectorAll("details[id][open]")].map(({ id }) => id);
    const shape = /** @type {Draft[]} */ (draft.axes).map((axis) => [
      !axis.select,
      axis.cycle?.map((/** @type {Draft} */ step) => "dwell" in step),
    ]);
    fillIfChanged(axes, shape, () => draft.axes.map(axisCard));
    opened.forEach((id) => axes.querySelector(`#${id}`)?.setAttribute("open", ""));
    const values = new URLSearchParams(valuesByPath(draft));
    for (const [index, axis] of draft.axes.entries()) {
      values.set(`axes.${index}.select`, buildOf(axis));
      values.set(`axes.${index}.orientation`, axis.orientation ?? "horizontal");
    }
    showState(controls, values);
    const isUnseen = (/** @type {string} */ path) =>
      !controls.elements.namedItem(path) && !/^format$|\.select\.\d+(\.kind)?$|\.select\.kind$/.test(path);
    const unseen = [...values].filter(([path, value]) => value && isUnseen(path)).map((pair) => pair.join(" = "));
    fill(
      kept,
      unseen.length > 0 &&
        t("These keys of the file have no box here, and still apply: {keys}", { keys: listed(unseen) }),
    );
    general.hidden = save.hidden = draft.axes.length === 0;
  };

  return {
    element,
    show() {
      const draft = currentDraft();
      showForm(draft);
      // A file that is still being opened, or that could not be, must not outlast a later change.
      opening.show(() => null);
      answer.show(async (signal, whenShown) => {
        if (draft.axes.length === 0) {
          whenShown(() => fill(bill));
          return h("p", { class: "placeholder" }, t("Add an axis to begin, or open a machine file."));
        }
        await typingPause(signal);
        draft.axes.forEach(refuseUnfinished);
        const { name, content, paths } = machineFile(draft);
        /** @type {Machine} */
        const machine = await ask("machine", content, signal).catch((error) => {
          throw error instanceof Refusal ? atControl(error, paths, controls) : error;
        });
        const about = (/** @type {string | null} */ name) =>
          machine.diagnostics.filter(({ axis }) => (axis ?? null) === name);
        const sized = /** @type {Draft[]} */ (draft.axes).map((axis) =>
          machine.axes.find(({ name }) => name === String(axis.name).trim()),
        );
        const offers = await Promise.all(sized.map((axis) => (axis ? offersFor(axis, signal) : [])));
        whenShown(() => {
          axisPlaces().forEach((place, index) => {
            const axis = sized[index];
            fill(
              place,
              axis &&
                axisAnswer(
                  axis,
                  about(axis.name).map((found) => inFormWords(found, index)),
                ),
            );
            showOffers(index, offers[index]);
          });
          fill(
            bill,
            findings(about(null)),
            card(
              t("Bill of materials"),
              billTable(machine.bill) || h("p", {}, t("There is no bill until every axis has its parts.")),
            ),
          );
        });
        return machineHeadline(machine, { name: name.replace(/\.yaml$/, ""), content }, signal);
      });
    },
  };
}

/**
 * @param {Draft} axis
 * @param {number} index
 */
function axisCard(axis, index) {
  const title = t("Axis {number}", { number: index + 1 });
  const remove = () => reshape((draft) => draft.axes.splice(index, 1), "add-axis");
  return h(
    "section",
    { class: "card stack", "aria-label": title },
    h(
      "header",
      { class: "row" },
      h("h2", {}, title),
      button(`remove-axis-${index}`, "remove", t("Remove this axis"), remove),
    ),
    h(
      "div",
      { class: "split even" },
      h("div", { class: "stack" }, axisControls(axis, index, reshape)),
      h("div", { class: "stack axis-answer" }),
    ),
  );
}

/**
 * A link that was cut short or edited by hand opens as an empty machine.
 * @returns {Draft}
 */
function currentDraft() {
  try {
    const draft = JSON.parse(here().params.get("file") ?? "");
    if (draft.axes.every((/** @type {Draft} */ axis) => (axis.cycle ?? []).every(isMap))) return draft;
  } catch {
    // There is no file yet, or none that can be read.
  }
  return { life: { years: 8, hours_per_day: 16, days_per_year: 250 }, axes: [] };
}

/**
 * @param {Draft} draft
 * @param {string} [edited] The control that changed it. Without one, the change is a step of its own for Back.
 */
function store(draft, edited) {
  const file = JSON.stringify(draft);
  change({ file }, edited ?? file);
}

/** @param {import("../core/address.js").Changes} changes */
function edit(changes) {
  const [draft, [[path, value]]] = [currentDraft(), Object.entries(changes)];
  if (path.endsWith(".select")) {
    setAt(draft, path, value ? value.split("+") : null);
    setAt(draft, path.replace(/select$/, "code"), null);
  } else {
    setAt(draft, path, /\.(brake|own_mount)$/.test(path) ? value !== null : value);
  }
  store(draft, path);
}

/** @type {import("./form.js").Reshape} */
function reshape(edit, focus) {
  const draft = currentDraft();
  edit(draft);
  store(draft);
  document.getElementById(focus)?.focus();
}

/** @param {Draft} draft */
function machineFile(draft) {
  const { text, paths } = toYaml(draft);
  return { name: `${String(draft.name ?? "").trim() || t("machine")}.yaml`, content: new Blob([text]), paths };
}

/**
 * The server would refuse these too, but in words for someone who writes the file by hand.
 * @param {Draft} axis
 * @param {number} index
 */
function refuseUnfinished({ select, code, quantity }, index) {
  if (!select && !String(code ?? "").trim()) {
    throw new Refusal(
      t("Enter an actuator’s code, or a screw’s and a guide’s with a comma between them."),
      `axes.${index}.code`,
    );
  }
  if (!/^\d{0,9}$/.test(plainFigure(String(quantity ?? "")))) {
    throw new Refusal(t("The number of such axes must be a whole number, such as 2."), `axes.${index}.quantity`);
  }
}

/**
 * @param {Refusal} refusal
 * @param {string} file Its name.
 */
function inFile({ message, line }, file) {
  const where = line ? t("{file}, line {line}", { file, line }) : file;
  return new Refusal(t("{where}: {message}", { where, message }));
}

/**
 * Finds the control that a refusal is about: that of its key or its line, or one in there whose key it quotes, or
 * else the nearest one around that.
 * @param {Refusal} refusal
 * @param {string[]} paths Of each line of the file.
 * @param {HTMLFormElement} controls
 */
function atControl({ message, field, line = 0 }, paths, controls) {
  const path = withoutUnit(field ?? paths[line - 1] ?? "");
  const outwards = path.split(".").map((_, index, keys) => keys.slice(0, keys.length - index).join("."));
  const quoted = quotedControls(controls, message, path).map((control) => control.getAttribute("name") ?? "");
  // Where a key is missing, the line is only that of its neighbour.
  const within = quoted.filter((name) => !field || name.startsWith(`${path}.`));
  const tried = [...within, ...outwards, ...outwards.map((path) => `${path}.model`)];
  return new Refusal(
    message,
    tried.find((path) => controls.elements.namedItem(path)),
  );
}
