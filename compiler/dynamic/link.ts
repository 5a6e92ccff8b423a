import type { ProgramRequest } from "../../runtime/dynamic/programs.js";
import { XQueryError } from "../../runtime/errors/errors.js";
import { orderDefinitions, setBody } from "../analyze/check/definitions.js";
import { build } from "../expression/build.js";
import { hasExpression } from "../expression/declarations.js";
import type { Expression, ExpressionOf } from "../expression/expression.js";
import type { Module } from "../expression/module.js";
import type { CompilerLink, Link } from "../expression/shapes/links.js";
import { mapChildren } from "../expression/traverse.js";
import type { CompileOptions } from "../options.js";
import { LiteralRequests } from "./literal-requests.js";
import { type Analyze, analyzeProgram } from "./programs.js";
import { inheritedSettings } from "./settings.js";

type Call = ExpressionOf<"BuiltInCall">;

function runsProgram(expression: Expression): expression is Call {
  return expression.kind === "BuiltInCall" && expression.callee.runsProgram !== undefined;
}

/** The requests that are being linked. A program that names itself gets the compiler. */
const linking = new Set<string>();

/** Gives each call that runs another program its source: that program, where a literal names it, or else the compiler. */
export function linkPrograms(
  module: Module,
  options: CompileOptions,
  analyze: Analyze,
  create: CompilerLink["create"],
): void {
  if (!hasExpression(module, runsProgram)) return;
  const settings = inheritedSettings(options);
  const compiler: Link = { kind: "compiler", settings, create };
  const literals = new LiteralRequests(module);
  const links = new Map<string, Link>();

  function compiled(request: ProgramRequest, { span }: Call): Link {
    try {
      const { resolve, resolveModule } = options;
      const { module: program, main } = analyzeProgram(request, { ...settings, resolve, resolveModule }, analyze);
      return main === undefined ? compiler : { kind: "program", module: program, main };
    } catch (error) {
      // The call may never be reached, or may find the file at run time.
      if (!(error instanceof XQueryError)) throw error;
      module.warnings.push({ message: `this call is left to the run, and loads the compiler: ${error.message}`, span });
      return compiler;
    }
  }

  function linkFor(call: Call): Link {
    const request = literals.requestOf(call);
    const key = JSON.stringify(request);
    if (request === undefined || linking.has(key)) return compiler;
    linking.add(key);
    try {
      const link = links.get(key) ?? compiled(request, call);
      links.set(key, link);
      return link;
    } finally {
      linking.delete(key);
    }
  }

  function withLinks(original: Expression): Expression {
    const expression = mapChildren(original, withLinks);
    if (!runsProgram(expression)) return expression;
    const { args, span } = expression;
    return build(
      { ...expression, args: args.with(0, build({ kind: "Linked", link: linkFor(expression) }, span)) },
      span,
    );
  }

  for (const { owner, body } of orderDefinitions(module)) setBody(owner, withLinks(body));
}
