import { sharing } from "../../analyze/bind/bindings.js";
import { firstForText } from "../../analyze/bind/operators.js";
import { build, literal } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { staticError } from "../../source/static-error.js";
import { runtimeFunction, textNode } from "../core/forms.js";
import type { InstructionScope } from "../core/scope.js";
import { simpleContent } from "../core/simple-content.js";
import { optionalTemplate, requiredTemplate } from "../core/xpath.js";
import { escapedAsAsked } from "../output/principal.js";
import { isBackwardsCompatible, type XslElement } from "../read/element.js";
import { constructedName } from "./elements.js";
import { selectOrContent, textOf } from "./sequence-constructor.js";

// The instructions that make nodes without children.

const TEXT = "($text as xs:string) as xs:string";
const commentText = runtimeFunction(`comment-text${TEXT}`, "xsltCommentText", { neverFails: true });
const instructionText = runtimeFunction(`instruction-text${TEXT}`, "xsltInstructionText", { neverFails: true });
const instructionTarget = runtimeFunction(`instruction-target${TEXT}`, "xsltInstructionTarget");
const namespacePrefix = runtimeFunction(
  "namespace-prefix($prefix as xs:string, $uri as xs:string) as xs:string",
  "xsltNamespacePrefix",
);

/** The separator is a space for `select`, and for content only where the instruction has no attribute to set it. */
function stringValue(element: XslElement, scope: InstructionScope, code: string): Expression {
  const { xslName, span } = element;
  const isSelected = element.attributes.has("select");
  const takesSeparator = xslName === "attribute" || xslName === "value-of";
  const separator = optionalTemplate(element, "separator", scope);
  const content = selectOrContent(element, scope, code);
  const takesFirst = xslName === "value-of" && isSelected && separator === undefined && isBackwardsCompatible(element);
  const usual = literal(isSelected || !takesSeparator ? " " : "", span);
  return simpleContent(takesFirst ? firstForText(content) : content, separator ?? usual);
}

export function bindValueOf(element: XslElement, scope: InstructionScope): Expression {
  return textNode(escapedAsAsked(stringValue(element, scope, "XTSE0870"), element, scope), element.span);
}

export function bindText(element: XslElement, scope: InstructionScope): Expression {
  const { span } = element;
  const parts = element.children.flatMap((child) => (child.kind === "text" ? [textOf(child, element, scope)] : []));
  const joined = parts.length === 1 ? parts[0] : build({ kind: "JoinedText", parts, whenEmpty: "string" }, span);
  return textNode(parts.length === 0 ? literal("", span) : escapedAsAsked(joined, element, scope), span);
}

export function bindAttribute(element: XslElement, scope: InstructionScope): Expression {
  const name = constructedName(element, scope);
  return build({ kind: "AttributeConstructor", name, value: stringValue(element, scope, "XTSE0840") }, element.span);
}

export function bindComment(element: XslElement, scope: InstructionScope): Expression {
  const { span } = element;
  const value = commentText([stringValue(element, scope, "XTSE0940")], span);
  return build({ kind: "LeafConstructor", nodeKind: "comment", name: undefined, value }, span);
}

export function bindProcessingInstruction(element: XslElement, scope: InstructionScope): Expression {
  const { span } = element;
  const name = instructionTarget([requiredTemplate(element, "name", scope)], span);
  const value = instructionText([stringValue(element, scope, "XTSE0880")], span);
  return build({ kind: "LeafConstructor", nodeKind: "processing-instruction", name, value }, span);
}

export function bindNamespace(element: XslElement, scope: InstructionScope): Expression {
  const { span } = element;
  if (!element.attributes.has("select") && element.children.length === 0) {
    throw staticError("XTSE0910", "xsl:namespace needs select or content", span);
  }
  return sharing("uri", stringValue(element, scope, "XTSE0910"), span, (uri) => {
    const name = namespacePrefix([requiredTemplate(element, "name", scope), uri()], span);
    return build({ kind: "LeafConstructor", nodeKind: "namespace", name, value: uri() }, span);
  });
}
