// Takes the place of ../platform.ts in the entries that Node loads, where size is no concern.

import { createStandardDecoder, type Decode, type RefuseBytes, UTF_8 } from "../standard-decoder.js";
import { createCodePageDecoder } from "./code-pages.js";
import { createKoreanDecoder } from "./korean.js";
import { standardLabel } from "./labels.js";
import { decodeUtf8 } from "./utf-8.js";

export { copyCodes } from "./copy-codes.js";
export { findForbidden } from "./forbidden.js";

export function createDecoder(encoding: string, refuse: RefuseBytes): Decode {
  if (UTF_8.test(encoding)) {
    const decode = createStandardDecoder(encoding, refuse, "UTF-8");
    return (bytes, isLast) => (isLast ? decodeUtf8(bytes) : undefined) ?? decode(bytes, isLast);
  }
  const label = standardLabel(encoding);
  if (/euc-?kr|ks_?c|korean|^uhc$/i.test(label)) return createKoreanDecoder(encoding, refuse);
  // Browsers read GBK so too. Node's own decoder lacks the euro sign and the characters of four bytes.
  if (/^(x-)?gb(k|_?2312)/i.test(label)) return createStandardDecoder(encoding, refuse, "GB18030");
  return createCodePageDecoder(label) ?? createStandardDecoder(encoding, refuse, label);
}
