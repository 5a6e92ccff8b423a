import type { NamespaceBindings, QName } from "../../../runtime/atomic/qname.js";
import type { Span } from "../../source/span.js";
import type { SourceAttribute, SourceElement, SourceText } from "../../xml-source/nodes.js";

export const XSLT_NAMESPACE = "http://www.w3.org/1999/XSL/Transform";

/** What an element's own standard attributes and those of its ancestors set. Shared until one of them changes. */
export interface Inherited {
  readonly version: number;
  readonly namespaces: NamespaceBindings;
  readonly baseUri: string | undefined;
  readonly xpathDefaultNamespace: string;
  /** `undefined` for code points. */
  readonly defaultCollation: string | undefined;
  /** `undefined` for the unnamed mode. */
  readonly defaultMode: QName | undefined;
  readonly expandsText: boolean;
  readonly preservesSpace: boolean;
  readonly excludedNamespaces: ReadonlySet<string>;
  readonly extensionNamespaces: ReadonlySet<string>;
}

/** An element of a stylesheet, after `use-when`, shadow attributes and the stripping of white space. */
export interface XslElement {
  readonly kind: "element";
  readonly name: QName;
  /** The local name, if it is in XSLT's namespace. */
  readonly xslName: string | undefined;
  /** By local name: the attributes in no namespace of an XSLT element, and those in XSLT's of any other. */
  readonly attributes: ReadonlyMap<string, SourceAttribute>;
  readonly children: readonly XslNode[];
  readonly parent: XslElement | undefined;
  readonly inherited: Inherited;
  readonly source: SourceElement;
  readonly span: Span;
}

export type XslNode = XslElement | SourceText;

export function isXsl(node: XslNode, xslName: string): boolean {
  return node.kind === "element" && node.xslName === xslName;
}

export function childrenNamed(element: XslElement, xslName: string): XslElement[] {
  return element.children.filter((child): child is XslElement => isXsl(child, xslName));
}

/** The children but for those, such as `xsl:sort`, that come beside a sequence constructor. */
export function childrenExcept(element: XslElement, ...xslNames: readonly string[]): XslNode[] {
  return element.children.filter((child) => !xslNames.some((xslName) => isXsl(child, xslName)));
}

export function isBackwardsCompatible({ inherited }: Pick<XslElement, "inherited">): boolean {
  return inherited.version < 2;
}

export function isForwardsCompatible({ inherited }: Pick<XslElement, "inherited">): boolean {
  return inherited.version > 3;
}
