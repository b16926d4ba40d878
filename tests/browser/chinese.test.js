// The page in Chinese, and the way there and back.

import assert from "node:assert/strict";

import { download, flows, giveFiles, holdBack, region, settled, shows } from "./harness.js";
import { VIEWS } from "./views.js";

/** @import { Page } from "playwright-core" */

const flow = await flows();

const CHINESE = { locale: "zh-CN" };
const ORDER = "型号,数量\nMCM06030H10K00,2\nMC-CV06040-01,2\nTCH06007H20A00,1\n";
/** Names and units that Chinese writes in Latin letters too. A source is cited as it is titled. */
const NOT_ENGLISH = /出处：.*|partcode|rpm|Excel|OpenDocument|English|Monocarrier|Toughcarrier/g;

/** @param {Page} page */
const languageOf = (page) => page.locator("html").getAttribute("lang");

/**
 * Every text of the page, seen or spoken, that has a word in small Latin letters.
 * @param {Page} page
 */
async function englishLeft(page) {
  const texts = await page.evaluate(() =>
    [...document.querySelectorAll("title, body :not(noscript, .code, .token, code)")].flatMap((element) => [
      ...["aria-label", "title", "placeholder", "label"].map((name) => element.getAttribute(name) ?? ""),
      ...[...element.childNodes].map((node) => (node instanceof Text ? node.data : "")),
    ]),
  );
  return [...new Set(texts.filter((text) => /[A-Za-z][a-z]{2}/.test(text.replace(NOT_ENGLISH, ""))))];
}

flow(
  "no view has English left in it",
  async (page) => {
    const left = [];
    for (const view of VIEWS) {
      await page.goto(`/#${view}`);
      await settled(page);
      left.push(...(await englishLeft(page)));
    }
    assert.deepEqual([...new Set(left)], []);
    await page.getByLabel("语言").selectOption("en");
    await settled(page);
    assert.ok((await englishLeft(page)).includes("Add an axis"), "the search for English finds it where it is");
  },
  CHINESE,
);

flow(
  "the address goes before the choice that was remembered, and that before the browser's language",
  async (page) => {
    await page.goto("/");
    await shows(page.locator("h1"), "核对订购型号");
    assert.equal(await languageOf(page), "zh");
    await page.getByLabel("语言").selectOption("en");
    await shows(page.locator("h1"), "Check an order code");
    await page.reload();
    await shows(page.locator("h1"), "Check an order code");
    assert.equal(await languageOf(page), "en");

    await page.goto("/?lang=zh#select");
    await shows(page.locator("h1"), "按工况选型");
    await page.getByLabel("语言").selectOption("en");
    await page.waitForURL((url) => url.search === "" && url.hash === "#select");
  },
  CHINESE,
);

flow(
  "a browser whose language is not known gets English",
  async (page) => {
    await page.goto("/?lang=xx");
    await shows(page.locator("h1"), "Check an order code");
  },
  { locale: "fi" },
);

flow("English waits for no translation, and a language that cannot be loaded says so", async (page) => {
  let release = () => {};
  const released = new Promise((resume) => (release = () => resume(null)));
  await page.route("**/locales.json", (route) => released.then(() => route.continue()));
  await page.route("**/locales/*", (route) => route.abort());
  await page.goto("/#check?code=MCM06030H10K00");
  await shows(page.locator(".verdict"), /^Valid/);
  release();
  await page.getByLabel("Language").selectOption("zh");
  await shows(page.getByRole("alert"), "does not answer");
  assert.equal(await page.getByLabel("Language").inputValue(), "en");
  await page.unroute("**/locales/*");
  await page.getByRole("button", { name: "Try again" }).click();
  await shows(page.locator(".verdict"), /^有效/);
});

