import type { CompileOptions, ModuleSource } from "../../options.js";
import { sourceFile } from "../../source/file.js";
import type { SourceFile, Span } from "../../source/span.js";
import { staticError } from "../../source/static-error.js";
import { parse } from "../../syntax/index.js";
import type { ModuleSyntax } from "../../syntax/tree/module.js";
import { InitialContextItem } from "./context-item.js";
import { ModuleBinder } from "./module-binder.js";
import { bindOutputDeclarations } from "./output-declarations.js";
import { bindSettings } from "./settings.js";
import type { Program } from "./static-context.js";

interface Import {
  readonly uri: string;
  readonly hints: readonly string[];
  readonly span: Span;
}

/** Loads a module and all that it imports, each once. */
export class Linker {
  readonly root: ModuleBinder;
  readonly libraries = new Map<string, ModuleBinder>();
  private readonly contextItem = new InitialContextItem();

  constructor(
    private readonly rootFile: SourceFile,
    private readonly program: Program,
  ) {
    const { options } = program;
    this.root = this.open(parse(rootFile, options.language ?? "xquery", options.limits?.nesting), options);
    this.root.declareAll(this.root.syntax.target !== undefined);
    this.link(this.root);
    // The iterator also visits the libraries that linking adds.
    for (const library of this.libraries.values()) this.link(library);
  }

  private open(syntax: ModuleSyntax, options: CompileOptions): ModuleBinder {
    checkModuleNamespaces(syntax);
    return new ModuleBinder(syntax, bindSettings(syntax, options), this.program, this.contextItem);
  }

  private link(importer: ModuleBinder): void {
    for (const declaration of importer.syntax.declarations) {
      if (declaration.kind !== "moduleImport") continue;
      const sources = this.resolve(declaration, importer.settings.callSite.baseUri);
      for (const library of new Set(sources.map((source) => this.load(source, declaration)))) {
        if (library !== importer) importer.importFrom(library, declaration.span);
      }
    }
  }

  private resolve({ uri, hints, span }: Import, baseUri: string | undefined): readonly ModuleSource[] {
    const { resolveModule } = this.program.options;
    const sources = resolveModule?.(uri, hints, baseUri) ?? [];
    if (sources.length > 0) return sources;
    const hint = resolveModule === undefined ? "pass the resolveModule option" : undefined;
    const places = hints.length === 0 ? "" : ` at ${hints.join(", ")}`;
    throw staticError("XQST0059", `no module for the namespace ${uri} was found${places}`, span, hint);
  }

  private load(source: ModuleSource, { uri, span }: Import): ModuleBinder {
    const library = this.libraries.get(source.uri) ?? this.openLibrary(source);
    const actual = library.syntax.target?.namespace.uri;
    if (actual === uri) return library;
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

function checkModuleNamespaces({ target, declarations }: ModuleSyntax): void {
  if (target?.namespace.uri === "") throw staticError("XQST0088", "a module needs a namespace", target.namespace.span);
  const imported = new Set<string>();
  for (const declaration of declarations) {
    const { kind, span } = declaration;
    if (kind === "schemaImport") throw staticError("XQST0009", "schemas are not supported", span);
    if (kind !== "moduleImport") continue;
    const { uri } = declaration;
    if (uri === "") throw staticError("XQST0088", "a module needs a namespace", span);
    if (imported.has(uri)) throw staticError("XQST0047", `the namespace ${uri} is imported twice`, span);
    imported.add(uri);
  }
}
