import { fail } from "../errors/errors.js";
import type { Item, MapItem } from "../items/item.js";
import { createMap } from "../items/map.js";
import { itemAt } from "../items/sequence.js";
import type { DynamicContext } from "../run/context.js";
import { asOption, itemsOf, nestedContext, runNested } from "./nested-run.js";
import { Options } from "./options.js";
import { type ProgramSource, SUPPLIED_VARIABLES } from "./programs.js";

const LATEST_VERSION = 3.1;

/** `fn:load-xquery-module`. */
export function loadXQueryModule(
  context: DynamicContext,
  baseUri: string | undefined,
  programs: ProgramSource,
  namespace: string,
  map: MapItem,
): Item {
  if (namespace === "") fail("FOQM0001", "the namespace of a module cannot be empty");
  const options = new Options(map);
  const version = options.number("xquery-version") ?? LATEST_VERSION;
  if (version > LATEST_VERSION) fail("FOQM0006", `XQuery ${version} is not supported`);
  options.named("vendor-options");
  const supplied = asOption([options.named("variables") ?? createMap([], [])]);
  const nested = nestedContext(context, options.optionalItem("context-item"), {
    variables: { [SUPPLIED_VARIABLES]: supplied },
  });
  const { query } = programs.programFor(
    { kind: "library", namespace, hints: options.strings("location-hints"), baseUri },
    context,
  );
  return runNested(query, nested, () => itemAt(itemsOf(query, nested), 0));
}
