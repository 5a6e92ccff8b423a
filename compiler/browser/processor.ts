/// <reference lib="dom" preserve="true" />

import { XSLTProcessor as BuiltProcessor, type Transform } from "../../runtime/browser/processor.js";
import { createContext } from "../../runtime/run/run.js";
import { isInHtml } from "../../runtime/tree/dom/dom-node.js";
import { hostNodeItem } from "../../runtime/tree/host-node.js";
import { serializeNode } from "../../runtime/tree/markup/serialize-node.js";
import { DOCUMENT, ELEMENT } from "../../runtime/tree/tree.js";
import { parseXml } from "../../runtime/xml/parse-xml.js";
import type { CompileOptions } from "../options.js";
import { prepareWherePossible } from "../prepared-query.js";

const MOST_REMEMBERED = 16;

/** By resolver, then by base URI and text, the oldest first. Pages often make a new processor for each transformation. */
const compiled = new WeakMap<object, Map<string, Transform>>();

/** The browser's own serializer is much quicker than a walk over its DOM. Gives nothing for HTML. */
function quickTextOf(node: Node): string | undefined {
  const isWhole = node.nodeType === DOCUMENT || node.nodeType === ELEMENT;
  const isPossible = isWhole && typeof XMLSerializer !== "undefined" && !isInHtml(node);
  return isPossible ? new XMLSerializer().serializeToString(node) : undefined;
}

function baseUriOf({ baseURI }: Node): string | undefined {
  return baseURI === "about:blank" ? undefined : baseURI;
}

/** That serializer would leave out the namespaces around an embedded stylesheet. */
function textOf(stylesheet: Node): string {
  const root = [...stylesheet.childNodes].find(({ nodeType }) => nodeType === ELEMENT);
  const text = stylesheet.nodeType === DOCUMENT && root !== undefined ? quickTextOf(root) : undefined;
  if (text !== undefined) return text;
  const node = hostNodeItem(stylesheet, createContext(undefined, undefined));
  return node === undefined ? "" : serializeNode(node.tree, node.handle);
}

/** The browser's `XSLTProcessor`. */
export class XSLTProcessor extends BuiltProcessor {
  /** A copy in xqc's own tree repays its making, but would not hold the nodes that are parameters. */
  protected override inputFor(source: Node, hasNodeParameters: boolean): unknown {
    const text = hasNodeParameters ? undefined : quickTextOf(source);
    try {
      if (text !== undefined) return parseXml(text, { baseUri: baseUriOf(source) });
    } catch {
      // A script can build a DOM that no XML text stands for.
    }
    return super.inputFor(source, hasNodeParameters);
  }

  protected override compile(stylesheet: Node): Transform {
    const { resolve } = this;
    const baseUri = baseUriOf(stylesheet);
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
