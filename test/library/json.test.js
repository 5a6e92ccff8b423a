import { test } from "uvu";
import { gives, raises, serializes } from "../support/query.js";

const XMLNS = 'xmlns="http://www.w3.org/2005/xpath-functions"';

test("parse-json gives maps, arrays and doubles", () => {
  gives("parse-json(.)", [{ a: [1, -250, true, null, {}, []], b: "é\n🐝" }], {
    input: '\ufeff { "a": [1, -2.5e2, true, null, {}, []], "b": "\\u00e9\\n\\ud83d\\udc1d" }',
  });
  gives("parse-json('1') instance of xs:double, parse-json('null'), parse-json(())", [true]);
  gives(`parse-json('{"__proto__": 1}') ! (map:keys(.), ?__proto__, ?constructor)`, ["__proto__", 1]);
});

test("an error gives the line and column", () => {
  raises("parse-json(.)", "FOJS0001", { input: '{\r\n  "a": 1,\r\n}', message: /line 3, column 1: expected a key/ });
  for (const input of ["", "[1,]", "01", "1.", "'a'", '"\\x"', '"a', '"\t"', "[1}", '{"a" 1}', "nul", "1 2"]) {
    raises("parse-json(.)", "FOJS0001", { input });
  }
});

test("duplicate keys", () => {
  const input = '{"k": [1], "k": {"k": 2}, "z": 3}';
  gives("parse-json(.)?k, parse-json(., map { 'duplicates': 'use-last' })?k", [[1], { k: 2 }], { input });
  gives("count(json-to-xml(.)/*/*), string(json-to-xml(., map { 'duplicates': 'use-first' }))", [3, "13"], { input });
  raises("parse-json(., map { 'duplicates': 'reject' })", "FOJS0003", { input });
  raises("parse-json(., map { 'duplicates': 'retain' })", "FOJS0005", { input });
});

test("characters that XML forbids are replaced, escaped or handed to the fallback", () => {
  const input = '"\\u0041\\b\\udead\\\\"';
  gives("parse-json(.), parse-json(., map { 'escape': true() })", ["A\ufffd\ufffd\\", "A\\b\\uDEAD\\\\"], { input });
  gives("parse-json(., map { 'fallback': concat('[', ?, ']') })", ["A[\\b][\\udead]\\"], { input });
  raises("parse-json(., map { 'escape': 'yes' })", "XPTY0004", { input });
});

test("json-doc reads through the resolver only", () => {
  gives("json-doc('data.json')?n", [4], { resolve: () => '{"n": 4}' });
  raises("json-doc('data.json')", "FOUT1170");
});

test("JSON to XML and back", () => {
  const input = '{"a":[1.5,null],"b\\/":"x\\n"}';
  serializes(
    "json-to-xml(.)",
    `<map ${XMLNS}><array key="a"><number>1.5</number><null/></array><string key="b/">x\n</string></map>`,
    { input },
  );
  gives("xml-to-json(json-to-xml(.)), xml-to-json(json-to-xml(., map { 'escape': true() }))", [input, input], {
    input,
  });
  gives("xml-to-json(json-to-xml('[1,{}]'), map { 'indent': true() })", ["[\n  1,\n  {}\n]"]);
});

test("xml-to-json checks its input", () => {
  const members = [
    "<null/>",
    "text",
    '<null key="a"/><null key="a"/>',
    '<number key="a">INF</number>',
    '<other key="a"/>',
  ];
  for (const member of members) raises("xml-to-json(.)", "FOJS0006", { xml: `<map ${XMLNS}>${member}</map>` });
  raises("xml-to-json(.)", "FOJS0007", { xml: `<string ${XMLNS} escaped="true">\\q</string>` });
});

test("depth takes no stack", () => {
  const input = "[".repeat(50000) + "]".repeat(50000);
  gives("array:size(parse-json(.)), xml-to-json(json-to-xml(.)) = .", [1, true], { input });
});

test.run();
