import type { Module } from "../expression/module.js";
import type { CompileOptions } from "../options.js";
import { declarationLabels } from "./call-labels.js";
import { Stylesheet } from "./core/stylesheet.js";
import { loadPackage } from "./declarations/index.js";
import { rankRules } from "./declarations/rules.js";
import { principalOutput } from "./output/principal.js";
import { requireExecutable } from "./packages/use-package.js";
import { bindStart } from "./start.js";
import { stylesheetWarnings } from "./warnings.js";

/** Reads a stylesheet and all that it refers to, as a module whose body gives the principal result. */
export function bindStylesheet(source: string | Uint8Array, options: CompileOptions): Module {
  const stylesheet = new Stylesheet(options);
  const principal = stylesheet.files.readPrincipal(source);
  const owner = loadPackage(stylesheet, principal);
  const [root] = owner.source.roots;
  requireExecutable(owner, root);
  rankRules(stylesheet);
  const content = bindStart(owner, root);
  stylesheet.finish();
  stylesheet.program.warnings.push(...stylesheetWarnings(stylesheet));
  const chain = { declarations: declarationLabels(stylesheet), root: root.span };
  const { globals, functions, warnings } = stylesheet.program;
  return { ...principalOutput(content, owner, root), globals, functions, warnings, conventions: { chain } };
}
