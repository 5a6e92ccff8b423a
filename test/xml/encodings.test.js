import { test } from "uvu";
import * as assert from "uvu/assert";
import { parseXml, parseXmlStream } from "xqc/runtime";

const CLEAN = '<menu price="5 €">\n“café”\n</menu>';
const declared = (encoding, text = CLEAN) => `<?xml version="1.0" encoding="${encoding}"?>\n${text}`;
const littleEndian = (text) => Buffer.from(text, "utf16le");
const bigEndian = (text) => littleEndian(text).swap16();
const latin1 = (text) => Buffer.from(text, "latin1");
const windows1252 = (text) => latin1(text.replace("€", "\x80").replace("“", "\x93").replace("”", "\x94"));

const SAVED_FORMS = {
  "UTF-8": Buffer.from(CLEAN),
  "UTF-8 with a mark": Buffer.from(`\ufeff${declared("utf-8")}`),
  "UTF-16LE with a mark": littleEndian(`\ufeff${CLEAN}`),
  "UTF-16BE with a mark": bigEndian(`\ufeff${declared("UTF-16")}`),
  "UTF-16LE without a mark": littleEndian(declared("UTF-16")),
  "UTF-16BE without a mark": bigEndian(`\n${CLEAN}`),
  "Windows-1252": windows1252(declared("Windows-1252")),
  CRLF: Buffer.from(`${declared("UTF-8")}\n`.replaceAll("\n", "\r\n")),
  "CR alone": Buffer.from(CLEAN.replaceAll("\n", "\r")),
  "a spaced declaration": windows1252(`<?xml  version = '1.0'\n  encoding = 'cp1252' ?>${CLEAN}  \n\n`),
  "a string with a mark and a declaration": `\ufeff${declared("UTF-16")}`,
};

function* unitByUnit(input) {
  for (let index = 0; index < input.length; index++) yield input.slice(index, index + 1);
}

for (const [form, input] of Object.entries(SAVED_FORMS)) {
  test(`${form} gives the clean document, whole or a unit at a time`, async () => {
    assert.is(`${parseXml(input)}`, CLEAN);
    assert.is(`${await parseXmlStream(unitByUnit(input))}`, CLEAN);
  });
}

test("other declared encodings", async () => {
  const japanese = latin1(declared("Shift_JIS", "<a>\x93\xfa\x96\x7b</a>"));
  assert.is((await parseXmlStream(unitByUnit(japanese))).textContent, "日本");
  assert.is(parseXml(latin1(declared("ISO-8859-1", "<a>é\x85</a>"))).textContent, "é\x85");
  assert.is(parseXml(latin1(declared("KOI8-R", "<a>\xc4\xc1</a>"))).textContent, "да");
});

test("an ArrayBuffer, and a chunk whose buffer is reused", async () => {
  assert.is(`${parseXml(new TextEncoder().encode(CLEAN).buffer)}`, CLEAN);
  function* reusing() {
    const chunk = Buffer.alloc(1);
    for (const byte of Buffer.from(CLEAN)) yield chunk.fill(byte);
  }
  assert.is(`${await parseXmlStream(reusing())}`, CLEAN);
});

test("a wrong encoding is named, with its place", () => {
  const refuses = (bytes, message, line, column) =>
    assert.throws(
      () => parseXml(bytes),
      (error) => message.test(error.message) && error.location.line === line && error.location.column === column,
    );
  refuses(latin1("<a>\n  café</a>"), /not valid UTF-8.*declare/, 2, 6);
  refuses(latin1(`<a>${"<b/>\n".repeat(40_000)}é</a>`), /not valid UTF-8/, 40_001, 1);
  refuses(Buffer.from("<a/>é").subarray(0, -1), /not valid UTF-8/, 1, 5);
  refuses(Buffer.from(declared("UTF-16")), /declares UTF-16/, 1, 1);
  refuses(littleEndian(`\ufeff${declared("UTF-8")}`), /saved as UTF-16LE/, 1, 1);
  refuses(Buffer.from(declared("klingon")), /klingon is not supported/, 1, 1);
});

test.run();
