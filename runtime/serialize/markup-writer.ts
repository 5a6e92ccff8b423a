import { type NamespaceBindings, QName } from "../atomic/qname.js";
import { isAllWhitespace, trimWhitespace } from "../atomic/whitespace.js";
import { fail } from "../errors/errors.js";
import { XML_NAMESPACE } from "../text/namespaces.js";
import { escapeAttribute } from "../tree/markup/escape.js";
import { declarationName, WrittenNamespaces } from "../tree/markup/written-namespaces.js";
import { nameOf } from "../tree/replay.js";
import { COMMENT, ELEMENT, type Handle, NONE, TEXT, type Tree } from "../tree/tree.js";
import { Dialect } from "./dialect.js";
import { GrowingText, lineBreak } from "./growing-text.js";
import type { Parameters } from "./parameters.js";
import { doctype, xmlDeclaration } from "./prolog.js";

/** An element or document whose children are being written. */
interface OpenNode {
  next: Handle;
  readonly endTag: string;
  /** Each child starts a line, and the white space between them goes. */
  readonly isIndented: boolean;
  readonly usesCdata: boolean;
  /** Within a script or a style. */
  readonly isRaw: boolean;
  /** A `head` that has been given a new content type. */
  readonly dropsContentType: boolean;
}

type Attribute = readonly [name: QName, value: string];

/** Writes a document by the xml, xhtml or html method, with any parameters. */
export class MarkupWriter {
  private readonly out = new GrowingText();
  private readonly dialect: Dialect;
  private readonly namespaces = new WrittenNamespaces();
  private readonly open: OpenNode[] = [];
  private isBeforeFirstElement = true;
  private hasText = false;

  constructor(
    private readonly tree: Tree,
    private readonly parameters: Parameters,
  ) {
    this.dialect = new Dialect(parameters);
  }

  write(document: Handle): string {
    const { tree, open } = this;
    this.checkIsWellFormed(document);
    this.out.append(xmlDeclaration(this.parameters));
    const isIndented = this.parameters.indent && this.canIndent(document, undefined);
    const next = tree.firstChild(document);
    open.push({ next, endTag: "", isIndented, usesCdata: false, isRaw: false, dropsContentType: false });
    while (open.length > 0) {
      const parent = open[open.length - 1];
      const node = parent.next;
      if (node === NONE) this.close(parent);
      else {
        parent.next = tree.nextSibling(node);
        this.child(node, parent);
      }
    }
    return this.out.finish();
  }

  private child(node: Handle, parent: OpenNode): void {
    const { tree, dialect, out } = this;
    const kind = tree.kind(node);
    if (kind === TEXT) {
      if (!parent.isIndented) this.text(tree.stringValue(node), parent);
      return;
    }
    if (parent.dropsContentType && kind === ELEMENT && this.isContentType(node)) return;
    this.startLine(parent, this.open.length - 1);
    if (kind === ELEMENT) this.element(node, parent);
    else if (kind === COMMENT) out.append(dialect.comment(tree.stringValue(node)));
    else out.append(dialect.processingInstruction(tree.localName(node), tree.stringValue(node)));
  }

  private text(value: string, parent: OpenNode): void {
    const { dialect, out } = this;
    this.hasText ||= !isAllWhitespace(value);
    if (parent.isRaw) out.append(dialect.characters.plain(value));
    else out.append(parent.usesCdata ? dialect.characters.cdata(value) : dialect.text(value));
  }

  private element(node: Handle, parent: OpenNode): void {
    const { tree, dialect, out, parameters } = this;
    const name = nameOf(tree, node);
    const html = dialect.htmlName(name);
    const prefix = dialect.dropsPrefixOf(name.namespace) ? "" : name.prefix;
    const tagName = this.tagName(prefix, name.local);
    if (this.isBeforeFirstElement) this.doctype(tagName, html, parent);
    const attributes = this.attributesOf(node);
    out.append(`<${tagName}`);
    this.declare(this.bindingsOf(node, [prefix, name.namespace], attributes));
    for (const [attribute, value] of attributes) out.append(dialect.attribute(html, attribute, value, parent.isRaw));

    const next = tree.firstChild(node);
    const endTag = `</${tagName}>`;
    const dropsContentType = html === "head" && parameters.includeContentType;
    if (next === NONE && !dropsContentType) {
      out.append(dialect.emptyElementEnd(html, endTag));
      this.namespaces.leave(this.open.length);
      return;
    }
    const mayIndent = parent.isIndented && dialect.allowsIndentationIn(name) && !attributes.some(preservesSpace);
    const isIndented = mayIndent && this.canIndent(node, html);
    const isRaw = parent.isRaw || (dialect.isHtml && (html === "script" || html === "style"));
    const opened = { next, endTag, isIndented, usesCdata: dialect.usesCdataIn(name), isRaw, dropsContentType };
    out.append(">");
    this.open.push(opened);
    if (dropsContentType) this.contentType(prefix, opened);
  }

