// Formulas of decimals run on bare digits while those fit. The interpreter has only the general calculators.
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile, interpret, prepare } from "xqc";
import { parseXml } from "xqc/runtime";
import { gives, raises, serializes } from "../support/query.js";

const digits = fc.oneof(
  fc.bigInt(-2000n, 2000n),
  fc.bigInt(-(10n ** 9n), 10n ** 9n),
  fc.bigInt(-3n, 3n).map((offset) => 2n ** 53n + offset),
  fc.bigInt(-(10n ** 20n), 10n ** 20n),
);

const decimalText = fc.tuple(digits, fc.constantFrom(0, 0, 1, 2, 2, 3, 8, 15, 16, 23)).map(([unscaled, scale]) => {
  const written = String(unscaled < 0n ? -unscaled : unscaled).padStart(scale + 1, "0");
  const point = written.length - scale;
  return `${unscaled < 0n ? "-" : ""}${written.slice(0, point)}.${written.slice(point)}`;
});

const { formula } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 3, depthSize: "large" },
    fc.constantFrom("xs:decimal(@a)", "xs:decimal(@b)", "xs:integer(@n)", "xs:long(@n)", "1", "(-3)", "0.25", "(-1.5)"),
    fc.tuple(tie("formula"), fc.constantFrom("+", "-", "*"), tie("formula")).map((parts) => `(${parts.join(" ")})`),
    fc.tuple(tie("formula"), fc.constantFrom(1, 3, 8, 100, 125, 1000000)).map((parts) => `(${parts.join(" div ")})`),
    fc
      .tuple(fc.constantFrom("round", "round-half-to-even"), tie("formula"), fc.constantFrom(-1, 0, 1, 2, 20))
      .map(([name, operand, places]) => `${name}(${operand}, ${places})`),
  ),
}));

test("a formula and its sum have the value and the type that the calculators give", () => {
  const row = fc.tuple(decimalText, decimalText, fc.bigInt(-50n, 50n));
  let unboxed = 0;
  const property = fc.property(formula, fc.array(row, { maxLength: 12 }), (text, rows) => {
    const document = parseXml(`<r>${rows.map(([a, b, n]) => `<e a="${a}" b="${b}" n="${n}"/>`).join("")}</r>`);
    const query = `(/r/e ! ${text}, sum(/r/e ! ${text})) ! (., . instance of xs:integer)`;
    if (compile(query).code.includes("digitsOf")) unboxed++;
    const expected = interpret(query, { optimize: false }).serialize(document);
    for (const optimize of [true, false]) assert.is(prepare(query, { optimize }).serialize(document), expected, query);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
  assert.ok(unboxed > 100, `${unboxed} formulas ran on digits`);
});

test("a half is rounded up, or to the even neighbour, on both sides of zero", () => {
  const xml = "<r><a>0.25</a><a>-0.25</a><a>0.35</a><a>-0.01</a></r>";
  serializes("/r/a ! round(xs:decimal(.) * 10 div 100, 2)", "0.03 -0.02 0.04 0", { xml });
  serializes("/r/a ! round-half-to-even(xs:decimal(.) * 10 div 100, 2)", "0.02 -0.02 0.04 0", { xml });
});

test("a sum stays exact beyond the safe integers, and is the integer 0 without values", () => {
  const xml = "<r><a>9007199254740991</a><a>0.01</a><a>2</a><a>-9007199254740993</a></r>";
  serializes("sum(/r/a[position() < 4] ! xs:decimal(.)), sum(/r/a ! xs:decimal(.))", "9007199254740993.01 0.01", {
    xml,
  });
  gives("sum(/r/none ! (xs:decimal(.) * 2)) instance of xs:integer", [true], { xml });
});

test("an absent operand gives no result, and a bad one its own error", () => {
  const formula = "/r ! (xs:decimal(@a) * 2 + xs:decimal(@b))";
  gives(formula, [], { xml: '<r a="1"/>' });
  raises(formula, "FORG0001", { xml: '<r a="1" b="x"/>' });
});

test("an integer is read from a node in every lexical form", () => {
  const texts = ["7", "-0", "+12", " 3 ", "1<!---->2", "12345678901234567890"];
  const xml = `<r>${texts.map((text) => `<a>${text}</a>`).join("")}</r>`;
  serializes("/r/a/xs:integer(.)", "7 0 12 3 12 12345678901234567890", { xml });
  for (const text of ["", "-", "1.0", "1 2"]) raises("xs:integer(/a)", "FORG0001", { xml: `<a>${text}</a>` });
});

test.run();
