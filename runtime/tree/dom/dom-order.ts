import { type DomNode, firstChildOf, nextSiblingOf, parentOf, unhidden } from "./dom-node.js";

/**
 * Document order for one run. It climbs from two nodes to where their paths part, and numbers the children there,
 * once. So a sort is not quadratic, and a small query on a large document looks at little of it.
 */
export const createComparer = (): ((left: DomNode, right: DomNode) => number) => {
  const depths = new Map<DomNode | null, number>([[null, 0]]);
  const numbers = new Map<DomNode, number>();

  function depthOf(node: DomNode | null): number {
    const unknown: (DomNode | null)[] = [];
    let step = node;
    for (; !depths.has(step); step = step && parentOf(step)) unknown.push(step);
    let depth = depths.get(step) ?? 0;
    for (const below of unknown.reverse()) depths.set(below, ++depth);
    return depth;
  }

  /** Orders siblings, and roots as they are first met. */
  function numberOf(node: DomNode): number {
    if (!numbers.has(node)) {
      const parent = parentOf(node);
      for (const attribute of attributesOf(parent)) numbers.set(attribute, numbers.size);
      for (let child = parent ? firstChildOf(parent) : node; child; child = nextSiblingOf(child)) {
        numbers.set(child, numbers.size);
      }
    }
    return numbers.get(node) ?? 0;
  }

  return (left, right) => {
    const difference = depthOf(left) - depthOf(right);
    let leftStep = ancestorOf(left, difference);
    let rightStep = ancestorOf(right, -difference);
    if (leftStep === rightStep) return difference;
    while (parentOf(leftStep) !== parentOf(rightStep)) {
      leftStep = ancestorOf(leftStep, 1);
      rightStep = ancestorOf(rightStep, 1);
    }
    return numberOf(leftStep) - numberOf(rightStep);
  };
};

/** The ancestor so many levels up, or else the root. */
export const ancestorOf = (node: DomNode, levels: number): DomNode => {
  let ancestor = node;
  for (let remaining = levels, parent = parentOf(node); remaining > 0 && parent; remaining--) {
    ancestor = parent;
    parent = parentOf(parent);
  }
  return ancestor;
};

export const attributesOf = (node: DomNode | null): DomNode[] => {
  const attributes = node && unhidden(node).attributes;
  return attributes?.length ? Array.from(attributes) : [];
};
