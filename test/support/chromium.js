import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const executablePath = (process.env.PATH ?? "")
  .split(delimiter)
  .map((folder) => join(folder, "chromium"))
  .find((path) => existsSync(path));

/** `test`, or with a notice `test.skip` where there is no Chromium. In CI the tests then fail instead. */
export function skipWithoutChromium(test) {
  if (executablePath !== undefined || process.env.CI === "true") return test;
  console.log("skipped: these tests need chromium on PATH");
  return test.skip;
}

export function launchChromium() {
  if (executablePath === undefined) throw new Error("there is no chromium on PATH");
  return chromium.launch({ executablePath });
}
