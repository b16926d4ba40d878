// The token of a server that needs one. It is kept for this tab only, and never put in the address.

import { h } from "./dom.js";

const KEY = "partcode-token";

/** @type {Promise<boolean> | undefined} */
let asking;

export function storedToken() {
  return sessionStorage.getItem(KEY);
}

/** Resolves to whether one was given. Requests that are refused together share one dialog. */
export function askForToken() {
  return (asking ??= new Promise((resolve) => {
    const input = h("input", { id: "token", type: "password", required: true, pattern: "\\s*[!-~]+\\s*" });
    const reason = storedToken() ? "The server did not accept that token." : "This server needs an access token.";
    const dialog = h(
      "dialog",
      { class: "card", "aria-labelledby": "token-title" },
      h(
        "form",
        { method: "dialog", class: "stack" },
        h("h2", { id: "token-title" }, "Sign in"),
        h("p", { class: "muted" }, `${reason} Whoever runs it can give you one.`),
        h("label", { class: "control" }, "Access token", input),
        h("button", { class: "button primary", value: "given" }, "Continue"),
      ),
    );
    dialog.addEventListener("close", () => {
      const isGiven = dialog.returnValue === "given";
      if (isGiven) sessionStorage.setItem(KEY, input.value.trim());
      dialog.remove();
      asking = undefined;
      resolve(isGiven);
    });
    document.body.append(dialog);
    dialog.showModal();
  }));
}
