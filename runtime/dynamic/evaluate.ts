import { expandedName, type NamespaceBindings, QName } from "../atomic/qname.js";
import type { Item, MapItem } from "../items/item.js";
import { itemAt } from "../items/sequence.js";
import { resourceUri } from "../resources/resources.js";
import { DynamicContext, type RunState } from "../run/context.js";
import { inScopeNamespaces } from "../tree/in-scope-namespaces.js";
import type { NodeItem } from "../tree/node-item.js";
import { ELEMENT, NONE } from "../tree/tree.js";
import { itemsOf } from "./nested-run.js";
import type { EvaluationSite, ProgramSource } from "./programs.js";

/** A target expression runs in the stylesheet's execution scope: it has the same documents, clock and limits. */
class SharingContext extends DynamicContext {
  constructor(private readonly outer: DynamicContext) {
    super(undefined, outer.options);
  }

  override state<T>(state: RunState<T>): T {
    return this.outer.state(state);
  }
}

/** Past this many, a run is taken to make a new expression each time. */
const MOST_KEPT = 1000;

const EXPRESSIONS: RunState<Map<EvaluationSite, Map<string, Item>>> = { create: () => new Map() };

function namespacesOf({ tree, handle }: NodeItem): NamespaceBindings {
  const element = tree.kind(handle) === ELEMENT ? handle : tree.parent(handle);
  return element === NONE || tree.kind(element) !== ELEMENT ? [] : inScopeNamespaces(tree, element);
}

/** The target expression of `xsl:evaluate`, as the function that an `ExpressionRequest` describes. */
export function targetExpression(
  context: DynamicContext,
  programs: ProgramSource,
  site: EvaluationSite,
  text: string,
  parameters: MapItem,
  namespaceNode: NodeItem | undefined,
  base: string | undefined,
): Item {
  const variables = parameters.keys().filter((key) => key instanceof QName);
  const given = namespaceNode && namespacesOf(namespaceNode);
  const key = [text, base, given, ...variables.map(expandedName)].join("\0");
  const sites = context.state(EXPRESSIONS);
  const known = sites.get(site) ?? new Map<string, Item>();
  let target = known.get(key);
  if (target !== undefined) return target;
  const baseUri = base === undefined ? site.baseUri : resourceUri(base, site.baseUri, "XTDE0030");
  const request = {
    ...site,
    kind: "expression",
    text,
    variables,
    baseUri,
    namespaces: given ?? site.namespaces,
  } as const;
  target = itemAt(itemsOf(programs.programFor(request, context).query, new SharingContext(context)), 0);
  if (known.size >= MOST_KEPT) known.clear();
  sites.set(site, known.set(key, target));
  return target;
}
