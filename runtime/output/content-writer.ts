import type { QName } from "../atomic/qname.js";
import { fail } from "../errors/errors.js";
import type { ArrayItem, Item } from "../items/item.js";
import { EMPTY } from "../items/sequence.js";
import { inScopeNamespaces } from "../tree/in-scope-namespaces.js";
import { NodeItem } from "../tree/node-item.js";
import type { Receiver } from "../tree/receiver.js";
import { nameOf, replayContent } from "../tree/replay.js";
import { ATTRIBUTE, COMMENT, DOCUMENT, ELEMENT, type Handle, NAMESPACE, NONE, TEXT, type Tree } from "../tree/tree.js";
import {
  bindsAttributes,
  declarationsOfCopy,
  documentScope,
  type FixedElement,
  fixUpElement,
  isPlainSite,
  PLAIN_SCOPE,
  type Scope,
} from "./namespace-fix-up.js";
import { attributeValue, commentValue, instructionValue, namespaceValue } from "./node-values.js";
import type { ConstructorSite, Output } from "./output.js";
import { StartTag } from "./start-tag.js";

/** A fix-up, with all that it depended on besides the name. */
interface KnownFixUp extends FixedElement {
  readonly parent: Scope;
  readonly site: ConstructorSite | undefined;
}

/**
 * Turns items and constructor events into well-formed events, by the rules for content (XQuery 3.1 §3.9.1.3).
 * Outside any constructor, the same rules are a serializer's sequence normalization.
 */
export class ContentWriter<R extends Receiver = Receiver> implements Output {
  readonly done = false;
  /** How many elements are open. */
  #depth = 0;
  /** The `depth` at each open document constructor. */
  readonly #documentDepths: number[] = [];
  readonly #tag = new StartTag();
  /** By depth. An element has one once its start tag is written. */
  readonly #scopes: Scope[] = [PLAIN_SCOPE];
  #isAfterAtomic = false;
  /** Set by the outermost constructor. */
  #isXslt: boolean | undefined = undefined;
  /** How many of the open documents stand for sequence normalization. */
  #resultDepth = 0;
  #knownFixUps: Map<QName, KnownFixUp> | undefined = undefined;

  constructor(readonly receiver: R) {}

  get isOutsideConstructors(): boolean {
    return this.#depth === 0 && this.#documentDepths.length === 0;
  }

  item(item: Item): void {
    if (typeof item !== "object") this.#atomic(typeof item === "string" ? item : `${item}`);
    else if (item.kind === "node") this.node(item.tree, item.handle);
    else if (item.kind === "array") this.#members(item);
    else if (item.kind !== "map" && item.kind !== "function") this.#atomic(item.toString());
    else if (this.#depth > 0 || this.#documentDepths.length > this.#resultDepth)
      fail(this.#isXslt ? "XTDE0450" : "XQTY0105", `a ${item.kind} cannot be the content of a node`);
    else failUnserializable(`a ${item.kind}`);
  }

  node(tree: Tree, node: Handle): void {
    const kind = tree.kind(node);
    if (kind === TEXT) this.#copyText(tree, node);
    else if (kind === ELEMENT) this.#copyElement(tree, node);
    else if (kind === ATTRIBUTE) this.#addAttribute(nameOf(tree, node), new NodeItem(tree, node));
    else if (kind === DOCUMENT) this.#copyChildren(tree, node);
    else if (kind === COMMENT) this.comment(tree.stringValue(node));
    else if (kind === NAMESPACE) this.namespace(tree.localName(node), tree.stringValue(node));
    else this.processingInstruction(tree.localName(node), tree.stringValue(node));
  }

  /** Inside another constructor, a document gives way to its children. */
  startDocument(site?: ConstructorSite): void {
    if (this.isOutsideConstructors) {
      this.#isXslt = site?.isXslt;
      this.#resultDepth = site?.isResult ? 1 : 0;
      this.receiver.startDocument();
      this.#scopes[0] = documentScope(site);
    }
    this.#documentDepths.push(this.#depth);
    this.#isAfterAtomic = false;
  }

  endDocument(): void {
    this.#documentDepths.pop();
    this.#isAfterAtomic = false;
    if (!this.isOutsideConstructors) return;
    this.receiver.endDocument();
    this.#scopes[0] = PLAIN_SCOPE;
  }

  startElement(name: QName, site?: ConstructorSite): void {
    this.#startChild();
    if (this.#depth++ === 0) this.#isXslt = site?.isXslt;
    this.#tag.open(name, site);
  }

  endElement(): void {
    this.#startChild();
    this.#depth--;
    this.receiver.endElement();
  }

  attribute(name: QName, value: string): void {
    this.#addAttribute(name, attributeValue(name, value));
  }

  namespace(prefix: string, value: string): void {
    const uri = this.#isXslt ? value : namespaceValue(prefix, value);
    if (!this.#isInStartTag()) this.#failMisplaced(`the namespace node "${prefix}"`);
    this.#isAfterAtomic = false;
    if (prefix !== "xml") this.#tag.addNamespace(prefix, uri);
  }

  text(value: string): void {
    this.#isAfterAtomic = false;
    if (value === "") return;
    this.#startChild();
    this.receiver.text(value);
  }

  comment(value: string): void {
    this.#startChild();
    this.receiver.comment(commentValue(value));
  }

  processingInstruction(target: string, value: string): void {
    this.#startChild();
    this.receiver.processingInstruction(target, instructionValue(target, value));
  }

  endAtomicRun(): void {
    this.#isAfterAtomic = false;
  }

  #atomic(text: string): void {
    if (this.#isAfterAtomic) this.text(" ");
    this.text(text);
    this.#isAfterAtomic = true;
  }

  #members(array: ArrayItem): void {
    for (let index = 0; index < array.size; index++) {
      for (const item of array.member(index)) this.item(item);
    }
  }

  #addAttribute(name: QName, value: string | NodeItem): void {
    if (!this.#isInStartTag()) this.#failMisplaced(`the attribute ${name}`);
    this.#isAfterAtomic = false;
    this.#tag.addAttribute(name, value);
  }

  #isInStartTag(): boolean {
    return this.#tag.name !== undefined && !this.#isInDocument();
  }

  #isInDocument(): boolean {
    const documentDepths = this.#documentDepths;
    return documentDepths.length > 0 && documentDepths[documentDepths.length - 1] === this.#depth;
  }

  #failMisplaced(subject: string): never {
    if (this.isOutsideConstructors) failUnserializable(`${subject}, outside any element,`);
    if (this.#isInDocument())
      fail(this.#isXslt ? "XTDE0420" : "XPTY0004", `${subject} cannot be the content of a document`);
    return fail(this.#isXslt ? "XTDE0410" : "XQTY0024", `${subject} must come before the other content of its element`);
  }

  /** After a child begins, its parent can get no more attributes. */
  #startChild(): void {
    this.#isAfterAtomic = false;
    const { name } = this.#tag;
    if (name !== undefined) this.#writeStartTag(name);
  }

  #writeStartTag(name: QName): void {
    const tag = this.#tag;
    const receiver = this.receiver;
    const scopes = this.#scopes;
    const depth = this.#depth;
    const parent = scopes[depth - 1];
    const dependsOnContent = tag.hasNamespacedAttribute || tag.namespaceNodes !== undefined;
    if (parent === PLAIN_SCOPE && name.namespace === "" && !dependsOnContent && isPlainSite(tag.site)) {
      scopes[depth] = parent;
      receiver.startElement(name, EMPTY);
    } else {
      const known = tag.namespaceNodes === undefined ? this.#knownFixUp(name, parent) : undefined;
      const isEnough = known !== undefined && (!dependsOnContent || bindsAttributes(known.scope, tag));
      const fixed = isEnough ? known : fixUpElement(name, tag, parent, tag.attributeCount);
      scopes[depth] = fixed.scope;
      receiver.startElement(fixed.name, fixed.declared);
    }
    if (tag.site?.anyType) receiver.markAnyType?.();
    tag.name = undefined;
    for (let index = 0; index < tag.attributeCount; index++) {
      this.#writeAttribute(tag.attributeNames[index], tag.attributeValues[index]);
    }
  }

  #writeAttribute(name: QName, value: string | NodeItem): void {
    const { receiver } = this;
    if (typeof value === "string") receiver.attribute(name, value);
    else if (receiver.copyAttribute !== undefined) receiver.copyAttribute(name, value.tree, value.handle);
    else receiver.attribute(name, value.tree.stringValue(value.handle));
  }

