import { COMMENT, NAMESPACE, PROCESSING_INSTRUCTION } from "../../../runtime/tree/tree.js";
import type { StaticType } from "../static-type.js";
import { multiplyOccurrences } from "./occurrence.js";
import { atomicType, exactType, withOccurrence } from "./types.js";

/** Of the value once atomized. Without a schema every node gives one value, but an array gives any number. */
export function atomizedType(type: StaticType): StaticType {
  const { item, occurrence } = type;
  switch (item.kind) {
    case "atomic":
    case "none":
      return type;
    case "node": {
      const { nodeKind } = item;
      if (nodeKind === undefined) return atomicType("anyAtomicType", occurrence);
      const isString = nodeKind === COMMENT || nodeKind === PROCESSING_INSTRUCTION || nodeKind === NAMESPACE;
      return exactType(isString ? "string" : "untypedAtomic", occurrence);
    }
    case "array": {
      const member = atomizedType(item.member);
      return withOccurrence(member, multiplyOccurrences("*", member.occurrence));
    }
    case "map":
      return atomicType("anyAtomicType", occurrence);
    case "item":
    case "function":
      return atomicType("anyAtomicType", "*");
  }
}
