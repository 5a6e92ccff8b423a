// Bundles docs/playground/ into build/playground/, and serves that folder on this machine alone.
// With `--build DIR` it writes the three files there, and serves nothing.
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { build, context } from "esbuild";
import { projectFolder } from "./processes.js";

const HOST = "127.0.0.1";
const DEFAULT_PORT = "8000";

const source = join(projectFolder, "docs", "playground");
const bundling = { bundle: true, minify: true, format: "iife", target: "es2022", logLevel: "warning" };

function stop(message) {
  console.error(message);
  process.exit(1);
}

function targetFolder() {
  try {
    const { build } = parseArgs({ options: { build: { type: "string" } } }).values;
    // npm runs a script in the project's folder, and says where it was started.
    return build === undefined ? undefined : resolve(process.env.INIT_CWD ?? ".", build);
  } catch (error) {
    return stop(`${error.message}\nUsage: npm run playground [-- --build DIR]`);
  }
}

const target = targetFolder();
const site = target ?? join(projectFolder, "build", "playground");
const port = process.env.PORT || DEFAULT_PORT;
if (!/^\d+$/.test(port) || Number(port) > 65535) stop(`PORT must be a number from 0 to 65535, not "${port}"`);

const worker = await build({ ...bundling, entryPoints: [join(source, "worker", "main.ts")], write: false });
await build({
  ...bundling,
  entryPoints: ["index.html", "style.css", "page/main.ts"].map((name) => join(source, name)),
  entryNames: "[name]",
  loader: { ".html": "copy" },
  define: { WORKER_SOURCE: JSON.stringify(worker.outputFiles[0].text) },
  outdir: site,
}).catch(() => stop(`The playground could not be written to ${site}`));

if (target !== undefined) {
  console.log(`The playground is in ${site}: any web server can host that folder.`);
  process.exit(0);
}

const server = await context({});
try {
  const serving = await server.serve({ host: HOST, port: Number(port), servedir: site });
  console.log(`The playground is at http://${HOST}:${serving.port}/`);
} catch (error) {
  stop(`Cannot serve on port ${port}; set PORT to another. ${error.message}`);
}
