import type { EvaluationSite } from "../../../runtime/dynamic/programs.js";
import { NAMED_VALUES } from "../../../runtime/dynamic/programs.js";
import { checked, sharing } from "../../analyze/bind/bindings.js";
import { functionItem } from "../../analyze/bind/calls.js";
import { userFunction } from "../../analyze/bind/functions.js";
import { functionKey } from "../../analyze/bind/static-context.js";
import { build, call, emptySequence, literal } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { atomicType, ONE_NODE } from "../../expression/lattice/index.js";
import type { UserFunction } from "../../expression/module.js";
import { arrayOf, convertedTo, OPTIONAL_ITEM, runtimeFunction, sequence } from "../core/forms.js";
import { type Package, perPackage } from "../core/package.js";
import { dataLiteral, oncePerRun, TAKES_DATA } from "../core/runtime-arguments.js";
import { detachedScope, type InstructionScope } from "../core/scope.js";
import {
  declaredType,
  optionalExpression,
  optionalTemplate,
  requiredExpression,
  settingsOf,
  xpathScope,
} from "../core/xpath.js";
import { passedParameters } from "../declarations/parameters.js";
import { componentsOf } from "../packages/components.js";
import type { XslElement } from "../read/element.js";

const targetExpression = runtimeFunction(
  `target-expression($programs as item(), $data as xs:string, $xpath as xs:string, $variables as map(*),
    $namespaces as node()?, $base as xs:string?) as function(*)`,
  "targetExpression",
  { needs: ["context"], prepare: TAKES_DATA, runsProgram: "expression" },
);

/** The functions that a target expression may call. In a plain stylesheet too, one is private unless it says otherwise. */
const visibleFunctions = perPackage((owner: Package): readonly UserFunction[] =>
  [...componentsOf(owner).values()].flatMap(({ target, visibility }) =>
    target.kind === "function" && (visibility === "public" || visibility === "final") ? [target.value] : [],
  ),
);

/** Those functions as an array of items, made once a run. */
const functionArray = perPackage((owner: Package) => {
  const [root] = owner.source.roots;
  return oncePerRun(owner, "functions", root.span, () => {
    const scope = xpathScope(root, detachedScope(owner));
    return arrayOf(
      visibleFunctions(owner).map((declared) => functionItem(userFunction(declared), scope, declared.span)),
      root.span,
    );
  });
});

function siteOf(element: XslElement, owner: Package): EvaluationSite {
  const { callSite, defaultCollation } = settingsOf(element, owner);
  const functions = visibleFunctions(owner).map(({ name, parameters }) => functionKey(name, parameters.length));
  return { ...callSite, defaultCollation, functions };
}

/** The `xsl:with-param` children, overridden by `with-params`. */
function variablesOf(element: XslElement, scope: InstructionScope): Expression {
  const { span } = element;
  const entries = passedParameters(element, scope).map(({ name, value }) => ({ key: literal(name, span), value }));
  const written = build({ kind: "MapConstructor", entries }, span);
  const given = optionalExpression(element, "with-params", scope);
  if (given === undefined) return written;
  return call("map:merge", [sequence([checked(given, NAMED_VALUES, "with-params", "XTTE3165"), written], span)], span);
}

/** An expression that is compiled when it is reached, and what it is evaluated with. */
export interface Target {
  readonly text: Expression;
  /** The context item, if there is one. */
  readonly item: Expression;
  /** A map from their names to their values. */
  readonly variables: Expression;
  readonly namespaces?: Expression;
  readonly base?: Expression;
  readonly isXPath1?: boolean;
}

export function evaluated(target: Target, element: XslElement, owner: Package): Expression {
  const { span } = element;
  const none = emptySequence(span);
  const { text, item, namespaces = none, base = none, isXPath1 } = target;
  const functions = functionArray(owner)(span);
  return sharing("variables", target.variables, span, (variables) => {
    const site = dataLiteral({ ...siteOf(element, owner), isXPath1 }, span);
    // The linker fills in the first argument.
    const callee = targetExpression([none, site, text, variables(), namespaces, base], span);
    return build({ kind: "DynamicCall", callee, args: [item, variables(), functions] }, span);
  });
}

export function bindEvaluate(element: XslElement, scope: InstructionScope): Expression {
  const { span } = element;
  const { owner } = scope;
  const text = convertedTo(requiredExpression(element, "xpath", scope), atomicType("string"), "xpath", "XPTY0004");
  const namespaceNode = optionalExpression(element, "namespace-context", scope);
  const namespaces = namespaceNode && checked(namespaceNode, ONE_NODE, "namespace-context", "XTTE3170");
  const base = optionalTemplate(element, "base-uri", scope);
  const selected = optionalExpression(element, "context-item", scope) ?? emptySequence(span);
  const item = checked(selected, OPTIONAL_ITEM, "context-item", "XTTE3210");
  const result = evaluated({ text, item, variables: variablesOf(element, scope), namespaces, base }, element, owner);
  return convertedTo(result, declaredType(element, owner), "the result of xsl:evaluate", "XPTY0004");
}
