import type { Atomic } from "../../../runtime/atomic/atomic.js";
import { XQueryError } from "../../../runtime/errors/errors.js";
import { isAtomic } from "../../../runtime/items/item.js";
import { toArray } from "../../../runtime/items/sequence.js";
import { build, failure } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { isAtomized } from "../../expression/lattice/index.js";
import { children } from "../../expression/traverse.js";
import { evaluateConstant } from "../../interpret/index.js";

/** A larger value would swell the generated module, and is better computed when it is needed. */
const MOST_VALUES = 64;
const MOST_CHARACTERS = 1024;

/** `1 + 2` → `3`. An error becomes a `Failure`, which is raised only if it is reached. */
export function foldConstant(expression: Expression): Expression | undefined {
  if (!isFoldable(expression) || !isAtomized(expression.type)) return undefined;
  if (!children(expression).every(isSmallLiteral)) return undefined;
  try {
    // A check is proven only where it is reached, and this one may be in a branch that never is.
    const sequence = evaluateConstant(expression.kind === "Check" ? { ...expression, isProven: false } : expression);
    const values = sequence.length <= MOST_VALUES ? toArray(sequence) : undefined;
    if (values === undefined || !values.every(isAtomic) || !values.every(isShort)) return undefined;
    return build({ kind: "Literal", values }, expression.span);
  } catch (error) {
    if (!(error instanceof XQueryError)) throw error;
    // Limits are set for each run.
    return error.code === "XPDY0130" ? undefined : failure(error.code, error.message, expression.span);
  }
}

function isFoldable(expression: Expression): boolean {
  switch (expression.kind) {
    case "BuiltInCall": {
      const { callee } = expression;
      // A regular expression can take any length of time, and the query may never reach it.
      if (callee.prepare !== undefined) return false;
      return !callee.hasEffects && !callee.createsNodes && !callee.needs?.includes("context");
    }
    case "Arithmetic":
    case "ValueComparison":
    case "GeneralComparison":
    case "EquivalenceComparison":
      return !children(expression).some(needsTimezone);
    case "Unary":
    case "CompareToIntegerConstant":
    case "CompareToStringConstant":
    case "RangeTest":
    case "Slice":
    case "LastItem":
    case "Atomize":
    case "EffectiveBoolean":
    case "Convert":
    case "Check":
    case "InstanceOf":
    case "Cast":
    case "Castable":
    case "JoinedText":
      return true;
    default:
      return false;
  }
}

function needsTimezone(operand: Expression): boolean {
  return (
    operand.kind === "Literal" && operand.values.some((value) => typeof value === "object" && value.kind === "dateTime")
  );
}

export function isSmallLiteral(operand: Expression): boolean {
  return operand.kind === "Literal" && operand.values.every(isShort);
}

function isShort(value: Atomic): boolean {
  return typeof value === "number" || value.toString().length <= MOST_CHARACTERS;
}
