// The token of a server that needs one. It is kept for this tab only, and never put in the address.

import { h } from "./dom.js";
import { t } from "./text.js";

const KEY = "partcode-token";

export function storedToken() {
  return sessionStorage.getItem(KEY);
}

/**
 * The dialog takes the keyboard, so it opens only before the page is used, or when a button asks for it.
 * @returns {Promise<boolean>} Whether a token was given.
 */
export function askForToken() {
  return new Promise((resolve) => {
    const input = h("input", { id: "token", type: "password", required: true, pattern: "\\s*[!-~]+\\s*" });
    const reason = storedToken()
      ? t("The server did not accept that token. Whoever runs it can give you one.")
      : t("This server needs an access token. Whoever runs it can give you one.");
    const dialog = h(
      "dialog",
      { class: "card", "aria-labelledby": "token-title" },
      h(
        "form",
        { method: "dialog", class: "stack" },
        h("h2", { id: "token-title" }, t("Sign in")),
        h("p", { class: "muted" }, reason),
        h("label", { class: "control" }, t("Access token"), input),
        h("button", { class: "button primary", value: "given" }, t("Continue")),
      ),
    );
    dialog.addEventListener("close", () => {
      const isGiven = dialog.returnValue === "given";
      if (isGiven) sessionStorage.setItem(KEY, input.value.trim());
      dialog.remove();
      resolve(isGiven);
    });
    document.body.append(dialog);
    dialog.showModal();
  });
}
