import type { Axis } from "../expression/shapes/paths.js";
import { staticError } from "../source/static-error.js";
import { parseEnclosed, parseWithin } from "./expressions.js";
import type { Parser } from "./parser.js";
import { atPrimaryWithName, parseArguments, parseLiteral, parsePrimary } from "./primaries.js";
import { atKindTest, parseKindTest } from "./sequence-types.js";
import type { Link, Syntax } from "./tree/expressions.js";
import type { NodeTest } from "./tree/types.js";

const AXES: readonly Axis[] = [
  "child",
  "descendant",
  "descendant-or-self",
  "attribute",
  "namespace",
  "self",
  "following-sibling",
  "following",
  "parent",
  "ancestor",
  "ancestor-or-self",
  "preceding-sibling",
  "preceding",
];

const STEP_OPENERS: readonly string[] = ["*", "@", ".", "..", "(", "$", "?", "[", "%", "``["];
const ANY_NODE: NodeTest = { kind: "node" };

export function chain(first: Syntax, links: readonly Link[]): Syntax {
  return links.length === 0 ? first : { kind: "Chain", first, links, span: links[links.length - 1].span };
}

export function parseSimpleMap(parser: Parser): Syntax {
  const { start } = parser.token;
  const first = parsePath(parser);
  const links: Link[] = [];
  while (parser.accept("!")) links.push({ kind: "map", operand: parsePath(parser), span: parser.spanFrom(start) });
  return chain(first, links);
}

function parsePath(parser: Parser): Syntax {
  const { start } = parser.token;
  const isRooted = parser.at("/") || parser.at("//");
  const first: Syntax = isRooted ? { kind: "Root", span: parser.span(start, start + 1) } : parseStep(parser);
  if (isRooted && parser.at("/") && !stepFollows(parser)) {
    parser.advance();
    return first;
  }
  const links: Link[] = [];
  while (parser.at("/") || parser.at("//")) {
    const slash = parser.advance();
    if (slash.text === "//") {
      const span = parser.spanFrom(slash.start);
      const operand: Syntax = { kind: "Step", axis: "descendant-or-self", test: ANY_NODE, predicates: [], span };
      links.push({ kind: "path", operand, span: parser.spanFrom(start) });
    }
    links.push({ kind: "path", operand: parseStep(parser), span: parser.spanFrom(start) });
  }
  return chain(first, links);
}

/** A leading slash stands alone only if the next token cannot start a step (XQuery 3.1 §A.1.2). */
function stepFollows(parser: Parser): boolean {
  const { kind, text } = parser.peek();
  if (kind !== "symbol") return kind !== "end";
  return STEP_OPENERS.includes(text) || (text === "<" && parser.isXQuery);
}

function parseStep(parser: Parser): Syntax {
  const { kind, start } = parser.token;
  if (parser.accept("..")) return parsePredicates(parser, "parent", ANY_NODE, start);
  if (parser.accept("@")) return parsePredicates(parser, "attribute", parseNodeTest(parser), start);
  if (kind === "name" && parser.peek().text === "::") {
    return parsePredicates(parser, parseAxis(parser), parseNodeTest(parser), start);
  }
  const isNodeTest =
    kind === "name" ? !atPrimaryWithName(parser) || atKindTest(parser) : kind === "wildcard" || parser.at("*");
  if (!isNodeTest) return parsePostfix(parser);
  const test = parseNodeTest(parser);
  return parsePredicates(parser, defaultAxis(parser, test, start), test, start);
}

function parseAxis(parser: Parser): Axis {
  const axis = AXES.find((name) => parser.at(name));
  if (axis === undefined) parser.failExpected("the name of an axis");
  if (axis === "namespace" && parser.isXQuery) {
    const hint = "use in-scope-prefixes() and namespace-uri-for-prefix()";
    parser.failAt(parser.token.start, parser.token.end, "XQuery has no namespace axis", hint);
  }
  parser.acceptPair(axis, "::");
  return axis;
}

function defaultAxis(parser: Parser, { kind }: NodeTest, start: number): Axis {
  if (kind === "attribute" || kind === "schema-attribute") return "attribute";
  if (kind !== "namespace-node") return "child";
  if (parser.isXQuery) throw staticError("XQST0134", "XQuery has no namespace axis", parser.spanFrom(start));
  return "namespace";
}

function parseNodeTest(parser: Parser): NodeTest {
  const kindTest = parser.token.kind === "name" && parser.peek().text === "(" ? parseKindTest(parser) : undefined;
  return kindTest ?? { kind: "name", name: parser.nameTest() };
}

function parsePredicates(parser: Parser, axis: Axis, test: NodeTest, start: number): Syntax {
  const predicates: Syntax[] = [];
  while (parser.at("[")) predicates.push(parseWithin(parser, "[", "]"));
  return { kind: "Step", axis, test, predicates, span: parser.spanFrom(start) };
}

function parsePostfix(parser: Parser): Syntax {
  const { start } = parser.token;
  // A unary lookup is a lookup on the context item.
  const first: Syntax = parser.at("?")
    ? { kind: "ContextItem", span: parser.span(start, start + 1) }
    : parsePrimary(parser);
  const links: Link[] = [];
  for (;;) {
    if (parser.at("["))
      links.push({ kind: "predicate", operand: parseWithin(parser, "[", "]"), span: parser.spanFrom(start) });
    else if (parser.at("(")) links.push({ kind: "call", args: parseArguments(parser), span: parser.spanFrom(start) });
    else if (parser.accept("?")) links.push({ kind: "lookup", key: parseKey(parser), span: parser.spanFrom(start) });
    else return chain(first, links);
  }
}

/** A key has no prefix, so in `map { $m?a:b }` it ends at the colon. */
function parseKey(parser: Parser): Syntax | "*" {
  const { kind, text, start } = parser.token;
  if (kind === "integer") return parseLiteral(parser);
  if (text === "(") return parseEnclosed(parser, "(", ")");
  if (text.startsWith("*")) {
    parser.resumeAt(start + 1);
    return "*";
  }
  const end = parser.endOfNCName(start);
  if (end === start) parser.failExpected('a name, an integer, "(" or "*" after "?"');
  parser.resumeAt(end);
  return { kind: "Literal", value: parser.text.slice(start, end), span: parser.spanFrom(start) };
}
