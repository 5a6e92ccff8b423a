import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, renameSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import * as assert from "uvu/assert";
import { projectFolder } from "../../scripts/processes.js";
import { temporaryFolder } from "./scratch.js";

export const manifest = JSON.parse(readFileSync(join(projectFolder, "package.json"), "utf8"));
const SOURCES = ["bench", "compiler", "runtime", "scripts", "tsconfig.json", ".npmrc", ".gitignore"];

export function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: "utf8" });
  assert.is(status, 0, `${command} ${args.join(" ")}\n${stderr}`);
  return stdout;
}

/** Packing builds, so it happens in a copy: other tests are using this folder's build. */
export function copyOfProject() {
  const folder = temporaryFolder();
  for (const name of [...SOURCES, "package.json", "package-lock.json"]) {
    cpSync(join(projectFolder, name), join(folder, name), { recursive: true });
  }
  return folder;
}

export function pack() {
  const folder = copyOfProject();
  symlinkSync(join(projectFolder, "node_modules"), join(folder, "node_modules"), "junction");
  run(folder, "npm", "pack");
  return join(folder, `${manifest.name}-${manifest.version}.tgz`);
}

export function newApplication() {
  const folder = temporaryFolder();
  writeFileSync(join(folder, "package.json"), '{"type":"module"}');
  writeFileSync(join(folder, "total.xq"), "sum(//price)");
  writeFileSync(join(folder, "shop.xml"), "<shop><price>1</price><price>2</price></shop>");
  return folder;
}

/** Installs without a registry: the tarball, and links to the named packages. */
export function unpackedApplication(tarball, packages) {
  const folder = newApplication();
  run(folder, "tar", "-xzf", tarball);
  mkdirSync(join(folder, "node_modules"));
  renameSync(join(folder, "package"), join(folder, "node_modules/xqc"));
  for (const name of packages) {
    mkdirSync(dirname(join(folder, "node_modules", name)), { recursive: true });
    symlinkSync(join(projectFolder, "node_modules", name), join(folder, "node_modules", name), "junction");
  }
  return folder;
}
