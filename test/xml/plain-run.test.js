import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { interpret } from "../../dist/compiler/index.js";
import { XQueryError } from "../../dist/runtime/errors/errors.js";
import { DocumentWriter } from "../../dist/runtime/xml/document-writer.js";
import { parseXml } from "../../dist/runtime/xml/parse-xml.js";
import { structure } from "./canonical.js";
import { fuzzLength, mutate, mutations } from "./damage.js";

const SINK_METHODS = ["doctype", "startElement", "attribute", "close", "addText", "comment", "instruction", "finish"];

/** Stands between the parser and the writer, so that the general reader reads everything. */
const throughSink = {
  createSink() {
    const writer = new DocumentWriter(undefined);
    return Object.fromEntries(SINK_METHODS.map((method) => [method, writer[method].bind(writer)]));
  },
};

const mostly = (usual, rare) =>
  fc.oneof({ weight: 6, arbitrary: fc.constantFrom(...usual) }, { weight: 1, arbitrary: fc.constantFrom(...rare) });

const attribute = fc
  .tuple(
    mostly([" "], ["\n", "  "]),
    mostly(["a", "ab", "b", "p:a"], ["q:a", "xml:id", "xml:lang", "xmlns", "xmlns:p", "xmlns:q", "t"]),
    mostly(['="1"', '="urn:p"', "='\"é'", '=" x  y "'], ['="&lt;"', '="a\tb"', ' = "1"', '="]]>"', '=""']),
  )
  .map((parts) => parts.join(""));
const attributes = fc.uniqueArray(attribute, { maxLength: 3, selector: (text) => text.trim().split(/ ?=/)[0] });
const leaf = mostly(["\n", "x", "a longer text", "]]"], ["&amp;", "&e;", "<![CDATA[<]]>", "<!--c-->", "<?p?>"]);

const { content } = fc.letrec((tie) => ({
  content: fc.array(fc.oneof({ maxDepth: 4 }, leaf, tie("element"), tie("element")), { maxLength: 5 }),
  element: fc
    .tuple(mostly(["a", "ab", "p:a", "é"], ["q:a", "c"]), attributes, tie("content"), mostly([""], [" "]))
    .map(([name, written, inside, space]) => {
      const start = `<${name}${written.join("")}${space}`;
      return inside.length === 0 ? `${start}/>` : `${start}>${inside.join("")}</${name}${space}>`;
    }),
}));

const DOCTYPE = `<!DOCTYPE r [<!ENTITY e "t<a a='1'>u</a>v"><!ATTLIST c t NMTOKENS "preset">]>`;

/** The content comes twice, since only a name that has occurred before is plain. */
const documents = content.map(
  (nodes) => `${DOCTYPE}<r xmlns:p="urn:p" xmlns:q="urn:q">${nodes.join("").repeat(2)}</r>`,
);

const byName = interpret("count(//a), count(//ab/following-sibling::*), //*/name(), //@*/name(), string(.)");

function outcome(input, options) {
  try {
    const document = parseXml(input, options);
    return [structure(document), document.toString(), byName.all(document)];
  } catch (error) {
    if (error instanceof XQueryError) return [error.code, error.message, error.location];
    throw error;
  }
}

test("runs of plain markup give what the general reader gives, errors too (FUZZ_SECONDS runs it longer)", () => {
  const property = fc.property(documents, mutations, fc.integer({ min: 3, max: 12 }), (text, changes, depth) => {
    for (const bytes of [Buffer.from(text), changes.reduce(mutate, Buffer.from(text))]) {
      const limits = { depth };
      assert.equal(outcome(bytes, { limits }), outcome(bytes, { limits, projection: throughSink }));
    }
  });
  fc.assert(property, { seed: 20261221, ...fuzzLength(500) });
});

const REFUSED = {
  '<a b="1" b="2"/>': /the attribute b occurs twice/,
  '<a b="1"c="2"/>': /expected the end of the tag/,
  '<a b="<"/>': /must be written &lt;/,
  "<a></ab>": /does not match <a>, opened on line 2/,
  "<a>]]></a>": /must be written ]]&gt;/,
  "<p:a/>": /the prefix "p" is not bound/,
  '<a p:b="1"/>': /the prefix "p" is not bound/,
};

for (const [markup, message] of Object.entries(REFUSED)) {
  test(`${markup} is refused though its names are known`, () => {
    const known = '<a b="1" c="2"><ab/><p:a xmlns:p="urn:p" p:b="1"/></a>';
    assert.match(outcome(`<r>${known}${known}\n<ab/>${markup}<ab/></r>${" ".repeat(200)}`)[1], message);
  });
}

test("markup is read alike wherever a stretch of the text ends", () => {
  const record = "<a  b=\"1\"\n\tc='é' ><ab/>text</a>";
  for (let shift = 0; shift < record.length; shift++) {
    const text = `<r>${" ".repeat(shift)}${record.repeat(300)}<a b="${"x".repeat(9000)}"/>${record}</r>`;
    assert.equal(outcome(text), outcome(text, { projection: throughSink }));
  }
});

test("a parser that resolveEntity starts does not disturb the one that waits", () => {
  const resolveEntity = () => parseXml("<x><y/><y/><y>inner</y></x>").textContent;
  const body = "<a>1</a><a>2</a><a>&e;</a><a>3</a><a>4</a>";
  const document = parseXml(`<!DOCTYPE r [<!ENTITY e SYSTEM "e">]><r>${body}</r>`, { resolveEntity });
  assert.is(`${document}`, `<r>${body.replace("&e;", "inner")}</r>`);
});

test.run();
