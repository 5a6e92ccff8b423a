import type { Module } from "../expression/module.js";
import type { MainModule } from "../project/index.js";
import { CallGraph } from "./call-graph.js";
import type { Name, Statement } from "./js/builders.js";
import { jsStatement } from "./js/template.js";
import { libraryEntries } from "./library-entries.js";
import { queryEntries } from "./query-entries.js";
import { Unit } from "./unit.js";

/** A module's JavaScript, but for how it gets its helpers and `locate`, and hands out its exports. */
export interface Elaborated {
  readonly unit: Unit;
  readonly statements: readonly Statement[];
  readonly exports: ReadonlyMap<string, Name>;
}

export function elaborate(module: Module, main: MainModule | undefined): Elaborated {
  const unit = new Unit(new CallGraph(module));
  const entries = main ? queryEntries(unit, main) : libraryEntries(unit, module);
  unit.generateDeclaredFunctions();
  const statements = [...unit.constants, jsStatement`let at = 0;`, ...unit.functions, ...entries.statements];
  return { unit, statements, exports: entries.exports };
}
