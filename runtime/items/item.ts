import type { Atomic } from "../atomic/atomic.js";
import type { QName } from "../atomic/qname.js";
import type { NodeItem } from "../tree/node-item.js";
import type { FunctionSignature, MapType, SequenceType } from "../types/sequence-type.js";
import type { Certificate } from "./certificate.js";
import type { Sequence } from "./sequence.js";
import type { TailCall } from "./tail-call.js";

export type Item = Atomic | NodeItem | FunctionItem | MapItem | ArrayItem;

/** Whatever a dynamic call accepts. */
export type Callable = FunctionItem | MapItem | ArrayItem;

export interface FunctionItem {
  readonly kind: "function";
  readonly name: QName | undefined;
  readonly signature: FunctionSignature;
  /** Takes one sequence a parameter, and applies the function conversion rules to them itself. */
  readonly invoke: (...args: Sequence[]) => Sequence;
  /** `invoke`, for a function that may end in a tail call, which this returns instead of making. */
  readonly step?: (...args: Sequence[]) => Sequence | TailCall<Sequence>;
  /** Set for an updating function, which `invoke` refuses to call. The value of `body` is the updates. */
  readonly updating?: {
    readonly body: FunctionItem;
    applyPartially(args: readonly (Sequence | undefined)[]): FunctionItem;
  };
}

/** An immutable map: the runtime's own, or a view of a JavaScript object or `Map`. */
export interface MapItem {
  readonly kind: "map";
  readonly size: number;
  /** `undefined` for a missing key. */
  get(key: Atomic): Sequence | undefined;
  /** The value where it is one item, else `undefined` or a sequence; a lookup then allocates nothing. */
  lookup(key: Atomic): Item | Sequence | undefined;
  keys(): readonly Atomic[];
  /** In the order of `keys`. */
  values(): readonly Sequence[];
  /** A view of the host's data, which may change, lacks this field. */
  certificate?: Certificate<MapType, [key: Atomic, value: Sequence]>;
}

/** An immutable array: the runtime's own, or a view of a JavaScript array. Indexes count from 0 and are in range. */
export interface ArrayItem {
  readonly kind: "array";
  readonly size: number;
  member(index: number): Sequence;
  /** As `MapItem.certificate`. */
  certificate?: Certificate<SequenceType, [member: Sequence]>;
  /** As `MapItem.lookup`. */
  lookup(index: number): Item | Sequence | undefined;
}

export function isNode(item: Item): item is NodeItem {
  return typeof item === "object" && item.kind === "node";
}

export function isCallable(item: Item): item is Callable {
  return typeof item === "object" && (item.kind === "function" || item.kind === "map" || item.kind === "array");
}

export function isAtomic(item: Item): item is Atomic {
  return typeof item !== "object" || "type" in item;
}
