import { XSLT_NAMESPACE } from "../../../runtime/text/namespaces.js";
import type { SourceFile } from "../../source/span.js";
import { staticError } from "../../source/static-error.js";
import type { SourceElement, SourceNode } from "../../xml-source/nodes.js";

export const ISO_NAMESPACE = "http://purl.oclc.org/dsdl/schematron";
const NAMESPACE_OF_1_5 = "http://www.ascc.net/xml/schematron";

/** The local name of a Schematron element; `undefined` for any other node. */
export function schematronName(node: SourceNode): string | undefined {
  if (node.kind !== "element") return undefined;
  const { namespace, local } = node.name;
  return namespace === ISO_NAMESPACE || namespace === NAMESPACE_OF_1_5 ? local : undefined;
}

export function isXslt({ name }: SourceElement): boolean {
  return name.namespace === XSLT_NAMESPACE;
}

export function childElements({ children }: SourceElement): SourceElement[] {
  return children.filter((child) => child.kind === "element");
}

export function childrenNamed(parent: SourceElement, ...names: string[]): SourceElement[] {
  return childElements(parent).filter((child) => names.includes(schematronName(child) ?? ""));
}

export function attribute(element: SourceElement, local: string, namespace = ""): SourceFile | undefined {
  return element.attributes.find(({ name }) => name.local === local && name.namespace === namespace)?.value;
}

/** An attribute that holds a name or a keyword, without the white space around it. */
export function token(element: SourceElement, local: string): string | undefined {
  return attribute(element, local)?.text.trim();
}

export function required(element: SourceElement, local: string): SourceFile {
  const value = attribute(element, local);
  if (value !== undefined) return value;
  throw staticError("SCHS0001", `${element.name} needs the attribute ${local}`, element.span);
}

export function isAbstract(element: SourceElement): boolean {
  return token(element, "abstract") === "true";
}

export function textContent(node: SourceNode): string {
  return node.kind === "text" ? node.value.text : node.children.map(textContent).join("");
}

/** The element and all those below it, in document order. */
export function* elementsFrom(element: SourceElement): Generator<SourceElement> {
  yield element;
  for (const child of childElements(element)) yield* elementsFrom(child);
}
