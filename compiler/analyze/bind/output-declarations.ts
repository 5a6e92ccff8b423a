import { expandedName } from "../../../runtime/atomic/qname.js";
import { splitOnWhitespace } from "../../../runtime/atomic/whitespace.js";
import { splitLexicalQName } from "../../../runtime/atomic/xml-names.js";
import { OUTPUT_NAMESPACE, XQUERY_NAMESPACE } from "../../../runtime/namespaces.js";
import type { Namespaces } from "../../resolve/namespaces.js";
import { didYouMean } from "../../resolve/suggestions.js";
import { staticError } from "../../source/static-error.js";
import type { DeclarationOf, ModuleSyntax } from "../../syntax/tree/module.js";

const ELEMENT_LISTS: readonly string[] = ["cdata-section-elements", "suppress-indentation"];
const METHODS: readonly string[] = ["method", "json-node-output-method"];
const PARAMETERS: readonly string[] = [
  ...ELEMENT_LISTS,
  ...METHODS,
  "allow-duplicate-names",
  "byte-order-mark",
  "doctype-public",
  "doctype-system",
  "encoding",
  "escape-uri-attributes",
  "html-version",
  "include-content-type",
  "indent",
  "item-separator",
  "media-type",
  "normalization-form",
  "omit-xml-declaration",
  "parameter-document",
  "standalone",
  "undeclare-prefixes",
  "version",
];

/** The serialization parameters among a module's options. The other options have no effect. */
export function bindOutputDeclarations(syntax: ModuleSyntax, namespaces: Namespaces): Record<string, string> {
  const output: Record<string, string> = {};
  for (const declaration of syntax.declarations) {
    if (declaration.kind !== "option") continue;
    const { namespace, local } = namespaces.resolve(declaration.name, XQUERY_NAMESPACE);
    if (namespace !== OUTPUT_NAMESPACE) continue;
    const { span } = declaration.name;
    if (syntax.target !== undefined) throw staticError("XQST0108", "a library module cannot declare its output", span);
    if (!PARAMETERS.includes(local)) {
      throw staticError("XQST0109", `no output declaration sets "${local}"`, span, didYouMean(local, PARAMETERS));
    }
    if (local in output) throw staticError("XQST0110", `output:${local} is declared twice`, span);
    output[local] = bindValue(local, declaration, namespaces);
  }
  return output;
}

function bindValue(parameter: string, { value, span }: DeclarationOf<"option">, namespaces: Namespaces): string {
  if (parameter === "parameter-document") {
    throw staticError("XQST0119", "a parameter document cannot be read", span, "declare each parameter instead");
  }
  const isMethod = METHODS.includes(parameter);
  if (!isMethod && !ELEMENT_LISTS.includes(parameter)) return value;
  const names = splitOnWhitespace(value).map((text) => {
    const [prefix, local] = splitLexicalQName(text) ?? [];
    if (prefix === undefined || local === undefined || (isMethod && prefix === "")) return text;
    return expandedName(namespaces.resolveElement({ prefix, local, uri: undefined, span }));
  });
  return names.join(" ");
}
