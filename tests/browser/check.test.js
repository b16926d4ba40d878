import assert from "node:assert/strict";

import { flows, region, settled, shows } from "./harness.js";

const flow = await flows();

flow("a faulty code has its field marked, and a click on a suggestion mends it", async (page) => {
  await page.goto("/");
  await page.keyboard.type("tch 06 007h20a00");
  await shows(region(page, "Verdict"), /Invalid.*TCH06007H20A00/);
  assert.deepEqual(await page.locator(".plate .faulty .token").allTextContents(), ["20"]);
  await shows(page.locator(".plate .faulty"), "error: Lead");

  await page.getByRole("link", { name: "TCH06007H10A00" }).click();
  await shows(page.locator(".verdict"), /^Valid/);
  assert.equal(await page.getByRole("textbox").inputValue(), "TCH06007H10A00");
  await shows(region(page, "Specifications"), /Rail width60\smm/);

  await page.goBack();
  await shows(page.locator(".verdict"), /^Invalid/);
});

flow("a link shows the outline to scale, and the equivalents", async (page) => {
  await page.goto("/#check?code=TRH20FN-2-1200-N-Z0");
  const end = page.getByRole("img", { name: /^End view.*block width 63 mm, height 30 mm/ });
  const widths = await Promise.all([".moving", ".fixed"].map((part) => end.locator(part).evaluate(drawnWidth)));
  assert.equal((widths[0] / widths[1]).toFixed(2), (63 / 20).toFixed(2));
  await shows(region(page, "Equivalents"), "NSK");
});

flow("every scheme's example is shown, with no figure missing from its drawing", async (page) => {
  const { results } = await (await page.request.get("/v1/schemes")).json();
  for (const { example } of results) {
    await page.goto(`/#check?${new URLSearchParams({ code: example })}`);
    await shows(page.locator(".identity"), example);
    assert.doesNotMatch(await page.locator("main").innerHTML(), /NaN|undefined|\bnull\b|="-\d[\d.]*" rx/, example);
  }
});

flow("pasted lines give a table, however many they are", async (page) => {
  await page.goto("/");
  await page.getByRole("textbox").fill(`LLTHC25A\n\nTRH20VN\n${"MCM06030H10K00\n".repeat(1100)}`);
  await shows(page.locator(".tally"), "1100 Valid 1 Incomplete 1 Unknown");
  await shows(page.getByRole("row").nth(2), /^3TRH20VNIncomplete/);
  await page.getByRole("button", { name: "Show more" }).click();
  assert.equal(await page.locator("tbody tr").count(), 600);
});

flow("a late answer never overwrites a newer one", async (page) => {
  // The first answer is held back, and deaf to being called off, as one is that has already arrived.
  await page.addInitScript(() => {
    const fetchNow = window.fetch;
    window.fetch = async (url, request) => {
      const response = await fetchNow(url, { ...request, signal: null });
      if (!String(request?.body).includes("MCM06030H10K00")) return response;
      const record = await response.json();
      document.body.dataset.held = "yes";
      await new Promise((release) => addEventListener("release", release));
      return Object.assign(new Response(), { json: async () => record });
    };
  });
  await page.goto("/#check?code=MCM06030H10K00");
  await page.locator("[data-held]").waitFor();
  await page.getByRole("textbox").fill("TCH06007H20A00");
  await settled(page);
  await page.evaluate(() => (dispatchEvent(new Event("release")), new Promise((done) => setTimeout(done))));
  assert.equal(await page.locator(".identity .code").textContent(), "TCH06007H20A00");
});

/** @param {SVGGraphicsElement} shape */
function drawnWidth(shape) {
  return shape.getBBox().width;
}
