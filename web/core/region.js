// A part of the page that shows the answer to its latest question, and never an earlier one.
// Every request of the page is made inside a region, which is the one place that knows about waiting and failing.

import { failure } from "../parts/findings.js";
import { Outage, Refusal, SignInNeeded } from "./api.js";
import { fill, h } from "./dom.js";
import { clearFaults, markFault } from "./form.js";
import { onLanguageChange, t } from "./text.js";
import { askForToken } from "./token.js";

/** @import { Attributes, Child } from "./dom.js" */

/**
 * Asks the server, and returns what the region is to show.
 * @callback Render
 * @param {AbortSignal} signal Aborted as soon as there is a newer question or another language, even after this one has been answered.
 * @param {(update: () => void) => void} whenShown Changes something else along with the region, unless that comes too late.
 * @returns {Promise<Child> | Child}
 */

/** All in milliseconds. */
const TYPING_PAUSE = 150;
const COMPOSING_PAUSE = 800;
const LONGEST_PRESS = 500;
const UNTIL_WAITING = 1_000;
const UNTIL_OVERDUE = 8_000;
const FIRST_RETRY = 1_000;
const LONGEST_RETRY = 10_000;

const announcer = document.body.appendChild(h("p", { id: "announcer", class: "unseen", role: "status" }));

/** If an answer replaced a button in the middle of a press, no click would come. */
let released = Promise.resolve();
addEventListener("pointerdown", () => {
  released = new Promise((resume) => {
    addEventListener("pointerup", () => setTimeout(resume), { once: true });
    setTimeout(resume, LONGEST_PRESS);
  });
});

/** Whether an input method is still making its text, as when pinyin has not yet become characters. */
let isComposing = false;
addEventListener("compositionstart", () => (isComposing = true));
addEventListener("compositionend", () => (isComposing = false));

export class Region {
  #latest = new AbortController();
  #form;
  #wayOut;
  #isRepeatable;
  #alsoIn;
  /** @type {string[]} The ids of the buttons that were pressed while their answer was out of date. */
  #pressed = [];

  /**
   * @param {Attributes} attributes
   * @param {object} [settings]
   * @param {HTMLElement} [settings.form] Holds the controls at which a refusal is shown. A failure leaves them in place.
   * @param {() => HTMLElement[]} [settings.alsoIn] Further places that `whenShown` fills, and that go out of date with the region.
   * @param {() => Child} [settings.wayOut] What to offer after a refusal that is about no control.
   * @param {boolean} [settings.isRepeatable] False for a download, which must not come by itself after an outage.
   */
  constructor(attributes, { form, alsoIn = () => [], wayOut, isRepeatable = true } = {}) {
    this.element = h("div", { ...attributes, "data-region": true });
    this.#form = form;
    this.#wayOut = wayOut;
    this.#isRepeatable = isRepeatable;
    this.#alsoIn = alsoIn;
  }

  get #places() {
    return [this.element, ...this.#alsoIn()];
  }

