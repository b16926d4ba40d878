import assert from "node:assert/strict";

import { ROOT, flows, region, shows } from "./harness.js";

const flow = await flows();

flow("a dropped file shows its rows with their findings", async (page) => {
  await page.goto("/#lint");
  const dataTransfer = await page.evaluateHandle(() => {
    const dragged = new DataTransfer();
    dragged.items.add(new File(["Part number,Qty\nMCM06030H10K00,2\nMC-CV06040-01,2\nM5x20,8\n"], "axis.csv"));
    return dragged;
  });
  await page.locator(".drop").dispatchEvent("drop", { dataTransfer });
  const report = region(page, "axis.csv");
  await shows(report.getByRole("status"), /^1 error.*2 codes in 3 rows/);
  await shows(report.getByRole("row"), /Line\s3MC-CV06040-012.*error: .*Did you meanMC-CV06030-01/);

  await page.getByLabel("Only rows with findings").check();
  await report.getByRole("row", { name: /Line\s2 MCM/ }).waitFor({ state: "detached" });
  assert.equal(await report.locator("tbody tr").count(), 1);
});

flow("a workbook is read, by keyboard", async (page) => {
  await page.goto("/#lint");
  const chooser = page.waitForEvent("filechooser");
  await page.locator("h1:focus").waitFor();
  await page.keyboard.press("Tab");
  await page.keyboard.press("Space");
  await (await chooser).setFiles(`${ROOT}/fixtures/drawings/bom.xlsx`);
  await shows(region(page, "bom.xlsx").getByRole("row"), /^Sheet.*cell\s[A-Z]\d/);
});

flow("no file is called clean that was not read, and the others are still checked", async (page) => {
  await page.goto("/#lint");
  const files = {
    "cut.pdf": "%PDF-1.4",
    "huge.csv": "x".repeat(17 << 20),
    "bolts.csv": "M5x20,8",
    "ok.csv": "TCH06030H10K00",
  };
  await page
    .locator("input[type=file]")
    .setInputFiles(Object.entries(files).map(([name, text]) => ({ name, mimeType: "", buffer: Buffer.from(text) })));
  await shows(region(page, "cut.pdf").getByRole("alert"), /cut short|damaged/);
  await shows(region(page, "huge.csv").getByRole("alert"), "16 MiB");
  await shows(region(page, "bolts.csv"), "No code of a covered series");
  await shows(region(page, "ok.csv"), "No faults");
  assert.equal(await page.getByText("No faults").count(), 1);
});
