import { bodiesOf } from "../../../expression/declarations.js";
import { mixText } from "../../../expression/equality.js";
import type { Expression } from "../../../expression/expression.js";
import type { Module } from "../../../expression/module.js";
import { sizeOf } from "../../../expression/properties/properties.js";
import { children } from "../../../expression/traverse.js";
import { largeBranchesOf } from "./branches.js";

/** When repeated code is worth a routine. Sizes count expressions. */
export interface RepeatPolicy {
  /** The least size of all the copies together. */
  readonly leastTotal: number;
  /** How many times as common as the routine around it a shape must be. */
  readonly leastCopies: number;
}

export const USUAL_POLICY: RepeatPolicy = { leastTotal: 400, leastCopies: 4 };

/** V8 leaves a function of more than 60 KB of bytecode unoptimized, and an expression takes tens of bytes a node. */
export const PIECE_SIZE = 400;

/** A step or a constructor takes several lines. Other code must be longer to outweigh a call. */
const LEAST_SIZE_WITH_NODES = 4;
const LEAST_SIZE = 16;

interface Shape {
  readonly hash: number;
  readonly hasNodes: boolean;
  /** A routine would take a frame more for each level of a recursion. */
  readonly hasCalls: boolean;
}

/**
 * Counts the expressions that are alike but for their names, constants and variables, as generated queries are full of.
 * This only guesses where to look: code is shared once it has proved to be the same.
 */
export class Repeats {
  private readonly hashes = new Map<Expression, number>();
  private readonly counts = new Map<number, number>();

  private readonly largeBranches = new Set<Expression>();

  constructor(
    module: Module,
    private readonly policy: RepeatPolicy,
  ) {
    for (const body of bodiesOf(module)) this.visit(body);
  }

  /** How many have its shape, if that is enough inside code that stands for `outerCopies`; else 0. */
  copiesOf(expression: Expression, outerCopies: number): number {
    const hash = this.hashes.get(expression);
    const copies = hash === undefined ? 0 : (this.counts.get(hash) ?? 0);
    const { leastCopies, leastTotal } = this.policy;
    return copies >= leastCopies * outerCopies && copies * sizeOf(expression) >= leastTotal ? copies : 0;
  }

  /** Whether it is one of many branches, and so a routine even if no other is like it. */
  isLargeBranch(expression: Expression): boolean {
    return this.largeBranches.has(expression);
  }

  private visit(expression: Expression): Shape {
    const { kind } = expression;
    let hash = mixText(0, labelOf(expression));
    let hasNodes = kind === "AxisStep" || kind === "ElementConstructor";
    let hasCalls = kind === "UserCall" || kind === "DynamicCall";
    for (const operand of children(expression)) {
      const shape = this.visit(operand);
      hash = (Math.imul(hash, 31) + shape.hash) | 0;
      hasNodes ||= shape.hasNodes;
      hasCalls ||= shape.hasCalls;
    }
    for (const branch of largeBranchesOf(expression)) this.largeBranches.add(branch);
    const size = sizeOf(expression);
    if (!hasCalls && size >= (hasNodes ? LEAST_SIZE_WITH_NODES : LEAST_SIZE) && size <= PIECE_SIZE) {
      this.hashes.set(expression, hash);
      this.counts.set(hash, (this.counts.get(hash) ?? 0) + 1);
    }
    return { hash, hasNodes, hasCalls };
  }
}

function labelOf(expression: Expression): string {
  if (expression.kind === "AxisStep") return expression.axis;
  if (expression.kind === "BuiltInCall") return expression.callee.id;
  return "operator" in expression ? expression.operator : expression.kind;
}
