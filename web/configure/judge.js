// Asks the server what the chosen values come to, and what else each field could be.

import { Refusal, options } from "../core/api.js";
import { t } from "../core/text.js";
import { plainFigure, plainText } from "../core/words.js";
import { pageFinding } from "../parts/findings.js";

/** @import { Diagnostic, FieldOptions, Options } from "../core/records.js" */

/**
 * Why a value cannot be had.
 * @typedef {object} Objection
 * @property {Diagnostic[]} diagnostics
 * @property {FieldOptions[]} others The fields whose values rule it out.
 */

/**
 * @typedef {object} FieldState
 * @property {FieldOptions} all What it can be in any code.
 * @property {FieldOptions} offered What it can be beside the other values.
 * @property {string | undefined} value
 * @property {Objection | undefined} objection
 * @property {(value: string, signal: AbortSignal) => Promise<Objection>} whyNot
 */

/**
 * A value that is refused stays chosen, and is left out of the code, so that the other fields keep their offers.
 * Of values that clash, the one that was chosen last is refused.
 * @param {string} scheme
 * @param {Record<string, string>} chosen In the order in which they were chosen.
 * @param {AbortSignal} signal
 */
export async function judge(scheme, chosen, signal) {
  const everything = await options(scheme, {}, signal);
  const fieldNamed = (/** @type {string} */ name) => everything.fields.find((field) => field.name === name);
  const taken = Object.fromEntries(
    Object.entries(chosen)
      .filter(([, value]) => value.trim())
      .map(([name, value]) => [name, fieldNamed(name)?.unit ? plainFigure(value) : plainText(value)]),
  );
  /** @type {Map<string, Objection>} */
  const objections = new Map();
  const refuse = (/** @type {string} */ name, /** @type {Objection} */ objection) => {
    objections.set(name, objection);
    delete taken[name];
  };

  /** @returns {Promise<Options>} */
  const settle = async () => {
    const answer = await options(scheme, taken, signal).catch((error) => {
      const field = error instanceof Refusal && fieldNamed(error.field ?? "");
      if (!field || !(field.name in taken)) throw error;
      refuse(field.name, unreadable(field, taken[field.name]));
    });
    const culprit = answer && culpritOf(answer, Object.keys(taken));
    if (answer && culprit) refuse(culprit, objectionOf(answer, culprit));
    return answer && !culprit ? answer : settle();
  };
  const now = await settle();

  const states = now.fields.map(async (field, index) => {
    const { [field.name]: value, ...others } = taken;
    /** @type {FieldState} */
    const state = {
      all: everything.fields[index],
      // A field that is set is offered what it could be instead.
      offered: value === undefined ? field : (await options(scheme, others, signal)).fields[index],
      value: objections.has(field.name) ? chosen[field.name] : field.value === null ? value : String(field.value),
      objection: objections.get(field.name),
      whyNot: async (tried, signal) =>
        objectionOf(await options(scheme, { ...others, [field.name]: tried }, signal), field.name),
    };
    return state;
  });
  return { now, fields: await Promise.all(states), isRefused: objections.size > 0 };
}

/**
 * @param {Options} answer
 * @param {string[]} names
 */
function culpritOf({ verdict, clash, fields }, names) {
  if (verdict !== "invalid") return undefined;
  const isNeverMade = (/** @type {string} */ name) =>
    fields.some((field) => field.name === name && field.value === null);
  return names.findLast(isNeverMade) ?? names.findLast((name) => clash.includes(name));
}

/**
 * @param {Options} answer
 * @param {string} name
 * @returns {Objection}
 */
function objectionOf({ diagnostics, clash, fields }, name) {
  return { diagnostics, others: fields.filter((field) => clash.includes(field.name) && field.name !== name) };
}

/**
 * @param {FieldOptions} field
 * @param {string} value
 * @returns {Objection}
 */
function unreadable({ label }, value) {
  const message = t("The {field} cannot be `{value}`.", { field: label, value });
  return { diagnostics: [pageFinding("error", message)], others: [] };
}
