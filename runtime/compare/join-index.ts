import type { Atomic } from "../atomic/atomic.js";
import { boxDouble } from "../atomic/floating.js";
import type { NamespaceBindings } from "../atomic/qname.js";
import type { AtomicTypeName } from "../atomic/type-names.js";
import { boxUntyped, type TypedString } from "../atomic/typed-string.js";
import { type FunctionItem, type Item, isAtomic } from "../items/item.js";
import { append, EMPTY, type Sequence, toArray } from "../items/sequence.js";
import type { DynamicContext } from "../run/context.js";
import { readValue } from "../tree/read-value.js";
import type { Handle, Tree } from "../tree/tree.js";
import { ANY_SEQUENCE, type FunctionSignature } from "../types/sequence-type.js";
import type { Collation } from "./collation.js";
import { comparisonTypeOf } from "./comparison-type.js";
import { comparePair } from "./general.js";
import { JoinSource } from "./join-source.js";
import { type JoinOperator, type Lane, SortedLane, sortedDistinct } from "./lanes.js";
import { type JoinTable, laneKeyOf, planRoutes, type Route } from "./routes.js";
import { findText, numberText, UNKNOWN_TEXT } from "./text-numbers.js";
import { UntypedKeys } from "./untyped-keys.js";

const SIGNATURE: FunctionSignature = { parameters: [ANY_SEQUENCE], result: ANY_SEQUENCE };

/**
 * Finds the items that have a key for which the general comparison `key OPERATOR probe` holds. Keys are hashed or
 * sorted when the first probe of each type arrives. A probe that would raise an error against some key is tried
 * against each in turn, so it gives what a nested loop gives.
 */
export class JoinIndex implements FunctionItem, JoinTable {
  readonly kind = "function";
  readonly name = undefined;
  readonly signature = SIGNATURE;
  readonly source = new JoinSource();
  /** Empty while `untyped` stands for them. */
  readonly keys: Atomic[] = [];
  readonly rows: number[] = [];
  isEmpty = true;
  /** All the keys, for as long as they are of its kind. */
  private untyped: UntypedKeys | undefined;
  private readonly routes = new Map<AtomicTypeName, readonly Route[] | undefined>();
  // Set once it is known that one lane takes such probes as they are.
  private textLane: Lane | undefined = undefined;
  private doubleLane: Lane | undefined = undefined;
  private stringLane: Lane | undefined = undefined;

  constructor(
    readonly operator: JoinOperator,
    readonly collation: Collation | undefined,
    readonly namespaces: NamespaceBindings,
    readonly context: DynamicContext,
  ) {
    this.untyped = operator === "eq" && collation === undefined ? new UntypedKeys(this.source) : undefined;
  }

  addItem(item: Item): void {
    this.source.add(item);
    this.isEmpty = false;
  }

  addNode(tree: Tree, node: Handle): void {
    this.source.addNode(tree, node);
    this.isEmpty = false;
  }

  /** Adds a key of the latest item. */
  addKey(key: Atomic): void {
    const { untyped } = this;
    if (untyped !== undefined && isUntyped(key)) {
      untyped.add(numberText(key.value, 0, key.value.length, untyped.numbers));
      return;
    }
    this.boxKeys();
    this.untyped = undefined;
    append(this.keys, key);
    this.rows.push(this.source.length - 1);
  }

  /** A method that ends in `Content` takes a node for its untyped value. */
  addContent(tree: Tree, node: Handle): void {
    const { untyped } = this;
    if (untyped === undefined) this.addKey(boxUntyped(tree.stringValue(node)));
    else untyped.add(readValue(tree, node, numberText, untyped.numbers));
  }

  invoke(probes: Sequence): Sequence {
    return this.probe(toArray(probes).filter(isAtomic));
  }

  /** The matching items, in their source's order. */
  probe(probes: readonly Atomic[]): readonly Item[] {
    return probes.length === 1 ? this.probeOne(probes[0]) : this.source.itemsAt(this.rowsOfAny(probes));
  }

  probeOne(probe: Atomic): readonly Item[] {
    return this.ask(probe, listItems) ?? this.source.itemsAt(this.rowsOfAny([probe]));
  }

  probeUntyped(text: string): readonly Item[] {
    return this.textLane?.items(text) ?? this.probeOne(boxUntyped(text));
  }

  probeContent(tree: Tree, node: Handle): readonly Item[] {
    const { untyped } = this;
    return (
      untyped?.itemsOf(readValue(tree, node, findText, untyped.numbers)) ?? this.probeUntyped(tree.stringValue(node))
    );
  }

  probeDouble(value: number): readonly Item[] {
    return this.doubleLane?.items(value) ?? this.probeOne(boxDouble(value));
  }

  count(probes: readonly Atomic[]): number {
    return probes.length === 1 ? this.countOne(probes[0]) : this.rowsOfAny(probes).length;
  }

  countOne(probe: Atomic): number {
    return this.ask(probe, countItems) ?? this.rowsOfAny([probe]).length;
  }

  countUntyped(text: string): number {
    return this.textLane?.count(text) ?? this.countOne(boxUntyped(text));
  }

  countContent(tree: Tree, node: Handle): number {
    const { untyped } = this;
    return (
      untyped?.countOf(readValue(tree, node, findText, untyped.numbers)) ?? this.countUntyped(tree.stringValue(node))
    );
  }

  countDouble(value: number): number {
    return this.doubleLane?.count(value) ?? this.countOne(boxDouble(value));
  }

