import type { Atomic } from "../../runtime/atomic/atomic.js";
import type { ProgramRequest } from "../../runtime/dynamic/programs.js";
import { STYLESHEET_OPTIONS } from "../../runtime/dynamic/transform-options.js";
import { constantOf } from "../expression/constants.js";
import { bodiesOf } from "../expression/declarations.js";
import type { Expression, ExpressionOf } from "../expression/expression.js";
import type { Module, Variable } from "../expression/module.js";
import { forEachDescendant } from "../expression/traverse.js";

type Options = ReadonlyMap<string, Expression>;

/** Reads what a call will ask for off its arguments, where they are literals or variables that stand for literals. */
export class LiteralRequests {
  private readonly lets = new Map<Variable, Expression>();

  constructor(module: Module) {
    for (const body of bodiesOf(module)) {
      forEachDescendant(body, (expression) => {
        if (expression.kind !== "Flwor") return;
        for (const clause of expression.clauses)
          if (clause.kind === "let") this.lets.set(clause.variable, clause.value);
      });
    }
  }

  requestOf({ callee, args, site }: ExpressionOf<"BuiltInCall">): ProgramRequest | undefined {
    const options = callee.runsProgram === "expression" ? undefined : this.optionsOf(args[args.length - 1]);
    if (options === undefined) return undefined;
    if (callee.runsProgram === "library") return this.library(args[1], options, site.baseUri);
    return this.stylesheet(options, site.baseUri);
  }

  private library(name: Expression, options: Options, baseUri: string | undefined): ProgramRequest | undefined {
    const namespace = this.constantOf(name);
    const given = options.get("location-hints");
    const written = given === undefined ? [] : given.kind === "Sequence" ? given.operands : [given];
    const hints = written.map((hint) => this.constantOf(hint));
    if (typeof namespace !== "string" || !hints.every((hint) => typeof hint === "string")) return undefined;
    return { kind: "library", namespace, hints, baseUri };
  }

  private stylesheet(options: Options, callerBase: string | undefined): ProgramRequest | undefined {
    if (options.has("static-params") || options.has("stylesheet-base-uri")) return undefined;
    const [option = "", value] = [...options].find(([name]) => STYLESHEET_OPTIONS.includes(name)) ?? [];
    const text = value && this.constantOf(value);
    if (typeof text !== "string") return undefined;
    const common = { kind: "stylesheet", baseUri: undefined, staticParameters: {} } as const;
    if (option.endsWith("-text")) return { ...common, source: { text } };
    if (!option.endsWith("-location")) return undefined;
    const location = URL.canParse(text, callerBase) ? new URL(text, callerBase).href : text;
    return { ...common, source: { location } };
  }

  private optionsOf(expression: Expression): Options | undefined {
    const map = this.standingFor(expression);
    if (map.kind !== "MapConstructor" || map.entries.some(({ key }) => constantOf(key) === undefined)) return undefined;
    return new Map(map.entries.map(({ key, value }) => [String(constantOf(key)), value]));
  }

  private constantOf(expression: Expression): Atomic | undefined {
    return constantOf(this.standingFor(expression));
  }

  private standingFor(expression: Expression): Expression {
    if (expression.kind === "Global") return (!expression.global.isExternal && expression.global.value) || expression;
    const value = expression.kind === "Variable" ? this.lets.get(expression.variable) : undefined;
    return value === undefined ? expression : this.standingFor(value);
  }
}
