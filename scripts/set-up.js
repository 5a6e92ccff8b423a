// Makes a fresh clone ready to run: installs what is missing, and builds.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { projectFolder, runOrExit } from "./processes.js";

const { dependencies, devDependencies } = JSON.parse(readFileSync(join(projectFolder, "package.json"), "utf8"));
const isInstalled = (name) => existsSync(join(projectFolder, "node_modules", name, "package.json"));

if (!Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  runOrExit("npm", ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"]);
}
runOrExit(process.execPath, ["scripts/build.js"]);
