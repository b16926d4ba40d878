// What holds for every view.

import assert from "node:assert/strict";

import axe from "axe-core";

import { flows, region, settled, shows, startServer } from "./harness.js";
import { REFUSED, VIEWS } from "./views.js";

const flow = await flows();

for (const locale of ["en", "zh"]) {
  flow(
    `no view is wider than a phone, and every control has a name (${locale})`,
    async (page) => {
      for (const view of VIEWS) {
        await page.goto(`/#${view}`);
        await settled(page);
        assert.equal(await page.getByRole("alert").count(), Number(REFUSED.includes(view)), view);
        assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360, view);
        assert.doesNotMatch(
          await page.locator("main").ariaSnapshot(),
          /- (button|link|textbox|combobox|checkbox|radio|img)(:|$)/m,
        );
      }
    },
    { viewport: { width: 360, height: 740 }, isMobile: true, locale },
  );

  flow(
    `an accessibility check finds nothing serious in any view, light or dark (${locale})`,
    async (page) => {
      await page.goto("/");
      await page.evaluate(axe.source);
      for (const view of VIEWS) {
        await page.goto(`/#${view}`);
        await settled(page);
        for (const colorScheme of /** @type {const} */ (["light", "dark"])) {
          await page.emulateMedia({ colorScheme });
          // Only the colours differ between the two.
          const rules = colorScheme === "dark" ? { runOnly: ["color-contrast"] } : {};
          /** @type {axe.AxeResults} */
          const { violations } = await page.evaluate(
            `axe.run(${JSON.stringify({ ...rules, preload: false, resultTypes: ["violations"] })})`,
          );
          const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
          assert.deepEqual(
            serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
            [],
            `${view}, ${colorScheme}`,
          );
        }
      }
    },
    { locale },
  );
}

flow("each verdict has its word and a shape of its own, and stands out in light and dark", async (page) => {
  await page.goto("/");
  await settled(page);
  const badges = page.locator(".legend .badge");
  assert.deepEqual(await badges.allTextContents(), ["Valid", "Consult", "Incomplete", "Invalid", "Unknown"]);
  const shapes = await badges.locator("path").evaluateAll((paths) => paths.map((path) => path.getAttribute("d")));
  assert.equal(new Set(shapes).size, 5);

  for (const colorScheme of /** @type {const} */ (["light", "dark"])) {
    await page.emulateMedia({ colorScheme });
    for (const badge of await badges.all()) {
      const [ink, paper] = await badge.evaluate(luminances);
      assert.equal(ink > paper, colorScheme === "dark");
      assert.ok((Math.max(ink, paper) + 0.05) / (Math.min(ink, paper) + 0.05) >= 4.5, await badge.innerText());
    }
  }
});

flow("a user's text stays text", async (page) => {
  const text = "<b id=made>bold</b>";
  for (const view of [`check?code=${text}%0AX`, `configure?scheme=${text}`, `select?stroke=${text}&speed=1&mass=1`]) {
    await page.goto(`/#${view}`);
    await shows(page.locator("[data-region]"), text);
    assert.equal(await page.locator("#made").count(), 0);
  }
  await page.goto("/#orders");
  await page.locator("input[type=file]").setInputFiles({ name: "<i>a.csv", mimeType: "", buffer: Buffer.from(text) });
  await shows(region(page, "<i>a.csv").getByRole("heading"), "<i>a.csv");
});

flow("a user's own catalogue is offered, by a server that asks for its token once", async (page) => {
  const server = await startServer(["--catalog", "fixtures/acme"], { token: "secret" });
  try {
    await page.goto(`${server.url}/#configure`);
    await page.getByLabel("Access token").fill("wrong");
    assert.equal(await page.locator("main input").count(), 0, "no form is there to be interrupted");
    await page.keyboard.press("Enter");
    await shows(page.getByRole("dialog"), "did not accept");
    await page.getByLabel("Access token").fill("secret");
    await page.keyboard.press("Enter");
    await page.getByRole("region", { name: "Acme" }).getByRole("link").first().click();
    await page.reload();
    await shows(region(page, "The code"), "Acme");
    assert.doesNotMatch(page.url(), /secret/);
  } finally {
    await server.stop();
  }
});

/**
 * The relative luminance of an element's text and of its background.
 * @param {Element} element
 */
function luminances(element) {
  const canvas = /** @type {OffscreenCanvasRenderingContext2D} */ (new OffscreenCanvas(1, 1).getContext("2d"));
  const { color, backgroundColor } = getComputedStyle(element);
  return [color, backgroundColor].map((colour) => {
    canvas.fillStyle = colour;
    canvas.fillRect(0, 0, 1, 1);
    const [red, green, blue] = [...canvas.getImageData(0, 0, 1, 1).data].map(
      (byte) => ((byte / 255 + 0.055) / 1.055) ** 2.4,
    );
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  });
}
