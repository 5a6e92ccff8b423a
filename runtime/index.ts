export { type Location, XQueryError } from "./errors.js";
export type { RunOptions } from "./run/options.js";
export { type DomDocument, toDom } from "./tree/dom/to-dom.js";
export type { XmlNode } from "./tree/native/xml-node.js";
export type { XmlLimits } from "./xml/options.js";
export { type ParseOptions, parseXml, type XmlInput } from "./xml/parse-xml.js";
