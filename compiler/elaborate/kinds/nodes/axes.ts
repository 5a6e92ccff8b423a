import type { Tree } from "../../../../runtime/tree/tree.js";
import { ATTRIBUTE, DOCUMENT, ELEMENT, TEXT } from "../../../../runtime/tree/tree.js";
import type { NodeType } from "../../../../runtime/types/sequence-type.js";
import type { Expression, ExpressionOf } from "../../../expression/expression.js";
import type { Axis } from "../../../expression/shapes/paths.js";
import { CONTEXT, type Code } from "../../core/code.js";
import { type Consumer, loopOver, offer } from "../../core/consumer.js";
import { single } from "../../core/evaluate.js";
import { asNode, type NodeValue, treeCall } from "../../core/value.js";
import { type Js, literal } from "../../js/builders.js";
import type { Method } from "../../js/members.js";
import { jsStatement } from "../../js/template.js";
import { nameTestOf, passesTest } from "./node-tests.js";

const ANY_NODE: NodeType = { kind: "node" };

/** The head of a loop along an axis, and what it guarantees of its nodes. Without `next`, there is at most one. */
interface Walk {
  readonly first: Js;
  readonly next?: (node: NodeValue) => Js;
  readonly known: NodeType;
}

function nodeTypeOf(expression: Expression): NodeType {
  return expression.type.item.kind === "node" ? expression.type.item : ANY_NODE;
}

/** The tree finds named elements and attributes faster than a loop that tests each node. */
function walkByName(origin: NodeValue, axis: Axis, test: NodeType, name: Js): Walk | undefined {
  const known: NodeType = { kind: "node", nodeKind: test.nodeKind, namespace: test.namespace, local: test.local };
  if (test.nodeKind === ATTRIBUTE) {
    return axis === "attribute" ? { first: treeCall(origin, "attribute", name), known } : undefined;
  }
  const nextElement = (node: NodeValue): Js => treeCall(node, "nextElement", name);
  switch (axis) {
    case "child":
      return { first: treeCall(origin, "firstElement", name), next: nextElement, known };
    case "following-sibling":
      return { first: nextElement(origin), next: nextElement, known };
    case "descendant": {
      const next = (node: NodeValue): Js => treeCall(node, "nextDescendant", origin.code, name);
      return { first: treeCall(origin, "firstDescendant", name), next, known };
    }
    default:
      return undefined;
  }
}

function walkAll(code: Code, origin: NodeValue, axis: Exclude<Axis, "self" | "namespace">): Walk {
  const by = (method: Method<Tree>) => (node: NodeValue) => treeCall(node, method);
  const from = (first: Js, next: Walk["next"]): Walk => ({ first, next, known: ANY_NODE });
  const nextInSubtree = (node: NodeValue): Js => treeCall(node, "nextInSubtree", origin.code);
  switch (axis) {
    case "child":
      return from(treeCall(origin, "firstChild"), by("nextSibling"));
    case "attribute":
      return {
        ...from(treeCall(origin, "firstAttribute"), by("nextAttribute")),
        known: { kind: "node", nodeKind: ATTRIBUTE },
      };
    case "descendant":
      return from(nextInSubtree(origin), nextInSubtree);
    case "descendant-or-self":
      return from(origin.code, nextInSubtree);
    case "following-sibling":
      return from(treeCall(origin, "nextSibling"), by("nextSibling"));
    case "preceding-sibling":
      return from(treeCall(origin, "previousSibling"), by("previousSibling"));
    case "parent":
      return from(treeCall(origin, "parent"), undefined);
    case "ancestor":
      return from(treeCall(origin, "parent"), by("parent"));
    case "ancestor-or-self":
      return from(origin.code, by("parent"));
    case "following":
      return from(code.call("firstFollowing", origin.tree, origin.code), (node) =>
        code.call("nextFollowing", node.tree, node.code),
      );
    case "preceding":
      return from(code.call("firstPreceding", origin.tree, origin.code), (node) =>
        code.call("nextPreceding", node.tree, node.code, origin.code),
      );
  }
}

function nameFor(axis: Axis, { local, nodeKind }: NodeType): string {
  if (local !== undefined) return local;
  if (nodeKind === TEXT) return "text";
  if (axis === "parent" || axis === "child" || axis === "attribute") return axis;
  return nodeKind === ELEMENT ? "element" : "node";
}

export function pushAxisStep(code: Code, step: ExpressionOf<"AxisStep">, consumer: Consumer): void {
  const { axis, test } = step;
  const origin = asNode(code, single(code, step.origin));
  if (test.kind === "none") return;
  const hint = consumer.name ?? nameFor(axis, test);
  const acceptIfPasses = (node: NodeValue, known: NodeType): void =>
    code.when(passesTest(code, node, test, known), () => consumer.accept(node));

  if (axis === "self") {
    acceptIfPasses(origin, nodeTypeOf(step.origin));
    return;
  }
  if (axis === "namespace") {
    const nodes = code.call("namespaceNodes", origin.tree, origin.code);
    loopOver(code, { count: "many", code: nodes, isArray: true }, hint, (node) =>
      acceptIfPasses(asNode(code, node), ANY_NODE),
    );
    return;
  }
  const name = nameTestOf(code, test);
  const { first, next, known } = (name && walkByName(origin, axis, test, name)) ?? walkAll(code, origin, axis);
  if (next === undefined) {
    const node: NodeValue = { form: "node", tree: origin.tree, code: code.constant(hint, first) };
    const isCertain = passesTest(code, node, test, known).type === "Literal";
    const testing: Consumer = { accept: () => acceptIfPasses(node, known), weight: consumer.weight };
    offer(code, { count: "optional", value: node }, isCertain ? consumer : testing);
    return;
  }
  const handle = code.name(hint);
  const node: NodeValue = { form: "node", tree: origin.tree, code: handle };
  const body = code.nested(() => acceptIfPasses(node, known));
  code.emit(
    jsStatement`for (let ${handle} = ${first}; ${handle} !== ${code.none}; ${handle} = ${next(node)}) { ${body} }`,
  );
}

export function pushRoot(code: Code, root: ExpressionOf<"Root">, consumer: Consumer): void {
  if (root.origin.kind === "Check" && root.origin.operand.kind === "Input") {
    const tree = code.inputTree;
    const document = code.call("inputDocument", CONTEXT, literal(root.origin.code));
    const handle = code.once("root", () => code.attempt(root.span, consumer.name ?? "root", document));
    consumer.accept({ form: "node", tree, code: handle });
    return;
  }
  const origin = asNode(code, single(code, root.origin));
  if (nodeTypeOf(root.origin).nodeKind === DOCUMENT) {
    consumer.accept(origin);
    return;
  }
  const document = code.call("documentOf", origin.tree, origin.code);
  const handle = code.once(origin.code, () => code.attempt(root.span, consumer.name ?? "root", document));
  consumer.accept({ form: "node", tree: origin.tree, code: handle });
}
