import { addSegment, type EncodedSourceMap, GenMapping, setSourceContent, toEncodedMap } from "@jridgewell/gen-mapping";
import type { ModuleFormat } from "../options.js";
import { locate } from "../source/locate.js";
import { writtenSpan } from "../source/origins.js";
import type { SourceFile, Span } from "../source/span.js";
import { declareLocator } from "./call-table.js";
import type { Unit } from "./core/unit.js";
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
import { dataLiteral } from "./js/data.js";
import type { Printed } from "./js/print.js";
import { js } from "./js/template.js";
import { LINKAGES } from "./module-formats.js";

export type SourceMap = EncodedSourceMap;

/** A long table is one text, which is read only for an error. */
function packedLocator(unit: Unit): Statement[] {
  const files = new Map<string | undefined, number>();
  const entries = unit.places.map((span) => {
    const { line, column, file } = locate(span);
    const index = files.get(file) ?? files.size;
    files.set(file, index);
    return index === 0 ? `${line}:${column}` : `${line}:${column}:${index}`;
  });
  const place = unit.call("unpackPlace", identifier("places"), identifier("at"), dataLiteral([...files.keys()]));
  return [
    declaration("const", identifier("places"), literal(entries.join(" "))),
    ...declareLocator(unit, js`${unit.helper("placeError")}(error, ${place})`),
  ];
}

function locator(unit: Unit): Statement[] {
  if (unit.isLarge) return packedLocator(unit);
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
    ...declareLocator(unit, js`${unit.helper("placeError")}(error, places[at])`),
  ];
}

function exportsOf({ exports }: Elaborated, isQuery: boolean): [string, Name][] {
  return isQuery && !exports.has("default") ? [...exports, ["default", identifier("all")]] : [...exports];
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
 * Prints a module, with a source map that takes each statement to its part of the query. A source map
 * holds only where that part starts: `onOrigin` is told all of it.
 */
export function moduleText(
  elaborated: Elaborated,
  isQuery: boolean,
  { format = "esm", onOrigin }: { format?: ModuleFormat; onOrigin?: OriginListener } = {},
): { code: string; map: SourceMap } {
  const { unit } = elaborated;
  const locating = locator(unit);
  const helpers = [...unit.imports].sort(([left], [right]) => (left < right ? -1 : 1));
  const sections = [
    unit.printer.print([...LINKAGES[format].imports(helpers, unit.runtimeEntry), ...locating]),
    ...elaborated.sections,
    unit.printer.print(LINKAGES[format].exports(exportsOf(elaborated, isQuery))),
  ];
  return { code: sections.map(({ text }) => text).join(""), map: sourceMapOf(sections, onOrigin) };
}

/** Prints the body of a function that returns the exports. `runtime` names the namespace that holds the helpers. */
export function factoryBody({ unit, sections, exports }: Elaborated, runtime: string): Printed[] {
  const locating = locator(unit);
  const ending = returning(object(Object.fromEntries(exports)));
  return [unit.printer.print([...unit.helpersFrom(runtime), ...locating]), ...sections, unit.printer.print([ending])];
}
