import { expandedName, type QName } from "../atomic/qname.js";
import { fail } from "../errors/errors.js";
import { attributeValue } from "../output/node-values.js";
import { XML_NAMESPACE } from "../text/namespaces.js";
import { findBinding, inScopeNamespaces } from "../tree/in-scope-namespaces.js";
import { NodeItem } from "../tree/node-item.js";
import { nameOf } from "../tree/replay.js";
import { ATTRIBUTE, ELEMENT, type Handle, NONE, type Tree } from "../tree/tree.js";
import { NodeTable } from "./node-table.js";
import type { Change, Content, InsertPosition, NewAttribute } from "./primitives.js";
import { describeItem } from "./targets.js";

/** All that the updates do to one node. */
export class NodeChanges {
  name: QName | undefined = undefined;
  /** For an element, the text that takes the place of its children. */
  value: string | undefined = undefined;
  isDeleted = false;
  replacement: Content | undefined = undefined;
  /** The holders of the nodes that are inserted, in the order of the updates. */
  inserted: Partial<Record<InsertPosition, NodeItem[]>> | undefined = undefined;
  /** For an element that has any change to its attributes, those that are inserted. */
  newAttributes: NewAttribute[] | undefined = undefined;
  /** The namespaces that new names bring to an element, by prefix. */
  bindings: Map<string, string> | undefined = undefined;
}

/** Of a node that changes only further down. */
export const UNCHANGED_ITSELF: Readonly<NodeChanges> = /* @__PURE__ */ new NodeChanges();

/** The updates to one tree, by node. Adding one checks that it goes with the others (XQuery Update 3.0 §8.2.1). */
export class TreeChanges {
  /** The roots that have a change at or below them. */
  readonly roots: Handle[] = [];
  /** The nodes that are given a value, for as long as there is no other kind of change. */
  valueTargets: Handle[] | undefined = [];
  readonly #byNode: NodeTable<NodeChanges>;
  /** The elements that get a new attribute name. */
  readonly #mayRepeatNames = new Set<Handle>();

  /** With `inherits`, the prefixes that new names bring reach the elements below. */
  constructor(
    readonly tree: Tree,
    readonly inherits: boolean,
  ) {
    this.#byNode = new NodeTable(tree);
  }

  /** `undefined` unless the node, or something in it, changes. */
  of(node: Handle): Readonly<NodeChanges> | undefined {
    return this.#byNode.get(node);
  }

  add(node: Handle, change: Exclude<Change, { kind: "put" }>): void {
    const { tree } = this;
    const own = this.#own(node);
    const parent = tree.parent(node);
    const isAttribute = parent !== NONE && tree.kind(node) === ATTRIBUTE;
    if (isAttribute) this.#own(parent).newAttributes ??= [];
    if (change.kind === "value") this.valueTargets?.push(node);
    else this.valueTargets = undefined;
    switch (change.kind) {
      case "insert": {
        const { position, content } = change;
        const element = position === "before" || position === "after" ? parent : node;
        for (const attribute of content.attributes) this.#insertAttribute(element, attribute);
        if (content.holder !== undefined) insertHolder(own, position, content.holder);
        break;
      }
      case "delete":
        own.isDeleted = true;
        break;
      case "replace":
        if (own.replacement !== undefined) this.#failRepeated("XUDY0016", node, "is replaced");
        own.replacement = change.content;
        for (const { name } of change.content.attributes) this.#addAttributeName(parent, name);
        break;
      case "value":
        if (own.value !== undefined) this.#failRepeated("XUDY0017", node, "is given a value");
        own.value = change.value;
        break;
      case "rename":
        if (own.name !== undefined) this.#failRepeated("XUDY0015", node, "is renamed");
        own.name = change.name;
        if (isAttribute) this.#addAttributeName(parent, change.name);
        else if (tree.kind(node) === ELEMENT) this.#bind(node, change.name);
    }
  }

  /** Names may clash for a while, but not once every update is in. */
  checkAttributes(): void {
    for (const element of this.#mayRepeatNames) {
      const names = new Set<string>();
      for (const { name } of this.attributesOf(element)) {
        if (names.has(expandedName(name))) {
          fail("XUDY0021", `the element ${this.tree.name(element)} would have two attributes named ${name}`);
        }
        names.add(expandedName(name));
      }
    }
  }

  /** An element's attributes after the updates. */
  attributesOf(element: Handle): NewAttribute[] {
    const { tree } = this;
    const attributes: NewAttribute[] = [];
    for (let node = tree.firstAttribute(element); node !== NONE; node = tree.nextAttribute(node)) {
      for (const attribute of this.successorsOf(node)) attributes.push(attribute);
    }
    return attributes.concat(this.of(element)?.newAttributes ?? []);
  }

  /** What stands in an attribute's place after the updates. */
  successorsOf(attribute: Handle): readonly NewAttribute[] {
    const { tree } = this;
    const own = this.of(attribute) ?? UNCHANGED_ITSELF;
    if (own.replacement !== undefined) return own.replacement.attributes;
    if (own.isDeleted && tree.parent(attribute) !== NONE) return [];
    const name = own.name ?? nameOf(tree, attribute);
    return [{ name, value: attributeValue(name, own.value ?? tree.stringValue(attribute)) }];
  }

  #own(node: Handle): NodeChanges {
    const known = this.#byNode.get(node);
    if (known !== undefined && known !== UNCHANGED_ITSELF) return known;
    const own = new NodeChanges();
    this.#byNode.set(node, own);
    if (known === undefined) this.#markAncestors(node);
    return own;
  }

  #markAncestors(node: Handle): void {
    let top = node;
    for (let parent = this.tree.parent(top); parent !== NONE; parent = this.tree.parent(top)) {
      if (this.#byNode.get(parent) !== undefined) return;
      this.#byNode.set(parent, UNCHANGED_ITSELF);
      top = parent;
    }
    this.roots.push(top);
  }

  #insertAttribute(element: Handle, attribute: NewAttribute): void {
    const own = this.#own(element);
    own.newAttributes ??= [];
    own.newAttributes.push(attribute);
    this.#addAttributeName(element, attribute.name);
  }

  #addAttributeName(element: Handle, name: QName): void {
    this.#mayRepeatNames.add(element);
    this.#bind(element, name);
  }

  #bind(element: Handle, { prefix, namespace }: QName): void {
    if (namespace === "" || namespace === XML_NAMESPACE) return;
    if (findBinding(inScopeNamespaces(this.tree, element), prefix) === namespace) return;
    const own = this.#own(element);
    own.bindings ??= new Map();
    const other = own.bindings.get(prefix) ?? namespace;
    if (other !== namespace) {
      fail("XUDY0024", `the updates bind ${prefix} on ${this.tree.name(element)} to both ${other} and ${namespace}`);
    }
    own.bindings.set(prefix, namespace);
  }

  #failRepeated(code: string, node: Handle, what: string): never {
    return fail(code, `${describeItem(new NodeItem(this.tree, node))} ${what} twice`);
  }
}

function insertHolder(own: NodeChanges, position: InsertPosition, holder: NodeItem): void {
  own.inserted ??= {};
  own.inserted[position] ??= [];
  own.inserted[position].push(holder);
}
