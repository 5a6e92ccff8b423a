import { IS_VERSION_1 } from "../../../runtime/xslt/output/definition.js";
import { sharing } from "../../analyze/bind/bindings.js";
import { build, choice, emptySequence, literal } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { builtIn } from "../../library/catalog.js";
import { runtimeFunction, sequence } from "../core/forms.js";
import { dataLiteral, stringIn, TAKES_DATA } from "../core/runtime-arguments.js";
import { type InstructionScope, withHidden } from "../core/scope.js";
import { optionalTemplate, requiredTemplate, settingsOf } from "../core/xpath.js";
import { characterMapOf, fixedParameter, OUTPUT_ATTRIBUTES, outputDefinitions } from "../output/definitions.js";
import { outputFeatures } from "../output/principal.js";
import type { XslElement } from "../read/element.js";
import { withOwnAttributes } from "../read/extensions.js";
import { bindChildren } from "./sequence-constructor.js";

const WRITES = { needs: ["context"], hasOrderedEffect: true } as const;
const openResult = runtimeFunction(
  "open-result($output as xs:string?, $href as xs:string) as xs:string",
  "openResult",
  WRITES,
);
const resultUri = runtimeFunction("result-uri($href as xs:string) as xs:string", "resultUri", { needs: ["context"] });
const writeResult = runtimeFunction(
  "write-result($uri as xs:string, $format as item(), $content as item()*) as empty-sequence()",
  "writeResult",
  WRITES,
);
const resultFormat = runtimeFunction(
  "result-format($data as xs:string, $format as xs:string?, $attributes as xs:string*, $parameters as document-node()?) as item()",
  "resultFormat",
  { needs: ["namespaces"], prepare: TAKES_DATA },
);

/** The name and the value of each serialization attribute in turn. */
function attributesOf(element: XslElement, scope: InstructionScope): Expression {
  const { span, xslName } = element;
  const pairs = OUTPUT_ATTRIBUTES.flatMap((name) => {
    const attribute = name === "version" && xslName !== undefined ? "output-version" : name;
    const value = optionalTemplate(element, attribute, scope);
    const text = value && stringIn(value);
    if (text !== undefined) fixedParameter(element, attribute, name, text);
    return value === undefined ? [] : [literal(name, span), value];
  });
  return sequence(pairs, span);
}

/** A document that cannot be found is ignored. */
function parameterDocument(element: XslElement, scope: InstructionScope): Expression {
  const { span } = element;
  const href = optionalTemplate(element, "parameter-document", scope);
  if (href === undefined) return emptySequence(span);
  const site = settingsOf(element, scope.owner).callSite;
  return sharing("href", href, span, (uri) => {
    const read = (id: string): Expression =>
      build({ kind: "BuiltInCall", callee: builtIn(id, 1), args: [uri()], site }, span);
    return choice(read("doc-available"), read("doc"), emptySequence(span));
  });
}

function written(element: XslElement, uri: Expression, data: unknown, scope: InstructionScope): Expression {
  const { span } = element;
  const name = optionalTemplate(element, "format", scope) ?? emptySequence(span);
  const args = [dataLiteral(data, span), name, attributesOf(element, scope), parameterDocument(element, scope)];
  const format = resultFormat(args, span, settingsOf(element, scope.owner).callSite);
  return sharing("uri", uri, span, (output) =>
    writeResult([output(), format, bindChildren(element, withHidden(scope, { output }))], span),
  );
}

export function bindResultDocument(element: XslElement, scope: InstructionScope): Expression {
  const { span } = element;
  const { owner } = scope;
  outputFeatures(owner.stylesheet).hasResultDocuments = true;
  const uri = openResult(
    [scope.hidden.output(span), optionalTemplate(element, "href", scope) ?? literal("", span)],
    span,
  );
  return written(element, uri, [outputDefinitions(owner), characterMapOf(element, owner)], scope);
}

/** `exsl:document` takes nothing from `xsl:output`. It may stand anywhere, and may write a file again. */
export function bindExsltDocument(extension: XslElement, scope: InstructionScope): Expression {
  const element = withOwnAttributes(extension);
  const uri = resultUri([requiredTemplate(element, "href", scope)], element.span);
  return written(element, uri, [{ "": { [IS_VERSION_1]: "" } }, {}], scope);
}
