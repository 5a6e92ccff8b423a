import type { NamespaceBindings } from "../atomic/qname.js";
import { releaseDocuments } from "../tree/latest-read.js";
import { RECORD } from "../tree/native/layout.js";
import type { NameEntry } from "../tree/native/name-table.js";
import { RecordWriter } from "../tree/native/record-writer.js";
import type { XmlNode } from "../tree/native/xml-node.js";
import type { Doctype } from "./doctype.js";
import type { XmlName } from "./names.js";
import type { Run } from "./plain-run.js";
import type { DocumentSink } from "./sink.js";
import { locationOf, noteLines, type Scanner } from "./state.js";
import { writeRecords } from "./write-run.js";

/** Builds a document from all that the parser reads. */
export class DocumentWriter extends RecordWriter implements DocumentSink {
  constructor(baseUri: string | undefined, capacity?: number) {
    super(capacity);
    this.baseUri = baseUri;
    this.tree.uri = baseUri;
    this.startDocument();
  }

  watch(scanner: Scanner): void {
    // A node of an external entity needs its place for its base URI.
    const isWanted = (): boolean => scanner.options.locations || scanner.source.isExternal;
    if (!isWanted()) return;
    this.locate = () => {
      noteLines(scanner);
      return isWanted() ? locationOf(scanner) : undefined;
    };
  }

  doctype(doctype: Doctype): void {
    this.tree.doctype = doctype;
  }

  startElement(name: XmlName, declared: NamespaceBindings): void {
    this.openElement(this.enter(name), name.qname, declared);
  }

  attribute(name: XmlName, text: string, start: number, stop: number): void {
    this.addAttribute(this.enter(name), name.qname, text, start, stop);
  }

  addRun(run: Run, scanner: Scanner): void {
    this.reserve(this.next + run.nodeCount * RECORD);
    writeRecords(this, run, scanner, 0, run.end);
  }

  finish(): XmlNode {
    this.close();
    this.trim();
    releaseDocuments();
    return this.tree.toHost(this.lastRoot);
  }

  /** Gives the name its entry in this tree. */
  enter(name: XmlName): NameEntry {
    if (name.treeId !== this.tree.id || !name.entry) {
      name.treeId = this.tree.id;
      name.entry = this.entryOf(name.qname);
    }
    // Under a second prefix, a name needs more than its record.
    if (name.entry.name?.prefix !== name.qname.prefix) name.plainUri = undefined;
    return name.entry;
  }
}
