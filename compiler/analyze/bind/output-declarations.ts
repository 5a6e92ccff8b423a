import { expandedName } from "../../../runtime/atomic/qname.js";
import { splitOnWhitespace } from "../../../runtime/atomic/whitespace.js";
import { splitLexicalQName } from "../../../runtime/atomic/xml-names.js";
import { isParameterName, PARAMETER_KINDS, type ParameterName } from "../../../runtime/serialize/parameters.js";
import { OUTPUT_NAMESPACE, XQUERY_NAMESPACE } from "../../../runtime/text/namespaces.js";
import { resolveUriReference } from "../../../runtime/text/uri-reference.js";
import type { Namespaces } from "../../resolve/namespaces.js";
import { didYouMean } from "../../resolve/suggestions.js";
import { staticError } from "../../source/static-error.js";
import type { DeclarationOf, ModuleSyntax } from "../../syntax/tree/module.js";

const PARAMETERS: readonly string[] = [...Object.keys(PARAMETER_KINDS), "parameter-document"];

/** The serialization parameters among a module's options. The other options have no effect. */
export function bindOutputDeclarations(
  syntax: ModuleSyntax,
  namespaces: Namespaces,
  baseUri: string | undefined,
): Record<string, string> {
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
    if (isParameterName(local)) output[local] = bindValue(local, declaration, namespaces);
    else output[local] = baseUri === undefined ? declaration.value : resolveUriReference(declaration.value, baseUri);
  }
  return output;
}

function bindValue(parameter: ParameterName, { value, span }: DeclarationOf<"option">, namespaces: Namespaces): string {
  const isMethod = PARAMETER_KINDS[parameter] === "method";
  if (!isMethod && PARAMETER_KINDS[parameter] !== "names") return value;
  const names = splitOnWhitespace(value).map((text) => {
    const [prefix, local] = splitLexicalQName(text) ?? [];
    if (prefix === undefined || local === undefined || (isMethod && prefix === "")) return text;
    return expandedName(namespaces.resolveElement({ prefix, local, uri: undefined, span }));
  });
  return names.join(" ");
}
