import type { DecimalFormats } from "../runtime/format/decimal-format.js";

/** "xpath-1.0" is XPath 3.1 in XPath 1.0 compatibility mode; "pattern" is an XSLT 3.0 node pattern. */
export type Language = "xquery" | "xpath" | "xpath-1.0" | "pattern" | "schematron" | "xslt";

export interface ModuleSource {
  /** The module's identity, its base URI, and its name in messages. */
  readonly uri: string;
  readonly source: string;
}

/** Finds the library modules of a namespace. `baseUri` is that of the importing module. */
export type ModuleResolver = (
  namespaceUri: string,
  locationHints: readonly string[],
  baseUri: string | undefined,
) => readonly ModuleSource[] | undefined;

/** Gives a file's text or bytes, or `undefined` if there is none. */
export type SourceResolver = (uri: string) => string | Uint8Array | undefined;

export interface PackageLocation {
  readonly name: string;
  /** Read from the package where it is left out. */
  readonly version?: string;
  readonly uri: string;
}

export interface CompileLimits {
  /** How deeply expressions and types may nest. */
  readonly nesting?: number;
  /** How long each call may run. A module that is compiled without it never looks at the clock. */
  readonly milliseconds?: number;
}

export const DEFAULT_NESTING_LIMIT = 400;

// The first of each is the default.
export const NUMBER_MODES = ["double", "exact"] as const;
export const DECIMAL_MODES = ["number", "string"] as const;
export const MODULE_FORMATS = ["esm", "cjs"] as const;

export type ModuleFormat = (typeof MODULE_FORMATS)[number];

/** The second argument of `compile`, `prepare`, `interpret` and `explain`. */
export interface CompileOptions {
  /** "xquery" by default. */
  readonly language?: Language;
  /** The query's name in messages and source maps. */
  readonly filename?: string;
  /** The static base URI. */
  readonly baseUri?: string;
  /** Prefix to URI. "" is the default element namespace, where "##any" makes unprefixed names match in any. */
  readonly namespaces?: Readonly<Record<string, string>>;
  /** External variables declared from outside: name to sequence type, such as `{ limit: "xs:decimal" }`. */
  readonly variables?: Readonly<Record<string, string>>;
  /** True by default. */
  readonly optimize?: boolean;
  readonly resolveModule?: ModuleResolver;
  /** Gives an imported or included stylesheet, package, schema or entity file. `uri` is absolute where `baseUri` is. */
  readonly resolve?: SourceResolver;
  /** With `false`, a `document()` that `resolve` finds is not built into the module, but read by each run. */
  readonly embedDocuments?: boolean;
  /** Values for a stylesheet's static parameters, keyed as a run's `variables` are. */
  readonly staticParameters?: Readonly<Record<string, unknown>>;
  /** The library packages that `xsl:use-package` may name. Each is read through `resolve`. */
  readonly packages?: readonly PackageLocation[];
  /** Lets a stylesheet's runs give `initialFunction`, `initialMatchSelection` and the initial template's parameters. */
  readonly flexibleStart?: boolean;
  /** Gives a stylesheet EXSLT's `dyn:evaluate`. A module that can reach a call of it loads the compiler. */
  readonly exsltDynamic?: boolean;
  /** Makes a stylesheet of version 1.0 write and sum numbers as XPath 1.0 does: 1000000, not 1.0E6. */
  readonly xpath1Numbers?: boolean;
  /** The phase of a Schematron schema: an id, "#ALL", or "#DEFAULT", as by default. */
  readonly phase?: string;
  /** Lets a `switch` case give several values, any of which may match, as in XQuery 4.0. */
  readonly switchCaseSequences?: boolean;
  /** The URI of the default collation, where the prolog declares none. */
  readonly defaultCollation?: string;
  /** Decimal formats for `format-number`, by `name`, `prefix:name` or `Q{uri}name`; "" is the unnamed one. */
  readonly decimalFormats?: DecimalFormats;
  /** With "exact", a JavaScript or JSON number is the xs:integer or xs:decimal that it is written as. */
  readonly numbers?: (typeof NUMBER_MODES)[number];
  /** With "string", an xs:decimal that is not an xs:integer goes to JavaScript as its canonical string. */
  readonly decimals?: (typeof DECIMAL_MODES)[number];
  /** For `compile`: an ES module, or CommonJS. */
  readonly format?: ModuleFormat;
  readonly limits?: CompileLimits;
}
