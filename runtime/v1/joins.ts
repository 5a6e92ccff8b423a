export { resolveCollation } from "../compare/collation.js";
export { comparePair } from "../compare/general.js";
export { createJoinIndex } from "../compare/join-index.js";
export { hasPlaces, newPlaceTable, positionIn, sizeIn, withPlaces } from "../compare/place-table.js";
export { isInRange } from "../compare/range.js";
export { matchesInRange } from "../compare/range-join.js";
export { compareSequences } from "../compare/sequences.js";
export { compareCodepoints, compareStrings } from "../compare/strings.js";
export { createTextSet } from "../compare/text-set.js";
export { compareValues } from "../compare/values.js";
export { atomicOrder } from "../flwor/atomic-order.js";
export { createGrouping, createStringGrouping, createTextGrouping } from "../flwor/grouping.js";
export {
  countFollowingSiblings,
  countPreceding,
  countPrecedingSiblings,
  createMemory,
  recall,
  remember,
  remembers,
} from "../flwor/node-memory.js";
export { doubleOrder, stringOrder } from "../flwor/ordering.js";
export { sortTuples } from "../flwor/sort-tuples.js";
export { codepointEqual, collationKey, compare, distinctValues, indexOf } from "../functions/comparison.js";
export { createPositionTable, positionsIn } from "../functions/position-table.js";
