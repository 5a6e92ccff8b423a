export { compareLooselyAsXPath1 } from "../compare/xpath-1.js";
export { settleWithinLimit } from "../items/tail-call.js";
export { checkTailCalls } from "../limits/tail-calls.js";
export { spacedTextOf } from "../output/spaced-text.js";
export { textOutput } from "../output/text-output.js";
export { startCopyingWalk, startWalk } from "../output/walk.js";
export { accumulatedValue, accumulatorKey, linkAccumulators, restrictAccumulators } from "../xslt/accumulators.js";
export { adjacentGroups, delimitedGroups, groupKey, groupMembers, groupsByKey, keyList } from "../xslt/grouping.js";
export { mergeGroups } from "../xslt/merging.js";
export {
  xsltAttributeName,
  xsltCommentText,
  xsltElementName,
  xsltInstructionTarget,
  xsltInstructionText,
  xsltNamespacePrefix,
} from "../xslt/node-names.js";
export { hasParameter, parameterValue, withParameters } from "../xslt/parameters.js";
export { rememberedCall } from "../xslt/remembered-calls.js";
export { simpleContent } from "../xslt/simple-content.js";
export { sortRanks } from "../xslt/sorting.js";
export {
  failUnknownStart,
  hasInput,
  initialArgument,
  initialFunctionKey,
  initialName,
  initialParameters,
  initialSelection,
  isSupplied,
} from "../xslt/start.js";
export { analyzedSubstrings, capturedGroup, prepareSubstrings } from "../xslt/substrings.js";
export { isVacuous, populatedItems } from "../xslt/vacuous.js";
