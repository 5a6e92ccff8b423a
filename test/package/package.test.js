import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { publint } from "publint";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { commandsOf, fileNameOf, readPages } from "../docs/pages.js";
import { copyOfProject, manifest, newApplication, pack, run, unpackedApplication } from "../support/tarball.js";

const PREFER_CACHE = ["--prefer-offline", "--no-audit", "--no-fund"];

const evaluate = (folder, program) => run(folder, process.execPath, "--input-type=module", "-e", program);

function runsAndBuilds(folder, bin) {
  assert.is(run(folder, bin, "run", "total.xq", "shop.xml"), "3\n");
  run(folder, bin, "build", "total.xq");
  const program = `import total from "./total.xq.js"; import { parseXml } from "xqc/runtime";
    console.log(total(parseXml("<price>7</price>")).join());`;
  assert.is(evaluate(folder, program), "7\n");
}

/** The README's examples, as a reader would type them. */
function runsReadme(folder) {
  const [{ blocks }] = readPages();
  for (const { code } of blocks.filter(({ code }) => fileNameOf(code)))
    writeFileSync(join(folder, fileNameOf(code)), code);
  const commands = blocks.filter(({ kind }) => kind === "sh").flatMap(({ code }) => commandsOf(code));
  const [selected, diff, list] = commands.map((command) => run(folder, "sh", "-c", command));
  assert.is(selected, "MUG\n");
  assert.match(diff, '+<stock><item sku="TEA" price="8.20"/>');
  assert.match(list, "<ul><li>TEA</li><li>MUG</li></ul>");
  assert.is(run(folder, process.execPath, "check.js"), "true\n");
}

let tarball;
test.before(() => {
  tarball = pack();
});

test("the tarball runs and builds with its declared dependencies alone", () => {
  const folder = unpackedApplication(tarball, Object.keys(manifest.dependencies));
  runsAndBuilds(folder, join(folder, "node_modules/xqc", manifest.bin.xqc));
});

test("the tarball holds every file that is exported", () => {
  const folder = unpackedApplication(tarball, []);
  const filesOf = (target) => (typeof target === "string" ? [target] : Object.values(target).flatMap(filesOf));
  for (const file of filesOf(manifest.exports).filter((name) => !name.includes("*"))) {
    assert.ok(existsSync(join(folder, "node_modules/xqc", file)), file);
  }
});

test("publint has nothing to say", async () => {
  const { messages } = await publint({
    pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer },
    level: "warning",
  });
  assert.equal(messages, []);
});

test("the runtime needs no other package", () => {
  evaluate(unpackedApplication(tarball, []), 'import "xqc/runtime"; import "xqc/runtime/v1";');
});

test("the compiler does not load ts-morph, and shares the runtime's classes", () => {
  const folder = unpackedApplication(
    tarball,
    Object.keys(manifest.dependencies).filter((name) => name !== "ts-morph"),
  );
  const program = `import { prepare } from "xqc"; import { XQueryError } from "xqc/runtime";
    try { prepare("error()").all(); } catch (error) { console.log(String(error instanceof XQueryError)); }`;
  assert.is(evaluate(folder, program), "true\n");
});

test("a module built for another runtime version says to upgrade or rebuild", () => {
  const folder = unpackedApplication(tarball, []);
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
  runsReadme(folder);
});

testInCi("npm installs from a git URL", () => {
  const repository = copyOfProject();
  run(repository, "git", "init");
  run(repository, "git", "add", ".");
  run(repository, "git", "-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-m", "Copy");
  const folder = newApplication();
  run(folder, "npm", "install", ...PREFER_CACHE, `git+${pathToFileURL(repository)}`);
  runsAndBuilds(folder, join(folder, "node_modules/.bin/xqc"));
  runsReadme(folder);
});

test.run();
