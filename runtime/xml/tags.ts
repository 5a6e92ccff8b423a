import type { NamespaceBindings } from "../atomic/qname.js";
import { EMPTY } from "../items/sequence.js";
import { EQUALS, GREATER_THAN, SLASH, SPACE } from "../text/characters.js";
import { detach } from "../text/text-buffer.js";
import { readAttributeValue } from "./entities.js";
import { exceeds, expected, refuse } from "./errors.js";
import { charge } from "./expansion.js";
import {
  createNameSet,
  type DeclaredAttributes,
  isWrittenAt,
  type NameSet,
  nameOf,
  readXmlName,
  resolveName,
  type XmlName,
} from "./names.js";
import { bindingOf, checkDeclaration } from "./namespace-scope.js";
import { afterSpace, collapseSpaces, endOfPlainValue, expectAfterSpace, readQName } from "./scanner.js";
import type { ParseSink } from "./sink.js";
import { noteLines, placeOf, type Scanner } from "./state.js";

/** An attribute of the tag being read. Its namespace is not known until the tag ends. */
interface Attribute {
  name: XmlName;
  /** Where its name starts; for a default, where the tag ends. */
  at: number;
  text: string;
  start: number;
  stop: number;
}

/** Reads tags and keeps track of the open elements. Each reader gives the position after the tag. */
export interface TagReader {
  readonly elements: NameSet;
  readonly attributeNames: NameSet;
  readStart(text: string, start: number): number;
  /** Elements up to the depth `floor` cannot end here. */
  readEnd(text: string, start: number, floor: number): number;
  /** At the end of the document or of an entity, no element that started in it may be open. */
  checkClosed(floor: number): void;
}

