// Every text of the page passes through `t`, as one whole template with named arguments, so that it can be translated.
// A test collects the literals of `t` and `english`, and holds each `locales/*/page.po` to them.

/** @import { Child } from "./dom.js" */
/** @typedef {Record<string, string | number>} Values */

export const ENGLISH = "en";
const ARGUMENT = /\{(\w+)\}/g;

let current = { tag: ENGLISH, translations: new Map() };

/** The tag of the page's language, such as `zh`. */
export function language() {
  return current.tag;
}

/**
 * @param {string} tag
 * @param {Record<string, string>} translations By their English texts.
 */
export function setLanguage(tag, translations) {
  current = { tag, translations: new Map(Object.entries(translations)) };
  document.documentElement.lang = tag;
  dispatchEvent(new Event("page-language"));
}

/**
 * @param {() => void} listener
 * @param {AbortSignal} [until]
 */
export function onLanguageChange(listener, until) {
  addEventListener("page-language", listener, { signal: until });
}

/**
 * Marks a text of a constant table for the translators. `translate` looks it up when it is shown.
 * @param {string} template
 */
export function english(template) {
  return template;
}

/**
 * A template with two forms, such as `one row|{count} rows`, takes the first if `count` is 1.
 * @param {string} template
 * @param {Values} values
 * @returns {string}
 */
export function translate(template, values = {}) {
  const [one, many = one] = String(current.translations.get(template) ?? template).split("|");
  const form = String(values.count) === "1" ? one : many;
  return form.replace(ARGUMENT, (written, name) => String(values[name] ?? written));
}

/** Marks a literal and translates it. It is never called while a module loads, since the language can change. */
export const t = translate;

/**
 * The words for one of the API's values. A value that is newer than the table stands for itself.
 * @param {Record<string, string>} table English texts, by value.
 * @param {string} value
 */
export function wordsFor(table, value) {
  return Object.hasOwn(table, value) ? translate(table[value]) : value;
}

/**
 * Such as `a, b, c`, with the language's own mark between them.
 * @param {string[]} members
 */
export function listed(members) {
  return new Intl.ListFormat(current.tag, { style: "narrow" }).format(members);
}

/**
 * Puts elements, such as links, in place of the arguments that `t` was not given.
 * @param {string} text
 * @param {Record<string, Child>} elements
 * @returns {Child[]}
 */
export function withElements(text, elements) {
  return text.split(ARGUMENT).map((piece, index) => (index % 2 ? elements[piece] : piece));
}
