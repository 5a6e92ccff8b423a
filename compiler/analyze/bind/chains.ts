import { ATTRIBUTE, ELEMENT, NAMESPACE } from "../../../runtime/tree/tree.js";
import type { NodeType, NoItemType } from "../../../runtime/types/sequence-type.js";
import { build, letClause, newFocus, newVariable, reference } from "../../expression/build.js";
import { genericCalculator } from "../../expression/calculators.js";
import type { Clause } from "../../expression/clause.js";
import type { Expression } from "../../expression/expression.js";
import type { Axis } from "../../expression/shapes/paths.js";
import { resolveKindTest } from "../../resolve/types.js";
import type { Span } from "../../source/span.js";
import type { Link, SyntaxOf } from "../../syntax/tree/expressions.js";
import { bindArguments, bindStaticCall, dynamicCall } from "./calls.js";
import { bind } from "./expressions.js";
import { type Scope, withFocus } from "./scope.js";

/** Past this many links the value so far goes into a variable, so that a long chain does not make a deep tree. */
const LINKS_PER_VARIABLE = 32;

/** The reverse axes that can give several nodes. */
const REVERSED_AXES: readonly Axis[] = ["ancestor", "ancestor-or-self", "preceding", "preceding-sibling"];

export function bindChain({ first, links, span }: SyntaxOf<"Chain">, scope: Scope): Expression {
  return applyLinks(bind(first, scope), links, scope, span);
}

function applyLinks(first: Expression, links: readonly Link[], scope: Scope, span: Span): Expression {
  const clauses: Clause[] = [];
  let result = first;
  for (let index = 0; index < links.length; index++) {
    if (index > 0 && index % LINKS_PER_VARIABLE === 0) {
      const variable = newVariable("partial");
      clauses.push(letClause(variable, result));
      result = reference(variable, result.span);
    }
    result = applyLink(result, links[index], scope);
  }
  return clauses.length === 0 ? result : build({ kind: "Flwor", clauses, result }, span);
}

function applyLink(source: Expression, link: Link, scope: Scope): Expression {
  const { span } = link;
  switch (link.kind) {
    case "arithmetic": {
      const { operator } = link;
      const right = bind(link.operand, scope);
      return build(
        { kind: "Arithmetic", operator, left: source, right, calculator: genericCalculator(operator) },
        span,
      );
    }
    case "intersect":
    case "except":
      return build({ kind: "SetOperation", operator: link.kind, left: source, right: bind(link.operand, scope) }, span);
    case "path":
    case "map":
    case "predicate": {
      const focus = newFocus();
      const operand = bind(link.operand, withFocus(scope, focus));
      if (link.kind === "predicate") return build({ kind: "Filter", source, focus, predicate: operand }, span);
      return build({ kind: link.kind === "path" ? "Path" : "SimpleMap", source, focus, step: operand }, span);
    }
    case "lookup":
      if (link.key === "*") return build({ kind: "LookupAll", source }, span);
      return build({ kind: "Lookup", source, key: bind(link.key, scope) }, span);
    case "call":
      return dynamicCall(source, bindArguments(link.args, scope), span);
    case "staticArrow":
      return bindStaticCall(link.name, [source, ...bindArguments(link.args, scope)], scope, span);
    case "dynamicArrow":
      return dynamicCall(bind(link.callee, scope), [source, ...bindArguments(link.args, scope)], span);
  }
}

export function bindStep(syntax: SyntaxOf<"Step">, scope: Scope): Expression {
  const { axis, span } = syntax;
  const step = build(
    { kind: "AxisStep", origin: scope.focus("item", span), axis, test: resolveTest(syntax, scope) },
    span,
  );
  const links = syntax.predicates.map((operand): Link => ({ kind: "predicate", operand, span }));
  const filtered = applyLinks(step, links, scope, span);
  return REVERSED_AXES.includes(axis) ? build({ kind: "DocumentOrder", operand: filtered }, span) : filtered;
}

export function resolveTest({ axis, test }: SyntaxOf<"Step">, { settings }: Scope): NodeType | NoItemType {
  if (test.kind !== "name") return resolveKindTest(test, settings.namespaces);
  const isElement = axis !== "attribute" && axis !== "namespace";
  const pattern = settings.namespaces.resolveTest(test.name, isElement);
  if (axis !== "namespace") return { kind: "node", nodeKind: isElement ? ELEMENT : ATTRIBUTE, ...pattern };
  // A namespace node's name is its prefix, in no namespace.
  return pattern.namespace ? { kind: "none" } : { kind: "node", nodeKind: NAMESPACE, ...pattern };
}
