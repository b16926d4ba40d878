import assert from "node:assert/strict";

import { flows, holdBack, region, settled, shows } from "./harness.js";

const flow = await flows();

flow("a faulty code has its field marked, and a click on a suggestion mends it", async (page) => {
  await page.goto("/");
  await page.locator("textarea:focus").waitFor();
  await page.keyboard.type("tch 06 007h20a00");
  await shows(region(page, "Verdict"), /Invalid.*TCH06007H20A00/);
  assert.deepEqual(await page.locator(".plate .faulty .token").allTextContents(), ["20"]);
  await shows(page.locator(".plate .faulty"), "Error: Lead");

  await page.getByRole("link", { name: "TCH06007H10A00" }).click();
  await shows(page.locator(".verdict"), /^Valid/);
  assert.equal(await page.getByRole("textbox").inputValue(), "TCH06007H10A00");
  await shows(region(page, "Specifications"), /Rail width60\smm/);

  await page.goBack();
  await shows(page.locator(".verdict"), /^Invalid/);
});

flow("the answer comes first: what is wrong stands above the fields, and the key figures below them", async (page) => {
  await page.goto("/#check?code=TCH06007H20A00");
  await shows(region(page, "Verdict"), /^Invalid.*Error:.*Did you mean.*Stroke/);
  await page.getByRole("textbox").fill("MCM08060H20K00");
  await shows(region(page, "Verdict").locator(".key-figures"), /Overall length835\smm/);
  const factor = region(page, "Specifications").getByText("Moment factor roll");
  assert.equal(await factor.isVisible(), false);
  await region(page, "Specifications").getByText("Factors for sizing").click();
  await factor.waitFor();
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

flow("each family has an outline with the dimensions that it is mounted by", async (page) => {
  const outlines = {
    HGH20CA2R1000ZAH: /^End view.*block width 44 mm, height 30 mm/,
    "KR2602A-0110-P0-01A0": /^End view: rail width 50 mm, height 26 mm/,
    KK06010P0300A1F000: /^Top view: stroke 210 mm/,
    "SBR16-1000mm": /^End view: shaft diameter 16 mm, rail width 40 mm, centre height 25 mm/,
    LMK12UU: /^End view.*bolt circle 32 mm/,
    DSG16: /^End view: bore 28 mm/,
    "JSH35-60/420": /^Side view: compressed length 60 mm, extended length 420 mm/,
  };
  for (const [code, name] of Object.entries(outlines)) {
    await page.goto(`/#check?${new URLSearchParams({ code })}`);
    await page.getByRole("img", { name }).waitFor();
  }
});

flow("a shared name shows each seller's figures, and leads to another maker's reading", async (page) => {
  await page.goto("/#check?code=SFU1605");
  await shows(region(page, "Each seller’s figures").getByRole("row"), /^TBI.*13\s533\sN/);
  assert.doesNotMatch(await page.locator("main").innerText(), /partcode explain/);

  await page.getByRole("textbox").fill("SR20");
  await page.locator(".also", { hasText: "THK" }).getByRole("link").click();
  await shows(page.locator(".identity"), "THK");
  await page.getByRole("textbox").fill("MCM06030H10K00");
  await shows(page.locator(".verdict"), /^Valid/);
});

flow("a pasted column of codes gives a table, however long it is", async (page) => {
  await page.goto("/");
  await page.getByRole("textbox").fill(`LLTHC25A\n\nTRH20VN\n${"MCM06030H10K00\n".repeat(600)}`);
  await shows(page.locator(".tally"), "600 Valid 1 Incomplete 1 Unknown");
  await shows(page.locator("tr").nth(2), /^3TRH20VNIncomplete/);
  await page.getByText("402 more").click();
  await shows(page.locator("tr").last(), /^603MCM/);
});

flow("a pasted row keeps its quantity apart from its code", async (page) => {
  await page.goto("/");
  await page.getByRole("textbox").fill("SCR02505FC7-100\t5");
  await page.getByRole("cell", { name: "5", exact: true }).waitFor();
  assert.deepEqual(await page.locator("td a.code").allTextContents(), ["SCR02505FC7-100"]);

  await page.getByRole("textbox").fill("SRJ-30C-8x1\t4");
  await shows(page.getByRole("row"), /SRJ-30C-8x1.*Faulty/);
});

flow("a quantity that follows a space or a comma is not taken for part of the code in silence", async (page) => {
  await page.goto("/");
  await page.getByRole("textbox").fill("SCR02505FC7-100 5");
  await shows(page.locator("#announcer"), /^Valid.*5 is read as a part of the code, which gives shaft length 1005 mm/);
  await page.getByRole("textbox").fill("SFU 20 10");
  await shows(page.locator(".identity"), "SFU2010");
  assert.equal(await page.locator(".finding.consult").count(), 0);
  await page.getByRole("textbox").fill("MCM06030H10K00, 2");
  await shows(page.getByRole("row"), /MCM06030H10K002OK/);
});

flow("a verdict goes as soon as the code is changed, and the new one is announced", async (page) => {
  await page.goto("/#check?code=MCM06030H10K00");
  await shows(page.locator(".verdict"), /^Valid/);
  const release = await holdBack(page, "explain");
  await page.getByRole("textbox").fill("TCH06007H20A00");
  assert.equal(await page.locator(".verdict .badge").isVisible(), false);
  release();
  await shows(page.locator("#announcer"), /^Invalid/);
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
