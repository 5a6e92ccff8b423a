const LONE_SURROGATES = /\p{Cs}/gu;

/** What `encodeURIComponent` would leave as it is, or may refuse. */
const NEEDS_CARE = /[!'()*\ud800-\udfff]/;

export function percentEncode(text: string): string {
  if (!NEEDS_CARE.test(text)) return encodeURIComponent(text);
  const encoded = encodeURIComponent(text.replace(LONE_SURROGATES, "\ufffd"));
  return encoded.replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}

/** How HTML wants a URI: only what is not printable ASCII is escaped. */
export function escapeNonAscii(uri: string): string {
  return uri.replace(/[^ -~]+/g, percentEncode);
}
