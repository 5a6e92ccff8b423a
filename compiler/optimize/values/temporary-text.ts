import { build } from "../../expression/build.js";
import { bodiesOf } from "../../expression/declarations.js";
import type { Expression } from "../../expression/expression.js";
import { mayBeAtomicOf } from "../../expression/lattice/index.js";
import type { Module, Variable } from "../../expression/module.js";
import { hasRole, type Role, TAIL } from "../../expression/roles.js";
import { forEachChild, mapChildren } from "../../expression/traverse.js";
import type { RewriteLog } from "../log.js";

/** Where a value goes: to something that reads only its text, to a variable, or to anything else. */
type Use = "text" | "tree" | Variable;

/**
 * XSLT's `document { E }` → `data(document { E })`, which builds no tree, where only its text is read, through any
 * number of variables and parameters. The types of those must be inferred again afterwards.
 */
export function reduceTemporaryTrees(module: Module, log: RewriteLog): void {
  const flow = new Flow();
  for (const body of bodiesOf(module)) flow.follow(body, "tree");
  const texts = flow.treesReadAsText();
  if (texts.size === 0) return;
  const reduce = (expression: Expression): Expression => {
    const operand = mapChildren(expression, reduce);
    if (!texts.has(expression)) return operand;
    log.push({ name: "temporaryText", span: expression.span });
    return build({ kind: "Atomize", operand }, expression.span);
  };
  for (const declared of module.functions) declared.body &&= reduce(declared.body);
  for (const global of module.globals) global.value &&= reduce(global.value);
  module.body &&= reduce(module.body);
}

class Flow {
  private readonly trees = new Map<Expression, Variable>();
  private readonly needTrees = new Set<Variable>();
  /** For each variable, those whose values it may get. */
  private readonly sources = new Map<Variable, Variable[]>();

  follow(expression: Expression, use: Use): void {
    if (expression.kind === "Variable") {
      if (use === "tree") this.needTrees.add(expression.variable);
      else if (use !== "text") this.sourcesOf(use).push(expression.variable);
      return;
    }
    if (expression.kind === "DocumentConstructor" && expression.site.isXslt && typeof use !== "string") {
      this.trees.set(expression, use);
    }
    let index = 0;
    forEachChild(expression, (operand, role) => this.follow(operand, useOf(expression, operand, index++, role, use)));
  }

  treesReadAsText(): Set<Expression> {
    for (const variable of this.needTrees)
      for (const source of this.sources.get(variable) ?? []) this.needTrees.add(source);
    return new Set([...this.trees].filter(([, variable]) => !this.needTrees.has(variable)).map(([tree]) => tree));
  }

  private sourcesOf(variable: Variable): Variable[] {
    const sources = this.sources.get(variable) ?? [];
    this.sources.set(variable, sources);
    return sources;
  }
}

/** The use of the operand at `index`, in an expression whose own value has the use `outer`. */
function useOf(expression: Expression, operand: Expression, index: number, role: Role, outer: Use): Use {
  if (hasRole(role, TAIL)) return outer;
  switch (expression.kind) {
    case "Atomize":
      return "text";
    case "Sequence":
      return outer;
    case "Check":
      return expression.required.item.kind === "item" ? outer : "tree";
    case "Flwor": {
      const clause = expression.clauses.at(index);
      return clause?.kind === "let" && clause.value === operand ? clause.variable : "tree";
    }
    case "UserCall": {
      const { variable, declaredType } = expression.callee.parameters[index];
      return declaredType.item.kind === "item" && expression.callee.body !== undefined ? variable : "tree";
    }
    case "BuiltInCall":
      if (expression.callee.id === "head") return outer;
      return expression.callee.id === "string" || expression.callee.joinsContent ? "text" : "tree";
    case "GeneralComparison":
      // Beside a boolean, XPath 1.0 asks whether there is a node.
      return mayBeAtomicOf((index === 0 ? expression.right : expression.left).type, "boolean") ? "tree" : "text";
    default:
      return "tree";
  }
}
