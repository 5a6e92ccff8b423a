import type { QName } from "../atomic/qname.js";
import { ATTRIBUTE, type NodeKind, TEXT } from "../tree/tree.js";
import type { NameKind, XmlName } from "../xml/names.js";
import type { PathMap, PathStep } from "./path-map.js";

/** What a path map makes of an element or attribute. */
export interface Verdict {
  readonly qname: QName;
  readonly isKept: boolean;
  readonly isRecord: boolean;
  /** The state inside an element. */
  readonly inside: PathState;
}

/** The states of one path map. Equal ones are shared, so a deep document makes no more than a shallow one. */
class StateSet {
  readonly #states = new Map<string, PathState>();
  readonly #stepNumbers = new Map<PathStep, number>();

  stateOf(keepsAll: boolean, steps: readonly PathStep[]): PathState {
    const distinct = [...new Set(steps)];
    const key = `${keepsAll} ${distinct.map((step) => this.#numberOf(step)).sort()}`;
    const state = this.#states.get(key) ?? new PathState(this, keepsAll, distinct);
    this.#states.set(key, state);
    return state;
  }

  #numberOf(step: PathStep): number {
    const number = this.#stepNumbers.get(step) ?? this.#stepNumbers.size;
    this.#stepNumbers.set(step, number);
    return number;
  }
}

/** The steps that apply inside an element: a state of an automaton that is built as the document needs it. */
export class PathState {
  readonly keepsText: boolean;
  /** Nothing at any depth below is wanted. */
  readonly isBarren: boolean;
  /** By the number of a name. */
  readonly #verdicts: (Verdict | undefined)[] = [];
  readonly #states: StateSet;

  constructor(
    states: StateSet,
    readonly keepsAll: boolean,
    readonly steps: readonly PathStep[],
  ) {
    this.#states = states;
    this.keepsText = this.keepsLeaf(TEXT, "");
    this.isBarren = !keepsAll && steps.length === 0;
  }

  /** Whether a text node, a comment, or a processing instruction with this target is wanted. */
  keepsLeaf(kind: NodeKind, target: string): boolean {
    return this.keepsAll || this.steps.some((step) => passes(step, kind, "", target));
  }

  /** A name is an element's or an attribute's, never both. */
  judge(name: XmlName, kind: NameKind): Verdict {
    const known = this.#verdicts[name.number];
    return known?.qname === name.qname ? known : this.#judgeAnew(name, kind);
  }

  #judgeAnew(name: XmlName, kind: NameKind): Verdict {
    const { qname } = name;
    const passed = this.steps.filter((step) => passes(step, kind, qname.namespace, qname.local));
    const inherited = this.steps.filter((step) => step.axis === "descendant");
    const keepsAll = this.keepsAll || passed.some((step) => step.subtree);
    const verdict = {
      qname,
      isKept: keepsAll || passed.some((step) => !step.passing || kind === ATTRIBUTE),
      isRecord: passed.some((step) => step.record),
      inside: this.#states.stateOf(keepsAll, [...inherited, ...passed.flatMap((step) => step.steps ?? [])]),
    };
    this.#verdicts[name.number] = verdict;
    return verdict;
  }
}

export function initialState(paths: PathMap): PathState {
  return new StateSet().stateOf(paths.subtree ?? false, paths.steps ?? []);
}

function passes(step: PathStep, kind: NodeKind, namespace: string, local: string): boolean {
  return (
    (step.axis === "attribute") === (kind === ATTRIBUTE) &&
    (step.nodeKind ?? kind) === kind &&
    (step.namespace ?? namespace) === namespace &&
    (step.local ?? local) === local
  );
}
