// The words for the names that catalogues give to figures and roles. They are the server's, so the page and the
// command agree, and a user's own catalogue has them too.

import { labels } from "./api.js";
import { language } from "./text.js";

/** @import { Labels } from "./records.js" */

/** @type {Labels} */
let known = { figures: {}, groups: [], key_figures: {}, roles: {}, values: {} };

/**
 * Gives the answer once the other functions of this file can name what is in it.
 * @template Answer
 * @param {Promise<Answer>} answer
 * @param {AbortSignal} [signal]
 */
export async function withLabels(answer, signal) {
  const asked = language();
  const [answered, latest] = await Promise.all([answer, labels(signal)]);
  if (asked === language()) known = latest;
  return answered;
}

/** @param {string} key Such as `rail_length_mm`. */
export function figureNamed(key) {
  const { label = key, unit = null, group = known.groups.at(-1) ?? "" } = known.figures[key] ?? {};
  return { label, unit: unit ?? "", group };
}

/** The headings of the groups of figures, in the order in which they are shown. */
export function figureGroups() {
  return known.groups;
}

/** @param {string | null} scheme */
export function keyFiguresOf(scheme) {
  return known.key_figures[scheme ?? ""] ?? [];
}

/** @param {string} role Such as `sensor-rail`. */
export function roleWords(role) {
  return known.roles[role] ?? role;
}

/** @param {string} text A value, a maker or a seller. One that is a word, such as `ball`, is translated. */
export function inWords(text) {
  return Object.hasOwn(known.values, text) ? known.values[text] : text;
}

/**
 * What a part is, after who makes it.
 * @param {{ maker: string | null, title: string | null }} part
 */
export function makerAndTitle({ maker, title }) {
  return `${inWords(maker ?? "")} · ${title}`;
}
