import { spawn, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { projectFolder } from "../../scripts/processes.js";

export const BIN = join(projectFolder, "dist/entries/bin.js");

const folders = [];
process.on("exit", () => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

/** A new, empty folder, which is removed when the tests end. */
export function temporaryFolder() {
  folders.push(mkdtempSync(join(tmpdir(), "xqc-")));
  return folders.at(-1);
}

/** A user's project: a temporary folder with the given files, in which "xqc" can be imported. */
export function scratchProject(files = {}) {
  const cwd = temporaryFolder();
  const path = (name) => join(cwd, name);
  const write = (name, content) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  };
  for (const [name, content] of Object.entries({ "package.json": '{"type":"module"}', ...files })) write(name, content);
  mkdirSync(path("node_modules"));
  symlinkSync(projectFolder, path("node_modules/xqc"), "junction");
  return {
    path,
    write,
    read: (name, encoding = "utf8") => readFileSync(path(name), encoding),
    import: (name) => import(pathToFileURL(path(name))),
    xqc: (args, options) => spawnSync(process.execPath, [BIN, ...args], { cwd, encoding: "utf8", ...options }),
    startXqc: (args) => spawn(process.execPath, [BIN, ...args], { cwd }),
  };
}
