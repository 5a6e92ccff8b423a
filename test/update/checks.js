import * as assert from "uvu/assert";
import { parseXml } from "xqc/runtime";
import { MODES, thrownBy } from "../support/query.js";

/** In each mode, `update` turns the document `before` into `after`, and so does `serialize`. */
export function updates(before, query, after, options) {
  for (const [mode, make] of Object.entries(MODES)) {
    const { update, serialize } = make(query);
    const document = parseXml(before);
    assert.is(String(update(document, options)), after, `${mode}: ${query}`);
    assert.is(serialize(document, options), after, `${mode}: ${query}`);
    assert.is(String(document), String(parseXml(before)), "the input has changed");
  }
}

export function refuses(xml, query, code, options) {
  for (const [mode, make] of Object.entries(MODES)) {
    const error = thrownBy(() => make(query).update(parseXml(xml), options), `${mode}: ${query}`);
    assert.is(error.code, code, `${mode}: ${query}: ${error.message}`);
    assert.ok(error.location, `${mode}: ${query} has no place`);
  }
}

export function edits(before, query, after, options) {
  assert.equal(MODES.optimized(query).edit(before, options), after, query);
}
