import type { ComparisonOperator } from "../comparers.js";
import type { ExpressionOf } from "../expression.js";
import type { OperatorShape } from "../shapes/operators.js";
import { printAsCall } from "./as-call.js";
import { printAtomic, printString } from "./literals.js";
import { type Printed, type Printer, primary, single } from "./printer.js";

export const GENERAL_OPERATORS: Readonly<Record<ComparisonOperator, string>> = {
  eq: "=",
  ne: "!=",
  lt: "<",
  le: "<=",
  gt: ">",
  ge: ">=",
};

export function printOperator(expression: ExpressionOf<OperatorShape["kind"]>, printer: Printer): Printed {
  if ("collation" in expression) printer.useCollation(expression.collation);
  const between = (operator: string, { left, right }: Pick<ExpressionOf<"Arithmetic">, "left" | "right">): string =>
    `${printer.operand(left)} ${operator} ${printer.operand(right)}`;

  switch (expression.kind) {
    case "Logical":
      return single(expression.operands.map((operand) => printer.operand(operand)).join(` ${expression.operator} `));
    case "Arithmetic":
      return single(between(expression.operator, expression));
    case "Unary":
      return single(`${expression.operator}${printer.operand(expression.operand)}`);
    case "ValueComparison": {
      const text = between(expression.operator, expression);
      const areBothThere = expression.left.type.occurrence === "" && expression.right.type.occurrence === "";
      return expression.whenEmpty === "false" && !areBothThere ? primary(`boolean(${text})`) : single(text);
    }
    case "GeneralComparison":
      if (expression.comparer === "generic") printer.useNamespaces(expression.namespaces);
      return single(between(GENERAL_OPERATORS[expression.operator], expression));
    case "CompareToIntegerConstant": {
      const { operand, operator, constant } = expression;
      return single(`${printer.operand(operand)} ${GENERAL_OPERATORS[operator]} ${printAtomic(constant)}`);
    }
    case "CompareToStringConstant": {
      const { operand, operator, constants } = expression;
      const list = constants.map(printString).join(", ");
      return single(
        `${printer.operand(operand)} ${GENERAL_OPERATORS[operator]} ${constants.length > 1 ? `(${list})` : list}`,
      );
    }
    case "RangeTest": {
      const { operand, from, to } = expression;
      return single(`${printer.operand(operand)} = ${printer.operand(from)} to ${printer.operand(to)}`);
    }
    case "EquivalenceComparison":
      return printEquivalence(expression, printer);
    case "IdentityComparison": {
      if (expression.whenEmpty === "compare") {
        return single(`generate-id(${printer.text(expression.left)}) = generate-id(${printer.text(expression.right)})`);
      }
      const text = between(expression.operator, expression);
      return expression.whenEmpty === "false" ? primary(`boolean(${text})`) : single(text);
    }
    default:
      return printAsCall(expression, printer);
  }
}

function printEquivalence(
  { left, right, allowsSeveral }: ExpressionOf<"EquivalenceComparison">,
  printer: Printer,
): Printed {
  if (!allowsSeveral) return primary(`deep-equal(${printer.list([left, right])})`);
  const candidate = printer.name({ name: "case", type: right.type });
  const loop = `for ${candidate} allowing empty in ${printer.text(right)}`;
  return single(`(${loop} return deep-equal(${printer.text(left)}, ${candidate})) = true()`);
}
