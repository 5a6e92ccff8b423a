import type { Occurrence } from "../../runtime/types/sequence-type.js";
import type { Parser } from "./parser.js";
import { parseLiteral } from "./primaries.js";
import type { Annotation, ItemTypeSyntax, KindTest, SequenceTypeSyntax, TypedName } from "./tree/types.js";

const KIND_TESTS = [
  "node",
  "text",
  "comment",
  "namespace-node",
  "document-node",
  "element",
  "attribute",
  "schema-element",
  "schema-attribute",
  "processing-instruction",
] as const;

export function parseTypedName(parser: Parser): TypedName {
  return { name: parser.variableName(), type: parseTypeDeclaration(parser) };
}

export function parseTypeDeclaration(parser: Parser): SequenceTypeSyntax | undefined {
  return parser.accept("as") ? parseSequenceType(parser) : undefined;
}

export function parseSequenceType(parser: Parser): SequenceTypeSyntax {
  if (parser.acceptPair("empty-sequence", "(")) {
    parser.expect(")");
    return { item: undefined, occurrence: "0" };
  }
  return { item: parseItemType(parser), occurrence: parseOccurrence(parser) };
}

function parseOccurrence(parser: Parser): Occurrence {
  const { text } = parser.token;
  if (text !== "?" && text !== "*" && text !== "+") return "";
  parser.advance();
  return text;
}

export function parseItemType(parser: Parser): ItemTypeSyntax {
  parser.enterNesting();
  const type = parseKindTest(parser) ?? parseOtherItemType(parser);
  parser.leaveNesting();
  return type;
}

function parseOtherItemType(parser: Parser): ItemTypeSyntax {
  if (parser.at("%") || parser.atPair("function", "(")) return parseFunctionTest(parser);
  if (parser.accept("(")) return closed(parser, parseItemType(parser));
  if (parser.acceptPair("item", "(")) return closed(parser, { kind: "item" });
  if (parser.acceptPair("array", "(")) {
    return closed(parser, { kind: "array", member: parser.accept("*") ? undefined : parseSequenceType(parser) });
  }
  if (parser.acceptPair("map", "(")) {
    if (parser.accept("*")) return closed(parser, { kind: "map" });
    const key = parser.name();
    parser.expect(",");
    return closed(parser, { kind: "map", entry: { key, value: parseSequenceType(parser) } });
  }
  if (parser.token.kind !== "name") parser.failExpected("a type");
  return { kind: "atomic", name: parser.name() };
}

function closed(parser: Parser, type: ItemTypeSyntax): ItemTypeSyntax {
  parser.expect(")");
  return type;
}

function parseFunctionTest(parser: Parser): ItemTypeSyntax {
  const annotations = parseAnnotations(parser);
  parser.expect("function");
  if (parser.acceptPair("(", "*")) return closed(parser, { kind: "function", annotations });
  const parameters = parser.bracketed("(", ")", parseSequenceType);
  parser.expect("as");
  return { kind: "function", annotations, signature: { parameters, result: parseSequenceType(parser) } };
}

export function parseAnnotations(parser: Parser): Annotation[] {
  const annotations: Annotation[] = [];
  while (parser.at("%")) {
    parser.requireXQuery("an annotation");
    parser.advance();
    const name = parser.name();
    const hasValues = parser.accept("(");
    annotations.push({ name, values: hasValues ? parser.separated(",", parseLiteral) : [] });
    if (hasValues) parser.expect(")");
  }
  return annotations;
}

export function atKindTest(parser: Parser): boolean {
  return KIND_TESTS.some((kind) => parser.atPair(kind, "("));
}

/** `undefined` where none starts. */
export function parseKindTest(parser: Parser): KindTest | undefined {
  const kind = KIND_TESTS.find((candidate) => parser.acceptPair(candidate, "("));
  if (kind === undefined) return undefined;
  const test = parseKindTestArguments(parser, kind);
  parser.expect(")");
  return test;
}

function parseKindTestArguments(parser: Parser, kind: KindTest["kind"]): KindTest {
  if (kind === "schema-element" || kind === "schema-attribute") return { kind, name: parser.name() };
  if (parser.at(")")) return { kind };
  switch (kind) {
    case "document-node":
      if (!parser.atPair("element", "(") && !parser.atPair("schema-element", "(")) parser.failExpected("element(…)");
      return { kind, element: parseKindTest(parser) };
    case "processing-instruction": {
      const { start } = parser.token;
      const text = parser.token.kind === "string" ? parser.string() : parser.ncName();
      return { kind, target: { text, span: parser.spanFrom(start) } };
    }
    case "element":
    case "attribute": {
      const name = parser.accept("*") ? undefined : parser.name();
      const annotation = parser.accept(",") ? parser.name() : undefined;
      // Without a schema no element is nilled, so allowing nilled ones changes nothing.
      if (annotation !== undefined && kind === "element") parser.accept("?");
      return { kind, name, annotation };
    }
    default:
      return { kind };
  }
}
