import { QName } from "../../runtime/atomic/qname.js";
import { SVRL_NAMESPACE, XSLT_NAMESPACE } from "../../runtime/text/namespaces.js";
import type { SourceFile } from "../source/span.js";
import type { SourceElement, SourceNode } from "../xml-source/nodes.js";
import type { Outline } from "./read/index.js";
import { attribute, childElements, childrenNamed, isXslt, required, schematronName } from "./read/vocabulary.js";

// The few Schematron elements that XSLT's part of a schema has to see. They keep their places.

function xsltElement(
  source: SourceElement,
  local: string,
  values: Readonly<Record<string, SourceFile>>,
): SourceElement {
  const { span } = source;
  const attributes = Object.entries(values).map(([name, value]) => ({ name: new QName("", name), value, span }));
  return { ...source, name: new QName(XSLT_NAMESPACE, local, "xsl"), attributes, children: [] };
}

/** The schema's XSLT declarations. Schematron 1.5 declares a key inside the rule whose nodes it indexes. */
export function declarationsOf({ schema, patterns }: Outline): SourceElement[] {
  const rules = patterns.flatMap((pattern) => pattern.rules);
  const keys = rules.flatMap((rule) =>
    childrenNamed(rule, "key").map((key) => {
      const match = attribute(key, "match") ?? required(rule, "context");
      return xsltElement(key, "key", { name: required(key, "name"), match, use: required(key, "path") });
    }),
  );
  return [...childElements(schema).filter(isXslt), ...keys];
}

/** `value-of`, `name` and rich text may stand among XSLT's instructions. */
export function asInstruction(node: SourceNode): SourceNode {
  if (node.kind === "text") return node;
  const name = schematronName(node);
  if (name === "value-of") return xsltElement(node, "value-of", { select: required(node, "select") });
  if (name === "name") {
    const ownName = { name: node.span.file.name, text: "name()", origins: [{ offset: 0, span: node.span }] };
    return xsltElement(node, "value-of", { select: attribute(node, "path") ?? ownName });
  }
  const isRichText = name === "emph" || name === "span" || name === "dir";
  const children = node.children.map(asInstruction);
  return { ...node, name: isRichText ? new QName(SVRL_NAMESPACE, name, "svrl") : node.name, children };
}
