import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";

import { ROOT, download, flows, giveFiles, region, shows } from "./harness.js";

const flow = await flows();

const AXIS =
  "Item,Part number,Description,Qty\n10,MCM06030H10K00,X axis,2\n20,MC-CV06040-01,X cover,2\n30,M5x20,Screw,8\n";

flow("a dropped list shows every line, and an accepted suggestion is in the download", async (page) => {
  await page.goto("/#orders");
  const dataTransfer = await page.evaluateHandle((text) => {
    const dragged = new DataTransfer();
    dragged.items.add(new File([text], "axis.csv"));
    return dragged;
  }, AXIS);
  await page.locator(".drop").dispatchEvent("drop", { dataTransfer });
  const list = region(page, "axis.csv");
  await shows(list.locator(".verdict"), "1 line cannot be ordered");
  await shows(list.getByRole("row"), /Line 3MC-CV06040-0120 · X cover.*Faulty/);
  await shows(list.getByRole("row"), /M5x20.*Not checked/);

  await page.getByLabel("Only lines that need attention").check();
  await list.getByRole("row", { name: /X axis/ }).waitFor({ state: "detached" });
  assert.equal(await list.locator("tbody tr").count(), 1);

  await list.getByRole("button", { name: "Accept MC-CV06030-01" }).press("Enter");
  await shows(list.locator(".verdict"), "1 line was not checked");
  await shows(list.locator(":focus"), "Undo");
  const { name, bytes } = await download(list.getByText("Download CSV"));
  assert.equal(name, "axis answered.csv");
  assert.match(String(bytes), /20,MC-CV06040-01,X cover,2,ok,MC-CV06030-01,2,/);
  await list.getByRole("button", { name: "Undo" }).click();
  await shows(list.locator(".verdict"), "1 line cannot be ordered");
});

flow("a second list joins the first, and the two are compared", async (page) => {
  await page.goto("/#orders");
  await giveFiles(page, { "axis.csv": AXIS });
  await giveFiles(page, { "axis.csv": AXIS.replace("X axis,2", "X axis,3") });
  await page.getByLabel("Old list to compare").selectOption("axis.csv");
  await page.getByLabel("New list to compare").selectOption("axis (2).csv");
  const changes = region(page, "From axis.csv to axis (2).csv");
  await shows(changes.getByRole("row"), /^Quantity2 × MCM06030H10K00.*3 × MCM06030H10K00/);
  assert.equal((await download(changes.getByText("Download the changes"))).name, "changes.xlsx");

  await page.getByRole("button", { name: "Remove axis.csv" }).click();
  await changes.waitFor({ state: "detached" });
  await shows(region(page, "axis (2).csv"), "X cover");
});

flow("a row that is not ordered says why", async (page) => {
  await page.goto("/#orders");
  await giveFiles(page, {
    "a.md": "| Part number | Qty |\n|---|---|\n| ~~MCM06030H10K00~~ | 2 |\n| TCH06030H10K00 | 1 |\n",
  });
  await shows(page.getByRole("row"), /Struck: MCM06030H10K00.*Not ordered.*struck/);
});

flow("five thousand pasted lines are counted, and shown a part at a time", async (page) => {
  await page.goto("/#orders");
  const rows = `${"MCM06030H10K00\t1\n".repeat(4999)}TCH06007H20A00\t1`;
  // As a paste does, this sets the text at once.
  await page
    .getByRole("textbox")
    .evaluate((box, value) => Object.assign(box, { value }).dispatchEvent(new Event("input")), rows);
  await shows(page.locator(".tally"), "1 Faulty 4999 OK");
  await page.locator("button", { hasText: "Show more (4800 left)" }).click();
  await shows(page.locator("button"), "4600 left");
  assert.equal(await page.locator("tbody tr").count(), 400);
  await page.getByLabel("Only lines that need attention").check();
  await shows(page.locator("tbody tr").first(), /^Line 5000/);
});

flow("a workbook is read by keyboard, at the address of earlier links", async (page) => {
  await page.goto("/#lint");
  const chooser = page.waitForEvent("filechooser");
  await page.locator("h1:focus").waitFor();
  await page.keyboard.press("Tab");
  await page.keyboard.press("Space");
  await (await chooser).setFiles(`${ROOT}/fixtures/drawings/bom.xlsx`);
  await shows(region(page, "bom.xlsx").getByRole("row"), /^Sheet.*cell\s[A-Z]\d/);
});

flow("a drawing's rows come with their other cells, and download as a sheet", async (page) => {
  await page.goto("/#orders");
  await giveFiles(page, { "a3.pdf": await readFile(`${ROOT}/fixtures/drawings/a3_helvetica.pdf`) });
  await shows(page.locator("tr:has(a.code) .source"), /^\d+ · .*[a-z]{4}/);
  assert.match(String((await download(page.getByText("Download CSV"))).bytes), /Status,Order code/);
});

flow("no file is called clean that was not read, and each gets its true reason", async (page) => {
  await page.goto("/#orders");
  await giveFiles(page, {
    "cut.pdf": "%PDF-1.4",
    "huge.csv": "x".repeat(20 << 20),
    "bolts.csv": "M5x20,8",
    "ok.csv": "Part number,Qty\nTCH06030H10K00,1",
  });
  await shows(region(page, "cut.pdf").getByRole("alert"), /cut short|damaged/);
  await shows(region(page, "huge.csv").getByRole("alert"), "20 MiB, and this server takes 16 MiB");
  await shows(region(page, "bolts.csv"), "No code of a covered series");
  await shows(region(page, "ok.csv"), "Every line can be ordered");
  assert.equal(await page.locator(".verdict .valid").count(), 1);

  const devtools = await page.context().newCDPSession(page);
  const data = { items: [], files: [`${ROOT}/fixtures/drawings`], dragOperationsMask: 1 };
  for (const type of /** @type {const} */ (["dragEnter", "dragOver", "drop"])) {
    await devtools.send("Input.dispatchDragEvent", { type, x: 5, y: 300, data });
  }
  await shows(region(page, "drawings").getByRole("alert"), "This is a folder");
});
