import type { PathMap } from "../../runtime/projection/path-map.js";
import { itemTypeToString } from "../../runtime/types/type-text.js";
import { emptySequence } from "../expression/build.js";
import type { Expression } from "../expression/expression.js";
import type { SerializerName } from "../expression/module.js";
import { forEachDescendant } from "../expression/traverse.js";
import { locate } from "../source/locate.js";
import { inlineDocumentGlobals, liftOuterLets } from "./outer-parts.js";
import { PathAnalysis } from "./path-analysis.js";
import type { PathNode } from "./path-node.js";
import { recordCandidates } from "./records.js";
import { planStream, type StreamPlan } from "./stream-plan.js";

/** How a query can read a document without holding all of it. */
export interface InputPlan {
  readonly paths: PathMap & { readonly key: string };
  readonly stream: StreamPlan | undefined;
  /** Which way applies and why, for `explain`. */
  describe(): string[];
}

/** A main module as the back ends take it. */
export interface MainModule {
  readonly body: Expression;
  /** For a pattern: whether the context node matches. */
  readonly matcher: Expression | undefined;
  readonly output: Readonly<Record<string, string>>;
  readonly serializer?: SerializerName;
  readonly input: InputPlan;
}

/** Two independent 32-bit FNV-1a hashes, so that a projected document can tell its own query from any other. */
function keyOf(paths: PathMap): string {
  const text = JSON.stringify(paths);
  const hash = (seed: number, prime: number): string => {
    let value = seed;
    for (let index = 0; index < text.length; index++) value = Math.imul(value ^ text.charCodeAt(index), prime);
    return (value >>> 0).toString(36);
  };
  return `${hash(0x811c9dc5, 0x01000193)}-${hash(text.length, 0x5bd1e995)}`;
}

function pathOf({ lineage }: PathNode): string {
  const steps = lineage
    .reverse()
    .slice(1)
    .map(({ axis, test }) => {
      const { namespace, local } = test;
      const name =
        local === undefined
          ? itemTypeToString(test)
          : `${namespace === undefined ? "*:" : namespace && `Q{${namespace}}`}${local}`;
      return `${axis === "descendant" ? "//" : "/"}${axis === "attribute" && local !== undefined ? "@" : ""}${name}`;
    });
  return steps.join("") || "/";
}

function keptPaths(node: PathNode): string[] {
  if (node.needsSubtree) return [node.isLeaf ? pathOf(node) : `${pathOf(node)}, whole`];
  const below = [...node.children.values()].filter((child) => !child.isIdle).flatMap(keptPaths);
  return below.length > 0 ? below : [pathOf(node)];
}

function whyNotStreaming(analysis: PathAnalysis, candidates: readonly PathNode[]): string {
  if (analysis.hasGlobalInput) return "a global variable reads the input";
  if (analysis.generatesIds) return "generate-id() needs all the nodes at once";
  if (candidates.length === 0) return "what it reads does not lie in one kind of record";
  return `it needs the records at ${pathOf(candidates[candidates.length - 1])} together, as positions, sorting and joins do`;
}

function describe(analysis: PathAnalysis, candidates: readonly PathNode[], stream: StreamPlan | undefined): string[] {
  const { root, obstacle } = analysis;
  if (stream !== undefined) return [`streaming: it works on one record at a time, at ${pathOf(stream.record)}`];
  if (obstacle !== undefined) {
    const { line, column } = locate(obstacle.span);
    return [`the whole document: the expression at ${line}:${column} may reach any node`];
  }
  if (root.needsSubtree) return ["the whole document: the query uses all of it"];
  const kept = keptPaths(root).map((path) => `  ${path}`);
  return [`projection, not streaming, because ${whyNotStreaming(analysis, candidates)}. It keeps:`, ...kept];
}

function findStream(body: Expression, analysis: PathAnalysis): StreamPlan | undefined {
  if (analysis.hasGlobalInput || analysis.generatesIds) return undefined;
  for (const record of recordCandidates(analysis.root)) {
    const plan = planStream(body, analysis, record);
    if (plan !== undefined) return plan;
  }
  return undefined;
}

/** One walk, where the analysis may take many. */
function reachesInput(body: Expression): boolean {
  const bodies = new Set<Expression | undefined>([body]);
  let isReached = false;
  const visit = (expression: Expression): void => {
    if (expression.kind === "UserCall") bodies.add(expression.callee.body);
    if (expression.kind === "Global") bodies.add(expression.global.value);
    isReached ||= expression.kind === "Input" || (expression.kind === "Global" && expression.global.name === undefined);
  };
  for (const each of bodies) {
    if (each !== undefined) forEachDescendant(each, visit);
    if (isReached) return true;
  }
  return false;
}

export function planInput(body: Expression): InputPlan {
  const analysis = new PathAnalysis(reachesInput(body) ? body : emptySequence(body.span));
  const candidates = recordCandidates(analysis.root);
  const lifted = candidates.length > 0 ? liftOuterLets(inlineDocumentGlobals(body)) : body;
  const stream = findStream(lifted, lifted === body ? analysis : new PathAnalysis(lifted));
  const paths = analysis.root.toPathMap();
  return { paths: { ...paths, key: keyOf(paths) }, stream, describe: () => describe(analysis, candidates, stream) };
}
