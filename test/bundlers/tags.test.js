// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are scripts that hold templates.
import { spawnSync } from "node:child_process";
import { build } from "esbuild";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { xpath, xquery } from "xqc";
import xqc from "xqc/esbuild";
import { scratchProject } from "../support/scratch.js";

test("interpolations are values, never text", () => {
  assert.equal(xpath`${"') or ('"} || ${1}`.all(), ["') or ('1"]);
  assert.equal(xquery`for $_1 in ${[1, 2]} return $_1 + ${10}`.all(), [11, 12]);
  assert.is(xquery`<a>{${"<"}}</a>`.serialize(), "<a>&lt;</a>");
  assert.throws(() => xpath`"${1}"`, /cannot stand in literal text/);
});

test("backslashes are kept, and each evaluation has its own values", () => {
  const [digits, letters] = ["12", "ab"].map((text) => xpath`matches(${text}, "^\d+$")`);
  assert.equal([digits.test(), letters.test()], [true, false]);
});

async function built(name, script) {
  const project = scratchProject({ [name]: script });
  const outfile = project.path("out.js");
  const settings = { bundle: true, format: "esm", sourcemap: true, logLevel: "silent", plugins: [xqc()] };
  await build({ entryPoints: [project.path(name)], outfile, ...settings });
  const { stdout, stderr } = spawnSync(process.execPath, ["--enable-source-maps", outfile], { encoding: "utf8" });
  return { code: project.read("out.js"), output: stdout + stderr };
}

test("tags are compiled in TypeScript with JSX, nested, and through a namespace", async () => {
  const { code, output } = await built(
    "main.tsx",
    `import * as q from "xqc";
     import { xquery } from "xqc";
     const React = { createElement: (_tag: string, _props: null, child: unknown) => child };
     const Math = "taken";
     const sum = q.xpath\`floor(\${xquery\`2.5e0\`.first()} cast as xs:double) + \${1 as number}\`;
     console.log(String(<b>{sum.first()}</b>), Math);`,
  );
  assert.is(output, "3 taken\n");
  assert.not.match(code, /XPST0081|runStream/);
});

test("a tag works in a script that has its own Array and Map", async () => {
  const cases = Array.from({ length: 40 }, (_, index) => `case "k${index}" return ${index}`).join(" ");
  const { output } = await built(
    "main.js",
    `import { xquery } from "xqc";
     const Array = "taken", Map = "too";
     const query = xquery\`switch (string(?k)) ${cases} default return -1\`;
     console.log(query.first({ k: "k7" }), Array, Map);`,
  );
  assert.is(output, "7 taken too\n");
});

test("an interpolation means the same whether or not its type can be seen", async () => {
  const values = ["5", "0.5", "2n ** 70n", '"a" + 1', "!0", "limit", "changed", "given", "Number(2)", "[1, 2]", "null"];
  const queries = values.map((value) => `xpath\`(\${${value}} ! (. instance of xs:integer || string()))\`.all()`);
  const body = `const limit = 1 / 4; let changed = 1; changed = "x"; const Number = () => "own";
    const find = (given = 1) => [${queries}, xpath\`if (\${1} instance of xs:string) then upper-case(\${1}) else 0\`.all()];`;
  const { output } = await built(
    "main.js",
    `import { xpath } from "xqc"; ${body} console.log(JSON.stringify(find("y")));`,
  );
  assert.equal(JSON.parse(output), new Function("xpath", `${body} return find("y");`)(xpath));
});

test("errors in a compiled tag have their place in the script", async () => {
  const script = (query) => `import { xpath } from "xqc";\nxpath\`for $a in \${"x"}\n  return ${query}\`.all();`;
  assert.match((await built("main.js", script("xs:date($a)"))).output, /^\s+at .*main\.js:3:/m);
  const failure = await built("main.js", script("nothing()")).catch((error) => error);
  assert.match(failure.message, "main.js:3:10");
});

test.run();
