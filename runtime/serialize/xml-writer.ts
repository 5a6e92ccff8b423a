import type { NameMarkup, NamespaceBindings, QName } from "../atomic/qname.js";
import { checkStringLength } from "../limits.js";
import type { Receiver } from "../tree/receiver.js";
import { replayContent } from "../tree/replay.js";
import type { Handle, Tree } from "../tree/tree.js";
import { escapeAttribute, escapeText } from "./escape.js";
import { declarationName, WrittenNamespaces } from "./written-namespaces.js";

// How much of the innermost start tag is written. Most have no attributes, and go out in one piece.
const UNWRITTEN = 0;
const UNCLOSED = 1;
const CLOSED = 2;

/** How much text is appended between two checks of its length. */
const CHECK_INTERVAL = 1 << 21;

/** Writes events as XML, with every serialization parameter at its default. */
export class XmlWriter implements Receiver {
  #chunk = "";
  #earlier = "";
  #tagState = CLOSED;
  #depth = 0;
  readonly #open: NameMarkup[] = [];
  #namespaces: WrittenNamespaces | undefined;

  get xml(): string {
    return this.#earlier + this.#chunk;
  }

  startDocument(): void {}

  endDocument(): void {}

  startElement(name: QName, declared: NamespaceBindings): void {
    this.#closeTag();
    this.#open[this.#depth++] = name.markup;
    this.#tagState = UNWRITTEN;
    if (declared.length > 0) this.#declare(declared);
  }

  endElement(): void {
    if (this.#tagState === CLOSED) this.#chunk += this.#open[this.#depth - 1].endTag;
    else {
      this.#openTag();
      this.#chunk += "/>";
      this.#tagState = CLOSED;
    }
    this.#namespaces?.leave(this.#depth);
    this.#depth--;
    if (this.#chunk.length > CHECK_INTERVAL) this.#endChunk();
  }

  attribute(name: QName, value: string): void {
    this.#openTag();
    this.#chunk = `${this.#chunk}${name.markup.attribute}${escapeAttribute(value)}"`;
  }

  text(value: string): void {
    this.#content(escapeText(value));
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
    this.#chunk += markup;
    if (this.#chunk.length > CHECK_INTERVAL) this.#endChunk();
  }

  #openTag(): void {
    if (this.#tagState === UNWRITTEN) this.#chunk += this.#open[this.#depth - 1].unclosedTag;
    this.#tagState = UNCLOSED;
  }

  #closeTag(): void {
    if (this.#tagState === CLOSED) return;
    this.#chunk += this.#tagState === UNWRITTEN ? this.#open[this.#depth - 1].startTag : ">";
    this.#tagState = CLOSED;
  }

  #declare(declared: NamespaceBindings): void {
    this.#namespaces ??= new WrittenNamespaces();
    for (const [prefix, uri] of declared) {
      // XML 1.0 can undeclare only the default namespace.
      if ((uri === "" && prefix !== "") || !this.#namespaces.declare(prefix, uri, this.#depth)) continue;
      this.#openTag();
      this.#chunk += ` ${declarationName(prefix)}="${escapeAttribute(uri)}"`;
    }
  }

  #endChunk(): void {
    // Reading a character makes the engine join the pieces, which take far more memory than their text.
    this.#chunk.charCodeAt(0);
    this.#earlier += this.#chunk;
    this.#chunk = "";
    checkStringLength(this.#earlier.length);
  }
}
