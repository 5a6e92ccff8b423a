import { expandedName, type NamespaceBindings } from "../atomic/qname.js";
import { EMPTY } from "../items/sequence.js";
import { AMPERSAND, APOSTROPHE, EQUALS, GREATER_THAN, LESS_THAN, QUOTE, SLASH, SPACE } from "./characters.js";
import { charge, readAttributeValue } from "./entities.js";
import { exceeds, expected, refuse } from "./errors.js";
import { type DeclaredAttributes, isWrittenAt, NameSet, resolveName, type XmlName } from "./names.js";
import { bindingOf, checkDeclaration, type HiddenBinding, type NamespaceScope } from "./namespace-scope.js";
import { afterSpace, expectAfterSpace, readQName } from "./scanner.js";
import type { ParseSink } from "./sink.js";
import { lineAt, placeOf, type Scanner } from "./state.js";
import { detach } from "./text-buffer.js";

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
  readonly #scope: NamespaceScope = new Map();
  readonly elements = new NameSet(this.#scope, bindingOf(this.#scope, ""));
  readonly #attributeNames = new NameSet(this.#scope, { prefix: "", uri: "" });
  /** For the innermost namespace declaration in scope. */
  #hidden: HiddenBinding | undefined;
  readonly #open: XmlName[] = [];
  /** Where each open element started: a place in the buffer or, once that is gone, the negated line. */
  readonly #openedAt: number[] = [];
  /** Reused from tag to tag. */
  readonly #attributes: Attribute[] = [];
  #attributeCount = 0;
  #tagNumber = 0;
  readonly #depthLimit: number;
  readonly #scanner: Scanner;
  readonly #sink: ParseSink;

  constructor(scanner: Scanner, sink: ParseSink) {
    this.#scanner = scanner;
    this.#sink = sink;
    this.#depthLimit = scanner.options.limits?.depth ?? 1_000_000;
  }

  readStart(text: string, start: number): number {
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
    if (code !== GREATER_THAN) expected(scanner, `the end of the tag <${name.written}>`, position);
    this.#openElement(name, start);
    if (isEmpty) this.#closeElement();
    return position + 1;
  }

  /** Elements up to the depth `floor` cannot end here. */
  readEnd(text: string, start: number, floor: number): number {
    const { depth } = this;
    if (depth > floor) {
      const name = this.#open[depth - 1];
      const end = afterSpace(text, start + 2 + name.written.length);
      if (text.charCodeAt(end) === GREATER_THAN && isWrittenAt(name, text, start + 2)) {
        this.#closeElement();
        return end + 1;
      }
    }
    const scanner = this.#scanner;
    scanner.at = start + 2;
    const written = readQName(scanner);
    expectAfterSpace(scanner, ">");
    const problem = depth > floor ? `does not match ${this.#describeOpen()}` : "has no start tag";
    refuse(scanner, `the end tag </${written}> ${problem}`, start);
  }

  /** At the end of the document or of an entity, no element that started in it may be open. */
  checkClosed(floor: number): void {
    if (this.depth > floor) refuse(this.#scanner, `the text ends inside ${this.#describeOpen()}`);
  }

  /** Notes the lines of the elements that started in a buffer which is about to go. */
  noteLines(): void {
    let level = this.depth;
    while (this.#openedAt[level - 1] >= 0) level--;
    for (; level < this.depth; level++) this.#openedAt[level] = -lineAt(this.#scanner, this.#openedAt[level]);
  }

  #describeOpen(): string {
    const level = this.depth - 1;
    this.noteLines();
    return `<${this.#open[level].written}>, opened on line ${-this.#openedAt[level]}`;
  }

  #readAttribute(text: string, nameStart: number): number {
    const scanner = this.#scanner;
    const name = this.#attributeNames.read(scanner, nameStart);
    if (name.lastTag === this.#tagNumber) refuseDuplicate(scanner, name, nameStart);
    const equals = afterSpace(text, nameStart + name.written.length);
    if (text.charCodeAt(equals) !== EQUALS) expected(scanner, `"=" after ${name.written}`, equals);
    const opening = afterSpace(text, equals + 1);
    const quote = text.charCodeAt(opening);
    const isQuoted = quote === QUOTE || quote === APOSTROPHE;
    // A value that needs no normalizing stays where it is.
    for (let position = opening + 1; isQuoted && position < text.length; position++) {
      const code = text.charCodeAt(position);
      if (code > LESS_THAN) continue;
      if (code === quote) {
        this.#addAttribute(name, text, opening + 1, position);
        return position + 1;
      }
      if (code < SPACE || code === AMPERSAND || code === LESS_THAN) break;
    }
    scanner.at = opening;
    const value = readAttributeValue(scanner);
    this.#addAttribute(name, value, 0, value.length);
    return scanner.at;
  }

  #addAttribute(name: XmlName, text: string, start: number, stop: number): void {
    const attributes = this.#attributes;
    name.lastTag = this.#tagNumber;
    if (this.#attributeCount === attributes.length) attributes.push({ name, text, start, stop });
    const attribute = attributes[this.#attributeCount++];
    attribute.name = name;
    attribute.text = text;
    attribute.start = start;
    attribute.stop = stop;
    if (name.isXmlId) collapseSpaces(attribute);
  }

  #openElement(name: XmlName, start: number): void {
    const scanner = this.#scanner;
    scanner.at = start;
    if (this.depth >= this.#depthLimit) exceeds(scanner, "depth", this.#depthLimit, "levels of elements");
    this.#open[this.depth] = name;
    this.#openedAt[this.depth++] = placeOf(scanner, start);
    if (name.declared !== undefined) this.#applyDtd(name.declared);
    const namespaces = this.#attributeCount > 0 ? this.#declareNamespaces() : EMPTY;
    resolveName(scanner, name);
    this.#sink.startElement(name, namespaces);
    if (this.#attributeCount > 0) this.#writeAttributes();
  }

  #closeElement(): void {
    for (let hidden = this.#hidden; hidden?.depth === this.depth; hidden = hidden.outer) {
      hidden.binding.uri = hidden.uri;
      this.#hidden = hidden.outer;
    }
    this.depth--;
    this.#sink.close();
  }

  #applyDtd({ tokenized, defaults }: DeclaredAttributes): void {
    for (const [written, value] of defaults) {
      const name = this.#attributeNames.named(written);
      if (name.lastTag === this.#tagNumber) continue;
      charge(this.#scanner, written.length + value.length);
      this.#addAttribute(name, value, 0, value.length);
    }
    for (const attribute of this.#attributes.slice(0, this.#attributeCount)) {
      if (tokenized.has(attribute.name.written)) collapseSpaces(attribute);
    }
  }

  /** Gives the declarations that change something. */
  #declareNamespaces(): NamespaceBindings {
    let declared: [string, string][] | undefined;
    for (let index = 0; index < this.#attributeCount; index++) {
      const { name, text, start, stop } = this.#attributes[index];
      if (!name.isXmlns) continue;
      const binding = bindingOf(this.#scope, name.written.slice("xmlns:".length));
      const uri = detach(text.slice(start, stop));
      checkDeclaration(this.#scanner, binding.prefix, uri);
      if (binding.uri === uri) continue;
      this.#hidden = { binding, uri: binding.uri, depth: this.depth, outer: this.#hidden };
      binding.uri = uri;
      declared ??= [];
      declared.push([binding.prefix, uri]);
    }
    return declared ?? EMPTY;
  }

  #writeAttributes(): void {
    let lastPrefix = "";
    let hasSeveralPrefixes = false;
    for (let index = 0; index < this.#attributeCount; index++) {
      const { name, text, start, stop } = this.#attributes[index];
      if (name.isXmlns) continue;
      const { prefix } = name.binding;
      if (prefix !== "") {
        resolveName(this.#scanner, name);
        hasSeveralPrefixes ||= lastPrefix !== "" && lastPrefix !== prefix;
        lastPrefix = prefix;
      }
      this.#sink.attribute(name, text, start, stop);
    }
    if (hasSeveralPrefixes) checkExpandedNames(this.#scanner, this.#attributes.slice(0, this.#attributeCount));
  }
}

/** Two prefixes may stand for one namespace. */
function checkExpandedNames(scanner: Scanner, attributes: readonly Attribute[]): void {
  const seen = new Set<string>();
  for (const { name } of attributes) {
    const expanded = name.isXmlns ? name.written : expandedName(name.qname);
    if (seen.has(expanded)) refuseDuplicate(scanner, name, scanner.at);
    seen.add(expanded);
  }
}

function refuseDuplicate(scanner: Scanner, name: XmlName, position: number): never {
  refuse(scanner, `the attribute ${name.written} occurs twice`, position);
}

function collapseSpaces(attribute: Attribute): void {
  attribute.text = attribute.text.slice(attribute.start, attribute.stop).split(" ").filter(Boolean).join(" ");
  attribute.start = 0;
  attribute.stop = attribute.text.length;
}
