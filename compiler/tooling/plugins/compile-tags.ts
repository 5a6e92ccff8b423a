import { basename } from "node:path";
import { addSegment, fromMap, type GenMapping, toEncodedMap } from "@jridgewell/gen-mapping";
import MagicString from "magic-string";
import { DYNAMIC_RUNTIME_ENTRY, RUNTIME_ENTRY } from "../../elaborate/core/unit.js";
import { GLOBALS } from "../../elaborate/js/names.js";
import type { Printed } from "../../elaborate/js/print.js";
import type { CompileOptions } from "../../options.js";
import { locate } from "../../source/locate.js";
import { createSourceFile } from "../ts-morph.js";
import { compileTag, lineBreaks } from "./compile-tag.js";
import { findTags } from "./find-tags.js";
import { type ScriptPart, scriptPartsOf } from "./script-parts.js";

export interface Transformed {
  readonly code: string;
  readonly map: { version: number; sources: string[]; sourcesContent: string[]; names: string[]; mappings: string };
}

interface CompiledPart {
  readonly factories: readonly Factory[];
  readonly isComplete: boolean;
}

interface Factory {
  /** The line that declares it, which is also how it is found in the edited text. */
  readonly head: string;
  readonly sections: readonly Printed[];
}

/** The tags' code goes at the end of the part, in function declarations, so every line before keeps its number. */
function compilePart(edited: MagicString, part: ScriptPart, suffix: string, options: CompileOptions): CompiledPart {
  const file = createSourceFile(part.name, part.text);
  const { uses, spentImports, hasOtherUses } = findTags(file);
  const imported = spentImports.flatMap((spent) =>
    spent.getNamedImports().map((name) => (name.getAliasNode() ?? name.getNameNode()).getText()),
  );
  const isShared = imported.some((name) => part.surroundings.includes(`${name}\``));
  const isComplete = !hasOtherUses && !isShared;
  if (uses.length === 0) return { factories: [], isComplete };
  for (const spent of isShared ? [] : spentImports)
    edited.overwrite(spent.getStart(), spent.getEnd(), `;${lineBreaks(spent.getText())}`);
  // The file may have taken these names for its own.
  const hidden = GLOBALS.filter((name) => file.getLocal(name) !== undefined);
  const restored = hidden.length === 0 ? "" : ` const { ${hidden.join(", ")} } = globalThis;`;
  const runtime = `xqc$runtime${suffix}`;
  const factories = uses.map((use, index): Factory => {
    const name = `xqc$query${suffix}${index + 1}`;
    return { head: `function ${name}() {${restored}\n`, sections: compileTag(edited, use, { name, runtime }, options) };
  });
  const code = factories.map(({ head, sections }) => `${head}${sections.map(({ text }) => text).join("")}}\n`).join("");
  const entry = code.includes(`${runtime}.dynamicCompiler;`) ? DYNAMIC_RUNTIME_ENTRY : RUNTIME_ENTRY;
  // Generated code has `</` only in its strings, where it would end a component's script.
  const ending = `\nimport * as ${runtime} from "${entry}";\n${code.replace(/<\/(?=script)/gi, "<\\/")}`;
  edited.appendRight(part.text.length, ending);
  return { factories, isComplete };
}

function mapFactory(map: GenMapping, code: string, { head, sections }: Factory, source: string, file?: string): void {
  let firstLine = lineBreaks(code.slice(0, code.lastIndexOf(head))).length + 1;
  for (const { marks, lineCount } of sections) {
    // The map of a transformed script can name no other file, such as an imported module.
    for (const { line, column, origin } of marks.filter((mark) => mark.origin.file.name === file)) {
      const place = locate(origin);
      addSegment(map, firstLine + line, column, source, place.line - 1, place.column - 1);
    }
    firstLine += lineCount;
  }
}

export function mayHoldTags(script: string): boolean {
  return /["']xqc["']/.test(script) && /\bx(path|query)\b/.test(script);
}

export interface CompiledTags {
  /** `undefined` if no tag was found. */
  readonly module: Transformed | undefined;
  /** Whether none is left that needs the compiler when it runs. */
  readonly isComplete: boolean;
}

/** Compiles the tags of a script or of a component in place. */
export function compileTags(script: string, path: string, options: CompileOptions): CompiledTags {
  // The parser would drop a byte order mark, and its offsets would be one short.
  const edited = new MagicString(script.replace(/^\uFEFF/, " "));
  const parts = scriptPartsOf(edited.original, path).map((part, index) =>
    compilePart(edited, part, "_".repeat(index), options),
  );
  const isComplete = parts.every((part) => part.isComplete);
  const factories = parts.flatMap((part) => part.factories);
  if (factories.length === 0) return { module: undefined, isComplete: false };
  const source = basename(path);
  const code = edited.toString();
  const map = fromMap(edited.generateMap({ source, hires: "boundary" }).toString());
  for (const factory of factories) mapFactory(map, code, factory, source, options.filename);
  const { mappings } = toEncodedMap(map);
  return {
    module: { code, map: { version: 3, names: [], mappings, sources: [source], sourcesContent: [script] } },
    isComplete,
  };
}
