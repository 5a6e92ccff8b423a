import type { Module } from "../../expression/module.js";
import type { CompileOptions } from "../../options.js";
import { sourceFile } from "../../source/file.js";
import type { SourceFile } from "../../source/span.js";
import { parse } from "../../syntax/index.js";
import type { ModuleSyntax } from "../../syntax/tree/module.js";
import { Linker } from "./linker.js";
import type { BodyBinder } from "./module-binder.js";
import { bindOutputDeclarations } from "./output-declarations.js";
import type { Program } from "./static-context.js";

/** Parses a query and the modules that it imports, resolves every name, and leaves the types to be checked. */
export function bindModule(source: string, options: CompileOptions = {}, bindBody?: BodyBinder): Module {
  const file = sourceFile(source, options.filename, options.language);
  return bindParsedModule(file, parse(file, options.language ?? "xquery", options.limits?.nesting), options, bindBody);
}

export function bindParsedModule(
  file: SourceFile,
  syntax: ModuleSyntax,
  options: CompileOptions,
  bindBody?: BodyBinder,
): Module {
  const program: Program = { options, globals: [], functions: [], warnings: [] };
  const { root, libraries } = new Linker(file, syntax, program);
  const output = bindOutputDeclarations(root.syntax, root.settings.namespaces, root.settings.callSite.baseUri);
  root.declareExternals(options.variables ?? {});
  for (const library of libraries.values()) library.bindExpressions();
  const main = root.bindExpressions(bindBody);
  const { globals, functions, warnings } = program;
  return { ...main, globals, functions, output, warnings };
}
