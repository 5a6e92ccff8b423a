import { type NamespaceBindings, QName } from "../atomic/qname.js";
import { isAllWhitespace } from "../atomic/whitespace.js";
import { fail } from "../errors/errors.js";
import { limitString } from "../limits/limits.js";
import { replayContent } from "../tree/replay.js";
import type { Handle, Tree } from "../tree/tree.js";
import { Dialect } from "./dialect.js";
import { IndentedText, NO_LINE } from "./indented-text.js";
import type { Parameters } from "./parameters.js";
import { doctype, xmlDeclaration } from "./prolog.js";
import { ElementStyle, remember } from "./styles.js";
import { TagWriter } from "./tag-writer.js";
import type { Writer } from "./writer.js";

/** The document, or an element whose start tag is written. */
interface OpenNode {
  readonly parent: OpenNode | undefined;
  readonly style: ElementStyle | undefined;
  /** That of its children. */
  readonly depth: number;
  /** Where its content goes: a text that nobody reads, if the element is left out. */
  readonly out: IndentedText;
  /** How many line breaks came before its content. */
  readonly earlierBreaks: number;
  /** Within a script or a style. */
  readonly isRaw: boolean;
  /** Its text may be escaped piece by piece. */
  readonly takesPieces: boolean;
  /** So far it has no text and nothing inline, so that white space between its children means nothing. */
  isIndented: boolean;
  hasElement: boolean;
}

/** Writes events by the xml, xhtml or html method, with any parameters. */
export class MarkupWriter implements Writer {
  readonly #dialect: Dialect;
  readonly #tag: TagWriter;
  readonly #styles = new Map<QName, ElementStyle>();
  #open: OpenNode;
  /** The element whose attributes may still come. */
  #unwritten: ElementStyle | undefined = undefined;
  /** Adjacent pieces are one text, in which a character may combine with the next. */
  #unwrittenText = "";
  #hasTopLevelText = false;

  constructor(private readonly parameters: Parameters) {
    this.#dialect = new Dialect(parameters);
    this.#tag = new TagWriter(this.#dialect);
    this.#open = openNode(undefined, undefined, new IndentedText(), parameters.indent);
    this.#open.out.append(xmlDeclaration(parameters));
  }

  finish(): string {
    this.#endContent();
    return this.#open.out.corrected();
  }

  startDocument(): void {}

  endDocument(): void {}

