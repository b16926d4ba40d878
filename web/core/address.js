// The page's state is the part of its address after `#`, which no server or proxy ever logs.
// A control writes to it with every key that is pressed, so there is never anything typed that the state lacks.

/** @typedef {URLSearchParams | Record<string, string>} Params */
/** @typedef {Record<string, string | null>} Changes */

/** @type {Set<() => void>} */
const listeners = new Set();
/** It is kept here too, since browsers drop changes of the address that come in quick succession. */
let current = location.hash;
/** @type {string | undefined} */
let lastEdited;

addEventListener("hashchange", () => arrive(location.hash));

/**
 * @param {string} view
 * @param {Params} params
 */
export function link(view, params) {
  const query = new URLSearchParams(params).toString();
  return query ? `#${view}?${query}` : `#${view}`;
}

/** The view that is open, and its state. */
export function here() {
  const [view, ...query] = current.slice(1).split("?");
  return { view, params: new URLSearchParams(query.join("?")) };
}

/**
 * Changes the state of the open view. Changes in a row to the same keys, as in typing, are one step for Back.
 * @param {Changes} changes
 * @param {string} edited What is changed, where the keys do not tell.
 */
export function change(changes, edited = Object.keys(changes).join()) {
  const { view, params } = here();
  const address = link(view, changed(params, changes));
  if (address === current) return;
  try {
    history[edited === lastEdited ? "replaceState" : "pushState"](null, "", address);
  } catch {
    // Safari throws where other browsers drop the change. The next one catches up.
  }
  arrive(address, edited);
}

/** @param {() => void} listener Called now, and after each change. */
export function onAddress(listener) {
  listeners.add(listener);
  listener();
}

/**
 * A copy of `params` with some set, and those that are empty or null removed. The latest change stands last.
 * @param {URLSearchParams} params
 * @param {Changes} changes
 */
export function changed(params, changes) {
  const copy = new URLSearchParams(params);
  for (const [name, value] of Object.entries(changes)) {
    copy.delete(name);
    if (value) copy.set(name, value);
  }
  return copy;
}

/**
 * @param {string} address
 * @param {string} [edited]
 */
function arrive(address, edited) {
  [current, lastEdited] = [address, edited];
  listeners.forEach((listener) => listener());
}
