import { checkModuleSources } from "../../check-options.js";
import type { CompileOptions, ModuleSource } from "../../options.js";
import { sourceFile } from "../../source/file.js";
import type { SourceFile } from "../../source/span.js";
import { staticError } from "../../source/static-error.js";
import { parse } from "../../syntax/index.js";
import type { DeclarationOf, ModuleSyntax } from "../../syntax/tree/module.js";
import { InitialContextItem } from "./context-item.js";
import { ModuleBinder } from "./module-binder.js";
import { bindOutputDeclarations } from "./output-declarations.js";
import { bindSettings } from "./settings.js";
import type { Program } from "./static-context.js";

type Import = DeclarationOf<"moduleImport">;

/** Loads a module and all that it imports, each once. */
export class Linker {
  readonly root: ModuleBinder;
  readonly libraries = new Map<string, ModuleBinder>();
  private readonly contextItem = new InitialContextItem();

  constructor(
    private readonly rootFile: SourceFile,
    syntax: ModuleSyntax,
    private readonly program: Program,
  ) {
    const { options } = program;
    this.root = this.open(syntax, options);
    this.root.declareAll(this.root.syntax.target !== undefined);
    this.loadImports(this.root);
    // The iterator also visits the libraries that are loaded on the way.
    for (const library of this.libraries.values()) this.loadImports(library);
    this.link([this.root, ...this.libraries.values()]);
  }

  private open(syntax: ModuleSyntax, options: CompileOptions): ModuleBinder {
    const settings = bindSettings(syntax, options);
    checkImports(syntax);
    return new ModuleBinder(syntax, settings, this.program, this.contextItem);
  }

  private loadImports({ syntax, settings }: ModuleBinder): void {
    for (const declaration of importsOf(syntax)) {
      for (const source of this.resolve(declaration, settings.callSite.baseUri)) this.load(source, declaration);
    }
  }

  /** An import gives access to every module of its namespace, whoever loaded it (XQuery 3.1 §4.12.2). */
  private link(modules: readonly ModuleBinder[]): void {
    for (const importer of modules) {
      for (const { uri, span } of importsOf(importer.syntax)) {
        for (const library of modules) {
          if (library !== importer && library.syntax.target?.namespace.uri === uri) importer.importFrom(library, span);
        }
      }
    }
  }

  private resolve({ uri, hints, span }: Import, baseUri: string | undefined): readonly ModuleSource[] {
    const { resolveModule } = this.program.options;
    const sources = resolveModule?.(uri, hints, baseUri) ?? [];
    checkModuleSources(sources);
    if (sources.length > 0) return sources;
    const hint = resolveModule === undefined ? "pass the resolveModule option" : undefined;
    const places = hints.length === 0 ? "" : ` at ${hints.join(", ")}`;
    throw staticError("XQST0059", `no module for the namespace ${uri} was found${places}`, span, hint);
  }

  private load(source: ModuleSource, { uri, span }: Import): void {
    const library = this.libraries.get(source.uri) ?? this.openLibrary(source);
    const actual = library.syntax.target?.namespace.uri;
    if (actual === uri) return;
    const cause = actual === undefined ? "is not a library module" : `has the namespace ${actual}, not ${uri}`;
    throw staticError("XQST0059", `${source.uri} ${cause}`, span);
  }

  private openLibrary({ uri, source }: ModuleSource): ModuleBinder {
    const file = sourceFile(source, uri);
    // The root may have no URI, so a cycle back to it is known by its text.
    if (file.text === this.rootFile.text) return this.root;
    const { limits, defaultCollation } = this.program.options;
    const library = this.open(parse(file, "xquery", limits?.nesting), { baseUri: uri, defaultCollation });
    bindOutputDeclarations(library.syntax, library.settings.namespaces, library.settings.callSite.baseUri);
    library.declareAll(false);
    this.libraries.set(uri, library);
    return library;
  }
}

function importsOf({ declarations }: ModuleSyntax): Import[] {
  return declarations.filter((declaration): declaration is Import => declaration.kind === "moduleImport");
}

function checkImports(syntax: ModuleSyntax): void {
  const { target, declarations } = syntax;
  if (target?.namespace.uri === "") throw staticError("XQST0088", "a module needs a namespace", target.namespace.span);
  for (const declaration of declarations) {
    if (declaration.kind !== "schemaImport") continue;
    const { prefix, uri, span } = declaration;
    if (prefix !== undefined && uri === "") throw staticError("XQST0057", "a prefix needs a namespace", span);
    throw staticError("XQST0009", "schemas are not supported", span);
  }
  const imported = new Set<string>();
  for (const { uri, span } of importsOf(syntax)) {
    if (uri === "") throw staticError("XQST0088", "a module needs a namespace", span);
    if (imported.has(uri)) throw staticError("XQST0047", `the namespace ${uri} is imported twice`, span);
    imported.add(uri);
  }
}
