import { expandedName } from "../../../runtime/atomic/qname.js";
import { sharing } from "../../analyze/bind/bindings.js";
import { build, failure } from "../../expression/build.js";
import type { Expression } from "../../expression/expression.js";
import { isAtMostOne } from "../../expression/lattice/index.js";
import type { Span } from "../../source/span.js";
import { runtimeFunction } from "../core/forms.js";
import { asStrings, givesText, type KeyDefinition, keysOf } from "../declarations/keys.js";
import { contextNode, type SiteCall, sited } from "./declared.js";
import { computedName, constantName } from "./names.js";
import type { XsltFunction } from "./xslt-function.js";

const IN_ORDER = { givesDocumentOrder: true };
const nodesByText = runtimeFunction(
  "key($key as item(), $text as xs:string?, $node as node()) as node()*",
  "nodesByText",
  IN_ORDER,
);
const nodesByKey = runtimeFunction(
  "key($key as item(), $values as xs:anyAtomicType*, $node as node()) as node()*",
  "nodesByKey",
  IN_ORDER,
);
const nodesWithin = runtimeFunction(
  "nodes-within($nodes as node()*, $top as node()) as node()*",
  "nodesWithin",
  IN_ORDER,
);

function search(
  { value: key, isPlain, comparesStrings }: KeyDefinition,
  values: Expression,
  node: Expression,
  span: Span,
): Expression {
  if (isPlain && givesText(values) && isAtMostOne(values.type)) {
    // XPath 1.0's conversions would make "" of no value.
    return nodesByText([key(span), values, node], { ...span, file: { ...span.file, xpath1Compatible: false } });
  }
  return nodesByKey([key(span), comparesStrings && !isPlain ? asStrings(values) : values, node], span);
}

const bindKey: SiteCall = ([argument, values, top], scope, span, site) => {
  const keys = keysOf(site.scope.owner);
  const given = { argument, site: scope.settings.callSite, defaultNamespace: "", code: "XTDE1260" };
  const name = constantName(given);
  const unknown = failure("XTDE1260", `no xsl:key has ${name === undefined ? "this name" : `the name ${name}`}`, span);

  function searchFrom(node: () => Expression): Expression {
    if (name !== undefined) {
      const key = keys.get(expandedName(name));
      return key === undefined ? unknown : search(key, values, node(), span);
    }
    if (keys.size === 0) return unknown;
    return sharing("values", values, span, (shared) => {
      const cases = Array.from(keys, ([each, key]) => ({
        constants: [each],
        result: search(key, shared(), node(), span),
      }));
      return build({ kind: "ConstantSwitch", operand: computedName(given), cases, otherwise: unknown }, span);
    });
  }

  if (top === undefined) return searchFrom(() => contextNode(scope, "XTDE1270", span));
  return sharing("top", top, span, (node) => nodesWithin([searchFrom(node), node()], span));
};

export function keyFunctions(): XsltFunction[] {
  return sited("key($name as xs:string, $values as xs:anyAtomicType*, $top as node() := .) as node()*", bindKey);
}
