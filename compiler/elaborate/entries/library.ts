import { exportedFunctions } from "../../expression/declarations.js";
import type { Module, UserFunction } from "../../expression/module.js";
import { CONTEXT, Code, LOCATE } from "../core/code.js";
import { fromSequence, packHeld, stableHeld } from "../core/evaluate.js";
import type { EntryPoints, Unit } from "../core/unit.js";
import { nodeParts, sequenceOf } from "../core/value.js";
import {
  arrow,
  declaration,
  functionDeclaration,
  identifier,
  type Js,
  type Name,
  returning,
  type Statement,
  UNDEFINED,
} from "../js/builders.js";
import { pureCalls } from "../js/print.js";
import { convertedFromHost, entryOf } from "../kinds/functions/boundary.js";
import { callFunction, isPassedAsNode } from "../kinds/functions/user-call.js";

function exportedFunction(unit: Unit, declared: UserFunction, name: Name): Statement {
  const code = new Code(unit, declared.span);
  const parameters = declared.parameters.map(({ variable }) => code.name(variable.name));
  const args = declared.parameters.flatMap(({ variable, declaredType }, index): Js[] => {
    const role = `$${variable.name} of ${declared.name.toString()}()`;
    const converted = convertedFromHost(code, parameters[index], declaredType, role);
    const held = fromSequence(code, code.attempt(declared.span, "argument", converted), variable.type);
    return held.count !== "many" && isPassedAsNode(variable.type)
      ? nodeParts(code, held)
      : [packHeld(code, held, variable.type)];
  });
  const result = sequenceOf(code, stableHeld(code, callFunction(code, declared, args, "result"), "result"));
  code.emit(returning(code.call("sequenceToHost", result, unit.data(declared.declaredResult, "TYPE"), CONTEXT)));
  const options = identifier("options");
  const run = code.call("run", LOCATE, UNDEFINED, options, entryOf(unit, arrow([CONTEXT], code.finish())));
  return functionDeclaration(name, [...parameters, options], [returning(run)]);
}

export function libraryEntries(unit: Unit, module: Module): EntryPoints {
  const statements: Statement[] = [];
  const exports = new Map<string, Name>();
  for (const [exportName, overloads] of exportedFunctions(module)) {
    const entries = overloads.map((declared) => {
      const name = unit.names.fresh(`call-${exportName}`);
      statements.push(exportedFunction(unit, declared, name));
      return name;
    });
    const name = entries.length === 1 ? entries[0] : unit.names.fresh(`call-${exportName}`);
    if (entries.length > 1) {
      const chosen = unit.call("overloaded", ...entries);
      pureCalls.add(chosen);
      statements.push(declaration("const", name, chosen));
    }
    exports.set(exportName, name);
  }
  return { statements, exports };
}
