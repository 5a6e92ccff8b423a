import { runInNewContext } from "node:vm";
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

const textIn = (encoding, bytes) => latin1(declared(encoding, `<a>${bytes}</a>`));

test("labels as Java, Python and Windows spell them, and the extensions of an encoding", async () => {
  const cases = [
    ["cp932", "\x93\xfa\x87\x40", "日①"],
    ["latin-1", "\xe9", "é"],
    ["ISO8859_1", "\xe9", "é"],
    ["ISO8859_15", "\xa4", "€"],
    ["UTF_8", "\xc3\xa9", "é"],
    ["IBM850", "\x82\x9d", "éØ"],
    ["Cp437", "\x9d", "¥"],
    ["EUC_JP", "\xc6\xfc", "日"],
    ["EUC-KR", "\x8c\x63\xb0\xa1\x81\x41\xc6\x52\xa2\xe6", "똠가갂힣€"],
    ["MS949", "\x8c\x63", "똠"],
    ["GB2312", "\xd6\xd0\xa2\xe3", "中€"],
    ["US-ASCII", "e", "e"],
  ];
  for (const [encoding, bytes, text] of cases) {
    assert.is(parseXml(textIn(encoding, bytes)).textContent, text, encoding);
    assert.is((await parseXmlStream(unitByUnit(textIn(encoding, bytes)))).textContent, text, encoding);
  }
});

test("bytes that an encoding lacks are refused, not misread", () => {
  for (const [encoding, bytes] of Object.entries({
    "US-ASCII": "\xe9",
    "EUC-JP": "\x8c\x63",
    "EUC-KR": "\xc9\xa1",
    Big5: "\x88\x40",
  })) {
    assert.throws(
      () => parseXml(textIn(encoding, `x${bytes}`)),
      ({ message, location }) =>
        message.includes(`not valid ${encoding}`) && location.line === 2 && location.column === 5,
    );
  }
});

const DAMAGED_FORMS = {
  "blank lines first": [windows1252(`\r\n\r\n  ${declared("Windows-1252")}`), /blank line/],
  "NUL padding": [Buffer.from(`${CLEAN}\n${"\0".repeat(300)}`), /NUL/],
  "NUL padding right after the last tag": [Buffer.from(`${CLEAN}\0\0`), /NUL/],
  "UTF-16 that declares UTF-8": [littleEndian(`\ufeff${declared("UTF-8")}`), /declares UTF-8/],
  "UTF-8 that declares UTF-16": [Buffer.from(declared("utf-16")), /declares utf-16/],
};

for (const [form, [input, cause]] of Object.entries(DAMAGED_FORMS)) {
  test(`${form}: only a lenient parser reads it, and warns once`, async () => {
    assert.throws(
      () => parseXml(input),
      ({ message }) => cause.test(message) && message.includes("lenient: true"),
    );
    assert.is(`${parseXml(input, { lenient: true })}`, CLEAN);
    const faults = [];
    const options = { lenient: true, warn: (fault) => faults.push(fault) };
    assert.is(`${await parseXmlStream(unitByUnit(input), options)}`, CLEAN);
    assert.is(faults.length, 1);
    assert.match(faults[0], cause);
  });
}

test("a lenient parser refuses every other fault", () => {
  for (const xml of ["<a>\0\0", "<a/>\0<b/>", "<a>\0</a>", '<!----><?xml version="1.0"?><a/>', "\0\0"]) {
    assert.throws(
      () => parseXml(xml, { lenient: true }),
      (error) => error.code === "FODC0006",
    );
  }
});

test("XML 1.1 has control characters, more line ends, and prefixes that can be undeclared", async () => {
  const xml = '<?xml version="1.1"?><a xmlns:p="u">&#x1b;[0m\r\x85\u2028<b xmlns:p=""/></a>';
  assert.is(parseXml(xml).textContent, "\x1b[0m\n\n");
  assert.is((await parseXmlStream(unitByUnit(xml))).textContent, "\x1b[0m\n\n");
  assert.throws(() => parseXml(xml.replace("1.1", "1.0")), /&#x1b; is not an XML character/);
  assert.throws(() => parseXml(xml.replace("x1b", "0")), /&#0; is not an XML character/);
});

test("an ArrayBuffer from another realm", () => {
  assert.is(`${parseXml(runInNewContext("Uint8Array.of(60, 97, 47, 62).buffer"))}`, "<a/>");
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