  has(probes: readonly Atomic[]): boolean {
    for (const probe of probes) if (this.hasOne(probe)) return true;
    return false;
  }

  hasOne(probe: Atomic): boolean {
    return (
      this.ask(probe, hasItems) ??
      this.askEach(probe, hasItems)?.includes(true) ??
      this.keys.some((key) => this.matches(key, probe))
    );
  }

  hasUntyped(text: string): boolean {
    return this.textLane?.has(text) ?? this.hasOne(boxUntyped(text));
  }

  hasContent(tree: Tree, node: Handle): boolean {
    const { untyped } = this;
    if (untyped === undefined) return this.hasUntyped(tree.stringValue(node));
    return readValue(tree, node, findText, untyped.numbers) !== UNKNOWN_TEXT;
  }

  hasDouble(value: number): boolean {
    return this.doubleLane?.has(value) ?? this.hasOne(boxDouble(value));
  }

  /** For an inequality with one key for each item, and one probe: the lane that answers it, and how many match. */
  rankedMatches(probes: readonly Atomic[]): RankedMatches | undefined {
    return probes.length === 1 ? this.ask(probes[0], rankMatches) : undefined;
  }

  /** The answer of the one lane that has all the keys, if there is such a lane and the probe converts for it. */
  private ask<Answer>(probe: Atomic, question: Question<Answer>): Answer | undefined {
    if (typeof probe === "string" && this.stringLane !== undefined) return question(this.stringLane, probe);
    if (this.textLane !== undefined && isUntyped(probe)) return question(this.textLane, probe.value);
    const routes = this.routesFor(comparisonTypeOf(probe));
    if (routes?.length !== 1) return undefined;
    const key = laneKeyOf(this, probe, routes[0].target);
    return key === undefined ? undefined : question(routes[0].lane, key);
  }

  /** Each lane's answer, unless the probe raises an error against some key. */
  private askEach<Answer>(probe: Atomic, question: Question<Answer>): Answer[] | undefined {
    const routes = this.routesFor(comparisonTypeOf(probe));
    if (routes === undefined) return undefined;
    const answers: Answer[] = [];
    for (const { target, lane } of routes) {
      const key = laneKeyOf(this, probe, target);
      if (key === undefined) return undefined;
      answers.push(question(lane, key));
    }
    return answers;
  }

  private routesFor(probeType: AtomicTypeName): readonly Route[] | undefined {
    const known = this.routes.get(probeType);
    if (known !== undefined || this.routes.has(probeType)) return known;
    const routes = this.plan(probeType);
    this.routes.set(probeType, routes);
    if (routes?.length === 1 && this.collation === undefined) {
      const [{ target, lane }] = routes;
      if (probeType === "untypedAtomic" && target === "string") this.textLane = lane;
      if (probeType === "string") this.stringLane = lane;
      if (probeType === "double") this.doubleLane = lane;
    }
    return routes;
  }

  private plan(probeType: AtomicTypeName): readonly Route[] | undefined {
    const isText = probeType === "string" || probeType === "untypedAtomic";
    if (isText && this.untyped !== undefined) return [{ target: "string", lane: this.untyped }];
    this.boxKeys();
    return planRoutes(this, probeType);
  }

  private boxKeys(): void {
    if (this.keys.length > 0) return;
    this.untyped?.forEach((key, row) => {
      append(this.keys, key);
      this.rows.push(row);
    });
  }

  private rowsOfAny(probes: readonly Atomic[]): ArrayLike<number> {
    if (probes.length === 0) return EMPTY;
    const rows = new Set<number>();
    for (const probe of probes) {
      const lists = this.askEach(probe, listRows);
      if (lists === undefined) return this.scan(probes);
      for (const list of lists) for (let index = 0; index < list.length; index++) rows.add(list[index]);
    }
    return sortedDistinct(Int32Array.from(rows), this.source.length);
  }

  private scan(probes: readonly Atomic[]): number[] {
    const found: number[] = [];
    this.keys.forEach((key, index) => {
      const row = this.rows[index];
      if (found.at(-1) !== row && probes.some((probe) => this.matches(key, probe))) found.push(row);
    });
    return found;
  }

  private matches(key: Atomic, probe: Atomic): boolean {
    return comparePair(this.operator, key, probe, this.collation, this.namespaces, this.context);
  }
}

function isUntyped(value: Atomic): value is TypedString {
  return typeof value === "object" && value.type === "untypedAtomic";
}

type Question<Answer> = (lane: Lane, key: Atomic) => Answer;

const listRows: Question<ArrayLike<number>> = (lane, key) => lane.rows(key);
const listItems: Question<readonly Item[]> = (lane, key) => lane.items(key);
const countItems: Question<number> = (lane, key) => lane.count(key);
const hasItems: Question<boolean> = (lane, key) => lane.has(key);
const rankMatches: Question<RankedMatches | undefined> = (lane, key) =>
  lane instanceof SortedLane && lane.hasOneKeyEach ? { lane, count: lane.count(key) } : undefined;

interface RankedMatches {
  readonly lane: SortedLane;
  readonly count: number;
}

export function createJoinIndex(
  operator: JoinOperator,
  collation: Collation | undefined,
  namespaces: NamespaceBindings,
  context: DynamicContext,
): JoinIndex {
  return new JoinIndex(operator, collation, namespaces, context);
}

/** Narrows the value of a variable that the optimizer bound to an index. */
export function asJoinIndex(item: Item | undefined): JoinIndex {
  if (item instanceof JoinIndex) return item;
  throw new TypeError("the operand of a join probe is not a join index");
}
