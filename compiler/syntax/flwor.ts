import { parseSingle } from "./expressions.js";
import type { Parser } from "./parser.js";
import { parseTypedName } from "./sequence-types.js";
import type { ClauseSyntax, GroupingSyntax, OrderingSyntax, WindowConditionSyntax } from "./tree/clauses.js";
import type { Syntax } from "./tree/expressions.js";
import type { Name, TypedName, UriLiteral } from "./tree/types.js";

export function atFlwor(parser: Parser): boolean {
  return parser.atPair("for", "$") || parser.atPair("let", "$") || atWindow(parser);
}

function atWindow(parser: Parser): boolean {
  return parser.atPair("for", "tumbling") || parser.atPair("for", "sliding");
}

/** Reads `… return let … return let …` in a loop, and makes one expression of it wherever that means the same. */
export function parseFlwor(parser: Parser): Syntax {
  const levels: { readonly start: number; readonly clauses: ClauseSyntax[] }[] = [];
  do {
    const { start } = parser.token;
    const clauses = parseClauses(parser);
    const outer = levels.at(-1);
    if (outer === undefined || clauses.some(actsOnAllTuples)) {
      if (outer !== undefined) parser.enterNesting(start);
      levels.push({ start, clauses });
    } else {
      for (const clause of clauses) outer.clauses.push(clause);
    }
  } while (atFlwor(parser));
  let result = parseSingle(parser);
  for (const { start, clauses } of levels.reverse()) {
    result = { kind: "Flwor", clauses, result, span: parser.spanFrom(start) };
  }
  parser.leaveNesting(levels.length - 1);
  return result;
}

function actsOnAllTuples({ kind }: ClauseSyntax): boolean {
  return kind === "count" || kind === "groupBy" || kind === "orderBy";
}

/** Up to and including `return`. XPath allows one `for` or one `let`. */
function parseClauses(parser: Parser): ClauseSyntax[] {
  const clauses: ClauseSyntax[] = [];
  do {
    for (const clause of parseClause(parser)) clauses.push(clause);
  } while (parser.isXQuery && !parser.at("return"));
  parser.expect("return");
  return clauses;
}

function parseClause(parser: Parser): ClauseSyntax[] {
  if (atWindow(parser)) return [parseWindow(parser)];
  if (parser.accept("for")) return parser.separated(",", parseFor);
  if (parser.accept("let")) return parser.separated(",", parseLet);
  if (parser.accept("where")) return [{ kind: "where", condition: parseSingle(parser) }];
  if (parser.accept("count")) return [{ kind: "count", variable: parser.variableName() }];
  if (parser.accept("group")) {
    parser.expect("by");
    return [{ kind: "groupBy", keys: parser.separated(",", parseGrouping) }];
  }
  if (!parser.acceptPair("stable", "order") && !parser.accept("order"))
    parser.failExpected('"return" or another clause');
  parser.expect("by");
  return [{ kind: "orderBy", keys: parser.separated(",", parseOrdering) }];
}

/** A local variable, whose type only XQuery may declare. */
export function parseBoundName(parser: Parser): TypedName {
  return parser.isXQuery ? parseTypedName(parser) : { name: parser.variableName(), type: undefined };
}

function parseFor(parser: Parser): ClauseSyntax {
  const variable = parseBoundName(parser);
  const allowingEmpty = parser.isXQuery && parser.acceptPair("allowing", "empty");
  const position = parser.isXQuery ? variableAfter(parser, "at") : undefined;
  parser.expect("in");
  return { kind: "for", variable, allowingEmpty, position, source: parseSingle(parser) };
}

function variableAfter(parser: Parser, keyword: string): Name | undefined {
  return parser.accept(keyword) ? parser.variableName() : undefined;
}

function parseLet(parser: Parser): ClauseSyntax {
  const variable = parseBoundName(parser);
  parser.expect(":=");
  return { kind: "let", variable, value: parseSingle(parser) };
}

function parseWindow(parser: Parser): ClauseSyntax {
  parser.requireXQuery("a window clause");
  parser.expect("for");
  const isSliding = parser.expectOneOf("sliding", "tumbling") === "sliding";
  parser.expect("window");
  const variable = parseTypedName(parser);
  parser.expect("in");
  const source = parseSingle(parser);
  const start = parseWindowCondition(parser, "start");
  const onlyEnd = parser.accept("only");
  const end = isSliding || onlyEnd || parser.at("end") ? parseWindowCondition(parser, "end") : undefined;
  return { kind: "window", isSliding, variable, source, start, end, onlyEnd };
}

function parseWindowCondition(parser: Parser, keyword: string): WindowConditionSyntax {
  parser.expect(keyword);
  const current = parser.at("$") ? parser.variableName() : undefined;
  const position = variableAfter(parser, "at");
  const previous = variableAfter(parser, "previous");
  const next = variableAfter(parser, "next");
  parser.expect("when");
  return { current, position, previous, next, when: parseSingle(parser) };
}

function parseGrouping(parser: Parser): GroupingSyntax {
  const variable = parseTypedName(parser);
  const hasValue = variable.type !== undefined || parser.at(":=");
  if (hasValue) parser.expect(":=");
  return { variable, value: hasValue ? parseSingle(parser) : undefined, collation: parseCollation(parser) };
}

function parseOrdering(parser: Parser): OrderingSyntax {
  const value = parseSingle(parser);
  const descending = !parser.accept("ascending") && parser.accept("descending");
  const emptyGreatest = parser.accept("empty") ? parser.expectOneOf("greatest", "least") === "greatest" : undefined;
  return { value, descending, emptyGreatest, collation: parseCollation(parser) };
}

function parseCollation(parser: Parser): UriLiteral | undefined {
  return parser.accept("collation") ? parser.uri() : undefined;
}
