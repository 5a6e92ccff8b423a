import { addPiece, createTextBuffer, takeText } from "../text/text-buffer.js";
import { readDoctype } from "./dtd.js";
import { readReference } from "./entities.js";
import { refuse } from "./errors.js";
import { readComment, readDeclaration, readInstruction } from "./markup.js";
import { forgetRun, readPlainRun } from "./plain-run.js";
import { afterSpace, readUntil, skip } from "./scanner.js";
import type { ParseSink } from "./sink.js";
import { indexOrEnd } from "./source.js";
import type { Scanner } from "./state.js";
import { checkClosed, readEndTag, readStartTag } from "./tags.js";

/** Whether all of a comment, a processing instruction, a CDATA section or a DOCTYPE has arrived. */
type IsComplete = (text: string, start: number) => boolean;

export interface ContentReader {
  /** Reads what starts before `limit` in the scanner's text, and leaves the scanner after it. */
  read(limit: number, isComplete?: IsComplete): void;
  finish(): void;
}

/** The grammar of a document, or of a fragment, which may hold any content at its top level. */
export function createContentReader(scanner: Scanner, sink: ParseSink, isFragment: boolean): ContentReader {
  /** Unknown until the place of the XML declaration has been read. */
  let isStandalone: boolean | undefined;
  let allowsDoctype = !isFragment;
  let hasRoot = false;
  /** Text with references in it, until the next markup. */
  const gathered = createTextBuffer();
  const { locations } = scanner.options;
  sink.watch?.(scanner);

  /** Elements up to the depth `floor` were opened outside the entity being read. */
  function readContent(limit: number, floor: number, isComplete?: IsComplete): void {
    const { text } = scanner;
    const hasRuns = sink.addRun && !locations && scanner.nesting.length === 0;
    let position = scanner.at;
    // Searching the whole buffer for what is rare in text is much quicker than testing each character.
    let ampersand = -1;
    let sectionEnd = -1;
    while (position < limit) {
      if (ampersand < position) ampersand = indexOrEnd(text, "&", position);
      if (sectionEnd < position) sectionEnd = indexOrEnd(text, "]]>", position);
      const isOutside = scanner.depth === 0 && !isFragment;
      const start = position;
      scanner.at = start;
      if (text[start] !== "<") {
        position = indexOrEnd(text, "<", start);
        if (sectionEnd < position) refuse(scanner, '"]]>" in text must be written ]]&gt;', sectionEnd);
        if (isOutside) checkOuterSpace(afterSpace(text, start), position);
        else if (ampersand >= position) sink.addText(text, start, position);
        else {
          gatherText(start, position);
          flushText();
        }
        continue;
      }
      if (hasRuns && scanner.depth > 0)
        position = readPlainRun(scanner, sink, start, Math.min(limit, ampersand, sectionEnd));
      if (position > start) continue;
      if (isOutside) noteOuterMarkup(start);
      const next = text[start + 1];
      if (next === "/") position = readEndTag(scanner, sink, start, floor);
      else if (next !== "!" && next !== "?") position = readStartTag(scanner, sink, start);
      else if (!isComplete || isComplete(text, start)) position = readOtherMarkup(start, isOutside);
      else break;
    }
    scanner.at = position;
  }

  function checkOuterSpace(endOfSpace: number, stop: number): void {
    if (endOfSpace === stop) return;
    refuse(scanner, hasRoot ? "text follows the root element" : 'this is not XML: it must start with "<"', endOfSpace);
  }

  function noteOuterMarkup(position: number): void {
    const opening = scanner.text.slice(position, position + 16);
    scanner.isHtml ||= /^<(!doctype\s+)?html\b/i.test(opening);
    if (/^<[!?/]/.test(opening)) return;
    if (hasRoot) refuse(scanner, "a second root element is not allowed", position);
    hasRoot = true;
    allowsDoctype = false;
  }

  function readOtherMarkup(start: number, isOutside: boolean): number {
    if (skip(scanner, "<!--")) {
      const value = readComment(scanner);
      writeFrom(start, () => sink.comment(value));
    } else if (skip(scanner, "<?")) {
      const [target, value] = readInstruction(scanner);
      writeFrom(start, () => sink.instruction(target, value));
    } else if (!isOutside && skip(scanner, "<![CDATA[")) {
      const contentStart = scanner.at;
      const stop = contentStart + readUntil(scanner, "]]>").length;
      writeFrom(contentStart, () => sink.addText(scanner.text, contentStart, stop));
    } else if (allowsDoctype && skip(scanner, "<!DOCTYPE")) {
      sink.doctype(readDoctype(scanner, isStandalone === true));
      allowsDoctype = false;
    } else refuse(scanner, '"<!" must start a comment, CDATA or, before the root, a DOCTYPE');
    return scanner.at;
  }

  function gatherText(start: number, stop: number): void {
    const run = scanner.text.slice(start, stop);
    for (let offset = 0; ; offset = scanner.at - start) {
      const ampersand = indexOrEnd(run, "&", offset);
      addPiece(gathered, run.slice(offset, ampersand));
      if (locations) writeFrom(start + offset, flushText);
      if (ampersand === run.length) return;
      scanner.at = start + ampersand;
      readReference(scanner, gathered, readEntity);
      if (locations) writeFrom(start + ampersand, flushText);
    }
  }

  /** Shows the sink where what it is given started. */
  function writeFrom(start: number, write: () => void): void {
    const { at } = scanner;
    scanner.at = start;
    write();
    scanner.at = at;
  }

  function readEntity(): void {
    const { text, depth } = scanner;
    if (/<|]]>/.test(text)) {
      flushText();
      sink.watch?.(scanner);
      readContent(text.length, depth);
      checkClosed(scanner, depth);
    } else gatherText(scanner.at, text.length);
  }

  function flushText(): void {
    const text = takeText(gathered);
    sink.addText(text, 0, text.length);
  }

  return {
    read(limit, isComplete) {
      isStandalone ??= readDeclaration(scanner, isFragment);
      // This parser may have been started by another's `resolveEntity`.
      forgetRun();
      try {
        readContent(limit, 0, isComplete);
      } finally {
        forgetRun();
      }
    },
    finish() {
      checkClosed(scanner, 0);
      if (!hasRoot && !isFragment) refuse(scanner, `the document ${scanner.size ? "has no root element" : "is empty"}`);
    },
  };
}
