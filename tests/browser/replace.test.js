import assert from "node:assert/strict";

import { download, flows, giveFiles, region, shows } from "./harness.js";

const flow = await flows();

flow(
  "a code is shown beside its replacement, with the outlines laid over each other and lower ratings marked",
  async (page) => {
    await page.goto("/#check?code=HGH20CA2R1000ZAH");
    await region(page, "Verdict").getByRole("link", { name: "Replace" }).click();
    await page.getByLabel("Replace it with a part by").selectOption("THK");
    await shows(region(page, "Side by side"), "THK ·");

    const row = region(page, "All replacements, best first").locator("tr", { hasText: "Lower:" }).last();
    const code = await row.locator("a.code").innerText();
    await row.getByRole("link", { name: "Compare" }).click();
    await shows(page.locator("#announcer"), code);
    await shows(region(page, "Side by side").getByRole("row"), /(load|moment).*Lower/i);

    const { specs } = (await (await page.request.post("/v1/explain", { data: { codes: [code] } })).json()).results[0];
    const blocks = page.getByRole("img", { name: /^End view/ }).locator(".moving");
    const [latter, former] = await blocks.evaluateAll((all) => all.map((shape) => shape.getBoundingClientRect().width));
    assert.ok(Math.abs(former / latter - 44 / specs.block_width_mm) < 0.03, `${former} against ${latter}`);
  },
);

flow("a part is found by its measured dimensions, and a faulty one is marked", async (page) => {
  await page.goto("/#replace");
  await page.getByRole("radio", { name: "By its code" }).press("ArrowRight");
  const measured = { Height: "30.2", "Block width": "44", "Rail width": "20" };
  for (const [name, value] of Object.entries(measured))
    await page.getByRole("textbox", { name: `${name} mm`, exact: true }).fill(value);
  await shows(region(page, "Side by side").getByRole("row"), /^Rail width20\smm20\smm/);
  await shows(region(page, "Side by side").getByRole("row"), /^Height30.2\smm30\smm/);

  await page.getByRole("textbox", { name: "Rail length" }).fill("820");
  await page.getByLabel("Blocks on a rail").fill("2");
  await shows(region(page, "All replacements, best first"), "HGH20CA2R820");

  await page.getByRole("textbox", { name: "Rail width" }).fill("wide");
  await shows(page.locator(".fault"), /^wide is not/);
  await page.getByRole("textbox", { name: "Rail width" }).fill("200");
  await region(page, "No replacement was found").waitFor();
});

flow("an order's line is replaced with a click", async (page) => {
  await page.goto("/#orders");
  await giveFiles(page, { "a.csv": "Part number,Qty\nHGH20CA2R1000ZAH,2\n" });
  await page.getByLabel("Offer replacements by").selectOption("THK");
  const button = page.getByRole("button", { name: /^Replace with/ });
  const code = (await button.innerText()).replace("Replace with ", "");
  await button.click();
  await page.getByRole("button", { name: "Undo" }).waitFor();
  assert.ok(String((await download(page.getByText("Download CSV"))).bytes).includes(`,${code},2,`));
});
