import { fail } from "../errors/errors.js";
import { limitString } from "../limits/limits.js";
import { escapeNonAscii, percentEncode } from "../text/uri-escapes.js";
import { hasScheme, isUriReference, resolveUriReference } from "../text/uri-reference.js";

export function encodeForUri(text = ""): string {
  return limitString(percentEncode(text));
}

export function iriToUri(iri = ""): string {
  return limitString(iri.replace(/[^!-~]+|["<>\\^`{|}]/g, percentEncode));
}

export function escapeHtmlUri(uri = ""): string {
  return limitString(escapeNonAscii(uri));
}

export function resolveUri(reference: string | undefined, base: string | undefined): string | undefined {
  if (reference === undefined) return undefined;
  if (!isUriReference(reference)) fail("FORG0002", `"${reference}" is not a valid URI`);
  if (hasScheme(reference)) return reference;
  if (base === undefined) fail("FONS0005", `there is no base URI to resolve "${reference}" against`);
  const isHierarchic = hasScheme(base) && base.includes("/");
  if (!isHierarchic || !isUriReference(base) || base.includes("#")) {
    fail("FORG0002", `"${base}" is no base URI: it must be absolute and hierarchic, and have no fragment`);
  }
  return resolveUriReference(reference, base);
}

export function resolveStaticUri(baseUri: string | undefined, reference: string | undefined): string | undefined {
  return resolveUri(reference, baseUri);
}
