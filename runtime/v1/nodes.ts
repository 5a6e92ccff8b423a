export { attributeName, elementName, prefixName, targetName } from "../output/computed-names.js";
export { NodeOutput } from "../output/node-output.js";
export { firstFollowing, firstPreceding, nextFollowing, nextPreceding } from "../tree/axes.js";
export { namespaceNodes } from "../tree/namespace-nodes.js";
export { matchesNode } from "../tree/node-test.js";
export { compareNodes, documentOrder, except, intersect, union } from "../tree/order.js";
