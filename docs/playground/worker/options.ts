import type { CompileOptions } from "../../../compiler/index.js";
import type { ModuleSource } from "../../../compiler/options.js";
import { fileAt, MAIN_FILES, type TextFile, type Workspace } from "../workspace.js";

const VARIABLE = /\$([\p{L}_][\p{L}\p{N}_.-]*)/gu;

/** At the import's location hints or, without any, among the files that declare the namespace. */
function libraryModules(files: readonly TextFile[], namespace: string, hints: readonly string[]): ModuleSource[] {
  const declares = ({ text }: TextFile): boolean =>
    /(?<!import\s+)\bmodule\s+namespace\s+\S+?\s*=\s*["']([^"']*)/.exec(text)?.[1] === namespace;
  const found = hints.length > 0 ? hints.flatMap((hint) => fileAt(files, hint) ?? []) : files.filter(declares);
  return found.map(({ name, text }) => ({ uri: name, source: text }));
}

export function compileOptionsOf({ language, query, files, namespace }: Workspace): CompileOptions {
  // XPath has no declarations, so each variable that it names may be an external one.
  const named = language === "xpath" ? [...query.matchAll(VARIABLE)] : [];
  const isQuery = language === "xpath" || language === "xquery";
  return {
    language,
    filename: MAIN_FILES[language],
    namespaces: isQuery && namespace !== "" ? { "": namespace } : undefined,
    variables: Object.fromEntries(named.map(([, name]) => [name, "item()*"])),
    resolve: (uri) => fileAt(files, uri)?.text,
    resolveModule: (uri, hints) => libraryModules(files, uri, hints),
  };
}
