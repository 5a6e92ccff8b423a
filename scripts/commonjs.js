// For Jest, and for a Node that cannot `require` an ES module. The entries share one bundle, and so one runtime.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

/** Each entry's name, with the module that it stands for. */
const ENTRIES = {
  compiler: "compiler/index.js",
  runtime: "runtime/index.js",
  "runtime-v1": "runtime/v1/index.js",
  "runtime-v1-dynamic": "compiler/entries/runtime-v1-dynamic.js",
};

export async function buildCommonJs(dist, settings) {
  const folder = join(dist, "commonjs");
  mkdirSync(folder);
  const loaders = Object.entries(ENTRIES).map(([name, path]) => `exports["${name}"] = () => require("./${path}");`);
  const stdin = { contents: loaders.join("\n"), resolveDir: dist };
  await build({ ...settings, stdin, format: "cjs", outfile: join(folder, "shared.cjs") });
  for (const [name, path] of Object.entries(ENTRIES)) {
    writeFileSync(join(folder, `${name}.cjs`), `module.exports = require("./shared.cjs")["${name}"]();\n`);
    writeFileSync(join(folder, `${name}.d.cts`), `export * from "../${path}";\n`);
  }
}
