import { absoluteCollationUri, isKnownCollation } from "../../../runtime/compare/collation.js";
import type { ConstructorSite } from "../../../runtime/output/output.js";
import {
  CODEPOINT_COLLATION,
  FUNCTION_NAMESPACE,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
} from "../../../runtime/text/namespaces.js";
import { resolveUriReference } from "../../../runtime/text/uri-reference.js";
import type { CompileOptions } from "../../options.js";
import { type Namespaces, PREDECLARED_NAMESPACES } from "../../resolve/namespaces.js";
import type { Span } from "../../source/span.js";
import { staticError } from "../../source/static-error.js";
import type { DeclarationOf, ModuleSyntax, Setting } from "../../syntax/tree/module.js";
import type { UriLiteral } from "../../syntax/tree/types.js";
import { bindDecimalFormats } from "./decimal-formats.js";
import type { Settings } from "./static-context.js";

const CODES_FOR_REPEATING: Readonly<Record<Setting, string>> = {
  "boundary-space": "XQST0068",
  "default collation": "XQST0038",
  "base-uri": "XQST0032",
  construction: "XQST0067",
  ordering: "XQST0065",
  revalidation: "XUST0003",
  "default order empty": "XQST0069",
  "copy-namespaces": "XQST0055",
  "default element namespace": "XQST0066",
  "default function namespace": "XQST0066",
};

type Setters = Partial<Record<Setting, DeclarationOf<"setting">>>;

/** The static context that the options give, as the module's prolog changes it. */
export function bindSettings(syntax: ModuleSyntax, options: CompileOptions): Settings {
  const setters = collectSetters(syntax);
  checkRevalidation(setters.revalidation);
  const namespaces = bindNamespaces(syntax, setters, options);
  const baseUri = staticBaseUri(setters["base-uri"]?.values[0], options.baseUri);
  const decimalFormats = bindDecimalFormats(syntax.declarations, options.decimalFormats ?? {}, namespaces);
  return {
    namespaces,
    defaultFunctionNamespace: defaultNamespace(setters["default function namespace"]) ?? FUNCTION_NAMESPACE,
    defaultCollation: defaultCollation(setters["default collation"], options, baseUri),
    emptyGreatest: setters["default order empty"]?.values[0] === "greatest",
    preservesBoundarySpace: setters["boundary-space"]?.values[0] === "preserve",
    callSite: { baseUri, namespaces: namespaces.bindings, decimalFormats },
    constructorSite: constructorSite(setters, baseUri),
  };
}

function collectSetters({ declarations }: ModuleSyntax): Setters {
  const setters: Setters = {};
  for (const declaration of declarations) {
    if (declaration.kind !== "setting") continue;
    const { setting, span } = declaration;
    if (setting in setters) throw staticError(CODES_FOR_REPEATING[setting], `${setting} is declared twice`, span);
    setters[setting] = declaration;
  }
  return setters;
}

function checkRevalidation(declaration: DeclarationOf<"setting"> | undefined): void {
  if (declaration === undefined || declaration.values[0] === "skip") return;
  throw staticError(
    "XUST0026",
    "revalidation needs schema awareness, which is not supported",
    declaration.span,
    "use skip",
  );
}

function staticBaseUri(declared: string | undefined, given: string | undefined): string | undefined {
  return declared !== undefined && given !== undefined ? resolveUriReference(declared, given) : (declared ?? given);
}

function bindNamespaces({ target, declarations }: ModuleSyntax, setters: Setters, options: CompileOptions): Namespaces {
  const declared = new Map<string, string>();
  const declare = (prefix: string, uri: string, span: Span): void => {
    if (prefix === "xml" || prefix === "xmlns")
      throw staticError("XQST0070", `the prefix "${prefix}" cannot be declared`, span);
    if (declared.has(prefix)) throw staticError("XQST0033", `the prefix "${prefix}" is declared twice`, span);
    declared.set(prefix, bindable(uri, span));
  };
  if (target !== undefined) declare(target.prefix, target.namespace.uri, target.namespace.span);
  for (const declaration of declarations) {
    if (!("prefix" in declaration) || declaration.prefix === undefined) continue;
    const { kind, prefix, uri, span } = declaration;
    const importsOwnNamespace = kind === "moduleImport" && prefix === target?.prefix && uri === target.namespace.uri;
    if (!importsOwnNamespace) declare(prefix, uri, span);
  }
  const elementNamespace = defaultNamespace(setters["default element namespace"]);
  if (elementNamespace !== undefined) declared.set("", elementNamespace);
  return PREDECLARED_NAMESPACES.with([...Object.entries(options.namespaces ?? {}), ...declared]);
}

function defaultNamespace(setter: DeclarationOf<"setting"> | undefined): string | undefined {
  return setter && bindable(setter.values[0], setter.span);
}

function bindable(uri: string, span: Span): string {
  if (uri !== XML_NAMESPACE && uri !== XMLNS_NAMESPACE) return uri;
  throw staticError("XQST0070", `the namespace ${uri} is reserved`, span);
}

function defaultCollation(
  setter: DeclarationOf<"setting"> | undefined,
  options: CompileOptions,
  baseUri: string | undefined,
): string | undefined {
  if (setter !== undefined) return knownCollation({ uri: setter.values[0], span: setter.span }, baseUri, "XQST0038");
  const uri = options.defaultCollation;
  if (uri === undefined) return undefined;
  const span = { file: { name: "options.defaultCollation", text: uri }, start: 0, end: uri.length };
  return knownCollation({ uri, span }, baseUri, "XQST0038");
}

/** The absolute URI, or `undefined` for code points. */
export function knownCollation(
  { uri, span }: UriLiteral,
  baseUri: string | undefined,
  code: string,
): string | undefined {
  const absolute = absoluteCollationUri(uri, baseUri);
  if (!isKnownCollation(absolute)) throw staticError(code, `the collation "${uri}" is not supported`, span);
  return absolute === CODEPOINT_COLLATION ? undefined : absolute;
}

function constructorSite(setters: Setters, baseUri: string | undefined): ConstructorSite {
  const copyModes = setters["copy-namespaces"]?.values ?? [];
  return {
    ...(baseUri !== undefined && { baseUri }),
    ...(copyModes.includes("no-preserve") && { noPreserve: true }),
    ...(copyModes.includes("no-inherit") && { noInherit: true }),
    ...(setters.construction?.values[0] === "preserve" && { anyType: true }),
  };
}
