import type { Atomic } from "../../../runtime/atomic/atomic.js";
import { QName } from "../../../runtime/atomic/qname.js";
import { splitLexicalQName } from "../../../runtime/atomic/xml-names.js";
import { ERROR_NAMESPACE } from "../../../runtime/errors/errors.js";
import { FUNCTION_NAMESPACE } from "../../../runtime/text/namespaces.js";
import type { SequenceType } from "../../../runtime/types/sequence-type.js";
import { build, call, emptySequence, literal, newVariable, reference } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { FUNCTION_OF_ANY_CATEGORY } from "../../expression/lattice/types.js";
import type { Focus, Parameter, UserFunction } from "../../expression/module.js";
import { atomicType } from "../../resolve/types.js";
import type { Span } from "../../source/span.js";
import { atomized, checked } from "./bindings.js";
import { functionItem } from "./calls.js";
import { findFunction, knownFunctions } from "./functions.js";
import { concatItem } from "./intrinsics.js";
import type { FocusScope, Scope } from "./scope.js";
import { functionKey } from "./static-context.js";

// A lookup is a choice among function items, so a module holds only the functions that its lookups can find.

export const OPTIONAL_FUNCTION: SequenceType = { item: { kind: "function" }, occurrence: "?" };
const OPTIONAL_FUNCTION_OF_ANY_CATEGORY: SequenceType = { item: FUNCTION_OF_ANY_CATEGORY, occurrence: "?" };

const CONCAT = new QName(FUNCTION_NAMESPACE, "concat", "fn");
const FOCUS_PARTS: readonly (keyof Focus)[] = ["item", "position", "size"];

export function bindFunctionLookup([name, arity]: readonly Expression[], scope: Scope, span: Span): Expression {
  const knownName = evidentName(name, scope);
  if (knownName === undefined) {
    const args = [name, arity, ...FOCUS_PARTS.map((part) => optionalFocus(part, scope, span))];
    return build({ kind: "UserCall", callee: lookupTable(scope, span), args }, span);
  }
  const knownArity = soleValue(arity);
  if (typeof knownArity === "number") {
    const found = findFunction(knownName, knownArity, scope);
    // A name that only stands for another function, as `xsl:original` does, cannot be looked up.
    return found?.name.equals(knownName) ? functionItem(found, scope, span) : emptySequence(span);
  }
  if (knownName.equals(CONCAT)) return concatItem(arity, scope, span);
  const cases = knownFunctions(scope)
    .filter((candidate) => candidate.name.equals(knownName))
    .map((candidate) => ({ constants: [candidate.arity], result: functionItem(candidate, scope, span) }));
  const converted = build({ kind: "Convert", operand: atomized(arity), target: "integer", promotes: false }, span);
  const operand = checked(converted, atomicType("integer"), "the second argument of function-lookup()");
  return build({ kind: "ConstantSwitch", operand, cases, otherwise: emptySequence(span) }, span);
}

function soleValue(expression: Expression): Atomic | undefined {
  return expression.kind === "Literal" && expression.values.length === 1 ? expression.values[0] : undefined;
}

/** The name in `xs:QName("…")` or `QName("…", "…")`, if it is valid. */
function evidentName(name: Expression, { settings }: Scope): QName | undefined {
  if (name.kind === "Cast" && name.target === "QName") {
    return nameFrom(name.operand, (prefix) => settings.namespaces.uriOf(prefix));
  }
  if (name.kind !== "BuiltInCall" || name.callee.id !== "QName") return undefined;
  return nameFrom(name.args[1], () => soleValue(name.args[0]));
}

function nameFrom(lexical: Expression, namespaceOf: (prefix: string) => Atomic | undefined): QName | undefined {
  const text = soleValue(lexical);
  const parts = typeof text === "string" ? splitLexicalQName(text) : undefined;
  if (parts === undefined) return undefined;
  const namespace = namespaceOf(parts[0]);
  return typeof namespace === "string" && namespace !== "" ? new QName(namespace, parts[1]) : undefined;
}

/** An absent focus is an error only once a function that needs it is called. */
function optionalFocus(part: keyof Focus, scope: Scope, span: Span): Expression {
  const body = scope.focus(part, span);
  if (body.kind === "Variable") return body;
  const catches = [
    { tests: [{ namespace: ERROR_NAMESPACE, local: "XPDY0002" }], variables: [], handler: emptySequence(span) },
  ];
  return build({ kind: "TryCatch", body, catches }, span);
}

/** One function a module, from a name, an arity and the caller's focus to a function item. */
function lookupTable(scope: Scope, span: Span): UserFunction {
  const { module } = scope;
  if (module.lookupTable !== undefined) return module.lookupTable;
  const name = parameter("name", atomicType("QName"));
  const arity = parameter("arity", atomicType("integer"));
  const focusParameters = {
    item: parameter("item", { item: { kind: "item" }, occurrence: "?" }),
    position: parameter("position", atomicType("integer", "?")),
    size: parameter("size", atomicType("integer", "?")),
  };
  const table: UserFunction = {
    name: new QName(FUNCTION_NAMESPACE, "function-lookup"),
    parameters: [name, arity, ...FOCUS_PARTS.map((part) => focusParameters[part])],
    declaredResult: OPTIONAL_FUNCTION_OF_ANY_CATEGORY,
    body: undefined,
    resultType: OPTIONAL_FUNCTION_OF_ANY_CATEGORY,
    isExported: false,
    documentation: undefined,
    span,
  };
  // The table holds function-lookup itself, so it must be known before its body is bound.
  module.lookupTable = table;
  module.program.functions.push(table);
  const focus: FocusScope = (part) => {
    const { variable, declaredType } = focusParameters[part];
    return checked(reference(variable, span), { ...declaredType, occurrence: "" }, "the context item", "XPDY0002");
  };
  const cases = knownFunctions(scope).map((candidate) => ({
    constants: [functionKey(candidate.name, candidate.arity)],
    result: functionItem(candidate, { ...scope, focus }, span),
  }));
  const otherwise = concatIfNamed(name, arity, scope, span);
  table.body = build({ kind: "ConstantSwitch", operand: keyOf(name, arity, span), cases, otherwise }, span);
  return table;
}

function concatIfNamed(name: Parameter, arity: Parameter, scope: Scope, span: Span): Expression {
  const operands = { left: reference(name.variable, span), right: literal(CONCAT, span) };
  const condition = build(
    { kind: "EquivalenceComparison", ...operands, collation: undefined, allowsSeveral: false },
    span,
  );
  const result = concatItem(reference(arity.variable, span), scope, span);
  return build({ kind: "Conditional", branches: [{ condition, result }], otherwise: emptySequence(span) }, span);
}

function parameter(name: string, declaredType: SequenceType): Parameter {
  return { variable: newVariable(name), declaredType };
}

/** Computes `functionKey`. */
function keyOf(name: Parameter, arity: Parameter, span: Span): Expression {
  const text = (value: string): Expression => literal(value, span);
  const partOfName = (id: string): Expression => call(id, [reference(name.variable, span)], span);
  const parts = [
    text("Q{"),
    partOfName("namespace-uri-from-QName"),
    text("}"),
    partOfName("local-name-from-QName"),
    text("#"),
  ];
  return build({ kind: "JoinedText", parts: [...parts, reference(arity.variable, span)], whenEmpty: "string" }, span);
}
