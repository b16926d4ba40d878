// The page's state is the part of its address after `#`, which no server or proxy ever logs.

/** @typedef {URLSearchParams | Record<string, string>} Params */

/**
 * @param {string} view
 * @param {Params} params
 */
export function link(view, params) {
  const query = new URLSearchParams(params).toString();
  return query ? `#${view}?${query}` : `#${view}`;
}

/**
 * @param {string} address As `link` gives it.
 * @param {{ replace?: boolean }} how With `replace`, as while typing, Back skips the state that is left.
 */
export function go(address, { replace = false } = {}) {
  history[replace || address === location.hash ? "replaceState" : "pushState"](null, "", address);
  dispatchEvent(new HashChangeEvent("hashchange"));
}

/** @param {(view: string, params: URLSearchParams) => void} listener Called now, and after each change. */
export function onAddress(listener) {
  const tell = () => {
    const [view, ...query] = location.hash.slice(1).split("?");
    listener(view, new URLSearchParams(query.join("?")));
  };
  addEventListener("hashchange", tell);
  tell();
}

/**
 * A copy of `params` with some set, and those that are empty or null removed.
 * @param {URLSearchParams} params
 * @param {Record<string, string | null>} changes
 */
export function changed(params, changes) {
  const copy = new URLSearchParams(params);
  for (const [name, value] of Object.entries(changes)) {
    if (value) copy.set(name, value);
    else copy.delete(name);
  }
  return copy;
}
