import { hasManyFunctions } from "../expression/declarations.js";
import type { Module } from "../expression/module.js";
import type { MainModule } from "../project/index.js";
import { CallingForms } from "./core/calling-forms.js";
import { Repeats, USUAL_POLICY } from "./core/routines/repeats.js";
import { type EntryPoints, Unit } from "./core/unit.js";
import { libraryEntries } from "./entries/library.js";
import { queryEntries } from "./entries/query.js";
import { updateEntries } from "./entries/update.js";
import { validatorEntries } from "./entries/validator.js";
import type { Name } from "./js/builders.js";
import type { Printed } from "./js/print.js";
import { jsStatement } from "./js/template.js";
import { KINDS } from "./kinds/index.js";
import { isConstructor } from "./kinds/nodes/constructors.js";
import { linkedPrograms } from "./linked-programs.js";

/** A module's JavaScript, but for how it gets its helpers and `locate`, and hands out its exports. */
export interface Elaborated {
  readonly unit: Unit;
  readonly sections: readonly Printed[];
  readonly exports: ReadonlyMap<string, Name>;
}

function entriesOf(
  unit: Unit,
  module: Module,
  main: MainModule | undefined,
  wanted?: ReadonlySet<string>,
): EntryPoints {
  if (main === undefined) return libraryEntries(unit, module);
  if (module.isUpdating) return updateEntries(unit, main, wanted);
  return module.schema ? validatorEntries(unit, main.body, module.schema) : queryEntries(unit, main, wanted);
}

/** `wanted` limits the exports of a main module, for code that a bundler cannot shake. */
export function elaborate(
  module: Module,
  main: MainModule | undefined,
  wanted?: ReadonlySet<string>,
  policy = USUAL_POLICY,
): Elaborated {
  const unit = new Unit(
    KINDS,
    new CallingForms(module, isConstructor),
    new Repeats(module, policy),
    module.conventions,
    hasManyFunctions(module),
  );
  const entries = entriesOf(unit, module, main, wanted);
  const ending = unit.printer.print([...unit.functions, ...entries.statements]);
  const functions = unit.generateDeclaredFunctions();
  const opening = unit.printer.print([...unit.constants, jsStatement`let at = 0;`]);
  const routines = unit.printer.print(unit.routines.declarations());
  const programs = linkedPrograms(unit, (link) => elaborate(link.module, link.main, new Set(), policy));
  return { unit, sections: [opening, routines, ...functions, ...programs, ending], exports: entries.exports };
}
