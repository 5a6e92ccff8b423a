import { execFileSync } from "node:child_process";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { parseXml } from "xqc/runtime";

/** Runs a function of the runtime's exports in a process with a 512 MB heap. Gives its result or its error's code. */
function inSmallHeap(work) {
  const program = `
    import * as runtime from "xqc/runtime";
    const result = await (async () => (${work})(runtime))().catch((error) => error.code ?? String(error));
    runtime.parseXml("<still-works/>");
    console.log(JSON.stringify(result));`;
  const flags = ["--max-old-space-size=512", "--input-type=module", "--eval", program];
  return JSON.parse(execFileSync(process.execPath, flags, { cwd: new URL(".", import.meta.url), timeout: 120_000 }));
}

const gives = (name, expected, work) => test(name, () => assert.equal(inSmallHeap(work), expected));

gives("100,000 levels of elements", 700_001, ({ parseXml }) => {
  return parseXml(`${"<a>".repeat(100_000)}x${"</a>".repeat(100_000)}`).toString().length;
});

gives("100,000 attributes and namespace declarations", "99999", ({ parseXml }) => {
  const attributes = Array.from({ length: 100_000 }, (_, n) => `xmlns:p${n}="urn:${n}" p${n}:a="${n}"`);
  return parseXml(`<a ${attributes.join(" ")}/>`).documentElement.getAttribute("p99999:a");
});

gives("2 million siblings", 2_000_000, ({ parseXml }) => {
  return parseXml(Buffer.from(`<a>${"<b>x</b>".repeat(2_000_000)}</a>`)).textContent.length;
});

gives("a 100 MB text node", 100_000_000, ({ parseXml }) => {
  return parseXml(Buffer.concat([Buffer.from("<a>"), Buffer.alloc(1e8, "x"), Buffer.from("</a>")])).textContent.length;
});

gives("a text node of 10 million references and sections", 10_000_000, ({ parseXml }) => {
  return parseXml(Buffer.from(`<a>${"&lt;".repeat(8e6)}${"<![CDATA[x]]>".repeat(2e6)}</a>`)).textContent.length;
});

gives("a long comment in very small chunks", 2_000_000, async ({ parseXmlStream }) => {
  const chunks = ["<a><!--", ...Array(200_000).fill("<><><><><>"), "--></a>"];
  return (await parseXmlStream(chunks)).documentElement.childNodes[0].textContent.length;
});

gives("too many levels of elements", "XPDY0130", ({ parseXml }) => parseXml("<a>".repeat(5_000_000)));

gives("entities that expand exponentially, in text and attributes", Array(4).fill("XPDY0130"), ({ parseXml }) => {
  const levels = Array.from({ length: 12 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`).join("");
  const uses = [
    ["", "<a>&e12;</a>"],
    ["ha", "<a>&e12;</a>"],
    ["<b/>", "<a>&e12;</a>"],
    ["ha", '<a b="&e12;"/>'],
  ];
  return uses.map(([leaf, root]) => {
    try {
      return parseXml(`<!DOCTYPE a [<!ENTITY e0 "${leaf}">${levels}]>${root}`).nodeName;
    } catch (error) {
      return error.code;
    }
  });
});

gives("one long entity used very often", "XPDY0130", ({ parseXml }) => {
  return parseXml(`<!DOCTYPE a [<!ENTITY e "${"x".repeat(100_000)}">]><a>${"&e;".repeat(100_000)}</a>`);
});

gives("many attribute defaults on many elements", "XPDY0130", ({ parseXml }) => {
  const defaults = Array.from({ length: 5000 }, (_, n) => `a${n} CDATA ""`).join(" ");
  return parseXml(`<!DOCTYPE a [<!ATTLIST b ${defaults}>]><a>${"<b/>".repeat(100_000)}</a>`);
});

gives("too many levels of entities", "XPDY0130", ({ parseXml }) => {
  const chain = Array.from({ length: 50_000 }, (_, n) => `<!ENTITY e${n} "&e${n + 1};">`).join("");
  return parseXml(`<!DOCTYPE a [${chain}]><a>&e0;</a>`);
});

test("each limit is adjustable, and its error names it", () => {
  const xml = '<!DOCTYPE a [<!ENTITY e "&f;"><!ENTITY f "12345">]><a><b>&e;</b></a>';
  for (const [name, enough] of Object.entries({ depth: 2, entityDepth: 2, entityExpansion: 8 })) {
    assert.is(parseXml(xml, { limits: { [name]: enough } }).textContent, "12345");
    assert.throws(
      () => parseXml(xml, { limits: { [name]: enough - 1 } }),
      (error) => error.code === "XPDY0130" && error.message.includes(`limits.${name}`),
    );
  }
});

test.run();
