import * as assert from "uvu/assert";
import { parseXml } from "xqc/runtime";
import { MODES, thrownBy } from "../support/query.js";

export const SCH = 'xmlns="http://purl.oclc.org/dsdl/schematron" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"';
export const BASE = "https://example.com/rules/";

export const schema = (content, attributes = 'queryBinding="xslt2"') =>
  `<schema ${SCH} ${attributes}>${content}</schema>`;
export const rule = (context, content) => `<rule context="${context}">${content}</rule>`;
export const pattern = (...rules) => `<pattern>${rules.join("")}</pattern>`;

/** A report that always fires, with the value as its message. */
export const says = (select) => `<report test="true()"><value-of select="${select}"/></report>`;

/** `files` are the schema's neighbours, by relative name. */
export function optionsFor({ files = {}, phase } = {}) {
  const resolve = (uri) => files[uri.slice(BASE.length)];
  return { language: "schematron", filename: "main.sch", baseUri: `${BASE}main.sch`, resolve, phase };
}

export function inEachMode(source, setting, check) {
  for (const [mode, make] of Object.entries(MODES)) check(make(source, optionsFor(setting)), mode);
}

/** The messages of the findings. `setting.run` holds run options. */
export function finds(source, xml, expected, setting = {}) {
  inEachMode(source, setting, ({ validate }, mode) => {
    const { findings } = validate(parseXml(xml, { baseUri: `${BASE}input.xml` }), setting.run);
    assert.equal(
      findings.map(({ message }) => message),
      expected,
      mode,
    );
  });
}

/** The schema is refused, at the last place where `marked` stands in `file`. */
export function refuses(source, code, marked, { file, ...setting } = {}) {
  const error = thrownBy(() => MODES.optimized(source, optionsFor(setting)), source);
  assert.is(error.code, code, error.message);
  const text = file === undefined ? source : setting.files[file];
  const lines = text.slice(0, text.lastIndexOf(marked)).split("\n");
  const place = {
    file: file === undefined ? "main.sch" : BASE + file,
    line: lines.length,
    column: lines.at(-1).length + 1,
  };
  assert.equal(error.location, place, error.message);
  return error;
}
