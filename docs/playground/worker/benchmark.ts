import { timeCalls } from "../../../compiler/present/timing.js";

const SAMPLE_MS = 20;
const ROUNDS = 30;
/** Slow actions get fewer rounds. */
const BUDGET_MS = 3000;

/** The best time of each action, since a busy machine only ever adds time. They take turns, to be treated alike. */
export function timeInTurns(actions: readonly (() => unknown)[]): number[] {
  const deadline = performance.now() + BUDGET_MS;
  const rounds: number[][] = [];
  while (rounds.length < ROUNDS && performance.now() < deadline)
    rounds.push(actions.map((action) => timeCalls(action, SAMPLE_MS)));
  return actions.map((_, index) => Math.min(...rounds.map((round) => round[index])));
}
