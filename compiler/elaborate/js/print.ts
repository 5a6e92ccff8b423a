import { GENERATOR, type Generator, generate, type State } from "astring";
import type * as ES from "estree";
import type { Span } from "../../source/span.js";
import { block } from "./builders.js";

/** Where a statement starts in printed text, counting from 0, and the part of the query that it came from. */
export interface Mark {
  readonly line: number;
  readonly column: number;
  readonly origin: Span;
}

/** Whole lines of JavaScript. */
export interface Printed {
  readonly text: string;
  readonly lineCount: number;
  readonly marks: readonly Mark[];
}

/** Top-level calls that bundlers may drop when nothing uses their result. */
export const pureCalls = new WeakSet<ES.Node>();

function printCall(this: Generator, node: ES.SimpleCallExpression, state: State): void {
  if (pureCalls.has(node)) state.write("/* @__PURE__ */ ");
  Reflect.apply(GENERATOR.CallExpression, this, [node, state]);
}

/** On one line: the objects in generated code are small pieces of data. */
function printObject(this: Generator, node: ES.ObjectExpression, state: State): void {
  state.write("{");
  node.properties.forEach((property, index) => {
    state.write(index === 0 ? " " : ", ");
    Reflect.apply(GENERATOR[property.type], this, [property, state]);
  });
  state.write(node.properties.length === 0 ? "}" : " }");
}

const STATEMENTS = [
  "ExpressionStatement",
  "VariableDeclaration",
  "IfStatement",
  "ForStatement",
  "ReturnStatement",
  "SwitchStatement",
  "FunctionDeclaration",
] as const;

const REPEATING = [
  "ForStatement",
  "ForOfStatement",
  "WhileStatement",
  "DoWhileStatement",
  "FunctionDeclaration",
  "FunctionExpression",
  "ArrowFunctionExpression",
] as const;

/** Turns top-level statements into text. */
export class Printer {
  /** The part of the query that each statement came from, until the next `print`. */
  readonly origins = new Map<ES.Node, Span>();

  private readonly generator = { ...GENERATOR, CallExpression: printCall, ObjectExpression: printObject };
  private parts: string[] = [];
  private marks: Mark[] = [];
  private line = 0;
  private column = 0;

  constructor(private readonly indent = "  ") {
    for (const type of STATEMENTS) {
      const printStatement = GENERATOR[type];
      Reflect.set(this.generator, type, (node: ES.Node, state: State): void => {
        const origin = this.origins.get(node);
        if (origin !== undefined) this.marks.push({ line: this.line, column: this.column, origin });
        Reflect.apply(printStatement, this.generator, [node, state]);
      });
    }
  }

  /** From now on, the body of each loop and each function starts with this statement. */
  startRepeatedBlocksWith(first: ES.Statement): void {
    for (const type of REPEATING) {
      const printPlainly = this.generator[type];
      Reflect.set(this.generator, type, (node: Extract<ES.Node, { type: typeof type }>, state: State): void => {
        const { body } = node;
        const printed = body.type === "BlockStatement" ? { ...node, body: block([first, ...body.body]) } : node;
        const origin = this.origins.get(node);
        if (origin !== undefined) this.origins.set(printed, origin);
        Reflect.apply(printPlainly, this.generator, [printed, state]);
      });
    }
  }

  print(body: ES.Program["body"]): Printed {
    const program: ES.Program = { type: "Program", sourceType: "module", body };
    Reflect.apply(generate, undefined, [program, { generator: this.generator, indent: this.indent, output: this }]);
    const printed = { text: this.parts.join(""), lineCount: this.line, marks: this.marks };
    this.origins.clear();
    this.parts = [];
    this.marks = [];
    this.line = 0;
    return printed;
  }

  /** Called by astring, which puts a line break only at the end of a part. */
  write(part: string): void {
    this.parts.push(part);
    if (part.endsWith("\n")) {
      this.line++;
      this.column = 0;
    } else {
      this.column += part.length;
    }
  }
}
