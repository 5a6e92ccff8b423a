import type { Atomic } from "../../runtime/atomic/atomic.js";
import { parseDecimal } from "../../runtime/atomic/decimal.js";
import { boxDouble } from "../../runtime/atomic/floating.js";
import { normalizeInteger } from "../../runtime/atomic/integer.js";
import { computedKindAt, parseComputed, parseStringConstructor } from "./computed-constructors.js";
import { parseDirectConstructor } from "./direct-constructors.js";
import { parseEnclosed, parseSingle } from "./expressions.js";
import type { Parser } from "./parser.js";
import { parseAnnotations, parseTypeDeclaration, parseTypedName } from "./sequence-types.js";
import type { Arguments, Syntax } from "./tree/expressions.js";
import type { Name } from "./tree/types.js";

/** XQuery 3.1 §A.3. */
const RESERVED_FUNCTION_NAMES: ReadonlySet<string> = new Set([
  "array",
  "attribute",
  "comment",
  "document-node",
  "element",
  "empty-sequence",
  "function",
  "if",
  "item",
  "map",
  "namespace-node",
  "node",
  "processing-instruction",
  "schema-attribute",
  "schema-element",
  "switch",
  "text",
  "typeswitch",
]);

const BRACED_KEYWORDS: readonly string[] = ["map", "array", "ordered", "unordered"];

/** Whether the current name starts something other than a name test. */
export function atPrimaryWithName(parser: Parser): boolean {
  const next = parser.peek().text;
  if (next === "(" || next === "#") return true;
  return (next === "{" && BRACED_KEYWORDS.includes(parser.token.text)) || computedKindAt(parser) !== undefined;
}

export function parsePrimary(parser: Parser): Syntax {
  const { kind, text, start } = parser.token;
  if (kind === "name") return parsePrimaryWithName(parser);
  switch (text) {
    case "$":
      return parseVariable(parser);
    case "(":
      return parseEnclosed(parser, "(", ")");
    case ".":
      parser.advance();
      return { kind: "ContextItem", span: parser.spanFrom(start) };
    case "[":
      return {
        kind: "Array",
        isCurly: false,
        operands: parser.bracketed("[", "]", parseSingle),
        span: parser.spanFrom(start),
      };
    case "%":
      return parseInlineFunction(parser);
    case "<":
      return parseDirectConstructor(parser);
    case "``[":
      return parseStringConstructor(parser);
    default:
      return kind === "symbol" || kind === "end" ? parser.failExpected("an expression") : parseLiteral(parser);
  }
}

function parsePrimaryWithName(parser: Parser): Syntax {
  const { start } = parser.token;
  if (parser.atPair("function", "(")) return parseInlineFunction(parser);
  const computedKind = computedKindAt(parser);
  if (computedKind !== undefined) return parseComputed(parser, computedKind);
  if (parser.peek().text === "{") return parseBraced(parser);
  const name = parseFunctionName(parser);
  if (!parser.accept("#")) return { kind: "Call", name, args: parseArguments(parser), span: parser.spanFrom(start) };
  if (parser.token.kind !== "integer") parser.failExpected("the number of arguments");
  return { kind: "FunctionReference", name, arity: Number(parser.advance().text), span: parser.spanFrom(start) };
}

function parseBraced(parser: Parser): Syntax {
  const { start } = parser.token;
  if (parser.accept("map")) {
    return { kind: "Map", entries: parser.bracketed("{", "}", parseMapEntry), span: parser.spanFrom(start) };
  }
  if (parser.accept("array")) {
    return { kind: "Array", isCurly: true, operands: [parseEnclosed(parser)], span: parser.spanFrom(start) };
  }
  // Results are always ordered, which both `ordered` and `unordered` allow.
  parser.requireXQuery(`${parser.token.text} { … }`);
  parser.advance();
  return parseEnclosed(parser);
}

function parseMapEntry(parser: Parser): { readonly key: Syntax; readonly value: Syntax } {
  const key = parseSingle(parser);
  parser.expect(":");
  return { key, value: parseSingle(parser) };
}

export function parseFunctionName(parser: Parser): Name {
  const { text, start, end } = parser.token;
  if (RESERVED_FUNCTION_NAMES.has(text)) {
    const hint = ["if", "switch", "typeswitch"].includes(text) ? "as an operand, put it in parentheses" : undefined;
    parser.failAt(start, end, `"${text}" is reserved, and cannot name a function`, hint);
  }
  return parser.name();
}

export function parseVariable(parser: Parser): Syntax {
  const name = parser.variableName();
  return { kind: "Variable", name, span: name.span };
}

export function parseLiteral(parser: Parser): Syntax {
  const { start } = parser.token;
  const value = literalValue(parser);
  parser.advance();
  return { kind: "Literal", value, span: parser.spanFrom(start) };
}

function literalValue(parser: Parser): Atomic {
  const { kind, text } = parser.token;
  switch (kind) {
    case "string":
      return parser.stringValue(parser.token);
    case "integer":
      return Number.isSafeInteger(Number(text)) ? Number(text) : normalizeInteger(BigInt(text));
    case "decimal":
      return parseDecimal(text);
    case "double":
      return boxDouble(Number(text));
    default:
      return parser.failExpected("a string or a number");
  }
}

export function parseArguments(parser: Parser): Arguments {
  return parser.bracketed("(", ")", parseArgument);
}

function parseArgument(parser: Parser): Syntax | undefined {
  if (!parser.atPair("?", ",") && !parser.atPair("?", ")")) return parseSingle(parser);
  parser.advance();
  return undefined;
}

function parseInlineFunction(parser: Parser): Syntax {
  const { start } = parser.token;
  const annotations = parseAnnotations(parser);
  parser.expect("function");
  const parameters = parser.bracketed("(", ")", parseTypedName);
  const result = parseTypeDeclaration(parser);
  const body = parseEnclosed(parser);
  return { kind: "InlineFunction", annotations, parameters, result, body, span: parser.spanFrom(start) };
}
