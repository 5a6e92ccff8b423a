import type { NamespaceBindings } from "../atomic/qname.js";
import type { XmlNode } from "../tree/native/xml-node.js";
import type { XmlName } from "./names.js";

/** Where the parser writes a document's content. Values come as ranges of strings, so that none need be made. */
export interface ParseSink {
  /** The attributes that the DTD declares to be IDs or references, as `NativeTree.idTypes` keys them. */
  declareIds(idTypes: ReadonlyMap<string, "ID" | "IDREFS">): void;
  startElement(name: XmlName, declared: NamespaceBindings): void;
  attribute(name: XmlName, text: string, start: number, stop: number): void;
  endElement(): void;
  /** One text node may come in several calls. */
  addText(text: string, start: number, stop: number): void;
  comment(value: string): void;
  processingInstruction(target: string, value: string): void;
}

export interface DocumentSink extends ParseSink {
  /** Gives the document node. */
  finish(): XmlNode;
}
