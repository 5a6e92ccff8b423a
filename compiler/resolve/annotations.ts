import type { QName } from "../../runtime/atomic/qname.js";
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
    } else if (RESERVED_NAMESPACES.has(namespace) && !isCategory({ namespace, local })) {
      throw staticError("XQST0045", `the annotation %${nameToString(name)} is in a reserved namespace`, name.span);
    }
  }
  return visibilities;
}

/** `%updating` or `%simple`. */
export interface DeclaredCategory extends Annotation {
  readonly isUpdating: boolean;
}

/** The category that some annotations give a function or a function test. A second one is the error `code`. */
export function resolveCategory(
  annotations: readonly Annotation[],
  namespaces: Namespaces,
  code = "XUST0033",
): DeclaredCategory | undefined {
  const [first, second] = annotations.filter(({ name }) => isCategory(namespaces.resolve(name, XQUERY_NAMESPACE)));
  if (second !== undefined) throw staticError(code, "%updating or %simple can be given only once", second.name.span);
  return first && { ...first, isUpdating: first.name.local === "updating" };
}

/** Which functions a function test matches; `undefined` for simple ones only (XQuery Update 3.0 §2.3.2). */
export function resolveUpdatingAssertion(
  annotations: readonly Annotation[],
  namespaces: Namespaces,
): "allowed" | "required" | undefined {
  const category = resolveCategory(annotations, namespaces, "XUST0034");
  if (!category?.isUpdating) return undefined;
  const [written] = category.values;
  const value = written?.kind === "Literal" ? written.value : "allowed";
  if (value === "allowed" || value === "required") return value;
  if (value === "prohibited") return undefined;
  throw staticError("XQST0045", '%updating takes "allowed", "required" or "prohibited"', written.span);
}

function isCategory({ namespace, local }: Pick<QName, "namespace" | "local">): boolean {
  return namespace === XQUERY_NAMESPACE && (local === "updating" || local === "simple");
}
