import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { projectFolder } from "../../scripts/processes.js";
import { prints } from "../cli/outcome.js";
import { scratchProject } from "../support/scratch.js";

const library = (factor) =>
  `module namespace l = "urn:l"; declare function l:exports($n as xs:integer) as xs:integer { ${factor} * $n };`;

const FILES = {
  "package.json": '{"type":"commonjs"}',
  "lib.xqm": library(2),
  "count.xq": 'import module namespace l = "urn:l" at "lib.xqm"; l:exports(count(//a))',
  "fails.xq": "\nerror()",
};

const nodeIn = (project, ...args) => spawnSync(process.execPath, args, { cwd: project.path("."), encoding: "utf8" });

test("in a CommonJS project, each format is written so that Node loads it", async () => {
  const project = scratchProject(FILES);
  prints(project.xqc(["build", "count.xq"]), "count.xq.mjs\ncount.xq.js\n");
  prints(project.xqc(["build", "lib.xqm", "--format", "esm"]), "lib.xqm.mjs\n");
  assert.is((await project.import("lib.xqm.mjs")).exports(4), 8);
  prints(project.xqc(["build", ".", "--format", "cjs"]), "count.xq.cjs\nfails.xq.cjs\nlib.xqm.cjs\n");
  const program = `const { parseXml, XQueryError } = require("xqc/runtime");
    try { require("./fails.xq.cjs").all(); } catch (error) { console.log(error instanceof XQueryError, error.location.line); }
    console.log(require("./count.xq.cjs").default(parseXml("<a/>")), require("./lib.xqm.cjs").exports(2));
    console.log(require("xqc").prepare("name(*)").all(parseXml("<a/>")));`;
  const withoutRequireOfModules = ["--no-experimental-require-module"].filter((flag) =>
    process.allowedNodeEnvironmentFlags.has(flag),
  );
  for (const flags of [[], withoutRequireOfModules]) {
    assert.is(nodeIn(project, ...flags, "-e", program).stdout, "true 2\n[ 2 ] 4\n[ 'a' ]\n");
  }
  assert.is(project.xqc(["build", ".", "--format", "amd"]).status, 2);
});

test("TypeScript finds the types of both", () => {
  const compilerOptions = { strict: true, noEmit: true, types: [], lib: ["es2022"], module: "nodenext" };
  const uses = (extension) => `import { parseXml } from "xqc/runtime"; import count from "./count.xq.${extension}";
    export const counts: (number | bigint)[] = count(parseXml("<a/>"));`;
  const project = scratchProject({
    ...FILES,
    "tsconfig.json": JSON.stringify({ compilerOptions }),
    "a.ts": uses("cjs"),
    "b.mts": uses("mjs"),
  });
  for (const format of ["cjs", "esm"]) project.xqc(["build", "count.xq", "--format", format]);
  prints(nodeIn(project, join(projectFolder, "node_modules/typescript/bin/tsc")), "");
});

test("Jest imports queries through the transform, and sees an imported module change", () => {
  const jest = { transform: { "\\.xqm?$": ["xqc/jest", { decimals: "string" }] }, cacheDirectory: "<rootDir>/cache" };
  const project = scratchProject({
    ...FILES,
    "package.json": JSON.stringify({ type: "commonjs", jest }),
    "price.xq": "1.50",
    "count.test.js": `const { parseXml } = require("xqc/runtime");
      test("counts", () => expect(require("./count.xq").first(parseXml("<a/>"))).toBe(2));
      test("options", () => expect(require("./price.xq").all()).toEqual(["1.5"]));`,
  });
  const runJest = () =>
    nodeIn(project, join(projectFolder, "node_modules/jest/bin/jest.js"), "--runInBand", "--no-watchman");
  const { status, stderr } = runJest();
  assert.is(status, 0, stderr);
  project.write("lib.xqm", library(3));
  assert.match(runJest().stderr, "Received: 3");
});

test.run();
