import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile, explain, prepare } from "xqc";
import { parseXml, parseXmlStream } from "xqc/runtime";
import { MODES, thrownBy } from "../support/query.js";
import { scratchProject } from "../support/scratch.js";
import { assertAgreement, chunked, collect } from "./agreement.js";

const SHOP = `<shop region="EU"><day n="1"><order id="1" total="5"><line>x</line><line>y</line></order>
  <order id="2" total="7"><line>z</line></order></day><day n="2"><order id="3" total="1"/></day><mode>use-last</mode></shop>`;

const RECORDS = {
  "/shop/day/order[@total > 2]": "/shop/day/order",
  "//order/@id": "//order",
  "//day/order[@total > 2]": "//day/order",
  "//day//order": "//day//order",
  "count(//day//order)": "//day//order",
  "for $o in //order let $n := count($o/line) where $o/@total > 1 return $n": "//order",
  "for $d in /shop/day, $o in $d/order return $d/@n || $o/@id": "/shop/day/order",
  "let $doc := (/) for $o in $doc//order return string-join($o/line, $doc/base-uri() || '-')": "//order",
  "let $doc := . return <all>{ $doc/shop/day/order/line }</all>": "/shop/day/order/line",
  "//order ! map { 'id': string(@id), 'region': ancestor::shop/string(@region) }": "//order",
  "let $ids := <ids><id>1</id></ids> return count(//order[@id = $ids/id])": "//order",
  "sum(//order/@total) div count(//order)": "//order",
  "declare variable $doc := (/); $doc//order/@id": "//order",
  "head(//order)": "//order",
  "(//order)[2]/@id": "//order",
  "(/shop/day/order)[position() le 2]": "/shop/day/order",
  "/shop/day/order[1]": "/shop/day",
};

const NOT_STREAMED = [
  "for $o in //order order by $o/@total return $o/@id",
  "for $o at $i in //order return $i",
  "(//order)[last()]",
  "//order[@total = //day/@n]",
  "//order[following::order]",
  "count(//order/..)",
  "count((//order)[position() le 2]/..)",
  "declare variable $n := count(//order); //order[@id = $n]",
  "declare context item as document-node() external; count(//order)",
  "map:merge((map { 1: 1 }, map { 1: 2 }), map { 'duplicates': /shop/mode })",
  "declare function local:call($f as function() as xs:string*) { count($f()[. = 'x']) }; let $l := //line return local:call(function() { $l })",
];

async function agreesInEachMode(source) {
  for (const [mode, make] of Object.entries(MODES))
    assert.ok(await assertAgreement(make(source), SHOP, `${mode}: ${source}`));
}

for (const [source, record] of Object.entries(RECORDS)) {
  test(`streams: ${source}`, async () => {
    assert.is(/one record at a time, at (.*)/.exec(explain(source))?.[1], record, explain(source));
    await agreesInEachMode(source);
  });
}

for (const source of NOT_STREAMED) {
  test(`falls back to projection: ${source}`, async () => {
    assert.match(explain(source), "projection, not streaming, because");
    await agreesInEachMode(source);
  });
}

function endlessOrders() {
  const source = { chunksRead: 0, isClosed: false };
  source[Symbol.asyncIterator] = async function* () {
    try {
      yield "<shop>";
      for (;;) yield `<order id="${++source.chunksRead}"/>`;
    } finally {
      source.isClosed = true;
    }
  };
  return source;
}

test("nothing is read ahead of the consumer, and stopping closes the source", async () => {
  const source = endlessOrders();
  for await (const id of prepare("//order/number(@id)").stream(source)) {
    await new Promise((resolve) => setImmediate(resolve));
    assert.is(source.chunksRead, id);
    if (id === 3) break;
  }
  assert.ok(source.isClosed);
});

test("a result that is settled stops the reading", async () => {
  for (const query of ["exists(//order[@id = 3])", "(//order)[3]/@id = 3"]) {
    const source = endlessOrders();
    assert.equal(await collect(prepare(query).stream(source)), [true]);
    assert.equal([source.chunksRead, source.isClosed], [3, true]);
  }
});

