import type { Conventions } from "../../expression/conventions.js";
import type { GlobalVariable } from "../../expression/module.js";
import type { CompilerLink, ProgramLink } from "../../expression/shapes/links.js";
import type { HelperName } from "../../library/declare.js";
import type { Span } from "../../source/span.js";
import {
  call,
  declaration,
  identifier,
  type Js,
  literal,
  member,
  type Name,
  type Statement,
  statement,
} from "../js/builders.js";
import { dataKey, dataLiteral } from "../js/data.js";
import { Names } from "../js/names.js";
import { type Printed, Printer, pureCalls } from "../js/print.js";
import type { CallingForms } from "./calling-forms.js";
import type { Kinds } from "./kinds.js";
import type { Repeats } from "./routines/repeats.js";
import { RoutineTable } from "./routines/routine-table.js";

export const LONG_TEXT = 100;
const LONG_URI = /^(https?|urn):.{20}/;

export const RUNTIME_ENTRY = "xqc/runtime/v1";
/** The same, and the compiler. */
export const DYNAMIC_RUNTIME_ENTRY = "xqc/runtime/v1/dynamic";

export const CALL_TABLE = identifier("calls");

type ImportName = HelperName | "dynamicCompiler";

/** The statements that make a module callable, and which of their names it exports. */
export interface EntryPoints {
  readonly statements: Statement[];
  readonly exports: ReadonlyMap<string, Name>;
}

/** The module being generated: its names, imports, constants, places and functions. */
export class Unit {
  readonly names = new Names();
  readonly imports = new Map<ImportName, Name>();
  /** The programs that are linked into the module, each with the function that makes it. */
  readonly programs = new Map<ProgramLink, Name>();
  /** Set if the module needs the compiler as it runs. */
  createCompiler: CompilerLink["create"] | undefined;
  readonly constants: Statement[] = [];
  readonly functions: Statement[] = [];
  /** Where errors may arise. Before each such step the code sets `at` to an index into this. */
  readonly places: Span[] = [];
  /** For each place in a template that was inlined, the place of its call. */
  readonly callers = new Map<number, number>();
  readonly printer: Printer;
  readonly routines = new RoutineTable(this);

  private readonly placeIndexes = new Map<Span, number>();
  private readonly globalIndexes = new Map<GlobalVariable, number>();
  private readonly hoisted = new Map<unknown, Name>();
  private readonly constantNames = new Set<object>();
  private readonly declared = new Map<object, Map<string, Name>>();
  private readonly pending: (() => Statement)[] = [];

  constructor(
    readonly kinds: Kinds,
    readonly calls: CallingForms,
    readonly repeats: Repeats,
    readonly conventions: Conventions = {},
    /** Most of a large module runs seldom, so its code is written to be short. */
    readonly isLarge = false,
  ) {
    this.printer = new Printer(isLarge ? "\t" : "  ");
    if (conventions.timeLimit) this.printer.startRepeatedBlocksWith(statement(this.call("tick")));
  }

  /** Whether a name is that of a constant or of one of the query's functions. */
  isConstant(name: object): boolean {
    return this.constantNames.has(name);
  }

  /** What the module imports from. */
  get runtimeEntry(): string {
    return this.createCompiler === undefined ? RUNTIME_ENTRY : DYNAMIC_RUNTIME_ENTRY;
  }

  helper(name: HelperName): Name {
    return this.importOf(name);
  }

  importOf(name: ImportName): Name {
    let local = this.imports.get(name);
    if (local === undefined) {
      local = this.names.fresh(name);
      this.imports.set(name, local);
    }
    return local;
  }

  /** Declares the helpers as members of a namespace, for code that cannot import them. */
  helpersFrom(namespace: string): Statement[] {
    return [...this.imports].map(([name, local]) => declaration("const", local, member(identifier(namespace), name)));
  }

  call(name: HelperName, ...args: Js[]): Js {
    return call(this.helper(name), args);
  }

  /** A constant of the module, one for each key. */
  hoist(key: unknown, hint: string, make: () => Js): Name {
    let name = this.hoisted.get(key);
    if (name === undefined) {
      const value = make();
      if (value.type === "CallExpression") pureCalls.add(value);
      name = this.names.fresh(hint);
      this.hoisted.set(key, name);
      this.constantNames.add(name);
      this.constants.push(declaration("const", name, value));
    }
    return name;
  }

  /** A string that may well be written again, as a namespace or a code list is, has a constant. */
  readonly text = (text: string): Js => {
    const hint = text.length >= LONG_TEXT ? "TEXT" : LONG_URI.test(text) ? "URI" : undefined;
    return hint === undefined ? literal(text) : this.hoist(`text ${text}`, hint, () => literal(text));
  };

  data(value: unknown, hint: string): Js {
    if (typeof value !== "object" || value === null) return dataLiteral(value);
    return this.hoist(`data ${dataKey(value)}`, hint, () => dataLiteral(value, this.text));
  }

  place(span: Span): number {
    let index = this.placeIndexes.get(span);
    if (index === undefined) {
      index = this.places.push(span) - 1;
      this.placeIndexes.set(span, index);
      if (span.caller !== undefined) this.callers.set(index, this.place(span.caller));
    }
    return index;
  }

  globalIndex(global: GlobalVariable): number {
    const index = this.globalIndexes.get(global) ?? this.globalIndexes.size;
    this.globalIndexes.set(global, index);
    return index;
  }

  /** The name of a function that is generated once, and later, so that long chains of calls do not recurse here. */
  declareFunction(owner: object, variant: string, hint: string, generate: (name: Name) => Statement): Name {
    const variants = this.declared.get(owner) ?? new Map<string, Name>();
    this.declared.set(owner, variants);
    const known = variants.get(variant);
    if (known !== undefined) return known;
    const name = this.names.fresh(hint);
    variants.set(variant, name);
    this.constantNames.add(name);
    this.pending.push(() => generate(name));
    return name;
  }

  /** Prints each as soon as it is made, since the syntax trees of a large module would fill the heap. */
  generateDeclaredFunctions(): Printed[] {
    const printed: Printed[] = [];
    // Generating one may declare more.
    for (const generate of this.pending) printed.push(this.printer.print([generate()]));
    return printed;
  }
}
