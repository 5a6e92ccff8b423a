import { type Atomic, atomicToString } from "../atomic/atomic.js";
import type { NamespaceBindings } from "../atomic/qname.js";
import type { AtomicTypeName } from "../atomic/type-names.js";
import { castAtomic } from "../cast/cast.js";
import { XQueryError } from "../errors/errors.js";
import type { DynamicContext } from "../run/context.js";
import type { Collation } from "./collation.js";
import { commonType, comparisonTypeOf, isOrderedType, untypedTarget } from "./comparison-type.js";
import type { JoinSource } from "./join-source.js";
import { HashLane, type JoinOperator, type Lane, type LaneEntry, type LaneKey, SortedLane } from "./lanes.js";
import { compareNumbers } from "./operator.js";
import { hashKeyOf, orderOf } from "./order.js";

/** The items of a join's source, and how their keys are compared. */
export interface JoinTable {
  readonly operator: JoinOperator;
  readonly collation: Collation | undefined;
  readonly namespaces: NamespaceBindings;
  readonly context: DynamicContext;
  readonly source: JoinSource;
  readonly keys: readonly Atomic[];
  /** For each key, the index of its item. */
  readonly rows: readonly number[];
}

/** How probes of one type meet the keys of one type: both are converted to `target`. */
export interface Route {
  readonly target: AtomicTypeName;
  readonly lane: Lane;
}

/** A route for each type of key, or `undefined` if comparing some key with such a probe is an error. */
export function planRoutes(table: JoinTable, probeType: AtomicTypeName): Route[] | undefined {
  const entriesByTarget = new Map<AtomicTypeName, LaneEntry[]>();
  for (let index = 0; index < table.keys.length; index++) {
    const value = table.keys[index];
    const target = targetOf(comparisonTypeOf(value), probeType);
    if (target === undefined || (table.operator !== "eq" && !isOrderedType(target))) return undefined;
    const key = laneKeyOf(table, value, target);
    if (key === undefined) return undefined;
    const entries = entriesByTarget.get(target) ?? [];
    if (entries.length === 0) entriesByTarget.set(target, entries);
    if (!Number.isNaN(key)) entries.push({ key, row: table.rows[index] });
  }
  return Array.from(entriesByTarget, ([target, entries]) => ({ target, lane: createLane(table, target, entries) }));
}

function targetOf(keyType: AtomicTypeName, probeType: AtomicTypeName): AtomicTypeName | undefined {
  if (keyType === "untypedAtomic") return untypedTarget(probeType);
  return probeType === "untypedAtomic" ? untypedTarget(keyType) : commonType(keyType, probeType);
}

/** `undefined` for an untyped value that cannot be cast. */
export function laneKeyOf(table: JoinTable, value: Atomic, target: AtomicTypeName): LaneKey | undefined {
  const converted = target === "string" ? value : tryCast(value, target, table.namespaces);
  if (converted === undefined) return undefined;
  if (target === "string" || target === "anyURI") {
    const text = atomicToString(converted);
    return table.collation?.key?.(text) ?? text;
  }
  if (target !== "double" && target !== "float" && table.operator !== "eq") return converted;
  return target === "decimal" ? decimalKeyOf(converted) : hashKeyOf(converted, table.context);
}

/** Exact, unlike a hash key, which is the nearest double. */
function decimalKeyOf(value: Atomic): LaneKey {
  if (typeof value === "number") return value;
  const text = atomicToString(value);
  return !text.includes(".") && Number.isSafeInteger(Number(text)) ? Number(text) : text;
}

function tryCast(value: Atomic, target: AtomicTypeName, namespaces: NamespaceBindings): Atomic | undefined {
  if (comparisonTypeOf(value) === target) return value;
  try {
    return castAtomic(value, target, namespaces);
  } catch (error) {
    if (error instanceof XQueryError) return undefined;
    throw error;
  }
}

function createLane(table: JoinTable, target: AtomicTypeName, entries: LaneEntry[]): Lane {
  const { source, operator, context } = table;
  const isText = target === "string" || target === "anyURI";
  const collation = isText && table.collation?.key === undefined ? table.collation : undefined;
  if (operator === "eq" && collation === undefined) return new HashLane(source, entries);
  return new SortedLane(source, entries, operator, (left, right) =>
    typeof left === "number" && typeof right === "number"
      ? compareNumbers(left, right)
      : orderOf(left, right, collation, context),
  );
}
