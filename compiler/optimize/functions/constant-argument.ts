import { build } from "../../expression/build.js";
import { bodiesOf } from "../../expression/declarations.js";
import { areEqual } from "../../expression/equality.js";
import type { Expression } from "../../expression/expression.js";
import { isAtMostOne } from "../../expression/lattice/index.js";
import type { GlobalVariable, Module, Variable } from "../../expression/module.js";
import { isPure, propertiesOf } from "../../expression/properties/properties.js";
import { copy, substitute } from "../../expression/substitute.js";
import { forEachDescendant } from "../../expression/traverse.js";
import { liftedGlobal } from "../forms.js";
import type { RewriteLog } from "../log.js";
import { givesNodes, isReferenceTo } from "../patterns.js";

/**
 * A parameter for which every call passes the same nodes or sequence, or the parameter itself → a global variable,
 * so that what the function derives from it, such as an index, is kept from one call to the next.
 */
export function propagateConstantArguments(module: Module, globals: GlobalVariable[], log: RewriteLog): void {
  const constants = findConstantArguments(module);
  for (const declared of module.functions) {
    for (const { variable } of declared.parameters) {
      const value = constants.get(variable);
      if (value === undefined || declared.isExported || declared.body === undefined) continue;
      const global = value.kind === "Global" ? value.global : liftedGlobal(copy(value), globals);
      declared.body = substitute(declared.body, variable, build({ kind: "Global", global }, value.span));
      log.push({ name: "constantArgument", span: value.span });
    }
  }
}

/** `undefined` for a parameter whose argument varies. */
function findConstantArguments(module: Module): Map<Variable, Expression | undefined> {
  const constants = new Map<Variable, Expression | undefined>();
  const note = (parameter: Variable, argument: Expression): void => {
    if (isReferenceTo(argument, parameter)) return;
    const earlier = constants.get(parameter);
    const isSame = constants.has(parameter)
      ? earlier !== undefined && areEqual(earlier, argument)
      : isConstant(argument);
    constants.set(parameter, isSame ? argument : undefined);
  };
  for (const root of bodiesOf(module)) {
    forEachDescendant(root, (call) => {
      if (call.kind !== "UserCall") return;
      for (const [index, { variable }] of call.callee.parameters.entries()) note(variable, call.args[index]);
    });
  }
  return constants;
}

function isConstant(argument: Expression): boolean {
  if (argument.kind === "Literal" || argument.kind === "Range") return false;
  if (isAtMostOne(argument.type) && !givesNodes(argument)) return false;
  return propertiesOf(argument).freeVariables.size === 0 && isPure(argument);
}
