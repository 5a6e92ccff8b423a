import { ERROR_NAMESPACE } from "../../../runtime/errors/errors.js";
import { typeToString } from "../../../runtime/types/type-text.js";
import type { ExpressionOf } from "../expression.js";
import { isAtomicOf } from "../lattice/index.js";
import type { ConversionShape } from "../shapes/conversions.js";
import { printAsCall } from "./as-call.js";
import { printString } from "./literals.js";
import { type Printed, type Printer, primary, single } from "./printer.js";

export function printConversion(expression: ExpressionOf<ConversionShape["kind"]>, printer: Printer): Printed {
  const { operand } = expression;
  switch (expression.kind) {
    case "Atomize":
      return primary(`data(${printer.text(operand)})`);
    case "EffectiveBoolean":
      return primary(`boolean(${printer.text(operand)})`);
    case "Convert":
      return single(`${printer.operand(operand)} ! ${printConversionStep(expression)}`);
    case "Coerce": {
      const type = typeToString({ item: { kind: "function", signature: expression.signature }, occurrence: "*" });
      return primary(`(function($f as ${type}) { $f })(${printer.text(operand)})`);
    }
    case "Check":
      // An index is printed as a function without types.
      if (expression.isProven && expression.required.item.kind === "function") return primary(printer.operand(operand));
      return printCheck(expression, printer);
    case "InstanceOf":
      return single(`${printer.operand(operand)} instance of ${typeToString(expression.required)}`);
    case "Cast":
    case "Castable": {
      printer.useNamespaces(expression.namespaces);
      const target = `xs:${expression.target}${expression.allowsEmpty ? "?" : ""}`;
      return single(`${printer.operand(operand)} ${expression.kind.toLowerCase()} as ${target}`);
    }
    default:
      return printAsCall(expression, printer);
  }
}

const PROMOTED: Readonly<Record<string, string | undefined>> = {
  double: " | xs:decimal | xs:float",
  float: " | xs:decimal",
  string: " | xs:anyURI",
};

function printConversionStep({ operand, target, promotes }: ExpressionOf<"Convert">): string {
  const cast = `xs:${target === "numeric" ? "double" : target}(.)`;
  const isAlwaysCast =
    isAtomicOf(operand.type, "untypedAtomic") ||
    (target === "double" && promotes && isAtomicOf(operand.type, "numeric"));
  if (isAlwaysCast) return cast;
  const promoted = promotes ? (PROMOTED[target] ?? "") : "";
  return `(typeswitch (.) case xs:untypedAtomic${promoted} return ${cast} default return .)`;
}

function printCheck({ operand, required, code, role }: ExpressionOf<"Check">, printer: Printer): Printed {
  const type = typeToString(required);
  if (code === "XPDY0050") return single(`${printer.operand(operand)} treat as ${type}`);
  const value = printer.text(operand);
  if (code === "XPTY0004") return single(`let $checked as ${type} := ${value} return $checked`);
  const failure = printFailure(code, `${role} must be ${type}`);
  return single(`typeswitch (${value}) case $checked as ${type} return $checked default return ${failure}`);
}

export function printFailure(code: string, message: string): string {
  return `error(QName(${printString(ERROR_NAMESPACE)}, ${printString(`err:${code}`)}), ${printString(message)})`;
}
