import { parseIf, parseQuantified, parseSwitch, parseTry, parseTypeswitch } from "./control.js";
import { atFlwor, parseFlwor } from "./flwor.js";
import { parseOperators } from "./operators.js";
import type { Parser } from "./parser.js";
import type { Syntax } from "./tree/expressions.js";
import { updateProductionAt } from "./updates.js";

/** The grammar's `Expr`: one or more expressions with commas between. */
export function parseExpression(parser: Parser): Syntax {
  const { start } = parser.token;
  const operands = parser.separated(",", parseSingle);
  return operands.length === 1 ? operands[0] : { kind: "Sequence", operands, span: parser.spanFrom(start) };
}

/** The grammar's `ExprSingle`. */
export function parseSingle(parser: Parser): Syntax {
  parser.enterNesting();
  const production = parser.token.kind === "name" ? productionForKeyword(parser) : parseOperators;
  const expression = production(parser);
  parser.leaveNesting();
  return expression;
}

/** No keyword is reserved: the token after it tells it from an element's name. */
function productionForKeyword(parser: Parser): (parser: Parser) => Syntax {
  if (atFlwor(parser)) return parseFlwor;
  if (parser.atPair("if", "(")) return parseIf;
  if (parser.atPair("some", "$") || parser.atPair("every", "$")) return parseQuantified;
  if (parser.atPair("switch", "(")) return parseSwitch;
  if (parser.atPair("typeswitch", "(")) return parseTypeswitch;
  if (parser.atPair("try", "{")) return parseTry;
  return updateProductionAt(parser) ?? parseOperators;
}

/** An expression, or the empty sequence if `close` comes at once. Leaves `close` as the current token. */
export function parseUpTo(parser: Parser, close: string, start: number): Syntax {
  if (parser.at(close)) return { kind: "Sequence", operands: [], span: parser.span(start, parser.token.end) };
  const expression = parseExpression(parser);
  if (!parser.at(close)) parser.failExpected(`"${close}"`);
  return expression;
}

export function parseEnclosed(parser: Parser, open = "{", close = "}"): Syntax {
  const { start } = parser.token;
  parser.expect(open);
  const expression = parseUpTo(parser, close, start);
  parser.advance();
  return expression;
}

/** Brackets that may not be empty. */
export function parseWithin(parser: Parser, open: string, close: string): Syntax {
  parser.expect(open);
  const expression = parseExpression(parser);
  parser.expect(close);
  return expression;
}
