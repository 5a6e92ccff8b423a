import { type Atomic, atomicToString } from "../atomic/atomic.js";
import { boxDouble } from "../atomic/floating.js";
import { createFunction } from "../items/function.js";
import type { MapItem } from "../items/item.js";
import { createMap } from "../items/map.js";
import { type Sequence, toArray } from "../items/sequence.js";
import type { DynamicContext, RunState } from "../run/context.js";
import { ANY_SEQUENCE, type FunctionSignature } from "../types/sequence-type.js";

const STATE_COUNT = 2 ** 32;

/** Without a seed, every call in one run gives the same generator. */
const RUN_SEED: RunState<number> = { create: () => Math.floor(Math.random() * STATE_COUNT) };

const NEXT_SIGNATURE: FunctionSignature = {
  parameters: [],
  result: {
    item: { kind: "map", key: "string", value: { item: { kind: "item" }, occurrence: "" } },
    occurrence: "",
  },
};

const PERMUTE_SIGNATURE: FunctionSignature = { parameters: [ANY_SEQUENCE], result: ANY_SEQUENCE };

/** SplitMix32: the states step by the golden ratio, and each is scrambled. It is not for cryptography. */
function nextState(state: number): number {
  return (state + 0x9e3779b9) | 0;
}

function scramble(state: number): number {
  let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return (bits ^ (bits >>> 15)) >>> 0;
}

function permute(input: Sequence, seed: number): Sequence {
  const items = toArray(input).slice();
  let state = scramble(seed);
  for (let last = items.length - 1; last > 0; last--) {
    state = nextState(state);
    const chosen = Math.floor((scramble(state) / STATE_COUNT) * (last + 1));
    [items[last], items[chosen]] = [items[chosen], items[last]];
  }
  return items;
}

function generatorAfter(previous: number): MapItem {
  const state = nextState(previous);
  const number = boxDouble(scramble(state) / STATE_COUNT);
  const next = createFunction(undefined, NEXT_SIGNATURE, () => [generatorAfter(state)]);
  const permuter = createFunction(undefined, PERMUTE_SIGNATURE, (input) => permute(input, state));
  return createMap(["number", "next", "permute"], [number, next, permuter]);
}

export function randomNumberGenerator(context: DynamicContext, seed: Atomic | undefined): MapItem {
  if (seed === undefined) return generatorAfter(context.state(RUN_SEED));
  const text = atomicToString(seed);
  let state = 0;
  for (let offset = 0; offset < text.length; offset++) state = scramble(nextState(state) ^ text.charCodeAt(offset));
  return generatorAfter(state);
}
