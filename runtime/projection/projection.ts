import { markUncatchable, XQueryError } from "../errors/errors.js";
import type { XmlNode } from "../tree/native/xml-node.js";
import type { Tree } from "../tree/tree.js";
import { DocumentWriter } from "../xml/document-writer.js";
import type { DocumentSink } from "../xml/sink.js";
import { PathFilter } from "./path-filter.js";
import type { PathMap } from "./path-map.js";

const DOCUMENT_HANDLE = 0;

/** A query's path map with the code that applies it, so that only a bundle that uses a projection holds that code. */
export interface Projection {
  readonly paths: PathMap;
  createSink(baseUri: string | undefined): DocumentSink;
}

export function createProjection(paths: PathMap): Projection {
  return {
    paths,
    createSink(baseUri) {
      const writer = new DocumentWriter(baseUri);
      return paths.subtree ? writer : new ProjectedDocument(paths, writer);
    },
  };
}

/** Anywhere but as the input of the query that it was made for, a projected document would give wrong answers. */
function onlyAsInputOf(key: string | undefined): Tree<number>["checkUse"] {
  return (node, value, context) => {
    if (node === DOCUMENT_HANDLE && value === context.input && key === context.projectionKey) return;
    const message = "a projected document can only be the input of the query that it was projected for";
    throw markUncatchable(new XQueryError("FODC0002", message));
  };
}

class ProjectedDocument extends PathFilter implements DocumentSink {
  constructor(paths: PathMap, writer: DocumentWriter) {
    super(paths, writer);
    writer.tree.checkUse = onlyAsInputOf(paths.key);
  }

  finish(): XmlNode {
    this.packer.pack(true);
    return this.writer.finish();
  }
}