test("the items after those that are wanted are not computed", async () => {
  assert.equal(await collect(prepare("head(//a ! (@n ! xs:integer(.), xs:integer(.)))").stream('<a n="1">x</a>')), [1]);
});

test("a web stream is cancelled when the consumer stops", async () => {
  let isCancelled = false;
  const stream = new ReadableStream({
    start: (controller) => controller.enqueue("<r>"),
    pull: (controller) => controller.enqueue("<a/>"),
    cancel() {
      isCancelled = true;
    },
  });
  for await (const _node of prepare("//a").stream(stream)) break;
  assert.ok(isCancelled);
});

test("the results before an error come before it", async () => {
  for (const [xml, code] of [
    ["<r><a>1</a>\n<a>2</a>\n<a>3</b>", "FODC0006"],
    ["<r><a>1</a><a>2</a><a>x</a></r>", "FORG0001"],
  ]) {
    const values = [];
    const error = await (async () => {
      for await (const value of prepare("//a/xs:integer(.)").stream(xml)) values.push(value);
    })().catch((thrown) => thrown);
    assert.equal([values, error.code], [[1, 2], code]);
  }
});

test("work that does not depend on the input is done once", async () => {
  const source =
    "declare function local:ids() external; let $ids := local:ids() return //order[@id = $ids]/string(@id)";
  for (const make of Object.values(MODES)) {
    let calls = 0;
    const functions = { "local:ids": () => [String(++calls), "3"] };
    assert.equal(await collect(make(source).stream(SHOP, { functions })), ["1", "3"]);
    assert.is(calls, 1);
  }
});

test("records that are kept whole keep a second prefix, and may be deeper than a run", async () => {
  const deep = `${"<d>".repeat(3000)}x${"</d>".repeat(3000)}`;
  const record = '<order id="1"><p:a p:k="1"/><q:a q:k="2">t</q:a></order><other><q:a/></other>';
  const xml = `<shop xmlns:p="urn:a" xmlns:q="urn:a">${record.repeat(400)}<order>${deep}</order></shop>`;
  for (const make of Object.values(MODES)) {
    const query = make("/shop/order");
    assert.equal((await collect(query.stream(xml))).map(String), query.all(parseXml(xml)).map(String));
  }
});

test("many records, which fill several trees", async () => {
  const orders = Array.from(
    { length: 3000 },
    (_, id) => `<order id="${id}">${id % 700 ? "" : "<rare>r</rare>"}t${id}</order>`,
  );
  for (const source of ["//order", "//order[rare]/@id", "<w>{ //order//text() }</w>", "sum(//order/@id)"]) {
    assert.ok(await assertAgreement(prepare(source), `<shop>${orders.join("")}</shop>`, source, 50));
  }
});

test("a built module streams and projects", async () => {
  const project = scratchProject({
    "ids.js": compile("let $min := <m>2</m> return //order[@total > number($min)]/string(@id)").code,
  });
  const { all, stream, projection } = await project.import("ids.js");
  assert.equal(await collect(stream(chunked(SHOP, 5))), ["1", "2"]);
  assert.equal(all(await parseXmlStream(chunked(SHOP, 5), { projection })), ["1", "2"]);
});

test("a projected document is refused by any other query, and in any other role", () => {
  for (const make of Object.values(MODES)) {
    const own = make("count(//order)");
    const document = parseXml(SHOP, { projection: own.projection });
    assert.is(own.first(document), 3);
    const misuses = [
      () => make("count(//line)").all(document),
      () => make("try { count(//line) } catch * { 0 }").all(document),
      () => make("declare variable $d external; count($d//line)").all(undefined, { variables: { d: document } }),
      () => make("count(doc('urn:d')//line)").all(undefined, { resolve: () => document }),
      () => make("count(?d//line)").all({ d: document }),
      () => own.all(document.childNodes[0]),
    ];
    for (const misuse of misuses) assert.match(thrownBy(misuse, String(misuse)).message, "projected");
  }
});

test.run();
