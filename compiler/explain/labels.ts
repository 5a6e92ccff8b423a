import { allowsMany } from "../../runtime/types/sequence-type.js";
import { typeToString } from "../../runtime/types/type-text.js";
import type { Expression, ExpressionOf } from "../expression/expression.js";
import { printAtomic, printName, printString } from "../expression/print/literals.js";
import { GENERAL_OPERATORS } from "../expression/print/operators.js";
import { printNodeTest } from "../expression/print/paths.js";
import type { Printer } from "../expression/print/printer.js";
import type { StaticType } from "../expression/static-type.js";

const MOST_VALUES_SHOWN = 8;

export function typeLabel(type: StaticType): string {
  const { bounds } = type;
  return bounds === undefined ? typeToString(type) : `${typeToString(type)} in ${bounds.min}..${bounds.max}`;
}

/** The expression's kind, and what was chosen for it at compile time. */
export function labelOf(expression: Expression, printer: Printer): string {
  const isSwitchCase = expression.kind === "EquivalenceComparison" && expression.allowsSeveral;
  const details = detailsOf(expression, printer).filter((detail) => detail !== undefined && detail !== false);
  return [isSwitchCase ? "SwitchCaseComparison" : expression.kind, ...details].join(" ");
}

type Detail = string | number | false | undefined;

function detailsOf(expression: Expression, printer: Printer): readonly Detail[] {
  switch (expression.kind) {
    case "Literal": {
      const { values } = expression;
      const shown = values.slice(0, MOST_VALUES_SHOWN).map(printAtomic).join(", ");
      return [values.length === 0 ? "()" : shown, values.length > MOST_VALUES_SHOWN && `… (${values.length} values)`];
    }
    case "Variable":
      return [printer.name(expression.variable)];
    case "Global":
      return [printer.name(expression.global)];
    case "Failure":
      return [expression.code];
    case "AxisStep":
      return [`${expression.axis}::${printNodeTest(expression.test, expression.axis)}`];
    case "Path":
    case "SimpleMap":
    case "Filter":
      return [`each ${printer.name(expression.focus.item)}`];
    case "Slice":
      return [expression.to === "from" && "one item", expression.to === "end" && "to the end"];
    case "JoinIndex": {
      const { operator, focus, collation } = expression;
      return [
        operator === "eq" ? "hash" : "sorted",
        GENERAL_OPERATORS[operator],
        `each ${printer.name(focus.item)}`,
        collation,
      ];
    }
    case "SetOperation":
    case "Logical":
    case "Unary":
    case "IdentityComparison":
      return [expression.operator];
    case "Arithmetic":
      return [`Calculator ${expression.calculator.code}`];
    case "ValueComparison":
      return [expression.operator, `${expression.comparer} comparer`, expression.collation];
    case "GeneralComparison": {
      const { operator, comparer, collation, xpath1Compatible } = expression;
      const mode = xpath1Compatible && "XPath 1.0";
      return [cardinalityCase(expression), GENERAL_OPERATORS[operator], `${comparer} comparer`, collation, mode];
    }
    case "CompareToIntegerConstant":
      return [expression.operator, expression.constant];
    case "CompareToStringConstant":
      return [
        expression.operator,
        expression.constants.length > 1 && "set",
        expression.constants.map(printString).join(", "),
      ];
    case "EquivalenceComparison":
      return [expression.collation];
    case "Fold":
      return [printer.name(expression.accumulator), printer.name(expression.variable)];
    case "Quantified":
      return [expression.quantifier, printer.name(expression.variable)];
    case "Convert":
    case "Cast":
    case "Castable":
      return [`xs:${expression.target}`];
    case "Check":
      return [typeToString(expression.required), `else ${expression.code}`];
    case "InstanceOf":
      return [typeToString(expression.required)];
    case "BuiltInCall":
      return [expression.callee.id];
    case "UserCall":
      return [printName(expression.callee.name)];
    case "InlineFunction":
      return expression.parameters.map(({ variable }) => printer.name(variable));
    case "Lookup":
      return [containerCase(expression.source), expression.key.kind === "Literal" && "with a constant key"];
    case "LookupAll":
      return [containerCase(expression.source)];
    case "LeafConstructor":
    case "ComputedName":
      return [expression.nodeKind];
    default:
      return [];
  }
}

function cardinalityCase({ left, right }: ExpressionOf<"GeneralComparison">): string {
  const word = ({ type }: Expression): string => (allowsMany(type.occurrence) ? "many" : "one");
  return `${word(left)}-to-${word(right)}`;
}

function containerCase({ type: { item, occurrence } }: Expression): string {
  const container = item.kind === "map" || item.kind === "array" ? item.kind : "container";
  return allowsMany(occurrence) ? `in each ${container}` : `in a single ${container}`;
}
