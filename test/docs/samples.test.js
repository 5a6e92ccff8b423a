// Runs each page's code blocks in order, in a project of its own that holds docs/examples/ and fixtures/.
// A block whose first line is a comment with a file name is saved under that name, for the blocks after it.
// UPDATE_DOCS=1 rewrites the `js generated` blocks.
import { spawnSync } from "node:child_process";
import { chmodSync, cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { build } from "esbuild";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile } from "xqc";
import xqc from "xqc/esbuild";
import { projectFolder } from "../../scripts/processes.js";
import { scratchProject } from "../support/scratch.js";
import { commandsOf, fileNameOf, readPages } from "./pages.js";
import { assertingShownResults } from "./shown-results.js";

const TIME_LIMIT_MS = 60_000;
const inRepository = (name) => join(projectFolder, name);
const manifest = JSON.parse(readFileSync(inRepository("package.json"), "utf8"));

function readersProject() {
  const project = scratchProject({ "bin/xqc": `#!/bin/sh\nexec node node_modules/xqc/${manifest.bin.xqc} "$@"\n` });
  chmodSync(project.path("bin/xqc"), 0o755);
  cpSync(inRepository("docs/examples"), project.path("."), { recursive: true });
  cpSync(inRepository("test/docs/fixtures"), project.path("."), { recursive: true });
  for (const name of Object.keys(manifest.devDependencies).filter((name) => !name.startsWith("@"))) {
    symlinkSync(inRepository(`node_modules/${name}`), project.path(`node_modules/${name}`), "junction");
  }
  return project;
}

function succeeds(command, project) {
  const env = { ...process.env, PATH: project.path("bin") + delimiter + process.env.PATH };
  const options = { cwd: project.path("."), env, encoding: "utf8", timeout: TIME_LIMIT_MS };
  const { status, stderr } = spawnSync("sh", ["-c", command], options);
  assert.is(status, 0, `${command}\n${stderr}`);
}

function compileQuery(code, reader) {
  reader.module = compile(code).code;
  const name = fileNameOf(code);
  if (name !== undefined) reader.project.write(name, code);
}

function saveFile(code, { project }) {
  project.write(fileNameOf(code), code);
}

/** The tests of its topic run such a block in a browser. */
function bundleForBrowser(code, { project }) {
  const stdin = { contents: code, resolveDir: project.path(".") };
  return build({ stdin, bundle: true, write: false, plugins: [xqc()] });
}

/** The formatter wraps a page's long lines, and the compiler does not. */
const withoutLayout = (code) => code.replace(/\s+/g, "").replaceAll(",)", ")");

function compareGenerated(code, { module, page }) {
  const [evaluate] = /^function evaluate\([\s\S]*?^}\n/m.exec(module);
  if (process.env.UPDATE_DOCS === undefined) {
    assert.is(withoutLayout(code), withoutLayout(evaluate), "the block is stale; UPDATE_DOCS=1 rewrites it");
  } else {
    const updated = readFileSync(page.path, "utf8").replace(code, () => evaluate);
    writeFileSync(page.path, updated);
  }
}

function runModule(code, { project }) {
  for (const [, query] of code.matchAll(/from "\.\/(.+\.xq)\.js"/g)) {
    if (!existsSync(project.path(`${query}.js`))) succeeds(`xqc build ${query}`, project);
  }
  const name = fileNameOf(code) ?? "sample.js";
  project.write(name, assertingShownResults(code));
  const loader = /\.xq";/.test(code) ? "--import xqc/register" : "";
  succeeds(`node ${loader} ${name}`, project);
}

function runCommands(code, { project }) {
  for (const command of commandsOf(code)) {
    // A watch would never end; test/cli/ covers it.
    succeeds(command.replace("npx xqc", "xqc").replace(" --watch", ""), project);
  }
}

/** Commands for a clone run the tests or the benchmarks, so they are only checked to exist. */
function checkScripts(code) {
  for (const command of commandsOf(code)) {
    const script = /\bnpm (?:run )?([\w:-]+)/.exec(command)?.[1];
    const paths = command.match(/(?<= )(?:test|scripts|bench|docs)\/[\w./-]+/g) ?? [];
    assert.ok(script !== undefined || paths.length > 0, `${command} names no script`);
    assert.ok(script === undefined || script === "pack" || script in manifest.scripts, `there is no script ${script}`);
    for (const path of paths) assert.ok(existsSync(inRepository(path)), `there is no ${path}`);
  }
}

const CHECKS = new Map([
  ["xquery", compileQuery],
  ["js generated", compareGenerated],
  ["xml", saveFile],
  ["js", runModule],
  ["js browser", bundleForBrowser],
  ["sh", runCommands],
  ["sh clone", checkScripts],
]);

// test/bundlers/examples.test.js runs the examples.
for (const page of readPages().filter(({ name }) => name !== "docs/examples.md")) {
  // A block without a kind shows output.
  const samples = page.blocks.filter(({ kind }) => kind !== "");
  if (samples.length === 0) continue;
  const reader = { page, project: readersProject(), module: undefined };
  for (const { kind, code, line } of samples) {
    test(`the ${kind} block at ${page.name}:${line}`, () => {
      assert.ok(CHECKS.has(kind), `nothing checks a block of the kind "${kind}"`);
      return CHECKS.get(kind)(code, reader);
    });
  }
}

test.run();
