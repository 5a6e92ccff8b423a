import { typeToString } from "../../../runtime/types/type-text.js";
import type { ExpressionOf } from "../expression.js";
import type { Parameter } from "../module.js";
import type { FunctionShape } from "../shapes/functions.js";
import { printAsCall } from "./as-call.js";
import { printName, printString } from "./literals.js";
import { type Printed, type Printer, primary, single } from "./printer.js";

export function printFunctional(expression: ExpressionOf<FunctionShape["kind"]>, printer: Printer): Printed {
  switch (expression.kind) {
    case "BuiltInCall":
      if (expression.callee.meaning !== undefined) return printOwnCall(expression, printer);
      useCallSite(expression, printer);
      return primary(`${expression.callee.id}(${printer.list(expression.args)})`);
    case "UserCall":
      return primary(`${printName(expression.callee.name)}(${printer.list(expression.args)})`);
    case "DynamicCall":
    case "PartialApplication": {
      const callee = printer.primary(expression.callee);
      const args = expression.args.map((argument) => (argument === undefined ? "?" : printer.text(argument)));
      return primary(`${callee}(${args.join(", ")})`);
    }
    case "InlineFunction": {
      const signature = `${printParameters(expression.parameters, printer)} as ${typeToString(expression.declaredResult)}`;
      return single(`function${signature} { ${printer.within(undefined, expression.body).text} }`);
    }
    case "MapConstructor": {
      const entries = expression.entries.map(({ key, value }) => `${printer.operand(key)} : ${printer.text(value)}`);
      return primary(`map { ${entries.join(", ")} }`);
    }
    case "ArrayConstructor": {
      const operands = printer.list(expression.operands);
      return primary(expression.isCurly ? `array { ${operands} }` : `[${operands}]`);
    }
    case "Lookup":
      return primary(`${printer.primary(expression.source)}?(${printer.text(expression.key)})`);
    case "LookupAll":
      return single(`${printer.primary(expression.source)}?*`);
    default:
      return printAsCall(expression, printer);
  }
}

export function printParameters(parameters: readonly Parameter[], printer: Printer): string {
  const list = parameters.map(
    ({ variable, declaredType }) => `${printer.name(variable)} as ${typeToString(declaredType)}`,
  );
  return `(${list.join(", ")})`;
}

/** A query cannot call the optimizer's own functions, so each is written out. */
function printOwnCall({ callee, args }: ExpressionOf<"BuiltInCall">, printer: Printer): Printed {
  const parameters = callee.parameters.map(({ name }) => `$${name}`).join(", ");
  return primary(`(: ${callee.id} :) (function (${parameters}) { ${callee.meaning} })(${printer.list(args)})`);
}

function useCallSite({ callee, site }: ExpressionOf<"BuiltInCall">, printer: Printer): void {
  const needs = [...(callee.needs ?? []), ...(callee.prepare?.needs ?? [])];
  if (needs.includes("namespaces")) printer.useNamespaces(site.namespaces);
  if (needs.includes("baseUri") && site.baseUri !== undefined) {
    printer.settings.set("base-uri", `declare base-uri ${printString(site.baseUri)};`);
  }
  if (!needs.includes("decimalFormats")) return;
  for (const [name, properties] of Object.entries(site.decimalFormats)) {
    const list = Object.entries(properties).map(([property, value]) => ` ${property} = ${printString(value)}`);
    const head = name === "" ? "declare default decimal-format" : `declare decimal-format ${name}`;
    printer.settings.set(head, `${head}${list.join("")};`);
  }
}
