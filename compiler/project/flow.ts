import type { PathNode } from "./path-node.js";

/**
 * Where the nodes in a value may come from, those inside its maps, arrays and functions too: places in the input,
 * and "elsewhere" for constructed nodes and other documents.
 */
export type Flow = ReadonlySet<PathNode | "elsewhere">;

export const NO_FLOW: Flow = new Set();
export const ELSEWHERE: Flow = new Set(["elsewhere"] as const);

export function unite(flows: readonly Flow[]): Flow {
  const filled = flows.filter((flow) => flow.size > 0);
  return filled.length <= 1 ? (filled[0] ?? NO_FLOW) : new Set(filled.flatMap((flow) => [...flow]));
}

export function placesOf(flow: Flow): PathNode[] {
  return [...flow].filter((place) => place !== "elsewhere");
}

/** Moves each place in the input. What is elsewhere stays elsewhere. */
export function mapFlow(flow: Flow, move: (place: PathNode) => readonly PathNode[]): Flow {
  return new Set(
    [...flow].flatMap((place): (PathNode | "elsewhere")[] => (place === "elsewhere" ? [place] : [...move(place)])),
  );
}

export function needSubtrees(flow: Flow): void {
  for (const place of placesOf(flow)) place.needsSubtree = true;
}

export function needText(flow: Flow): void {
  for (const place of placesOf(flow)) place.needText();
}
