import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, renameSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { projectFolder } from "../../scripts/processes.js";
import { temporaryFolder } from "../support/scratch.js";

const manifest = JSON.parse(readFileSync(join(projectFolder, "package.json"), "utf8"));
const SOURCES = ["bench", "compiler", "entries", "runtime", "scripts", "tsconfig.json", ".npmrc", ".gitignore"];
const PREFER_CACHE = ["--prefer-offline", "--no-audit", "--no-fund"];

function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: "utf8" });
  assert.is(status, 0, `${command} ${args.join(" ")}\n${stderr}`);
  return stdout;
}

/** Packing builds, so it happens in a copy: other tests are using this folder's build. */
function copyOfProject() {
  const folder = temporaryFolder();
  for (const name of [...SOURCES, "package.json", "package-lock.json"]) {
    cpSync(join(projectFolder, name), join(folder, name), { recursive: true });
  }
  return folder;
}

function pack() {
  const folder = copyOfProject();
  symlinkSync(join(projectFolder, "node_modules"), join(folder, "node_modules"), "junction");
  run(folder, "npm", "pack");
  return join(folder, `${manifest.name}-${manifest.version}.tgz`);
}

function newApplication() {
  const folder = temporaryFolder();
  writeFileSync(join(folder, "package.json"), '{"type":"module"}');
  writeFileSync(join(folder, "total.xq"), "sum(//price)");
  writeFileSync(join(folder, "shop.xml"), "<shop><price>1</price><price>2</price></shop>");
  return folder;
}

/** Installs without a registry: the tarball, and links to the named packages. */
function unpackedApplication(packages) {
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

const evaluate = (folder, program) => run(folder, process.execPath, "--input-type=module", "-e", program);

function runsAndBuilds(folder, bin) {
  assert.is(run(folder, bin, "run", "total.xq", "shop.xml"), "3\n");
  run(folder, bin, "build", "total.xq");
  const program = `import total from "./total.xq.js"; import { parseXml } from "xqc/runtime";
    console.log(total(parseXml("<price>7</price>")).join());`;
  assert.is(evaluate(folder, program), "7\n");
}

let tarball;
test.before(() => {
  tarball = pack();
});

test("the tarball runs and builds with its declared dependencies alone", () => {
  const folder = unpackedApplication(Object.keys(manifest.dependencies));
  runsAndBuilds(folder, join(folder, "node_modules/xqc", manifest.bin.xqc));
});

test("the tarball holds every file that is exported", () => {
  const folder = unpackedApplication([]);
  const filesOf = (target) => (typeof target === "string" ? [target] : Object.values(target).flatMap(filesOf));
  for (const file of filesOf(manifest.exports).filter((name) => !name.includes("*"))) {
    assert.ok(existsSync(join(folder, "node_modules/xqc", file)), file);
  }
});

test("the runtime needs no other package", () => {
  evaluate(unpackedApplication([]), 'import "xqc/runtime"; import "xqc/runtime/v1";');
});

test("the compiler does not load ts-morph, and shares the runtime's classes", () => {
  const folder = unpackedApplication(Object.keys(manifest.dependencies).filter((name) => name !== "ts-morph"));
  const program = `import { prepare } from "xqc"; import { XQueryError } from "xqc/runtime";
    try { prepare("error()").all(); } catch (error) { console.log(String(error instanceof XQueryError)); }`;
  assert.is(evaluate(folder, program), "true\n");
});

test("a module built for another runtime version says to upgrade or rebuild", () => {
  const folder = unpackedApplication([]);
  writeFileSync(join(folder, "future.js"), 'import { helper } from "xqc/runtime/v99";');
  const message = evaluate(folder, 'await import("./future.js").catch((error) => console.log(error.message));');
  assert.match(message, "no runtime v99: upgrade xqc, or rebuild the query");
});

// These two need the npm registry or its cache.
const testInCi = process.env.CI === "true" ? test : test.skip;

testInCi("npm installs the tarball", () => {
  const folder = newApplication();
  run(folder, "npm", "install", ...PREFER_CACHE, tarball);
  runsAndBuilds(folder, join(folder, "node_modules/.bin/xqc"));
});

testInCi("npm installs from a git URL", () => {
  const repository = copyOfProject();
  run(repository, "git", "init");
  run(repository, "git", "add", ".");
  run(repository, "git", "-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-m", "Copy");
  const folder = newApplication();
  run(folder, "npm", "install", ...PREFER_CACHE, `git+${pathToFileURL(repository)}`);
  runsAndBuilds(folder, join(folder, "node_modules/.bin/xqc"));
});

test.run();
