import type { NameMarkup, NamespaceBindings, QName } from "../atomic/qname.js";
import { escapeAttribute, escapeText } from "../tree/markup/escape.js";
import { declarationName, WrittenNamespaces } from "../tree/markup/written-namespaces.js";
import type { Receiver } from "../tree/receiver.js";
import { replayContent } from "../tree/replay.js";
import type { Handle, Tree } from "../tree/tree.js";
import { GrowingText } from "./growing-text.js";
import { isPlainText, isPlainValue } from "./plain-text.js";

// How much of the innermost start tag is written. Most have no attributes, and go out in one piece.
const UNWRITTEN = 0;
const UNCLOSED = 1;
const CLOSED = 2;

/** Writes events as XML, with every serialization parameter at its default. */
export class XmlWriter implements Receiver {
  readonly #out = new GrowingText();
  #tagState = CLOSED;
  #depth = 0;
  readonly #open: NameMarkup[] = [];
  #namespaces: WrittenNamespaces | undefined;

  /** The text since the last call, which may come in the midst of an element. */
  finish(): string {
    return this.#out.take();
  }

  startDocument(): void {}

  endDocument(): void {}

  startElement(name: QName, declared: NamespaceBindings): void {
    this.#closeTag();
    this.#open[this.#depth++] = name.markup(markupOf);
    this.#tagState = UNWRITTEN;
    if (declared.length > 0) this.#declare(declared);
  }

  endElement(): void {
    if (this.#tagState === CLOSED) this.#out.append(this.#open[this.#depth - 1].endTag);
    else {
      this.#openTag();
      this.#out.append("/>");
      this.#tagState = CLOSED;
    }
    this.#namespaces?.leave(this.#depth);
    this.#depth--;
  }

  attribute(name: QName, value: string): void {
    this.#openTag();
    this.#out.append(`${name.markup(markupOf).attribute}${isPlainValue(value) ? value : escapeAttribute(value)}"`);
  }

  text(value: string): void {
    this.#content(isPlainText(value) ? value : escapeText(value));
  }

  comment(value: string): void {
    this.#content(`<!--${value}-->`);
  }

  processingInstruction(target: string, value: string): void {
    this.#content(value === "" ? `<?${target}?>` : `<?${target} ${value}?>`);
  }

  copyContent(tree: Tree, node: Handle): void {
    replayContent(tree, node, this);
  }

  #content(markup: string): void {
    this.#closeTag();
    this.#out.append(markup);
  }

  #openTag(): void {
    if (this.#tagState === UNWRITTEN) this.#out.append(this.#open[this.#depth - 1].unclosedTag);
    this.#tagState = UNCLOSED;
  }

  #closeTag(): void {
    if (this.#tagState === CLOSED) return;
    this.#out.append(this.#tagState === UNWRITTEN ? this.#open[this.#depth - 1].startTag : ">");
    this.#tagState = CLOSED;
  }

  #declare(declared: NamespaceBindings): void {
    this.#namespaces ??= new WrittenNamespaces();
    for (const [prefix, uri] of declared) {
      // XML 1.0 can undeclare only the default namespace.
      if ((uri === "" && prefix !== "") || !this.#namespaces.declare(prefix, uri, this.#depth)) continue;
      this.#openTag();
      this.#out.append(` ${declarationName(prefix)}="${escapeAttribute(uri)}"`);
    }
  }
}

function markupOf(name: string): NameMarkup {
  return { unclosedTag: `<${name}`, startTag: `<${name}>`, endTag: `</${name}>`, attribute: ` ${name}="` };
}
