import { DEFAULT_NESTING_LIMIT, type Language } from "../options.js";
import type { SourceFile } from "../source/span.js";
import { parseExpression } from "./expressions.js";
import { Parser } from "./parser.js";
import { parseModule } from "./prolog.js";
import type { ModuleSyntax } from "./tree/module.js";

const NON_XML_CHARACTER = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;

/** Parses a whole query. An XPath expression is a main module without a prolog. */
export function parse(file: SourceFile, language: Language, nestingLimit = DEFAULT_NESTING_LIMIT): ModuleSyntax {
  const parser = new Parser(file, language === "xquery", nestingLimit);
  rejectNonXmlCharacters(parser);
  return parseToEnd(parser, parser.isXQuery ? parseModule : parseXPath);
}

/** Parses text that is one production of XPath, such as a sequence type. */
export function parseFragment<T>(file: SourceFile, production: (parser: Parser) => T): T {
  return parseToEnd(new Parser(file, false, DEFAULT_NESTING_LIMIT), production);
}

function parseXPath(parser: Parser): ModuleSyntax {
  if (parser.atPair("declare", "namespace") || parser.atPair("declare", "variable")) parser.requireXQuery("a prolog");
  return { target: undefined, declarations: [], body: parseExpression(parser) };
}

function parseToEnd<T>(parser: Parser, production: (parser: Parser) => T): T {
  const result = production(parser);
  if (parser.token.kind !== "end") parser.failExpected("the end of the query");
  return result;
}

function rejectNonXmlCharacters(parser: Parser): void {
  const index = parser.text.search(NON_XML_CHARACTER);
  if (index === -1) return;
  const code = parser.text.charCodeAt(index).toString(16).toUpperCase().padStart(4, "0");
  parser.failAt(index, index + 1, `the character U+${code} is not allowed in a query`);
}