  private close(node: OpenNode): void {
    this.open.pop();
    if (this.open.length === 0) return;
    this.startLine(node, this.open.length - 1);
    this.out.append(node.endTag);
    this.namespaces.leave(this.open.length);
  }

  private startLine(parent: OpenNode, depth: number): void {
    if (parent.isIndented && !this.out.isEmpty) this.out.append(lineBreak(depth));
  }

  private tagName(prefix: string, local: string): string {
    const { characters } = this.dialect;
    return characters.literal(characters.normalize(prefix === "" ? local : `${prefix}:${local}`));
  }

  private doctype(tagName: string, html: string | undefined, parent: OpenNode): void {
    this.isBeforeFirstElement = false;
    const declaration = doctype(this.parameters, tagName, html === "html" && !this.hasText);
    this.out.append(declaration);
    if (declaration !== "") this.startLine(parent, 0);
  }

  private contentType(prefix: string, head: OpenNode): void {
    const { mediaType, encoding } = this.parameters;
    const tagName = this.tagName(prefix, "meta");
    const content = this.dialect.attribute(
      "meta",
      new QName("", "content"),
      `${mediaType}; charset=${encoding}`,
      false,
    );
    this.startLine(head, this.open.length - 1);
    this.out.append(`<${tagName} http-equiv="Content-Type"${content}${this.dialect.emptyElementEnd("meta", "")}`);
  }

  private isContentType(element: Handle): boolean {
    if (this.dialect.htmlName(nameOf(this.tree, element)) !== "meta") return false;
    return this.attributesOf(element).some(
      ([name, value]) =>
        name.toString().toLowerCase() === "http-equiv" && trimWhitespace(value).toLowerCase() === "content-type",
    );
  }

  /** Where prefixes are dropped, the names may need other bindings than the element declares. */
  private bindingsOf(element: Handle, own: NamespaceBindings[0], attributes: readonly Attribute[]): NamespaceBindings {
    const declared = this.tree.declaredNamespaces(element);
    if (this.parameters.method === "xml") return declared;
    const bindings = new Map(declared.filter(([, uri]) => !this.dialect.dropsPrefixOf(uri)));
    bindings.set(own[0], own[1]);
    for (const [{ prefix, namespace }] of attributes) {
      if (prefix !== "") bindings.set(prefix, namespace);
    }
    bindings.delete("xml");
    return [...bindings];
  }

  private declare(bindings: NamespaceBindings): void {
    const { characters, isHtml } = this.dialect;
    const canUndeclare = this.parameters.undeclarePrefixes && !isHtml;
    for (const [prefix, uri] of bindings) {
      if (uri === "" && prefix !== "" && !canUndeclare) continue;
      if (!this.namespaces.declare(prefix, uri, this.open.length)) continue;
      this.out.append(
        ` ${characters.literal(declarationName(prefix))}="${characters.encodable(escapeAttribute(uri))}"`,
      );
    }
  }

  private attributesOf(element: Handle): Attribute[] {
    const { tree } = this;
    const attributes: Attribute[] = [];
    for (let node = tree.firstAttribute(element); node !== NONE; node = tree.nextAttribute(node)) {
      attributes.push([nameOf(tree, node), tree.stringValue(node)]);
    }
    return attributes;
  }

  /** Whether white space between the children means nothing: there are elements, but no text and nothing inline. */
  private canIndent(parent: Handle, html: string | undefined): boolean {
    const { tree } = this;
    let hasElement = false;
    for (let child = tree.firstChild(parent); child !== NONE; child = tree.nextSibling(child)) {
      const kind = tree.kind(child);
      if (kind === TEXT && !isAllWhitespace(tree.stringValue(child))) return false;
      if (kind !== ELEMENT) continue;
      if (html !== "head" && this.dialect.isInline(nameOf(tree, child))) return false;
      hasElement = true;
    }
    return hasElement;
  }

  private checkIsWellFormed(document: Handle): void {
    const { tree, parameters } = this;
    if (this.dialect.isHtml || (parameters.doctypeSystem === undefined && parameters.standalone === undefined)) return;
    let elementCount = 0;
    for (let child = tree.firstChild(document); child !== NONE; child = tree.nextSibling(child)) {
      const kind = tree.kind(child);
      if (kind === TEXT || (kind === ELEMENT && ++elementCount > 1)) {
        fail("SEPM0004", "with doctype-system or standalone, the result must be one element with no text around it");
      }
    }
  }
}

function preservesSpace([name, value]: Attribute): boolean {
  return name.local === "space" && name.namespace === XML_NAMESPACE && trimWhitespace(value) === "preserve";
}
