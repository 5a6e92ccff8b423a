import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { createProjection } from "../../dist/runtime/projection/projection.js";
import { readRecords } from "../../dist/runtime/projection/read-records.js";
import { parseXml } from "../../dist/runtime/xml/parse-xml.js";
import { parseXmlStream } from "../../dist/runtime/xml/parse-xml-stream.js";
import { structure } from "../xml/canonical.js";
import { documents } from "../xml/documents.js";

const child = (local, more) => ({ axis: "child", nodeKind: 1, local, ...more });
const descendant = (local, more) => ({ ...child(local, more), axis: "descendant" });
const attribute = (local) => ({ axis: "attribute", local });
const TEXT = { axis: "child", nodeKind: 3 };

const SHOP = '<s n="1" m="2"><o id="a" x="y">t<l>1</l>u<!--c--></o><k><o id="b"><o/></o></k><z><y/></z></s>';
const projected = (...steps) => parseXml(SHOP, { projection: createProjection({ steps }) }).toString();

test("only what the steps reach is kept, with its ancestors", () => {
  assert.is(projected(), "");
  assert.is(projected(child("s", { steps: [child("o", { steps: [attribute("id")] })] })), '<s><o id="a"/></s>');
  assert.is(projected(descendant("o")), "<s><o/><k><o><o/></o></k></s>");
  assert.is(projected(descendant("k", { subtree: true })), '<s><k><o id="b"><o/></o></k></s>');
  assert.is(projected({ axis: "descendant", nodeKind: 8 }), "<s><o><!--c--></o></s>");
});

test("an element on the way is kept only for what is below it", () => {
  const anyId = { axis: "descendant", nodeKind: 1, passing: true, steps: [attribute("id")] };
  assert.is(projected(anyId), '<s><o id="a"/><k><o id="b"/></k></s>');
});

test("kept text nodes stay apart", () => {
  assert.is(projected(child("s", { steps: [child("o", { steps: [TEXT] })] })), "<s><o>t<l/>u<!--c--></o></s>");
});

test("skipped parts are still checked", () => {
  const projection = createProjection({});
  assert.throws(() => parseXml("<a><b><p:c/></b></a>", { projection }), /prefix/);
});

test("a projection that reaches everything changes nothing, however the text is cut and packed", async () => {
  const everything = { axis: "descendant", steps: [{ axis: "attribute" }] };
  const projection = createProjection({ steps: [everything] });
  const property = fc.asyncProperty(documents, async (text) => {
    const long = text.replace(/(<r [^>]*>)(.*)<\/r>/s, (_, start, inside) => `${start}${inside.repeat(12)}</r>`);
    const document = await parseXmlStream(long.match(/.{1,9}/gs), { projection });
    assert.equal(structure(document), structure(parseXml(long)));
    assert.type(document.xqcItem.tree.checkUse, "function");
  });
  await fc.assert(property, { seed: 8, numRuns: 60 });
});

const RECORDS = { steps: [child("s", { steps: [attribute("n")] }), descendant("o", { record: true, subtree: true })] };

async function* recordsOf(source) {
  for await (const batch of readRecords(source, RECORDS))
    yield* batch.map(({ tree, handle }) => `${tree.toHost(handle)}`);
}

test("each outermost record comes in a document of its own, and those before an error come before it", async () => {
  const seen = [];
  try {
    for await (const record of recordsOf(SHOP.replace("<y/>", "<y>"))) seen.push(record);
  } catch (error) {
    seen.push(error.code);
  }
  const first = '<s n="1"><o id="a" x="y">t<l>1</l>u<!--c--></o></s>';
  assert.equal(seen, [first, '<s n="1"><k><o id="b"><o/></o></k></s>', "FODC0006"]);
});

test("reading records stops with its consumer", async () => {
  let produced = 0;
  function* endless() {
    yield "<s>";
    for (;;) yield `<o>${produced++}</o>`;
  }
  let consumed = 0;
  for await (const record of recordsOf(endless())) {
    assert.is(record, `<s><o>${consumed}</o></s>`);
    if (++consumed === 3000) break;
  }
  assert.ok(produced < 3005);
});

test("skipped text is not kept alive", () => {
  const runtime = new URL("../../dist/runtime/", import.meta.url);
  const program = `
    import { createProjection } from "${runtime}projection/projection.js";
    import { parseXml } from "${runtime}xml/parse-xml.js";
    const projection = createProjection(${JSON.stringify({ steps: [descendant("keep", { subtree: true })] })});
    const part = '<keep xmlns:long-enough-prefix="urn:long-enough">long enough to be a slice</keep>' + "x".repeat(20000);
    const text = () => '<?xml version="1.0"?><root-with-a-long-name>' + part.repeat(2000) + "</root-with-a-long-name>";
    const load = (convert) => parseXml(convert(text()), { projection });
    globalThis.kept = [load(Buffer.from), load(String)];
    gc();
    console.log(String(process.memoryUsage().heapUsed));`;
  // A compilation in the background would hold on to the parser until it ends.
  const flags = ["--expose-gc", "--no-concurrent-recompilation", "--no-concurrent-osr"];
  const heapUsed = execFileSync(process.execPath, [...flags, "--input-type=module", "--eval", program]);
  assert.ok(Number(heapUsed) < 15e6, `${heapUsed} bytes are in use`);
});

test.run();
