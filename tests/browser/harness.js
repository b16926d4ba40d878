// Starts the debug binary and Chromium.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { resolve } from "node:path";
import { createInterface } from "node:readline";
import { after, test } from "node:test";

import { chromium } from "playwright-core";

/** @import { Browser, BrowserContextOptions, Locator, Page } from "playwright-core" */

export const ROOT = resolve(import.meta.dirname, "../..");
const BINARY = resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target", "debug/partcode");
const PATIENCE = 60_000;

/**
 * @param {string[]} flags
 * @param {string} [token]
 */
export async function startServer(flags = [], token = undefined) {
  const server = spawn(BINARY, ["serve", "--listen", "0", "--format", "json", ...flags], {
    cwd: ROOT,
    env: { ...process.env, PARTCODE_TOKEN: token },
    stdio: ["ignore", "pipe", "ignore"],
  });
  await once(server, "spawn");
  for await (const greeting of createInterface(server.stdout)) {
    return { url: String(JSON.parse(greeting).url), stop: () => void server.kill() };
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
 */
export async function flows() {
  const [server, browser] = await Promise.all([startServer(), startBrowser()]);
  after(() => (server.stop(), browser.close()));
  /**
   * @param {string} name
   * @param {(page: Page) => Promise<void>} steps
   * @param {BrowserContextOptions} device
   */
  return (name, steps, device = {}) =>
    test(name, async () => {
      const page = await browser.newPage({ baseURL: server.url, ...device });
      page.setDefaultTimeout(PATIENCE);
      /** @type {string[]} */
      const faults = [];
      page.on("pageerror", (error) => faults.push(error.message));
      page.on("console", (message) => {
        if (message.type() === "error" && !message.location().url.includes("/v1/")) faults.push(message.text());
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
 * Waits until the place shows the text.
 * @param {Locator} place
 * @param {string | RegExp} text
 */
export function shows(place, text) {
  return place.filter({ hasText: text }).first().waitFor();
}

/**
 * Waits until every answer is in.
 * @param {Page} page
 */
export async function settled(page) {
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
