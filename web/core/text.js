// Every text of the page passes through `t`, as one whole template with named arguments, so that it can be translated.

/** @import { Child } from "./dom.js" */

const ARGUMENT = /\{(\w+)\}/g;

/**
 * A template with two forms, such as `one row|{count} rows`, takes the first if `count` is 1.
 * @param {string} template
 * @param {Record<string, string | number>} values
 */
export function t(template, values = {}) {
  const [one, many = one] = template.split("|");
  const form = String(values.count) === "1" ? one : many;
  return form.replace(ARGUMENT, (written, name) => String(values[name] ?? written));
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
