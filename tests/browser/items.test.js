// A server that has the company's item list.

import { flows, region, shows } from "./harness.js";

const flow = await flows(["--items", "fixtures/order/items.csv"]);

flow("a listed part has its price and stock in Check and on its bill, which has a total", async (page) => {
  await page.goto("/#check?code=100-2345");
  await shows(region(page, "In your item list"), /Price1\s250\.50\sEUR.*Stock3/);
  await region(page, "Verdict").getByRole("link", { name: "Configure" }).click();
  await page.getByLabel("Quantity").fill("2");
  await shows(region(page, "Bill of materials"), /3 in stock.*Total2\s501\.00\sEUR/);
});

flow("so has it among the candidates for a duty, and on an order, which has a total too", async (page) => {
  await page.goto("/#select?stroke=200&speed=300&mass=2&series=MCM");
  await shows(page.getByRole("row"), /MCM05020H10K00.*Item 100-2345/);
  await page.goto("/#orders?rows=MCM05020H10K00%092%0AISO 4762 M5x20%0930%0ATCH06007H20A00%091");
  await shows(page.getByRole("row"), /1\s250\.50\sEUR each/);
  await shows(page.getByRole("row"), /M5x20.*0\.035\sEUR each/);
  await shows(page.locator(".cost"), /^Total2\s502\.05\sEURThe total leaves out 1 line/);
});
