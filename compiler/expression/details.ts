import { type Atomic, typeOfAtomic } from "../../runtime/atomic/atomic.js";
import { expandedName } from "../../runtime/atomic/qname.js";
import type { Clause } from "./clause.js";
import type { Expression } from "./expression.js";

const identities = new WeakMap<object, number>();
let identityCount = 0;

/** A number that stands for a declaration. */
export function identityOf(declaration: object): number {
  if (!identities.has(declaration)) identities.set(declaration, ++identityCount);
  return identities.get(declaration) ?? 0;
}

type Detail = string | number | boolean | undefined;

const json = JSON.stringify;

/** All of an expression's own fields that bear on its value, but for its variables and operands. */
export function detailsOf(expression: Expression): readonly Detail[] {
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
    case "Fold":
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
