import type { NamespaceBindings } from "../../../runtime/atomic/qname.js";
import type { Expression } from "../expression.js";
import type { Focus, GlobalVariable, Variable } from "../module.js";
import { printName, printString } from "./literals.js";

/** How tightly printed text binds: it may take a predicate, may start a path, or needs parentheses in both. */
export type Precedence = "primary" | "path" | "single";

export interface Printed {
  readonly text: string;
  readonly precedence: Precedence;
}

export function primary(text: string): Printed {
  return { text, precedence: "primary" };
}
export function path(text: string): Printed {
  return { text, precedence: "path" };
}
export function single(text: string): Printed {
  return { text, precedence: "single" };
}

const FOCUS_PARTS = [
  ["item", "."],
  ["position", "position()"],
  ["size", "last()"],
] as const;

/** The names, the focus and the static context of the text being printed. */
export class Printer {
  /** The declarations that the text so far relies on, each under what it sets. */
  readonly settings = new Map<string, string>();
  /** The variables that are printed as functions of no arguments. */
  readonly deferred = new Set<Variable>();
  /** Whether the input is read where `.` means something else. */
  needsInputVariable = false;
  /** "input" where the focus is the query's own, and `undefined` where it is absent. */
  focus: Focus | "input" | undefined = "input";
  private readonly names = new Map<Variable | GlobalVariable | "input", string>();
  private readonly counts = new Map<string, number>();

  constructor(private readonly printExpression: (expression: Expression, printer: Printer) => Printed) {}

  print(expression: Expression): Printed {
    return this.printExpression(expression, this);
  }

  /** As an argument, or anywhere else that takes an ExprSingle. */
  text(expression: Expression): string {
    return this.print(expression).text;
  }

  list(expressions: readonly Expression[]): string {
    return expressions.map((expression) => this.text(expression)).join(", ");
  }

  operand(expression: Expression): string {
    const { text, precedence } = this.print(expression);
    return precedence === "single" ? `(${text})` : text;
  }

  primary(expression: Expression): string {
    const { text, precedence } = this.print(expression);
    return precedence === "primary" ? text : `(${text})`;
  }

  /** Unique, since a rewrite may have moved an expression into the scope of another variable with its name. */
  name(variable: Variable | GlobalVariable | "input"): string {
    let name = this.names.get(variable);
    if (name === undefined) {
      const stem = stemOf(variable);
      const count = (this.counts.get(stem) ?? 0) + 1;
      this.counts.set(stem, count);
      name = count === 1 ? `$${stem}` : `$${stem}.${count}`;
      this.names.set(variable, name);
    }
    return name;
  }

  reference(variable: Variable): string {
    if (this.deferred.has(variable)) return `${this.name(variable)}()`;
    const { focus } = this;
    const part = typeof focus === "object" ? FOCUS_PARTS.find(([key]) => focus[key] === variable) : undefined;
    return part?.[1] ?? this.name(variable);
  }

  input(): string {
    if (this.focus === "input") return ".";
    this.needsInputVariable = true;
    return this.name("input");
  }

  /** Prints a step or a predicate. The parts of its focus that are read under another one get a `let`. */
  within(focus: Focus | undefined, body: Expression): Printed {
    const outer = this.focus;
    this.focus = focus;
    const printed = this.print(body);
    this.focus = outer;
    const lets = FOCUS_PARTS.flatMap(([key, text]) =>
      focus !== undefined && this.names.has(focus[key]) ? `let ${this.name(focus[key])} := ${text} ` : [],
    );
    return lets.length === 0 ? printed : single(`${lets.join("")}return ${printed.text}`);
  }

  useCollation(collation: string | undefined): void {
    if (collation !== undefined) this.settings.set("collation", `declare default collation ${printString(collation)};`);
  }

  useNamespaces(namespaces: NamespaceBindings | undefined): void {
    for (const [prefix, uri] of namespaces ?? []) {
      if (prefix === "" || RESERVED_PREFIXES.includes(prefix)) continue;
      this.settings.set(`xmlns:${prefix}`, `declare namespace ${prefix} = ${printString(uri)};`);
    }
  }
}

/** Printed text takes these to have their usual meanings. */
const RESERVED_PREFIXES = ["xml", "xs", "xsi", "fn", "local", "map", "array", "math", "err", "output"];

/** Never has a dot, which sets off a count. */
function stemOf(variable: Variable | GlobalVariable | "input"): string {
  if (variable === "input") return "context-item";
  const { name } = variable;
  if (typeof name === "object") return printName(name);
  return /^[\p{L}_][\p{L}\d_-]*$/u.test(name ?? "") ? `${name}` : "v";
}
