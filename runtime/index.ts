export { type Location, XQueryError } from "./errors.js";
export type { Projection } from "./projection/projection.js";
export type { RunOptions } from "./run/options.js";
export { type DomDocument, toDom } from "./tree/dom/to-dom.js";
export type { XmlNode } from "./tree/native/xml-node.js";
export type { ChunkSource, XmlInput } from "./xml/chunks.js";
export type { XmlLimits } from "./xml/options.js";
export { type ParseOptions, parseXml } from "./xml/parse-xml.js";
export { parseXmlStream } from "./xml/parse-xml-stream.js";
