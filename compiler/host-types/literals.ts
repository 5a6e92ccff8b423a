import type { ItemShape, Shape } from "./shape.js";

/** More would be no help to a reader. */
const MOST_LITERALS = 64;

const STRING: ItemShape = { kind: "typed", type: { kind: "atomic", name: "string" }, isBounded: false, isExact: true };

function textsOf(shapes: readonly Shape[]): Set<string> | undefined {
  const texts = new Set<string>();
  for (const item of shapes.flatMap(({ items }) => items)) {
    if (item.kind === "literal") texts.add(item.text);
    else if (item.kind === "typed" && item.type.kind === "atomic" && item.type.name === "string") return undefined;
  }
  return texts;
}

/**
 * Keeps a string literal only where it is one of a choice: among a value's items, or among the same field of its
 * records, which are the `peers`. A lone one is a `string`, as in a TypeScript object.
 */
export function withChoices(shape: Shape, peers: readonly Shape[] = [shape]): Shape {
  const count = textsOf(peers)?.size ?? 0;
  const isChoice = count > 1 && count <= MOST_LITERALS;
  const records = peers.flatMap(({ items }) => items).filter((item) => item.kind === "record");
  const settle = (item: ItemShape): ItemShape => {
    switch (item.kind) {
      case "literal":
        return isChoice ? item : STRING;
      case "record": {
        const peersOf = (name: string): Shape[] => records.flatMap(({ fields }) => fields.get(name) ?? []);
        const fields = [...item.fields].map(([name, value]) => [name, withChoices(value, peersOf(name))] as const);
        return { kind: "record", fields: new Map(fields) };
      }
      case "dictionary":
        return {
          kind: "dictionary",
          keys: withChoices(item.keys, []),
          values: item.values.map((value) => withChoices(value, item.values)),
        };
      case "tuple":
        return { kind: "tuple", members: item.members.map((member) => withChoices(member)) };
      case "list":
        return { kind: "list", member: withChoices(item.member) };
      default:
        return item;
    }
  };
  return { ...shape, items: shape.items.map(settle) };
}
