import { type Atomic, typeOfAtomic } from "../../runtime/atomic/atomic.js";
import { expandedName } from "../../runtime/atomic/qname.js";
import { inverseOf } from "../../runtime/compare/operator.js";
import type { Clause } from "./clause.js";
import type { Expression, ExpressionOf } from "./expression.js";
import type { Variable } from "./module.js";
import { isHarmless, isPure } from "./properties/properties.js";
import { boundVariables, children } from "./traverse.js";

/** An expression with its operators in a normal form, and all but its variables and operands as text. */
interface Structure {
  readonly label: string;
  readonly operands: readonly Expression[];
  readonly isCommutative: boolean;
  readonly hash: number;
}

const structures = new WeakMap<Expression, Structure>();
const identities = new WeakMap<object, number>();
let identityCount = 0;

/** A number that stands for a declaration. */
export function identityOf(declaration: object): number {
  if (!identities.has(declaration)) identities.set(declaration, ++identityCount);
  return identities.get(declaration) ?? 0;
}

/** The same for equal expressions. It does not tell variables apart. */
export function hashOf(expression: Expression): number {
  return expression.kind === "Variable" ? 1 : structureOf(expression).hash;
}

/** Whether two expressions are the same, but for the variables that they bind and the laws of their operators. */
export function areEqual(left: Expression, right: Expression, bound = new Map<Variable, Variable>()): boolean {
  if (left.kind === "Variable" || right.kind === "Variable") {
    if (left.kind !== "Variable" || right.kind !== "Variable") return false;
    return (bound.get(left.variable) ?? left.variable) === right.variable;
  }
  const { label, operands, isCommutative, hash } = structureOf(left);
  const other = structureOf(right);
  if (hash !== other.hash || label !== other.label || operands.length !== other.operands.length) return false;
  const rightVariables = boundVariables(right);
  for (const [index, variable] of boundVariables(left).entries()) bound.set(variable, rightVariables[index]);
  if (!isCommutative) return operands.every((operand, index) => areEqual(operand, other.operands[index], bound));
  const unmatched = [...other.operands];
  return operands.every((operand) => {
    const index = unmatched.findIndex((candidate) => areEqual(operand, candidate, bound));
    return index >= 0 && unmatched.splice(index, 1).length > 0;
  });
}

function structureOf(expression: Expression): Structure {
  let structure = structures.get(expression);
  if (structure === undefined) {
    const normal = withoutGreaterThan(expression);
    const label = `${normal.kind} ${detailsOf(normal).join(" ")}`;
    const operands = operandsOf(normal);
    const isCommutative = commutes(normal);
    let hash = 0;
    for (const operand of operands) hash = ((isCommutative ? hash : Math.imul(hash, 31)) + hashOf(operand)) | 0;
    for (let index = 0; index < label.length; index++) hash = Math.imul(hash ^ label.charCodeAt(index), 16777619);
    structure = { label, operands, isCommutative, hash };
    structures.set(expression, structure);
  }
  return structure;
}

/** `b > a` is `a < b`. */
function withoutGreaterThan(expression: Expression): Expression {
  if (expression.kind === "IdentityComparison" && expression.operator === ">>") {
    return { ...expression, operator: "<<", left: expression.right, right: expression.left };
  }
  if (expression.kind !== "ValueComparison" && expression.kind !== "GeneralComparison") return expression;
  const { operator, left, right } = expression;
  if (operator !== "gt" && operator !== "ge") return expression;
  return { ...expression, operator: inverseOf(operator), left: right, right: left };
}

function commutes(expression: Expression): boolean {
  switch (expression.kind) {
    case "Logical":
      // One operand may be guarding another against an error.
      return expression.operands.every(isHarmless);
    case "Arithmetic":
      return isSumOrProduct(expression) && expression.calculator.left === expression.calculator.right;
    case "ValueComparison":
    case "GeneralComparison":
      return expression.operator === "eq" || expression.operator === "ne";
    case "IdentityComparison":
      return expression.operator === "is";
    case "SetOperation":
      return expression.operator !== "except" && isPure(expression);
    default:
      return false;
  }
}

function isSumOrProduct({ operator }: ExpressionOf<"Arithmetic">): boolean {
  return operator === "+" || operator === "*";
}

