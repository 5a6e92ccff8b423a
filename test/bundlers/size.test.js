import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { test } from "uvu";
import * as assert from "uvu/assert";
import xqc from "xqc/esbuild";
import { scratchProject } from "../support/scratch.js";

const BUDGETS = {
  "on a DOM": [15_000, 'import count from "./count.xq"; console.log(count(document));'],
  "as a tag": [15_000, 'import { xpath } from "xqc"; console.log(xpath`count(//a[@b > 1])`.all(document));'],
  "with parseXml": [
    40_000,
    'import count from "./count.xq"; import { parseXml } from "xqc/runtime"; console.log(count(parseXml(text)));',
  ],
};

const typed = (type) => `declare variable $limit as xs:${type} external; //line[price > $limit]`;
const inline = (value) =>
  `import { xpath } from "xqc"; export const find = (limit: number, id) => xpath\`//a[@b = \${${value}}]\`.all(document);`;

async function bundled(files, entry) {
  const project = scratchProject(files);
  const settings = { bundle: true, minify: true, format: "esm", write: false, metafile: true, plugins: [xqc()] };
  const { metafile } = await build({ entryPoints: [project.path(entry)], ...settings });
  return Object.values(metafile.outputs)[0];
}

test("a typed external variable brings in only its own type's conversion", async () => {
  const budgets = { double: 15_000, integer: 15_000, string: 15_000, boolean: 15_000, decimal: 16_500 };
  for (const [type, budget] of Object.entries(budgets)) {
    const files = { "q.xq": typed(type), "main.js": 'import find from "./q.xq"; console.log(find(document));' };
    const { bytes } = await bundled(files, "main.js");
    assert.ok(bytes <= budget, `xs:${type}: ${bytes} bytes`);
  }
});

test("so does an interpolation whose type can be seen", async () => {
  for (const value of ["limit", "String(id)", "id * 2"]) {
    const { bytes } = await bundled({ "main.ts": inline(value) }, "main.ts");
    assert.ok(bytes <= 15_000, `${value}: ${bytes} bytes`);
  }
});

test("a bundle holds the code for updates, for DOMs and for edits only if it uses them", async () => {
  const partsOf = async (query, entry) => {
    const files = { "q.xq": query, "main.js": `import { ${entry} } from "./q.xq"; console.log(${entry}(document));` };
    const used = Object.entries((await bundled(files, "main.js")).inputs).filter(
      ([, input]) => input.bytesInOutput > 0,
    );
    return ["update/walk", "update/dom/", "edit/"].filter((part) =>
      used.some(([file]) => file.includes(`runtime/${part}`)),
    );
  };
  assert.equal(await partsOf("<a>{ //b, function() { 1 }() }</a>", "serialize"), []);
  assert.equal(await partsOf(". transform with { delete nodes //a }", "all"), ["update/walk"]);
  assert.equal(await partsOf("delete nodes //a", "update"), ["update/walk", "update/dom/"]);
  assert.equal(await partsOf("delete nodes //a", "edit"), ["update/walk", "edit/"]);
});

for (const [title, [budget, script]] of Object.entries(BUDGETS)) {
  test(`count(//a[@b > 1]) ${title} is at most ${budget} bytes, and holds no compiler`, async () => {
    const { bytes, inputs } = await bundled({ "count.xq": "count(//a[@b > 1])", "main.js": script }, "main.js");
    assert.ok(bytes <= budget, `${bytes} bytes`);
    assert.equal(
      Object.keys(inputs).filter((file) => /dist\/(compiler|entries)\//.test(file)),
      [],
    );
  });
}

const TEN_TEMPLATES = readFileSync(new URL("fixtures/ten-templates.xsl", import.meta.url), "utf8");

test("a stylesheet of ten templates is at most 45,000 bytes on a DOM, and holds no feature that it does not use", async () => {
  const files = {
    "page.xsl": TEN_TEMPLATES,
    "main.js": 'import render from "./page.xsl"; console.log(render(document));',
  };
  const { bytes, inputs } = await bundled(files, "main.js");
  assert.ok(bytes <= 45_000, `${bytes} bytes`);
  const shipped = Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0);
  const unused = /\/keys|numbering|accumulator|space\/|exslt|messages|unescaped|result-documents|\/xml\/|\/native\//;
  assert.equal(
    shipped.filter((file) => unused.test(file)),
    [],
  );
});

test.run();
