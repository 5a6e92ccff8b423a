import { fail, type XQueryError } from "../errors/errors.js";
import { isAvailable, loadOnce, requestResource, resourceUri } from "../resources/resources.js";
import type { DynamicContext, RunState } from "../run/context.js";
import { xmlEncoding } from "../xml/decode.js";
import { decodeText } from "../xml/decode-text.js";
import { FORBIDDEN_CHARACTER, toBytes } from "../xml/input.js";

const TEXTS: RunState<Map<string, string | XQueryError>> = { create: () => new Map() };

/** The text of a resource, which may hold characters that XML forbids. It is read once a run. */
export function loadText(
  context: DynamicContext,
  baseUri: string | undefined,
  href: string,
  encoding?: string,
): string {
  if (href.includes("#")) fail("FOUT1170", `the URI of a text cannot have a fragment: "${href}"`);
  const uri = resourceUri(href, baseUri, "FOUT1170");
  return loadOnce(context.state(TEXTS), `${uri}#${encoding}`, () => readText(context, uri, encoding));
}

function readText(context: DynamicContext, uri: string, encoding: string | undefined): string {
  const { resolve } = context.options;
  const resource = requestResource("FOUT1170", `"${uri}"`, "resolve", resolve && (() => resolve(uri)));
  if (typeof resource === "string") return resource.replace(/^\ufeff/, "");
  const bytes = toBytes(resource) ?? fail("FOUT1170", `"resolve" must give a string or bytes for the text "${uri}"`);
  const isXml = encoding === undefined && String.fromCharCode(...bytes.subarray(0, 5)) === "<?xml";
  const declared = isXml ? xmlEncoding(bytes, (message) => fail("FOUT1190", message)) : undefined;
  return decodeText(bytes, { encoding: encoding ?? declared, filename: uri });
}

export function unparsedText(
  context: DynamicContext,
  baseUri: string | undefined,
  href?: string,
  encoding?: string,
): string | undefined {
  if (href === undefined) return undefined;
  const text = loadText(context, baseUri, href, encoding);
  return FORBIDDEN_CHARACTER.test(text) ? fail("FOUT1190", `"${href}" holds a character that XML forbids`) : text;
}

export function unparsedTextLines(
  context: DynamicContext,
  baseUri: string | undefined,
  href?: string,
  encoding?: string,
): readonly string[] {
  const lines = (unparsedText(context, baseUri, href, encoding) ?? "").split(/\r\n?|\n/);
  if (lines.at(-1) === "") lines.pop();
  return lines;
}

export function unparsedTextAvailable(
  context: DynamicContext,
  baseUri: string | undefined,
  href?: string,
  encoding?: string,
): boolean {
  return isAvailable(() => unparsedText(context, baseUri, href, encoding));
}
