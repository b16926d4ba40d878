import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";

import { ROOT, download, flows, giveFiles, region, shows } from "./harness.js";

const flow = await flows();

flow("an axis is added, its cycle is edited and plotted, and its faults stand at their boxes", async (page) => {
  await page.goto("/#machine");
  await page.getByRole("button", { name: "Add an axis" }).click();
  const axis = region(page, "Axis 1");
  await axis.getByRole("img", { name: /^Speed, mm\/s: from -250 to 250/ }).waitFor();
  await axis.getByRole("img", { name: /^Torque/ }).waitFor();
  assert.match(String(await axis.locator("datalist [value=photo]").textContent()), /photo sensor/);

  await axis.getByRole("button", { name: "Add a move" }).click();
  await page.keyboard.type("50");
  await shows(axis.locator(".fault"), /“Cycle” must return to its start.*50 mm/);
  await axis.getByRole("group", { name: "Step 3" }).getByLabel("Move").first().fill("-350");
  const speed = axis.getByRole("group", { name: "Step 1" }).getByLabel("Speed");
  await speed.fill("fast");
  await shows(axis.getByRole("group", { name: "Step 1" }).locator(".fault"), /fast is not a number/);
  await speed.fill("0.4m/s");
  await axis.getByLabel("Load").first().fill("");
  await shows(axis.locator(".fault"), /“Load” is required/);
  await axis.getByLabel("Load").first().fill("5");
  await axis.getByRole("img", { name: /^Speed, mm\/s: from -250 to 400/ }).waitFor();

  await axis.getByRole("button", { name: "Remove this axis" }).click();
  await shows(page.locator(".placeholder"), "Add an axis to begin");
  await page.goBack();
  await shows(page.locator("#announcer"), "Meets its duty");
  assert.equal(await speed.inputValue(), "0.4m/s");
});

flow("an axis that lacks its code, or has half a quantity, is refused in the form's own words", async (page) => {
  await page.goto(`/#machine?file=${JSON.stringify({ axes: [{ name: "X", quantity: "1.5" }] })}`);
  await shows(page.locator(".fault"), "Enter an actuator’s code");
  await page.getByLabel("Order codes").fill("MCM06030H10K00");
  await shows(page.locator(".fault"), "must be a whole number");
});

flow("a fault stands at the box of its step, and advice names the boxes by their labels", async (page) => {
  const open = (/** @type {object} */ more) => {
    const axis = {
      name: "X",
      select: "actuator",
      mass: 5,
      speed: 250,
      cycle: [{ move: 200 }, { move: -200 }],
      ...more,
    };
    return page.goto(`/#machine?file=${JSON.stringify({ axes: [axis] })}`);
  };
  const faults = {
    "axes.0.name": { name: "" },
    "axes.0.cycle.2.dwell": { cycle: [{ move: 200 }, { move: -200 }, { dwell: -1 }] },
    "axes.0.motor.rated_torque": { motor: { rated_torque: -1 } },
  };
  for (const [name, more] of Object.entries(faults)) {
    await open(more);
    await page.locator(`[name="${name}"][aria-invalid=true]`).waitFor();
  }
  await open({ motor: { model: "UNLISTED-01" } });
  await shows(page.locator(".axis-answer"), "“The motor is on a mount of my own”");
  await page.getByLabel("mount of my own").check();
  await shows(page.locator(".axis-answer"), "“Rated torque”");
});

flow("a machine file is opened and saved without loss, and gives its report and its bill", async (page) => {
  const original = await readFile(`${ROOT}/fixtures/pick-and-place.yaml`);
  const billOf = async (/** @type {Buffer} */ data) => {
    const { bill } = await (await page.request.post("/v1/machine", { data, timeout: 0 })).json();
    return bill.lines.map((/** @type {{ code: string, quantity: number }} */ line) => [line.code, line.quantity]);
  };
  await page.goto("/#machine");
  await giveFiles(page, { "machine.yaml": original });
  await shows(region(page, "Bill of materials"), "MCM08030H10K00");
  await shows(page.locator(".source"), "axes.2.select.1.series = HG");

  const report = await download(page.getByRole("button", { name: "Report" }));
  assert.match(String(report.bytes), /<html.*Pick and place/s);
  assert.equal((await download(page.getByRole("button", { name: "Bill" }))).name, "Pick and place.xlsx");
  const saved = await download(page.getByRole("button", { name: "Save the machine file" }));
  assert.deepEqual(await billOf(saved.bytes), await billOf(original));

  await page.goto("/#machine");
  await shows(page.locator(".placeholder"), "Add an axis to begin");
  await giveFiles(page, { [saved.name]: saved.bytes });
  assert.equal(await region(page, "Axis 3").getByLabel("Carries the axes").inputValue(), "Y");
  await giveFiles(page, { "other.yaml": "format: 1\naxis: []\n" });
  await shows(page.getByRole("alert"), /other.yaml, line 2: .*axis/i);
});
