import { XmlDocument, XmlXPath } from "libxml2-wasm";
import type { Engine } from "./engine.js";

export const libxml2: Engine<XmlDocument> = {
  parse: (bytes) => XmlDocument.fromBuffer(bytes),
  dispose: (document) => document.dispose(),
  compile(query) {
    const expression = XmlXPath.compile(query);
    return (document) => String(document?.eval(expression));
  },
};
