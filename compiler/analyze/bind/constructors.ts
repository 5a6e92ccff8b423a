import { expandedName, type NamespaceBindings, type QName } from "../../../runtime/atomic/qname.js";
import { collapseWhitespace } from "../../../runtime/atomic/whitespace.js";
import { isReservedBinding } from "../../../runtime/output/node-values.js";
import { build, literal } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import type { ComputedName } from "../../expression/shapes/constructors.js";
import { nameToString } from "../../resolve/namespaces.js";
import { staticError } from "../../source/static-error.js";
import type { ContentPart, DirectAttribute, Syntax, SyntaxOf } from "../../syntax/tree/expressions.js";
import type { Name } from "../../syntax/tree/types.js";
import { bind } from "./expressions.js";
import type { Scope } from "./scope.js";

export function bindDirectElement(syntax: SyntaxOf<"DirectElement">, outer: Scope, isDirectChild: boolean): Expression {
  const scope = withNamespaces(outer, namespaceBindings(syntax.attributes.filter(declaresNamespace)));
  const { namespaces, constructorSite, preservesBoundarySpace } = scope.settings;
  const name = literal(namespaces.resolveElement(syntax.name), syntax.name.span);
  const content = bindAttributes(
    syntax.attributes.filter((attribute) => !declaresNamespace(attribute)),
    scope,
  );
  for (const part of syntax.content) {
    if (part.kind !== "text" || !part.isBoundarySpace || preservesBoundarySpace) content.push(bindContent(part, scope));
  }
  const site = isDirectChild ? { ...constructorSite, isDirectChild } : constructorSite;
  return build({ kind: "ElementConstructor", name, content, site }, syntax.span);
}

function declaresNamespace({ name }: DirectAttribute): boolean {
  return (name.prefix || name.local) === "xmlns";
}

function namespaceBindings(attributes: readonly DirectAttribute[]): NamespaceBindings {
  const bindings = new Map<string, string>();
  for (const { name, value } of attributes) {
    const { span } = name;
    const prefix = name.prefix === "" ? "" : name.local;
    if (!value.every((part) => part.kind === "text")) {
      throw staticError("XQST0022", `the value of ${nameToString(name)} cannot hold an expression`, span);
    }
    const uri = collapseWhitespace(value.map(({ text }) => text).join(""));
    if (bindings.has(prefix)) throw staticError("XQST0071", `${nameToString(name)} is declared twice`, span);
    if (isReservedBinding(prefix, uri)) throw staticError("XQST0070", `${nameToString(name)} cannot be "${uri}"`, span);
    if (prefix !== "" && uri === "") throw staticError("XQST0085", "XML 1.0 cannot undeclare a prefix", span);
    bindings.set(prefix, uri);
  }
  bindings.delete("xml");
  return [...bindings];
}

function withNamespaces(scope: Scope, bindings: NamespaceBindings): Scope {
  if (bindings.length === 0) return scope;
  const { settings } = scope;
  const namespaces = settings.namespaces.with(bindings);
  const declared = new Map([...(settings.constructorSite.namespaces ?? []), ...bindings]);
  const callSite = { ...settings.callSite, namespaces: namespaces.bindings };
  const constructorSite = { ...settings.constructorSite, namespaces: [...declared] };
  return { ...scope, settings: { ...settings, namespaces, callSite, constructorSite } };
}

function bindAttributes(attributes: readonly DirectAttribute[], scope: Scope): Expression[] {
  const seen = new Set<string>();
  return attributes.map((attribute) => {
    const { span } = attribute.name;
    const name = scope.settings.namespaces.resolve(attribute.name);
    if (seen.has(expandedName(name))) throw staticError("XQST0040", `the attribute ${name} is given twice`, span);
    seen.add(expandedName(name));
    const parts = attribute.value.map((part) =>
      part.kind === "text" ? literal(part.text, part.span) : bind(part.expression, scope),
    );
    const isConstant = parts.length === 1 && attribute.value[0].kind === "text";
    const value = isConstant ? parts[0] : build({ kind: "JoinedText", parts, whenEmpty: "string" }, span);
    return build({ kind: "AttributeConstructor", name: literal(name, span), value }, span);
  });
}

function bindContent(part: ContentPart, scope: Scope): Expression {
  if (part.kind === "text") {
    return build(
      { kind: "LeafConstructor", nodeKind: "text", name: undefined, value: literal(part.text, part.span) },
      part.span,
    );
  }
  const { kind, expression } = part;
  if (kind === "direct" && expression.kind === "DirectElement") return bindDirectElement(expression, scope, true);
  return bind(expression, scope);
}

export function bindDirectLeaf({ target, text, span }: SyntaxOf<"DirectLeaf">): Expression {
  const nodeKind = target === undefined ? "comment" : "processing-instruction";
  const name = target === undefined ? undefined : literal(target, span);
  return build({ kind: "LeafConstructor", nodeKind, name, value: literal(text, span) }, span);
}

export function bindComputed(syntax: SyntaxOf<"Computed">, scope: Scope): Expression {
  const { span } = syntax;
  const site = scope.settings.constructorSite;
  const content = bind(syntax.content, scope);
  const text = (whenEmpty: "empty" | "string"): Expression =>
    build({ kind: "JoinedText", parts: [content], whenEmpty }, content.span);
  if (!("name" in syntax)) {
    const { nodeKind } = syntax;
    if (nodeKind === "document") return build({ kind: "DocumentConstructor", content, site }, span);
    const value = text(nodeKind === "text" ? "empty" : "string");
    return build({ kind: "LeafConstructor", nodeKind, name: undefined, value }, span);
  }
  const { nodeKind } = syntax;
  const name = bindName(syntax.name, nodeKind, scope);
  if (nodeKind === "element") return build({ kind: "ElementConstructor", name, content: [content], site }, span);
  if (nodeKind === "attribute") return build({ kind: "AttributeConstructor", name, value: text("string") }, span);
  return build({ kind: "LeafConstructor", nodeKind, name, value: text("string") }, span);
}

function bindName(name: Name | Syntax, nodeKind: ComputedName["nodeKind"], scope: Scope): Expression {
  const { namespaces } = scope.settings;
  const computed = (operand: Expression): Expression =>
    build({ kind: "ComputedName", nodeKind, operand, namespaces: namespaces.bindings }, operand.span);
  if ("kind" in name) return computed(bind(name, scope));
  if (nodeKind !== "element" && nodeKind !== "attribute") return literal(name.local, name.span);
  const resolved = nodeKind === "element" ? namespaces.resolveElement(name) : namespaces.resolve(name);
  const constant = literal(resolved, name.span);
  return isPlainName(resolved, nodeKind) ? constant : computed(constant);
}

/** Any other name is an error at run time, or needs a prefix made up for it. */
function isPlainName({ prefix, namespace, local }: QName, nodeKind: "element" | "attribute"): boolean {
  if (isReservedBinding(prefix, namespace)) return false;
  return nodeKind === "element" || prefix !== "" || (namespace === "" && local !== "xmlns");
}
