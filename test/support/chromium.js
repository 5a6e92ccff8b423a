import { chromium } from "playwright-core";
import { findProgram, skipWithout } from "./programs.js";

const executablePath = findProgram("chromium");

export function skipWithoutChromium(test) {
  return skipWithout("chromium", executablePath, test);
}

export function launchChromium(args = []) {
  if (executablePath === undefined) throw new Error("there is no chromium on PATH");
  return chromium.launch({ executablePath, args });
}
