import type { Expression } from "../expression.js";
import { children } from "../traverse.js";
import { type Printed, type Printer, primary } from "./printer.js";

/** For a kind that XQuery has no syntax for. The text is for reading only. */
export function printAsCall(expression: Expression, printer: Printer): Printed {
  return primary(`xqc:${expression.kind}(${printer.list(children(expression))})`);
}
