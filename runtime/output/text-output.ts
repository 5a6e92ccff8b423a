import type { QName } from "../atomic/qname.js";
import { fail } from "../errors/errors.js";
import type { Item } from "../items/item.js";
import { limitString } from "../limits/limits.js";
import { ATTRIBUTE, DOCUMENT, ELEMENT, type Handle, NAMESPACE, NONE, TEXT, type Tree } from "../tree/tree.js";
import { attributeValue, instructionValue } from "./node-values.js";
import type { Output } from "./output.js";

/**
 * The text of what XSLT's instructions make, without making any node. Outside any constructor these are the rules for
 * simple content (XSLT 3.0 §5.7.2); so for one document or element, the result is its string value.
 */
export class TextOutput implements Output {
  readonly done = false;
  private result = "";
  /** What came last: no item yet, a text node, or anything else. */
  private latest: "nothing" | "text" | "other" = "nothing";
  private depth = 0;
  private readonly documentDepths: number[] = [];
  private isInStartTag = false;
  private isAfterAtomic = false;

  constructor(private readonly separator: string) {}

  finish(): string {
    return this.result;
  }

  item(item: Item): void {
    if (typeof item !== "object") this.atomic(`${item}`);
    else if (item.kind === "node") this.node(item.tree, item.handle);
    else if (item.kind === "map" || item.kind === "function") {
      if (this.depth === 0) fail("FOTY0013", `a ${item.kind} cannot be atomized`);
      fail("XTDE0450", `a ${item.kind} cannot be the content of a node`);
    } else if (item.kind !== "array") this.atomic(item.toString());
    else {
      for (let index = 0; index < item.size; index++) for (const member of item.member(index)) this.item(member);
    }
  }

  node(tree: Tree, node: Handle): void {
    const kind = tree.kind(node);
    if (kind === TEXT) this.text(tree.stringValue(node));
    else if (this.depth === 0) this.value(tree.stringValue(node));
    else if (kind === ATTRIBUTE || kind === NAMESPACE) this.inStartTag("");
    else {
      if (kind !== DOCUMENT || tree.firstChild(node) !== NONE) this.isInStartTag = false;
      this.isAfterAtomic = false;
      if (kind === ELEMENT || kind === DOCUMENT) this.append(tree.stringValue(node));
    }
  }

  startDocument(): void {
    if (this.depth === 0) this.value("");
    this.isAfterAtomic = false;
    this.documentDepths.push(++this.depth);
  }

  endDocument(): void {
    this.documentDepths.pop();
    this.depth--;
    this.isAfterAtomic = false;
  }

  startElement(): void {
    this.child("");
    this.depth++;
    this.isInStartTag = true;
  }

  endElement(): void {
    this.depth--;
    this.isInStartTag = false;
    this.isAfterAtomic = false;
  }

  attribute(name: QName, value: string): void {
    this.inStartTag(attributeValue(name, value));
  }

  namespace(_prefix: string, uri: string): void {
    this.inStartTag(uri);
  }

  text(value: string): void {
    this.isAfterAtomic = false;
    if (value === "") return;
    if (this.depth === 0) {
      if (this.latest === "other") this.append(this.separator);
      this.latest = "text";
    }
    this.isInStartTag = false;
    this.append(value);
  }

  comment(value: string): void {
    this.child(value);
  }

  processingInstruction(target: string, value: string): void {
    this.child(instructionValue(target, value));
  }

  endAtomicRun(): void {
    this.isAfterAtomic = false;
  }

  private append(text: string): void {
    this.result = limitString(this.result + text);
  }

  /** One more value outside any constructor. */
  private value(text: string): void {
    this.append(this.latest === "nothing" ? text : this.separator + text);
    this.latest = "other";
  }

  private atomic(text: string): void {
    if (this.depth === 0) {
      this.value(text);
      return;
    }
    this.text(this.isAfterAtomic ? ` ${text}` : text);
    this.isAfterAtomic = true;
  }

  /** A node whose value counts only outside any constructor. */
  private child(value: string): void {
    if (this.depth === 0) this.value(value);
    this.isInStartTag = false;
    this.isAfterAtomic = false;
  }

  private inStartTag(value: string): void {
    this.isAfterAtomic = false;
    if (this.depth === 0) this.value(value);
    else if (this.documentDepths.at(-1) === this.depth)
      fail("XTDE0420", "an attribute or a namespace node cannot be the content of a document");
    else if (!this.isInStartTag)
      fail("XTDE0410", "an attribute or a namespace node must come before the other content of its element");
  }
}

export function textOutput(separator: string): TextOutput {
  return new TextOutput(separator);
}
