import { isSameNode, type NodeItem } from "../../tree/node-item.js";
import { documentOrder, except, intersect } from "../../tree/order.js";

type Nodes = readonly NodeItem[];

export function stringOf({ tree, handle }: NodeItem): string {
  return tree.stringValue(handle);
}

export function exsltDifference(left: Nodes, right: Nodes): Nodes {
  return except(documentOrder(left), documentOrder(right));
}

export function exsltIntersection(left: Nodes, right: Nodes): Nodes {
  return intersect(documentOrder(left), documentOrder(right));
}

export function exsltHasSameNode(left: Nodes, right: Nodes): boolean {
  return exsltIntersection(left, right).length > 0;
}

export function exsltDistinct(nodes: Nodes): Nodes {
  const seen = new Set<string>();
  return documentOrder(nodes).filter((node) => seen.size < seen.add(stringOf(node)).size);
}

/** `part` is given the nodes, and the place among them of the first of `boundaries`. */
function cutAt(nodes: Nodes, boundaries: Nodes, part: (ordered: Nodes, place: number) => Nodes): Nodes {
  const ordered = documentOrder(nodes);
  if (boundaries.length === 0) return ordered;
  const [boundary] = documentOrder(boundaries);
  const place = ordered.findIndex((node) => isSameNode(node, boundary));
  return place < 0 ? [] : part(ordered, place);
}

export function exsltLeading(nodes: Nodes, boundaries: Nodes): Nodes {
  return cutAt(nodes, boundaries, (ordered, place) => ordered.slice(0, place));
}

export function exsltTrailing(nodes: Nodes, boundaries: Nodes): Nodes {
  return cutAt(nodes, boundaries, (ordered, place) => ordered.slice(place + 1));
}