/** Those of an associative operator are flattened. Floating-point arithmetic is not associative. */
function operandsOf(expression: Expression): readonly Expression[] {
  const isAssociative =
    (expression.kind === "Arithmetic" && isSumOrProduct(expression) && expression.calculator.result === "integer") ||
    (expression.kind === "SetOperation" && expression.operator !== "except") ||
    expression.kind === "Logical";
  if (!isAssociative) return children(expression);
  const details = detailsOf(expression).join();
  return children(expression).flatMap((operand) =>
    operand.kind === expression.kind && detailsOf(operand).join() === details ? structureOf(operand).operands : operand,
  );
}

type Detail = string | number | boolean | undefined;

const json = JSON.stringify;

function detailsOf(expression: Expression): readonly Detail[] {
  switch (expression.kind) {
    case "Literal":
      return expression.values.map(detailOfValue);
    case "Global":
      return [identityOf(expression.global)];
    case "Failure":
      return [expression.code, expression.message];
    case "AxisStep":
      return [expression.axis, json(expression.test)];
    case "Slice":
      return [typeof expression.to === "string" && expression.to];
    case "SetOperation":
    case "Logical":
    case "Unary":
      return [expression.operator];
    case "JoinIndex":
      return [expression.operator, expression.collation, identityOf(expression.namespaces)];
    case "Arithmetic":
      return [expression.operator, expression.calculator.code];
    case "ValueComparison":
      return [expression.operator, expression.comparer, expression.collation, expression.whenEmpty];
    case "GeneralComparison": {
      const { operator, comparer, collation, xpath1Compatible, namespaces } = expression;
      return [operator, comparer, collation, xpath1Compatible, comparer === "generic" && identityOf(namespaces)];
    }
    case "CompareToIntegerConstant":
      return [expression.operator, expression.constant];
    case "CompareToStringConstant":
      return [expression.operator, json(expression.constants)];
    case "EquivalenceComparison":
      return [expression.collation, expression.allowsSeveral];
    case "IdentityComparison":
      return [expression.operator, expression.whenEmpty];
    case "ConstantSwitch":
      return expression.cases.map(({ constants }) => json(constants));
    case "Flwor":
      return expression.clauses.map(detailOfClause);
    case "Quantified":
      return [expression.quantifier];
    case "Convert":
      return [expression.target, expression.promotes];
    case "Check":
      return [expression.code, json(expression.required)];
    case "InstanceOf":
      return [json(expression.required)];
    case "Cast":
    case "Castable":
      return [expression.target, expression.allowsEmpty, json(expression.namespaces)];
    case "BuiltInCall": {
      const { callee, site } = expression;
      const needs = [...(callee.needs ?? []), ...(callee.prepare?.needs ?? [])];
      return [identityOf(callee), ...needs.map((need) => need !== "context" && json(site[need]))];
    }
    case "UserCall":
      return [identityOf(expression.callee)];
    case "ArrayConstructor":
      return [expression.isCurly];
    case "JoinedText":
      return [expression.whenEmpty];
    case "TryCatch":
    case "Coerce":
    case "InlineFunction":
    case "PartialApplication":
    case "DocumentConstructor":
    case "ElementConstructor":
    case "AttributeConstructor":
    case "LeafConstructor":
    case "ComputedName":
      // Never worth sharing, so equal only to themselves.
      return [identityOf(expression)];
    case "Sequence":
    case "Range":
    case "Variable":
    case "Input":
    case "Root":
    case "Path":
    case "SimpleMap":
    case "DocumentOrder":
    case "Filter":
    case "LastItem":
    case "JoinProbe":
    case "RangeTest":
    case "Conditional":
    case "Atomize":
    case "EffectiveBoolean":
    case "DynamicCall":
    case "MapConstructor":
    case "Lookup":
    case "LookupAll":
      return [];
  }
}

function detailOfValue(value: Atomic): string {
  const namespace = typeof value === "object" && value.kind === "qname" ? expandedName(value) : "";
  return `${typeOfAtomic(value)}${json(`${namespace}${value}`)}`;
}

function detailOfClause(clause: Clause): string {
  switch (clause.kind) {
    case "for":
      return `for ${clause.position !== undefined} ${clause.allowingEmpty}`;
    case "window":
      return `window ${identityOf(clause)}`;
    case "groupBy":
      return `group ${clause.carried.length} ${json(clause.keys.map((key) => key.collation))}`;
    case "orderBy": {
      const keys = clause.keys.map((key) => [key.descending, key.emptyGreatest, key.collation]);
      return `order ${clause.carried.length} ${json(keys)}`;
    }
    default:
      return clause.kind;
  }
}
