import { expandedName, type QName } from "../../../runtime/atomic/qname.js";
import { ANY_SEQUENCE } from "../../../runtime/types/sequence-type.js";
import type { Expression } from "../../expression/expression.js";
import type { GlobalVariable, Module, UserFunction } from "../../expression/module.js";
import { resolveCategory, resolveVisibilities } from "../../resolve/annotations.js";
import { RESERVED_NAMESPACES } from "../../resolve/namespaces.js";
import { resolveSequenceType } from "../../resolve/types.js";
import type { Span } from "../../source/span.js";
import { staticError } from "../../source/static-error.js";
import { parseFragment } from "../../syntax/index.js";
import { parseSequenceType } from "../../syntax/sequence-types.js";
import type { Syntax } from "../../syntax/tree/expressions.js";
import type { DeclarationOf, ModuleSyntax } from "../../syntax/tree/module.js";
import type { Annotation, Name } from "../../syntax/tree/types.js";
import { declareParameters } from "./calls.js";
import { isUpdating, requireSimple, requireUpdating } from "./categories.js";
import type { InitialContextItem } from "./context-item.js";
import { bind } from "./expressions.js";
import { Locals } from "./locals.js";
import { parseOptionName } from "./option-names.js";
import { absentFocus, type Scope } from "./scope.js";
import { functionKey, type ModuleContext, type Program, type Settings } from "./static-context.js";
import { pendingUpdatesOf } from "./update-calls.js";
import { updatingResult } from "./updates.js";

/**
 * Binds one module in three steps: its declarations, its imports, then its expressions. Every module takes a step
 * before any takes the next, so that declarations may refer forward and imports may be cyclic.
 */
/** Gives the body its meaning, which for a pattern is not that of XPath. */
export type BodyBinder = (body: Syntax, scope: Scope) => Expression;

export class ModuleBinder {
  private readonly context: ModuleContext;
  private readonly publicGlobals = new Map<string, GlobalVariable>();
  private readonly publicFunctions = new Map<string, UserFunction>();
  private readonly deferred: (() => void)[] = [];

  constructor(
    readonly syntax: ModuleSyntax,
    readonly settings: Settings,
    program: Program,
    private readonly contextItem: InitialContextItem,
  ) {
    this.context = { program, globals: new Map(), functions: new Map() };
  }

  /** With `exports`, JavaScript may call the public functions. */
  declareAll(exports: boolean): void {
    const { declarations } = this.syntax;
    const repeated = declarations.filter(({ kind }) => kind === "contextItem").at(1);
    if (repeated !== undefined) throw staticError("XQST0099", "the context item is declared twice", repeated.span);
    for (const declaration of declarations) {
      if (declaration.kind === "variable") this.declareVariable(declaration);
      else if (declaration.kind === "function") this.declareFunction(declaration, exports);
      else if (declaration.kind === "contextItem") this.declareContextItem(declaration);
    }
  }

  importFrom(library: ModuleBinder, span: Span): void {
    for (const [key, global] of library.publicGlobals) this.addGlobal(key, global, span);
    for (const [key, imported] of library.publicFunctions) this.addFunction(key, imported, span);
  }

  /** The `variables` option. A declaration in the query comes first. */
  declareExternals(variables: Readonly<Record<string, string>>): void {
    const { namespaces } = this.settings;
    for (const [key, text] of Object.entries(variables)) {
      const name = parseOptionName(key, "variables", namespaces);
      if (this.context.globals.has(expandedName(name))) continue;
      const file = { name: `options.variables.${key}`, text };
      const type = resolveSequenceType(parseFragment(file, parseSequenceType), namespaces);
      const span = { file, start: 0, end: text.length };
      const global = { name, declaredType: type, isExternal: true, value: undefined, type, span };
      this.addGlobal(expandedName(name), global, span);
      this.context.program.globals.push(global);
    }
  }

  /** Gives the body of a main module. The value of an updating one is its pending updates. */
  bindExpressions(bindBody: BodyBinder = bind): Pick<Module, "body" | "isUpdating"> {
    for (const bindDeferred of this.deferred) bindDeferred();
    const scope = this.newScope();
    const body = this.syntax.body && bindBody(this.syntax.body, scope);
    return body && isUpdating(body, scope) ? { body: pendingUpdatesOf(body, scope), isUpdating: true } : { body };
  }

