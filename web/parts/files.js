// Files that are dropped or chosen.

import { Refusal, ask } from "../core/api.js";
import { h } from "../core/dom.js";
import { t } from "../core/text.js";
import { figure } from "../core/words.js";
import { icon } from "./icons.js";

/**
 * @typedef {object} GivenFile
 * @property {string} name
 * @property {(signal: AbortSignal) => Promise<Blob>} content It is refused, with the reason, if it cannot be sent.
 */

const MEBIBYTE = 1 << 20;

/**
 * A place to drop files, which also opens the file chooser.
 * @param {{ invitation: string, formats: string, multiple: boolean }} about
 * @param {(files: GivenFile[]) => void} take
 */
export function dropZone({ invitation, formats, multiple }, take) {
  const picked = () => {
    if (input.files?.length) take([...input.files].map((file) => given(file, false)));
    // Otherwise the same file, once mended, could not be chosen again.
    input.value = "";
  };
  const input = h("input", { type: "file", multiple, class: "unseen", onchange: picked });
  const zone = h(
    "label",
    { class: "drop" },
    icon("upload"),
    h("strong", {}, invitation),
    h("span", { class: "source" }, formats),
    input,
  );

  // A file that just misses the zone would otherwise replace the page.
  const dragged = (/** @type {DragEvent} */ event) => {
    if (!zone.isConnected || !event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    zone.classList.toggle("dragged-over", event.type === "dragover");
    if (event.type !== "drop") return;
    const items = [...event.dataTransfer.items].map((item) => ({
      file: item.getAsFile(),
      entry: item.webkitGetAsEntry(),
    }));
    take(items.flatMap(({ file, entry }) => (file ? [given(file, entry?.isDirectory ?? false)] : [])));
  };
  /** @type {const} */ (["dragover", "dragleave", "drop"]).forEach((type) => addEventListener(type, dragged));
  return zone;
}

/**
 * @param {File} file
 * @param {boolean} isFolder
 * @returns {GivenFile}
 */
function given(file, isFolder) {
  /** @type {Blob | undefined} A copy, so that a download is of the list that was shown even if the file has changed since. */
  let copy;
  const content = async (/** @type {AbortSignal} */ signal) => {
    if (copy) return copy;
    if (isFolder) throw new Refusal(t("This is a folder. Open it, and drop the files that are in it."));
    // A server breaks off an upload that is too large, and the browser then hides its reason.
    const { upload_bytes: limit } = await ask("limits", undefined, signal);
    if (file.size > limit) {
      const [size, most] = [Math.ceil((file.size * 10) / MEBIBYTE) / 10, limit / MEBIBYTE].map((it) => figure(it, 4));
      throw new Refusal(
        t(
          "The file has {size} MiB, and this server takes {most} MiB at most. Split it, or save only the sheet with the parts.",
          { size, most },
        ),
      );
    }
    const bytes = await file.arrayBuffer().catch(() => {
      throw new Refusal(t("The browser cannot read this file. It may have been moved, or be open in another program."));
    });
    return (copy = new Blob([bytes]));
  };
  return { name: file.name, content };
}
