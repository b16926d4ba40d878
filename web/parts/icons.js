// Line icons. Each verdict has a shape of its own, so that none is told by colour alone.

import { svg } from "../core/dom.js";

const RING = "M8 1.5a6.5 6.5 0 1 0 0 13a6.5 6.5 0 1 0 0-13";

const PATHS = {
  valid: `${RING}M5.2 8.2l1.9 1.9l3.7-4`,
  consult: "M8 1.8l6.6 11.7H1.4zM8 6.4v3.2M8 11.5v.1",
  incomplete: "M2 2h12v12H2zM5.2 8h.1M8 8h.1M10.7 8h.1",
  invalid: "M5.3 1.5h5.4l3.8 3.8v5.4l-3.8 3.8H5.3l-3.8-3.8V5.3zM5.8 5.8l4.4 4.4M10.2 5.8l-4.4 4.4",
  unknown: `${RING}M6.2 6.4a1.8 1.8 0 1 1 2.6 1.6c-.5.3-.8.6-.8 1.2M8 11.3v.1`,
  note: `${RING}M8 7.4v3.8M8 5v.1`,
  copy: "M5.5 5.5h8v8h-8zM10.5 5.5v-3h-8v8h3",
  download: "M8 2v8M4.5 7L8 10.5L11.5 7M2.5 13.5h11",
  upload: "M8 10.5v-8M4.5 5.5L8 2l3.5 3.5M2.5 10.5v3h11v-3",
  add: "M8 3v10M3 8h10",
  remove: "M4 4l8 8M12 4l-8 8",
  globe: `${RING}M1.5 8h13M8 1.5c-3.4 3.6-3.4 9.4 0 13c3.4-3.6 3.4-9.4 0-13`,
  arrow: "M2.5 8h11M9.5 4l4 4l-4 4",
};

/** @param {keyof typeof PATHS} name */
export function icon(name) {
  return svg("svg", { class: "icon", viewBox: "0 0 16 16", "aria-hidden": "true" }, svg("path", { d: PATHS[name] }));
}
