import { readdirSync, readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";

const FOLDER = new URL("../../compiler/elaborate/", import.meta.url);

/** Those of JavaScript's own arrays, maps, sets and objects. */
const BUILT_IN = new Set(["length", "push", "join", "has", "get", "constructor", "toString"]);

test("a code template names no member of the runtime's objects as text", () => {
  const files = readdirSync(FOLDER, { recursive: true }).filter((name) => name.endsWith(".ts"));
  const members = files.flatMap((file) => {
    const templates = readFileSync(new URL(file, FOLDER), "utf8").match(/\bjs(Statement)?`.*/g) ?? [];
    const found = templates.flatMap((template) => [...template.matchAll(/(?:\}\)?\??|\bcontext)\.([a-z]\w*)/gi)]);
    return found.map(([, name]) => ({ file, name }));
  });
  assert.ok(members.length > 10);
  assert.equal(
    members.filter(({ name }) => !BUILT_IN.has(name)),
    [],
    "write these through core/runtime-objects.ts",
  );
});

test.run();
