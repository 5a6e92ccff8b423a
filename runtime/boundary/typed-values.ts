// Values whose declared type is atomic or a node. They need no views, and so none of the other conversions.
import { type Atomic, typeOfAtomic } from "../atomic/atomic.js";
import { normalizeInteger } from "../atomic/integer.js";
import { fail } from "../errors/errors.js";
import { typedValue } from "../items/atomize.js";
import { type Item, isAtomic, isNode } from "../items/item.js";
import type { Sequence } from "../items/sequence.js";
import type { DynamicContext } from "../run/context.js";
import { hostNodeItem } from "../tree/host-node.js";
import type { NodeItem } from "../tree/node-item.js";
import { matchesNode } from "../tree/node-test.js";
import { matchesOccurrence } from "../types/match.js";
import type { AtomicType, NodeType, Occurrence } from "../types/sequence-type.js";
import { failType } from "../types/type-error.js";
import type { AtomicReader, HostAtom } from "./atomic-readers.js";
import { itemHandedOutAs } from "./exact-items.js";
import { hasTag, tagOf } from "./tags.js";

interface Declared<Type> {
  readonly item: Type;
  readonly occurrence: Occurrence;
}

function isPrimitive(value: unknown): value is string | number | bigint | boolean {
  return typeof value !== "object" && typeof value !== "function" && typeof value !== "symbol";
}

function describeHost(value: unknown): string {
  if (typeof value === "string") return `the string ${JSON.stringify(value.slice(0, 40))}`;
  return isPrimitive(value) ? `the ${typeof value} ${value}` : `a JavaScript ${tagOf(value)}`;
}

/** Atomizes what JavaScript gives, and converts each value. */
class AtomicCollector {
  readonly atomics: Atomic[] = [];

  constructor(
    private readonly type: Declared<AtomicType>,
    private readonly role: string,
    private readonly context: DynamicContext,
    private readonly read: AtomicReader,
  ) {}

  add(value: unknown): void {
    if (value === undefined || value === null) return;
    const item = typeof value === "object" ? (hostNodeItem(value, this.context) ?? itemHandedOutAs(value)) : undefined;
    if (item !== undefined) this.addItem(item);
    else if (Array.isArray(value)) for (const member of value) this.add(member);
    else {
      const atom = typeof value === "bigint" ? normalizeInteger(value) : value;
      this.atomics.push((isHostAtom(atom) ? this.convert(atom) : undefined) ?? this.refuse(describeHost(value)));
    }
  }

  refuse(actual: string): never {
    const { item, occurrence } = this.type;
    return fail("XPTY0004", `${this.role} must be xs:${item.name}${occurrence}, but is ${actual}`);
  }

  private addItem(item: Item): void {
    if (isNode(item)) this.addItem(typedValue(item.tree, item.handle));
    else if (isAtomic(item)) this.atomics.push(this.convert(item) ?? this.refuse(`an xs:${typeOfAtomic(item)}`));
    else if (item.kind !== "array") this.refuse(`a ${item.kind}`);
    else for (let index = 0; index < item.size; index++) for (const each of item.member(index)) this.addItem(each);
  }

  private convert(atom: HostAtom): Atomic | undefined {
    return this.read(atom, this.type.item.name, this.context);
  }
}

/** A value for a declared atomic type: atomized, converted by `read`, and checked. */
export function atomicsFromHost(
  value: unknown,
  type: Declared<AtomicType>,
  role: string,
  context: DynamicContext,
  read: AtomicReader,
): Sequence {
  const collector = new AtomicCollector(type, role, context, read);
  collector.add(value);
  const { atomics } = collector;
  if (matchesOccurrence(atomics.length, type.occurrence)) return atomics;
  return collector.refuse(atomics.length === 0 ? "an empty sequence" : "a sequence of several items");
}

function isHostAtom(value: unknown): value is HostAtom {
  return isPrimitive(value) || hasTag(value, "Date") || hasTag(value, "Uint8Array");
}

/** A value for a declared node type, checked. */
export function nodesFromHost(
  value: unknown,
  type: Declared<NodeType>,
  role: string,
  context: DynamicContext,
): Sequence {
  const nodes: NodeItem[] = [];
  for (const member of Array.isArray(value) ? value : [value]) {
    if (member === undefined || member === null) continue;
    const node = hostNodeItem(member, context);
    if (node === undefined) {
      const advice = typeof member === "string" ? "; to pass XML text, give it to parseXml first" : "";
      fail("XPTY0004", `${role} must be a node, but is ${describeHost(member)}${advice}`);
    }
    nodes.push(matchesNode(node.tree, node.handle, type.item) ? node : failType("XPTY0004", role, type, node));
  }
  return matchesOccurrence(nodes.length, type.occurrence) ? nodes : failType("XPTY0004", role, type, nodes);
}
