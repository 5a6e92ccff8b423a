import type { Expression, ExpressionOf } from "../expression.js";
import { isSingleBoolean, mayBeAtomicOf } from "../lattice/index.js";
import type { UserFunction } from "../module.js";
import type { StaticType } from "../static-type.js";

/** What evaluating an expression may do besides giving a value, as a set of the bits below. */
export type Behaviour = number;

export const CAN_FAIL = 1;
/** It may call `fn:error`, so a query may evaluate it for that alone. */
export const RAISES = 2;
export const CREATES_NODES = 4;
/** It calls the host, or a function item that might. */
export const HAS_EFFECTS = 8;
export const ANY_BEHAVIOUR = CAN_FAIL | RAISES | CREATES_NODES | HAS_EFFECTS;

const functionBehaviours = new WeakMap<UserFunction, Behaviour>();

/** Until this is called, a function is taken to do anything. */
export function recordBehaviour(callee: UserFunction, behaviour: Behaviour): void {
  functionBehaviours.set(callee, behaviour);
}

/**
 * The behaviour of a type-checked expression, apart from its operands'. Reading a global variable has none: it is
 * computed once, and a processor may compute it whether or not it is read.
 */
export function ownBehaviour(expression: Expression): Behaviour {
  switch (expression.kind) {
    case "DocumentConstructor":
    case "ElementConstructor":
    case "AttributeConstructor":
    case "LeafConstructor":
      return CREATES_NODES | CAN_FAIL;
    case "Failure":
      return RAISES | CAN_FAIL;
    case "BuiltInCall":
      return builtInBehaviour(expression);
    case "UserCall":
      return functionBehaviours.get(expression.callee) ?? ANY_BEHAVIOUR;
    case "DynamicCall":
      return isContainer(expression.callee.type) ? CAN_FAIL : ANY_BEHAVIOUR;
    default:
      return canFailItself(expression) ? CAN_FAIL : 0;
  }
}

function builtInBehaviour(call: ExpressionOf<"BuiltInCall">): Behaviour {
  const { callee } = call;
  if (callee.id === "error") return RAISES | CAN_FAIL;
  if (callee.id === "trace" || (callee.hasEffects && mayCallUnknown(call))) return ANY_BEHAVIOUR;
  return (callee.createsNodes ? CREATES_NODES : 0) | (callee.neverFails ? 0 : CAN_FAIL);
}

/**
 * Whether it is handed a function that is not written in place, or options that might hold one. Loading a resource
 * is no effect, since it gives the same result throughout a run.
 */
function mayCallUnknown({ callee, args }: ExpressionOf<"BuiltInCall">): boolean {
  return args.some((argument, index) => {
    const { kind } = callee.parameters[index].type.item;
    if (kind === "map") return argument.kind !== "MapConstructor" || argument.entries.some(mayHoldFunction);
    return kind === "function" && writtenFunction(argument) === undefined;
  });
}

function mayHoldFunction({ value }: { readonly value: Expression }): boolean {
  return value.type.item.kind !== "atomic";
}

export function writtenFunction(argument: Expression): ExpressionOf<"InlineFunction"> | undefined {
  const operand = argument.kind === "Coerce" ? argument.operand : argument;
  return operand.kind === "InlineFunction" ? operand : undefined;
}

function isContainer({ item }: StaticType): boolean {
  return item.kind === "map" || item.kind === "array";
}

function canFailItself(expression: Expression): boolean {
  switch (expression.kind) {
    case "Input":
    case "Root":
    case "Path":
    case "JoinProbe":
    case "Coerce":
    case "Check":
    case "ComputedName":
    case "PartialApplication":
    case "MapConstructor":
      return true;
    case "Convert":
      return expression.target !== "string" && mayBeAtomicOf(expression.operand.type, "untypedAtomic");
    case "Cast":
      return expression.target !== "string" && expression.target !== "untypedAtomic";
    case "Atomize":
    case "EffectiveBoolean":
      return expression.operand.type.item.kind !== "node";
    case "Filter":
      return !isSingleBoolean(expression.predicate.type);
    case "Arithmetic":
      return canArithmeticFail(expression);
    case "ValueComparison":
    case "GeneralComparison":
      return expression.comparer === "generic" && !(isText(expression.left.type) && isText(expression.right.type));
    case "Lookup":
      return expression.source.type.item.kind !== "map";
    case "LookupAll":
      return !isContainer(expression.source.type);
    case "Flwor":
      return expression.clauses.some((clause) => clause.kind === "orderBy");
    default:
      return false;
  }
}

function canArithmeticFail({ operator, calculator, right }: ExpressionOf<"Arithmetic">): boolean {
  if (calculator.result === "double" && calculator.left === "double") return false;
  if (calculator.left !== "integer" || calculator.right !== "integer") return true;
  const divides = operator === "div" || operator === "idiv" || operator === "mod";
  const { bounds } = right.type;
  return divides && (bounds === undefined || (bounds.min <= 0 && bounds.max >= 0));
}

function isText({ item }: StaticType): boolean {
  return item.kind === "atomic" && (item.name === "string" || item.name === "untypedAtomic");
}
