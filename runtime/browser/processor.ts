/// <reference lib="dom" preserve="true" />
import { fail, XQueryError } from "../errors/errors.js";
import type { OutputDescription, RunOptions } from "../run/options.js";
import { DOCUMENT_FRAGMENT, isDomNode } from "../tree/dom/dom-node.js";
import { ATTRIBUTE, DOCUMENT } from "../tree/tree.js";
import { type ParameterValue, parameterKey, parameterValue, variablesOf } from "./parameters.js";
import { requestSameOrigin } from "./requests.js";
import { type Result, resultDocument, resultFragment } from "./results.js";

/** The `serialize` of a stylesheet's module. The type of its options is the module's own. */
export type Transform = { serialize(input: unknown, options: object): string }["serialize"];

/** A stylesheet's module, or its default export. */
export type BuiltStylesheet = Transform | { readonly serialize: Transform };

export interface ProcessorOptions {
  /** Gives imports and documents by URI. By default they come from the page's own origin. */
  readonly resolve?: (uri: string) => string | Uint8Array | undefined;
}

/** The text goes straight to the browser's parser, so these parameters have no say. */
const FOR_PARSING = {
  encoding: "UTF-8",
  "byte-order-mark": "no",
  "omit-xml-declaration": "yes",
  standalone: undefined,
  version: undefined,
};

/** The browser's `XSLTProcessor`, for stylesheets that are already compiled. */
export class XSLTProcessor {
  /** Why the last transformation gave `null`. */
  error: XQueryError | undefined = undefined;
  protected readonly resolve: NonNullable<ProcessorOptions["resolve"]>;
  #stylesheet: Node | BuiltStylesheet | undefined;
  readonly #parameters = new Map<string, ParameterValue>();

  constructor(options?: ProcessorOptions) {
    this.resolve = options?.resolve ?? requestSameOrigin;
  }

  get [Symbol.toStringTag](): string {
    return "XSLTProcessor";
  }

  importStylesheet(stylesheet: Node | BuiltStylesheet): void {
    const isBuilt = typeof stylesheet === "function" || "serialize" in Object(stylesheet);
    if (!isBuilt) requireNode(stylesheet, "the stylesheet");
    this.#stylesheet = stylesheet;
  }

  transformToFragment(source: Node, owner: Document): DocumentFragment | null {
    if (owner?.nodeType !== DOCUMENT) throw new TypeError("the owner of the fragment must be a Document");
    const method = owner.contentType === "text/html" ? "html" : undefined;
    return this.#transform(source, method, (result) => resultFragment(result, owner));
  }

  transformToDocument(source: Node): Document | null {
    return this.#transform(source, undefined, (result) => resultDocument(result, documentOf(source)));
  }

  setParameter(namespaceUri: string | null, localName: string, value: unknown): void {
    this.#parameters.set(parameterKey(namespaceUri, localName), parameterValue(value));
  }

  getParameter(namespaceUri: string | null, localName: string): ParameterValue | null {
    return this.#parameters.get(parameterKey(namespaceUri, localName)) ?? null;
  }

  removeParameter(namespaceUri: string | null, localName: string): void {
    this.#parameters.delete(parameterKey(namespaceUri, localName));
  }

  clearParameters(): void {
    this.#parameters.clear();
  }

  reset(): void {
    this.clearParameters();
    this.#stylesheet = undefined;
  }

  /** Called at each transformation, since the browser's class sees what has changed in the node since its import. */
  protected compile(_stylesheet: Node): Transform {
    return fail("XTSE0165", 'this class takes only built stylesheets: for a node, import "xqc/xslt-processor"');
  }

  /** What the stylesheet reads for a source. As in Chromium, any node is the content of a document. */
  protected inputFor(source: Node, _hasNodeParameters: boolean): unknown {
    if ([DOCUMENT, DOCUMENT_FRAGMENT, ATTRIBUTE].includes(source.nodeType)) return source;
    const fragment = documentOf(source).createDocumentFragment();
    fragment.appendChild(source.cloneNode(true));
    return fragment;
  }

  /** As in Chromium, a failure goes to the console and gives `null`. */
  #transform<T>(source: Node, defaultMethod: string | undefined, parse: (result: Result) => T): T | null {
    requireNode(source, "the source");
    this.error = undefined;
    try {
      return parse(this.#run(source, defaultMethod));
    } catch (error) {
      if (!(error instanceof XQueryError)) throw error;
      this.error = error;
      console.error(`XSLT error ${error.code}: ${error.message}\n${error.frame ?? ""}`, error);
      return null;
    }
  }

  #run(source: Node, defaultMethod: string | undefined): Result {
    const stylesheet = this.#stylesheet ?? fail("XTSE0165", "no stylesheet has been imported");
    let description: OutputDescription = { method: "xml", encoding: "UTF-8", mediaType: "application/xml" };
    const options: RunOptions = {
      variables: variablesOf(this.#parameters),
      resolve: this.resolve,
      ignoreMissingDocuments: true,
      message: (text) => console.log(text),
      output: FOR_PARSING,
      outputDefaults: { indent: "no", ...(defaultMethod && { method: defaultMethod }) },
      onOutput(written) {
        description = written;
      },
    };
    const hasNodeParameters = [...this.#parameters.values()].some((value) => typeof value !== "string");
    const input = this.inputFor(source, hasNodeParameters);
    const built = "nodeType" in stylesheet ? this.compile(stylesheet) : stylesheet;
    const text = (typeof built === "function" ? built : built.serialize)(input, options);
    return { ...description, text };
  }
}

function requireNode(value: unknown, role: string): void {
  if (!isDomNode(value)) throw new TypeError(`${role} must be a Node`);
}

function isDocument(node: Node): node is Document {
  return node.nodeType === DOCUMENT;
}

function documentOf(node: Node): Document {
  return isDocument(node) ? node : (node.ownerDocument ?? document);
}
