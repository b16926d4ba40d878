// Shows the view that the address names.

import { checkView } from "./check/view.js";
import { configureView } from "./configure/view.js";
import { onAddress } from "./core/address.js";
import { h } from "./core/dom.js";
import { lintView } from "./lint/view.js";
import { selectView } from "./select/view.js";

/**
 * @typedef {object} View
 * @property {HTMLElement} element
 * @property {(params: URLSearchParams) => void} show Makes the view agree with the address.
 */

const tabs = [
  { name: "check", title: "Check", view: checkView() },
  { name: "configure", title: "Configure", view: configureView() },
  { name: "select", title: "Select", view: selectView() },
  { name: "lint", title: "Lint", view: lintView() },
].map((tab) => ({ ...tab, link: h("a", { href: `#${tab.name}` }, tab.title) }));

const main = /** @type {HTMLElement} */ (document.querySelector("main"));
document.querySelector("nav")?.append(...tabs.map((tab) => tab.link));

onAddress((name, params) => {
  const current = tabs.find((tab) => tab.name === name) ?? tabs[0];
  tabs.forEach((tab) => (tab.link.ariaCurrent = tab === current ? "page" : null));
  // A tab leads back to where it was left.
  current.link.hash = location.hash || current.name;
  document.title = `${current.title} · partcode`;
  const isNew = !current.view.element.isConnected;
  if (isNew) {
    main.replaceChildren(current.view.element);
    scrollTo(0, 0);
  }
  current.view.show(params);
  if (isNew && document.activeElement === document.body) {
    /** @type {HTMLElement | null} */ (main.querySelector("[autofocus]") ?? main.querySelector("h1"))?.focus();
  }
});
