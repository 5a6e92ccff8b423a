import type { NameMarkup, NamespaceBindings, QName } from "../atomic/qname.js";
import { escapeAttribute, escapeText } from "../tree/markup/escape.js";
import { xmlComment, xmlName } from "../tree/markup/well-formed.js";
import { declarationName, WrittenNamespaces } from "../tree/markup/written-namespaces.js";
import { replayContent } from "../tree/replay.js";
import type { Handle, Tree } from "../tree/tree.js";
import { GrowingText, inOnePiece } from "./growing-text.js";
import { isPlainText, isPlainValue } from "./plain-text.js";
import type { Writer } from "./writer.js";

// How much of the innermost start tag is written. Most have no attributes, and go out in one piece.
const UNWRITTEN = 0;
/** Up to a closing quote, which goes out with what follows it. */
const IN_VALUE = 1;
const CLOSED = 2;

/** Writes events as XML, with every serialization parameter at its default. */
export class XmlWriter implements Writer {
  readonly #out = new GrowingText();
  #tagState = CLOSED;
  #depth = 0;
  readonly #open: NameMarkup[] = [];
  #namespaces: WrittenNamespaces | undefined;

  constructor(declaration = "") {
    this.#out.append(declaration);
  }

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
    const { endTag, emptyTag } = this.#open[this.#depth - 1];
    if (this.#tagState === CLOSED) this.#out.append(endTag);
    else this.#out.append(this.#tagState === UNWRITTEN ? emptyTag : '"/>');
    this.#tagState = CLOSED;
    this.#namespaces?.leave(this.#depth);
    this.#depth--;
  }

  attribute(name: QName, value: string): void {
    const attribute = name.markup(markupOf);
    const start = this.#tagState === IN_VALUE ? attribute.nextAttribute : this.#tagStartingWith(attribute);
    this.#out.append(start + (isPlainValue(value) ? value : escapeAttribute(value)));
    this.#tagState = IN_VALUE;
  }

  text(value: string): void {
    this.#content(isPlainText(value) ? value : escapeText(value));
  }

  unescapedText(value: string): void {
    this.#content(value);
  }

  comment(value: string): void {
    this.#content(xmlComment(value));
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

  /** Elements of one name mostly start with the same attribute. */
  #tagStartingWith({ name }: NameMarkup): string {
    const element = this.#open[this.#depth - 1];
    if (element.firstAttribute !== name) {
      element.firstAttribute = name;
      element.tagToFirstValue = inOnePiece("<", element.name, " ", name, '="');
    }
    return element.tagToFirstValue;
  }

  #closeTag(): void {
    if (this.#tagState === CLOSED) return;
    this.#out.append(this.#tagState === UNWRITTEN ? this.#open[this.#depth - 1].startTag : '">');
    this.#tagState = CLOSED;
  }

  #declare(declared: NamespaceBindings): void {
    this.#namespaces ??= new WrittenNamespaces();
    for (const [prefix, uri] of declared) {
      // XML 1.0 can undeclare only the default namespace.
      if ((uri === "" && prefix !== "") || !this.#namespaces.declare(prefix, uri, this.#depth)) continue;
      this.#out.append(this.#tagState === IN_VALUE ? '"' : `<${this.#open[this.#depth - 1].name}`);
      this.#out.append(` ${declarationName(prefix)}="${escapeAttribute(uri)}`);
      this.#tagState = IN_VALUE;
    }
  }
}

function markupOf(qname: QName): NameMarkup {
  const name = xmlName(qname);
  return {
    name,
    startTag: inOnePiece("<", name, ">"),
    endTag: inOnePiece("</", name, ">"),
    emptyTag: inOnePiece("<", name, "/>"),
    nextAttribute: inOnePiece('" ', name, '="'),
    firstAttribute: "",
    tagToFirstValue: "",
  };
}
