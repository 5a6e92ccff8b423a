import { build } from "esbuild";
import { test } from "uvu";
import * as assert from "uvu/assert";
import xqc from "xqc/esbuild";
import { launchChromium, skipWithoutChromium } from "../support/chromium.js";
import { scratchProject } from "../support/scratch.js";

const PROPERTIES = `parentNode localName prefix attributes nodeType nodeName namespaceURI firstChild nextSibling
  previousSibling firstElementChild nextElementSibling ownerDocument ownerElement cloneNode getAttributeNodeNS childNodes
  contentType baseURI documentURI name value content`.split(/\s+/);

const QUERY = `(count(//form/input), string(//form/@id), (//input)[1]/../name(), count(//input[1]/ancestor::*),
  (//p | //form)/name(), //p/preceding-sibling::*[1]/name(), string(//body), count(//form/@*), string(base-uri()),
  starts-with(serialize(//form), '<form xmlns="http://www.w3.org/1999/xhtml" id="f"><input name="parentNode"/>'))`;

skipWithoutChromium(test)("names of controls and images do not hide the DOM's own properties", async () => {
  const project = scratchProject({
    "query.xq": QUERY,
    "main.js": 'import query from "./query.xq"; globalThis.results = [document, document.forms[0]].map(query);',
  });
  const { outputFiles } = await build({
    entryPoints: [project.path("main.js")],
    bundle: true,
    write: false,
    plugins: [xqc()],
  });
  const named = (tag) => PROPERTIES.map((name) => `<${tag} name="${name}">`).join("");
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.setContent(
      `<base href="https://example.org/">${named("img")}a<form id="f">${named("input")}b</form>c<p>d</p>`,
    );
    await page.evaluate(outputFiles[0].text);
    const expected = [PROPERTIES.length, "f", "form", 3, "form", "p", "form", "abcd", 1, "https://example.org/", true];
    assert.equal(await page.evaluate("results"), [expected, expected]);
  } finally {
    await browser.close();
  }
});

test.run();
