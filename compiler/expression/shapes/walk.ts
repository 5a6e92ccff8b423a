import type { ConstructorSite } from "../../../runtime/output/output.js";
import type { Expression } from "../expression.js";
import { equalOnlyToItself, type FactsTable } from "../kind-facts.js";
import type { Focus } from "../module.js";
import { CAN_FAIL, CREATES_NODES } from "../properties/behaviour.js";
import { DRAINED, EAGER, REPEATED, SCOPED } from "../roles.js";
import { SETS_FOCUS } from "./paths.js";

/**
 * XSLT's built-in rules as a loop. For each child of `origin`, with the focus on it: `step`; or for an element that
 * it `descends` into, `entry` and then the same for that one's children. With a `site`, those go into its copy.
 */
export interface Walk {
  readonly kind: "Walk";
  /** One node. */
  readonly origin: Expression;
  readonly focus: Focus;
  /** One xs:boolean, which is true of elements only. */
  readonly descends: Expression;
  readonly entry: Expression;
  readonly step: Expression;
  readonly site: ConstructorSite | undefined;
}

const FOR_EACH_NODE = REPEATED | SCOPED | DRAINED;

export const WALK_FACTS: FactsTable<Walk> = {
  Walk: {
    operands: ({ origin, descends, entry, step }, map) => ({
      origin: map(origin, EAGER),
      descends: map(descends, FOR_EACH_NODE),
      entry: map(entry, FOR_EACH_NODE),
      step: map(step, FOR_EACH_NODE),
    }),
    binds: ({ origin, focus }, map) => SETS_FOCUS.binds({ source: origin, focus }, map),
    details: equalOnlyToItself,
    behaviour: ({ site }) => (site === undefined ? 0 : CREATES_NODES | CAN_FAIL),
  },
};
