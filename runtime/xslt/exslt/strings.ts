import { type Atomic, atomicToString } from "../../atomic/atomic.js";
import { NO_BINDINGS, QName } from "../../atomic/qname.js";
import { checkStringLength } from "../../limits/limits.js";
import { percentEncode } from "../../text/uri-escapes.js";
import { TreeBuilder } from "../../tree/native/tree-builder.js";
import { NodeItem } from "../../tree/node-item.js";

const TOKEN = /* @__PURE__ */ new QName("", "token");

/** `token` elements, as siblings in a new document. Empty ones are left out. */
function tokenElements(tokens: readonly string[]): NodeItem[] {
  const builder = new TreeBuilder();
  builder.startDocument();
  const elements = tokens
    .filter((token) => token !== "")
    .map((token) => {
      const element = new NodeItem(builder.tree, builder.next);
      builder.startElement(TOKEN, NO_BINDINGS);
      builder.text(token);
      builder.endElement();
      return element;
    });
  builder.endDocument();
  return elements;
}

function escapeForRegex(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}
function anyOf(texts: readonly string[], flags: string): RegExp {
  return new RegExp(texts.map(escapeForRegex).join("|"), flags);
}

export function exsltTokenize(text = "", delimiters = " \t\r\n"): NodeItem[] {
  return tokenElements(text.split(anyOf([...delimiters], "u")));
}

export function exsltSplit(text = "", separator = " "): NodeItem[] {
  return tokenElements(separator === "" ? [...text] : text.split(separator));
}

export function exsltConcat(values: readonly Atomic[]): string {
  return values.map(atomicToString).join("");
}

/** At each place the longest of `searches` wins. An empty one stands between characters. */
export function exsltReplace(text = "", searches: readonly Atomic[], replacements: readonly Atomic[]): string {
  const wanted = searches.map(atomicToString);
  const replacementOf = (found: string): string => atomicToString(replacements[wanted.indexOf(found)] ?? "");
  const longestFirst = wanted.filter((search) => search !== "").sort((left, right) => right.length - left.length);
  const pieces =
    longestFirst.length === 0 ? [text] : text.split(new RegExp(`(${anyOf(longestFirst, "u").source})`, "u"));
  const spaced = (piece: string): string => (wanted.includes("") ? [...piece].join(replacementOf("")) : piece);
  return pieces.map((piece, index) => (index % 2 === 1 ? replacementOf(piece) : spaced(piece))).join("");
}

export function exsltPadding(length: number, pattern = " "): string {
  const characters = [...pattern];
  if (!(length >= 1) || characters.length === 0) return "";
  checkStringLength(length);
  const rest = characters.slice(0, Math.floor(length) % characters.length);
  return pattern.repeat(Math.floor(length / characters.length)) + rest.join("");
}

export function exsltAlign(text = "", padding = "", alignment = "left"): string {
  const [characters, field] = [[...text], [...padding]];
  const room = field.length - characters.length;
  if (room <= 0) return characters.slice(0, field.length).join("");
  let offset = alignment === "right" ? room : 0;
  if (alignment === "center") offset = room >> 1;
  return field.slice(0, offset).join("") + text + field.slice(offset + characters.length).join("");
}

function isUtf8(encoding: string): boolean {
  return /^utf-?8$/i.test(encoding);
}

/** Any other encoding than UTF-8 gives "". */
export function exsltEncodeUri(text = "", escapesReserved = false, encoding = "UTF-8"): string {
  const escaped = escapesReserved ? /[^\w\-.!~*'()]+/gu : /[^\w\-.!~*'();/?:@&=+$,[\]]+/gu;
  return isUtf8(encoding) ? text.replace(escaped, percentEncode) : "";
}

export function exsltDecodeUri(text = "", encoding = "UTF-8"): string {
  if (!isUtf8(encoding)) return "";
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    const bytes = escapes
      .slice(1)
      .split("%")
      .map((digits) => Number.parseInt(digits, 16));
    return new TextDecoder().decode(Uint8Array.from(bytes));
  });
}
