import type { Warning } from "../../expression/module.js";
import type { CompileOptions } from "../../options.js";
import { staticError } from "../../source/static-error.js";
import type { SourceElement } from "../../xml-source/nodes.js";
import { ModuleFiles } from "../../xslt/read/files.js";
import { Includes } from "./includes.js";
import { Abstractions, type ConcretePattern } from "./patterns.js";
import { activePatterns, selectPhase } from "./phases.js";
import { xsltVersionOf } from "./query-binding.js";
import { checkStructure } from "./structure.js";
import { ISO_NAMESPACE, schematronName } from "./vocabulary.js";

/** One phase of a schema, with all that it includes or instantiates in place. No expression has been parsed yet. */
export interface Outline {
  readonly schema: SourceElement;
  readonly xsltVersion: number;
  /** `undefined` where all patterns are active. */
  readonly phase: SourceElement | undefined;
  readonly patterns: readonly ConcretePattern[];
  readonly warnings: readonly Warning[];
}

export function readSchema(source: string, options: CompileOptions): Outline {
  const files = new ModuleFiles(options, "SCHS0004");
  const root = files.readPrincipal(source);
  if (schematronName(root) !== "schema") {
    const message = `a Schematron schema starts with the element schema, in the namespace ${ISO_NAMESPACE}`;
    const hint = schematronName(root) === undefined ? undefined : "use the schema that includes this file";
    throw staticError("SCHS0001", message, root.span, hint);
  }
  const schema = new Includes(files).expand(root);
  checkStructure(schema);
  const warnings: Warning[] = [];
  const phase = selectPhase(schema, options.phase);
  const abstractions = new Abstractions(schema);
  const patterns = activePatterns(schema, phase, warnings).map((pattern) => abstractions.instantiate(pattern));
  return { schema, xsltVersion: xsltVersionOf(schema), phase, patterns, warnings };
}
