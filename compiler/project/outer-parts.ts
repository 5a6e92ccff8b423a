import { QName } from "../../runtime/atomic/qname.js";
import { build } from "../expression/build.js";
import type { LetClause } from "../expression/clause.js";
import type { Expression, ExpressionKind, ExpressionOf } from "../expression/expression.js";
import type { GlobalVariable } from "../expression/module.js";
import { propertiesOf, uses } from "../expression/properties/properties.js";
import { copy, substitute } from "../expression/substitute.js";
import { children, mapChildren } from "../expression/traverse.js";

// The outer parts of a query are those that stand outside every loop and condition.

/** Each clause that is lifted rebuilds those after it. */
const MOST_CLAUSES = 100;

const STRICT_KINDS: ReadonlySet<ExpressionKind> = new Set([
  "Sequence",
  "Arithmetic",
  "Unary",
  "ValueComparison",
  "GeneralComparison",
  "CompareToIntegerConstant",
  "CompareToStringConstant",
  "Atomize",
  "EffectiveBoolean",
  "Convert",
  "Check",
  "Cast",
  "BuiltInCall",
  "MapConstructor",
  "ArrayConstructor",
  "DocumentConstructor",
  "ElementConstructor",
  "AttributeConstructor",
  "LeafConstructor",
  "JoinedText",
]);

/** Whether it evaluates each of its operands exactly once, or may as well. */
export function isStrict({ kind }: Expression): boolean {
  return STRICT_KINDS.has(kind);
}

export function readsInput(expression: Expression): boolean {
  return expression.kind === "Input" || children(expression).some(readsInput);
}

function isDocument(expression: Expression): boolean {
  if (expression.kind === "Root") return isDocument(expression.origin);
  return expression.kind === "Check" ? isDocument(expression.operand) : expression.kind === "Input";
}

/** Puts the document in the place of each global variable that only names it. */
export function inlineDocumentGlobals(expression: Expression): Expression {
  if (expression.kind !== "Global") return mapChildren(expression, inlineDocumentGlobals);
  const { isExternal, value } = expression.global;
  return !isExternal && value !== undefined && isDocument(value) ? value : expression;
}

/** What can stand for a variable wherever it is used, at no cost. */
function standIn({ variable, value }: LetClause): Expression | undefined {
  if (isDocument(value)) return value;
  if (readsInput(value) || propertiesOf(value).freeVariables.size > 0) return undefined;
  const { type, span } = value;
  const name = new QName("", variable.name);
  const global: GlobalVariable = { name, declaredType: undefined, isExternal: false, value: copy(value), type, span };
  return build({ kind: "Global", global }, span);
}

function liftFromFlwor(flwor: ExpressionOf<"Flwor">): Expression {
  const { clauses, result, span } = flwor;
  const [first, ...others] = clauses;
  if (first.kind === "for") {
    const source = liftOuterLets(first.source);
    return source === first.source ? flwor : build({ ...flwor, clauses: [{ ...first, source }, ...others] }, span);
  }
  if (first.kind !== "let" || clauses.length > MOST_CLAUSES) return flwor;
  if (others.some(({ kind }) => kind === "groupBy" || kind === "orderBy")) return flwor;
  const rest = others.length === 0 ? result : build({ ...flwor, clauses: others }, span);
  const value = uses(rest, first.variable) ? standIn(first) : undefined;
  return value === undefined ? flwor : liftOuterLets(substitute(rest, first.variable, value));
}

/**
 * Takes the outer `let` clauses out of the way of streaming. One that names the document gives way to it. One that
 * does not read the input becomes a global variable, so that it is not computed again for each record.
 */
export function liftOuterLets(expression: Expression): Expression {
  if (expression.kind === "Flwor") return liftFromFlwor(expression);
  if (isStrict(expression) || expression.kind === "DocumentOrder") return mapChildren(expression, liftOuterLets);
  if (expression.kind !== "SimpleMap" && expression.kind !== "Filter" && expression.kind !== "Slice") return expression;
  const source = liftOuterLets(expression.source);
  return source === expression.source ? expression : build({ ...expression, source }, expression.span);
}
