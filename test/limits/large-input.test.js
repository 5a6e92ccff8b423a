import { test } from "uvu";
import * as assert from "uvu/assert";
import { inSmallHeap } from "./small-heap.js";

const SIZE = 100_000;
const serialized = (method, value = "/") => `string-length(serialize(${value}, map { "method": "${method}" })) > 0`;

/** Gives the queries that are not true in some mode. */
function findUntrue({ prepare, interpret, parseXml }, { shape, size, queries }) {
  const inputs = {
    deep: () => parseXml(`<a xmlns:p="urn:p">${"<a>".repeat(size - 1)}x${"</a>".repeat(size)}`),
    wide: () => parseXml(`<r xmlns:p="urn:p">${"<a>x</a>".repeat(size)}</r>`),
    json: () => `${'{"a":['.repeat(size)}1${"]}".repeat(size)}`,
    objects: () => Array.from({ length: size }).reduce((inner) => ({ a: [inner] }), 1),
    arrays: () => Array.from({ length: size }).reduce((inner) => [inner], 1),
  };
  const input = inputs[shape]();
  const modes = [prepare, (query) => prepare(query, { optimize: false }), interpret];
  return queries.filter((query) => {
    try {
      return !modes.every((load) => load(query).test(input));
    } catch {
      return true;
    }
  });
}

const holdOn = (name, shape, queries) =>
  test(name, () => assert.equal(inSmallHeap(findUntrue, { shape, size: SIZE, queries }), []));

const ON_ANY_DOCUMENT = [
  `count(//a) = ${SIZE}`,
  "deep-equal(/, document { * })",
  `count(<copy>{*}</copy>//a) = ${SIZE}`,
  "ends-with(path((//text())[last()]), 'text()[1]')",
  "in-scope-prefixes((//a)[last()]) = 'p'",
  ...["xml", "xhtml", "html", "text", "json", "adaptive"].map((method) => serialized(method)),
];

holdOn("100,000 levels of elements", "deep", [
  ...ON_ANY_DOCUMENT,
  `count(//text()/ancestor::a) = ${SIZE} and count(//a/..) = ${SIZE} and count(//a/a) = ${SIZE - 1}`,
  "empty(//text()/(following::node(), preceding::node()))",
]);

holdOn("100,000 siblings", "wide", [
  ...ON_ANY_DOCUMENT,
  `r/a[1]/(count(following-sibling::a), count(following::a)) = ${SIZE - 1}`,
  `r/a[last()]/(count(preceding-sibling::a), count(preceding::a)) = ${SIZE - 1}`,
]);

holdOn("deep JSON text", "json", [
  "serialize(parse-json(.), map { 'method': 'json' }) = .",
  "deep-equal(parse-json(.), parse-json(.))",
  "xml-to-json(json-to-xml(.)) = .",
]);

holdOn("deep JavaScript objects", "objects", [
  serialized("json", "."),
  serialized("adaptive", "."),
  "deep-equal(., map { 'a': ?a })",
]);

holdOn("functions that recurse on nested arrays end cleanly", "arrays", [
  "try { array:flatten(.) = 1 } catch err:XPDY0130 { true() }",
  "try { data(.) = 1 } catch err:XPDY0130 { true() }",
  "try { array:size(map:find(., 'a')) = 0 } catch err:XPDY0130 { true() }",
]);

test.run();
