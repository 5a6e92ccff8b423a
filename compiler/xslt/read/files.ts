import { XML_NAMESPACE } from "../../../runtime/text/namespaces.js";
import { resolveUriReference } from "../../../runtime/text/uri-reference.js";
import type { CompileOptions } from "../../options.js";
import type { Span } from "../../source/span.js";
import { staticError } from "../../source/static-error.js";
import { readXmlSource } from "../../xml-source/index.js";
import type { SourceElement } from "../../xml-source/nodes.js";

/** The files of a stylesheet or a schema, each parsed once. */
export class ModuleFiles {
  private readonly roots = new Map<string, SourceElement>();

  /** `code` is the error for a reference to nothing. */
  constructor(
    private readonly options: CompileOptions,
    private readonly code = "XTSE0165",
  ) {}

  /** A fragment in the base URI names a stylesheet that is embedded in the source. */
  readPrincipal(source: string | Uint8Array): SourceElement {
    const { filename, baseUri, resolve } = this.options;
    const [uri, fragment] = baseUri?.split("#") ?? [];
    const root = readXmlSource(source, { filename, baseUri: uri, resolve });
    this.roots.set(uri ?? "", root);
    return (fragment === undefined ? undefined : elementWithId(root, fragment)) ?? root;
  }

  /** A fragment identifier names a module that is embedded in a larger document. */
  load(href: string, baseUri: string | undefined, span: Span): SourceElement {
    const absolute = baseUri === undefined ? href : resolveUriReference(href, baseUri);
    const [uri, fragment] = absolute.split("#");
    const root = this.roots.get(uri) ?? this.read(uri, span);
    this.roots.set(uri, root);
    const module = fragment === undefined ? root : elementWithId(root, fragment);
    if (module === undefined) throw staticError(this.code, `${uri} has no element with the id ${fragment}`, span);
    return module;
  }

  private read(uri: string, span: Span): SourceElement {
    const { resolve } = this.options;
    const source = resolve?.(uri) ?? undefined;
    if (source !== undefined) return readXmlSource(source, { filename: uri, baseUri: uri, resolve });
    const hint = resolve === undefined ? "pass the resolve option" : undefined;
    throw staticError(this.code, `the module ${uri} was not found`, span, hint);
  }
}

function elementWithId(root: SourceElement, id: string): SourceElement | undefined {
  const pending = [root];
  for (const element of pending) {
    const isFound = element.attributes.some(
      ({ name, value }) => name.local === "id" && ["", XML_NAMESPACE].includes(name.namespace) && value.text === id,
    );
    if (isFound) return element;
    for (const child of element.children) if (child.kind === "element") pending.push(child);
  }
  return undefined;
}
