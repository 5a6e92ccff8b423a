import { addSegment, type EncodedSourceMap, GenMapping, setSourceContent, toEncodedMap } from "@jridgewell/gen-mapping";
import type * as ES from "estree";
import { locate } from "../source/locate.js";
import { writtenSpan } from "../source/origins.js";
import type { SourceFile, Span } from "../source/span.js";
import type { Elaborated } from "./index.js";
import {
  array,
  declaration,
  identifier,
  literal,
  type Name,
  object,
  returning,
  type Statement,
} from "./js/builders.js";
import type { Printed } from "./js/print.js";
import { jsStatement } from "./js/template.js";
import type { Unit } from "./unit.js";

const RUNTIME_ENTRY = "xqc/runtime/v1";

export type SourceMap = EncodedSourceMap;

function locator(unit: Unit): Statement[] {
  const files = new Map<string, Name>();
  const places = unit.places.map((span) => {
    const { line, column, file } = locate(span);
    if (file === undefined) return array([literal(line), literal(column)]);
    const name = files.get(file) ?? unit.names.fresh("FILE");
    files.set(file, name);
    return array([literal(line), literal(column), name]);
  });
  return [
    ...[...files].map(([file, name]) => declaration("const", name, literal(file))),
    declaration("const", identifier("places"), array(places)),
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
  if (isQuery && !exports.has("default")) named.push(["default", identifier("all")]);
  const specifiers = named.map(
    ([name, local]): ES.ExportSpecifier => ({ type: "ExportSpecifier", local, exported: identifier(name) }),
  );
  return { type: "ExportNamedDeclaration", declaration: null, specifiers, source: null, attributes: [] };
}

type OriginListener = (line: number, span: Span) => void;

function sourceMapOf(sections: readonly Printed[], onOrigin: OriginListener | undefined): SourceMap {
  const map = new GenMapping();
  const files = new Set<SourceFile>();
  let firstLine = 0;
  for (const { marks, lineCount } of sections) {
    for (const { line, column, origin } of marks) {
      onOrigin?.(firstLine + line + 1, origin);
      const { file } = writtenSpan(origin);
      const source = file.name ?? "query.xq";
      if (!files.has(file)) setSourceContent(map, source, file.text);
      files.add(file);
      const original = locate(origin);
      addSegment(map, firstLine + line, column, source, original.line - 1, original.column - 1);
    }
    firstLine += lineCount;
  }
  return toEncodedMap(map);
}

/**
 * Prints an ES module, with a source map that takes each statement to its part of the query. A source map
 * holds only where that part starts: `onOrigin` is told all of it.
 */
export function moduleText(
  elaborated: Elaborated,
  isQuery: boolean,
  onOrigin?: OriginListener,
): { code: string; map: SourceMap } {
  const { unit } = elaborated;
  const locating = locator(unit);
  const sections = [
    unit.printer.print([importsOf(unit), ...locating]),
    ...elaborated.sections,
    unit.printer.print([exportsOf(elaborated, isQuery)]),
  ];
  return { code: sections.map(({ text }) => text).join(""), map: sourceMapOf(sections, onOrigin) };
}

/** Prints the body of a function that returns the exports. `runtime` names the namespace that holds the helpers. */
export function factoryBody({ unit, sections, exports }: Elaborated, runtime: string): Printed[] {
  const locating = locator(unit);
  const ending = returning(object(Object.fromEntries(exports)));
  return [unit.printer.print([...unit.helpersFrom(runtime), ...locating]), ...sections, unit.printer.print([ending])];
}
