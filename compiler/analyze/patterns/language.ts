import { letIn, newVariable } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { ONE_NODE } from "../../expression/lattice/index.js";
import type { Variable } from "../../expression/module.js";
import { checked } from "../bind/bindings.js";
import type { BodyBinder } from "../bind/module-binder.js";
import type { Scope } from "../bind/scope.js";
import { matchesPattern, type Pattern, selectMatching } from "./index.js";
import { patternOf } from "./read.js";

// The two bodies of a module in `language: "pattern"`.

function onContextNode(use: (pattern: Pattern, node: Variable, scope: Scope) => Expression): BodyBinder {
  return (syntax, scope) => {
    const { span } = syntax;
    const node = newVariable("node", ONE_NODE);
    const value = checked(scope.focus("item", span), ONE_NODE, "the context item of a path", "XPTY0020");
    return letIn(node, value, use(patternOf(syntax, scope, "path"), node, scope), span);
  };
}

/** Whether the context node matches. */
export const bindPatternTest = onContextNode(({ alternatives }, node, scope) =>
  matchesPattern(alternatives, node, scope),
);

/** Every match in the context node's tree. */
export const bindPatternMatches = onContextNode(selectMatching);
