export { analyzeString } from "../functions/analyze-string.js";
export {
  arrayAppend,
  arrayGet,
  arrayHead,
  arrayInsertBefore,
  arrayJoin,
  arrayPut,
  arrayRemove,
  arrayReverse,
  arraySize,
  arraySubarray,
  arrayTail,
} from "../functions/arrays.js";
export { codeList, listContains } from "../functions/code-list.js";
export { concatItem } from "../functions/concat.js";
export { raiseError, trace } from "../functions/diagnostics.js";
export {
  apply,
  arrayFilter,
  arrayFoldLeft,
  arrayFoldRight,
  arrayForEach,
  arrayForEachPair,
  filter,
  foldLeft,
  foldRight,
  forEach,
  forEachPair,
  functionName,
} from "../functions/higher-order.js";
export { jsonDoc, jsonToXml, parseJson, xmlToJson } from "../functions/json.js";
export {
  mapContains,
  mapEntry,
  mapFind,
  mapForEach,
  mapGet,
  mapKeys,
  mapMerge,
  mapPut,
  mapRemove,
  mapSize,
} from "../functions/maps.js";
export { randomNumberGenerator } from "../functions/random.js";
export { countTokens, countWords, matches, replace, tokenize, tokenizeOnWhitespace } from "../functions/regex.js";
export {
  alwaysFalse,
  alwaysTrue,
  count,
  empty,
  exactlyOne,
  exists,
  insertBefore,
  not,
  oneOrMore,
  removeAt,
  subsequence,
  subsequenceFrom,
  tail,
  unordered,
  zeroOrOne,
} from "../functions/sequences.js";
export { arraySort, sort } from "../functions/sort.js";
export {
  codepointsToString,
  joinTexts,
  lowerCase,
  normalizeSpace,
  normalizeUnicode,
  stringJoin,
  stringLength,
  stringToCodepoints,
  substring,
  substringFrom,
  upperCase,
} from "../functions/strings.js";
export {
  contains,
  containsToken,
  endsWith,
  startsWith,
  substringAfter,
  substringBefore,
} from "../functions/substring-matching.js";
export { prepareTranslation, translate } from "../functions/translate.js";
export { encodeForUri, escapeHtmlUri, iriToUri, resolveStaticUri, resolveUri } from "../functions/uris.js";
export { arrayOfItems, createArray } from "../items/array.js";
export { atomizeSequence, stringValueOf, typedValue } from "../items/atomize.js";
export { effectiveBoolean, effectiveBooleanOfItem } from "../items/boolean-value.js";
export { compactSequence } from "../items/compact.js";
export { arrayFlatten } from "../items/flatten.js";
export { applyPartially, arityOf, callItem, createFunction } from "../items/function.js";
export { joinSequences } from "../items/join.js";
export { lookupAll, lookupItem, lookupMember, membersOf } from "../items/lookup.js";
export { itemIfAny } from "../items/loose.js";
export { createMap, createRecord } from "../items/map.js";
export { firstItem } from "../items/sequence.js";
export { concatSequences, rangeSequence, reverseSequence, sliceSequence } from "../items/views.js";
export { prepareAnalysis, prepareMatch, prepareReplacement, prepareSeparator } from "../regex/prepare.js";
