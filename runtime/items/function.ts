import type { Atomic } from "../atomic/atomic.js";
import type { QName } from "../atomic/qname.js";
import type { AtomicTypeName } from "../atomic/type-names.js";
import { fail } from "../errors/errors.js";
import { noteAllocation } from "../limits/heap-watch.js";
import type { FunctionSignature } from "../types/sequence-type.js";
import { atomizeSequence } from "./atomize.js";
import type { ArrayItem, Callable, FunctionItem, MapItem } from "./item.js";
import { lookupItem } from "./lookup.js";
import type { Loose } from "./loose.js";
import { type Sequence, toSequence } from "./sequence.js";
import { settle, TailCall } from "./tail-call.js";

export type Invoke = FunctionItem["invoke"];

export function createFunction(name: QName | undefined, signature: FunctionSignature, invoke: Invoke): FunctionItem {
  noteAllocation(1);
  return { kind: "function", name, signature, invoke };
}

/** A function that may end in a tail call. */
export function createSteppingFunction(
  name: QName | undefined,
  signature: FunctionSignature,
  step: NonNullable<FunctionItem["step"]>,
): FunctionItem {
  noteAllocation(1);
  return { kind: "function", name, signature, invoke: (...args) => settle(step(...args)), step };
}

export function signatureOf(callable: Callable): FunctionSignature {
  if (callable.kind === "function") return callable.signature;
  const name: AtomicTypeName = callable.kind === "map" ? "anyAtomicType" : "integer";
  return {
    parameters: [{ item: { kind: "atomic", name }, occurrence: "" }],
    result: { item: { kind: "item" }, occurrence: "*" },
  };
}

export function arityOf(callable: Callable): number {
  return callable.kind === "function" ? callable.signature.parameters.length : 1;
}

function checkArity(callable: Callable, count: number): void {
  const arity = arityOf(callable);
  if (arity === count) return;
  const subject = callable.kind === "function" && callable.name ? `${callable.name}#${arity}` : `the ${callable.kind}`;
  fail("XPTY0004", `${subject} takes ${arity} argument${arity === 1 ? "" : "s"}, not ${count}`);
}

function callContainer(container: MapItem | ArrayItem, argument: Sequence): Sequence {
  const keys = atomizeSequence(argument);
  if (keys.length !== 1) fail("XPTY0004", `the ${container.kind} takes one atomic value, not ${keys.length}`);
  return toSequence(lookupItem(container, keys[0]));
}

/** What to call, for a caller that has checked the arity. */
export function invokerOf(callable: Callable): Invoke {
  return callable.kind === "function" ? callable.invoke : (argument) => callContainer(callable, argument);
}

/** A dynamic function call. */
export function callItem(callable: Callable, args: readonly Sequence[]): Sequence {
  checkArity(callable, args.length);
  return callable.kind === "function" ? callable.invoke(...args) : callContainer(callable, args[0]);
}

/** `callItem` with one atomic value, which a map or an array needs no sequence for. */
export function callWithKey(callable: Callable, key: Atomic): Loose {
  return callable.kind === "function" ? callItem(callable, [[key]]) : lookupItem(callable, key);
}

/** A dynamic function call in tail position. */
export function tailCallItem(callable: Callable, args: readonly Sequence[]): Sequence | TailCall<Sequence> {
  const step = callable.kind === "function" ? callable.step : undefined;
  if (step === undefined) return callItem(callable, args);
  checkArity(callable, args.length);
  return new TailCall(() => step(...args));
}

/** A dynamic call in which each `undefined` is a `?`. */
export function applyPartially(callable: Callable, args: readonly (Sequence | undefined)[]): FunctionItem {
  if (callable.kind === "function" && callable.updating) return callable.updating.applyPartially(args);
  checkArity(callable, args.length);
  const { parameters, result } = signatureOf(callable);
  const signature = { parameters: parameters.filter((_, index) => args[index] === undefined), result };
  const complete = (supplied: readonly Sequence[]): Sequence[] => {
    let next = 0;
    return args.map((fixed) => fixed ?? supplied[next++]);
  };
  const step = callable.kind === "function" ? callable.step : undefined;
  if (step !== undefined)
    return createSteppingFunction(undefined, signature, (...supplied) => step(...complete(supplied)));
  const invoke = invokerOf(callable);
  return createFunction(undefined, signature, (...supplied) => invoke(...complete(supplied)));
}
