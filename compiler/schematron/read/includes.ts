import { XML_NAMESPACE } from "../../../runtime/text/namespaces.js";
import { resolveUriReference } from "../../../runtime/text/uri-reference.js";
import type { SourceResolver } from "../../options.js";
import { wholeSpan } from "../../source/origins.js";
import type { SourceFile } from "../../source/span.js";
import { staticError } from "../../source/static-error.js";
import { readXmlSource } from "../../xml-source/index.js";
import type { SourceElement, SourceNode } from "../../xml-source/nodes.js";
import { Growth } from "./growth.js";
import { attribute, elementsFrom, required, schematronName, token } from "./vocabulary.js";

/** Puts in place what `include` and `extends href` refer to. Each element keeps the place and base URI of its own file. */
export class Includes {
  private readonly roots = new Map<string, SourceElement>();
  private readonly open = new Set<SourceElement>();
  private readonly growth = new Growth();

  constructor(private readonly resolve: SourceResolver | undefined) {}

  expand(element: SourceElement): SourceElement {
    this.growth.add(element);
    return { ...element, children: element.children.flatMap((child) => this.replace(child)) };
  }

  private replace(node: SourceNode): readonly SourceNode[] {
    const name = schematronName(node);
    if (node.kind === "text" || name === undefined) return [node];
    const isReference = name === "include" || (name === "extends" && attribute(node, "href") !== undefined);
    if (!isReference) return [this.expand(node)];
    const href = required(node, "href");
    const target = this.targetOf(href, node);
    if (this.open.has(target)) throw staticError("SCHS0004", `${href.text} includes itself`, wholeSpan(href));
    this.open.add(target);
    const takesContent = name === "extends" || schematronName(target) === "schema";
    const replacement = takesContent ? this.expand(target).children : this.replace(target);
    this.open.delete(target);
    return replacement;
  }

  private targetOf(href: SourceFile, reference: SourceElement): SourceElement {
    const [path, id] = href.text.trim().split("#");
    const root = path === "" ? rootOf(reference) : this.load(path, reference.baseUri, href);
    if (id === undefined) return root;
    for (const element of elementsFrom(root)) {
      if (token(element, "id") === id || attribute(element, "id", XML_NAMESPACE)?.text === id) return element;
    }
    throw staticError("SCHS0004", `no element in ${path || "this file"} has the id "${id}"`, wholeSpan(href));
  }

  private load(path: string, baseUri: string | undefined, href: SourceFile): SourceElement {
    const { resolve } = this;
    const uri = baseUri === undefined ? path : resolveUriReference(path, baseUri);
    const known = this.roots.get(uri);
    if (known !== undefined) return known;
    const source = resolve?.(uri);
    if (source === undefined) {
      const hint = resolve === undefined ? "pass the resolve option" : undefined;
      throw staticError("SCHS0004", `${uri} was not found`, wholeSpan(href), hint);
    }
    const root = readXmlSource(source, { filename: uri, baseUri: uri, resolve });
    this.roots.set(uri, root);
    return root;
  }
}

function rootOf(element: SourceElement): SourceElement {
  return element.parent === undefined ? element : rootOf(element.parent);
}
