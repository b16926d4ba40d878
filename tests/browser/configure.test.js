import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";

import { download, flows, holdBack, region, settled, shows } from "./harness.js";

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

  await chip(page, "Lead", /20 mm.*Ruled out/).click();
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
  assert.equal(await length.inputValue(), "100000");
  assert.equal(await length.getAttribute("aria-invalid"), "true");
  await length.fill("long");
  await shows(page.getByRole("group", { name: "Rail length" }), "The rail length cannot be long");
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

  const csv = await download(bill.getByText("Download CSV"));
  assert.equal(csv.name, "MCM06030H10K00.csv");
  assert.match(String(csv.bytes), /MC-SR06-13,3,/);
  const { bytes } = await download(bill.getByText("Download XLSX"));
  const linted = await (await page.request.post("/v1/lint", { data: bytes })).json();
  assert.deepEqual([linted.results[1].code, linted.results[1].quantity], ["MC-SR06-13", 3]);

  await page.getByLabel("Cover").selectOption("full");
  await shows(bill.locator(".finding.invalid"), /full cover/i);
  assert.equal(await page.getByRole("button", { name: /Download|Copy/ }).count(), 0);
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

flow("a download that follows the typing at once is of what was typed, and Back restores the box", async (page) => {
  await page.goto(`/#configure?${BODY}`);
  await settled(page);
  const release = await holdBack(page, "bom");
  await page.getByLabel("Quantity").pressSequentially("12");
  const saved = page.waitForEvent("download");
  await page.getByText("Download CSV").dispatchEvent("click");
  release();
  assert.match(String(await readFile(await (await saved).path())), /MCM06030H10K00,12,/);

  await page.goBack();
  await shows(region(page, "Bill of materials").getByRole("row"), /^MCM06030H10K001M/);
  assert.equal(await page.getByLabel("Quantity").inputValue(), "");
});

flow(
  "Copy gives the code of the length that was just typed, and matched rails are billed as a set",
  async (page) => {
    await page.goto("/#check?code=TRH20FN-2-1200-N-Z0-II");
    await region(page, "Verdict").getByRole("link", { name: "Configure" }).click();
    await shows(page.locator(".verdict"), "2 × TRH20FN-2-1200-N-Z0-II");
    const release = await holdBack(page, "bom");
    await page.getByRole("textbox", { name: "Rail length" }).fill("1 480");
    await page.getByRole("button", { name: "Copy" }).dispatchEvent("click");
    release();
    await page.getByRole("button", { name: "Copied" }).waitFor();
    assert.equal(await page.evaluate(() => navigator.clipboard.readText()), "TRH20FN-2-1480-N-Z0-II");

    await page.getByLabel("Quantity").fill("3");
    await shows(page.locator(".finding.consult"), "3 makes no whole set");
  },
  { permissions: ["clipboard-read", "clipboard-write"] },
);

flow("the headline is the code to order, also where the accessories change it", async (page) => {
  await page.goto("/#check?code=MCH06020H10K02");
  await region(page, "Verdict").getByRole("link", { name: "Configure" }).click();
  await page.getByLabel("Sensors").selectOption("photo");
  await page.getByLabel("Cover").selectOption("top");
  await page.getByLabel("Order assembled").check();
  await shows(page.locator(".verdict"), "Valid MCS06020H10K02K410 and 1 more line on the bill");
  assert.equal((await download(page.getByText("Download CSV"))).name, "MCS06020H10K02K410.csv");
});

flow("a robot's headline has the options that were chosen as accessories", async (page) => {
  await page.goto("/#check?code=KP02602KN-1-300-N%2BF00");
  await region(page, "Verdict").getByRole("link", { name: "Configure" }).click();
  await page.getByRole("form", { name: "Accessories" }).getByLabel("Cover").selectOption("top");
  await shows(page.locator(".verdict"), /^Valid KP02602KN-1-300-N\+F00C01$/);
});

flow("a menu is stepped through with the arrow keys, and takes a typed figure", async (page) => {
  await page.goto("/#configure?scheme=tch");
  const menu = page.getByRole("combobox", { name: "Stroke" });
  const strokes = await menu
    .waitFor()
    .then(() => menu.locator("option").evaluateAll((all) => all.map((it) => it.getAttribute("value"))));
  await menu.focus();
  for (const stroke of strokes.slice(1, 4)) {
    await page.keyboard.press("ArrowDown");
    await settled(page);
    assert.equal(await page.locator("select:focus").inputValue(), stroke);
  }
  // The browser forgets the digits after a second, which a busy machine may take between two of them.
  const isChosen = async () => (await page.keyboard.type("500"), (await menu.inputValue()) === "500");
  for (let tries = 1; !(await isChosen()); tries++) {
    assert.ok(tries < 5, "typing 500 chooses another stroke");
    await menu.blur().then(() => menu.focus());
  }
  await shows(page.locator(".plate"), "500 mm");
  assert.equal(await page.locator("select:focus").inputValue(), "500");
});

flow("the search finds a series by one of its models", async (page) => {
  await page.goto("/#configure");
  await page.getByRole("searchbox").fill("TRH25");
  await shows(region(page, "Start from this model"), "TRH25");
  await page.getByRole("searchbox").fill("MCM05");
  await page.getByRole("link", { name: /MCM05$/ }).click();
  await chip(page, "Size", "05").and(page.locator("[aria-pressed=true]")).waitFor();
});
