const LONE_SURROGATES = /\p{Cs}/gu;

export function percentEncode(text: string): string {
  const encoded = encodeURIComponent(text.replace(LONE_SURROGATES, "\ufffd"));
  return encoded.replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}

/** How HTML wants a URI: only what is not printable ASCII is escaped. */
export function escapeNonAscii(uri: string): string {
  return uri.replace(/[^ -~]+/g, percentEncode);
}
