import { expandedName, QName } from "../atomic/qname.js";
import type { AtomicTypeName } from "../atomic/type-names.js";
import { readOption } from "../functions/options.js";
import { type Item, isNode, type MapItem } from "../items/item.js";
import { firstItem, type Sequence, toArray } from "../items/sequence.js";
import type { NodeItem } from "../tree/node-item.js";
import { convertSequence } from "../types/convert.js";
import { ANY_SEQUENCE, type ItemType, type SequenceType } from "../types/sequence-type.js";

/** The options of `fn:transform` and `fn:load-xquery-module`, each converted to its type. */
export class Options {
  constructor(private readonly map: MapItem) {}

  has(name: string): boolean {
    return this.map.get(name) !== undefined;
  }

  sequence(name: string, type: SequenceType = ANY_SEQUENCE): Sequence | undefined {
    const value = this.map.get(name);
    return value && convertSequence(value, type, `the option "${name}"`);
  }

  item(name: string, type: ItemType = { kind: "item" }): Item | undefined {
    return readOption(this.map, name, type);
  }

  optionalItem(name: string): Item | undefined {
    return firstItem(this.sequence(name, { item: { kind: "item" }, occurrence: "?" }) ?? []);
  }

  private atomic(name: string, type: AtomicTypeName): Item | undefined {
    return this.item(name, { kind: "atomic", name: type });
  }

  string(name: string): string | undefined {
    return this.atomic(name, "string")?.toString();
  }

  strings(name: string): string[] {
    return toArray(this.sequence(name, { item: { kind: "atomic", name: "string" }, occurrence: "*" }) ?? []).map(
      String,
    );
  }

  number(name: string): number | undefined {
    const value = this.atomic(name, "decimal");
    return value === undefined ? undefined : Number(String(value));
  }

  boolean(name: string): boolean | undefined {
    const value = this.atomic(name, "boolean");
    return value === undefined ? undefined : value === true;
  }

  /** As `Q{uri}local`. */
  name(name: string): string | undefined {
    const value = this.atomic(name, "QName");
    return value instanceof QName ? expandedName(value) : undefined;
  }

  node(name: string): NodeItem | undefined {
    const value = this.item(name, { kind: "node" });
    return value !== undefined && isNode(value) ? value : undefined;
  }

  /** A map whose keys are names, or of the type `key`. */
  named(name: string, key: AtomicTypeName = "QName"): MapItem | undefined {
    const value = this.item(name, { kind: "map", key, value: ANY_SEQUENCE });
    return typeof value === "object" && value.kind === "map" ? value : undefined;
  }
}
