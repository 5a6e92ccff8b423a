import type { ItemType, Occurrence, SequenceType } from "../../runtime/types/sequence-type.js";
import type { StaticType } from "../expression/static-type.js";

/** What is known of a value as JavaScript sees it. Unlike a static type, it has unions and named fields. */
export interface Shape {
  readonly items: readonly ItemShape[];
  readonly occurrence: Occurrence;
}

export type ItemShape =
  | { readonly kind: "typed"; readonly type: ItemType; readonly isBounded: boolean; readonly isExact: boolean }
  | { readonly kind: "literal"; readonly text: string }
  | { readonly kind: "constructed" }
  | { readonly kind: "record"; readonly fields: ReadonlyMap<string, Shape> }
  | { readonly kind: "dictionary"; readonly keys: Shape; readonly values: readonly Shape[] }
  | { readonly kind: "tuple"; readonly members: readonly Shape[] }
  | { readonly kind: "list"; readonly member: Shape };

export function shapeOfType({
  item,
  occurrence,
  bounds,
  exact,
}: SequenceType & Pick<StaticType, "bounds" | "exact">): Shape {
  const hasItems = occurrence !== "0" && item.kind !== "none";
  return {
    items: hasItems ? [{ kind: "typed", type: item, isBounded: bounds !== undefined, isExact: exact === true }] : [],
    occurrence,
  };
}

/** The values in a map or an array; `undefined` if the item was not built by a constructor. */
export function membersOf(item: ItemShape): readonly Shape[] | undefined {
  switch (item.kind) {
    case "record":
      return [...item.fields.values()];
    case "dictionary":
      return item.values;
    case "tuple":
      return item.members;
    case "list":
      return [item.member];
    default:
      return undefined;
  }
}

const sizes = new WeakMap<Shape, number>();

/** How many types it names when written out, which doubles with each variable that is used twice. */
export function sizeOf(shape: Shape): number {
  let size = sizes.get(shape);
  if (size === undefined) {
    const members = shape.items.flatMap((item) => membersOf(item) ?? []);
    size = members.reduce((total, member) => total + sizeOf(member), shape.items.length);
    sizes.set(shape, size);
  }
  return size;
}
