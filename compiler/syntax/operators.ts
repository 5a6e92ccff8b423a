import type { ArithmeticOperator } from "../expression/calculators.js";
import type { ComparisonOperator } from "../expression/comparers.js";
import { parseEnclosed, parseUpTo, parseWithin } from "./expressions.js";
import type { Parser } from "./parser.js";
import { chain, parseSimpleMap } from "./paths.js";
import { parseArguments, parseVariable } from "./primaries.js";
import { parseSequenceType } from "./sequence-types.js";
import type { Link, Syntax } from "./tree/expressions.js";
import type { Name } from "./tree/types.js";
import { parseTransformWith } from "./updates.js";

type Operator = { readonly precedence: number } & (
  | { readonly kind: "Or" | "And" | "Concat" | "Union" | "Range" | "intersect" | "except" }
  | { readonly kind: "ValueComparison" | "GeneralComparison"; readonly operator: ComparisonOperator }
  | { readonly kind: "NodeComparison"; readonly operator: "is" | "<<" | ">>" }
  | { readonly kind: "arithmetic"; readonly operator: ArithmeticOperator }
);

/** The binary operators of XQuery 3.1 §A.4. A higher precedence binds tighter. */
const OPERATORS: ReadonlyMap<string, Operator> = new Map<string, Operator>([
  ["or", { precedence: 1, kind: "Or" }],
  ["and", { precedence: 2, kind: "And" }],
  ["eq", { precedence: 3, kind: "ValueComparison", operator: "eq" }],
  ["ne", { precedence: 3, kind: "ValueComparison", operator: "ne" }],
  ["lt", { precedence: 3, kind: "ValueComparison", operator: "lt" }],
  ["le", { precedence: 3, kind: "ValueComparison", operator: "le" }],
  ["gt", { precedence: 3, kind: "ValueComparison", operator: "gt" }],
  ["ge", { precedence: 3, kind: "ValueComparison", operator: "ge" }],
  ["=", { precedence: 3, kind: "GeneralComparison", operator: "eq" }],
  ["!=", { precedence: 3, kind: "GeneralComparison", operator: "ne" }],
  ["<", { precedence: 3, kind: "GeneralComparison", operator: "lt" }],
  ["<=", { precedence: 3, kind: "GeneralComparison", operator: "le" }],
  [">", { precedence: 3, kind: "GeneralComparison", operator: "gt" }],
  [">=", { precedence: 3, kind: "GeneralComparison", operator: "ge" }],
  ["is", { precedence: 3, kind: "NodeComparison", operator: "is" }],
  ["<<", { precedence: 3, kind: "NodeComparison", operator: "<<" }],
  [">>", { precedence: 3, kind: "NodeComparison", operator: ">>" }],
  ["||", { precedence: 4, kind: "Concat" }],
  ["to", { precedence: 5, kind: "Range" }],
  ["+", { precedence: 6, kind: "arithmetic", operator: "+" }],
  ["-", { precedence: 6, kind: "arithmetic", operator: "-" }],
  ["*", { precedence: 7, kind: "arithmetic", operator: "*" }],
  ["div", { precedence: 7, kind: "arithmetic", operator: "div" }],
  ["idiv", { precedence: 7, kind: "arithmetic", operator: "idiv" }],
  ["mod", { precedence: 7, kind: "arithmetic", operator: "mod" }],
  ["union", { precedence: 8, kind: "Union" }],
  ["|", { precedence: 8, kind: "Union" }],
  ["intersect", { precedence: 9, kind: "intersect" }],
  ["except", { precedence: 9, kind: "except" }],
]);

/** Precedence climbing: reads the operators that bind tighter than `floor`. */
export function parseOperators(parser: Parser, floor = 0): Syntax {
  const { start } = parser.token;
  let left = parseTypeOperators(parser);
  for (
    let next = currentOperator(parser);
    next !== undefined && next.precedence > floor;
    next = currentOperator(parser)
  ) {
    left = parseLevel(parser, left, next, start);
  }
  return left;
}

function currentOperator(parser: Parser): Operator | undefined {
  return OPERATORS.get(parser.token.text);
}

/** Reads the whole run of operators that have this one's precedence. */
function parseLevel(parser: Parser, left: Syntax, operator: Operator, start: number): Syntax {
  const { precedence } = operator;
  switch (operator.kind) {
    case "Or":
    case "And":
    case "Concat":
    case "Union": {
      const operands = [left];
      while (currentOperator(parser)?.precedence === precedence) operands.push(parseRight(parser, precedence));
      return { kind: operator.kind, operands, span: parser.spanFrom(start) };
    }
    case "Range":
      return { kind: "Range", left, right: parseLastRight(parser, precedence), span: parser.spanFrom(start) };
    case "ValueComparison":
    case "GeneralComparison": {
      const right = parseLastRight(parser, precedence);
      return { kind: operator.kind, operator: operator.operator, left, right, span: parser.spanFrom(start) };
    }
    case "NodeComparison": {
      const right = parseLastRight(parser, precedence);
      return { kind: operator.kind, operator: operator.operator, left, right, span: parser.spanFrom(start) };
    }
    default:
      return chain(left, parseLinks(parser, precedence, start));
  }
}

