// A server that hangs, fails or goes away.

import assert from "node:assert/strict";

import { flows, holdBack, region, settled, shows, startServer } from "./harness.js";

/** @import { Route } from "playwright-core" */

const flow = await flows();

flow("a server that hangs is reported, and its answer is still shown if it comes", async (page) => {
  await page.clock.install();
  const release = await holdBack(page, "explain");
  await Promise.all([page.waitForRequest("**/v1/explain?*"), page.goto("/#check?code=MCM06030H10K00")]);
  await page.clock.fastForward(10_000);
  await page
    .getByRole("alert")
    .filter({ hasText: "has not answered" })
    .getByRole("button", { name: "Try again" })
    .waitFor();
  release();
  await shows(page.locator(".verdict"), /^Valid/);
  assert.equal(await page.getByRole("alert").count(), 0);
});

/** @type {[name: string, answer: (route: Route) => Promise<void>, words: string][]} */
const OUTAGES = [
  ["a refused connection", (route) => route.abort(), "does not answer"],
  ["a proxy's 502", (route) => route.fulfill({ status: 502, body: "<h1>Bad Gateway</h1>" }), "cannot be reached"],
  ["a cut answer", (route) => route.fulfill({ body: '{"scheme":"t' }), "did not arrive whole"],
];

for (const [name, answer, words] of OUTAGES) {
  flow(`${name} takes the verdict away and keeps the form, and the page recovers by itself`, async (page) => {
    await page.goto("/#check?code=TRH20FN-2-1200-N-Z0");
    await region(page, "Verdict").getByRole("link", { name: "Configure" }).click();
    await shows(region(page, "Bill of materials"), "1200");
    await page.route("**/v1/**", answer);
    const length = page.getByRole("textbox", { name: "Rail length" });
    await length.fill("640");
    await shows(page.getByRole("alert"), words);
    assert.equal(await page.locator(".verdict, .plate, table").count(), 0);
    assert.equal(await length.inputValue(), "640");
    await page.unroute("**/v1/**");
    await shows(page.locator(".verdict"), "TRH20FN-2-640-N-Z0");
  });
}

flow("a failure of the server itself is repeated only on request", async (page) => {
  await page.route("**/v1/explain?*", (route) => route.fulfill({ status: 500, json: { detail: "it went wrong" } }));
  await page.goto("/#check?code=MCM06030H10K00");
  await shows(page.getByRole("alert"), "It went wrong");
  await page.unroute("**/v1/explain?*");
  await page.getByRole("button", { name: "Try again" }).click();
  await shows(page.locator(".verdict"), /^Valid/);
});

flow("the page outlasts a restart of the server, and asks for a new token only when told to", async (page) => {
  let server = await startServer();
  try {
    await page.goto(`${server.url}/#check?code=MCM06030H10K00`);
    await settled(page);
    await server.stop();
    await page.getByRole("textbox").fill("TCH06007H20A00");
    await shows(page.getByRole("alert"), "does not answer");
    server = await startServer([], { port: new URL(server.url).port, token: "secret" });
    await shows(page.getByRole("alert"), "needs an access token");
    assert.equal(await page.getByRole("dialog").count(), 0);
    await page.getByRole("button", { name: "Sign in" }).click();
    await page.getByLabel("Access token").fill("secret");
    await page.keyboard.press("Enter");
    await shows(page.locator(".verdict"), /^Invalid/);
  } finally {
    await server.stop();
  }
});
