import type { SequenceType } from "../../../runtime/types/sequence-type.js";
import { acceptsAnything, isSameSequenceType, isSubtype } from "../../../runtime/types/subtype.js";
import { build, newVariable, reference } from "../../expression/build.js";
import type { LetClause } from "../../expression/clause.js";
import type { Expression, ExpressionOf } from "../../expression/expression.js";
import type { Parameter } from "../../expression/module.js";
import { mapTailOperands } from "../../expression/tails.js";
import { isXPath1 } from "../../source/span.js";
import { asCondition, atomized, conformed } from "./conversions.js";
import { exposeTailCalls } from "./expose-tail-calls.js";
import { withXPath1Numbers, xpath1Argument } from "./xpath-1.js";

const ORDINALS = ["first", "second", "third", "fourth", "fifth", "sixth"];

function argumentRole(index: number, functionName: string): string {
  const argument = index < ORDINALS.length ? `the ${ORDINALS[index]} argument` : `argument ${index + 1}`;
  return `${argument} of ${functionName}`;
}

export function convertBuiltInArguments(call: ExpressionOf<"BuiltInCall">): Expression {
  const { callee, span } = call;
  if (callee.id === "boolean") return asCondition(call.args[0]);
  if (callee.id === "data") return atomized(call.args[0]);
  if (callee.id === "not") return build({ ...call, args: [asCondition(call.args[0])] }, span);
  const oldForm = withXPath1Numbers(call);
  if (oldForm !== undefined) return oldForm;
  const args = call.args.map((written, index) => {
    const { type } = callee.parameters[index];
    const argument = isXPath1(span) ? xpath1Argument(written, type) : written;
    // A built-in passes only arguments of the declared types, so a function that fits them needs no coercion.
    return isSubtype(argument.type, type) ? argument : conformed(argument, type, argumentRole(index, `${callee.id}()`));
  });
  return build({ ...call, args }, span);
}

export function convertUserArguments(call: ExpressionOf<"UserCall">): Expression {
  const { name, parameters } = call.callee;
  const args = call.args.map((written, index) => {
    const { declaredType } = parameters[index];
    const argument = isXPath1(call.span) ? xpath1Argument(written, declaredType) : written;
    return conformed(argument, declaredType, argumentRole(index, `${name}()`));
  });
  return build({ ...call, args }, call.span);
}

/** Converts each branch by itself, so that a call in tail position, which seldom needs converting, stays there. */
export function convertResult(
  body: Expression,
  declared: SequenceType,
  functionName: string,
  code?: string,
): Expression {
  const convert = (tail: Expression): Expression => {
    if (tail.kind === "UserCall" && isSameSequenceType(tail.callee.declaredResult, declared)) return tail;
    return mapTailOperands(tail, convert) ?? conformed(tail, declared, `the result of ${functionName}`, code);
  };
  const exposed = exposeTailCalls(body);
  return acceptsAnything(declared) ? exposed : convert(exposed);
}

/** `function($a as T) { … }` → `function($passed as T) { let $a := convert($passed) return convert(…) }`. */
export function convertInsideFunction(
  inline: ExpressionOf<"InlineFunction">,
  check: (body: Expression) => Expression,
): Expression {
  const { span } = inline;
  const name = inline.name === undefined ? "an inline function" : `${inline.name}()`;
  const clauses: LetClause[] = [];
  const parameters = inline.parameters.map((parameter, index): Parameter => {
    const { variable, declaredType } = parameter;
    // The body of `name#arity` is a call, which converts the arguments itself.
    if (inline.name !== undefined || acceptsAnything(declaredType)) return parameter;
    const passed = newVariable(variable.name);
    const argument = reference(passed, span);
    const adapted = isXPath1(span) ? xpath1Argument(argument, declaredType) : argument;
    const value = conformed(adapted, declaredType, argumentRole(index, name));
    variable.type = value.type;
    clauses.push({ kind: "let", variable, value, isLazy: false });
    return { variable: passed, declaredType };
  });
  const result = convertResult(check(inline.body), inline.declaredResult, name);
  const body = clauses.length === 0 ? result : build({ kind: "Flwor", clauses, result }, inline.body.span);
  return build({ ...inline, parameters, body }, span);
}
