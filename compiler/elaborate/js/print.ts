import { GENERATOR, type Generator, generate, type State } from "astring";
import type * as ES from "estree";

/** Told the line (from 1) and column (from 0) at which each statement starts. */
export type StatementListener = (statement: ES.Node, line: number, column: number) => void;

/** Top-level calls that bundlers may drop when nothing uses their result. */
export const pureCalls = new WeakSet<ES.Node>();

function printCall(this: Generator, node: ES.SimpleCallExpression, state: State): void {
  if (pureCalls.has(node)) state.write("/* @__PURE__ */ ");
  GENERATOR.CallExpression.call(this, { ...node, type: "CallExpression" }, state);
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

export function print(program: ES.Node, listener?: StatementListener): string {
  const generator = { ...GENERATOR, CallExpression: printCall, ObjectExpression: printObject };
  if (listener === undefined) return generate(program, { generator });
  // astring counts lines and columns only for a source map.
  const sourceMap = { file: "", addMapping: (): void => undefined };
  for (const type of STATEMENTS) {
    Reflect.set(generator, type, function (this: Generator, node: ES.Node, state: State): void {
      listener(node, state.line ?? 1, state.column ?? 0);
      Reflect.apply(GENERATOR[type], this, [node, state]);
    });
  }
  return String(Reflect.apply(generate, undefined, [program, { generator, sourceMap }]));
}
