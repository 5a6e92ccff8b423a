import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";

const ROOT = new URL("../../", import.meta.url);

/** The folders and top-level files of each half, lowest first. Each may import values only from those before it. */
const LAYERS = {
  runtime: `errors limits text atomic cast time arithmetic format
    regex tree items xml projection types run compare flwor json output resources boundary serialize functions update edit query
    schematron xslt dynamic stream browser v1 index`,
  compiler: `diff options check-options source xml-source syntax resolve library expression analyze interpret xslt schematron optimize explain project elaborate
    dynamic pipeline host-types prepared-query prepared-validator tags browser index present tooling entries`,
};

function importsOf(half) {
  const files = readdirSync(new URL(half, ROOT), { recursive: true }).filter((name) => name.endsWith(".ts"));
  return files.flatMap((name) => {
    const file = posix.join(half, name.replaceAll("\\", "/"));
    const found = readFileSync(new URL(file, ROOT), "utf8").matchAll(
      /^(?:import|export) (type )?[^;]*?from "([^"]+)";/gm,
    );
    return [...found].map(([, isType, specifier]) => {
      const target = specifier.startsWith(".") ? posix.join(posix.dirname(file), specifier) : specifier;
      return { file, target, isType: isType !== undefined };
    });
  });
}

const describe = ({ file, target }) => `${file} imports ${target}`;

test("the runtime imports nothing but itself: no compiler, no Node, no package", () => {
  const imports = importsOf("runtime");
  assert.ok(imports.length > 100);
  assert.equal(imports.filter(({ target }) => !target.startsWith("runtime/")).map(describe), []);
});

test("only the tooling imports Node or ts-morph, so the compiler runs in a browser", () => {
  const isForNode = ({ file, target }) =>
    /^(node:|ts-morph)/.test(target) && !/^compiler\/(tooling|entries)\//.test(file);
  assert.equal(importsOf("compiler").filter(isForNode).map(describe), []);
});

for (const [half, layers] of Object.entries(LAYERS)) {
  test(`the parts of the ${half} import in one direction`, () => {
    const order = layers.split(/\s+/);
    const rankOf = (path) => {
      const part = path.split("/")[1].replace(/\.[jt]s$/, "");
      assert.ok(order.includes(part), `${half}/${part} has no place in the order`);
      return order.indexOf(part);
    };
    const inner = importsOf(half).filter(({ target, isType }) => !isType && target.startsWith(`${half}/`));
    assert.equal(inner.filter(({ file, target }) => rankOf(target) > rankOf(file)).map(describe), []);
  });
}

const elaboratorImports = () =>
  importsOf("compiler").filter(
    ({ file, target, isType }) => !isType && [file, target].every((path) => path.startsWith("compiler/elaborate/")),
  );

test("the elaborator's core imports no kind, and no kind imports an entry point", () => {
  const order = ["js", "core", "kinds", "entries"];
  const rankOf = (path) => (path.split("/").length === 3 ? order.length : order.indexOf(path.split("/")[2]));
  const imports = elaboratorImports();
  assert.equal(imports.filter(({ file }) => rankOf(file) < 0).map(describe), []);
  assert.equal(imports.filter(({ file, target }) => rankOf(target) > rankOf(file)).map(describe), []);
});

test("no files of the elaborator import each other in a cycle", () => {
  let imports = elaboratorImports();
  assert.ok(imports.length > 100);
  // An import of a file that imports nothing is in no cycle. What never goes this way leads into one.
  for (let before; before !== imports.length; ) {
    before = imports.length;
    const importers = new Set(imports.map(({ file }) => file.replace(/\.ts$/, ".js")));
    imports = imports.filter(({ target }) => importers.has(target));
  }
  assert.equal(imports.map(describe), []);
});

test.run();
