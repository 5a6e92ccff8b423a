import type { Atomic } from "../atomic/atomic.js";
import { Double } from "../atomic/floating.js";
import { fail } from "../errors/errors.js";
import { adoptMembers } from "../items/array.js";
import type { Compact } from "../items/compact.js";
import type { MapItem } from "../items/item.js";
import { MapBuilder } from "../items/maps/builder.js";
import { SmallMap } from "../items/maps/small-map.js";
import { append, EMPTY } from "../items/sequence.js";
import type { NumberReader } from "../run/context.js";
import type { JsonHandler } from "./reader.js";

export function failDuplicateKey(key: string): never {
  return fail("FOJS0003", `the key "${key}" occurs twice in a JSON object`);
}

/** Builds the maps, arrays and atomic values of `fn:parse-json`. */
export class JsonItemBuilder implements JsonHandler {
  /** The values of all open containers, outermost first. In the end, only the result. */
  readonly values: Compact[] = [];
  private readonly keys: string[] = [];
  /** Where each open container's values start. */
  private readonly starts: number[] = [];
  /** By depth, the keys of the latest small map. Records mostly repeat them, and then share the array. */
  private readonly latestKeys: (readonly Atomic[] | undefined)[] = [];

  constructor(
    private readonly duplicates: "use-first" | "use-last" | "reject",
    private readonly exactNumbers?: NumberReader,
  ) {}

  startObject(): void {
    this.starts.push(this.values.length);
  }

  endObject(): void {
    const values = this.takeValues();
    const keys = this.keys.splice(this.keys.length - values.length);
    const latest = this.latestKeys[this.starts.length];
    const isRepeated = latest?.length === keys.length && latest.every((key, index) => key === keys[index]);
    append(this.values, isRepeated ? new SmallMap(latest, values) : this.buildMap(keys, values));
  }

  startArray(): void {
    this.starts.push(this.values.length);
  }

  endArray(): void {
    append(this.values, adoptMembers(this.takeValues()));
  }

  key(key: string): void {
    this.keys.push(key);
  }

  string(value: string): void {
    append(this.values, value);
  }

  number(lexical: string): void {
    append(this.values, this.exactNumbers?.ofJson(lexical) ?? new Double(Number(lexical)));
  }

  boolean(value: boolean): void {
    append(this.values, value);
  }

  null(): void {
    append(this.values, EMPTY);
  }

  private takeValues(): Compact[] {
    return this.values.splice(this.starts.pop() ?? 0);
  }

  private buildMap(keys: readonly string[], values: readonly Compact[]): MapItem {
    const builder = new MapBuilder();
    for (let index = 0; index < keys.length; index++) {
      const earlier = builder.indexOf(keys[index]);
      if (earlier < 0) builder.add(keys[index], values[index]);
      else if (this.duplicates === "use-last") builder.values[earlier] = values[index];
      else if (this.duplicates === "reject") failDuplicateKey(keys[index]);
    }
    const map = builder.finish();
    if (map instanceof SmallMap) this.latestKeys[this.starts.length] = map.entryKeys;
    return map;
  }
}
