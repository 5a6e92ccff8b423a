import * as assert from "uvu/assert";
import { parseXml, XQueryError } from "xqc/runtime";
import { describeValue } from "../support/describe-value.js";

export function* chunked(text, length) {
  for (let start = 0; start < text.length; start += length) yield text.slice(start, start + length);
}

export async function collect(values) {
  const all = [];
  for await (const value of values) all.push(value);
  return all;
}

/** A run may avoid an error that another raises (XQuery 3.1 §2.3.4), so only a result on the whole tree binds. */
export async function assertAgreement(query, xml, label, chunkLength = 7) {
  let whole;
  try {
    whole = query.all(parseXml(xml)).map(describeValue);
  } catch (error) {
    if (error instanceof XQueryError) return false;
    throw error;
  }
  const projected = query.all(parseXml(xml, { projection: query.projection }));
  assert.equal(projected.map(describeValue), whole, `projected, ${label}`);
  const streamed = await collect(query.stream(chunked(xml, chunkLength)));
  assert.equal(streamed.map(describeValue), whole, `streamed, ${label}`);
  return true;
}
