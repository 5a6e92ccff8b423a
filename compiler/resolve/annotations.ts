import { XQUERY_NAMESPACE } from "../../runtime/text/namespaces.js";
import type { Span } from "../source/span.js";
import { staticError } from "../source/static-error.js";
import type { Annotation } from "../syntax/tree/types.js";
import { type Namespaces, nameToString, RESERVED_NAMESPACES } from "./namespaces.js";

export interface Visibility {
  readonly isPrivate: boolean;
  readonly span: Span;
}

/** The `%public` and `%private` among some annotations. Those in a namespace that is not reserved have no effect. */
export function resolveVisibilities(annotations: readonly Annotation[], namespaces: Namespaces): Visibility[] {
  const visibilities: Visibility[] = [];
  for (const { name } of annotations) {
    const { namespace, local } = namespaces.resolve(name, XQUERY_NAMESPACE);
    if (namespace === XQUERY_NAMESPACE && (local === "public" || local === "private")) {
      visibilities.push({ isPrivate: local === "private", span: name.span });
    } else if (RESERVED_NAMESPACES.has(namespace)) {
      throw staticError("XQST0045", `the annotation %${nameToString(name)} is in a reserved namespace`, name.span);
    }
  }
  return visibilities;
}
