import { ATTRIBUTE } from "../tree.js";
import { type DomNode, nextBelow, parentOf } from "./dom-node.js";

const STEPS_A_COMPARISON = 48;

/**
 * Document order for one run. Nearby nodes are compared by walking between them, so that a small query on a large
 * document stays cheap. Once the walks prove long, whole documents are numbered, so that a sort is not quadratic.
 */
export function createComparer(): (left: DomNode, right: DomNode) => number {
  let stepsLeft = 10_000;
  const numbers = new Map<DomNode, number>();

  function compare(left: DomNode, right: DomNode): number {
    if (left === right) return 0;
    if (stepsLeft < 0) return numberOf(left) - numberOf(right);
    const leftPath = pathToRoot(left);
    const rightPath = pathToRoot(right);
    stepsLeft += STEPS_A_COMPARISON - leftPath.length - rightPath.length;
    if (leftPath.at(-1) !== rightPath.at(-1)) return numberOf(left) - numberOf(right);
    for (;;) {
      const leftStep = leftPath.pop();
      const rightStep = rightPath.pop();
      if (leftStep === undefined) return -1;
      if (rightStep === undefined) return 1;
      if (leftStep !== rightStep) return compareSiblings(leftStep, rightStep);
    }
  }

  function compareSiblings(left: DomNode, right: DomNode): number {
    if (left.nodeType === ATTRIBUTE || right.nodeType === ATTRIBUTE) {
      const attributes = attributesOf(parentOf(left));
      stepsLeft -= attributes.length;
      // An attribute's distance from the end is positive, and a child's is none.
      attributes.reverse();
      return attributes.indexOf(right) - attributes.indexOf(left);
    }
    let after = left.nextSibling;
    for (; after !== null && after !== right; after = after.nextSibling) stepsLeft--;
    return after === null ? 1 : -1;
  }

  function numberOf(node: DomNode): number {
    const known = numbers.get(node);
    if (known !== undefined) return known;
    const root = rootOf(node);
    for (let step: DomNode | null = root; step !== null; step = nextBelow(step, root)) {
      numbers.set(step, numbers.size);
      for (const attribute of attributesOf(step)) numbers.set(attribute, numbers.size);
    }
    return numbers.get(node) ?? 0;
  }

  return compare;
}

export function attributesOf(node: DomNode | null): DomNode[] {
  const attributes = node?.attributes;
  return attributes?.length ? Array.from(attributes) : [];
}

export function rootOf(node: DomNode): DomNode {
  let root = node;
  for (let step = parentOf(node); step !== null; step = parentOf(step)) root = step;
  return root;
}

function pathToRoot(node: DomNode): DomNode[] {
  const path: DomNode[] = [];
  for (let step: DomNode | null = node; step !== null; step = parentOf(step)) path.push(step);
  return path;
}
