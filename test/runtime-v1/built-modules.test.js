import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import * as runtime from "xqc/runtime/v1";
import { CASES, fixture } from "./cases.js";

const textOf = (name) => readFileSync(fixture(name), "utf8").trimEnd();
const RELEASED = textOf("runtime-v1.txt").split("\n");

/** The compiler has always written these calls out in place, so no module imports them. */
const WRITTEN_IN_PLACE =
  `addDoubles subtractDoubles multiplyDoubles divideDoubles alwaysTrue alwaysFalse atomizeSequence
  count empty exists not sum mapGet`.split(/\s+/);

test("no helper has left xqc/runtime/v1", () => {
  assert.equal(
    RELEASED.filter((name) => !(name in runtime)),
    [],
  );
});

test("every released helper is used by a frozen module", () => {
  // A plugin calls `inlineQuery` from the user's script, as the cases do.
  const used = new Set([...WRITTEN_IN_PLACE, "inlineQuery"]);
  for (const { name } of CASES) {
    const [, imports] = /^import \{(.*?)\}/.exec(textOf(`${name}.xq.js`));
    for (const specifier of imports.split(", ")) used.add(specifier.split(" ")[0]);
  }
  assert.equal(
    RELEASED.filter((name) => !used.has(name)),
    [],
  );
});

for (const { name, run } of CASES) {
  test(`${name}.xq.js, built earlier, gives what it gave then`, async () => {
    const result = await run(await import(fixture(`${name}.xq.js`)));
    assert.fixture(result.trimEnd(), textOf(`${name}.out`));
  });
}

test.run();
