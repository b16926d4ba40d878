import assert from "node:assert/strict";

import { flows, region, shows } from "./harness.js";

const flow = await flows();

flow("a duty gives ranked candidates and charts, and one click carries a candidate into Configure", async (page) => {
  await page.goto("/#select");
  const duty = { stroke: "600", speed: "1m/s", mass: "10", accel: "5", life: "20000" };
  for (const [name, value] of Object.entries(duty)) await page.getByLabel(new RegExp(`^${name}`, "i")).fill(value);
  await shows(page.getByRole("img", { name: /^Life:/ }), /Needed: 20\s000 km/);
  await page.getByRole("img", { name: "accelerating for 0.2 s over 100 mm, constant for 0.4 s over 400 mm" }).waitFor();

  const answer = await page.request.post("/v1/select", { data: { kind: "actuator", limit: 8, ...duty } });
  const codes = (await answer.json()).results.map((/** @type {{ code: string }} */ { code }) => code);
  assert.deepEqual(await region(page, "Candidates, smallest first").locator("a.code").allTextContents(), codes);
  assert.equal(await page.locator(".bar").count(), 8);

  await page.getByRole("link", { name: `Configure ${codes[1]}` }).click();
  await shows(region(page, "Bill of materials"), codes[1]);
  await page.getByRole("link", { name: "Select", exact: true }).click();
  assert.equal(await page.getByLabel("Speed").inputValue(), "1m/s");
});

flow("the sketch and the form follow the mounting and the kind of part", async (page) => {
  await page.goto("/#select?kind=guide&stroke=300&speed=500&mass=20&rails=2&rail_span=200");
  await shows(region(page, "Candidates, smallest first"), /2 × .*guide/is);
  await region(page, "Candidates, smallest first")
    .getByText(/^\d+ notes?$/)
    .click();
  await shows(region(page, "Candidates, smallest first").locator("details"), /one rail/i);
  await page.getByRole("radio", { name: "Horizontal" }).press("ArrowRight");
  await page.getByRole("img", { name: "A vertical axis" }).waitFor();
  await page.getByRole("radio", { name: "Guide" }).press("ArrowRight");
  await shows(region(page, "Candidates, smallest first"), /ball screw/i);
  assert.equal(await page.getByLabel("Rail span").isVisible(), false);
});

flow("a duty that nothing meets, or a faulty one, says why", async (page) => {
  await page.goto("/#select?stroke=300&speed=9000&accel=300&mass=1");
  await shows(region(page, "Nothing meets this duty").locator(".finding"), /speed/);
  await page.getByLabel("Mass").fill("10 stone");
  await shows(page.getByRole("alert"), /stone is no unit/);
});
