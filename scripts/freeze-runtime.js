// Records what a release promises: the names in xqc/runtime/v1, and modules that use them all, with their results.
// Run it for a release. It only adds: a name stays on the list, and a module stays as it was first built.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { compile } from "xqc";
import * as runtime from "xqc/runtime/v1";
import { CASES, fixture } from "../test/runtime-v1/cases.js";

const namesFile = fixture("runtime-v1.txt");
const names = new Set([...readFileSync(namesFile, "utf8").trim().split("\n"), ...Object.keys(runtime)]);
writeFileSync(namesFile, `${[...names].sort().join("\n")}\n`);

for (const { name, options, run } of CASES) {
  const filename = `${name}.xq`;
  const moduleFile = fixture(`${filename}.js`);
  if (existsSync(moduleFile)) continue;
  writeFileSync(moduleFile, compile(readFileSync(fixture(filename), "utf8"), { ...options, filename }).code);
  writeFileSync(fixture(`${name}.out`), `${await run(await import(moduleFile))}\n`);
}
