import { decodeText } from "../../runtime/xml/decode-text.js";
import { normalizeLineEnds } from "../../runtime/xml/input.js";

const DECLARED_ENCODING = /^\s*xquery\s+(?:version\s*["'][^"']*["']\s*)?encoding\s*["']([A-Za-z][\w.-]*)["']/;

/** By its byte order mark, else by the encoding that it declares, else as UTF-8. */
export function decodeQuery(bytes: Uint8Array, filename: string): string {
  const declared = DECLARED_ENCODING.exec(String.fromCharCode(...bytes.subarray(0, 200)))?.[1];
  // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
  const encoding = declared !== undefined && /^utf-?16/i.test(declared) ? undefined : declared;
  return normalizeLineEnds(decodeText(bytes, { encoding, code: "XPST0003", filename }));
}
