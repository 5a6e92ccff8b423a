import { XML_NAMESPACE } from "../../runtime/text/namespaces.js";
import type { BuiltIn } from "../library/declare.js";
import { ancestorsOf } from "./axes.js";
import { type Flow, mapFlow, NO_FLOW, needSubtrees, needText, placesOf, unite } from "./flow.js";

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

/** These look at a node, but at nothing below or beside it. */
const LOOKING = words(`count exists empty not boolean name local-name namespace-uri node-name nilled generate-id
  document-uri in-scope-prefixes namespace-uri-for-prefix resolve-QName function-name function-arity`);

/** These only pass on what they are given, as do the functions on maps and arrays that call no function. */
const PASSING = words("insert-before innermost outermost");

const READING_SUBTREES = words("deep-equal serialize xml-to-json has-children");

function passesOn(callee: BuiltIn): boolean {
  if (callee.hasEffects) return false;
  return callee.keepsItemsOf !== undefined || PASSING.has(callee.id) || /^(map|array):/.test(callee.id);
}

/** Marks what a function needs of the nodes in its arguments, and gives its result's flow; `undefined` if anything. */
export function flowThrough(callee: BuiltIn, eachArgument: readonly Flow[]): Flow | undefined {
  const { id } = callee;
  const args = unite(eachArgument);
  // These atomize what they are given without an expression to show it: the items to sort, and the options' values.
  if (id.endsWith("sort")) needText(eachArgument[0]);
  if (id === "map:merge") needText(eachArgument[1] ?? NO_FLOW);
  if (passesOn(callee)) return args;
  if (id === "root") return mapFlow(args, (place) => place.lineage.slice(-1));
  if (id === "string") {
    needText(args);
  } else if (READING_SUBTREES.has(id) || id === "trace") {
    needSubtrees(args);
  } else if (id === "lang" || id === "base-uri") {
    const around = placesOf(args).flatMap((place) => [place, ...ancestorsOf(place)]);
    for (const place of around) place.needAttribute(XML_NAMESPACE, id === "lang" ? "lang" : "base");
  } else if (!LOOKING.has(id) && placesOf(args).length > 0) {
    return undefined;
  }
  return id === "trace" ? args : NO_FLOW;
}
