import type { XmlNode } from "../tree/native/xml-node.js";
import { DocumentWriter } from "../xml/document-writer.js";
import type { DocumentSink } from "../xml/sink.js";
import { PathFilter } from "./path-filter.js";
import type { PathMap } from "./path-map.js";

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

class ProjectedDocument extends PathFilter implements DocumentSink {
  constructor(paths: PathMap, writer: DocumentWriter) {
    super(paths, writer);
    writer.tree.projectedBy = paths;
  }

  finish(): XmlNode {
    this.packer.pack(true);
    // The engine keeps the subject of the last successful match, which may be all of the source text.
    /^/.test("");
    return this.writer.finish();
  }
}