  private declareVariable(syntax: DeclarationOf<"variable">): void {
    const { isExternal, span } = syntax;
    const isPublic = this.isPublic(syntax.annotations, "XQST0116");
    const category = resolveCategory(syntax.annotations, this.settings.namespaces, "XUST0032");
    if (category) throw staticError("XUST0032", "a variable cannot be %updating or %simple", category.name.span);
    const name = this.declaredName(syntax.name, "");
    const declaredType = syntax.type && resolveSequenceType(syntax.type, this.settings.namespaces);
    const global = { name, declaredType, isExternal, value: undefined, type: declaredType ?? ANY_SEQUENCE, span };
    this.addGlobal(expandedName(name), global, syntax.name.span);
    if (isPublic) this.publicGlobals.set(expandedName(name), global);
    this.define(global, syntax.value);
  }

  private declareContextItem(syntax: DeclarationOf<"contextItem">): void {
    const global = this.contextItem.declare(syntax, this.settings, this.syntax.target !== undefined);
    if (global !== undefined) this.define(global, syntax.value);
  }

  private define(global: GlobalVariable, value: Syntax | undefined): void {
    this.context.program.globals.push(global);
    if (value === undefined) return;
    this.deferred.push(() => {
      const scope = { ...this.newScope(), initializing: global };
      global.value = requireSimple(bind(value, scope), scope, "the value of a variable");
    });
  }

  private declareFunction(syntax: DeclarationOf<"function">, exports: boolean): void {
    const { body, documentation, span } = syntax;
    const isPublic = this.isPublic(syntax.annotations, "XQST0106");
    const name = this.functionName(syntax.name);
    const scope = { ...this.newScope(), focus: absentFocus };
    const parameters = declareParameters(syntax.parameters, scope);
    const updates = resolveCategory(syntax.annotations, this.settings.namespaces)?.isUpdating;
    const written = resolveSequenceType(syntax.result, this.settings.namespaces);
    const declaredResult = updates ? updatingResult(written, syntax.name.span) : written;
    const isExported = exports && isPublic && !updates;
    const declared: UserFunction = {
      name,
      parameters,
      declaredResult,
      body: undefined,
      resultType: declaredResult,
      isExported,
      isUpdating: updates,
      documentation,
      span,
    };
    const key = functionKey(name, parameters.length);
    this.addFunction(key, declared, syntax.name.span);
    if (isPublic) this.publicFunctions.set(key, declared);
    this.context.program.functions.push(declared);
    if (body === undefined) return;
    this.deferred.push(() => {
      declared.body = updates
        ? requireUpdating(bind(body, scope), "the body of an updating function")
        : requireSimple(bind(body, scope), scope, `the body of ${name}()`, "write declare %updating function");
    });
  }

  private functionName(written: Name): QName {
    const { namespace } = this.settings.namespaces.resolve(written, this.settings.defaultFunctionNamespace);
    const hint = `name it ${this.syntax.target?.prefix ?? "local"}:${written.local}`;
    if (namespace === "") throw staticError("XQST0060", "a function must be in a namespace", written.span, hint);
    if (RESERVED_NAMESPACES.has(namespace)) {
      throw staticError("XQST0045", `no function may be declared in the namespace ${namespace}`, written.span, hint);
    }
    return this.declaredName(written, namespace);
  }

  private declaredName(written: Name, unprefixed: string): QName {
    const name = this.settings.namespaces.resolve(written, unprefixed);
    const { target } = this.syntax;
    if (target === undefined || target.namespace.uri === name.namespace) return name;
    const hint = `name it ${target.prefix}:${name.local}`;
    throw staticError("XQST0048", `${name} is not in the namespace of its module`, written.span, hint);
  }

  private isPublic(annotations: readonly Annotation[], code: string): boolean {
    const visibilities = resolveVisibilities(annotations, this.settings.namespaces);
    if (visibilities.length > 1)
      throw staticError(code, "a declaration takes %public or %private once", visibilities[1].span);
    return !visibilities.some(({ isPrivate }) => isPrivate);
  }

  private addGlobal(key: string, global: GlobalVariable, span: Span): void {
    if (this.context.globals.has(key))
      throw staticError("XQST0049", `the variable $${global.name} is declared twice`, span);
    this.context.globals.set(key, global);
  }

  private addFunction(key: string, added: UserFunction, span: Span): void {
    if (this.context.functions.has(key)) {
      throw staticError("XQST0034", `the function ${added.name}#${added.parameters.length} is declared twice`, span);
    }
    this.context.functions.set(key, added);
  }

  private newScope(): Scope {
    const { context: module, settings, contextItem } = this;
    return { module, settings, locals: new Locals(), focus: contextItem.focus, initializing: undefined };
  }
}
