// Builds elements. A string always becomes a text node, so nothing that a user or a file says can be markup.

/** @typedef {Node | string | number | null | undefined | false | Children} Child */
/** @typedef {Child[]} Children */
/** @typedef {Record<string, string | number | boolean | null | undefined | ((event: any) => unknown)>} Attributes */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes A function listens to the event that its `on…` key names.
 * @param {Children} children
 */
export function h(tag, attributes = {}, ...children) {
  return dress(document.createElement(tag), attributes, children);
}

/**
 * As `h`, for SVG.
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {Children} children
 */
export function svg(tag, attributes = {}, ...children) {
  return dress(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes
 * @param {Children} children
 */
function dress(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice("on".length), value);
    else if (value === true) element.setAttribute(name, "");
    else if (value !== false && value != null) element.setAttribute(name, String(value));
  }
  append(element, children);
  return element;
}

/**
 * @param {Element} parent
 * @param {Child} child
 */
function append(parent, child) {
  if (Array.isArray(child)) child.forEach((each) => append(parent, each));
  else if (child !== false && child != null) parent.append(child instanceof Node ? child : String(child));
}

/**
 * Replaces the content. A control with an id keeps the focus and its caret.
 * @param {Element} parent
 * @param {Children} children
 */
export function fill(parent, ...children) {
  const focused = parent.contains(document.activeElement) ? document.activeElement : null;
  parent.replaceChildren();
  append(parent, children);
  const heir = focused?.id ? document.getElementById(focused.id) : null;
  if (heir instanceof HTMLInputElement && focused instanceof HTMLInputElement && focused.type === "text") {
    heir.value = focused.value;
    heir.setSelectionRange(focused.selectionStart, focused.selectionEnd);
  }
  heir?.focus({ preventScroll: true });
}

/** @type {WeakMap<Element, string>} */
const builtFrom = new WeakMap();

/**
 * As `fill`, but only if `data` is not what it was last time. A control that is in use is then left alone, with its open
 * menu or the letters typed into it.
 * @param {Element} parent
 * @param {unknown} data All that the content depends on.
 * @param {() => Child} build
 */
export function fillIfChanged(parent, data, build) {
  const key = JSON.stringify(data);
  if (builtFrom.get(parent) !== key) fill(parent, build());
  builtFrom.set(parent, key);
}

/** @param {number} wanted The width that a figure would like. On a phone it is drawn smaller, and its text is not. */
export function figureWidth(wanted) {
  return Math.min(wanted, document.documentElement.clientWidth - 64);
}
