import type { ArrayItem, Item } from "../items/item.js";
import type { ItemOutput } from "../output/output.js";
import { NodeItem } from "../tree/node-item.js";
import type { Handle, Tree } from "../tree/tree.js";
import type { Check, Rule, Schema } from "./schema.js";

/** A failed `assert` or a successful `report`. */
export interface Violation {
  readonly check: Check;
  /** The subject, or else the rule's node. */
  readonly node: NodeItem;
  /** What the numbers in the check's texts stand for. */
  readonly values: ArrayItem | undefined;
}

/**
 * Reads the result of a schema's query. For each rule that fires, that is the node, the rule's index, and an item for
 * each check: true if all is well, else false or an array of the finding's values. A subordinate document comes before
 * its rules, with the complement of its pattern's index.
 */
export abstract class Outcomes implements ItemOutput {
  done = false;
  /** Whether no finding so far is an error. */
  isValid = true;
  private rule: Rule | undefined = undefined;
  private checkIndex = 0;
  private tree: Tree | undefined = undefined;
  private handle: Handle = 0;

  constructor(protected readonly schema: Schema) {}

  protected abstract violate(rule: Rule, violation: Violation): void;

  protected fire(_rule: Rule): void {}

  protected enterDocument(_pattern: number, _document: NodeItem): void {}

  node(tree: Tree, handle: Handle): void {
    this.tree = tree;
    this.handle = handle;
  }

  item(item: Item): void {
    if (item === true) this.checkIndex++;
    else if (typeof item === "number") this.begin(item);
    else if (item instanceof NodeItem) this.node(item.tree, item.handle);
    else this.fail(typeof item === "object" && item.kind === "array" ? item : undefined);
  }

  /** The check that is being evaluated, if any is. */
  get current(): { readonly rule: Rule; readonly check: Check; readonly node: NodeItem } | undefined {
    const { rule, tree } = this;
    const check = rule?.checks[this.checkIndex];
    return rule && check && tree && { rule, check, node: new NodeItem(tree, this.handle) };
  }

  private begin(index: number): void {
    if (index >= 0) {
      this.rule = this.schema.rules[index];
      this.checkIndex = 0;
      this.fire(this.rule);
    } else if (this.tree !== undefined) {
      this.enterDocument(~index, new NodeItem(this.tree, this.handle));
    }
  }

  private fail(values: ArrayItem | undefined): void {
    const { current } = this;
    if (current === undefined) return;
    const { rule, check, node } = current;
    const subject = check.subject === undefined ? undefined : values?.lookup(check.subject);
    this.checkIndex++;
    this.isValid &&= check.severity !== undefined;
    this.violate(rule, { check, node: subject instanceof NodeItem ? subject : node, values });
  }
}
