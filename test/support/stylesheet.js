import { parseXmlDocument } from "slimdom";
import * as assert from "uvu/assert";
import { parseXml } from "xqc/runtime";
import { MODES, thrownBy } from "./query.js";

const NAMESPACES = {
  xsl: "http://www.w3.org/1999/XSL/Transform",
  xs: "http://www.w3.org/2001/XMLSchema",
  exsl: "http://exslt.org/common",
  str: "http://exslt.org/strings",
  set: "http://exslt.org/sets",
  math: "http://exslt.org/math",
  date: "http://exslt.org/dates-and-times",
  func: "http://exslt.org/functions",
  my: "urn:my",
};

/** A stylesheet of these declarations. Its usual prefixes are declared, and none of them reaches the result. */
export function stylesheet(declarations, version = "3.0") {
  const prefixes = Object.entries(NAMESPACES).map(([prefix, uri]) => `xmlns:${prefix}="${uri}"`);
  const settings = 'exclude-result-prefixes="xs str set math date my" extension-element-prefixes="exsl func"';
  return `<xsl:stylesheet version="${version}" ${prefixes.join(" ")} ${settings}>${declarations}</xsl:stylesheet>`;
}

export const atRoot = (body) => `<xsl:template match="/">${body}</xsl:template>`;

/**
 * Calls `check(run, label)` for each mode and each kind of tree, where `run(entry, more)` compiles and runs.
 * `setting` holds `xml`, `version`, `compile` for the compile options, `trees`, and run options.
 */
export function eachTransform(declarations, setting, check) {
  const { xml = "<doc/>", version, compile, trees = ["native", "dom"], ...options } = setting;
  for (const [mode, make] of Object.entries(MODES)) {
    for (const tree of trees) {
      const input = tree === "dom" ? parseXmlDocument(xml) : parseXml(xml);
      const compiled = () => make(stylesheet(declarations, version), { language: "xslt", ...compile });
      check((entry, more) => compiled()[entry](input, { ...options, ...more }), `${mode}, ${tree}: ${declarations}`);
    }
  }
}

/** Compares the whole serialization. */
export function writes(declarations, expected, setting = {}) {
  eachTransform(declarations, setting, (run, label) => assert.is(run("serialize"), expected, label));
}

/** As `writes`, without the XML declaration. */
export function transforms(declarations, expected, setting = {}) {
  writes(declarations, expected, { output: { "omit-xml-declaration": true }, ...setting });
}

export function fails(declarations, code, setting = {}) {
  eachTransform(declarations, setting, (run, label) => {
    const error = thrownBy(() => run("serialize"), label);
    assert.is(error.code, code, `${label}: ${error.message}`);
  });
}
