export { callExternal, externalVariable } from "../boundary/externals.js";
export { fromHost, inputItem } from "../boundary/from-host.js";
export { atomicToHost, dataToHost, sequenceToHost, toHost } from "../boundary/to-host.js";
export { deepEqual } from "../functions/deep-equal.js";
export { elementsWithId, referencesToId } from "../functions/ids.js";
export { innermost, outermost } from "../functions/nesting.js";
export {
  inScopePrefixes,
  lexicalNameOfNode,
  localNameOfNode,
  namespaceForPrefix,
  namespaceOfNode,
  nodeName,
  resolveQName,
} from "../functions/node-names.js";
export {
  documentUriOfNode,
  generateId,
  hasChildren,
  hasLanguage,
  isNilled,
  rootOfNode,
} from "../functions/node-properties.js";
export { pathToNode } from "../functions/path.js";
export { serializeItems } from "../functions/serialize.js";
export { attributeName, elementName, prefixName, targetName } from "../output/computed-names.js";
export { deepCopy, endCopy, startCopy } from "../output/copy.js";
export { firstFollowing, firstPreceding, nextFollowing, nextPreceding } from "../tree/axes.js";
export { baseUriOfNode } from "../tree/base-uri.js";
export { namespaceNodes } from "../tree/namespace-nodes.js";
export { matchesNode } from "../tree/node-test.js";
export { compareNodes, documentOrder, except, intersect, union } from "../tree/order.js";
export { decimalValue, integerValue, numberValue } from "../tree/read-value.js";
export { rulesFor, ruleTable } from "../tree/rule-table.js";
