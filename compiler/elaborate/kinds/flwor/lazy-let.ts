import type { BlockStatement } from "estree";
import type { LetClause } from "../../../expression/clause.js";
import type { Code, Passed } from "../../core/code.js";
import { isMany, many, optional } from "../../core/evaluate.js";
import { type Held, hasTree, treeOf } from "../../core/value.js";
import {
  arrow,
  block,
  call,
  declaration,
  declarator,
  FALSE,
  type Js,
  type Name,
  returning,
  statement,
  TRUE,
} from "../../js/builders.js";
import { js } from "../../js/template.js";

/**
 * A variable that is computed at its first use. With one use the computation stands there, so that no closure
 * forces the variables around it onto the heap; a second use turns it into a local function.
 */
export function bindLazily(code: Code, { variable, value }: LetClause): void {
  const isOuter = code.declaredSoFar();
  const slot = code.name(variable.name);
  const declared = code.emit(declaration("let", slot));
  const declare = (hint: string, init?: Js): Name => {
    const name = code.name(hint);
    declared.declarations.push(declarator(name, init));
    return name;
  };
  const keepTree = (tree: Js): Js => {
    if (isOuter(tree)) return tree;
    const own = declare(`${variable.name}Tree`);
    code.assign(own, tree);
    return own;
  };
  let isMissing = js`${slot} === undefined`;
  const [computation, held] = code.nestedWith((): Held => {
    if (isMany(value)) {
      const sequence = many(code, value);
      code.assign(slot, sequence.code);
      return { ...sequence, code: slot, tree: sequence.tree && keepTree(sequence.tree) };
    }
    const { count, value: result } = optional(code, value);
    code.assign(slot, result.code);
    if (hasTree(result)) return { count, value: { form: result.form, tree: keepTree(result.tree), code: slot } };
    if (count === "optional") {
      const isKnown = declare("isKnown", FALSE);
      code.assign(isKnown, TRUE);
      isMissing = js`!${isKnown}`;
    }
    return { count, value: { form: result.form, code: slot } };
  });

  let firstUse: BlockStatement | undefined;
  let compute: Name | undefined;
  const use = (): Held => {
    if (firstUse !== undefined && compute === undefined) {
      compute = declare(`compute-${variable.name}`, arrow([], computation));
      firstUse.body = [statement(call(compute, []))];
    }
    const consequent = block(compute === undefined ? computation : [statement(call(compute, []))]);
    firstUse ??= consequent;
    code.emit({ type: "IfStatement", test: isMissing, consequent, alternate: null });
    return held;
  };
  let getter: Name | undefined;
  const pass = (): Passed => {
    getter ??= declare(`get-${variable.name}`, arrow([], [...code.nested(use), returning(slot)]));
    return { held, getter };
  };
  // A getter gives one value, so the tree must be known without it.
  const tree = treeOf(held);
  code.bindings.set(variable, { use, pass: tree === undefined || isOuter(tree) ? pass : undefined });
}
