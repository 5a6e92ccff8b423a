import { expandedName, type QName } from "../../../runtime/atomic/qname.js";
import { ANY_SEQUENCE } from "../../../runtime/types/sequence-type.js";
import { type StaticFunction, userFunction } from "../../analyze/bind/functions.js";
import type { HostScope } from "../../analyze/bind/scope.js";
import { functionKey } from "../../analyze/bind/static-context.js";
import { build, failure } from "../../expression/build.js";
import { addTo, perPackage } from "../core/package.js";
import type { InstructionScope } from "../core/scope.js";
import { exsltFunctionsOf } from "../declarations/exslt-functions.js";
import { originalAt } from "../packages/original.js";
import { isBackwardsCompatible, type XslElement } from "../read/element.js";
import { ACCUMULATOR_FUNCTIONS } from "./accumulators.js";
import { availabilityFunctions } from "./availability.js";
import { CURRENT_FUNCTIONS } from "./current.js";
import { documentFunctions } from "./documents.js";
import { extensionFunctionsIn } from "./exslt.js";
import { dynamicFunctions } from "./exslt-dynamic.js";
import { keyFunctions } from "./key.js";
import { MERGE_FUNCTIONS } from "./merge.js";
import { nodeFunctions } from "./nodes.js";
import type { FunctionSite, XsltFunction } from "./xslt-function.js";

let functionsByName: Map<string, XsltFunction[]> | undefined;

function allFunctions(): ReadonlyMap<string, readonly XsltFunction[]> {
  if (functionsByName !== undefined) return functionsByName;
  functionsByName = new Map();
  const topics = [
    CURRENT_FUNCTIONS,
    ACCUMULATOR_FUNCTIONS,
    MERGE_FUNCTIONS,
    availabilityFunctions(),
    documentFunctions(),
    keyFunctions(),
    nodeFunctions(),
  ];
  for (const each of topics.flat()) addTo(functionsByName, expandedName(each.name), each);
  return functionsByName;
}

/** Those that depend on the stylesheet or on its options. */
const ownFunctions = perPackage((owner): ReadonlyMap<string, readonly XsltFunction[]> => {
  const optional = owner.stylesheet.options.exsltDynamic ? dynamicFunctions() : [];
  return new Map([...optional.map((each) => [expandedName(each.name), [each]] as const), ...exsltFunctionsOf(owner)]);
});

/** What XSLT adds to the static context of an expression on this element. */
export function hostScope(element: XslElement, scope: InstructionScope): HostScope {
  const site: FunctionSite = { element, scope };
  const { staticVariables } = scope.owner.source;
  const atSite = (candidates: readonly XsltFunction[]): StaticFunction[] =>
    candidates.filter(({ isStatic }) => isStatic || !staticVariables.isEvaluating).map((each) => each.at(site));
  return {
    findFunction(name, arity) {
      const original = originalAt(element, name, element.span);
      if (original?.kind === "function" && original.value.parameters.length === arity)
        return userFunction(original.value);
      const key = expandedName(name);
      const candidates = atSite(allFunctions().get(key) ?? ownFunctions(scope.owner).get(key) ?? []);
      const found = candidates.find((candidate) => candidate.arity === arity);
      // A stylesheet's own function of the same name comes before an extension.
      if (found !== undefined || scope.owner.module.functions.has(functionKey(name, arity))) return found;
      return extensionFunctionsIn(name.namespace).find((each) => each.name.equals(name) && each.arity === arity);
    },
    knownFunctions: () => [
      ...atSite([...allFunctions().values(), ...ownFunctions(scope.owner).values()].flat()),
      ...element.inherited.namespaces.flatMap(([, uri]) => extensionFunctionsIn(uri)),
    ],
    missingFunction: (name, arity) =>
      isBackwardsCompatible(element) && name.prefix !== "" ? missingExtension(name, arity) : undefined,
    findVariable(name, span) {
      const original = originalAt(element, name, span);
      if (original?.kind === "variable") return build({ kind: "Global", global: original.value }, span);
      return scope.findVariable?.(name, span) ?? staticVariables.visibleValue(name, scope, span);
    },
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
