import { type Atomic, typeOfAtomic } from "../atomic/atomic.js";
import { expandedName, type NamespaceBindings } from "../atomic/qname.js";
import type { DynamicContext } from "../run/context.js";
import type { Collation } from "./collation.js";
import { comparePair } from "./general.js";
import { JoinIndex } from "./join-index.js";
import { type ComparisonOperator, inverseOf } from "./operator.js";

/** With no more values than this on one side, trying each pair is quicker than indexing. */
const FEW = 4;

/** A general comparison, in linear time, with the outcome of trying each left value against each right one in turn. */
export function compareSequences(
  operator: ComparisonOperator,
  lefts: readonly Atomic[],
  rights: readonly Atomic[],
  collation: Collation | undefined,
  namespaces: NamespaceBindings,
  context: DynamicContext,
): boolean {
  const isSmall = lefts.length <= FEW || rights.length <= FEW;
  if (isSmall || operator === "ne") {
    const candidates = isSmall ? rights : withoutRepeats(rights);
    for (const left of lefts) {
      for (const right of candidates) {
        if (comparePair(operator, left, right, collation, namespaces, context)) return true;
      }
    }
    return false;
  }
  const index = new JoinIndex(inverseOf(operator), collation, namespaces, context);
  index.addItem(true);
  for (const right of rights) index.addKey(right);
  return index.has(lefts);
}

/** `!=` goes on only while the values are all equal, and few that are written differently can be. */
function withoutRepeats(values: readonly Atomic[]): Atomic[] {
  const distinct = new Map<string, Atomic>();
  for (const value of values) {
    const text = typeof value === "object" && value.kind === "qname" ? expandedName(value) : value;
    distinct.set(`${typeOfAtomic(value)} ${text}`, value);
  }
  return [...distinct.values()];
}
