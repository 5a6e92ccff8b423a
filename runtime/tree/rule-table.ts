import { XHTML_NAMESPACE } from "../text/namespaces.js";
import { hasKindAndName } from "./node-test.js";
import type { Handle, NodeKind, Tree } from "./tree.js";

/** A kind test or a name test, as generated code writes it. What is `null` or left out may be anything. */
export type RuleTest = readonly [kind?: NodeKind | null, local?: string | null, namespace?: string];

/** Ends each list of rules. */
export const NO_RULE = -1;
const NO_RULES: readonly number[] = [NO_RULE];

const MOST_TREES = 16;

/** The rules that name one local name, and the last answer for each kind of node that had it. */
interface NameGroup {
  readonly rules: number[];
  readonly answers: ({ readonly treeId: number; readonly namespace: string; readonly rules: number[] } | undefined)[];
}

/** Finds the rules whose test a node passes, in a time that does not depend on the rules for other names. */
class RuleTable {
  /** The answers for the tree that was asked about last, by its type codes. */
  byTypeCode: (readonly number[] | undefined)[] = [];
  treeId = -1;
  /** By the ids of recent trees. A `WeakMap` would cost each new tree more than its answers do. */
  private readonly byTree = new Map<number, RuleTable["byTypeCode"]>();
  private readonly groups = new Map<string, NameGroup>();
  private readonly otherNames: NameGroup = { rules: [], answers: [] };
  private readonly wildcards: number[] = [];

  constructor(private readonly tests: readonly RuleTest[]) {
    tests.forEach(([, local], rule) => {
      if (typeof local !== "string") {
        this.wildcards.push(rule);
        return;
      }
      const group = this.groups.get(local) ?? { rules: [], answers: [] };
      this.groups.set(local, group);
      group.rules.push(rule);
    });
  }

  find(tree: Tree, node: Handle, typeCode: number): readonly number[] {
    if (tree.id !== this.treeId) {
      this.treeId = tree.id;
      this.byTypeCode = this.byTree.get(tree.id) ?? [];
      if (this.byTree.size >= MOST_TREES) this.byTree.clear();
      this.byTree.set(tree.id, this.byTypeCode);
    }
    const { byTypeCode } = this;
    // A store far past the end would turn the array into a hash table.
    if (byTypeCode.length <= typeCode) byTypeCode.length = 2 * typeCode + 1;
    byTypeCode[typeCode] ??= this.findByName(tree, node);
    return byTypeCode[typeCode];
  }

  findByName(tree: Tree, node: Handle): readonly number[] {
    const kind = tree.kind(node);
    const namespace = tree.namespaceUri(node);
    const group = this.groups.get(tree.localName(node)) ?? this.otherNames;
    if (group.rules.length + this.wildcards.length === 0) return NO_RULES;
    const known = group.answers[kind];
    // An element of an HTML document matches a name in no namespace as well, so its answer is for its own tree.
    if (known?.namespace === namespace && (namespace !== XHTML_NAMESPACE || known.treeId === tree.id))
      return known.rules;
    const rules = [...group.rules, ...this.wildcards].filter((rule) => passes(tree, node, this.tests[rule]));
    rules.sort((left, right) => left - right).push(NO_RULE);
    group.answers[kind] = { treeId: tree.id, namespace, rules };
    return rules;
  }
}

function passes(tree: Tree, node: Handle, [nodeKind, local, namespace]: RuleTest): boolean {
  return hasKindAndName(tree, node, nodeKind ?? undefined, local ?? undefined, namespace);
}

export function ruleTable(tests: readonly RuleTest[]): RuleTable {
  return new RuleTable(tests);
}

/** The numbers of the rules whose test the node passes, in order, and then `NO_RULE`. */
export function rulesFor(table: RuleTable, tree: Tree, node: Handle): readonly number[] {
  if (tree.typeCode === undefined) return table.findByName(tree, node);
  const typeCode = tree.typeCode(node);
  const { byTypeCode } = table;
  const known = tree.id === table.treeId && typeCode < byTypeCode.length ? byTypeCode[typeCode] : undefined;
  return known ?? table.find(tree, node, typeCode);
}
