import { expandedName, type NamespaceBindings } from "../atomic/qname.js";
import { EMPTY } from "../items/sequence.js";
import { AMPERSAND, APOSTROPHE, EQUALS, GREATER_THAN, LESS_THAN, QUOTE, SLASH, SPACE } from "./characters.js";
import type { Entities } from "./entities.js";
import { type AttributeDeclarations, NameSet, type XmlName } from "./names.js";
import { NamespaceScope } from "./namespace-scope.js";
import { afterSpace, type Scanner } from "./scanner.js";
import type { ParseSink } from "./sink.js";

/** An attribute of the tag being read. Its namespace is not known until the tag ends. */
interface Attribute {
  name: XmlName;
  text: string;
  start: number;
  stop: number;
}

/** Reads start and end tags, and keeps track of the open elements. Each reader gives the position after the tag. */
export class TagReader {
  depth = 0;
  readonly elements: NameSet;
  readonly #attributeNames: NameSet;
  readonly #scope: NamespaceScope;
  readonly #open: XmlName[] = [];
  /** Where each open element started: a place in the buffer or, once that is gone, the negated line. */
  readonly #openedAt: number[] = [];
  /** Reused from tag to tag. */
  readonly #attributes: Attribute[] = [];
  #attributeCount = 0;
  #tagNumber = 0;
  readonly #depthLimit: number;
  readonly #scanner: Scanner;
  readonly #entities: Entities;
  readonly #sink: ParseSink;

  constructor(scanner: Scanner, entities: Entities, sink: ParseSink) {
    this.#scanner = scanner;
    this.#entities = entities;
    this.#sink = sink;
    this.#depthLimit = scanner.options.limits?.depth ?? 1_000_000;
    this.#scope = new NamespaceScope(scanner);
    this.elements = new NameSet(this.#scope, this.#scope.binding(""));
    this.#attributeNames = new NameSet(this.#scope, { prefix: "", uri: "" });
  }

  readStartTag(text: string, start: number): number {
    const scanner = this.#scanner;
    const name = this.elements.read(scanner, start + 1);
    let position = start + 1 + name.written.length;
    this.#tagNumber++;
    this.#attributeCount = 0;
    let code = text.charCodeAt(position);
    while (code <= SPACE) {
      position = afterSpace(text, position + 1);
      code = text.charCodeAt(position);
      if (code === GREATER_THAN || code === SLASH) break;
      position = this.#readAttribute(text, position);
      code = text.charCodeAt(position);
    }
    const isEmpty = code === SLASH;
    if (isEmpty) code = text.charCodeAt(++position);
    if (code !== GREATER_THAN) scanner.expected(`the end of the tag <${name.written}>`, position);
    this.#openElement(name, start);
    if (isEmpty) this.#closeElement();
    return position + 1;
  }

  /** Elements up to the depth `floor` were opened outside the entity being read, and cannot end in it. */
  readEndTag(text: string, start: number, floor: number): number {
    if (this.depth > floor) {
      const name = this.#open[this.depth - 1];
      const end = afterSpace(text, start + 2 + name.written.length);
      if (text.charCodeAt(end) === GREATER_THAN && name.isAt(text, start + 2)) {
        this.#closeElement();
        return end + 1;
      }
    }
    return this.#refuseEndTag(start, floor);
  }

  /** The innermost open element and its place, for a message. */
  describeOpen(): string {
    return `<${this.#open[this.depth - 1].written}>, opened on line ${this.#lineOf(this.depth - 1)}`;
  }

  /** Notes the lines of the elements that started in a buffer which is about to go. */
  leaveBuffer(): void {
    let level = this.depth;
    while (level > 0 && this.#openedAt[level - 1] >= 0) level--;
    for (; level < this.depth; level++) this.#openedAt[level] = -this.#lineOf(level);
  }

  #lineOf(level: number): number {
    const place = this.#openedAt[level];
    return place < 0 ? -place : this.#scanner.lines.advance(this.#scanner.buffer, place);
  }

  #refuseEndTag(start: number, floor: number): never {
    const scanner: Scanner = this.#scanner;
    scanner.position = start + 2;
    const written = scanner.readToken();
    scanner.skipSpace();
    scanner.expect(">");
    const problem = this.depth > floor ? `does not match ${this.describeOpen()}` : "has no start tag";
    scanner.fail(`the end tag </${written}> ${problem}`, start);
  }

