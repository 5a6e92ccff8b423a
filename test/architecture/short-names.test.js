import { readdirSync, readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { INTERNAL_NAMES } from "../../scripts/shorten-names.js";

const RUNTIME = new URL("../../runtime/", import.meta.url);

function sourcesIn(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".ts"));
  return names.map((name) => [name, readFileSync(new URL(name, folder), "utf8")]);
}

test("no property that the build renames is looked up by a string, which would keep its old name", () => {
  const byString = new RegExp(`"(${INTERNAL_NAMES.join("|")})"( in |\\])`);
  const sources = sourcesIn(RUNTIME);
  assert.ok(sources.length > 100);
  assert.equal(
    sources.filter(([, text]) => byString.test(text)).map(([name]) => name),
    [],
  );
});

test.run();
