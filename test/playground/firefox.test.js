// The main flows in Firefox, by keyboard alone, on the static files that `--build` writes.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { projectFolder } from "../../scripts/processes.js";
import { launchFirefox, skipWithoutFirefox } from "../support/firefox.js";
import { scratchProject } from "../support/scratch.js";
import { run } from "../support/tarball.js";
import { ATOM } from "./site.js";

const browserTest = skipWithoutFirefox(test);
const project = scratchProject({
  "latin.xml": Buffer.from('<?xml version="1.0" encoding="windows-1252"?><a>\x80 caf\xe9</a>', "latin1"),
});
let browser;
let page;

const shows = (text) =>
  page.waitFor((text) => document.querySelector('#result[aria-busy="false"]')?.textContent.includes(text), text);

/** Moves the focus, by Tab or Shift+Tab, to the control whose name starts so. */
async function tabTo(name, key = "Tab") {
  const focused = () => {
    const { ariaLabel, labels, textContent } = document.activeElement;
    return ariaLabel ?? labels?.[0]?.textContent ?? textContent;
  };
  for (let presses = 0; presses < 30; presses++) {
    await page.press(key);
    if ((await page.evaluate(focused)).startsWith(name)) return;
  }
  assert.unreachable(`the keyboard does not reach ${name}`);
}

async function replaceText(name, text, key) {
  await tabTo(name, key);
  await page.press("Control+a");
  await page.type(text);
}

test.after(() => browser?.close());

browserTest("--build writes three files, which work with no server", async () => {
  const launching = launchFirefox();
  run(projectFolder, process.execPath, "scripts/playground.js", "--build", project.path("site"));
  browser = await launching;
  assert.equal(readdirSync(project.path("site")), ["index.html", "main.js", "style.css"]);
  page = await browser.newPage();
  await page.goto(pathToFileURL(join(project.path("site"), "index.html")).href);
  await shows("<total>");
});

browserTest("a query with a variable, and the hint about a namespace", async () => {
  await replaceText("Query", "declare variable $end external; //title ! (. || $end)");
  await page.waitFor(() => document.querySelector("#fields input"));
  await replaceText("$end", "!");
  await replaceText("Input", ATOM);
  await page.waitFor(() => document.querySelector('#result[aria-busy="false"]') && document.querySelector(".remedy"));
  await tabTo("Use this namespace");
  await page.press("Enter");
  await shows("News!");
});

browserTest("work outlasts a reload, an example and Back", async () => {
  await page.reload();
  await shows("News!");
  await tabTo("Edit a file");
  await page.press("Enter");
  await shows("+      <version>2.17.1");
  await page.evaluate(() => history.back());
  await shows("News!");
});

browserTest("a file in windows-1252", async () => {
  await replaceText("Query", "string(.)");
  await page.setFiles("#file", [project.path("latin.xml")]);
  await shows("€ café");
});

browserTest("a stylesheet with its preview, and a schema with its findings", async () => {
  await tabTo("Language", "Shift+Tab");
  await page.press("ArrowDown");
  await shows("<a>€ café</a>");
  await tabTo("HTML page");
  await page.press("Enter");
  await shows("<h2>Price list");
  assert.ok(
    await page.evaluate(() => document.querySelector("#preview-panel:not([hidden]) iframe").srcdoc.includes("Tamper")),
  );
  await tabTo("Language", "Shift+Tab");
  await page.press("ArrowDown");
  await shows("[email]");
  await tabTo("2:3: error");
  await page.press("Enter");
  assert.is(await page.evaluate(() => document.activeElement.ariaLabel), "Input");
  await tabTo("Benchmark");
  await page.press("Enter");
  await page.waitFor(() => document.querySelector("#status").textContent.includes("times as fast"));
  assert.equal(page.errors, []);
});

test.run();
