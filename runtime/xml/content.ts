import { EXCLAMATION_MARK, LESS_THAN, QUESTION_MARK, SLASH } from "../text/characters.js";
import { addPiece, createTextBuffer, takeText } from "../text/text-buffer.js";
import { RecordWriter } from "../tree/native/record-writer.js";
import { readDoctype } from "./dtd.js";
import { readReference } from "./entities.js";
import { refuse } from "./errors.js";
import { isComplete, readComment, readDeclaration, readInstruction } from "./markup.js";
import { readPlainRun } from "./plain-run.js";
import { afterSpace, endOfText, readUntil, skip } from "./scanner.js";
import type { ParseSink } from "./sink.js";
import { indexOrEnd } from "./source.js";
import type { Scanner } from "./state.js";
import type { TagReader } from "./tags.js";

/** Reads as much of the scanner's buffer as is sure to be complete, and leaves its position there. */
export type ReadBuffer = (isLast: boolean) => void;

/** The grammar of a document, or of a fragment, which may hold any content at its top level. */
export const createContentReader = (
  scanner: Scanner,
  tags: TagReader,
  sink: ParseSink,
  isFragment: boolean,
): ReadBuffer => {
  /** Unknown until the place of the XML declaration has been read. */
  let isStandalone: boolean | undefined;
  let allowsDoctype = !isFragment;
  let hasRoot = false;
  /** Text with references in it, until the next markup. */
  const gathered = createTextBuffer();
  const { locations } = scanner.options;
  const plainWriter = sink instanceof RecordWriter && !locations ? sink : undefined;

  /** Elements up to the depth `floor` were opened outside the entity being read. */
  function readContent(limit: number, floor: number): void {
    const { text } = scanner;
    let position = scanner.at;
    // Searching the whole buffer for what is rare in text is much quicker than testing each character.
    let ampersand = -1;
    let sectionEnd = -1;
    while (position < limit) {
      if (ampersand < position) ampersand = indexOrEnd(text, "&", position);
      if (sectionEnd < position) sectionEnd = indexOrEnd(text, "]]>", position);
      const isOutside = scanner.openCount === 0 && !isFragment;
      if (text.charCodeAt(position) !== LESS_THAN) {
        const stop = endOfText(text, position);
        scanner.at = position;
        if (sectionEnd < stop) refuse(scanner, '"]]>" in text must be written ]]&gt;', sectionEnd);
        if (isOutside) checkOuterSpace(afterSpace(text, position), stop);
        else if (ampersand >= stop) sink.addText(text, position, stop);
        else {
          gatherText(position, stop);
          flushText();
        }
        position = stop;
        if (position >= limit) break;
      }
      const code = text.charCodeAt(position + 1);
      if (isOutside) noteOuterMarkup(position);
      if (code !== EXCLAMATION_MARK && code !== QUESTION_MARK) {
        position = code === SLASH ? tags.readEnd(text, position, floor) : tags.readStart(text, position);
        if (plainWriter && scanner.openCount > 0 && scanner.nesting.length === 0) {
          position = readPlainRun(plainWriter, scanner, tags, position, Math.min(limit, ampersand, sectionEnd));
        }
      } else if (limit === text.length || isComplete(text, position)) position = readOtherMarkup(position, isOutside);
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
    scanner.at = start;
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
      sink.doctype(readDoctype(scanner, tags.elements, isStandalone === true));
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
    const { text, openCount: depth } = scanner;
    if (/<|]]>/.test(text)) {
      flushText();
      sink.watch?.(scanner);
      readContent(text.length, depth);
      tags.checkClosed(depth);
    } else gatherText(scanner.at, text.length);
  }

  function flushText(): void {
    const text = takeText(gathered);
    sink.addText(text, 0, text.length);
  }

  return (isLast) => {
    // No tag and no run of text holds a "<", so all those before the last "<" are complete.
    const limit = isLast ? scanner.text.length : scanner.text.lastIndexOf("<");
    // A declaration that has not arrived yet may follow white space.
    if (isStandalone === undefined && !isLast && /^\s*(<[^<]*)?$/.test(scanner.text)) return;
    isStandalone ??= readDeclaration(scanner, isFragment);
    readContent(limit, 0);
    if (!isLast) {
      if (scanner.at === limit && sink.takesLastTag?.(scanner.text, limit)) readContent(limit + 1, 0);
      return;
    }
    tags.checkClosed(0);
    if (!hasRoot && !isFragment) refuse(scanner, `the document ${scanner.size ? "has no root element" : "is empty"}`);
  };
};
