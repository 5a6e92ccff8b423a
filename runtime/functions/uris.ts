import { fail } from "../errors.js";
import { withinLimit } from "./strings.js";

const LONE_SURROGATES = /\p{Cs}/gu;

function percentEncode(text: string): string {
  const encoded = encodeURIComponent(text.replace(LONE_SURROGATES, "\ufffd"));
  return encoded.replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}

export function encodeForUri(text = ""): string {
  return withinLimit(percentEncode(text));
}

export function iriToUri(iri = ""): string {
  return withinLimit(iri.replace(/[^!-~]+|["<>\\^`{|}]/g, percentEncode));
}

export function escapeHtmlUri(uri = ""): string {
  return withinLimit(uri.replace(/[^ -~]+/g, percentEncode));
}
