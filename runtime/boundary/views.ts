import type { Atomic } from "../atomic/atomic.js";
import { binaryFromBytes } from "../atomic/binary.js";
import { Double } from "../atomic/floating.js";
import { normalizeInteger } from "../atomic/integer.js";
import { fail } from "../errors/errors.js";
import { type ArrayItem, type Item, isAtomic, type MapItem } from "../items/item.js";
import { nativeKey } from "../items/maps/key.js";
import { optionalSequence, type Sequence } from "../items/sequence.js";
import { hostNodeItem } from "../tree/host-node.js";
import { dateItem } from "./atomic-readers.js";
import { itemHandedOutAs } from "./exact-items.js";
import { functionFromHost } from "./functions.js";
import type { Level } from "./level.js";
import { hasTag, tagOf } from "./tags.js";

// JavaScript data as items. Objects, Maps and arrays are read in place, and only as far as a query looks.

type Properties = Readonly<Record<string, unknown>>;

/** A value without a declared type, as in JSON: every number is a double, unless numbers are exact. */
export function viewOf(value: unknown, level: Level): Item | undefined {
  if (typeof value === "string") return value;
  if (typeof value === "number") return level.context.exactNumbers?.ofNumber(value) ?? new Double(value);
  if (typeof value !== "object") return viewOfScalar(value, level);
  if (value === null) return undefined;
  if (Array.isArray(value)) return new ArrayView(value, level.inside(value));
  return isPlainObject(value) ? new PlainObjectView(value, level.inside(value)) : viewOfInstance(value, level);
}

function viewOfScalar(value: unknown, level: Level): Item | undefined {
  if (typeof value === "boolean" || value === undefined) return value;
  if (typeof value === "bigint") return normalizeInteger(value);
  if (typeof value === "function") return functionFromHost(value, undefined, level.context);
  return fail("XPTY0004", "a JavaScript symbol is not a value that a query can use");
}

function isPlainObject(value: object): value is Properties {
  // Reading a property first tells the engine the object's shape, from which it knows the prototype without a call.
  return value.constructor === Object && Object.getPrototypeOf(value) === Object.prototype;
}

function viewOfInstance(value: object, level: Level): Item {
  const prototype: unknown = Object.getPrototypeOf(value);
  const isData = prototype === null || prototype === Object.prototype;
  const known = isData ? undefined : (hostNodeItem(value, level.context) ?? itemHandedOutAs(value));
  if (known !== undefined) return known;
  if (hasTag(value, "Object")) return new ObjectView(value, level.inside(value));
  if (hasTag(value, "Map")) return new MapView(value, level.inside(value));
  if (hasTag(value, "Uint8Array")) return binaryFromBytes("base64Binary", value);
  if (!hasTag(value, "Date")) fail("XPTY0004", `a JavaScript ${tagOf(value)} is not a value that a query can use`);
  return dateItem(value);
}

/** For `?*`, generated code reads `plainArray` itself, and passes members to `itemOf`. So these names may not change. */
export class ArrayView implements ArrayItem {
  readonly kind = "array";

  constructor(
    private readonly source: readonly unknown[],
    private readonly level: Level,
  ) {}

  get size(): number {
    return this.source.length;
  }

  get plainArray(): readonly unknown[] {
    return this.source;
  }

  itemOf(value: unknown): Item | undefined {
    return viewOf(value, this.level);
  }

  member(index: number): Sequence {
    return optionalSequence(this.lookup(index));
  }

  lookup(index: number): Item | undefined {
    return viewOf(this.source[index], this.level);
  }
}

class ObjectView implements MapItem {
  readonly kind = "map";

  constructor(
    protected readonly source: Properties,
    protected readonly level: Level,
  ) {}

  get size(): number {
    return this.keys().length;
  }

  get(key: Atomic): Sequence | undefined {
    const name = nativeKey(key);
    return typeof name === "string" && Object.hasOwn(this.source, name)
      ? optionalSequence(this.lookup(name))
      : undefined;
  }

  lookup(key: Atomic): Item | undefined {
    const name = typeof key === "string" ? key : nativeKey(key);
    if (typeof name !== "string" || !Object.hasOwn(this.source, name)) return undefined;
    return viewOf(this.source[name], this.level);
  }

  keys(): readonly string[] {
    return Object.keys(this.source);
  }

  values(): readonly Sequence[] {
    return Object.values(this.source).map((value) => optionalSequence(viewOf(value, this.level)));
  }
}

/**
 * An object that inherits from `Object.prototype` alone. For `?name`, generated code reads `plainObject.name` itself,
 * where the engine can cache the access, and passes the value to `itemOf`. So these two names may not change.
 */
export class PlainObjectView extends ObjectView {
  get plainObject(): Properties {
    return this.source;
  }

  itemOf(value: unknown): Item | undefined {
    return viewOf(value, this.level);
  }
}

class MapView implements MapItem {
  readonly kind = "map";

  constructor(
    private readonly source: ReadonlyMap<unknown, unknown>,
    private readonly level: Level,
  ) {}

  get size(): number {
    return this.source.size;
  }

  get(key: Atomic): Sequence | undefined {
    const hostKey = this.hostKey(key);
    return hostKey === undefined ? undefined : optionalSequence(viewOf(this.source.get(hostKey), this.level));
  }

  lookup(key: Atomic): Sequence | undefined {
    return this.get(key);
  }

  keys(): readonly Atomic[] {
    return Array.from(this.source.keys(), (key) => this.atomicKey(key));
  }

  values(): readonly Sequence[] {
    return Array.from(this.source.values(), (value) => optionalSequence(viewOf(value, this.level)));
  }

  /** The source's key that is the same key as this one. */
  private hostKey(key: Atomic): unknown {
    const { source } = this;
    const native = nativeKey(key);
    if (source.has(native)) return native;
    if (typeof native === "number" && Number.isInteger(native) && source.has(BigInt(native))) return BigInt(native);
    if (typeof key !== "object" || key.kind === "typedString" || typeof native === "number") return undefined;
    // Dates and their kin are objects, which a Map compares by identity.
    return [...source.keys()].find((candidate) => nativeKey(this.atomicKey(candidate)) === native);
  }

  private atomicKey(key: unknown): Atomic {
    const item = viewOf(key, this.level);
    return item !== undefined && isAtomic(item) ? item : fail("XPTY0004", "a key of a Map must be an atomic value");
  }
}
