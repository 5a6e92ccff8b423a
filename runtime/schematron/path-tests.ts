import type { NodeItem } from "../tree/node-item.js";
import { NO_RULE, type RuleTest, rulesFor, ruleTable } from "../tree/rule-table.js";
import { ATTRIBUTE, type Handle, NONE, type Tree } from "../tree/tree.js";

// Steps are numbered from FIRST_STEP. The numbers before it stand for where paths start.
export const AT_ORIGIN = 0;
export const AT_ANY_DEPTH = 1;
export const FIRST_STEP = 2;

/** How many nodes each of many paths must select. The paths are of names alone, and share their first steps. */
export interface PathTests {
  /** Of elements and attributes. */
  readonly names: readonly RuleTest[];
  readonly steps: readonly (readonly [after: number, name: number])[];
  /** `most` is `null` for any number. The nodes counted are those that the last steps select, together. */
  readonly tests: readonly (readonly [least: number, most: number | null, ...lastSteps: number[]])[];
}

/** The steps that come after one step, by their names. */
interface Successors {
  readonly children: Map<number, number>;
  readonly attributes: Map<number, number>;
}

/** Counts for all the paths in one walk, which enters only the elements that some path goes through. */
class PathCounter {
  private readonly names: ReturnType<typeof ruleTable>;
  private readonly successors: Successors[];

  constructor({ names, steps }: PathTests) {
    this.names = ruleTable(names);
    const length = FIRST_STEP + steps.length;
    this.successors = Array.from({ length }, () => ({ children: new Map(), attributes: new Map() }));
    steps.forEach(([after, name], index) => {
      const { children, attributes } = this.successors[after];
      (names[name][0] === ATTRIBUTE ? attributes : children).set(name, FIRST_STEP + index);
    });
  }

  countFrom({ tree, handle }: NodeItem): Uint32Array {
    const counts = new Uint32Array(this.successors.length);
    this.goOn(tree, handle, AT_ORIGIN, counts);
    const { children, attributes } = this.successors[AT_ANY_DEPTH];
    if (children.size + attributes.size === 0) return counts;
    for (let node = handle; node !== NONE; node = tree.nextInSubtree(node, handle)) {
      if (node !== handle) this.take(tree, node, children, counts);
      this.takeAttributes(tree, node, attributes, counts);
    }
    return counts;
  }

  private goOn(tree: Tree, node: Handle, step: number, counts: Uint32Array): void {
    const { children, attributes } = this.successors[step];
    this.takeAttributes(tree, node, attributes, counts);
    if (children.size === 0) return;
    for (let child = tree.firstChild(node); child !== NONE; child = tree.nextSibling(child)) {
      this.take(tree, child, children, counts);
    }
  }

  private takeAttributes(tree: Tree, node: Handle, steps: ReadonlyMap<number, number>, counts: Uint32Array): void {
    if (steps.size === 0) return;
    for (let attribute = tree.firstAttribute(node); attribute !== NONE; attribute = tree.nextAttribute(attribute)) {
      this.take(tree, attribute, steps, counts);
    }
  }

  private take(tree: Tree, node: Handle, steps: ReadonlyMap<number, number>, counts: Uint32Array): void {
    const names = rulesFor(this.names, tree, node);
    for (let index = 0; names[index] !== NO_RULE; index++) {
      const step = steps.get(names[index]);
      if (step === undefined) continue;
      counts[step]++;
      this.goOn(tree, node, step, counts);
    }
  }
}

const counters = /* @__PURE__ */ new WeakMap<PathTests, PathCounter>();

export function readPathTests(json: string): PathTests {
  return JSON.parse(json);
}

/** Whether each test holds. */
export function testPaths(origin: NodeItem, table: PathTests): boolean[] {
  const counter = counters.get(table) ?? new PathCounter(table);
  counters.set(table, counter);
  const counts = counter.countFrom(origin);
  return table.tests.map((test) => {
    let count = 0;
    for (let index = 2; index < test.length; index++) count += counts[test[index] ?? 0];
    return count >= test[0] && (test[1] === null || count <= test[1]);
  });
}
