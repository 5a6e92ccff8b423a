import { FUNCTION_NAMESPACE, XML_NAMESPACE } from "../../../runtime/text/namespaces.js";
import type { SequenceType } from "../../../runtime/types/sequence-type.js";
import { bind } from "../../analyze/bind/expressions.js";
import { firstForText } from "../../analyze/bind/operators.js";
import type { Scope } from "../../analyze/bind/scope.js";
import type { Settings } from "../../analyze/bind/static-context.js";
import { type Pattern, readPattern } from "../../analyze/patterns/index.js";
import { build, emptySequence, literal, reference } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import type { Variable } from "../../expression/module.js";
import { Namespaces } from "../../resolve/namespaces.js";
import { resolveSequenceType } from "../../resolve/types.js";
import { wholeSpan } from "../../source/origins.js";
import type { SourceFile } from "../../source/span.js";
import { parse, parseFragment } from "../../syntax/index.js";
import { parseSequenceType } from "../../syntax/sequence-types.js";
import { decimalFormatsOf } from "../declarations/decimal-formats.js";
import { hostScope } from "../functions/host-scope.js";
import { requiredAttribute } from "../read/attributes.js";
import { type Inherited, isBackwardsCompatible, type XslElement } from "../read/element.js";
import { splitValueTemplate } from "../read/value-templates.js";
import { type Package, perPackage } from "./package.js";
import { type InstructionScope, withHidden, withNewFocus } from "./scope.js";
import { simpleContent } from "./simple-content.js";

// Binding the XPath in a stylesheet: expressions, value templates, patterns and types.

const knownSettings = perPackage(() => new WeakMap<Inherited, Settings>());

export function settingsOf({ inherited }: Pick<XslElement, "inherited">, owner: Package): Settings {
  const known = knownSettings(owner).get(inherited);
  if (known !== undefined) return known;
  const { baseUri, defaultCollation } = inherited;
  const namespaces = new Namespaces(new Map([["xml", XML_NAMESPACE]]))
    .with(inherited.namespaces)
    .with([["", inherited.xpathDefaultNamespace]]);
  const settings: Settings = {
    namespaces,
    defaultFunctionNamespace: FUNCTION_NAMESPACE,
    defaultCollation,
    emptyGreatest: false,
    preservesBoundarySpace: false,
    callSite: { baseUri, namespaces: namespaces.bindings, decimalFormats: decimalFormatsOf(owner) },
    constructorSite: { ...(baseUri !== undefined && { baseUri }), isXslt: true },
  };
  knownSettings(owner).set(inherited, settings);
  return settings;
}

/** The scope of an outermost expression on this element. */
export function xpathScope(element: XslElement, scope: InstructionScope): Scope {
  const { owner, locals, focus, initializing } = scope;
  const settings = settingsOf(element, owner);
  return { module: owner.module, settings, locals, focus, initializing, host: hostScope(element, scope) };
}

function inVersionOf(element: XslElement, text: SourceFile, { owner }: InstructionScope): SourceFile {
  const { xpath1Numbers } = owner.stylesheet.options;
  return isBackwardsCompatible(element) ? { ...text, xpath1Compatible: true, xpath1Numbers } : text;
}

export function bindXPath(text: SourceFile, element: XslElement, scope: InstructionScope): Expression {
  const { body } = parse(inVersionOf(element, text, scope), "xpath", scope.owner.stylesheet.options.limits?.nesting);
  return body === undefined ? emptySequence(element.span) : bind(body, xpathScope(element, scope));
}

export function optionalExpression(element: XslElement, name: string, scope: InstructionScope): Expression | undefined {
  const text = element.attributes.get(name)?.value;
  return text && bindXPath(text, element, scope);
}

export function requiredExpression(element: XslElement, name: string, scope: InstructionScope): Expression {
  return bindXPath(requiredAttribute(element, name), element, scope);
}

/** One xs:string: a `Literal` where the template holds no expression. */
export function bindValueTemplate(
  template: SourceFile,
  element: XslElement,
  scope: InstructionScope,
  takesFirstItem = isBackwardsCompatible(element),
): Expression {
  const span = wholeSpan(template);
  const parts = splitValueTemplate(template).map((part) => {
    if (typeof part === "string") return literal(part, span);
    const value = bindXPath(part, element, scope);
    return simpleContent(takesFirstItem ? firstForText(value) : value, literal(" ", span));
  });
  if (parts.length === 0) return literal("", span);
  return parts.length === 1 ? parts[0] : build({ kind: "JoinedText", parts, whenEmpty: "string" }, span);
}

export function optionalTemplate(element: XslElement, name: string, scope: InstructionScope): Expression | undefined {
  const template = element.attributes.get(name)?.value;
  return template && bindValueTemplate(template, element, scope);
}

export function requiredTemplate(element: XslElement, name: string, scope: InstructionScope): Expression {
  return bindValueTemplate(requiredAttribute(element, name), element, scope);
}

export function patternIn(element: XslElement, name: string, scope: InstructionScope): Pattern {
  return readPattern(inVersionOf(element, requiredAttribute(element, name), scope), xpathScope(element, scope));
}

/** The scope in which a pattern is matched against `subject`, which is then the current item. */
export function patternScope(element: XslElement, subject: Variable, scope: InstructionScope): Scope {
  const matching = withNewFocus(scope, (part, span) => (part === "item" ? reference(subject, span) : literal(1, span)));
  const absent = { group: emptySequence, groupingKey: emptySequence, captured: emptySequence, output: emptySequence };
  return xpathScope(element, { ...withHidden(matching, absent), isPattern: true });
}

/** What the attribute `as` declares. */
export function declaredType(element: XslElement, owner: Package): SequenceType | undefined {
  const text = element.attributes.get("as")?.value;
  return text && resolveSequenceType(parseFragment(text, parseSequenceType), settingsOf(element, owner).namespaces);
}
