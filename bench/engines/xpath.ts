import { createRequire } from "node:module";
import { DOMParser } from "@xmldom/xmldom";
import type { Engine } from "./engine.js";

/** The package's type declarations lack `parse`, which compiles an expression once. */
interface XPathPackage {
  parse(expression: string): { evaluateString(options: { node: unknown }): string };
}

const xpathPackage: XPathPackage = createRequire(import.meta.url)("xpath");

export const xpath: Engine<unknown> = {
  parse: (bytes) => new DOMParser().parseFromString(bytes.toString(), "text/xml"),
  compile(query) {
    const expression = xpathPackage.parse(query);
    return (node) => expression.evaluateString({ node });
  },
};
