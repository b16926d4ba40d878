// Buttons that save a file.

import { h } from "../core/dom.js";
import { Region } from "../core/region.js";
import { icon } from "./icons.js";

/**
 * @typedef {object} Download
 * @property {string} label
 * @property {string} name The file's name.
 * @property {(signal: AbortSignal) => Promise<Blob> | Blob} content
 */

/** A browser needs the file's address only until the download has begun. */
const DOWNLOAD_START = 10_000;
/** A workbook with macros opens only under this ending. */
const WITH_MACROS = { type: /macroEnabled/i, ending: ".xlsm" };

/**
 * @param {string} id Of the group, for the ids of its buttons.
 * @param {Download[]} files The first is the one that most people want.
 * @param {AbortSignal} answer That of the answer which the files belong to. None is saved once that is out of date.
 */
export function downloads(id, files, answer) {
  const rows = files.map(({ label, name, content }, index) => {
    const trouble = new Region({ class: "why" }, { isRepeatable: false });
    const onclick = () =>
      trouble.show(async (press) => {
        const signal = AbortSignal.any([press, answer]);
        const file = await content(signal);
        if (!signal.aborted)
          save(file, WITH_MACROS.type.test(file.type) ? name.replace(/\.\w+$/, WITH_MACROS.ending) : name);
        return null;
      });
    const look = {
      id: `download-${id}-${name.split(".").at(-1)}`,
      class: index ? "button" : "button primary",
      type: "button",
    };
    return { button: h("button", { ...look, onclick }, icon("download"), label), trouble: trouble.element };
  });
  return [
    h(
      "div",
      { class: "actions" },
      rows.map((row) => row.button),
    ),
    rows.map((row) => row.trouble),
  ];
}

/**
 * For a file that the page makes by itself, and that can therefore be saved while the server is out.
 * @param {string} label
 * @param {() => { name: string, content: Blob }} make
 */
export function saveButton(label, make) {
  const onclick = () => {
    const { content, name } = make();
    save(content, name);
  };
  return h("button", { class: "button", type: "button", onclick }, icon("download"), label);
}

/**
 * @param {Blob} file
 * @param {string} name
 */
function save(file, name) {
  const href = URL.createObjectURL(file);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_START);
}
