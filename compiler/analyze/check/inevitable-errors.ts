import { typeToString } from "../../../runtime/types/type-text.js";
import type { Expression } from "../../expression/expression.js";
import { alwaysFails, areDisjoint } from "../../expression/lattice/index.js";
import type { Module } from "../../expression/module.js";
import { NEEDED } from "../../expression/roles.js";
import { childrenWithRole } from "../../expression/traverse.js";
import type { Span } from "../../source/span.js";
import { staticError } from "../../source/static-error.js";

interface InevitableError {
  readonly code: string;
  readonly message: string;
  readonly span: Span;
}

/** A type error that the query cannot avoid is static. One that a function cannot avoid is a warning. */
export function reportInevitableErrors(module: Module): void {
  const error = module.body && findInevitableError(module.body);
  if (error !== undefined) throw staticError(error.code, error.message, error.span);
  for (const { name, body } of module.functions) {
    const found = body && findInevitableError(body);
    if (found === undefined) continue;
    module.warnings.push({
      message: `every call of ${name}() raises ${found.code}: ${found.message}`,
      span: found.span,
    });
  }
}

function findInevitableError(node: Expression): InevitableError | undefined {
  for (const operand of childrenWithRole(node, NEEDED)) {
    const error = findInevitableError(operand);
    if (error !== undefined || alwaysFails(operand.type)) return error;
  }
  if (node.kind === "Failure") return isTypeError(node.code) ? node : undefined;
  if (node.kind !== "Check" || !isTypeError(node.code) || !areDisjoint(node.operand.type, node.required)) {
    return undefined;
  }
  const message = `${node.role} must be ${typeToString(node.required)}, but is ${typeToString(node.operand.type)}`;
  return { code: node.code, message, span: node.span };
}

function isTypeError(code: string): boolean {
  return code.startsWith("XPTY");
}
