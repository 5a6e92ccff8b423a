import { test } from "uvu";
import * as assert from "uvu/assert";
import { CASES, METHODS_GIVE, runCases, useMethods } from "./cases.js";
import { serveSite } from "./site.js";

/** Runs in a page. */
function describeFeed(lastStep) {
  if (!globalThis.steps?.includes(lastStep)) return undefined;
  const texts = [...document.querySelectorAll("b, li")].map(({ textContent }) => textContent);
  const added = [...document.querySelectorAll("hr, div > br")].every((element) => element instanceof HTMLElement);
  const { width } = getComputedStyle(document.querySelector("li"));
  return { title: document.title, texts, width, added: added && document.querySelectorAll("hr, br").length, steps };
}

const FEED = {
  title: "Feed",
  texts: ["é", "One", "Two <br>"],
  width: "70px",
  added: 2,
  steps: ["first", "inline", "last", "deferred", "ready", "load"],
};

async function waitFor(page, work, argument) {
  if (page.waitFor !== undefined) return page.waitFor(work, argument);
  return (await page.waitForFunction(work, argument)).jsonValue();
}

/** `launch(hasXslt)` starts the browser with its own XSLT on, if it still has it, or off. */
export function testInBrowser(name, testOrSkip, launch) {
  async function withPages(hasXslt, work) {
    const [site, browser] = await Promise.all([serveSite(), launch(hasXslt)]);
    try {
      const page = await browser.newPage();
      await work(async (path) => {
        await page.goto(site.origin + path);
        return page;
      });
    } finally {
      await browser.close();
      site.close();
    }
  }

  async function checkClass(page, className, cases) {
    const results = await page.evaluate(runCases, { className, cases });
    for (const [index, { body, to, gives }] of cases.entries()) {
      assert.is(results[index], gives, `${className}, to ${to}: ${body}`);
    }
    assert.equal(await page.evaluate(useMethods, className), METHODS_GIVE, className);
  }

  testOrSkip(`the class and the feed give what ${name}'s own XSLT gives`, () =>
    withPages(true, async (open) => {
      const page = await open("/page.html");
      await checkClass(page, "Ours", CASES);
      if (await page.evaluate(() => globalThis.XSLTProcessor === undefined)) {
        console.log(`skipping the comparison: this ${name} has no XSLT`);
        return;
      }
      const shared = CASES.filter(({ unlike }) => !unlike?.includes(name));
      await checkClass(page, "XSLTProcessor", shared);
      await open("/polyfilled.html");
      assert.match(await page.evaluate(() => String(XSLTProcessor)), "[native code]");
      // Firefox's own XSLT has no DOMContentLoaded and no document.write.
      const feed = await waitFor(await open("/feed.xml"), describeFeed, "last");
      assert.equal({ ...feed, steps: FEED.steps, added: FEED.added }, FEED);
    }),
  );

  testOrSkip(`without ${name}'s XSLT the polyfill stands in, also where eval is forbidden`, () =>
    withPages(false, async (open) => {
      const page = await open("/polyfilled.html?strict");
      assert.not.match(await page.evaluate(() => String(XSLTProcessor)), "[native code]");
      await checkClass(page, "XSLTProcessor", CASES);
      for (const path of ["/feed.xml", "/feed.xml?strict"]) {
        assert.equal(await waitFor(await open(path), describeFeed, "load"), FEED, path);
      }
      const textOf = async (path) => (await open(path)).evaluate(() => document.documentElement.textContent);
      assert.match(await textOf("/broken.xml"), /XPST0003.*broken\.xsl:1:/s);
      assert.match(await textOf("/foreign.xml"), /cannot be read from this page/);
    }),
  );

  test.run();
}
