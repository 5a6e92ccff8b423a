import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { parseXml } from "xqc/runtime";
import * as runtime from "xqc/runtime/v1";

const fixture = (name) => new URL(`fixtures/built/${name}`, import.meta.url);

test("no helper has left xqc/runtime/v1", () => {
  const names = readFileSync(fixture("runtime-v1.txt"), "utf8").trim().split("\n");
  assert.equal(
    names.filter((name) => !(name in runtime)),
    [],
  );
});

for (const { name, json, gives } of JSON.parse(readFileSync(fixture("cases.json"), "utf8"))) {
  test(`${name}.xq.js, built earlier, still runs`, async () => {
    const { serialize } = await import(fixture(`${name}.xq.js`));
    assert.is(serialize(json ?? parseXml('<r><a b="1">x</a><a b="2.5">y</a></r>')), gives);
  });
}

test.run();
