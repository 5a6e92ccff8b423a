import type { NamespaceBindings } from "../atomic/qname.js";
import type { XmlNode } from "../tree/native/xml-node.js";
import type { Doctype } from "./doctype.js";
import type { XmlName } from "./names.js";
import type { Run } from "./plain-run.js";
import type { Scanner } from "./state.js";

/** Where the parser writes a document's content. Values come as ranges of strings, so that none need be made. */
export interface ParseSink {
  /**
   * For a sink that wants places: called at the start, and in each entity that holds markup. With the option
   * `locations`, `scanner.at` is where the tag, the attribute or the piece of text of each later call starts, and each
   * reference in text is a piece of its own.
   */
  watch?(scanner: Scanner): void;
  doctype(doctype: Doctype): void;
  startElement(name: XmlName, declared: NamespaceBindings): void;
  attribute(name: XmlName, text: string, start: number, stop: number): void;
  /** Ends an element. */
  close(): void;
  /** One text node may come in several calls. */
  addText(text: string, start: number, stop: number): void;
  /** Takes many calls' worth at once. The names' numbers are those of the scanner. */
  addRun?(run: Run, scanner: Scanner): void;
  comment(value: string): void;
  instruction(target: string, value: string): void;
}

export interface DocumentSink extends ParseSink {
  /** Gives the document node. */
  finish(): XmlNode;
}
