import { ATTRIBUTE, ELEMENT } from "../../../runtime/tree/tree.js";
import { typeToString } from "../../../runtime/types/type-text.js";
import type { Expression, ExpressionOf } from "../expression.js";
import type { Axis, PathShape } from "../shapes/paths.js";
import { printAsCall } from "./as-call.js";
import { printName, printUri } from "./literals.js";
import { GENERAL_OPERATORS } from "./operators.js";
import { type Printed, type Printer, path, primary, single } from "./printer.js";

const REVERSE_AXES: readonly Axis[] = ["ancestor", "ancestor-or-self", "preceding", "preceding-sibling"];

export function printPath(expression: ExpressionOf<PathShape["kind"]>, printer: Printer): Printed {
  switch (expression.kind) {
    case "Root": {
      const origin = originOf(expression.origin, printer);
      return origin === "." ? primary("(/)") : path(`${origin}/(/)`);
    }
    case "AxisStep": {
      const step = printStep(expression, printer);
      return REVERSE_AXES.includes(expression.axis) ? primary(`reverse(${step.text})`) : step;
    }
    case "Path":
      return single(printMapping(expression, "/", printer));
    case "SimpleMap":
      return single(printMapping(expression, " ! ", printer));
    case "DocumentOrder": {
      const { operand } = expression;
      if (operand.kind === "AxisStep") return printStep(operand, printer);
      const isPath = operand.kind === "SimpleMap" && operand.source.type.item.kind === "node";
      return path(isPath ? printMapping(operand, "/", printer) : `${printer.operand(operand)}/.`);
    }
    case "Filter": {
      const source = printer.primary(expression.source);
      return primary(`${source}[${printer.within(expression.focus, expression.predicate).text}]`);
    }
    case "Slice":
      return printSlice(expression, printer);
    case "LastItem":
      return primary(`${printer.primary(expression.source)}[last()]`);
    case "SetOperation":
      return single(`${printer.operand(expression.left)} ${expression.operator} ${printer.operand(expression.right)}`);
    case "JoinIndex": {
      printer.useCollation(expression.collation);
      const probe = printer.name({ name: "probe", type: expression.key.type });
      const outer = printer.focus;
      printer.focus = undefined;
      const source = printer.primary(expression.source);
      const key = printer.within(expression.focus, expression.key).text;
      printer.focus = outer;
      return single(`function(${probe}) { ${source}[(${key}) ${GENERAL_OPERATORS[expression.operator]} ${probe}] }`);
    }
    case "JoinProbe":
      return primary(`${printer.primary(expression.index)}(${printer.text(expression.probe)})`);
    default:
      return printAsCall(expression, printer);
  }
}

/** Leaves out the check that the origin is a node, which the step makes again. */
function originOf(origin: Expression, printer: Printer): string {
  return printer.operand(origin.kind === "Check" && origin.code === "XPTY0020" ? origin.operand : origin);
}

function printStep({ origin, axis, test }: ExpressionOf<"AxisStep">, printer: Printer): Printed {
  const from = originOf(origin, printer);
  // XQuery has no namespace axis; this much is XPath.
  const step = `${axis}::${printNodeTest(test, axis)}`;
  if (from === ".") return path(step);
  return path(from === "(/)" ? `/${step}` : `${from}/${step}`);
}

export function printNodeTest(test: ExpressionOf<"AxisStep">["test"], axis: Axis): string {
  if (test.kind === "none") return "node()[false()]";
  const isNameTest = test.nodeKind === (axis === "attribute" ? ATTRIBUTE : ELEMENT) && test.annotation === undefined;
  if (!isNameTest) return typeToString({ item: test, occurrence: "" });
  const { namespace, local } = test;
  if (namespace === undefined) return local === undefined ? "*" : `*:${local}`;
  return local === undefined ? `${printUri(namespace)}*` : printName({ namespace, local });
}

function printMapping(map: ExpressionOf<"Path" | "SimpleMap">, operator: string, printer: Printer): string {
  const { source, focus } = map;
  const continues = source.kind === "SimpleMap" && map.kind === "SimpleMap" && operator !== "/";
  const left = continues ? printer.text(source) : printer.operand(source);
  const step = printer.within(focus, map.step);
  const isBare = step.precedence === "primary" || /^[a-z-]+::[^/]*$/.test(step.text);
  return `${left}${operator}${isBare ? step.text : `(${step.text})`}`;
}

function printSlice({ source, from, to }: ExpressionOf<"Slice">, printer: Printer): Printed {
  const items = printer.primary(source);
  const lets: string[] = [];
  // An end is evaluated outside the predicate's focus.
  const end = (value: Expression): string => {
    const text = printer.operand(value);
    if (value.kind === "Literal" || ((value.kind === "Variable" || value.kind === "Global") && text.startsWith("$")))
      return text;
    const name = printer.name({ name: "position", type: value.type });
    lets.push(`let ${name} := ${text} `);
    return name;
  };
  const first = end(from);
  const predicate =
    to === "from" ? first : to === "end" ? `position() >= ${first}` : `position() = ${first} to ${end(to)}`;
  return lets.length === 0
    ? primary(`${items}[${predicate}]`)
    : single(`${lets.join("")}return ${items}[${predicate}]`);
}
