import type { Module } from "../expression/module.js";
import { CallGraph } from "./call-graph.js";
import { libraryEntryPoints, queryEntryPoints } from "./entry-points.js";
import type { Name, Statement } from "./js/builders.js";
import { jsStatement } from "./js/template.js";
import { Unit } from "./unit.js";

/** A module's JavaScript, but for how it gets its helpers and `locate`, and hands out its exports. */
export interface Elaborated {
  readonly unit: Unit;
  readonly statements: readonly Statement[];
  readonly exports: ReadonlyMap<string, Name>;
}

export function elaborate(module: Module): Elaborated {
  const unit = new Unit(new CallGraph(module));
  const entries = module.body ? queryEntryPoints(unit, module, module.body) : libraryEntryPoints(unit, module);
  unit.generateDeclaredFunctions();
  const statements = [...unit.constants, jsStatement`let at = 0;`, ...unit.functions, ...entries.statements];
  return { unit, statements, exports: entries.exports };
}
