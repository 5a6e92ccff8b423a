// tsc writes a file for each source file, which is what bundlers get and can shake. Node would spend most of a short
// run loading those files, so its entries are also written as bundles, which share one copy of the runtime.
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { buildCommonJs } from "./commonjs.js";
import { projectFolder, runOrExit } from "./processes.js";

const dist = join(projectFolder, "dist");
const entries = join(dist, "entries");
const compiledEntries = join(dist, "compiler", "entries");

rmSync(dist, { recursive: true, force: true });
runOrExit(process.execPath, ["node_modules/typescript/bin/tsc"]);

/** Node's entries get the parts that other bundles do without. */
const nodePlatform = {
  name: "node-platform",
  setup({ onLoad }) {
    onLoad({ filter: /runtime.(run|xml|tree.dom).(platform|parse-input)\.js$/ }, ({ path }) => ({
      contents: `export * from "./node/${basename(path)}";`,
    }));
  },
};

const settings = {
  bundle: true,
  platform: "node",
  target: "node20",
  packages: "external",
  // Inlines the runtime's numeric constants, which V8 would otherwise load in every hot loop.
  minifySyntax: true,
  plugins: [nodePlatform],
  logLevel: "warning",
};

/** One classic script with all that it needs. It goes to browsers, which have decoders of their own. */
const POLYFILL = "xslt-polyfill.js";
const polyfillSettings = { bundle: true, minify: true, format: "iife", target: "es2022", logLevel: "warning" };

const entryNames = readdirSync(compiledEntries).filter((name) => name.endsWith(".js") && name !== POLYFILL);
const entryPoints = entryNames.map((name) => join(compiledEntries, name));
await Promise.all([
  build({ ...settings, entryPoints, outdir: entries, splitting: true, format: "esm" }),
  buildCommonJs(dist, settings),
  build({ ...polyfillSettings, entryPoints: [join(compiledEntries, POLYFILL)], outdir: entries }),
]);
chmodSync(join(entries, "bin.js"), 0o755);

// An import of a runtime that is not there fails with the path that package.json maps it to, which says what to do.
// Checkers of packages want that pattern to match a file.
const manifest = JSON.parse(readFileSync(join(projectFolder, "package.json"), "utf8"));
writeFileSync(join(projectFolder, manifest.exports["./runtime/v*"].replace("*", "0")), "");
