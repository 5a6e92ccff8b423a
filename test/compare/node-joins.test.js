import { parseXmlDocument } from "slimdom";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { explain, prepare } from "xqc";
import { parseXml } from "xqc/runtime";
import { gives, raises, thrownBy } from "../support/query.js";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

function joins(source, expected, setting) {
  assert.match(explain(source), /hash-join|probe-set/);
  gives(source, expected, setting);
}

test("a join on more keys than fit one segment finds each item, in order", () => {
  const rows = times(9000, (n) => `<o n="${n}" k="key-${n % 4500}"/>`).join("");
  const wanted = [0, 4095, 4096, 4499, 4500];
  const xml = `<r>${rows}${wanted.map((n) => `<c k="key-${n}"/>`).join("")}</r>`;
  const expected = ["0 4500", "4095 8595", "4096 8596", "4499 8999", ""];
  joins("for $c in /r/c return string-join(/r/o[@k = $c/@k]/@n, ' ')", expected, { xml });
});

test("a key with many matches gives them all each time", () => {
  const xml = `<r>${times(40, (n) => `<o n="${n}" k="a"/>`).join("")}<c k="a"/><c k="b"/><c k="a"/></r>`;
  joins("for $c in /r/c return sum(/r/o[@k = $c/@k]/@n)", [780, 0, 780], { xml });
});

const MIXED =
  "<r><o><k>ab</k><k>ab</k></o><o><k>a<!--x-->b</k></o><o><k><i>a</i>b</k><k/></o><c>ab</c><c/><c>a</c></r>";

test("an item with one key twice matches once, and a value may lie in several nodes", () => {
  const source = "for $c in /r/c return count(/r/o[k = $c])";
  joins(source, [3, 1, 0], { xml: MIXED });
  joins(source, [3, 1, 0], { input: parseXmlDocument(MIXED) });
  joins("/r/c ! (. = /r/o/k)", [true, true, false], { xml: MIXED });
});

test("the items may be of several trees", () => {
  const source = "let $all := (/r/o, <o k='a' n='3'/>, /r/o) for $c in /r/c return string-join($all[@k = $c/@k] ! @n)";
  joins(source, ["131", "22"], { xml: '<r><o k="a" n="1"/><o k="b" n="2"/><c k="a"/><c k="b"/></r>' });
});

test("untyped keys are numbers to a number, and text to text", () => {
  const source = "for $probe in (1, '1', 2, '1.0') return count(/r/o[@k = $probe])";
  joins(source, [2, 1, 0, 1], { xml: '<r><o k="1"/><o k="1.0"/></r>' });
  raises(source, "FORG0001", { xml: '<r><o k="1"/><o k="one"/></r>' });
});

test("the number of keys is bounded as a stored sequence is", () => {
  const xml = `<r><o>${times(50, (n) => `<k>${n}</k>`).join("")}</o><o/><c>1</c><c>2</c></r>`;
  const query = prepare("for $c in /r/c return count(/r/o[k = $c])");
  for (const limits of [{ sequenceLength: 20 }, Object.create({ sequenceLength: 20 })]) {
    assert.is(thrownBy(() => query.all(parseXml(xml), { limits })).code, "XPDY0130");
  }
});

test.run();
