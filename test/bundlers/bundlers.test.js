import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { manifest, pack, run, unpackedApplication } from "../support/tarball.js";

const IMPORTS = `import { parseXml } from "xqc/runtime";
import total from "./total.xq";
import { twice } from "./lib.xqm";
import fails from "./fails.xq";
const shop = parseXml("<shop><price>1</price><price>2</price></shop>");
try { fails(shop); } catch (error) { console.log(error.stack); }
console.log(JSON.stringify([total(shop), twice(4)]));
`;

const FILES = {
  "lib.xqm": 'module namespace l = "urn:l"; declare function l:twice($n as xs:double) as xs:double { 2 * $n };',
  "total.xq": 'import module namespace l = "urn:l" at "lib.xqm"; l:twice(sum(//price))',
  "fails.xq": "for $price in //price\n\nreturn xs:date($price)",
  "wrong.xq": "1 +\n  string-lenght(.)",
  "wrong.js": 'import wrong from "./wrong.xq"; console.log(wrong());',
  "main.js": `${IMPORTS}import { xpath as path } from "xqc";
    const shadowed = (path) => path\`own\`;
    console.log(JSON.stringify([path\`//price[. > \${1}] ! string()\`.all(shop), shadowed(String.raw)]));`,
};

/** Each builds the entry that is its argument to out/main.js, and prints the files that it would watch. */
const BUILDS = {
  esbuild: `import { build } from "esbuild";
    await build({ entryPoints: [entry], bundle: true, sourcemap: true, outfile: "out/main.js", plugins: [xqc()] });`,
  rollup: `import { rollup } from "rollup";
    const bundle = await rollup({ input: entry, external: /^xqc/, plugins: [xqc({ declarations: true })] });
    await bundle.write({ file: "out/main.js", sourcemap: true });`,
  vite: `import { build } from "vite";
    const lib = { entry, formats: ["es"], fileName: "main" };
    await build({ logLevel: "error", plugins: [xqc()], build: { lib, outDir: "out", sourcemap: true } });`,
  webpack: `import webpack from "webpack";
    const output = { path: process.cwd() + "/out" };
    webpack({ mode: "none", entry, output, devtool: "source-map", plugins: [xqc()] }, (error, stats) => {
      if (error || stats.hasErrors()) throw error ?? new Error(stats.toString("errors-only"));
    });`,
};

let folder;
const node = (...args) => run(folder, process.execPath, ...args);

function failsAtTheQuery(...args) {
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
  assert.is.not(status, 0);
  assert.match(stderr, "XPST0017");
  assert.match(stderr, "wrong.xq:2:3");
}

function isRight(output) {
  assert.match(output, '[[6],8]\n[["2"],"own"]');
  assert.match(output, /fails\.xq:3:\d+/);
}

test.before(() => {
  folder = unpackedApplication(pack(), [...Object.keys(manifest.dependencies), ...Object.keys(BUILDS)]);
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
});

for (const [bundler, script] of Object.entries(BUILDS)) {
  test(`${bundler} compiles imports and tags, maps stack traces, and places static errors`, () => {
    writeFileSync(
      join(folder, "build.js"),
      `import xqc from "xqc/${bundler}"; const entry = process.argv[2]; ${script}`,
    );
    node("build.js", "./main.js");
    isRight(node("--enable-source-maps", "out/main.js"));
    const bundle = readFileSync(join(folder, "out/main.js"), "utf8");
    assert.not.match(bundle, /XPST0081|from ["']xqc["']/);
    assert.not.match(bundle, folder);
    failsAtTheQuery("build.js", "./wrong.js");
  });
}

test("a plugin writes declarations, and watches imported modules", () => {
  const program = `import { rollup } from "rollup"; import xqc from "xqc/rollup";
    const bundle = await rollup({ input: "total.xq", external: /^xqc/, plugins: [xqc({ declarations: true })] });
    console.log(bundle.watchFiles.join());`;
  assert.match(node("--input-type=module", "-e", program), "lib.xqm");
  assert.match(readFileSync(join(folder, "total.xq.d.ts"), "utf8"), "number[]");
});

test("the loader compiles imports, and tags run where eval is forbidden", () => {
  isRight(node("--import", "xqc/register", "main.js"));
  isRight(node("--disallow-code-generation-from-strings", "--import", "xqc/register", "main.js"));
  failsAtTheQuery("--import", "xqc/register", "wrong.js");
});

test.run();
