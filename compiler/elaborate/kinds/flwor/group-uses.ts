import type { Clause } from "../../../expression/clause.js";
import type { Expression, ExpressionOf } from "../../../expression/expression.js";
import { isSingleBoolean } from "../../../expression/lattice/index.js";
import type { Variable } from "../../../expression/module.js";
import { isPositional, isPure, propertiesOf, uses } from "../../../expression/properties/properties.js";
import { children, clauseChildren } from "../../../expression/traverse.js";
import type { Code } from "../../core/code.js";
import { type Aggregate, aggregateOf } from "../numbers/aggregates.js";

type Call = ExpressionOf<"BuiltInCall">;

export interface AggregateUse {
  readonly call: Call;
  readonly variable: Variable;
  readonly aggregate: Aggregate;
}

/** What comes after a clause in its FLWOR. */
export interface Later {
  readonly clauses: readonly Clause[];
  readonly result: Expression;
}

/** The variable that an expression goes through item by item, so that its parts give the parts of the result. */
export function traversedVariable(expression: Expression): Variable | undefined {
  switch (expression.kind) {
    case "Variable":
      return expression.variable;
    case "Atomize":
    case "Convert":
      return traversedVariable(expression.operand);
    case "LookupAll":
      return traversedVariable(expression.source);
    case "Lookup":
      return expression.key.kind === "Literal" ? traversedVariable(expression.source) : undefined;
    case "SimpleMap":
    case "Filter": {
      const body = expression.kind === "Filter" ? expression.predicate : expression.step;
      if (expression.kind === "Filter" && !isSingleBoolean(body.type)) return undefined;
      const variable = isPositional(body, expression.focus) ? undefined : traversedVariable(expression.source);
      return variable === undefined || uses(body, variable) ? undefined : variable;
    }
    default:
      return undefined;
  }
}

const NEAR_AXES: readonly string[] = ["child", "attribute", "self", "parent"];
const OPEN_ENDED: readonly Expression["kind"][] = ["Range", "UserCall", "DynamicCall", "Global", "Input", "Root"];

/** Whether its work for one item is bounded by that item, so that it may be done for groups that nothing reads. */
function isLocal(expression: Expression): boolean {
  if (OPEN_ENDED.includes(expression.kind)) return false;
  if (expression.kind === "AxisStep" && !NEAR_AXES.includes(expression.axis)) return false;
  // Such a function may load a resource.
  if (expression.kind === "BuiltInCall" && expression.callee.needs?.includes("context")) return false;
  return children(expression).every(isLocal);
}

function readsOnly(call: Call, variable: Variable): boolean {
  const isAlone = propertiesOf(call).freeVariables.size === 1;
  return isAlone && traversedVariable(call.args[0]) === variable && isPure(call) && call.args.every(isLocal);
}

/** The calls that aggregate a grouped variable, if it has no other use. It is followed through each `order by`. */
export function aggregatesOver(code: Code, variable: Variable, { clauses, result }: Later): AggregateUse[] | undefined {
  const found: AggregateUse[] = [];
  const collect = (expression: Expression): boolean => {
    if (!uses(expression, variable)) return true;
    if (expression.kind === "Variable" || expression.kind === "InlineFunction") return false;
    if (expression.kind !== "BuiltInCall") return children(expression).every(collect);
    const aggregate = aggregateOf(code, expression);
    if (aggregate === undefined || !readsOnly(expression, variable)) return expression.args.every(collect);
    found.push({ call: expression, variable, aggregate });
    return true;
  };
  for (const [index, clause] of clauses.entries()) {
    const carried = clause.kind === "orderBy" ? clause.carried : [];
    const aliases = carried.filter(({ value }) => value.kind === "Variable" && value.variable === variable);
    const others = carried.filter((each) => !aliases.includes(each));
    if (!clauseChildren(clause.kind === "orderBy" ? { ...clause, carried: others } : clause).every(collect))
      return undefined;
    for (const alias of aliases) {
      const more = aggregatesOver(code, alias.variable, { clauses: clauses.slice(index + 1), result });
      if (more === undefined) return undefined;
      found.push(...more);
    }
  }
  return collect(result) ? found : undefined;
}
