/// <reference lib="dom" preserve="true" />
import { XSLTProcessor as BuiltProcessor, type Transform } from "../../runtime/browser/processor.js";
import { createContext } from "../../runtime/run/run.js";
import { hostNodeItem } from "../../runtime/tree/host-node.js";
import { serializeNode } from "../../runtime/tree/markup/serialize-node.js";
import type { CompileOptions } from "../options.js";
import { prepareWherePossible } from "../prepared-query.js";

const MOST_REMEMBERED = 16;

/** By resolver, then by base URI and text, the oldest first. Pages often make a new processor for each transformation. */
const compiled = new WeakMap<object, Map<string, Transform>>();

function textOf(stylesheet: Node): string {
  const node = hostNodeItem(stylesheet, createContext(undefined, undefined));
  return node === undefined ? "" : serializeNode(node.tree, node.handle);
}

/** The browser's `XSLTProcessor`. */
export class XSLTProcessor extends BuiltProcessor {
  protected override compile(stylesheet: Node): Transform {
    const { resolve } = this;
    const baseUri = stylesheet.baseURI === "about:blank" ? undefined : stylesheet.baseURI;
    const text = textOf(stylesheet);
    const key = `${baseUri} ${text}`;
    const known = compiled.get(resolve) ?? new Map<string, Transform>();
    compiled.set(resolve, known);
    const options: CompileOptions = {
      language: "xslt",
      xpath1Numbers: true,
      baseUri,
      filename: baseUri,
      resolve,
      embedDocuments: false,
    };
    const transform = known.get(key) ?? prepareWherePossible(text, options).serialize;
    known.delete(key);
    known.set(key, transform);
    for (const oldest of [...known.keys()].slice(0, -MOST_REMEMBERED)) known.delete(oldest);
    return transform;
  }
}