  /** @param {Render} render */
  show(render) {
    this.#latest.abort();
    const question = (this.#latest = new AbortController());
    const { signal } = question;
    onLanguageChange(() => question.abort(), signal);
    this.#pressed = [];
    this.#setBusy(true);
    const timers = [
      setTimeout(() => this.#sayLate(waiting()), UNTIL_WAITING),
      setTimeout(() => this.#sayLate(overdue(() => this.show(render))), UNTIL_OVERDUE),
    ];
    const stopWaiting = () => timers.forEach(clearTimeout);
    signal.addEventListener("abort", stopWaiting);
    return this.#attempt(render, signal, FIRST_RETRY).finally(stopWaiting);
  }

  /**
   * @param {Render} render
   * @param {AbortSignal} signal
   * @param {number} pause Until the next attempt, if the server is out.
   */
  async #attempt(render, signal, pause) {
    /** @type {(() => void)[]} */
    const updates = [];
    const outcome = await Promise.resolve()
      .then(() => render(signal, (update) => updates.push(update)))
      .then(
        (content) => ({ content }),
        (error) => ({ error }),
      );
    await released;
    if (signal.aborted) return;
    const isOut = "error" in outcome && outcome.error instanceof Outage && this.#isRepeatable;
    if (isOut)
      setTimeout(() => signal.aborted || this.#attempt(render, signal, Math.min(pause * 2, LONGEST_RETRY)), pause);
    // An outage is reported once, and not again with each attempt.
    if (isOut && pause > FIRST_RETRY) return;

    const hadFocus = this.#places.some((place) => place.contains(document.activeElement));
    if (this.#form) clearFaults(this.#form);
    if ("content" in outcome) fill(this.element, outcome.content);
    else this.#alsoIn().forEach((place) => fill(place));
    updates.forEach((update) => update());
    if ("error" in outcome)
      fill(
        this.element,
        this.#report(outcome.error, () => this.show(render)),
      );
    this.#setBusy(false);
    if (hadFocus && document.activeElement === document.body) {
      this.element.tabIndex = -1;
      this.element.focus({ preventScroll: true });
    }
    const news = this.#places.flatMap((place) => [...place.querySelectorAll("[data-announce]")]);
    if (news.length > 0) announcer.textContent = news.map((element) => element.textContent).join(" ");
    this.#pressed.splice(0).forEach((id) => document.getElementById(id)?.click());
  }

  /**
   * @param {unknown} error
   * @param {() => void} retry
   */
  #report(error, retry) {
    if (error instanceof Refusal)
      return (this.#form && markFault(this.#form, error)) ?? [failure(error), this.#wayOut?.()];
    if (error instanceof SignInNeeded)
      return failure(
        error,
        button(t("Sign in"), async () => (await askForToken()) && retry()),
      );
    const goesOn = error instanceof Outage && this.#isRepeatable;
    return failure(
      error,
      goesOn && h("p", {}, t("Nothing that you entered is lost, and the page keeps trying.")),
      button(t("Try again"), retry),
    );
  }

  /**
   * The old answer goes out of sight, and keeps its room and its focus so that the page does not jump.
   * @param {HTMLElement} notice
   */
  #sayLate(notice) {
    this.element.querySelector(":scope > .waiting")?.remove();
    this.element.prepend(notice);
    this.#places.forEach((place) => place.classList.add("late"));
  }

  /** @param {boolean} isBusy */
  #setBusy(isBusy) {
    for (const place of this.#places) {
      place.ariaBusy = String(isBusy);
      place.addEventListener("click", this.#holdBack, true);
      if (!isBusy) place.classList.remove("late");
    }
    if (isBusy) announcer.textContent = "";
  }

  /**
   * A press on an answer that is out of date waits for the new answer, and goes to its button of the same id.
   * So Copy and Download act on what is typed, however soon they follow.
   * @param {MouseEvent} event
   */
  #holdBack = (event) => {
    const control = /** @type {Element} */ (event.target).closest("a, button");
    if (this.element.ariaBusy !== "true" || !control || control.closest(".waiting")) return;
    event.preventDefault();
    event.stopPropagation();
    if (!this.#pressed.includes(control.id)) this.#pressed.push(control.id);
  };
}

/**
 * Waits a moment if the focus is in a text box, since the next key would make the question needless.
 * @param {AbortSignal} signal
 */
export async function typingPause(signal) {
  if (!document.activeElement?.matches("textarea, input:is([type=text], [type=search])")) return;
  // A phone's keyboard composes every word until the next space, so the wait for that has an end.
  await new Promise((resume) => setTimeout(resume, isComposing ? COMPOSING_PAUSE : TYPING_PAUSE));
  signal.throwIfAborted();
}

function waiting() {
  return h("p", { class: "placeholder waiting" }, t("Waiting for the server…"));
}

/** @param {() => void} retry */
function overdue(retry) {
  const message = t("The server has not answered yet. It may be busy, or out of reach.");
  // Screen readers hold back an alert in a region that is busy.
  announcer.textContent = message;
  return h("div", { class: "waiting" }, failure(message, button(t("Try again"), retry)));
}

/**
 * @param {string} label
 * @param {() => unknown} onclick
 */
function button(label, onclick) {
  return h("button", { class: "button", type: "button", onclick }, label);
}
