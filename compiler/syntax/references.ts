import { isXmlChar } from "../../runtime/atomic/xml-names.js";
import type { SourceFile } from "../source/span.js";
import { staticError } from "../source/static-error.js";

const REFERENCE = /&(?:(lt|gt|amp|quot|apos)|#([0-9]+)|#x([0-9a-fA-F]+));|&/g;
const ENTITIES: Readonly<Record<string, string>> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

/** Expands the entity and character references in `text`, which stands at offset `start` of the file. */
export function expandReferences(text: string, file: SourceFile, start: number): string {
  if (!text.includes("&")) return text;
  const expand = (
    reference: string,
    entity: string | undefined,
    decimal: string | undefined,
    hex: string | undefined,
    index: number,
  ): string => {
    if (entity !== undefined) return ENTITIES[entity];
    const span = { file, start: start + index, end: start + index + reference.length };
    if (reference === "&") {
      const message = '"&" must start a character reference or one of &lt; &gt; &amp; &quot; &apos;';
      throw staticError("XPST0003", message, span, "write &amp; for an ampersand");
    }
    const code = hex === undefined ? Number(decimal) : Number.parseInt(hex, 16);
    if (!isXmlChar(code)) throw staticError("XQST0090", `${reference} is not a character that XML allows`, span);
    return String.fromCodePoint(code);
  };
  return text.replace(REFERENCE, expand);
}
