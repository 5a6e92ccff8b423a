import type { Atomic } from "../../runtime/atomic/atomic.js";
import type { Listed } from "../../runtime/errors/catalogue/index.js";
import type { SequenceType } from "../../runtime/types/sequence-type.js";
import { builtIn } from "../library/catalog.js";
import type { BuiltIn, CallSite } from "../library/declare.js";
import type { Span } from "../source/span.js";
import type { LetClause } from "./clause.js";
import type { Expression, Shape } from "./expression.js";
import { inferType } from "./infer/index.js";
import { ANY_TYPE, ONE_ITEM, POSITION_TYPE, SIZE_TYPE } from "./lattice/types.js";
import type { Focus, Variable } from "./module.js";
import type { StaticType } from "./static-type.js";

/**
 * Makes an expression and works out its type. `shape` may be another expression, or a changed copy of one. Any other
 * shape becomes the expression itself.
 */
export function build(shape: Shape, span: Span): Expression {
  const fields = { span, type: inferType(shape), properties: undefined };
  // A spread is twice as slow on so many shapes.
  return "span" in shape ? Object.assign({}, shape, fields) : Object.assign(shape, fields);
}

export function literal(value: Atomic, span: Span): Expression {
  return build({ kind: "Literal", values: [value] }, span);
}

export function emptySequence(span: Span): Expression {
  return build({ kind: "Literal", values: [] }, span);
}

export function reference(variable: Variable, span: Span): Expression {
  return build({ kind: "Variable", variable }, span);
}

export function failure<Code extends string>(code: Listed<Code>, message: string, span: Span): Expression {
  return build({ kind: "Failure", code, message }, span);
}

/** The operand with a narrower type, where a test around it has shown that it has that type. */
export function narrowed(operand: Expression, required: SequenceType): Expression {
  const check = { kind: "Check", operand, required, code: "XPTY0004", role: "a tested value", isProven: true } as const;
  return build(check, operand.span);
}

const NO_CALL_SITE: CallSite = { baseUri: undefined, namespaces: [], decimalFormats: {} };

/** A call of a built-in function that takes nothing from the static context, with an argument for every parameter. */
export function call(id: string, args: readonly Expression[], span: Span): Expression {
  return callHelper(builtIn(id, args.length), args, span);
}

/** As `call`, for a function that need not be in the catalog. */
export function callHelper(callee: BuiltIn, args: readonly Expression[], span: Span, site = NO_CALL_SITE): Expression {
  return build({ kind: "BuiltInCall", callee, args, site }, span);
}

/** `let $variable := value return result`. */
export function choice(condition: Expression, result: Expression, otherwise: Expression): Expression {
  return build({ kind: "Conditional", branches: [{ condition, result }], otherwise }, condition.span);
}

export function letIn(variable: Variable, value: Expression, result: Expression, span: Span): Expression {
  return build({ kind: "Flwor", clauses: [letClause(variable, value)], result }, span);
}

export function newVariable(name: string, type: StaticType = ANY_TYPE): Variable {
  return { name, type };
}

export function newFocus(itemType: StaticType = ONE_ITEM): Focus {
  return {
    item: newVariable(UNNAMED_ITEM, itemType),
    position: newVariable("position", POSITION_TYPE),
    size: newVariable("size", SIZE_TYPE),
  };
}

/** The name of a context item that stands for no variable of the query. */
export const UNNAMED_ITEM = "item";

export function isEmptyLiteral(expression: Expression): boolean {
  return expression.kind === "Literal" && expression.values.length === 0;
}

export function letClause(variable: Variable, value: Expression, isLazy = false): LetClause {
  return { kind: "let", variable, value, isLazy };
}
