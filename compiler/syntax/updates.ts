import type { InsertPosition } from "../../runtime/update/primitives.js";
import { parseEnclosed, parseSingle } from "./expressions.js";
import type { Parser } from "./parser.js";
import { parsePrimary } from "./primaries.js";
import type { Syntax } from "./tree/expressions.js";
import type { CopyBinding, UpdateSyntax } from "./tree/updates.js";

interface Production {
  /** What may follow the keyword. */
  readonly next: readonly string[];
  readonly parse: (parser: Parser) => UpdateSyntax;
}

const PRODUCTIONS: ReadonlyMap<string, Production> = new Map<string, Production>([
  ["insert", { next: ["node", "nodes"], parse: parseInsert }],
  ["delete", { next: ["node", "nodes"], parse: parseDelete }],
  ["replace", { next: ["node", "value"], parse: parseReplace }],
  ["rename", { next: ["node"], parse: parseRename }],
  ["invoke", { next: ["updating"], parse: parseInvoke }],
  ["copy", { next: ["$"], parse: parseCopyModify }],
]);

/** The expression of the Update Facility that starts here, if one does. */
export function updateProductionAt(parser: Parser): ((parser: Parser) => Syntax) | undefined {
  const production = PRODUCTIONS.get(parser.token.text);
  if (!production?.next.includes(parser.peek().text)) return undefined;
  return () => {
    parser.requireXQuery(parser.token.text);
    const { start } = parser.advance();
    return { ...production.parse(parser), span: parser.spanFrom(start) };
  };
}

/** `source transform with { … }`, or else just `source`. */
export function parseTransformWith(parser: Parser, source: Syntax, start: number): Syntax {
  if (!parser.atPair("transform", "with")) return source;
  parser.requireXQuery("transform with");
  parser.acceptPair("transform", "with");
  return { kind: "TransformWith", source, updates: parseEnclosed(parser), span: parser.spanFrom(start) };
}

function parseInsert(parser: Parser): UpdateSyntax {
  parser.advance();
  return { kind: "Insert", source: parseSingle(parser), position: parsePosition(parser), target: parseSingle(parser) };
}

function parsePosition(parser: Parser): InsertPosition {
  if (!parser.accept("as")) return parser.expectOneOf("into", "before", "after");
  const position = parser.expectOneOf("first", "last");
  parser.expect("into");
  return position;
}

function parseDelete(parser: Parser): UpdateSyntax {
  parser.advance();
  return { kind: "Delete", target: parseSingle(parser) };
}

function parseReplace(parser: Parser): UpdateSyntax {
  const isValue = parser.accept("value");
  if (isValue) parser.expect("of");
  const target = parseAfter(parser, "node");
  return { kind: isValue ? "ReplaceValue" : "Replace", target, operand: parseAfter(parser, "with") };
}

function parseRename(parser: Parser): UpdateSyntax {
  return { kind: "Rename", target: parseAfter(parser, "node"), operand: parseAfter(parser, "as") };
}

function parseInvoke(parser: Parser): UpdateSyntax {
  parser.advance();
  return { kind: "InvokeUpdating", callee: parsePrimary(parser), args: parser.bracketed("(", ")", parseSingle) };
}

function parseCopyModify(parser: Parser): UpdateSyntax {
  const copies = parser.separated(",", parseCopyBinding);
  const updates = parseAfter(parser, "modify");
  if (parser.at(",")) parser.failExpected('"return"', "put several updates in parentheses");
  return { kind: "CopyModify", copies, updates, result: parseAfter(parser, "return") };
}

function parseCopyBinding(parser: Parser): CopyBinding {
  return { variable: parser.variableName(), source: parseAfter(parser, ":=") };
}

function parseAfter(parser: Parser, keyword: string): Syntax {
  parser.expect(keyword);
  return parseSingle(parser);
}
