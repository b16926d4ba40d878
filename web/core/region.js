// A part of the page that shows the answer to its latest question, and never an earlier one.

import { failure } from "../parts/findings.js";
import { fill, h } from "./dom.js";

/** @import { Attributes, Child } from "./dom.js" */

const LONGEST_PRESS = 500;

/** Pressing a button commits the field before it. If the answer replaced that button mid-press, no click would come. */
let released = Promise.resolve();
addEventListener("pointerdown", () => {
  released = new Promise((resume) => {
    addEventListener("pointerup", () => setTimeout(resume), { once: true });
    setTimeout(resume, LONGEST_PRESS);
  });
});

export class Region {
  #latest = new AbortController();
  #wayOut;

  /**
   * @param {Attributes} attributes
   * @param {() => Child} [wayOut] What to offer after a failure, where that takes the controls away.
   */
  constructor(attributes, wayOut) {
    this.#wayOut = wayOut;
    this.element = h("div", { ...attributes, "data-region": true });
  }

  /** @param {(signal: AbortSignal) => Promise<Child> | Child} render Asks the server, and returns what to show. */
  async show(render) {
    this.#latest.abort();
    const { signal } = (this.#latest = new AbortController());
    this.element.ariaBusy = "true";
    let content;
    try {
      content = await render(signal);
    } catch (error) {
      content = [failure(error), this.#wayOut?.()];
    }
    await released;
    if (signal.aborted) return;
    fill(this.element, content);
    this.element.ariaBusy = "false";
  }
}
