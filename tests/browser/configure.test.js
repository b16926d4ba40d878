import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";

import { flows, region, settled, shows } from "./harness.js";

/** @import { Page } from "playwright-core" */

const flow = await flows();

const BODY =
  "scheme=mcm&f.size=06&f.stroke_mm=300&f.grade=high&f.lead_mm=10&f.slider=single&f.grease=standard&f.management=0";

/**
 * @param {Page} page
 * @param {string} field
 * @param {string | RegExp} name
 */
function chip(page, field, name) {
  return page.getByRole("group", { name: field, exact: true }).getByRole("button", { name });
}

/**
 * @param {Page} page
 * @param {[field: string, name: string | RegExp][]} choices
 */
async function choose(page, ...choices) {
  for (const [field, name] of choices) {
    await chip(page, field, name).click();
    await chip(page, field, name).and(page.locator("[aria-pressed=true]")).waitFor();
  }
}

flow("fields are set in any order, the others narrow, and the code forms", async (page) => {
  await page.goto("/#configure");
  await page.getByRole("searchbox").fill("toughcarrier actuator");
  await page.getByRole("link", { name: "TCH06030H10K00" }).click();
  await choose(page, ["Slider", "short single"], ["Size", "06"]);
  assert.equal((await page.locator(".plate .token").allTextContents()).join(""), "TCH06???A??");

  await chip(page, "Lead", /20 mm.*ruled out/).click();
  await shows(page.getByRole("group", { name: "Lead" }), /made: 5, 10 mm.*Source: NSK Toughcarrier/i);
  assert.doesNotMatch(page.url(), /lead/);

  await choose(page, ["Lead", /^10 mm/], ["Pin holes", "no pin holes"], ["Stroke", /^70 mm/]);
  await choose(page, ["Accuracy grade", "high"], ["Grease", "YS2"]);
  await shows(page.locator(".verdict"), "Valid TCH06007H10A00");
  await page.reload();
  await shows(region(page, "Bill of materials"), "TCH06007H10A00");
});

flow("a ruled-out value can be taken, which opens the fields that it clashes with", async (page) => {
  await page.goto("/#configure?scheme=tch&f.size=06&f.slider=short-single&f.grade=high");
  await chip(page, "Lead", "20 mm").click();
  await page.getByRole("button", { name: "Take it" }).click();
  await page.waitForURL(/#configure\?scheme=tch&f.grade=high&f.lead_mm=20$/);
});

flow("it works by keyboard, and a choice keeps the focus", async (page) => {
  await page.goto("/#configure?scheme=tch");
  await chip(page, "Size", "06").focus();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Enter");
  await shows(page.locator("[aria-pressed=true]:focus"), "09");
  await page.keyboard.press("Tab");
  await page.getByRole("group", { name: "Stroke" }).locator(":focus").waitFor();
});

flow("a free length is typed, and one that is not made says so", async (page) => {
  await page.goto("/#check?code=TRH20VN");
  await page.getByRole("link", { name: "Complete it" }).click();
  const length = page.getByRole("textbox", { name: "Rail length" });
  await length.fill("100000");
  await length.press("Enter");
  await page.getByRole("group", { name: "Rail length" }).locator(".finding.invalid").waitFor();
  await length.fill("640");
  await length.press("Enter");
  await shows(page.locator(".plate"), "640");
});

flow("accessories join the bill, which downloads as CSV and XLSX", async (page) => {
  await page.goto(`/#configure?${BODY}`);
  const bill = region(page, "Bill of materials");
  await page.getByLabel("Sensors").selectOption("photo");
  await shows(bill, /MC-SR06-13.*MC-SRL/);
  await page.getByLabel("Quantity").fill("3");
  await page.keyboard.press("Enter");
  await shows(bill, "MC-SR06-133");

  const download = async (/** @type {string} */ format) => {
    const [file] = await Promise.all([page.waitForEvent("download"), bill.getByText(`Download ${format}`).click()]);
    assert.equal(file.suggestedFilename(), `MCM06030H10K00.${format}`);
    return readFile(await file.path());
  };
  assert.match(String(await download("csv")), /MC-SR06-13,3,/);
  const linted = await (await page.request.post("/v1/lint", { data: await download("xlsx") })).json();
  assert.deepEqual([linted.results[1].code, linted.results[1].quantity], ["MC-SR06-13", 3]);

  await page.getByLabel("Cover").selectOption("full");
  await shows(bill.locator(".finding.invalid"), /full cover/i);
  assert.equal(await bill.getByRole("button").count(), 0);
});

flow("a link with faulty values says what is wrong, and leads on", async (page) => {
  await page.goto("/#configure?scheme=tch&f.size=06&f.slider=short-single&f.lead_mm=20");
  await shows(page.locator(".verdict"), "Invalid");
  await choose(page, ["Lead", /^5 mm/]);
  await shows(page.locator(".verdict"), "Incomplete");

  await page.goto(`/#configure?${BODY}&quantity=many`);
  await shows(page.getByRole("alert"), /quantity/i);
  await page.goto("/#configure?scheme=gone");
  await shows(page.getByRole("alert"), "no scheme gone");
  await page.getByRole("link", { name: "Choose a series" }).click();
  await settled(page);
  await page.getByRole("searchbox").waitFor();
});
