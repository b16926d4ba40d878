// Starts the debug binary and Chromium.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { createInterface } from "node:readline";
import { after, test } from "node:test";

import { chromium } from "playwright-core";

/** @import { Browser, BrowserContextOptions, Locator, Page } from "playwright-core" */

export const ROOT = resolve(import.meta.dirname, "../..");
const BINARY = resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target", "debug/partcode");
/** Tests make the API fail, and a browser asks for the icon again while the server is down. */
const MAY_FAIL = /\/v1\/|\/locales|icon\.svg$/;
/** In milliseconds. A shorter one saves time while a test is being written. */
const PATIENCE = Number(process.env.PATIENCE ?? 120_000);

/**
 * @param {string[]} flags
 * @param {{ token?: string, port?: string }} settings Without a port, any free one is taken.
 */
export async function startServer(flags = [], { token, port = "0" } = {}) {
  const server = spawn(BINARY, ["serve", "--listen", port, "--timeout", "120", "--format", "json", ...flags], {
    cwd: ROOT,
    env: { ...process.env, PARTCODE_TOKEN: token },
    stdio: ["ignore", "pipe", "ignore"],
  });
  await once(server, "spawn");
  const ended = once(server, "exit");
  for await (const greeting of createInterface(server.stdout)) {
    return { url: String(JSON.parse(greeting).url), stop: () => (server.kill(), ended) };
  }
  throw new Error("the server did not start");
}

export function startBrowser() {
  const executablePath = process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"]).toString().trim();
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/**
 * Gives the function that declares a file's tests. Each has a fresh page, and fails if the page throws, breaks its
 * content security policy or asks another host for anything.
 * @param {string[]} flags For the server.
 */
export async function flows(flags = []) {
  const [server, browser] = await Promise.all([startServer(flags), startBrowser()]);
  after(() => browser.close().finally(server.stop));
  /**
   * @param {string} name
   * @param {(page: Page) => Promise<void>} steps
   * @param {BrowserContextOptions} device
   */
  return (name, steps, device = {}) =>
    test(name, async () => {
      const page = await browser.newPage({ baseURL: server.url, locale: "en-GB", ...device });
      page.setDefaultTimeout(PATIENCE);
      /** @type {string[]} */
      const faults = [];
      page.on("pageerror", (error) => faults.push(error.message));
      page.on("console", (message) => {
        if (message.type() === "error" && !MAY_FAIL.test(message.location().url)) faults.push(message.text());
      });
      page.on("request", (request) => {
        if (!/^(blob:)?http:\/\/127\.0\.0\.1:/.test(request.url())) faults.push(request.url());
      });
      try {
        await steps(page);
      } finally {
        await page.close();
        assert.deepEqual(faults, []);
      }
    });
}

/**
 * Waits until the place shows the text, as part of an answer that is not out of date.
 * @param {Locator} place
 * @param {string | RegExp} text
 */
export function shows(place, text) {
  const current = place.page().locator(":not([aria-busy=true], [aria-busy=true] *)");
  return place.and(current).filter({ hasText: text }).first().waitFor();
}

/**
 * Waits until every answer is in.
 * @param {Page} page
 */
export async function settled(page) {
  // A change of the address is heard in a task of its own, which comes before this one.
  await page.evaluate(() => new Promise((resume) => requestAnimationFrame(() => setTimeout(resume))));
  await page.locator("[aria-busy=false]").first().waitFor({ state: "attached" });
  await page.locator("[aria-busy=true]").first().waitFor({ state: "detached" });
}

/**
 * @param {Page} page
 * @param {string} name
 */
export function region(page, name) {
  return page.getByRole("region", { name, exact: true });
}

/**
 * Presses a button, and gives the file that it saves.
 * @param {Locator} button
 */
export async function download(button) {
  const [file] = await Promise.all([button.page().waitForEvent("download"), button.click()]);
  return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
}

/**
 * Holds back the requests to a route until the function that it gives is called.
 * @param {Page} page
 * @param {string} route Such as `bom`.
 */
export async function holdBack(page, route) {
  let release = () => {};
  const released = new Promise((resume) => (release = () => resume(null)));
  await page.route(`**/v1/${route}?*`, (request) => released.then(() => request.continue()).catch(() => {}));
  return release;
}

/**
 * Chooses files as the file chooser would.
 * @param {Page} page
 * @param {Record<string, string | Buffer>} files By their names.
 */
export function giveFiles(page, files) {
  const all = Object.entries(files).map(([name, content]) => ({ name, mimeType: "", buffer: Buffer.from(content) }));
  return page.locator("input[type=file]").setInputFiles(all);
}
