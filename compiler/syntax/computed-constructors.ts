import { parseEnclosed, parseUpTo, parseWithin } from "./expressions.js";
import type { Parser } from "./parser.js";
import type { ComputedKind, Syntax } from "./tree/expressions.js";
import type { Name } from "./tree/types.js";

/** The kind of computed constructor that starts here, if one does. */
export function computedKindAt(parser: Parser): ComputedKind | undefined {
  const keyword = parser.token.text;
  switch (keyword) {
    case "document":
    case "text":
    case "comment":
      return parser.peek().text === "{" ? keyword : undefined;
    case "element":
    case "attribute":
    case "processing-instruction":
    case "namespace": {
      const next = parser.peek();
      const opening = next.kind === "name" ? parser.tokenFrom(next.end) : next;
      return opening.text === "{" ? keyword : undefined;
    }
    default:
      return undefined;
  }
}

export function parseComputed(parser: Parser, nodeKind: ComputedKind): Syntax {
  parser.requireXQuery("a node constructor");
  const { start } = parser.advance();
  if (nodeKind === "document" || nodeKind === "text" || nodeKind === "comment") {
    return { kind: "Computed", nodeKind, content: parseEnclosed(parser), span: parser.spanFrom(start) };
  }
  const name = parseNodeName(parser, nodeKind);
  return { kind: "Computed", nodeKind, name, content: parseEnclosed(parser), span: parser.spanFrom(start) };
}

function parseNodeName(parser: Parser, nodeKind: ComputedKind): Name | Syntax {
  if (parser.at("{")) return nodeKind === "namespace" ? parseEnclosed(parser) : parseWithin(parser, "{", "}");
  const takesPrefix = nodeKind === "element" || nodeKind === "attribute";
  if (!takesPrefix && !parser.isNCName(parser.token)) parser.failExpected("a name without a prefix");
  return parser.name();
}

const STRING_DELIMITER = /`\{|\]``/g;

export function parseStringConstructor(parser: Parser): Syntax {
  parser.requireXQuery("a string constructor");
  const opening = parser.token;
  const parts: Syntax[] = [];
  for (let offset = opening.end; ; offset = parser.token.end + 1) {
    STRING_DELIMITER.lastIndex = offset;
    const delimiter = STRING_DELIMITER.exec(parser.text);
    if (delimiter === null)
      parser.failAt(opening.start, opening.end, "this string constructor is never closed with ]``");
    const { index } = delimiter;
    if (index > offset)
      parts.push({ kind: "Literal", value: parser.text.slice(offset, index), span: parser.span(offset, index) });
    parser.resumeAt(index + delimiter[0].length);
    if (delimiter[0] === "]``") return { kind: "StringConstructor", parts, span: parser.spanFrom(opening.start) };
    parts.push(parseUpTo(parser, "}", index));
    if (parser.text[parser.token.end] !== "`") parser.failExpected('"}`"');
  }
}
