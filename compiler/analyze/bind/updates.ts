import { ANY_SEQUENCE, allowsEmpty, type SequenceType } from "../../../runtime/types/sequence-type.js";
import { build, call, letClause, literal, newFocus, newVariable, reference } from "../../expression/build.js";
import type { Clause } from "../../expression/clause.js";
import type { Expression } from "../../expression/expression.js";
import { ONE_NODE } from "../../expression/lattice/index.js";
import { FUNCTION_OF_ANY_CATEGORY } from "../../expression/lattice/types.js";
import type { Variable } from "../../expression/module.js";
import { atomicType } from "../../resolve/types.js";
import type { Span } from "../../source/span.js";
import { staticError } from "../../source/static-error.js";
import type { SyntaxOf } from "../../syntax/tree/expressions.js";
import type { UpdateSyntax } from "../../syntax/tree/updates.js";
import { atomized, checked } from "./bindings.js";
import { isUpdating, requireSimple, requireUpdating } from "./categories.js";
import { bind } from "./expressions.js";
import { type Scope, withFocus } from "./scope.js";
import { callUpdateHelper, copyMode, pendingUpdatesOf } from "./update-calls.js";

const ONE_FUNCTION: SequenceType = { item: FUNCTION_OF_ANY_CATEGORY, occurrence: "" };

export function bindUpdate(syntax: SyntaxOf<UpdateSyntax["kind"]>, scope: Scope): Expression {
  const { span } = syntax;
  switch (syntax.kind) {
    case "Insert": {
      const operands = [bind(syntax.source, scope), literal(syntax.position, span), bind(syntax.target, scope)];
      return callUpdateHelper("insert", [...operands, ...copyMode(scope, span)], scope, span);
    }
    case "Delete":
      return callUpdateHelper("delete", [bind(syntax.target, scope)], scope, span);
    case "Replace": {
      const operands = [bind(syntax.target, scope), bind(syntax.operand, scope)];
      return callUpdateHelper("replace", [...operands, ...copyMode(scope, span)], scope, span);
    }
    case "ReplaceValue": {
      const target = bind(syntax.target, scope);
      const text = build({ kind: "JoinedText", parts: [bind(syntax.operand, scope)], whenEmpty: "string" }, span);
      return callUpdateHelper("replace-value", [target, text], scope, span);
    }
    case "Rename": {
      const target = bind(syntax.target, scope);
      const name = checked(atomized(bind(syntax.operand, scope)), atomicType("anyAtomicType"), "the new name");
      return callUpdateHelper("rename", [target, name], scope, span);
    }
    case "InvokeUpdating": {
      const callee = checked(bind(syntax.callee, scope), ONE_FUNCTION, "what invoke updating calls");
      const operands = syntax.args.map((argument) => bind(argument, scope));
      const args = build({ kind: "ArrayConstructor", isCurly: false, operands }, span);
      return callUpdateHelper("invoke-updating", [callee, args], scope, span);
    }
    case "CopyModify":
      return scope.locals.within(() => bindCopyModify(syntax, scope));
    case "TransformWith":
      return bindTransformWith(syntax, scope);
  }
}

/** Trees never change, so behind the `modify` clause each name stands for a new variable: the modified copy. */
function bindCopyModify({ copies, updates, result, span }: SyntaxOf<"CopyModify">, scope: Scope): Expression {
  const names = copies.map(({ variable }) => scope.settings.namespaces.resolve(variable));
  const bindings = copies.map(({ source }, index) => {
    const copy = copyOf(bind(source, scope), scope);
    return letClause(scope.locals.declare(names[index]).variable, copy);
  });
  const variables = bindings.map(({ variable }) => variable);
  const modified = newVariable("modified");
  const clauses: Clause[] = [...bindings, letClause(modified, modifiedCopies(variables, bind(updates, scope), scope))];
  names.forEach((name, index) => {
    clauses.push(letClause(scope.locals.declare(name).variable, copyAt(reference(modified, span), index, span)));
  });
  const returned = requireSimple(bind(result, scope), scope, "what copy … modify returns");
  return build({ kind: "Flwor", clauses, result: returned }, span);
}

/** `N transform with { U }` is `copy $copy := N modify $copy ! U return $copy`. */
function bindTransformWith({ source, updates, span }: SyntaxOf<"TransformWith">, scope: Scope): Expression {
  const variable = newVariable("copy");
  const clauses = [letClause(variable, copyOf(bind(source, scope), scope))];
  const focus = newFocus();
  const step = bind(updates, withFocus(scope, focus));
  const focused = build({ kind: "SimpleMap", source: reference(variable, span), focus, step }, updates.span);
  return build({ kind: "Flwor", clauses, result: copyAt(modifiedCopies([variable], focused, scope), 0, span) }, span);
}

function copyOf(source: Expression, scope: Scope): Expression {
  const [preserves] = copyMode(scope, source.span);
  return callUpdateHelper("copy-node", [source, preserves], scope, source.span);
}

function modifiedCopies(variables: readonly Variable[], updates: Expression, scope: Scope): Expression {
  const { span } = updates;
  const copies = build({ kind: "Sequence", operands: variables.map((variable) => reference(variable, span)) }, span);
  const pending = pendingUpdatesOf(requireUpdating(updates, "what modifies a copy"), scope);
  return callUpdateHelper("modify-copies", [copies, pending], scope, span);
}

function copyAt(copies: Expression, index: number, span: Span): Expression {
  const selected = call("subsequence", [copies, literal(index + 1, span), literal(1, span)], span);
  return checked(selected, ONE_NODE, "a copy");
}

/** A `try` catches the conflicts among its own updates. */
export function withCompatibleUpdates(expression: Expression, scope: Scope): Expression {
  if (expression.kind !== "TryCatch" || !isUpdating(expression.body, scope)) return expression;
  const body = callUpdateHelper("compatible-updates", [expression.body], scope, expression.body.span);
  return build({ ...expression, body }, expression.span);
}

/** The result type of an updating function, as the compiler has it: its value is its updates. */
export function updatingResult(declared: SequenceType, span: Span): SequenceType {
  if (allowsEmpty(declared.occurrence)) return ANY_SEQUENCE;
  throw staticError("XUST0028", "an updating function gives no value, so its result type must allow ()", span);
}
