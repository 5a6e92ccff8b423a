import type { NodeType, SequenceType } from "../../runtime/types/sequence-type.js";
import { isSubtype } from "../../runtime/types/subtype.js";
import type { Span } from "../source/span.js";
import { build, literal, narrowed, reference } from "./build.js";
import type { Expression } from "./expression.js";
import { ONE_NODE } from "./lattice/index.js";
import type { Variable } from "./module.js";
import type { DispatchRule } from "./shapes/dispatch.js";

/** One branch of a choice on a variable's value. */
export interface DispatchCase {
  /** It is taken for one node if any of these holds. */
  readonly rules: readonly DispatchRule[];
  /** It is taken for any other value if this holds. */
  readonly ifNoNode: Expression | undefined;
  readonly result: Expression;
}

/** The result of the first case that the subject fits. */
export function dispatch(
  subject: Variable,
  cases: readonly DispatchCase[],
  otherwise: Expression,
  span: Span,
): Expression {
  const rules = cases.flatMap((choice) => choice.rules).map((rule) => withPlainTest(rule, subject, span));
  const node = narrowed(reference(subject, span), ONE_NODE);
  const forNode = build({ kind: "Dispatch", operand: node, rules }, span);
  const mayBeNoNode = !isSubtype(subject.type, ONE_NODE);
  const forOthers: { condition: Expression; result: Expression }[] = [];
  let count = 0;
  const numbered = cases.flatMap(({ rules: own, ifNoNode, result }) => {
    const constants = own.map(() => count++);
    if (ifNoNode !== undefined && mayBeNoNode) {
      const number = rules.length + forOthers.length;
      forOthers.push({ condition: ifNoNode, result: literal(number, span) });
      constants.push(number);
    }
    return constants.length === 0 ? [] : [{ constants, result }];
  });
  const branches = [{ condition: isInstance(subject, ONE_NODE, span), result: forNode }, ...forOthers];
  const operand = mayBeNoNode ? build({ kind: "Conditional", branches, otherwise: literal(-1, span) }, span) : forNode;
  return build({ kind: "ConstantSwitch", operand, cases: numbered, otherwise }, span);
}

function isInstance(subject: Variable, required: SequenceType, span: Span): Expression {
  return build({ kind: "InstanceOf", operand: reference(subject, span), required }, span);
}

/** What a kind and a name do not decide goes into the condition. */
function withPlainTest(rule: DispatchRule, subject: Variable, span: Span): DispatchRule {
  const { annotation, documentElement, nodeKind, namespace, local } = rule.test;
  if (annotation === undefined && documentElement === undefined) return rule;
  const test: NodeType = { kind: "node", nodeKind, namespace, local };
  const passes = isInstance(subject, { item: rule.test, occurrence: "" }, span);
  if (rule.condition === undefined) return { test, condition: passes };
  return { test, condition: build({ kind: "Logical", operator: "and", operands: [passes, rule.condition] }, span) };
}
