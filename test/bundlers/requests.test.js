// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are scripts that hold templates.
import { spawnSync } from "node:child_process";
import { readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { svelte } from "@sveltejs/vite-plugin-svelte";
import vue from "@vitejs/plugin-vue";
import * as esbuild from "esbuild";
import { test } from "uvu";
import * as assert from "uvu/assert";
import * as vite from "vite";
import webpack from "webpack";
import forEsbuild from "xqc/esbuild";
import forVite from "xqc/vite";
import forWebpack from "xqc/webpack";
import { projectFolder } from "../../scripts/processes.js";
import { scratchProject } from "../support/scratch.js";

const A_MESSAGE_OF_THE_COMPILER = "XPST0081";
const SCHEMA = `<schema xmlns="http://purl.oclc.org/dsdl/schematron"><include href="../shared/pattern.sch"/></schema>`;
const PATTERN = `<?xml version="1.0" encoding="ISO-8859-1"?><pattern xmlns="http://purl.oclc.org/dsdl/schematron">
  <rule context="a"><assert test="@b">café</assert></rule></pattern>`;

const printed = (path) => spawnSync(process.execPath, [path], { encoding: "utf8" }).stdout;

test("webpack leaves a file that is asked for as text or by URL, and works in a folder with a #", async () => {
  const project = scratchProject({
    "c#/q.xq": "1 + 1",
    "c#/rules/main.sch": SCHEMA,
    "c#/shared/pattern.sch": Buffer.from(PATTERN, "latin1"),
    "c#/text.sch": "<text/>",
    "c#/main.js": `import { xpath } from "xqc"; import { parseXml } from "xqc/runtime";
      import query from "./q.xq"; import again from "./q.xq?v=2"; import raw from "./q.xq?raw";
      import text from "./q.xq" with { type: "text" }; import validate from "./rules/main.sch"; import own from "./text.sch";
      import { readFileSync } from "node:fs";
      const copied = readFileSync(new URL("./q.xq", import.meta.url), "utf8");
      const { message } = validate(parseXml("<a/>")).findings[0];
      console.log(JSON.stringify([query(), again(), raw, text, copied, xpath\`3\`.all(), message, own]));`,
  });
  const stats = await promisify(webpack)({
    mode: "none",
    target: "node",
    context: project.path("c#"),
    entry: "./main.js",
    output: { path: project.path("out"), filename: "main.cjs" },
    module: { rules: [{ test: /text\.sch$/, type: "asset/source" }] },
    plugins: [forWebpack()],
  });
  assert.not(stats.hasErrors() || stats.hasWarnings(), stats.toString("errors-warnings"));
  assert.equal(JSON.parse(printed(project.path("out/main.cjs"))), [
    [2],
    [2],
    "1 + 1",
    "1 + 1",
    "1 + 1",
    [3],
    "café",
    "<text/>",
  ]);
  assert.not.match(project.read("out/main.cjs"), A_MESSAGE_OF_THE_COMPILER);
  assert.ok(stats.compilation.fileDependencies.has(project.path("c#/shared/pattern.sch")));
});

async function withEsbuild(files, settings = {}, options = {}) {
  const project = scratchProject(files);
  const outfile = project.path("out.js");
  const common = { bundle: true, format: "esm", logLevel: "silent", outfile, plugins: [forEsbuild(options)] };
  const { warnings } = await esbuild.build({ entryPoints: [project.path("main.js")], ...common, ...settings });
  return { output: printed(outfile), warnings: warnings.map(({ text }) => text) };
}

test("esbuild keeps the project's own loaders", async () => {
  const main = `import { xpath } from "xqc"; import text from "./a.sch"; import raw from "./q.xq?raw";
    const React = { createElement: (_tag, _props, child) => child };
    console.log(String(<b>{xpath\`1 + 1\`.first()}</b>), text, raw);`;
  const loader = { ".js": "jsx", ".sch": "text" };
  assert.equal(await withEsbuild({ "main.js": main, "a.sch": "<text/>", "q.xq": "1" }, { loader }), {
    output: "2 <text/> 1\n",
    warnings: [],
  });
});

test("a tag that cannot be compiled gets a warning, and the compiler's own functions do not", async () => {
  const warningsFor = async (main, files) =>
    (await withEsbuild({ "main.js": main, ...files }, { external: ["acorn", "astring"] })).warnings;
  const passedOn = await warningsFor('import { xpath as tag } from "xqc"; export const tags = [tag];');
  assert.match(passedOn.join(), /inline query in .*main\.js was not compiled/);
  const exported = await warningsFor('import { xpath } from "./tags.js"; xpath`1`;', {
    "tags.js": 'export { xpath } from "xqc";',
  });
  assert.match(exported.join(), "tags.js");
  assert.equal(await warningsFor('import { prepare, xpath } from "xqc"; xpath`1`; prepare("1");'), []);
});

async function withVite(files, plugins) {
  const project = scratchProject({ ...files, "index.html": '<script type="module" src="./main.js"></script>' });
  for (const name of ["vue", "svelte"])
    symlinkSync(join(projectFolder, "node_modules", name), project.path(`node_modules/${name}`));
  const warnings = [];
  const rollupOptions = {
    external: /^(vue|svelte)\b/,
    onwarn: ({ plugin, message }) => plugin && warnings.push(message),
  };
  await vite.build({ root: project.path("."), logLevel: "silent", plugins, build: { minify: false, rollupOptions } });
  const code = readdirSync(project.path("dist/assets")).map((name) => project.read(`dist/assets/${name}`));
  return { code: code.join("\n"), warnings };
}

test("Vite compiles the tags of Vue and Svelte components and of workers", async () => {
  const script = (name) => `import { xquery } from "xqc";\nconst limit: number = 1;
    const found = xquery\`count(//${name}[@b > \${limit}]) || "&lt;/script>"\`.first(document);`;
  const files = {
    "main.js": `import A from "./A.vue"; import B from "./B.svelte"; import raw from "./q.xq?raw";
      console.log(A, B, raw, new Worker(new URL("./worker.js", import.meta.url), { type: "module" }));`,
    "A.vue": `<template><p>{{ found }}</p></template>\n<script setup lang="ts">\n${script("inVue")}\n</script>`,
    "B.svelte": `<script lang="ts">\n${script("inSvelte")}\n</script>\n<p>{found}</p>`,
    "worker.js":
      'import { xpath } from "xqc"; import query from "./q.xq"; postMessage([xpath`//inWorker`.all(self), query(self)]);',
    "q.xq": "//inFile",
  };
  const { code, warnings } = await withVite(files, [svelte({ configFile: false }), vue(), forVite()]);
  assert.equal(warnings, []);
  assert.not.match(code, A_MESSAGE_OF_THE_COMPILER);
  for (const name of ["inVue", "inSvelte", "inWorker", "inFile"]) assert.match(code, `("", "${name}")`);
  assert.match(code, '"//inFile"');
});

test("an error in a component's tag has its place, and a tag in its markup gets a warning", async () => {
  const component = (script, markup) => ({
    "main.js": 'import A from "./A.vue"; console.log(A);',
    "A.vue": `<template><p>{{ ${markup} }}</p></template>\n<script setup>\nimport { xpath } from "xqc";\n${script}\n</script>`,
  });
  const failure = await withVite(component("xpath`nothing()`;", "1"), [vue(), forVite()]).catch((error) => error);
  assert.match(failure.message, "A.vue:4:7");
  const external = { name: "external", resolveId: (id) => (id === "xqc" ? false : undefined), enforce: "pre" };
  const { warnings } = await withVite(component("xpath`1`;", "xpath`2`.first()"), [vue(), forVite(), external]);
  assert.match(warnings.join(), "A.vue was not compiled");
});

test.run();
