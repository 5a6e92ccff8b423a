// `fn:xml-to-json` (Functions and Operators 3.1 §17.5.4), which checks its input as the schema for JSON would.
import { doubleToString, readDouble } from "../atomic/floating.js";
import { isAllWhitespace, trimWhitespace } from "../atomic/whitespace.js";
import { fail } from "../errors/errors.js";
import { checkStringLength } from "../limits/limits.js";
import { FUNCTION_NAMESPACE } from "../text/namespaces.js";
import { DOCUMENT, ELEMENT, type Handle, NONE, TEXT, type Tree } from "../tree/tree.js";
import { completeEscapes, escapeString, expandEscapes } from "./strings.js";

interface Attributes {
  key: string | undefined;
  isKeyEscaped: boolean;
  isEscaped: boolean;
}

interface OpenContainer {
  readonly element: Handle;
  /** `undefined` for an array. */
  readonly keys: Set<string> | undefined;
  isEmpty: boolean;
}

function failInvalid(problem: string): never {
  return fail("FOJS0006", `the input of xml-to-json() does not represent JSON: ${problem}`);
}

function readBoolean(text: string): boolean {
  const lexical = trimWhitespace(text);
  if (lexical === "true" || lexical === "1") return true;
  return lexical === "false" || lexical === "0" ? false : failInvalid(`"${text}" is not a boolean`);
}

function numberToJson(text: string): string {
  const value = readDouble(text);
  return value !== undefined && Number.isFinite(value)
    ? doubleToString(value)
    : failInvalid(`"${text}" is not a number`);
}

function escapeContent(text: string, isEscaped: boolean): string {
  return isEscaped ? completeEscapes(text) : escapeString(text);
}

export function writeJson(tree: Tree, node: Handle, indents: boolean): string {
  return new JsonWriter(tree, indents).write(node);
}

class JsonWriter {
  private json = "";
  private readonly open: OpenContainer[] = [];

  constructor(
    private readonly tree: Tree,
    private readonly indents: boolean,
  ) {}

  write(node: Handle): string {
    const { open } = this;
    let next = this.writeElement(this.outermostElement(node));
    for (let container = open.at(-1); container !== undefined; container = open.at(-1)) {
      const member = this.elementFrom(next);
      next = member === NONE ? this.close(container) : this.writeMember(member, container);
      checkStringLength(this.json.length);
    }
    return this.json;
  }

  private outermostElement(node: Handle): Handle {
    const { tree } = this;
    if (tree.kind(node) === ELEMENT) return node;
    const element = tree.kind(node) === DOCUMENT ? this.elementFrom(tree.firstChild(node)) : NONE;
    if (element !== NONE && this.elementFrom(tree.nextSibling(element)) === NONE) return element;
    return failInvalid("it is neither an element nor a document with one element");
  }

  /** The first element among this node and its following siblings. */
  private elementFrom(start: Handle): Handle {
    const { tree } = this;
    for (let node = start; node !== NONE; node = tree.nextSibling(node)) {
      const kind = tree.kind(node);
      if (kind === ELEMENT) return node;
      if (kind === TEXT && !isAllWhitespace(tree.stringValue(node))) failInvalid("there is text between its elements");
    }
    return NONE;
  }

  // The three methods that follow give the node at which the walk goes on.

  private writeMember(element: Handle, container: OpenContainer): Handle {
    const attributes = this.readAttributes(element);
    this.json += container.isEmpty ? this.lineBreak() : `,${this.lineBreak()}`;
    container.isEmpty = false;
    if (container.keys !== undefined) this.writeKey(attributes, container.keys);
    else if (attributes.key !== undefined) failInvalid("a member of an array has a key");
    return this.writeElement(element, attributes);
  }

  private writeElement(element: Handle, attributes = this.readAttributes(element)): Handle {
    const { tree } = this;
    const name = tree.localName(element);
    if (tree.namespaceUri(element) !== FUNCTION_NAMESPACE) failInvalid(`<${name}> is not in ${FUNCTION_NAMESPACE}`);
    if (name !== "map" && name !== "array") {
      this.json += this.scalarToJson(element, name, attributes.isEscaped);
      return tree.nextSibling(element);
    }
    this.json += name === "map" ? "{" : "[";
    this.open.push({ element, keys: name === "map" ? new Set() : undefined, isEmpty: true });
    return tree.firstChild(element);
  }

  private close({ element, keys, isEmpty }: OpenContainer): Handle {
    this.open.pop();
    this.json += (isEmpty ? "" : this.lineBreak()) + (keys === undefined ? "]" : "}");
    return this.tree.nextSibling(element);
  }

  private lineBreak(): string {
    return this.indents ? `\n${"  ".repeat(this.open.length)}` : "";
  }

  private writeKey({ key, isKeyEscaped }: Attributes, keys: Set<string>): void {
    if (key === undefined) failInvalid("a member of a map has no key");
    this.json += `"${escapeContent(key, isKeyEscaped)}"${this.indents ? ": " : ":"}`;
    const value = isKeyEscaped ? expandEscapes(key) : key;
    if (keys.has(value)) failInvalid(`the key "${key}" occurs twice in a map`);
    keys.add(value);
  }

  private scalarToJson(element: Handle, name: string, isEscaped: boolean): string {
    const { tree } = this;
    for (let child = tree.firstChild(element); child !== NONE; child = tree.nextSibling(child)) {
      if (tree.kind(child) === ELEMENT) failInvalid(`<${name}> holds an element`);
    }
    const text = tree.stringValue(element);
    switch (name) {
      case "string":
        return `"${escapeContent(text, isEscaped)}"`;
      case "number":
        return numberToJson(text);
      case "boolean":
        return String(readBoolean(text));
      case "null":
        return isAllWhitespace(text) ? "null" : failInvalid("<null> holds text");
      default:
        return failInvalid(`<${name}> is none of map, array, string, number, boolean and null`);
    }
  }

  private readAttributes(element: Handle): Attributes {
    const { tree } = this;
    const attributes: Attributes = { key: undefined, isKeyEscaped: false, isEscaped: false };
    for (let node = tree.firstAttribute(element); node !== NONE; node = tree.nextAttribute(node)) {
      const namespace = tree.namespaceUri(node);
      if (namespace !== "" && namespace !== FUNCTION_NAMESPACE) continue;
      const name = namespace === "" ? tree.localName(node) : `fn:${tree.localName(node)}`;
      if (name === "key") attributes.key = tree.stringValue(node);
      else if (name === "escaped-key") attributes.isKeyEscaped = readBoolean(tree.stringValue(node));
      else if (name === "escaped") attributes.isEscaped = readBoolean(tree.stringValue(node));
      else failInvalid(`the attribute ${name} is not allowed`);
    }
    return attributes;
  }
}
