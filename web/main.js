// Shows the view that the address names, in the page's language.

import { checkView } from "./check/view.js";
import { configureView } from "./configure/view.js";
import { here, link, onAddress } from "./core/address.js";
import { SignInNeeded, ask } from "./core/api.js";
import { fill, h } from "./core/dom.js";
import { adoptPreferredLanguage, languageMenu } from "./core/language.js";
import { english, onLanguageChange, t, translate } from "./core/text.js";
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

/** A server that takes longer than this many milliseconds over a first question does not hold up the page. */
const FIRST_ANSWER = 20_000;

const tabs = [
  { name: "check", title: english("Check"), build: checkView },
  { name: "orders", formerName: "lint", title: english("Orders"), build: ordersView },
  { name: "replace", title: english("Replace"), build: replaceView },
  { name: "configure", title: english("Configure"), build: configureView },
  { name: "select", title: english("Select"), build: selectView },
  { name: "machine", title: english("Machine"), build: machineView },
].map((tab) => ({ ...tab, link: h("a", { href: `#${tab.name}` }) }));

/** @type {Map<string, View>} Each is built when it is first opened, and again in another language. */
const views = new Map();
const languages = languageMenu();
const [main, nav, footer] = ["main", "nav", "footer"].map(
  (tag) => /** @type {HTMLElement} */ (document.querySelector(tag)),
);
nav.after(languages.element);
main.before(languages.trouble);

await adoptPreferredLanguage(AbortSignal.timeout(FIRST_ANSWER));
showFrame();
await signIn();
onAddress(showView);
onLanguageChange(() => {
  views.clear();
  showFrame();
  showView();
});

/** Asks for the token before there is any form to type in. */
async function signIn() {
  for (;;) {
    const outcome = await ask("limits", undefined, AbortSignal.timeout(FIRST_ANSWER)).catch((error) => error);
    if (!(outcome instanceof SignInNeeded && (await askForToken()))) return;
  }
}

function showFrame() {
  nav.ariaLabel = t("Tasks");
  tabs.forEach(({ link, title }) => fill(link, translate(title)));
  nav.replaceChildren(...tabs.map((tab) => tab.link));
  fill(
    footer,
    h("span", {}, t("Figures come from the makers’ catalogues. The maker’s own drawing and quotation prevail.")),
    h("a", { href: "v1/openapi.json" }, t("API description")),
  );
}

function showView() {
  const { view: name, params } = here();
  const current = tabs.find((tab) => tab.name === name || tab.formerName === name) ?? tabs[0];
  tabs.forEach((tab) => (tab.link.ariaCurrent = tab === current ? "page" : null));
  // A tab leads back to where it was left.
  current.link.setAttribute("href", link(current.name, params));
  document.title = t("{view} · partcode", { view: translate(current.title) });
  const view = views.get(current.name) ?? current.build();
  views.set(current.name, view);
  const isNew = !view.element.isConnected;
  if (isNew) {
    main.replaceChildren(view.element);
    scrollTo(0, 0);
  }
  view.show(params);
  languages.show();
  if (isNew && document.activeElement === document.body) {
    /** @type {HTMLElement | null} */ (main.querySelector("[autofocus]") ?? main.querySelector("h1"))?.focus();
  }
}