function parseRight(parser: Parser, precedence: number): Syntax {
  parser.advance();
  return parseOperators(parser, precedence);
}

/** The right operand of an operator that does not associate. */
function parseLastRight(parser: Parser, precedence: number): Syntax {
  const first = parser.token.text;
  const right = parseRight(parser, precedence);
  if (currentOperator(parser)?.precedence === precedence) {
    const { text, start, end } = parser.token;
    parser.failAt(start, end, `"${text}" cannot follow "${first}" without parentheses`);
  }
  return right;
}

function parseLinks(parser: Parser, precedence: number, start: number): Link[] {
  const links: Link[] = [];
  for (let next = currentOperator(parser); next?.precedence === precedence; next = currentOperator(parser)) {
    const operand = parseRight(parser, precedence);
    const span = parser.spanFrom(start);
    if (next.kind === "arithmetic") links.push({ kind: "arithmetic", operator: next.operator, operand, span });
    else links.push({ kind: next.kind === "except" ? "except" : "intersect", operand, span });
  }
  return links;
}

function parseTypeOperators(parser: Parser): Syntax {
  const { start } = parser.token;
  let operand = parseArrows(parser);
  if (parser.token.kind !== "name") return operand;
  if (parser.acceptPair("cast", "as")) operand = parseCastTarget(parser, "Cast", operand, start);
  if (parser.acceptPair("castable", "as")) operand = parseCastTarget(parser, "Castable", operand, start);
  if (parser.acceptPair("treat", "as")) {
    operand = { kind: "Treat", operand, type: parseSequenceType(parser), span: parser.spanFrom(start) };
  }
  if (parser.acceptPair("instance", "of")) {
    operand = { kind: "InstanceOf", operand, type: parseSequenceType(parser), span: parser.spanFrom(start) };
  }
  return operand;
}

function parseCastTarget(parser: Parser, kind: "Cast" | "Castable", operand: Syntax, start: number): Syntax {
  return { kind, operand, target: parser.name(), allowsEmpty: parser.accept("?"), span: parser.spanFrom(start) };
}

function parseArrows(parser: Parser): Syntax {
  const { start } = parser.token;
  const first = parseTransformWith(parser, parseUnary(parser), start);
  const links: Link[] = [];
  while (parser.accept("=>")) {
    if (parser.token.kind === "name") {
      links.push({
        kind: "staticArrow",
        name: parser.name(),
        args: parseArguments(parser),
        span: parser.spanFrom(start),
      });
      continue;
    }
    if (!parser.at("$") && !parser.at("(")) parser.failExpected('a function after "=>"');
    const callee = parser.at("$") ? parseVariable(parser) : parseEnclosed(parser, "(", ")");
    links.push({ kind: "dynamicArrow", callee, args: parseArguments(parser), span: parser.spanFrom(start) });
  }
  return links.length === 0 ? first : parseTransformWith(parser, chain(first, links), start);
}

/** Any run of signs is one sign. */
function parseUnary(parser: Parser): Syntax {
  if (!parser.at("-") && !parser.at("+")) return parseValue(parser);
  const { start } = parser.token;
  let isNegative = false;
  while (parser.at("-") || parser.at("+")) isNegative = isNegative !== (parser.advance().text === "-");
  return { kind: "Unary", operator: isNegative ? "-" : "+", operand: parseValue(parser), span: parser.spanFrom(start) };
}

function parseValue(parser: Parser): Syntax {
  if (parser.at("(#")) return parseExtension(parser);
  const isValidate = parser.at("validate") && ["{", "lax", "strict", "type"].includes(parser.peek().text);
  return isValidate ? parseValidate(parser) : parseSimpleMap(parser);
}

function parseValidate(parser: Parser): Syntax {
  parser.requireXQuery("validate");
  const { start } = parser.advance();
  if (parser.accept("type")) parser.name();
  else if (!parser.at("{")) parser.advance();
  return { kind: "Validate", operand: parseWithin(parser, "{", "}"), span: parser.spanFrom(start) };
}

function parseExtension(parser: Parser): Syntax {
  parser.requireXQuery("a pragma");
  const { start } = parser.token;
  const pragmas: Name[] = [];
  while (parser.at("(#")) pragmas.push(parsePragma(parser));
  parser.expect("{");
  const operand = parser.at("}") ? undefined : parseUpTo(parser, "}", start);
  parser.advance();
  return { kind: "Extension", pragmas, operand, span: parser.spanFrom(start) };
}

function parsePragma(parser: Parser): Name {
  const { start, end } = parser.token;
  const name = parser.nameAt(parser.skipWhitespace(end));
  if (name?.kind !== "name") parser.failAt(start, end, "a pragma must start with a name");
  const closing = parser.findClosing("#)", name.end, start, "pragma");
  if (closing > name.end && parser.skipWhitespace(name.end) === name.end) {
    parser.failAt(name.end, name.end + 1, "a space must follow a pragma's name");
  }
  parser.resumeAt(closing + 2);
  return parser.nameOf(name);
}