  /** A constructor in a loop needs the same fix-up each time. */
  #knownFixUp(name: QName, parent: Scope): FixedElement {
    const { site } = this.#tag;
    if (this.#knownFixUps === undefined || this.#knownFixUps.size > 1000) this.#knownFixUps = new Map();
    const known = this.#knownFixUps.get(name);
    if (known !== undefined && known.parent === parent && known.site === site) return known;
    const { declared, scope } = fixUpElement(name, this.#tag, parent, 0);
    const fixed = { name, declared, scope, parent, site };
    this.#knownFixUps.set(name, fixed);
    return fixed;
  }

  #copyText(tree: Tree, node: Handle): void {
    // Only a text node without a parent can be empty.
    if (this.receiver.copyText === undefined || tree.parent(node) === NONE) this.text(tree.stringValue(node));
    else {
      this.#startChild();
      this.receiver.copyText(tree, node);
    }
  }

  #copyChildren(tree: Tree, document: Handle): void {
    this.#isAfterAtomic = false;
    for (let child = tree.firstChild(document); child !== NONE; child = tree.nextSibling(child)) this.node(tree, child);
  }

  #copyElement(tree: Tree, element: Handle): void {
    this.#startChild();
    const name = nameOf(tree, element);
    const namespaces = inScopeNamespaces(tree, element);
    const parent = this.#scopes[this.#depth];
    const declared = declarationsOfCopy(name, namespaces, parent);
    if (declared === undefined) {
      this.startElement(name, { namespaces });
      this.#reconstructContent(tree, element, parent.isStripped || parent.noPreserve);
      this.endElement();
    } else {
      this.receiver.startElement(name, declared);
      this.receiver.copyContent(tree, element);
      this.receiver.endElement();
    }
  }

  /** Copies as if a constructor had been written for each descendant, so that each is fixed up. */
  #reconstructContent(tree: Tree, element: Handle, isStripped: boolean): void {
    replayContent(tree, element, {
      startElement: (name, namespaces) => this.startElement(name, { namespaces, isDirectChild: isStripped }),
      endElement: () => this.endElement(),
      attribute: (name, value) => this.#addAttribute(name, value),
      text: (value) => this.text(value),
      comment: (value) => this.comment(value),
      processingInstruction: (target, value) => this.processingInstruction(target, value),
    });
  }
}

function failUnserializable(subject: string): never {
  return fail("SENR0001", `${subject} cannot be serialized as markup or text; try the json or adaptive output method`);
}
