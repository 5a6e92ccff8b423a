import { readDouble } from "../../atomic/floating.js";
import { fail } from "../../errors/errors.js";
import type { NodeItem } from "../../tree/node-item.js";
import { documentOrder } from "../../tree/order.js";
import { stringOf } from "./sets.js";

type Nodes = readonly NodeItem[];

const CONSTANTS: Readonly<Record<string, number>> = {
  PI: Math.PI,
  E: Math.E,
  SQRRT2: Math.SQRT2,
  LN2: Math.LN2,
  LN10: Math.LN10,
  LOG2E: Math.LOG2E,
  SQRT1_2: Math.SQRT1_2,
};

function numberIn(node: NodeItem): number {
  return readDouble(stringOf(node)) ?? Number.NaN;
}

/** NaN for no nodes, or where any is not a number. */
function extreme(nodes: Nodes, pick: (left: number, right: number) => number): number {
  return nodes.length === 0 ? Number.NaN : nodes.map(numberIn).reduce((left, right) => pick(left, right));
}

function withValue(nodes: Nodes, value: number): Nodes {
  return documentOrder(nodes.filter((node) => numberIn(node) === value));
}

export function exsltMin(nodes: Nodes): number {
  return extreme(nodes, Math.min);
}
export function exsltMax(nodes: Nodes): number {
  return extreme(nodes, Math.max);
}
export function exsltLowest(nodes: Nodes): Nodes {
  return withValue(nodes, exsltMin(nodes));
}
export function exsltHighest(nodes: Nodes): Nodes {
  return withValue(nodes, exsltMax(nodes));
}
export function exsltRandom(): number {
  return Math.random();
}

/** `precision` counts characters, the point among them, as in libexslt. */
export function exsltConstant(name: string, precision: number): number {
  if (!Object.hasOwn(CONSTANTS, name)) fail("XTDE1420", `math:constant() knows no constant "${name}"`);
  return precision >= 1 ? Number(String(CONSTANTS[name]).slice(0, precision)) : Number.NaN;
}
