import type { Tree } from "../../../../runtime/tree/tree.js";
import { ATTRIBUTE, ELEMENT, type NodeKind } from "../../../../runtime/tree/tree.js";
import type { NodeType } from "../../../../runtime/types/sequence-type.js";
import { kindTestName } from "../../../../runtime/types/type-text.js";
import type { Code } from "../../core/code.js";
import { nameTestConstant } from "../../core/constants.js";
import { type NodeValue, treeCall } from "../../core/value.js";
import { binary, type Js, literal, logical, TRUE } from "../../js/builders.js";
import type { Method } from "../../js/members.js";
import { constantCase } from "../../js/names.js";

/** The `NameTest` of a test that names one element or attribute. */
export function nameTestOf(code: Code, { nodeKind, namespace, local }: NodeType): Js | undefined {
  const isNamed = (nodeKind === ELEMENT || nodeKind === ATTRIBUTE) && namespace !== undefined && local !== undefined;
  return isNamed ? nameTestConstant(code.unit, namespace, local) : undefined;
}

/** Whether a node passes a test, given what is known of it already. */
export function passesTest(code: Code, node: NodeValue, test: NodeType, known: NodeType): Js {
  if (test.annotation !== undefined || test.documentElement !== undefined) {
    return code.call("matchesNode", node.tree, node.code, code.unit.data(test, "NODE_TEST"));
  }
  const hasKind =
    test.nodeKind === undefined || test.nodeKind === known.nodeKind ? TRUE : isOfKind(code, node, test.nodeKind);
  const namespace = test.namespace === known.namespace ? undefined : test.namespace;
  const local = test.local === known.local ? undefined : test.local;
  if (namespace === undefined && local === undefined) return hasKind;
  const name = nameTestOf(code, test);
  if (name !== undefined) return logical(hasKind, "&&", treeCall(node, "hasName", name));
  const has = (method: Method<Tree>, part: string | undefined): Js =>
    part === undefined ? TRUE : binary(treeCall(node, method), "===", literal(part));
  return logical(logical(hasKind, "&&", has("localName", local)), "&&", has("namespaceUri", namespace));
}

function isOfKind(code: Code, node: NodeValue, kind: NodeKind): Js {
  const constant = code.unit.hoist(`kind ${kind}`, constantCase(`${kindTestName(kind)}-kind`), () => literal(kind));
  return binary(treeCall(node, "kind"), "===", constant);
}
