import type { ProgramLink } from "../expression/shapes/links.js";
import type { Unit } from "./core/unit.js";
import type { Elaborated } from "./index.js";
import { call, functionDeclaration, identifier, type Js, object, returning } from "./js/builders.js";
import type { Printed } from "./js/print.js";
import { factoryBody } from "./module-text.js";

function line(text: string): Printed {
  return { text: `${text}\n`, lineCount: 1, marks: [] };
}

/** The outer module's helpers, as the namespace that a program reads its own from. */
function helpersFor(inner: Unit, outer: Unit): Js {
  const helpers = [...inner.imports.keys()].map((name) => [name, outer.importOf(name)]);
  outer.createCompiler ??= inner.createCompiler;
  return object(Object.fromEntries(helpers));
}

/** Each linked program is a function of its own, with its own names and places, that runs when a call first needs it. */
export function linkedPrograms(unit: Unit, elaborateProgram: (link: ProgramLink) => Elaborated): Printed[] {
  return [...unit.programs].flatMap(([link, name]) => {
    const program = elaborateProgram(link);
    const exports = new Map([["query", identifier("query")]]);
    if (link.main.serializer !== undefined) exports.set("serializer", program.unit.helper(link.main.serializer));
    const body = factoryBody({ ...program, exports }, "runtime");
    const factory = unit.names.fresh("program");
    const linking = functionDeclaration(name, [], [returning(call(factory, [helpersFor(program.unit, unit)]))]);
    return [line(`function ${factory.name}(runtime) {`), ...body, line("}"), unit.printer.print([linking])];
  });
}
