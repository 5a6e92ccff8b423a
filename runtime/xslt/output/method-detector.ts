import type { NamespaceBindings, QName } from "../../atomic/qname.js";
import { isAllWhitespace } from "../../atomic/whitespace.js";
import type { Writer } from "../../serialize/writer.js";
import { XHTML_NAMESPACE } from "../../text/namespaces.js";
import type { Handle, Tree } from "../../tree/tree.js";

/** The default method, by the first element of a result (XSLT 3.0 §26). */
export function methodFor({ namespace, local }: QName, isVersion1: boolean): string {
  if (namespace === "") return local.toLowerCase() === "html" ? "html" : "xml";
  return namespace === XHTML_NAMESPACE && local === "html" && !isVersion1 ? "xhtml" : "xml";
}

/** Holds back the events that come before the method is known, and then passes all to that method's writer. */
export class MethodDetector implements Writer {
  #writer: Writer | undefined;
  readonly #held: ((writer: Writer) => void)[] = [];

  /** `choose` is given the first element's name, unless text comes before it. */
  constructor(private readonly choose: (firstElement: QName | undefined) => Writer) {}

  startDocument(): void {}

  endDocument(): void {}

  startElement(name: QName, declared: NamespaceBindings): void {
    this.#decided(name).startElement(name, declared);
  }

  endElement(): void {
    this.#decided().endElement();
  }

  attribute(name: QName, value: string): void {
    this.#decided().attribute(name, value);
  }

  copyContent(tree: Tree, node: Handle): void {
    this.#decided().copyContent(tree, node);
  }

  text(value: string): void {
    if (this.#writer === undefined && isAllWhitespace(value)) this.#held.push((writer) => writer.text(value));
    else this.#decided().text(value);
  }

  unescapedText(value: string): void {
    if (!isAllWhitespace(value)) this.#decided();
    this.#send((writer) => writer.unescapedText(value));
  }

  comment(value: string): void {
    this.#send((writer) => writer.comment(value));
  }

  processingInstruction(target: string, value: string): void {
    this.#send((writer) => writer.processingInstruction(target, value));
  }

  finish(): string {
    return this.#decided().finish();
  }

  #send(event: (writer: Writer) => void): void {
    if (this.#writer === undefined) this.#held.push(event);
    else event(this.#writer);
  }

  #decided(firstElement?: QName): Writer {
    if (this.#writer === undefined) {
      this.#writer = this.choose(firstElement);
      for (const event of this.#held) event(this.#writer);
    }
    return this.#writer;
  }
}
