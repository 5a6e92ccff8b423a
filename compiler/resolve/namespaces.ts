import { type NamespaceBindings, QName } from "../../runtime/atomic/qname.js";
import { ERROR_NAMESPACE } from "../../runtime/errors/errors.js";
import {
  ARRAY_NAMESPACE,
  FUNCTION_NAMESPACE,
  LOCAL_NAMESPACE,
  MAP_NAMESPACE,
  MATH_NAMESPACE,
  OUTPUT_NAMESPACE,
  SCHEMA_INSTANCE_NAMESPACE,
  SCHEMA_NAMESPACE,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
  XQUERY_NAMESPACE,
} from "../../runtime/text/namespaces.js";
import { staticError } from "../source/static-error.js";
import type { Name } from "../syntax/tree/types.js";
import { didYouMean } from "./suggestions.js";

/** As the default element namespace, makes an unprefixed name test match in any namespace. */
const ANY_NAMESPACE = "##any";

/** An absent part is a wildcard. */
export interface NamePattern {
  readonly namespace?: string;
  readonly local?: string;
}

/** The statically known namespaces. The prefix "" is the default element and type namespace. */
export class Namespaces {
  readonly bindings: NamespaceBindings;
  /** The namespace of an unprefixed type or constructed element. */
  readonly defaultNamespace: string;

  constructor(private readonly uris: ReadonlyMap<string, string>) {
    this.bindings = [...uris].filter(([, uri]) => uri !== ANY_NAMESPACE);
    this.defaultNamespace = this.matchesAnyNamespace() ? "" : (uris.get("") ?? "");
  }

  /** The URI "" takes a prefix away. */
  with(bindings: NamespaceBindings): Namespaces {
    if (bindings.length === 0) return this;
    const uris = new Map(this.uris);
    for (const [prefix, uri] of bindings) {
      if (uri === "") uris.delete(prefix);
      else uris.set(prefix, uri);
    }
    return new Namespaces(uris);
  }

  uriOf(prefix: string): string | undefined {
    return this.uris.get(prefix);
  }

  /** `unprefixed` is the namespace of a name that gives none. */
  resolve(name: Name, unprefixed = ""): QName {
    const namespace = this.explicitNamespace(name) ?? unprefixed;
    return new QName(namespace, name.local, name.prefix);
  }

  resolveElement(name: Name): QName {
    return this.resolve(name, this.defaultNamespace);
  }

  /** What a name test asks for. Only an element's name takes the default namespace. */
  resolveTest(name: Name, isElement: boolean): NamePattern {
    const local = name.local === "*" ? {} : { local: name.local };
    if (name.prefix === "*") return local;
    const namespace = this.explicitNamespace(name);
    if (namespace !== undefined) return { namespace, ...local };
    if (isElement && this.matchesAnyNamespace()) return local;
    return { namespace: isElement ? this.defaultNamespace : "", ...local };
  }

  private matchesAnyNamespace(): boolean {
    return this.uris.get("") === ANY_NAMESPACE;
  }

  private explicitNamespace({ prefix, uri, span }: Name): string | undefined {
    if (uri === XMLNS_NAMESPACE) throw staticError("XQST0070", `no name may be in the namespace ${uri}`, span);
    if (prefix === "") return uri;
    const bound = this.uris.get(prefix);
    if (bound !== undefined) return bound;
    const hint = didYouMean(prefix, this.uris.keys()) ?? "declare it in the prolog or in the namespaces option";
    throw staticError("XPST0081", `the prefix "${prefix}" is not declared`, span, hint);
  }
}

export const PREDECLARED_NAMESPACES = new Namespaces(
  new Map([
    ["xml", XML_NAMESPACE],
    ["xs", SCHEMA_NAMESPACE],
    ["xsi", SCHEMA_INSTANCE_NAMESPACE],
    ["fn", FUNCTION_NAMESPACE],
    ["local", LOCAL_NAMESPACE],
    ["math", MATH_NAMESPACE],
    ["map", MAP_NAMESPACE],
    ["array", ARRAY_NAMESPACE],
    ["err", ERROR_NAMESPACE],
    ["output", OUTPUT_NAMESPACE],
  ]),
);

/** Where a query may declare no function and invent no annotation (XQuery 3.1 §2). */
export const RESERVED_NAMESPACES: ReadonlySet<string> = new Set([
  XML_NAMESPACE,
  SCHEMA_NAMESPACE,
  SCHEMA_INSTANCE_NAMESPACE,
  FUNCTION_NAMESPACE,
  MATH_NAMESPACE,
  MAP_NAMESPACE,
  ARRAY_NAMESPACE,
  XQUERY_NAMESPACE,
]);

/** A name as the query wrote it, for a message. */
export function nameToString({ prefix, local, uri }: Name): string {
  if (uri !== undefined) return `Q{${uri}}${local}`;
  return prefix === "" ? local : `${prefix}:${local}`;
}
