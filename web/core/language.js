// Which language the page speaks: the one in its address, or else the one last chosen, or else the browser's.

import { icon } from "../parts/icons.js";
import { locales, translations } from "./api.js";
import { fillIfChanged, h } from "./dom.js";
import { Region } from "./region.js";
import { ENGLISH, language, setLanguage, t } from "./text.js";

const KEY = "partcode-language";

/**
 * English needs no request. It also stands in if the server is out.
 * @param {AbortSignal} signal
 */
export async function adoptPreferredLanguage(signal) {
  const inAddress = new URLSearchParams(location.search).get("lang");
  const wanted = [inAddress, localStorage.getItem(KEY), ...navigator.languages].flatMap(withAndWithoutRegion);
  if (wanted[0]?.split("-")[0] === ENGLISH) return;
  try {
    const tags = (await locales(signal)).map(({ tag }) => tag);
    const tag = wanted.map((one) => tags.find((tag) => tag.toLowerCase() === one)).find(Boolean) ?? ENGLISH;
    if (tag !== ENGLISH) setLanguage(tag, await translations(tag, signal));
  } catch {
    // The first view reports the outage.
  }
}

/** The menu of languages, and the place where it says that one could not be loaded. */
export function languageMenu() {
  const trouble = new Region({ class: "band language-trouble" }, { isRepeatable: false });
  const oninput = () => {
    const tag = menu.value;
    trouble.show(async (signal, whenShown) => {
      const texts = await translations(tag, signal).catch((error) => {
        if (!signal.aborted) menu.value = language();
        throw error;
      });
      whenShown(() => (remember(tag), setLanguage(tag, texts)));
      return null;
    });
  };
  /** @type {HTMLSelectElement} */
  const menu = h("select", { oninput });
  const element = h("div", { class: "language", hidden: true }, icon("globe"), menu);

  const show = async () => {
    menu.ariaLabel = t("Language");
    // If the server is out, the view says so, and the next change of the address asks again.
    const all = await locales().catch(() => []);
    fillIfChanged(menu, all, () => all.map(({ tag, name }) => h("option", { value: tag, lang: tag }, name)));
    menu.value = language();
    element.hidden = all.length < 2;
  };
  return { element, trouble: trouble.element, show };
}

/** @param {string | null} tag Such as `zh-CN`, which gives `zh-cn` and `zh`. */
function withAndWithoutRegion(tag) {
  const whole = tag?.toLowerCase().replace("_", "-");
  return whole ? [whole, whole.split("-")[0]] : [];
}

/** @param {string} tag */
function remember(tag) {
  localStorage.setItem(KEY, tag);
  // A language that stayed in the address would come back with the next reload.
  const address = new URL(location.href);
  address.searchParams.delete("lang");
  history.replaceState(null, "", address);
}