  startElement(name: QName, declared: NamespaceBindings): void {
    if (this.#unwritten !== undefined) this.#writeStartTag(false);
    this.#unwritten = this.#styles.get(name) ?? remember(this.#styles, name, new ElementStyle(name, this.#dialect));
    this.#tag.start(declared);
  }

  attribute(name: QName, value: string): void {
    this.#tag.addAttribute(name, value);
  }

  endElement(): void {
    if (this.#unwritten === undefined || !this.#writeStartTag(true)) {
      if (this.#open.isIndented || this.#unwrittenText !== "") this.#endContent();
      const { style, out, parent = this.#open } = this.#open;
      out.append(style?.endTag ?? "");
      this.#open = parent;
    }
    this.#tag.namespaces.leave(this.#open.depth);
  }

  text(value: string): void {
    if (this.#unwritten !== undefined) this.#writeStartTag(false);
    const open = this.#open;
    if (open.takesPieces && !open.isIndented && this.#unwrittenText === "") {
      open.out.append(this.#dialect.text(value));
      return;
    }
    this.#unwrittenText = this.#unwrittenText === "" ? value : limitString(this.#unwrittenText + value);
  }

  unescapedText(value: string): void {
    this.#writeStartTag(false);
    if (this.#open.depth === 0) this.#hasTopLevelText ||= !isAllWhitespace(value);
    this.#stopIndenting();
    this.#open.out.append(this.#takeText() + this.#dialect.characters.encodable(value));
  }

  comment(value: string): void {
    this.#leaf(this.#dialect.comment(value));
  }

  processingInstruction(target: string, value: string): void {
    this.#leaf(this.#dialect.processingInstruction(target, value));
  }

  copyContent(tree: Tree, node: Handle): void {
    replayContent(tree, node, this);
  }

  #leaf(markup: string): void {
    this.#writeStartTag(false);
    this.#startLine(this.#open.depth);
    this.#open.out.append(markup);
  }

  /** Whether that was the whole element. */
  #writeStartTag(hasEnded: boolean): boolean {
    const style = this.#unwritten;
    const open = this.#open;
    const tag = this.#tag;
    if (style === undefined) return false;
    this.#unwritten = undefined;
    const isReplaced = style.html === "meta" && this.#getsContentType(open.style) && tag.isContentType;
    const out = isReplaced ? new IndentedText() : open.out;
    if (isReplaced) this.#startLine(NO_LINE);
    else if (open.isIndented || open.depth === 0 || this.#unwrittenText !== "") this.#placeElement(style);
    else open.hasElement = true;
    const getsContentType = this.#getsContentType(style);
    const isEmpty = hasEnded && !getsContentType;
    tag.write(out, style, open.depth, isEmpty, open.isRaw);
    if (isEmpty) return true;
    this.#open = openNode(open, style, out, open.isIndented && style.allowsIndentation && !tag.preservesSpace);
    if (getsContentType) this.#writeContentType(style);
    return false;
  }

  /** Writes what goes before an element. */
  #placeElement(style: ElementStyle): void {
    const open = this.#open;
    if (open.isIndented && style.isInline && open.style?.html !== "head") this.#stopIndenting();
    this.#startLine(open.depth);
    if (open.depth === 0 && open.hasElement) this.#checkIsFragmentAllowed();
    else if (open.depth === 0) {
      const declaration = doctype(this.parameters, style.tagName, style.html === "html" && !this.#hasTopLevelText);
      open.out.append(declaration);
      if (declaration !== "") this.#startLine(0);
    }
    open.hasElement = true;
  }

  #getsContentType(style: ElementStyle | undefined): boolean {
    return style?.html === "head" && this.parameters.includeContentType;
  }

  #writeContentType({ binding: [prefix, namespace] }: ElementStyle): void {
    const meta = new ElementStyle(new QName(namespace, "meta", prefix), this.#dialect);
    this.#placeElement(meta);
    this.#tag.describeContentType();
    this.#tag.write(this.#open.out, meta, this.#open.depth, true, false);
  }

  #endContent(): void {
    if (!this.#open.hasElement) this.#stopIndenting();
    this.#startLine(this.#open.depth - 1);
  }

  /** Writes the text before a tag, or a line break in its place. */
  #startLine(depth: number): void {
    const open = this.#open;
    const text = this.#unwrittenText;
    if (open.isIndented && !isAllWhitespace(text)) this.#stopIndenting();
    if (open.depth === 0 && text !== "") this.#checkIsFragmentAllowed();
    if (open.isIndented)
      open.out.breakLine(open.depth === 0 && open.out.length === 0 ? NO_LINE : depth, this.#takeText());
    else if (text !== "") open.out.append(this.#takeText());
  }

  #stopIndenting(): void {
    const open = this.#open;
    if (open.isIndented) open.out.takeBack(open.earlierBreaks);
    open.isIndented = false;
  }

  /** The unwritten text, escaped. */
  #takeText(): string {
    const dialect = this.#dialect;
    const open = this.#open;
    const text = this.#unwrittenText;
    if (text === "") return text;
    this.#unwrittenText = "";
    if (open.depth === 0) this.#hasTopLevelText ||= !isAllWhitespace(text);
    if (open.isRaw) return dialect.characters.plain(text);
    return open.style?.usesCdata ? dialect.characters.cdata(text) : dialect.text(text);
  }

  #checkIsFragmentAllowed(): void {
    const { doctypeSystem, standalone, allowsFragment } = this.parameters;
    if (this.#dialect.isHtml || allowsFragment || (doctypeSystem === undefined && standalone === undefined)) return;
    fail("SEPM0004", "with doctype-system or standalone, the result must be one element with no text around it");
  }
}

function openNode(
  parent: OpenNode | undefined,
  style: ElementStyle | undefined,
  out: IndentedText,
  isIndented: boolean,
): OpenNode {
  const depth = parent === undefined ? 0 : parent.depth + 1;
  const isRaw = parent?.isRaw === true || style?.isRaw === true;
  const takesPieces = !isRaw && style?.takesPieces === true;
  return {
    parent,
    style,
    depth,
    out,
    earlierBreaks: out.breakCount,
    isRaw,
    takesPieces,
    isIndented,
    hasElement: false,
  };
}
