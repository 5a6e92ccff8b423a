import { type NamespaceBindings, NO_BINDINGS } from "../../runtime/atomic/qname.js";
import { resolveUriReference } from "../../runtime/text/uri-reference.js";
import type { XmlName } from "../../runtime/xml/names.js";
import type { ParseSink } from "../../runtime/xml/sink.js";
import type { Source } from "../../runtime/xml/source.js";
import { createScanner, type Scanner } from "../../runtime/xml/state.js";
import type { Origin, SourceFile, Span } from "../source/span.js";
import type { SourceAttribute, SourceElement, SourceNode } from "./nodes.js";
import { valueOrigins } from "./value-origins.js";

interface OpenElement extends SourceElement {
  readonly attributes: SourceAttribute[];
  readonly children: SourceNode[];
  readonly parent: OpenElement | undefined;
  baseUri: string | undefined;
}

/** Builds source nodes from what the parser reads, with the places that its scanner shows. */
export class SourceWriter implements ParseSink {
  #scanner: Scanner = createScanner({});
  readonly #files = new Map<Source, SourceFile>();
  #root: SourceElement | undefined;
  #open: OpenElement | undefined;
  /** The text since the last tag. */
  #text = "";
  #origins: Origin[] = [];

  root(): SourceElement {
    if (this.#root === undefined) throw new Error("the parser accepted a document without a root");
    return this.#root;
  }

  watch(scanner: Scanner): void {
    this.#scanner = scanner;
  }

  startElement(name: XmlName, declared: NamespaceBindings): void {
    this.#endText();
    const parent = this.#open;
    const start = this.#scanner.at + 1;
    const span = this.#span(start, start + name.raw.length);
    this.#open = {
      kind: "element",
      name: name.qname,
      attributes: [],
      children: [],
      parent,
      namespaces: inScope(parent?.namespaces ?? NO_BINDINGS, declared),
      baseUri: parent?.span.file === span.file ? parent.baseUri : this.#scanner.source.uri,
      span,
    };
    parent?.children.push(this.#open);
    this.#root ??= this.#open;
  }

  attribute(name: XmlName, source: string, start: number, stop: number): void {
    const element = this.#open;
    if (element === undefined) return;
    const { at, text: written } = this.#scanner;
    const text = source.slice(start, stop);
    const isDefault = written[at] === ">";
    const span = isDefault ? element.span : this.#span(at, at + name.raw.length);
    const origins = isDefault ? [{ offset: 0, span }] : this.#valueOrigins(text);
    element.attributes.push({ name: name.qname, value: { name: span.file.name, text, origins }, span });
    if (name.raw === "xml:base") {
      element.baseUri = element.baseUri === undefined ? text : resolveUriReference(text, element.baseUri);
    }
  }

  close(): void {
    this.#endText();
    this.#open = this.#open?.parent;
  }

  addText(source: string, start: number, stop: number): void {
    if (start === stop) return;
    const { at, text: written } = this.#scanner;
    const isReference = source !== written && written[at] === "&";
    const end = isReference ? written.indexOf(";", at) + 1 : at + stop - start;
    this.#origins.push({ offset: this.#text.length, span: this.#span(at, end) });
    this.#text += source.slice(start, stop);
  }

  doctype(): void {}

  comment(): void {}

  instruction(): void {}

  #endText(): void {
    const origins = this.#origins;
    if (origins.length === 0) return;
    this.#open?.children.push({ kind: "text", value: { name: origins[0].span.file.name, text: this.#text, origins } });
    this.#text = "";
    this.#origins = [];
  }

  #valueOrigins(value: string): Origin[] {
    const { at, text, entities, origin } = this.#scanner;
    let opening = text.indexOf("=", at) + 1;
    while (text[opening] <= " ") opening++;
    const literal = this.#span(opening + 1, text.indexOf(text[opening], opening + 1));
    const isVerbatim = origin >= 0 || literal.file.text.slice(literal.start, literal.end) === value;
    return isVerbatim ? [{ offset: 0, span: literal }] : valueOrigins(value, literal, entities);
  }

  /** All that an internal entity holds is located at its reference. */
  #span(start: number, end: number): Span {
    const { source, origin } = this.#scanner;
    const { buffer } = source;
    const file = this.#files.get(source) ?? { name: source.file, text: buffer };
    this.#files.set(source, file);
    return origin < 0 ? { file, start, end } : { file, start: origin, end: buffer.indexOf(";", origin) + 1 };
  }
}

function inScope(inherited: NamespaceBindings, declared: NamespaceBindings): NamespaceBindings {
  if (declared.length === 0) return inherited;
  const kept = inherited.filter(([prefix]) => !declared.some(([redeclared]) => redeclared === prefix));
  return [...kept, ...declared.filter(([, uri]) => uri !== "")];
}
