import { EXCLAMATION_MARK, LESS_THAN, QUESTION_MARK, SLASH } from "./characters.js";
import { DtdReader } from "./dtd.js";
import { Entities } from "./entities.js";
import { indexOrEnd } from "./line-counter.js";
import { isComplete, readComment, readDeclaration, readInstruction } from "./markup.js";
import type { Scanner } from "./scanner.js";
import type { ParseSink } from "./sink.js";
import { TagReader } from "./tags.js";
import { TextBuffer } from "./text-buffer.js";

type Stage = "start" | "prolog" | "afterDoctype" | "afterRoot";

/** The grammar of a document, or of a fragment, which may hold any content at its top level. */
export class ContentReader {
  readonly tags: TagReader;
  #stage: Stage = "start";
  #isStandalone = false;
  /** Text with references in it, until the next markup. */
  readonly #text = new TextBuffer();
  readonly #entities: Entities;
  readonly #scanner: Scanner;
  readonly #sink: ParseSink;
  readonly #isFragment: boolean;

  constructor(scanner: Scanner, sink: ParseSink, isFragment: boolean) {
    this.#scanner = scanner;
    this.#sink = sink;
    this.#isFragment = isFragment;
    this.#entities = new Entities(scanner);
    this.tags = new TagReader(scanner, this.#entities, sink);
  }

  /**
   * Reads as much of the scanner's text as is sure to be complete, and leaves its position there. No tag and no run
   * of text holds a "<", so all those before the last "<" are.
   */
  readAvailable(): void {
    this.#read(this.#scanner.text.lastIndexOf("<"));
  }

  readToEnd(): void {
    const scanner = this.#scanner;
    this.#read(scanner.text.length);
    if (this.tags.depth > 0) scanner.fail(`the document ends inside ${this.tags.describeOpen()}`);
    if (this.#stage === "afterRoot" || this.#isFragment) return;
    scanner.fail(scanner.length === 0 ? "the document is empty" : "the document has no root element");
  }

  #read(limit: number): void {
    if (limit <= 0) return;
    if (this.#stage === "start") {
      this.#isStandalone = readDeclaration(this.#scanner, this.#isFragment);
      this.#stage = "prolog";
    }
    this.#readContent(limit, 0);
  }

  #readContent(limit: number, floor: number): void {
    const scanner = this.#scanner;
    const { tags } = this;
    const { text } = scanner;
    let { position } = scanner;
    // Text before this place needs no work. Searching the whole buffer is much quicker than testing each character.
    let ampersand = indexOrEnd(text, "&", position);
    let sectionEnd = indexOrEnd(text, "]]>", position);
    while (position < limit) {
      if (text.charCodeAt(position) !== LESS_THAN) {
        const stop = endOfText(text, position);
        if (ampersand < position) ampersand = indexOrEnd(text, "&", position);
        if (sectionEnd < position) sectionEnd = indexOrEnd(text, "]]>", position);
        if (sectionEnd < stop) scanner.fail('"]]>" in text must be written ]]&gt;', sectionEnd);
        if (tags.depth === 0 && !this.#isFragment) this.#skipOuterSpace(position, stop);
        else if (ampersand < stop) this.#readTextWithReferences(position, stop);
        else this.#sink.addText(text, position, stop);
        position = stop;
        if (position >= limit) break;
      }
      const code = text.charCodeAt(position + 1);
      if (tags.depth === 0) this.#noteOuterMarkup(position);
      if (code === SLASH) position = tags.readEndTag(text, position, floor);
      else if (code !== EXCLAMATION_MARK && code !== QUESTION_MARK) position = tags.readStartTag(text, position);
      else if (limit === text.length || isComplete(text, position)) position = this.#readOtherMarkup(position);
      else break;
    }
    scanner.position = position;
  }

  #skipOuterSpace(start: number, stop: number): void {
    const scanner = this.#scanner;
    scanner.position = start;
    scanner.skipSpace();
    if (scanner.position === stop) return;
    scanner.fail(
      this.#stage === "afterRoot" ? "text follows the root element" : 'this is not XML: it must start with "<"',
    );
  }

  #noteOuterMarkup(position: number): void {
    if (this.#isFragment) return;
    const scanner = this.#scanner;
    const opening = scanner.text.slice(position, position + 16);
    scanner.looksLikeHtml ||= /^<(!doctype\s+)?html\b/i.test(opening);
    if (/^<[!?/]/.test(opening)) return;
    if (this.#stage === "afterRoot") scanner.fail("a second root element: a document has only one", position);
    this.#stage = "afterRoot";
  }

  #readOtherMarkup(start: number): number {
    const scanner = this.#scanner;
    scanner.position = start;
    if (scanner.skip("<!--")) this.#sink.comment(readComment(scanner));
    else if (scanner.skip("<?")) this.#sink.processingInstruction(...readInstruction(scanner));
    else if ((this.tags.depth > 0 || this.#isFragment) && scanner.skip("<![CDATA[")) {
      const contentStart = scanner.position;
      this.#sink.addText(scanner.text, contentStart, contentStart + scanner.readUntil("]]>").length);
    } else if (this.#stage === "prolog" && !this.#isFragment && scanner.skip("<!DOCTYPE")) {
      const dtd = new DtdReader(scanner, this.#entities, this.tags.elements, this.#isStandalone);
      dtd.read();
      this.#sink.declareIds(dtd.idTypes);
      this.#stage = "afterDoctype";
    } else scanner.fail('"<!" must start a comment, a CDATA section in an element, or one DOCTYPE before the root');
    return scanner.position;
  }

  #readTextWithReferences(start: number, stop: number): void {
    this.#scanner.position = start;
    this.#gatherText(stop);
    this.#flushText();
  }

  #gatherText(stop: number): void {
    const scanner = this.#scanner;
    const start = scanner.position;
    const run = scanner.text.slice(start, stop);
    for (;;) {
      const offset = scanner.position - start;
      const ampersand = indexOrEnd(run, "&", offset);
      this.#text.add(run.slice(offset, ampersand));
      if (ampersand === run.length) return;
      scanner.position = start + ampersand;
      this.#entities.readReference(this.#text, this.#readEntity);
    }
  }

  readonly #readEntity = (): void => {
    const { text } = this.#scanner;
    if (!/<|]]>/.test(text)) {
      this.#gatherText(text.length);
      return;
    }
    const { depth } = this.tags;
    this.#flushText();
    this.#readContent(text.length, depth);
    if (this.tags.depth > depth) this.#scanner.fail(`${this.tags.describeOpen()}, is not closed`);
  };

  #flushText(): void {
    const text = this.#text.take();
    this.#sink.addText(text, 0, text.length);
  }
}

/** Most runs are a line break or a short value, for which a call to search costs more than a look. */
function endOfText(text: string, start: number): number {
  const nearby = Math.min(start + 8, text.length);
  for (let position = start + 1; position < nearby; position++) {
    if (text.charCodeAt(position) === LESS_THAN) return position;
  }
  return indexOrEnd(text, "<", nearby);
}