export const createTagReader = (scanner: Scanner, sink: ParseSink): TagReader => {
  const { depthLimit, openNames, openedAt } = scanner;
  const elements = createNameSet(bindingOf(scanner, ""));
  const attributeNames = createNameSet({ prefix: "", uri: "" });
  let attributes: Attribute[] = [];
  let tagNumber = 0;

  function readStart(text: string, start: number): number {
    const name = readXmlName(scanner, elements, start + 1);
    let position = start + 1 + name.codes.length;
    tagNumber++;
    attributes = [];
    let code = text.charCodeAt(position);
    while (code <= SPACE) {
      position = afterSpace(text, position + 1);
      code = text.charCodeAt(position);
      if (code === GREATER_THAN || code === SLASH) break;
      position = readAttribute(text, position);
      code = text.charCodeAt(position);
    }
    const isEmpty = code === SLASH;
    if (isEmpty) code = text.charCodeAt(++position);
    if (code !== GREATER_THAN) expected(scanner, `the end of the tag <${name.raw}>`, position);
    openElement(name, start, position);
    if (isEmpty) closeElement();
    return position + 1;
  }

  function readEnd(text: string, start: number, floor: number): number {
    const { openCount: depth } = scanner;
    if (depth > floor) {
      const name = openNames[depth - 1];
      let end = start + 2 + name.codes.length;
      if (text.charCodeAt(end) !== GREATER_THAN) end = afterSpace(text, end);
      if (text.charCodeAt(end) === GREATER_THAN && isWrittenAt(name, text, start + 2)) {
        closeElement();
        return end + 1;
      }
    }
    scanner.at = start + 2;
    const written = readQName(scanner);
    expectAfterSpace(scanner, ">");
    const problem = depth > floor ? `does not match ${describeOpen()}` : "has no start tag";
    refuse(scanner, `the end tag </${written}> ${problem}`, start);
  }

  function checkClosed(floor: number): void {
    if (scanner.openCount > floor) refuse(scanner, `the text ends inside ${describeOpen()}`);
  }

  function describeOpen(): string {
    const level = scanner.openCount - 1;
    noteLines(scanner);
    return `<${openNames[level].raw}>, opened on line ${-openedAt[level]}`;
  }

  function readAttribute(text: string, nameStart: number): number {
    const name = readXmlName(scanner, attributeNames, nameStart);
    if (name.lastTag === tagNumber) refuseDuplicate(scanner, name, nameStart);
    const equals = afterSpace(text, nameStart + name.raw.length);
    if (text.charCodeAt(equals) !== EQUALS) expected(scanner, `"=" after ${name.raw}`, equals);
    const opening = afterSpace(text, equals + 1);
    const closing = endOfPlainValue(text, opening);
    if (closing > 0) {
      addAttribute(name, nameStart, text, opening + 1, closing);
      return closing + 1;
    }
    scanner.at = opening;
    const value = readAttributeValue(scanner);
    addAttribute(name, nameStart, value, 0, value.length);
    return scanner.at;
  }

  function addAttribute(name: XmlName, at: number, text: string, start: number, stop: number): void {
    name.lastTag = tagNumber;
    const attribute = { name, at, text, start, stop };
    attributes.push(attribute);
    if (name.isXmlId) collapseValue(attribute);
  }

  function openElement(name: XmlName, start: number, end: number): void {
    scanner.at = start;
    if (scanner.openCount >= depthLimit) exceeds(scanner, "depth", depthLimit, "levels of elements");
    openNames[scanner.openCount] = name;
    openedAt[scanner.openCount++] = placeOf(scanner, start);
    if (name.declared) applyDtd(name.declared, end);
    const namespaces = attributes.length > 0 ? declareNamespaces() : EMPTY;
    resolveName(scanner, name);
    sink.startElement(name, namespaces);
    if (attributes.length > 0) writeAttributes();
  }

  function closeElement(): void {
    for (let hidden = scanner.innermost; hidden?.depth === scanner.openCount; hidden = hidden.outer) {
      hidden.binding.uri = hidden.uri;
      scanner.innermost = hidden.outer;
    }
    scanner.openCount--;
    sink.close();
  }

  function applyDtd({ tokenized, defaults }: DeclaredAttributes, tagEnd: number): void {
    for (const [written, value] of defaults) {
      const name = nameOf(scanner, attributeNames, written);
      if (name.lastTag === tagNumber) continue;
      charge(scanner, written.length + value.length);
      addAttribute(name, tagEnd, value, 0, value.length);
    }
    for (const attribute of attributes) {
      if (tokenized.has(attribute.name.raw)) collapseValue(attribute);
    }
  }

  /** Gives the declarations that change something. */
  function declareNamespaces(): NamespaceBindings {
    let declared: [string, string][] | undefined;
    for (const { name, text, start, stop } of attributes) {
      if (!name.isXmlns) continue;
      const binding = bindingOf(scanner, name.raw.slice("xmlns:".length));
      const uri = detach(text.slice(start, stop));
      checkDeclaration(scanner, binding.prefix, uri);
      if (binding.uri === uri) continue;
      scanner.innermost = { binding, uri: binding.uri, depth: scanner.openCount, outer: scanner.innermost };
      binding.uri = uri;
      declared ??= [];
      declared.push([binding.prefix, uri]);
    }
    return declared ?? EMPTY;
  }

  function writeAttributes(): void {
    let lastPrefix = "";
    let hasSeveralPrefixes = false;
    for (const { name, at, text, start, stop } of attributes) {
      if (name.isXmlns) continue;
      scanner.at = at;
      const { prefix } = name.binding;
      if (prefix !== "") {
        resolveName(scanner, name);
        hasSeveralPrefixes ||= lastPrefix !== "" && lastPrefix !== prefix;
        lastPrefix = prefix;
      }
      sink.attribute(name, text, start, stop);
    }
    if (hasSeveralPrefixes) checkExpandedNames(scanner, attributes);
  }

  return { elements, attributeNames, readStart, readEnd, checkClosed };
};

/** Two prefixes may stand for one namespace. */
const checkExpandedNames = (scanner: Scanner, attributes: readonly Attribute[]): void => {
  const seen = new Set<string>();
  for (const { name, at } of attributes) {
    const expanded = name.isXmlns ? name.raw : `${name.qname.local} ${name.qname.namespace}`;
    if (seen.has(expanded)) refuseDuplicate(scanner, name, at);
    seen.add(expanded);
  }
};

function refuseDuplicate(scanner: Scanner, name: XmlName, position: number): never {
  refuse(scanner, `the attribute ${name.raw} occurs twice`, position);
}

const collapseValue = (attribute: Attribute): void => {
  attribute.text = collapseSpaces(attribute.text.slice(attribute.start, attribute.stop));
  attribute.start = 0;
  attribute.stop = attribute.text.length;
};
