import { readdirSync, readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { ERROR_FAMILIES } from "../../dist/runtime/errors/catalogue/index.js";
import { currentPage, PAGE } from "../../scripts/error-tables.js";

const ROOT = new URL("../../", import.meta.url);

function codesInSource() {
  const files = ["compiler", "runtime"].flatMap((half) =>
    readdirSync(new URL(half, ROOT), { recursive: true }).map((name) => `${half}/${name}`),
  );
  const texts = files.filter((file) => file.endsWith(".ts")).map((file) => readFileSync(new URL(file, ROOT), "utf8"));
  return new Set(texts.flatMap((text) => text.match(/(?<=")[A-Z]{4}\d{4}(?=")/g) ?? []));
}

test("the catalogue has every code that the source raises, and no other", () => {
  const listed = Object.values(ERROR_FAMILIES).flatMap((errors) => Object.keys(errors));
  assert.equal(listed.sort(), [...codesInSource()].sort());
});

test("docs/errors.md has the catalogue's tables", () => {
  assert.fixture(readFileSync(PAGE, "utf8"), currentPage(), "run node scripts/error-tables.js");
});

test.run();