flow("a change of language keeps the lists, what was accepted in them and what was typed", async (page) => {
  await page.goto("/#select?stroke=600");
  await page.getByRole("link", { name: "Orders" }).click();
  await giveFiles(page, { "订单.csv": ORDER });
  await page.getByRole("button", { name: "Accept MC-CV06030-01" }).click();
  await page.getByRole("textbox").fill("TCH06007H20A00\t3");
  await region(page, "Pasted rows")
    .getByRole("button", { name: /^Accept/ })
    .click();
  await page.getByLabel("Old list to compare").selectOption("订单.csv");
  await page.getByLabel("New list to compare").selectOption({ label: "Pasted rows" });
  await settled(page);

  await page.getByLabel("Language").selectOption("zh");
  await region(page, "从 订单.csv 到 粘贴的内容").waitFor();
  await settled(page);
  assert.equal(await page.getByRole("button", { name: "撤销" }).count(), 2);
  assert.equal(await page.getByRole("textbox").inputValue(), "TCH06007H20A00\t3");
  assert.deepEqual(
    (await englishLeft(page)).filter((text) => !text.includes("订单.csv")),
    [],
  );

  const { name, bytes } = await download(region(page, "订单.csv").getByText("下载 CSV"));
  assert.equal(name, "订单（已答复）.csv");
  assert.match(String(bytes), /TCH06007H20A00,1,.*导程/);
  await page.getByRole("link", { name: "选型", exact: true }).click();
  assert.equal(await page.getByLabel("行程").inputValue(), "600");
});

flow("an answer that was asked for in the old language is never shown", async (page) => {
  const release = await holdBack(page, "explain");
  await Promise.all([page.waitForRequest("**/v1/explain?*"), page.goto("/#check?code=TCH06007H20A00")]);
  await page.getByLabel("Language").selectOption("zh");
  await shows(page.locator("h1"), "核对订购型号");
  release();
  await shows(page.locator("#announcer"), /^无效/);
  assert.deepEqual(await englishLeft(page), []);
});

flow(
  "full-width letters, digits and marks are taken, and a fault stands at its box",
  async (page) => {
    await page.goto("/#select");
    for (const [name, typed] of Object.entries({
      行程: "６００",
      速度: "０。５ｍ／ｓ",
      负载质量: "１０",
      寿命: "２０，０００",
    }))
      await page.getByRole("textbox", { name: new RegExp(`^${name}`) }).fill(typed);
    await shows(page.getByRole("img", { name: /^寿命/ }), /要求：20\s000 km/);
    await shows(page.getByRole("img", { name: /^运动过程/ }), "500");
    await page.getByLabel("负载质量").fill("－１");
    await shows(page.locator(".fault"), /^“负载质量”\s?必须/);

    await page.goto("/#configure?find=ｔｃｈ");
    await page.getByRole("link", { name: "TCH06030H10K00" }).waitFor();
    const axis = { name: "横梁", code: "SFNUR01610T3DGC5-600-P1，HGH20CA2R1000ZAH", mass: "５", speed: "２５０" };
    const file = JSON.stringify({ axes: [{ ...axis, cycle: [{ move: "３００" }, { move: "－３００" }] }] });
    await page.goto(`/#machine?${new URLSearchParams({ file })}`);
    await shows(region(page, "物料清单"), /SFNUR01610.*HGH20CA/);
  },
  CHINESE,
);

flow(
  "an input method composes undisturbed, and its Enter only ends the composing",
  async (page) => {
    await page.goto("/#machine");
    await page.getByRole("button", { name: "添加轴" }).click();
    await settled(page);
    await page.keyboard.press("ControlOrMeta+a");
    const devtools = await page.context().newCDPSession(page);
    for (const text of ["heng", "heng'liang"]) {
      await devtools.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
      await settled(page);
    }
    await devtools.send("Input.dispatchKeyEvent", { type: "keyDown", key: "Enter", windowsVirtualKeyCode: 229 });
    await devtools.send("Input.insertText", { text: "横梁" });
    await page.keyboard.press("Enter");
    await shows(page.locator("#announcer"), "满足工况");
    assert.equal(await page.locator("input:focus").inputValue(), "横梁");
    assert.equal(await page.locator(".step").count(), 4, "no button of the form was pressed");
  },
  CHINESE,
);
