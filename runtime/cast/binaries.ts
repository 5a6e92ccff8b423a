import { Binary } from "../atomic/binary.js";
import { trimWhitespace } from "../atomic/whitespace.js";

export function readHexBinary(lexical: string): Binary | undefined {
  const text = trimWhitespace(lexical);
  if (text.length % 2 !== 0 || /[^0-9a-fA-F]/.test(text)) return undefined;
  let octets = "";
  for (let index = 0; index < text.length; index += 2) {
    octets += String.fromCharCode(Number.parseInt(text.slice(index, index + 2), 16));
  }
  return new Binary("hexBinary", octets);
}

export function readBase64Binary(lexical: string): Binary | undefined {
  const text = lexical.replace(/[ \t\r\n]/g, "");
  // The bits that padding leaves over must be zero.
  const unpadded = text.replace(/[AQgw]==$|[AEIMQUYcgkosw048]=$/, "");
  if (text.length % 4 !== 0 || /[^A-Za-z0-9+/]/.test(unpadded)) return undefined;
  return new Binary("base64Binary", atob(text));
}
