export { xpath1Text } from "../functions/xpath-1-text.js";
export { runSerializeWith } from "../query/entry-points.js";
export { copyItems, snapshotItems } from "../xslt/copies.js";
export { documentsAt, isStreamAvailable, readableDocumentsAt } from "../xslt/documents.js";
export { unparsedEntityPublicId, unparsedEntityUri } from "../xslt/entities.js";
export { exsltNodeSet, exsltObjectType } from "../xslt/exslt/common.js";
export {
  exsltAddDuration,
  exsltAddToDate,
  exsltDateDifference,
  exsltDuration,
  exsltSeconds,
  exsltSumDurations,
} from "../xslt/exslt/date-arithmetic.js";
export { exsltDateNumber, exsltDateText, exsltLeapYear } from "../xslt/exslt/date-parts.js";
export { variablesNamedIn } from "../xslt/exslt/dynamic.js";
export { exsltConstant, exsltHighest, exsltLowest, exsltMax, exsltMin, exsltRandom } from "../xslt/exslt/math.js";
export {
  exsltDifference,
  exsltDistinct,
  exsltHasSameNode,
  exsltIntersection,
  exsltLeading,
  exsltTrailing,
} from "../xslt/exslt/sets.js";
export {
  exsltAlign,
  exsltConcat,
  exsltDecodeUri,
  exsltEncodeUri,
  exsltPadding,
  exsltReplace,
  exsltSplit,
  exsltTokenize,
} from "../xslt/exslt/strings.js";
export { heldDocument } from "../xslt/held-documents.js";
export { createStringKey, createTextKey, createValueKey } from "../xslt/key-tables.js";
export { nodesByKey, nodesByText, nodesWithin } from "../xslt/keys.js";
export { sendMessage, yesOrNo } from "../xslt/messages.js";
export { entryOfName, expandName, takesArity } from "../xslt/names.js";
export { createCounter, placeOfNode } from "../xslt/numbering/counter.js";
export { formatPlaces, parsePlaceFormat } from "../xslt/numbering/format.js";
export { createNodePattern } from "../xslt/numbering/node-pattern.js";
export { placeOfValue, placesOfValues, rebasePlaces } from "../xslt/numbering/place-marker.js";
export { createRecentCounters, recentCounter } from "../xslt/numbering/recent-counters.js";
export { constantData } from "../xslt/opaque.js";
export { generalSerializer } from "../xslt/output/general-serializer.js";
export { plainDetectingSerializer, plainPageSerializer, plainSerializer } from "../xslt/output/plain-serializer.js";
export { openResult, principalResult, resultFormat, resultUri, writeResult } from "../xslt/output/result-documents.js";
export { deliveredResult } from "../xslt/output/result-tree.js";
export { currentOutputUri } from "../xslt/output/results.js";
export { detectingSerializer, stylesheetSerializer } from "../xslt/output/serializer.js";
export { markUnescaped, unescapingSerializer, unmarked } from "../xslt/output/unescaped-text.js";
export { createStripper, stripSpace } from "../xslt/space/stripper.js";
export { warnOfItem } from "../xslt/warnings.js";
