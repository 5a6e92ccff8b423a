import type { StaticFunction } from "../../analyze/bind/functions.js";
import type { Expression } from "../../expression/expression.js";
import type { HelperName } from "../../library/declare.js";
import { atomicType } from "../../resolve/types.js";
import { runtimeFunction } from "../core/forms.js";
import { copiesWithAccumulators } from "../declarations/accumulators.js";
import { anywhere, contextNode, declared } from "./declared.js";
import { contextFunction, type XsltFunction } from "./xslt-function.js";

const currentOutputUri = runtimeFunction(
  "current-output-uri($output as xs:string?) as xs:anyURI?",
  "currentOutputUri",
  { needs: ["context"], neverFails: true },
);

/** `code` is for a context item that is not a node. */
function entityFunction(local: string, type: string, helper: HelperName, code: string): StaticFunction[] {
  const [ofContext, ofNode] = declared(`${local}($name as xs:string, $node as node() := .) as ${type}`, helper);
  const call: StaticFunction["call"] = ([name], scope, span) =>
    ofNode.call([name, contextNode(scope, code, span)], scope, span);
  return [{ ...ofContext, call }, ofNode];
}

function copyFunction(local: string, helper: HelperName): XsltFunction[] {
  const traits = { createsNodes: true, keepsItemsOf: 0 };
  const [ofContext, ofItems] = declared(`${local}($items as item()* := .) as item()*`, helper, traits);
  return [ofContext, ofItems].map((plain) => ({
    name: plain.name,
    at: (site) => ({
      ...plain,
      call([given], scope, span) {
        const copy = (items: Expression): Expression => ofItems.call([items], scope, span);
        return copiesWithAccumulators(given ?? scope.focus("item", span), copy, site.scope.owner, span);
      },
    }),
  }));
}

export function nodeFunctions(): XsltFunction[] {
  const general = [
    entityFunction("unparsed-entity-uri", "xs:anyURI", "unparsedEntityUri", "XTDE1370"),
    entityFunction("unparsed-entity-public-id", "xs:string", "unparsedEntityPublicId", "XTDE1380"),
  ];
  return [
    ...copyFunction("copy-of", "copyItems"),
    ...copyFunction("snapshot", "snapshotItems"),
    ...anywhere(general.flat()),
    contextFunction("current-output-uri", { parameters: [], result: atomicType("anyURI", "?") }, (_, { scope }, span) =>
      currentOutputUri([scope.hidden.output(span)], span),
    ),
  ];
}
