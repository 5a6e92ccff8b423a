import { XML_NAMESPACE } from "../../runtime/text/namespaces.js";
import type { BuiltIn } from "../library/declare.js";
import { ancestorsOf } from "./axes.js";
import { type Flow, mapFlow, NO_FLOW, needSubtrees, needText, placesOf, unite } from "./flow.js";

/** Marks what a function needs of the nodes in its arguments, and gives its result's flow; `undefined` if anything. */
export function flowThrough(
  { reads, atomizes, keepsItemsOf }: BuiltIn,
  eachArgument: readonly Flow[],
): Flow | undefined {
  const args = unite(eachArgument);
  if (atomizes !== undefined) needText(eachArgument[atomizes]);
  if (reads === "nothing") return keepsItemsOf === undefined ? args : eachArgument[keepsItemsOf];
  if (reads === "root") return mapFlow(args, (place) => place.lineage.slice(-1));
  if (reads === "text") {
    needText(args);
  } else if (reads === "subtrees") {
    needSubtrees(args);
  } else if (reads !== undefined) {
    const around = placesOf(args).flatMap((place) => [place, ...ancestorsOf(place)]);
    for (const place of around) place.needAttribute(XML_NAMESPACE, reads.inheritedXmlAttribute);
  } else if (placesOf(args).length > 0) {
    return undefined;
  }
  return keepsItemsOf === undefined ? NO_FLOW : eachArgument[keepsItemsOf];
}
