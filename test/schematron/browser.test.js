import { build } from "esbuild";
import { test } from "uvu";
import * as assert from "uvu/assert";
import xqc from "xqc/esbuild";
import { readPages } from "../docs/pages.js";
import { launchChromium, skipWithoutChromium } from "../support/chromium.js";
import { scratchProject } from "../support/scratch.js";

const { blocks } = readPages().find(({ name }) => name === "docs/schematron.md");
const sample = (name) => blocks.find(({ code }) => code.split("\n")[0].includes(name)).code;

skipWithoutChromium(test)("the manual's page validates an invoice that the user picks", async () => {
  const project = scratchProject(
    Object.fromEntries(["invoice.sch", "invoice.xml", "page.js"].map((name) => [name, sample(name)])),
  );
  const { outputFiles } = await build({
    entryPoints: [project.path("page.js")],
    bundle: true,
    write: false,
    plugins: [xqc()],
  });
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.setContent('<input type="file"><output></output>');
    await page.addScriptTag({ content: outputFiles[0].text });
    await page.setInputFiles("input", project.path("invoice.xml"));
    assert.is(await page.locator("output:not(:empty)").textContent(), "Valid\nLine 3, warning: A line of 1200.00.");
  } finally {
    await browser.close();
  }
});

test.run();
