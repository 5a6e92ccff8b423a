import type { NamespaceBindings, QName } from "../atomic/qname.js";
import type { DecimalFormats } from "../format/decimal-format.js";
import type { SerializerFactory } from "../query/entry-points.js";
import type { Query } from "../query/query.js";
import type { DynamicContext } from "../run/context.js";
import { ANY_SEQUENCE, type SequenceType } from "../types/sequence-type.js";
import { Opaque } from "../xslt/opaque.js";

// A program is a stylesheet, a library module or an expression that a running query asks for.

/** A stylesheet or a package, compiled with `flexibleStart`. */
export interface StylesheetRequest {
  readonly kind: "stylesheet";
  readonly source:
    | { readonly text: string }
    | { readonly location: string }
    | { readonly packageName: string; readonly packageVersion: string | undefined };
  readonly baseUri: string | undefined;
  readonly staticParameters: Readonly<Record<string, unknown>>;
}

/** Its program gives what `fn:load-xquery-module` does, from the variables in `SUPPLIED_VARIABLES`. */
export interface LibraryRequest {
  readonly kind: "library";
  readonly namespace: string;
  readonly hints: readonly string[];
  readonly baseUri: string | undefined;
}

/** The type of the variables that are passed to a program. */
export const NAMED_VALUES: SequenceType = { item: { kind: "map", key: "QName", value: ANY_SEQUENCE }, occurrence: "" };

/** The external variable of a library's program: a map from names to the values of the library's own. */
export const SUPPLIED_VARIABLES = "supplied";

/** What is known of a target expression's static context before the run. */
export interface EvaluationSite {
  readonly namespaces: NamespaceBindings;
  readonly baseUri: string | undefined;
  readonly defaultCollation: string | undefined;
  readonly decimalFormats: DecimalFormats;
  /** For `dyn:evaluate`, whose text is in XPath 1.0 compatibility mode. */
  readonly isXPath1?: boolean;
  /** The stylesheet functions that it may call, as `Q{uri}local#arity`. */
  readonly functions: readonly string[];
}

/** Its program gives a function of the context item, a map of the variables, and an array of the site's functions. */
export interface ExpressionRequest extends EvaluationSite {
  readonly kind: "expression";
  readonly text: string;
  readonly variables: readonly QName[];
}

export type ProgramRequest = StylesheetRequest | LibraryRequest | ExpressionRequest;

export interface Program {
  readonly query: Query;
  /** A stylesheet's. */
  readonly serializer?: SerializerFactory;
}

/** Where a call gets its program: from the compiler, or from the module itself, if the build could link it. */
export class ProgramSource extends Opaque {
  constructor(readonly programFor: (request: ProgramRequest, context: DynamicContext) => Program) {
    super();
  }
}

export function linkedProgram(instantiate: () => Program): ProgramSource {
  let program: Program | undefined;
  return new ProgramSource(() => {
    program ??= instantiate();
    return program;
  });
}
