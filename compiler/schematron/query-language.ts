import { expandedName, type NamespaceBindings, type QName } from "../../runtime/atomic/qname.js";
import type { SequenceType } from "../../runtime/types/sequence-type.js";
import { checked } from "../analyze/bind/bindings.js";
import { bind } from "../analyze/bind/expressions.js";
import { Locals } from "../analyze/bind/locals.js";
import type { Scope } from "../analyze/bind/scope.js";
import { bindSettings } from "../analyze/bind/settings.js";
import type { ModuleContext, Program, Settings } from "../analyze/bind/static-context.js";
import { ONE_NODE } from "../analyze/patterns/forms.js";
import { type Pattern, readPattern } from "../analyze/patterns/index.js";
import { build, call, literal, reference } from "../expression/build.js";
import type { Expression } from "../expression/expression.js";
import type { GlobalVariable, Variable } from "../expression/module.js";
import type { CompileOptions } from "../options.js";
import type { SourceFile } from "../source/span.js";
import { staticError } from "../source/static-error.js";
import { parse, parseFragment } from "../syntax/index.js";
import type { SourceElement, SourceNode } from "../xml-source/nodes.js";
import type { Outline } from "./read/index.js";
import { attribute, childrenNamed, required } from "./read/vocabulary.js";
import type { LetLevel } from "./variables.js";

export class QueryLanguage {
  readonly program: Program;
  readonly input: Expression;
  readonly namespaces: NamespaceBindings;
  private readonly module: ModuleContext;
  private readonly settings: Settings;

  constructor(
    private readonly outline: Outline,
    options: CompileOptions,
  ) {
    const { schema } = outline;
    this.program = { options, globals: [], functions: [], warnings: [] };
    this.module = { program: this.program, globals: new Map(), functions: new Map() };
    this.input = checked(build({ kind: "Input" }, schema.span), ONE_NODE, "the input");
    this.namespaces = childrenNamed(schema, "ns").map((ns) => [required(ns, "prefix").text, required(ns, "uri").text]);
    this.settings = bindSettings(parse({ name: "", text: "1" }, "xpath"), {
      ...options,
      namespaces: Object.fromEntries(this.namespaces),
    });
  }

  addGlobal(name: QName, global: GlobalVariable): void {
    this.program.globals.push(global);
    if (!this.module.globals.has(expandedName(name))) this.module.globals.set(expandedName(name), global);
  }

  declaredName(element: SourceElement): QName {
    return this.settings.namespaces.resolve(parseFragment(required(element, "name"), (parser) => parser.name()));
  }

  declaredType(_element: SourceElement): SequenceType | undefined {
    return undefined;
  }

  globalScope(lets: LetLevel, initializing?: GlobalVariable): Scope {
    return {
      module: this.module,
      settings: this.settings,
      locals: new Locals(),
      initializing,
      focus: (part, span) => (part === "item" ? call("root", [this.input], span) : literal(1, span)),
      host: {
        findFunction: () => undefined,
        knownFunctions: () => [],
        findVariable: (name, span) => {
          const global = lets.find(name, initializing);
          return global && build({ kind: "Global", global }, span);
        },
      },
    };
  }

  ruleScope(lets: LetLevel, node: Variable): Scope {
    return {
      ...this.globalScope(lets),
      focus: (part, span) => (part === "item" ? reference(node, span) : literal(1, span)),
    };
  }

  at(_element: SourceElement, scope: Scope): Scope {
    return scope;
  }

  query(file: SourceFile, element: SourceElement, scope: Scope): Expression {
    const { body } = parse({ ...file, xpath1Compatible: this.outline.xsltVersion === 1 }, "xpath");
    if (body === undefined) throw new Error();
    return bind(body, this.at(element, scope));
  }

  pattern(file: SourceFile, element: SourceElement, scope: Scope): Pattern {
    return readPattern({ ...file, xpath1Compatible: this.outline.xsltVersion === 1 }, this.at(element, scope));
  }

  text(file: SourceFile, element: SourceElement, scope: Scope): Expression {
    const value = this.query(file, element, scope);
    const part = this.outline.xsltVersion === 1 ? call("head", [value], value.span) : value;
    return build({ kind: "JoinedText", parts: [part], whenEmpty: "string" }, value.span);
  }

  value(element: SourceElement, scope: Scope): Expression {
    return this.query(attribute(element, "select") ?? required(element, "value"), element, scope);
  }

  document(_nodes: readonly SourceNode[], element: SourceElement, _scope: Scope): Expression {
    throw staticError("SCHS0005", "XSLT instructions are not supported", element.span);
  }

  documents(_file: SourceFile, element: SourceElement, _scope: Scope): Expression {
    throw staticError("SCHS0005", "documents is not supported", element.span);
  }

  finish(): void {}
}