  #readAttribute(text: string, nameStart: number): number {
    const scanner = this.#scanner;
    const name = this.#attributeNames.read(scanner, nameStart);
    if (name.lastTag === this.#tagNumber) scanner.fail(`the attribute ${name.written} occurs twice`, nameStart);
    let position = afterSpace(text, nameStart + name.written.length);
    if (text.charCodeAt(position) !== EQUALS) scanner.expected(`"=" after ${name.written}`, position);
    position = afterSpace(text, position + 1);
    const quote = text.charCodeAt(position);
    if (quote !== QUOTE && quote !== APOSTROPHE) scanner.expected("a quoted value", position);

    const start = position + 1;
    for (position = start; position < text.length; position++) {
      const code = text.charCodeAt(position);
      if (code > LESS_THAN) continue;
      if (code === quote) {
        this.#addAttribute(name, text, start, position);
        return position + 1;
      }
      if (code < SPACE || code === AMPERSAND || code === LESS_THAN) break;
    }
    scanner.position = start;
    const value = this.#entities.readAttributeValue(text[start - 1]);
    this.#addAttribute(name, value, 0, value.length);
    return scanner.position;
  }

  #addAttribute(name: XmlName, text: string, start: number, stop: number): void {
    name.lastTag = this.#tagNumber;
    if (this.#attributeCount === this.#attributes.length) this.#attributes.push({ name, text, start, stop });
    const attribute = this.#attributes[this.#attributeCount++];
    attribute.name = name;
    attribute.text = text;
    attribute.start = start;
    attribute.stop = stop;
    if (name.isXmlId) collapseSpaces(attribute);
  }

  #openElement(name: XmlName, start: number): void {
    const scanner = this.#scanner;
    scanner.position = start;
    if (this.depth >= this.#depthLimit) scanner.exceeds("depth", this.#depthLimit, "levels of elements");
    this.#open[this.depth] = name;
    this.#openedAt[this.depth++] = scanner.origin(start);
    if (name.declarations !== undefined) this.#applyDeclarations(name.declarations);
    const declared = this.#attributeCount === 0 ? EMPTY : this.#declareNamespaces();
    this.#scope.resolve(name, start);
    this.#sink.startElement(name, declared);
    if (this.#attributeCount > 0) this.#writeAttributes(start);
  }

  #closeElement(): void {
    this.#scope.leave(this.depth--);
    this.#sink.endElement();
  }

  #applyDeclarations({ isTokenized, defaults }: AttributeDeclarations): void {
    for (const [written, value] of defaults) {
      const name = this.#attributeNames.named(written);
      if (name.lastTag === this.#tagNumber) continue;
      this.#scanner.charge(written.length + value.length);
      this.#addAttribute(name, value, 0, value.length);
    }
    for (let index = 0; index < this.#attributeCount; index++) {
      const attribute = this.#attributes[index];
      if (isTokenized.get(attribute.name.written)) collapseSpaces(attribute);
    }
  }

  #declareNamespaces(): NamespaceBindings {
    let declared: [string, string][] | undefined;
    for (let index = 0; index < this.#attributeCount; index++) {
      const { name, text, start, stop } = this.#attributes[index];
      if (!name.isNamespaceDeclaration) continue;
      const prefix = name.written.slice("xmlns:".length);
      const binding = this.#scope.declare(prefix, text.slice(start, stop), this.depth);
      if (binding === undefined) continue;
      declared ??= [];
      declared.push([binding.prefix, binding.uri]);
    }
    return declared ?? EMPTY;
  }

  #writeAttributes(tagStart: number): void {
    let lastPrefix = "";
    let hasSeveralPrefixes = false;
    for (let index = 0; index < this.#attributeCount; index++) {
      const { name, text, start, stop } = this.#attributes[index];
      if (name.isNamespaceDeclaration) continue;
      const { prefix } = name.binding;
      if (prefix !== "") {
        this.#scope.resolve(name, tagStart);
        hasSeveralPrefixes ||= lastPrefix !== "" && lastPrefix !== prefix;
        lastPrefix = prefix;
      }
      this.#sink.attribute(name, text, start, stop);
    }
    if (hasSeveralPrefixes) this.#checkExpandedNames();
  }

  /** Two prefixes may stand for one namespace. */
  #checkExpandedNames(): void {
    const seen = new Set<string>();
    for (const { name } of this.#attributes.slice(0, this.#attributeCount)) {
      if (name.isNamespaceDeclaration) continue;
      const expanded = expandedName(name.qname);
      if (seen.has(expanded)) this.#scanner.fail(`the attribute ${expanded} occurs twice`);
      seen.add(expanded);
    }
  }
}

function collapseSpaces(attribute: Attribute): void {
  attribute.text = attribute.text.slice(attribute.start, attribute.stop).split(" ").filter(Boolean).join(" ");
  attribute.start = 0;
  attribute.stop = attribute.text.length;
}
