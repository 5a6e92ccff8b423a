import { createRequire } from "node:module";
import type * as TsMorph from "ts-morph";

/** It takes longer to load than most commands take to run, so only those that need it pay. */
export function loadTsMorph(): typeof TsMorph {
  return createRequire(import.meta.url)("ts-morph");
}

/** A file on its own, with no library and no imports resolved. */
export function createSourceFile(name: string, text = ""): TsMorph.SourceFile {
  const { Project, IndentationText } = loadTsMorph();
  return new Project({
    useInMemoryFileSystem: true,
    skipLoadingLibFiles: true,
    compilerOptions: { allowJs: true, noResolve: true },
    manipulationSettings: { indentationText: IndentationText.TwoSpaces },
  }).createSourceFile(name, text);
}
