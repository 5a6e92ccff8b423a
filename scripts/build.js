// tsc writes a file for each source file, which is what bundlers get and can shake. Node would spend most of a short
// run loading those files, so its entries are also written as bundles, which share one copy of the runtime.
import { chmodSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { projectFolder, runOrExit } from "./processes.js";

const dist = join(projectFolder, "dist");
const entries = join(dist, "entries");
const compiledEntries = join(dist, "compiler", "entries");

rmSync(dist, { recursive: true, force: true });
runOrExit(process.execPath, ["node_modules/typescript/bin/tsc"]);

/** Node's entries get the decoders that other bundles do without. */
const nodePlatform = {
  name: "node-platform",
  setup({ onLoad }) {
    onLoad({ filter: /runtime.xml.platform\.js$/ }, () => ({ contents: 'export * from "./node/platform.js";' }));
  },
};

const entryNames = readdirSync(compiledEntries).filter((name) => name.endsWith(".js"));
await build({
  entryPoints: entryNames.map((name) => join(compiledEntries, name)),
  outdir: entries,
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  packages: "external",
  // Inlines the runtime's numeric constants, which V8 would otherwise load in every hot loop.
  minifySyntax: true,
  plugins: [nodePlatform],
  logLevel: "warning",
});
chmodSync(join(entries, "bin.js"), 0o755);
