import type { ItemType } from "../../runtime/types/sequence-type.js";
import { exportedFunctions } from "../expression/declarations.js";
import type { Expression } from "../expression/expression.js";
import type { Module, UserFunction } from "../expression/module.js";
import type { HelperName } from "../library/declare.js";
import { CONTEXT, Code, LOCATE, OUT } from "./code.js";
import { fromSequence, isMany, packHeld, push, stableHeld } from "./evaluate.js";
import {
  arrow,
  declaration,
  functionDeclaration,
  identifier,
  type Js,
  literal,
  type Name,
  object,
  returning,
  type Statement,
  TRUE,
  UNDEFINED,
} from "./js/builders.js";
import { dataLiteral } from "./js/data.js";
import { pureCalls } from "./js/print.js";
import { js } from "./js/template.js";
import { writer } from "./kinds/constructors.js";
import { callFunction, isPassedAsNode } from "./kinds/user-call.js";
import type { Unit } from "./unit.js";
import { nodeParts, sequenceOf } from "./value.js";

/** The statements that make a module callable, and which of their names it exports. */
export interface EntryPoints {
  readonly statements: Statement[];
  readonly exports: ReadonlyMap<string, Name>;
}

const RUNNERS = {
  all: "runAll",
  first: "runFirst",
  test: "runTest",
  serialize: "runSerialize",
  items: "runItems",
} as const;

function mayHoldFunctions(type: ItemType): boolean {
  if (type.kind === "map") return mayHoldFunctions(type.value.item);
  if (type.kind === "array") return mayHoldFunctions(type.member.item);
  return type.kind === "item" || type.kind === "function";
}

/** The smallest conversion to JavaScript that covers the result's type. */
function conversionOf({ type }: Expression): HelperName {
  const { item } = type;
  if (item.kind === "node") return "nodeToHost";
  if (item.kind !== "atomic") return mayHoldFunctions(item) ? "toHost" : "dataToHost";
  const isPlain = item.name === "boolean" || (type.exact && (item.name === "string" || item.name === "integer"));
  return isPlain ? "plainToHost" : "atomicToHost";
}

export function queryEntryPoints(unit: Unit, module: Module, body: Expression): EntryPoints {
  const code = new Code(unit, body.span);
  push(code, body, writer(code, OUT, undefined, isMany(body)));
  const evaluate = identifier("evaluate");
  const query = identifier("query");
  const fields = object({
    evaluate,
    collect: unit.helper(unit.calls.constructs(body) ? "collectNodes" : "collectItems"),
    toHost: unit.helper(conversionOf(body)),
    locate: LOCATE,
    givesNodes: body.type.item.kind === "node" ? TRUE : undefined,
    output: Object.keys(module.output).length > 0 ? dataLiteral(module.output) : undefined,
  });
  // An error that arises outside any marked step is placed at the query's body.
  code.statements.unshift(...code.nested(() => code.mark(body.span)));
  const statements = [
    functionDeclaration(evaluate, [CONTEXT, OUT], code.finish()),
    declaration("const", query, fields),
  ];
  const exports = new Map<string, Name>();
  for (const [name, runner] of Object.entries(RUNNERS)) {
    exports.set(name, identifier(name));
    statements.push(
      declaration("const", identifier(name), js`(input, options) => ${unit.helper(runner)}(query, input, options)`),
    );
  }
  return { statements, exports };
}

function exportedFunction(unit: Unit, declared: UserFunction, name: Name): Statement {
  const code = new Code(unit, declared.span);
  const parameters = declared.parameters.map(({ variable }) => code.name(variable.name));
  const args = declared.parameters.flatMap(({ variable, declaredType }, index): Js[] => {
    const role = literal(`$${variable.name} of ${declared.name.toString()}()`);
    const converted = code.call("fromHost", parameters[index], unit.data(declaredType, "TYPE"), role, CONTEXT);
    const held = fromSequence(code, code.attempt(declared.span, "argument", converted), variable.type);
    return held.count !== "many" && isPassedAsNode(variable.type)
      ? nodeParts(code, held)
      : [packHeld(code, held, variable.type)];
  });
  const result = sequenceOf(code, stableHeld(code, callFunction(code, declared, args, "result"), "result"));
  code.emit(returning(code.call("sequenceToHost", result, unit.data(declared.declaredResult, "TYPE"), CONTEXT)));
  const options = identifier("options");
  const run = code.call("run", LOCATE, UNDEFINED, options, arrow([CONTEXT], code.finish()));
  return functionDeclaration(name, [...parameters, options], [returning(run)]);
}

export function libraryEntryPoints(unit: Unit, module: Module): EntryPoints {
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
