import { addMapping, type EncodedSourceMap, GenMapping, setSourceContent, toEncodedMap } from "@jridgewell/gen-mapping";
import type * as ES from "estree";
import { locate } from "../source/locate.js";
import type { SourceFile, Span } from "../source/span.js";
import type { Elaborated } from "./index.js";
import { declaration, identifier, type Statement } from "./js/builders.js";
import { dataLiteral } from "./js/data.js";
import { print } from "./js/print.js";
import { jsStatement } from "./js/template.js";
import type { Unit } from "./unit.js";

const RUNTIME_ENTRY = "xqc/runtime/v1";

export type SourceMap = EncodedSourceMap;

function locator(unit: Unit): Statement[] {
  const places = unit.places.map((span) => {
    const { line, column, file } = locate(span);
    return file === undefined ? [line, column] : [line, column, file];
  });
  return [
    declaration("const", identifier("places"), dataLiteral(places)),
    jsStatement`const locate = (error) => ${unit.helper("placeError")}(error, places[at]);`,
  ];
}

function importsOf({ imports }: Unit): ES.ImportDeclaration {
  const specifiers = [...imports]
    .sort(([left], [right]) => (left < right ? -1 : 1))
    .map(([name, local]): ES.ImportSpecifier => ({ type: "ImportSpecifier", imported: identifier(name), local }));
  return { type: "ImportDeclaration", specifiers, source: { type: "Literal", value: RUNTIME_ENTRY }, attributes: [] };
}

function exportsOf({ exports }: Elaborated, isQuery: boolean): ES.ExportNamedDeclaration {
  const named = [...exports];
  if (isQuery) named.push(["default", identifier("all")]);
  const specifiers = named.map(
    ([name, local]): ES.ExportSpecifier => ({ type: "ExportSpecifier", local, exported: identifier(name) }),
  );
  return { type: "ExportNamedDeclaration", declaration: null, specifiers, source: null, attributes: [] };
}

/**
 * Prints an ES module, with a source map that takes each statement to its part of the query. A source map
 * holds only where that part starts: `onOrigin` is told all of it.
 */
export function moduleText(
  elaborated: Elaborated,
  isQuery: boolean,
  onOrigin?: (line: number, span: Span) => void,
): { code: string; map: SourceMap } {
  const { unit, statements } = elaborated;
  const locating = locator(unit);
  const body = [importsOf(unit), ...locating, ...statements, exportsOf(elaborated, isQuery)];
  const map = new GenMapping();
  const files = new Set<SourceFile>();
  const code = print({ type: "Program", sourceType: "module", body }, (statement, line, column) => {
    const span = unit.origins.get(statement);
    if (span === undefined) return;
    onOrigin?.(line, span);
    const source = span.file.name ?? "query.xq";
    if (!files.has(span.file)) setSourceContent(map, source, span.file.text);
    files.add(span.file);
    const original = locate(span);
    addMapping(map, {
      generated: { line, column },
      source,
      original: { line: original.line, column: original.column - 1 },
    });
  });
  return { code, map: toEncodedMap(map) };
}
