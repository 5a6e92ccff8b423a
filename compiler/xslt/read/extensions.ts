import type { XslElement } from "./element.js";

/** An extension element, with its attributes where those of an XSLT element are. */
export function withOwnAttributes(element: XslElement): XslElement {
  const own = element.source.attributes.filter(({ name }) => name.namespace === "");
  return { ...element, attributes: new Map(own.map((attribute) => [attribute.name.local, attribute])) };
}
