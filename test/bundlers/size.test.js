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

for (const [title, [budget, script]] of Object.entries(BUDGETS)) {
  test(`count(//a[@b > 1]) ${title} is at most ${budget} bytes, and holds no compiler`, async () => {
    const project = scratchProject({ "count.xq": "count(//a[@b > 1])", "main.js": script });
    const settings = { bundle: true, minify: true, format: "esm", write: false, metafile: true, plugins: [xqc()] };
    const { metafile } = await build({ entryPoints: [project.path("main.js")], ...settings });
    const [{ bytes, inputs }] = Object.values(metafile.outputs);
    assert.ok(bytes <= budget, `${bytes} bytes`);
    assert.equal(
      Object.keys(inputs).filter((file) => /dist\/(compiler|entries)\//.test(file)),
      [],
    );
  });
}

test.run();
