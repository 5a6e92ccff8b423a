import type { Receiver } from "../tree/receiver.js";
import { MarkupWriter } from "./markup-writer.js";
import { HIGHEST_CHARACTER, type Parameters } from "./parameters.js";
import { xmlDeclaration } from "./prolog.js";
import { TextWriter } from "./text-writer.js";
import { XmlWriter } from "./xml-writer.js";

/** Writes events as they come, by one of the xml, xhtml, html and text methods. */
export interface Writer extends Receiver {
  /** Text in which markup is not escaped. */
  unescapedText(value: string): void;
  finish(): string;
}

/** The item separator and the byte order mark are left to the caller. */
export function createWriter(parameters: Parameters): Writer {
  return hasPlainContent(parameters) ? new XmlWriter(xmlDeclaration(parameters)) : createGeneralWriter(parameters);
}

/** Writes the same, without the quick way for XML with default parameters. */
export function createGeneralWriter(parameters: Parameters): Writer {
  return parameters.method === "text" ? new TextWriter(parameters) : new MarkupWriter(parameters);
}

/** Whether all that follows the XML declaration is written as it is by default. */
export function hasPlainContent(parameters: Parameters): boolean {
  return (
    parameters.method === "xml" &&
    parameters.version === "1.0" &&
    parameters.standalone === undefined &&
    parameters.doctypeSystem === undefined &&
    !parameters.undeclarePrefixes &&
    !parameters.indent &&
    parameters.cdataSectionElements.length === 0 &&
    parameters.highestCharacter === HIGHEST_CHARACTER &&
    parameters.normalizationForm === "none" &&
    parameters.characterMap === undefined
  );
}
