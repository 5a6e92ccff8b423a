import { staticError } from "../source/static-error.js";
import { parseEnclosed, parseExpression, parseSingle } from "./expressions.js";
import type { Parser } from "./parser.js";
import { parseFunctionName } from "./primaries.js";
import { parseAnnotations, parseItemType, parseTypeDeclaration, parseTypedName } from "./sequence-types.js";
import type {
  ContentDeclaration,
  DeclarationSyntax,
  FormatProperty,
  Initializer,
  ModuleSyntax,
  Setting,
  SetupDeclaration,
} from "./tree/module.js";
import type { Name } from "./tree/types.js";

const SETUP_KEYWORDS = [
  "boundary-space",
  "default",
  "base-uri",
  "construction",
  "ordering",
  "revalidation",
  "copy-namespaces",
  "decimal-format",
  "namespace",
] as const;

const CONTENT_KEYWORDS = ["variable", "function", "%", "updating", "context", "option"] as const;

const FORMAT_PROPERTIES = [
  "decimal-separator",
  "grouping-separator",
  "infinity",
  "minus-sign",
  "NaN",
  "percent",
  "per-mille",
  "zero-digit",
  "digit",
  "pattern-separator",
  "exponent-separator",
] as const;

export function parseModule(parser: Parser): ModuleSyntax {
  if (parser.atPair("xquery", "version") || parser.atPair("xquery", "encoding")) parseVersion(parser);
  const target = parser.acceptPair("module", "namespace") ? parseTarget(parser) : undefined;
  const declarations: DeclarationSyntax[] = [];
  while (atSetup(parser)) declarations.push(parseDeclaration(parser, parseSetup));
  while (atDeclare(parser, CONTENT_KEYWORDS)) declarations.push(parseDeclaration(parser, parseContent));
  if (atSetup(parser)) {
    const message = "imports, namespaces and settings must come before variables, functions and options";
    parser.failAt(parser.token.start, parser.peek().end, message);
  }
  return { target, declarations, body: target === undefined ? parseExpression(parser) : undefined };
}

function parseVersion(parser: Parser): void {
  const { start } = parser.advance();
  const version = parser.accept("version") ? parser.string() : undefined;
  const encoding = parser.accept("encoding") ? parser.string() : undefined;
  const span = parser.spanFrom(start);
  parser.expect(";");
  if (version !== undefined && !["1.0", "3.0", "3.1"].includes(version)) {
    throw staticError("XQST0031", `XQuery version "${version}" is not supported`, span, "use 1.0, 3.0 or 3.1");
  }
  if (encoding !== undefined && !/^[A-Za-z][\w.-]*$/.test(encoding)) {
    throw staticError("XQST0087", `"${encoding}" is not the name of an encoding`, span);
  }
}

function parseTarget(parser: Parser): ModuleSyntax["target"] {
  const target = { prefix: parsePrefix(parser), namespace: parser.uri() };
  parser.expect(";");
  return target;
}

function parsePrefix(parser: Parser): string {
  const prefix = parser.ncName();
  parser.expect("=");
  return prefix;
}

function atDeclare(parser: Parser, keywords: readonly string[]): boolean {
  return parser.at("declare") && keywords.includes(parser.peek().text);
}

function atSetup(parser: Parser): boolean {
  return atDeclare(parser, SETUP_KEYWORDS) || parser.atPair("import", "module") || parser.atPair("import", "schema");
}

function parseDeclaration(
  parser: Parser,
  production: (parser: Parser) => SetupDeclaration | ContentDeclaration,
): DeclarationSyntax {
  const { start } = parser.token;
  const declaration = { ...production(parser), span: parser.spanFrom(start) };
  if (!parser.accept(";")) parser.failExpected('";" after the declaration');
  return declaration;
}

