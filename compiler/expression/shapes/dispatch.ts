import type { RuleTest } from "../../../runtime/tree/rule-table.js";
import type { NodeType } from "../../../runtime/types/sequence-type.js";
import type { Expression } from "../expression.js";
import { type FactsTable, harmless } from "../kind-facts.js";
import { CONDITIONAL, EAGER } from "../roles.js";
import { mapList, withFields } from "../updating.js";

export interface DispatchRule {
  /** Of the kind and the name alone. */
  readonly test: NodeType;
  /** Evaluated only for a node that passes the test. Once type-checked, one xs:boolean. */
  readonly condition: Expression | undefined;
}

/**
 * The number, from 0, of the first rule that holds for one node, or -1. A table gives the rules for the node's kind and
 * name, so the others cost nothing. A `ConstantSwitch` on the number picks the branch.
 */
export interface Dispatch {
  readonly kind: "Dispatch";
  readonly operand: Expression;
  readonly rules: readonly DispatchRule[];
}

export const DISPATCH_FACTS: FactsTable<Dispatch> = {
  Dispatch: {
    operands: ({ operand, rules }, map) => ({
      operand: map(operand, EAGER),
      rules: mapList(rules, (rule) =>
        withFields(rule, { condition: rule.condition && map(rule.condition, CONDITIONAL) }),
      ),
    }),
    details: ({ rules }) => rules.map(({ test, condition }) => `${JSON.stringify(test)} ${condition !== undefined}`),
    behaviour: harmless,
    reads: "nothing",
  },
};

/** What `ruleTable` is made from. */
export function ruleTestsOf({ rules }: Dispatch): RuleTest[] {
  return rules.map(({ test: { nodeKind = null, local = null, namespace } }) => {
    if (namespace !== undefined) return [nodeKind, local, namespace];
    return local === null ? [nodeKind] : [nodeKind, local];
  });
}
