import { basename } from "node:path";
import { addSegment, fromMap, toEncodedMap } from "@jridgewell/gen-mapping";
import MagicString from "magic-string";
import type { Node } from "ts-morph";
import { XQueryError } from "../../../runtime/errors/errors.js";
import { elaborate } from "../../elaborate/index.js";
import { GLOBALS } from "../../elaborate/js/names.js";
import type { Printed } from "../../elaborate/js/print.js";
import { factoryBody } from "../../elaborate/module-text.js";
import type { CompileOptions } from "../../options.js";
import { analyze } from "../../pipeline.js";
import { locate } from "../../source/locate.js";
import { checkInterpolations, templateOf } from "../../tags.js";
import { createSourceFile, loadTsMorph } from "../ts-morph.js";
import { findTags, type TagUse } from "./find-tags.js";

export interface Transformed {
  readonly code: string;
  readonly map: { version: number; sources: string[]; sourcesContent: string[]; names: string[]; mappings: string };
}

const RUNTIME = "xqc$runtime";

const factoryName = (index: number): string => `xqc$query${index + 1}`;
const blanked = (text: string): string => text.replace(/[^\n]/g, " ");
const lineBreaks = (text: string): string => text.replace(/[^\n]/g, "");

/** The range of each stretch of query text, without its delimiters. */
function textRanges({ node }: TagUse): [number, number][] {
  const template = node.getTemplate();
  const pieces: Node[] = loadTsMorph().Node.isTemplateExpression(template)
    ? [template.getHead(), ...template.getTemplateSpans().map((span) => span.getLiteral())]
    : [template];
  return pieces.map((piece, index) => [piece.getStart() + 1, piece.getEnd() - (index === pieces.length - 1 ? 1 : 2)]);
}

/** Turns the tag into a call that keeps the interpolations and the line breaks, and gives the code that it calls. */
function compileTag(edited: MagicString, use: TagUse, name: string, options: CompileOptions): Printed[] {
  const { original } = edited;
  const ranges = textRanges(use);
  // Blanks stand for the JavaScript before the query, so that a place in the query is its place in the file.
  const raw = ranges.map(
    ([start, end], index) => (index === 0 ? blanked(original.slice(0, start)) : "") + original.slice(start, end),
  );
  const gaps = ranges.slice(1).map(([start], index) => blanked(original.slice(ranges[index][1], start)));
  const template = templateOf(raw, { ...options, language: use.language }, gaps);
  const factory = analyze(template.source, template.options, ({ module, main }) => {
    if (main === undefined) throw new XQueryError("XPST0003", "a tag takes a query, not a library module");
    return factoryBody(elaborate(module, main, use.members), RUNTIME);
  });
  checkInterpolations(template);
  ranges.forEach(([start, end], index) => {
    const isLast = index === ranges.length - 1;
    const [from, to] = [index === 0 ? use.node.getStart() : start - 1, end + (isLast ? 1 : 2)];
    const before = index === 0 ? `${RUNTIME}.inlineQuery(${name}, { ` : "), ";
    const after = isLast ? "})" : `${template.names[index]}: (`;
    edited.overwrite(from, to, before + lineBreaks(original.slice(from, to)) + after);
  });
  return factory;
}

/**
 * Compiles a script's tags in place; `undefined` if it has none. Their code goes at the end, in function
 * declarations, so every line keeps its number.
 */
export function compileTags(script: string, path: string, options: CompileOptions): Transformed | undefined {
  if (!/["']xqc["']/.test(script) || !/\bx(path|query)\b/.test(script)) return undefined;
  // The parser would drop a byte order mark, and its offsets would be one short.
  const code = script.replace(/^\uFEFF/, " ");
  const file = createSourceFile(basename(path), code);
  const { uses, spentImports } = findTags(file);
  if (uses.length === 0) return undefined;
  const edited = new MagicString(code);
  for (const spent of spentImports)
    edited.overwrite(spent.getStart(), spent.getEnd(), `;${lineBreaks(spent.getText())}`);
  // The file may have taken these names for its own.
  const hidden = GLOBALS.filter((name) => file.getLocal(name) !== undefined);
  const restored = hidden.length === 0 ? "" : ` const { ${hidden.join(", ")} } = globalThis;`;
  const factories = uses.map((use, index) => compileTag(edited, use, factoryName(index), options));
  const source = basename(path);
  const map = fromMap(edited.generateMap({ source, hires: "boundary" }).toString());
  let text = `${edited.toString()}\nimport * as ${RUNTIME} from "xqc/runtime/v1";\n`;
  let firstLine = lineBreaks(text).length;
  factories.forEach((sections, index) => {
    text += `function ${factoryName(index)}() {${restored}\n${sections.map((section) => section.text).join("")}}\n`;
    firstLine++;
    for (const { marks, lineCount } of sections) {
      // The map of a transformed script can name no other file, such as an imported module.
      for (const { line, column, origin } of marks.filter((mark) => mark.origin.file.name === options.filename)) {
        const place = locate(origin);
        addSegment(map, firstLine + line, column, source, place.line - 1, place.column - 1);
      }
      firstLine += lineCount;
    }
    firstLine++;
  });
  const { mappings } = toEncodedMap(map);
  return { code: text, map: { version: 3, names: [], mappings, sources: [source], sourcesContent: [script] } };
}
