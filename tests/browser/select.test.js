import assert from "node:assert/strict";

import { download, flows, region, shows } from "./harness.js";

const flow = await flows();

flow("a duty gives ranked candidates and charts, and one click carries a candidate into Configure", async (page) => {
  await page.goto("/#select");
  const duty = { stroke: "600", speed: "1m/s", mass: "10", accel: "5", life: "20000" };
  for (const [name, value] of Object.entries(duty))
    await page.getByRole("textbox", { name: new RegExp(`^${name}`, "i") }).fill(value);
  await shows(page.getByRole("img", { name: /^Life:/ }), /Needed: 20\s000 km/);
  await page.getByRole("img", { name: "accelerating for 0.2 s over 100 mm, constant for 0.4 s over 400 mm" }).waitFor();

  const answer = await page.request.post("/v1/select", { data: { kind: "actuator", limit: 8, ...duty } });
  const codes = (await answer.json()).results.map((/** @type {{ code: string }} */ { code }) => code);
  assert.deepEqual(await region(page, "Candidates, smallest first").locator("td > a.code").allTextContents(), codes);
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
  await page.getByRole("img", { name: "Mounting: Vertical" }).waitFor();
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

flow("a faulty figure is marked at its box, in the words of its label", async (page) => {
  await page.goto("/#select?stroke=300&speed=500&mass=20&max_length=-3");
  await shows(page.locator(".fault"), /^“Greatest length” must be above zero/);
  await page.getByLabel("Greatest length").fill("long");
  await shows(page.locator(".fault"), /^long is not a number/);
  assert.equal(await page.locator("[aria-invalid=true]").getAttribute("name"), "max_length");
  await page.getByLabel("Greatest length").fill("");
  await shows(region(page, "Candidates, smallest first"), "is first");
  assert.equal(await page.locator("[aria-invalid=true]").count(), 0);
});

flow("figures are taken as the page prints them, and the example keeps what was typed", async (page) => {
  await page.goto("/#select?repeatability=±0.01");
  await page.getByLabel("Mass").fill("7");
  await page.getByLabel(/^Life km/).fill("30 000");
  await page.getByRole("link", { name: "try an example" }).click();
  await shows(page.getByRole("img", { name: /^Life:/ }), /Needed: 30\s000 km/);
  assert.equal(await page.getByLabel("Mass").inputValue(), "7");
  await page.getByLabel(/^Life km/).fill("20,000");
  await shows(page.getByRole("img", { name: /^Life:/ }), /Needed: 20\s000 km/);
  await shows(page.locator(".reading"), "Read as 20000");
});

flow("a guide on two rails is billed twice, and its variants are folded away", async (page) => {
  await page.goto("/#select?kind=guide&stroke=600&speed=1000&mass=10&rails=2&rail_span=200&maker=NSK");
  const row = page.locator("tbody tr", { hasText: /variants? also pass/ }).first();
  const code = await row.locator("td > a.code").innerText();
  await row.getByRole("link", { name: "Configure" }).click();
  await shows(page.locator(".verdict"), `2 × ${code}`);
  assert.ok(String((await download(page.getByText("Download CSV"))).bytes).includes(`${code},2,`));
});

flow("a motor that no part takes is given as the reason", async (page) => {
  await page.goto("/#select?stroke=600&speed=1000&mass=10&motor=UNLISTED-01");
  await shows(region(page, "Nothing meets this duty"), /with the motor UNLISTED-01/);
});

flow("a guide without load has no bar of life", async (page) => {
  await page.goto("/#select?kind=guide&orientation=vertical&stroke=300&speed=500&mass=20");
  await shows(page.locator("tbody tr"), "no load");
  assert.equal(await page.locator(".bar").count(), await page.locator("tbody tr", { hasNotText: "no load" }).count());
});
