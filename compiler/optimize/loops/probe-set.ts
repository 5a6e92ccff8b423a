import { build, call, newVariable, reference } from "../../expression/build.js";
import type { Expression, ExpressionOf } from "../../expression/expression.js";
import { isAtMostOne, withOccurrence } from "../../expression/lattice/index.js";
import { isPure, sizeOf } from "../../expression/properties/properties.js";
import { copy } from "../../expression/substitute.js";
import type { Span } from "../../source/span.js";
import { focusOn, ifThenElse } from "../forms.js";
import { isAtHand } from "../patterns.js";
import { indexOf, type JoinSides, joinSidesOf } from "./join-sides.js";
import { mayBeTooLong } from "./length.js";
import type { Scopes } from "./scopes.js";

/** Scanning this many values is as quick as hashing them. */
const FEW = 16;
/** The largest operand that is written twice, once for each way of comparing. */
const MOST_COPIED = 12;

/** `E = $many`, where a loop changes E but not `$many` → a probe of an index on `$many`. */
export function probeSet(comparison: ExpressionOf<"GeneralComparison">, scopes: Scopes): Expression | undefined {
  if (!isPure(comparison)) return undefined;
  const sides = joinSidesOf(comparison).find(
    ({ key, probe }) => isWorthIndexing(key) && scopes.homeOf(key).loops < scopes.homeOf(probe).loops,
  );
  if (sides === undefined) return undefined;
  const { key: values, probe } = sides;
  const { span } = comparison;
  const isOfAnyLength = isAtHand(values) && values.kind !== "Literal";
  if (!isOfAnyLength || sizeOf(probe) > MOST_COPIED) return lookUp(sides, comparison);
  const count = call("count", [values], span);
  const isLong = build({ kind: "CompareToIntegerConstant", operator: "gt", operand: count, constant: FEW }, span);
  return ifThenElse(isLong, lookUp({ ...sides, probe: copy(probe) }, comparison), comparison, span);
}

function isWorthIndexing(values: Expression): boolean {
  if (values.kind === "Literal") return values.values.length > FEW;
  if (
    values.kind === "Sequence" &&
    values.operands.length <= FEW &&
    values.operands.every(({ type }) => isAtMostOne(type))
  )
    return false;
  return !isAtMostOne(values.type) && !mayBeTooLong(values);
}

/** The index's items are never asked for, so nodes stand for their values, which then need no box. */
function indexOfValues(sides: JoinSides, span: Span): Expression {
  const { key: values } = sides;
  const nodes = values.kind === "Atomize" && values.operand.type.item.kind === "node" ? values.operand : undefined;
  const focus = focusOn(nodes ?? values);
  const item = reference(focus.item, span);
  return indexOf(nodes ?? values, focus, {
    ...sides,
    key: nodes ? build({ kind: "Atomize", operand: item }, span) : item,
  });
}

function lookUp(sides: JoinSides, { span }: Expression): Expression {
  const index = indexOfValues(sides, span);
  const finds = (probe: Expression): Expression =>
    call("exists", [build({ kind: "JoinProbe", index, probe }, span)], span);
  const { probe: source } = sides;
  if (isAtMostOne(source.type)) return finds(source);
  // Probing with each value as it comes saves storing them.
  const variable = newVariable("value", withOccurrence(source.type, ""));
  return build(
    { kind: "Quantified", quantifier: "some", variable, source, condition: finds(reference(variable, span)) },
    span,
  );
}
