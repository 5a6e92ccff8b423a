import { expandedName, type QName } from "../../../runtime/atomic/qname.js";
import { ANY_SEQUENCE } from "../../../runtime/types/sequence-type.js";
import type { StaticFunction } from "../../analyze/bind/functions.js";
import type { HostScope } from "../../analyze/bind/scope.js";
import { failure } from "../../expression/build.js";
import { addTo } from "../core/package.js";
import type { InstructionScope } from "../core/scope.js";
import { isBackwardsCompatible, type XslElement } from "../read/element.js";
import { CURRENT_FUNCTIONS } from "./current.js";
import type { FunctionSite, XsltFunction } from "./xslt-function.js";

let functionsByName: Map<string, XsltFunction[]> | undefined;

function allFunctions(): ReadonlyMap<string, readonly XsltFunction[]> {
  if (functionsByName !== undefined) return functionsByName;
  functionsByName = new Map();
  for (const each of [CURRENT_FUNCTIONS].flat()) addTo(functionsByName, expandedName(each.name), each);
  return functionsByName;
}

/** What XSLT adds to the static context of an expression on this element. */
export function hostScope(element: XslElement, scope: InstructionScope): HostScope {
  const site: FunctionSite = { element, scope };
  const { staticVariables } = scope.owner.source;
  const atSite = (candidates: readonly XsltFunction[]): StaticFunction[] =>
    candidates.filter(({ isStatic }) => isStatic || !staticVariables.isEvaluating).map((each) => each.at(site));
  return {
    findFunction: (name, arity) =>
      atSite(allFunctions().get(expandedName(name)) ?? []).find((candidate) => candidate.arity === arity),
    knownFunctions: () => atSite([...allFunctions().values()].flat()),
    missingFunction: (name, arity) =>
      isBackwardsCompatible(element) && name.prefix !== "" ? missingExtension(name, arity) : undefined,
    findVariable: (name, span) => staticVariables.visibleValue(name, scope, span),
  };
}

/** XSLT 1.0 lets a stylesheet mention an extension that it calls only where `function-available` says so. */
function missingExtension(name: QName, arity: number): StaticFunction {
  return {
    name,
    arity,
    signature: () => ({ parameters: new Array(arity).fill(ANY_SEQUENCE), result: ANY_SEQUENCE }),
    call: (_args, _scope, span) => failure("XTDE1425", `the extension function ${name}() is not available`, span),
  };
}
