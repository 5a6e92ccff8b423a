import type { ErrorField } from "../../../runtime/run/try-catch.js";
import type { Clause, WindowCondition } from "../../expression/clause.js";
import {
  ANY_TYPE,
  atomicType,
  exactType,
  integerType,
  isNonEmpty,
  MAX_POSITION,
  multiplyOccurrences,
  POSITION_TYPE,
  STRING_TYPE,
  withOccurrence,
} from "../../expression/lattice/index.js";
import type { Variable } from "../../expression/module.js";
import type { StaticType } from "../../expression/static-type.js";

export const ERROR_FIELD_TYPES: Readonly<Record<ErrorField, StaticType>> = {
  code: exactType("QName"),
  description: STRING_TYPE,
  value: ANY_TYPE,
  module: exactType("string", "?"),
  "line-number": atomicType("integer", "?"),
  "column-number": atomicType("integer", "?"),
  additional: ANY_TYPE,
};

/** Of a variable that takes the items of a sequence one at a time. */
export function itemOf(sequence: StaticType): StaticType {
  return withOccurrence(sequence, "");
}

function setType(variable: Variable | undefined, type: StaticType): void {
  if (variable !== undefined) variable.type = type;
}

export function typeWindowCondition(condition: WindowCondition | undefined, source: StaticType): void {
  setType(condition?.current, itemOf(source));
  setType(condition?.position, POSITION_TYPE);
  setType(condition?.previous, withOccurrence(source, "?"));
  setType(condition?.next, withOccurrence(source, "?"));
}

/** Types the variables that a clause binds for the clauses after it. */
export function typeClauseVariables(clause: Clause): void {
  switch (clause.kind) {
    case "for": {
      const { type } = clause.source;
      const mayBeEmpty = clause.allowingEmpty && !isNonEmpty(type);
      clause.variable.type = withOccurrence(type, mayBeEmpty ? "?" : "");
      setType(clause.position, mayBeEmpty ? integerType({ min: 0, max: MAX_POSITION }) : POSITION_TYPE);
      break;
    }
    case "let":
      clause.variable.type = clause.value.type;
      break;
    case "count":
      clause.variable.type = POSITION_TYPE;
      break;
    case "window":
      clause.variable.type = withOccurrence(clause.source.type, "+");
      break;
    case "groupBy":
      for (const { variable, value } of clause.keys) variable.type = value.type;
      for (const { variable, value } of clause.carried) {
        variable.type = withOccurrence(value.type, multiplyOccurrences("+", value.type.occurrence));
      }
      break;
    case "orderBy":
      for (const { variable, value } of clause.carried) variable.type = value.type;
      break;
    case "where":
      break;
  }
}
