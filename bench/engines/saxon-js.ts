import { createRequire } from "node:module";
import type { Engine } from "./engine.js";

/** The package has no type declarations. */
interface SaxonJs {
  readonly XPath: { evaluate(expression: string, context: unknown, options?: object): unknown };
}

const { XPath }: SaxonJs = createRequire(import.meta.url)("saxon-js");

/** SaxonJS runs XPath but not XQuery, and its interface compiles the expression at every call. */
export const saxonJs: Engine<unknown> = {
  parse: (bytes) => XPath.evaluate("parse-xml($text)", null, { params: { text: bytes.toString() } }),
  parseJson: (text) => XPath.evaluate("parse-json($text)", null, { params: { text } }),
  compile: (query) => (document, json) => String(XPath.evaluate(`string((${query}))`, document ?? json ?? null)),
};
