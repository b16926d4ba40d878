// Renews the picture of the page in the docs.

import { ROOT, settled, startBrowser, startServer } from "./harness.js";

const [server, browser] = await Promise.all([startServer(), startBrowser()]);
try {
  const page = await browser.newPage({ locale: "en", viewport: { width: 1240, height: 1170 }, deviceScaleFactor: 1.5 });
  await page.goto(`${server.url}/#check?code=TRH20FN-2-1200-N-Z0`);
  await settled(page);
  await page.getByRole("textbox").blur();
  await page.screenshot({ path: `${ROOT}/docs/page.png` });
} finally {
  server.stop();
  await browser.close();
}
