import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The path of the first of these programs that is on PATH. */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

/** `test`, or with a notice `test.skip` where a program was not found. In CI the tests then fail instead. */
export function skipWithout(name, path, test) {
  if (path !== undefined || process.env.CI === "true") return test;
  console.log(`skipped: these tests need ${name} on PATH`);
  return test.skip;
}
