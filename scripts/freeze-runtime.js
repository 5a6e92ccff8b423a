// Records what a release promises: the names in xqc/runtime/v1, and a few modules as it builds them.
// Run it for a release. A name that was released is never taken off the list.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { compile } from "xqc";
import * as runtime from "xqc/runtime/v1";
import { projectFolder } from "./processes.js";

const folder = join(projectFolder, "test/bundlers/fixtures/built");

writeFileSync(join(folder, "runtime-v1.txt"), `${Object.keys(runtime).join("\n")}\n`);
for (const { name, query } of JSON.parse(readFileSync(join(folder, "cases.json"), "utf8"))) {
  writeFileSync(join(folder, `${name}.xq.js`), compile(query, { filename: `${name}.xq` }).code);
}