function parseSetup(parser: Parser): SetupDeclaration {
  if (parser.advance().text === "import") return parseImport(parser);
  const keyword = parser.expectOneOf(...SETUP_KEYWORDS);
  switch (keyword) {
    case "boundary-space":
    case "construction":
      return setting(keyword, parser.expectOneOf("preserve", "strip"));
    case "ordering":
      return setting(keyword, parser.expectOneOf("ordered", "unordered"));
    case "revalidation":
      return setting(keyword, parser.expectOneOf("strict", "lax", "skip"));
    case "base-uri":
      return setting(keyword, parser.uri().uri);
    case "copy-namespaces": {
      const preservation = parser.expectOneOf("preserve", "no-preserve");
      parser.expect(",");
      return setting(keyword, preservation, parser.expectOneOf("inherit", "no-inherit"));
    }
    case "decimal-format":
      return parseDecimalFormat(parser, parser.name());
    case "namespace":
      return { kind: "namespace", prefix: parsePrefix(parser), uri: parser.uri().uri };
    case "default":
      return parseDefault(parser);
  }
}

function setting(name: Setting, ...values: string[]): SetupDeclaration {
  return { kind: "setting", setting: name, values };
}

function parseDefault(parser: Parser): SetupDeclaration {
  const keyword = parser.expectOneOf("element", "function", "collation", "order", "decimal-format");
  switch (keyword) {
    case "collation":
      return setting("default collation", parser.uri().uri);
    case "order":
      parser.expect("empty");
      return setting("default order empty", parser.expectOneOf("greatest", "least"));
    case "decimal-format":
      return parseDecimalFormat(parser, undefined);
    default:
      parser.expect("namespace");
      return setting(`default ${keyword} namespace`, parser.uri().uri);
  }
}

function parseDecimalFormat(parser: Parser, name: Name | undefined): SetupDeclaration {
  const properties: FormatProperty[] = [];
  while (parser.token.kind === "name") {
    const { start } = parser.token;
    const property = parser.expectOneOf(...FORMAT_PROPERTIES);
    parser.expect("=");
    properties.push({ name: property, value: parser.string(), span: parser.spanFrom(start) });
  }
  return { kind: "decimalFormat", name, properties };
}

function parseImport(parser: Parser): SetupDeclaration {
  const kind = parser.advance().text === "schema" ? "schemaImport" : "moduleImport";
  const prefix = parser.accept("namespace") ? parsePrefix(parser) : undefined;
  if (kind === "schemaImport" && prefix === undefined && parser.acceptPair("default", "element"))
    parser.expect("namespace");
  const { uri } = parser.uri();
  return { kind, prefix, uri, hints: parser.accept("at") ? parser.separated(",", () => parser.uri().uri) : [] };
}

function parseContent(parser: Parser): ContentDeclaration {
  const documentation = parser.documentationBetween(parser.consumed, parser.token.start);
  parser.expect("declare");
  if (parser.accept("option")) return { kind: "option", name: parser.name(), value: parser.string() };
  if (parser.accept("context")) {
    parser.expect("item");
    const type = parser.accept("as") ? parseItemType(parser) : undefined;
    return { kind: "contextItem", type, ...parseInitializer(parser) };
  }
  const annotations = parseAnnotations(parser);
  // The bare keyword is XQuery Update 1.0's way to write %updating.
  while (parser.at("updating")) annotations.push({ name: parser.name(), values: [] }, ...parseAnnotations(parser));
  if (parser.expectOneOf("variable", "function") === "variable") {
    return { kind: "variable", annotations, ...parseTypedName(parser), ...parseInitializer(parser) };
  }
  const name = parseFunctionName(parser);
  const parameters = parser.bracketed("(", ")", parseTypedName);
  const result = parseTypeDeclaration(parser);
  const body = parser.accept("external") ? undefined : parseEnclosed(parser);
  return { kind: "function", annotations, name, parameters, result, body, documentation };
}

function parseInitializer(parser: Parser): Initializer {
  const isExternal = parser.accept("external");
  if (isExternal && !parser.at(":=")) return { isExternal, value: undefined };
  if (!parser.accept(":=")) parser.failExpected('":=" or "external"');
  return { isExternal, value: parseSingle(parser) };
}
