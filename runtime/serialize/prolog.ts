import { fail } from "../errors/errors.js";
import type { Parameters } from "./parameters.js";

/** The XML declaration, if one is wanted. Checks the parameters that bear on it. */
export function xmlDeclaration(parameters: Parameters): string {
  const { method, version, encoding, standalone } = parameters;
  if (method === "html") return "";
  if (version !== "1.0" && version !== "1.1") fail("SESU0013", `XML version ${version} is not supported`);
  if (parameters.undeclarePrefixes && version === "1.0") fail("SEPM0010", "undeclare-prefixes needs version 1.1");
  if (parameters.omitXmlDeclaration) {
    if (standalone === undefined && (version === "1.0" || parameters.doctypeSystem === undefined)) return "";
    const cause = standalone === undefined ? `version ${version} with a doctype` : "standalone";
    fail("SEPM0009", `${cause} needs an XML declaration: set omit-xml-declaration to "no"`);
  }
  const standaloneText = standalone === undefined ? "" : ` standalone="${standalone ? "yes" : "no"}"`;
  return `<?xml version="${version}" encoding="${encoding}"${standaloneText}?>`;
}

/** What goes before the first element. `startsHtml` says that it is an `html` with no text before it. */
export function doctype(parameters: Parameters, elementName: string, startsHtml: boolean): string {
  const { method, doctypePublic, doctypeSystem } = parameters;
  const name = method === "html" ? "html" : elementName;
  if (doctypeSystem === undefined && (doctypePublic === undefined || method !== "html")) {
    return startsHtml && parameters.isHtml5 && !parameters.omitsHtml5Doctype ? `<!DOCTYPE ${name}>` : "";
  }
  const identifiers = [doctypePublic, doctypeSystem].flatMap((id) => (id === undefined ? [] : [quoted(id)]));
  return `<!DOCTYPE ${name} ${doctypePublic === undefined ? "SYSTEM" : "PUBLIC"} ${identifiers.join(" ")}>`;
}

function quoted(identifier: string): string {
  return identifier.includes('"') ? `'${identifier}'` : `"${identifier}"`;
}
