import { caseToConstant } from "./comparisons/case-to-constant.js";
import { compareToConstant } from "./comparisons/compare-to-constant.js";
import { countToExists } from "./comparisons/count-to-exists.js";
import { generatedIds } from "./comparisons/generated-ids.js";
import { manyToOne } from "./comparisons/many-to-one.js";
import { mergeStringConstants } from "./comparisons/merge-string-constants.js";
import { oneToOne } from "./comparisons/one-to-one.js";
import { rangeTest } from "./comparisons/range-test.js";
import { cheapOperandFirst } from "./control/cheap-operand-first.js";
import { constantCondition } from "./control/constant-condition.js";
import { constantSwitch } from "./control/constant-switch.js";
import { dropTry } from "./control/drop-try.js";
import { flattenLogical } from "./control/flatten-logical.js";
import { nodeDispatch } from "./control/node-dispatch.js";
import { openSwitch } from "./control/open-switch.js";
import { simplifyCondition } from "./control/simplify-condition.js";
import { simplifyNegation } from "./control/simplify-negation.js";
import { copyKey } from "./flwor/copy-key.js";
import { dropUnusedBindings } from "./flwor/drop-unused-bindings.js";
import { forToLet } from "./flwor/for-to-let.js";
import { forToMap } from "./flwor/for-to-map.js";
import { guardWhere } from "./flwor/guard-where.js";
import { hoistWhere } from "./flwor/hoist-where.js";
import { mergeFlwors } from "./flwor/merge-flwors.js";
import { splitLeadingLets } from "./flwor/split-leading-lets.js";
import { whereToConditional } from "./flwor/where-to-conditional.js";
import { whereToFilter } from "./flwor/where-to-filter.js";
import { foldToLoop } from "./functions/fold-to-loop.js";
import { inlineCallback } from "./functions/inline-callback.js";
import { inlineDynamicCall } from "./functions/inline-dynamic-call.js";
import { inlineFunction } from "./functions/inline-function.js";
import { sortToOrderBy } from "./functions/sort-to-order-by.js";
import { callToSlice } from "./paths/call-to-slice.js";
import { cheapPredicateFirst } from "./paths/cheap-predicate-first.js";
import { constantPredicate } from "./paths/constant-predicate.js";
import { constantStep } from "./paths/constant-step.js";
import { descendantStep } from "./paths/descendant-step.js";
import { dropSort } from "./paths/drop-sort.js";
import { fewerOrigins } from "./paths/fewer-origins.js";
import { identityMap } from "./paths/identity-map.js";
import { ignoreOrder } from "./paths/ignore-order.js";
import { mergeSteps } from "./paths/merge-steps.js";
import { numericSubscript } from "./paths/numeric-subscript.js";
import { onlyItem } from "./paths/only-item.js";
import { positionToSlice } from "./paths/position-to-slice.js";
import { runTimePredicate } from "./paths/run-time-predicate.js";
import { sharedRoot } from "./paths/shared-root.js";
import { testParents } from "./paths/test-parents.js";
import type { RewriteTable } from "./rewrite.js";
import { atomizedConstructor } from "./values/atomized-constructor.js";
import { constantGlobal } from "./values/constant-global.js";
import { decideTypeTest } from "./values/decide-type-test.js";
import { flattenSequence } from "./values/flatten-sequence.js";
import { nodesToStrings } from "./values/nodes-to-strings.js";
import { plainContent } from "./values/plain-content.js";
import { splitSequence } from "./values/split-sequence.js";

/** Applied again and again, since each may open the way for others. */
export const SIMPLIFICATIONS: RewriteTable = {
  Sequence: { flattenSequence },
  Global: { constantGlobal },
  Root: { sharedRoot },
  SimpleMap: { identityMap },
  DocumentOrder: { descendantStep, dropSort, constantStep, ignoreOrder },
  Filter: { constantPredicate, positionToSlice, numericSubscript, cheapPredicateFirst },
  Slice: { onlyItem },
  Logical: { flattenLogical, mergeStringConstants, cheapOperandFirst },
  ValueComparison: { compareToConstant, generatedIds },
  GeneralComparison: { rangeTest, compareToConstant, oneToOne, manyToOne, ignoreOrder },
  CompareToIntegerConstant: { countToExists, ignoreOrder },
  CompareToStringConstant: { ignoreOrder },
  RangeTest: { ignoreOrder },
  EquivalenceComparison: { caseToConstant },
  Conditional: { constantCondition, constantSwitch, openSwitch, nodeDispatch },
  Flwor: {
    forToLet,
    dropUnusedBindings,
    mergeFlwors,
    splitLeadingLets,
    hoistWhere,
    copyKey,
    guardWhere,
    whereToFilter,
    whereToConditional,
    forToMap,
  },
  Quantified: { ignoreOrder },
  TryCatch: { dropTry },
  InstanceOf: { decideTypeTest },
  Convert: { nodesToStrings },
  Atomize: { atomizedConstructor },
  EffectiveBoolean: { simplifyCondition },
  BuiltInCall: {
    inlineCallback,
    foldToLoop,
    sortToOrderBy,
    simplifyNegation,
    callToSlice,
    splitSequence,
    atomizedConstructor,
    plainContent,
    ignoreOrder,
  },
  UserCall: { inlineFunction },
  DynamicCall: { inlineDynamicCall },
};

/** Applied once types and consumers are as well known as they will be, since each would hide something better. */
export const LAST_RESORTS: RewriteTable = {
  DocumentOrder: { dropSort, testParents, fewerOrigins },
  SetOperation: { mergeSteps },
  Filter: { runTimePredicate, numericSubscript },
};
