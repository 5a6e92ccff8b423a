import { test } from "uvu";
import * as assert from "uvu/assert";
import { interpret } from "xqc";
import { parseXml } from "xqc/runtime";

const LINE = '<a b="1">some text</a>\r\n';
const LINES = 200_000;
const long = (middle, encoding) =>
  Buffer.from(`<r>${LINE.repeat(LINES / 2)}${middle}${LINE.repeat(LINES / 2)}</r>`, encoding);
const summary = interpret("count(//a[@b = 1][. = 'some text']), string-length(), string(//m)");

for (const middle of ["plain", "é€😀"]) {
  test(`a document that is read in blocks keeps "${middle}" and its line ends`, () => {
    assert.equal(summary.all(parseXml(long(`<m>${middle}</m>`))), [LINES, LINES * 10 + [...middle].length, middle]);
  });
}

test("the first character that is not ASCII may be anywhere in a long document", () => {
  for (const share of [0, 0.05, 0.3, 0.99, 1]) {
    const before = Math.round(LINES * share);
    const text = `<r>${LINE.repeat(before)}<m>€</m>${LINE.repeat(LINES - before)}</r>`;
    assert.equal(summary.all(parseXml(Buffer.from(text))), [LINES, LINES * 10 + 1, "€"]);
  }
});

test("a long document in another encoding is not taken for ASCII", () => {
  assert.equal(summary.all(parseXml(long("<m>\u0141</m>", "utf16le"))), [LINES, LINES * 10 + 1, "\u0141"]);
  const declaration = Buffer.from('<?xml version="1.0" encoding="ISO-2022-JP"?>');
  const japanese = Buffer.concat([declaration, long('<m>\x1b$B$"\x1b(B</m>')]);
  assert.equal(summary.all(parseXml(japanese)), [LINES, LINES * 10 + 1, "あ"]);
});

test("markup that is longer than a block is read whole", () => {
  const length = 2 ** 25 + 10_000;
  const document = parseXml(Buffer.from(`<r a="${"x".repeat(length)}"><m>end</m></r>`));
  assert.equal(interpret("string-length(r/@a), string()").all(document), [length, "end"]);
});

test("a long document is read on a host that cannot decode blocks", () => {
  const { getBuiltinModule } = process;
  process.getBuiltinModule = undefined;
  try {
    assert.equal(summary.all(parseXml(long("<m>plain</m>"))), [LINES, LINES * 10 + 5, "plain"]);
  } finally {
    process.getBuiltinModule = getBuiltinModule;
  }
});

for (const [bad, message] of [
  ["\xff", /not valid UTF-8/],
  ["\x01", /&#1; is not allowed/],
]) {
  test(`a block with the byte ${bad.charCodeAt(0)} is refused at its place`, () => {
    assert.throws(
      () => parseXml(long(`<m>${bad}</m>`, "latin1")),
      (error) => message.test(error.message) && error.location.line === LINES / 2 + 1 && error.location.column === 4,
    );
  });
}

test.run();
