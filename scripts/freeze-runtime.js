// Records what a release promises: the names in xqc/runtime/v1, and a few modules as it builds them.
// Run it for a release. It only adds: a name stays on the list, and a module stays as it was first built.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { compile } from "xqc";
import * as runtime from "xqc/runtime/v1";
import { projectFolder } from "./processes.js";

const folder = join(projectFolder, "test/bundlers/fixtures/built");

const namesPath = join(folder, "runtime-v1.txt");
const names = new Set([...readFileSync(namesPath, "utf8").trim().split("\n"), ...Object.keys(runtime)]);
writeFileSync(namesPath, `${[...names].sort().join("\n")}\n`);

for (const { name, query } of JSON.parse(readFileSync(join(folder, "cases.json"), "utf8"))) {
  const path = join(folder, `${name}.xq.js`);
  if (!existsSync(path)) writeFileSync(path, compile(query, { filename: `${name}.xq` }).code);
}
