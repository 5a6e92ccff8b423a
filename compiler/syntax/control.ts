import { parseEnclosed, parseSingle, parseWithin } from "./expressions.js";
import { parseBoundName } from "./flwor.js";
import type { Parser } from "./parser.js";
import { parseSequenceType } from "./sequence-types.js";
import type { Branch, CatchSyntax, QuantifiedBinding, SwitchCase, Syntax, TypeswitchCase } from "./tree/expressions.js";

export function parseIf(parser: Parser): Syntax {
  const { start } = parser.token;
  const branches: Branch[] = [];
  while (parser.atPair("if", "(")) {
    parser.advance();
    const condition = parseWithin(parser, "(", ")");
    parser.expect("then");
    branches.push({ condition, result: parseSingle(parser) });
    if (!parser.accept("else")) parser.failExpected('"else"', "for no result, write else ()");
  }
  return { kind: "If", branches, otherwise: parseSingle(parser), span: parser.spanFrom(start) };
}

export function parseQuantified(parser: Parser): Syntax {
  const { start } = parser.token;
  const quantifier = parser.expectOneOf("some", "every");
  const bindings = parser.separated(",", parseQuantifiedBinding);
  parser.expect("satisfies");
  return { kind: "Quantified", quantifier, bindings, condition: parseSingle(parser), span: parser.spanFrom(start) };
}

function parseQuantifiedBinding(parser: Parser): QuantifiedBinding {
  const variable = parseBoundName(parser);
  parser.expect("in");
  return { variable, source: parseSingle(parser) };
}

export function parseSwitch(parser: Parser): Syntax {
  parser.requireXQuery("switch");
  const { start } = parser.advance();
  const operand = parseWithin(parser, "(", ")");
  parser.expect("case");
  const cases = parser.separated("case", parseSwitchCase);
  parser.expect("default");
  return { kind: "Switch", operand, cases, otherwise: parseReturn(parser), span: parser.spanFrom(start) };
}

function parseSwitchCase(parser: Parser): SwitchCase {
  return { values: parser.separated("case", parseSingle), result: parseReturn(parser) };
}

export function parseTypeswitch(parser: Parser): Syntax {
  parser.requireXQuery("typeswitch");
  const { start } = parser.advance();
  const operand = parseWithin(parser, "(", ")");
  parser.expect("case");
  const cases = parser.separated("case", parseTypeswitchCase);
  parser.expect("default");
  const variable = parser.at("$") ? parser.variableName() : undefined;
  const otherwise = { variable, types: [], result: parseReturn(parser) };
  return { kind: "Typeswitch", operand, cases, otherwise, span: parser.spanFrom(start) };
}

function parseTypeswitchCase(parser: Parser): TypeswitchCase {
  const variable = parser.at("$") ? parser.variableName() : undefined;
  if (variable !== undefined) parser.expect("as");
  return { variable, types: parser.separated("|", parseSequenceType), result: parseReturn(parser) };
}

function parseReturn(parser: Parser): Syntax {
  parser.expect("return");
  return parseSingle(parser);
}

export function parseTry(parser: Parser): Syntax {
  parser.requireXQuery("try/catch");
  const { start } = parser.advance();
  const body = parseEnclosed(parser);
  parser.expect("catch");
  return { kind: "Try", body, catches: parser.separated("catch", parseCatch), span: parser.spanFrom(start) };
}

function parseCatch(parser: Parser): CatchSyntax {
  return { tests: parser.separated("|", () => parser.nameTest()), handler: parseEnclosed(parser) };
}
