import { wholeSpan } from "../../source/origins.js";
import { staticError } from "../../source/static-error.js";
import type { SourceElement } from "../../xml-source/nodes.js";
import { attribute } from "./vocabulary.js";

/** The version of XSLT whose rules each binding takes. All of them have XSLT's and EXSLT's functions. */
const VERSIONS = new Map([
  ["xslt", 1],
  ["xslt1", 1],
  ["xslt1.1", 1],
  ["exslt", 1],
  ["xpath", 1],
  ["xslt2", 2],
  ["xpath2", 2],
  ["xslt3", 3],
  ["xpath3", 3],
  ["xpath31", 3],
]);

export function xsltVersionOf(schema: SourceElement): number {
  const binding = attribute(schema, "queryBinding");
  if (binding === undefined) return 1;
  const version = VERSIONS.get(binding.text.trim().toLowerCase());
  if (version !== undefined) return version;
  const hint = `choose from ${[...VERSIONS.keys()].join(", ")}`;
  throw staticError("SCHS0005", `the query binding "${binding.text}" is not supported`, wholeSpan(binding), hint);
}
