// Shows the view that the address names.

import { checkView } from "./check/view.js";
import { configureView } from "./configure/view.js";
import { here, link, onAddress } from "./core/address.js";
import { SignInNeeded, ask } from "./core/api.js";
import { fill, h } from "./core/dom.js";
import { t } from "./core/text.js";
import { askForToken } from "./core/token.js";
import { machineView } from "./machine/view.js";
import { ordersView } from "./orders/view.js";
import { replaceView } from "./replace/view.js";
import { selectView } from "./select/view.js";

/**
 * @typedef {object} View
 * @property {HTMLElement} element
 * @property {(params: URLSearchParams) => void} show Makes the view agree with the address.
 */

/** A server that takes longer than this many milliseconds to say whether it needs a token does not hold up the page. */
const FIRST_ANSWER = 20_000;

const tabs = [
  { name: "check", title: t("Check"), view: checkView() },
  { name: "orders", formerName: "lint", title: t("Orders"), view: ordersView() },
  { name: "replace", title: t("Replace"), view: replaceView() },
  { name: "configure", title: t("Configure"), view: configureView() },
  { name: "select", title: t("Select"), view: selectView() },
  { name: "machine", title: t("Machine"), view: machineView() },
].map((tab) => ({ ...tab, link: h("a", { href: `#${tab.name}` }, tab.title) }));

const [main, nav, footer] = ["main", "nav", "footer"].map(
  (tag) => /** @type {HTMLElement} */ (document.querySelector(tag)),
);
nav.ariaLabel = t("Tasks");
fill(
  nav,
  tabs.map((tab) => tab.link),
);
fill(
  footer,
  h("span", {}, t("Figures come from the makers’ catalogues. The maker’s own drawing and quotation prevail.")),
  h("a", { href: "v1/openapi.json" }, t("API description")),
);

await signIn();
onAddress(showView);

/** Asks for the token before there is any form to type in. */
async function signIn() {
  for (;;) {
    const outcome = await ask("limits", undefined, AbortSignal.timeout(FIRST_ANSWER)).catch((error) => error);
    if (!(outcome instanceof SignInNeeded && (await askForToken()))) return;
  }
}

function showView() {
  const { view, params } = here();
  const current = tabs.find((tab) => tab.name === view || tab.formerName === view) ?? tabs[0];
  tabs.forEach((tab) => (tab.link.ariaCurrent = tab === current ? "page" : null));
  // A tab leads back to where it was left.
  current.link.hash = link(current.name, params);
  document.title = t("{view} · partcode", { view: current.title });
  const isNew = !current.view.element.isConnected;
  if (isNew) {
    main.replaceChildren(current.view.element);
    scrollTo(0, 0);
  }
  current.view.show(params);
  if (isNew && document.activeElement === document.body) {
    /** @type {HTMLElement | null} */ (main.querySelector("[autofocus]") ?? main.querySelector("h1"))?.focus();
  }
}
