import { test } from "uvu";
import * as assert from "uvu/assert";
import { scratchProject } from "../support/scratch.js";
import { fails, prints } from "./outcome.js";

const { xqc, write } = scratchProject();

const utf16 = (text) => Buffer.from(text, "utf16le");

const SAVED_AS = {
  "UTF-8 with a byte order mark": (text) => `\uFEFF${text}`,
  "UTF-16LE with CRLF": (text) => utf16(`\uFEFF${text.replaceAll("\n", "\r\n")}`),
  "UTF-16BE": (text) => utf16(`\uFEFF${text}`).swap16(),
  "UTF-16LE without a byte order mark": utf16,
};

const XML = "<menu>\n<dish>crème</dish>\n</menu>\n";
const JSON_TEXT = '\n{\n"dish": "crème"\n}\n';
const QUERY = '"crème\nbrûlée" ! (if ($dish = substring(., 1, 5)) then string-length() else 0)\n';
const DISH = "if (. instance of map(*)) then ?dish else string(//dish)";

for (const [form, save] of Object.entries(SAVED_AS)) {
  test(`documents and queries in ${form}`, () => {
    const files = { "mon menu é.XML": XML, "menu.Json": JSON_TEXT, "xml.txt": XML, json: JSON_TEXT };
    for (const [name, text] of Object.entries(files)) write(name, save(text));
    prints(xqc(["run", "-e", DISH, ...Object.keys(files), "-"], { input: save(JSON_TEXT) }), "crème\n".repeat(5));
    write("query.xq", save(QUERY));
    prints(xqc(["run", "query.xq", "--var", "dish=crème"]), "12\n");
  });
}

test("a damaged file is read with a warning, as the input and through doc", () => {
  write("padded.xml", `\n<?xml version="1.0"?>${XML}\0\0\0`);
  for (const args of [[DISH, "padded.xml"], ['string(doc("padded.xml")//dish)']]) {
    const { status, stdout, stderr } = xqc(["run", "-e", ...args]);
    assert.equal([status, stdout], [0, "crème\n"]);
    // A file that is read whole has its characters checked first, so the order may differ.
    const warnings = stderr.trimEnd().split("\n").sort().join("\n");
    assert.match(warnings, /^warning: .*padded.xml: a blank line.*\nwarning: .*padded.xml: .*NUL.*$/);
  }
});

test("XHTML's entities are known, and --dtd reads a DTD beside the file", () => {
  const doctype = '<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.1//EN" "http://www.w3.org/TR/xhtml11/DTD/xhtml11.dtd">';
  write("page.xhtml", `${doctype}<html>caf&eacute;</html>`);
  prints(xqc(["run", "-e", "string()", "page.xhtml"]), "café\n");
  write("data/dblp.dtd", '<!ENTITY uuml "&#252;">');
  write("data/dblp.xml", '<!DOCTYPE dblp SYSTEM "dblp.dtd"><dblp>M&uuml;ller</dblp>');
  fails(xqc(["run", "-e", "string()", "data/dblp.xml"]), 1, /&uuml; is not declared.*--dtd/);
  prints(xqc(["run", "-e", "string()", "data/dblp.xml", "page.xhtml", "--dtd"]), "Müller\ncafé\n");
});

test("a JSON error names what JSON lacks", () => {
  const causes = {
    '{"a": NaN}': /no NaN/,
    "[-Infinity]": /no -Infinity/,
    "[1 // one\n]": /no comments/,
    '{"a": 1,\n}': /trailing comma/,
    "[1, ]": /trailing comma/,
  };
  for (const [text, cause] of Object.entries(causes)) {
    write("loose.json", text);
    fails(xqc(["run", "-e", ".", "loose.json"]), 1, cause);
  }
});

test("XML on standard input", () => {
  prints(xqc(["run", "-e", DISH, "-"], { input: XML }), "crème\n");
});

test("a query in the encoding that it declares", () => {
  write("legacy.xq", Buffer.from('xquery version "3.1" encoding "windows-1252"; "\x80\xe9"', "latin1"));
  prints(xqc(["run", "legacy.xq"]), "€é\n");
});

test("bytes that are not UTF-8 are refused with their place", () => {
  write("latin.xq", Buffer.from('1,\n"caf\xe9"', "latin1"));
  fails(xqc(["run", "latin.xq"]), 1, "UTF-8", "latin.xq:2:5");
  write("latin.json", Buffer.from('["caf\xe9"]', "latin1"));
  fails(xqc(["run", "-e", ".", "latin.json"]), 1, "UTF-8", "latin.json:1:6");
});

test("bad JSON is refused with its place", () => {
  write("comma.json", '{\n  "a": 1,\n}');
  fails(xqc(["run", "-e", ".", "comma.json"]), 1, "FOJS0001", "comma.json:3:1", "a key in double quotes");
});

test("empty input is refused", () => {
  fails(xqc(["run", "-e", ".", "-"], { input: "" }), 1, "empty", "standard input");
});

test.run();
