import { Double } from "../atomic/floating.js";
import { fail } from "../errors.js";
import { adoptMembers } from "../items/array.js";
import type { Compact } from "../items/compact.js";
import { MapBuilder } from "../items/maps/builder.js";
import { append, EMPTY } from "../items/sequence.js";
import type { JsonHandler } from "./reader.js";

export function failDuplicateKey(key: string): never {
  return fail("FOJS0003", `the key "${key}" occurs twice in a JSON object`);
}

/** Builds the maps, arrays and atomic values of `fn:parse-json`. */
export class JsonItemBuilder implements JsonHandler {
  /** Takes the outermost value. */
  readonly results: Compact[] = [];
  private container: MapBuilder | Compact[] = this.results;
  private pendingKey = "";
  private readonly outer: { readonly container: MapBuilder | Compact[]; readonly pendingKey: string }[] = [];

  constructor(private readonly duplicates: "use-first" | "use-last" | "reject") {}

  startObject(): void {
    this.open(new MapBuilder());
  }

  startArray(): void {
    this.open([]);
  }

  end(): void {
    const finished = Array.isArray(this.container) ? adoptMembers(this.container) : this.container.finish();
    const outer = this.outer.pop();
    if (outer === undefined) return;
    this.container = outer.container;
    this.pendingKey = outer.pendingKey;
    this.add(finished);
  }

  key(key: string): void {
    this.pendingKey = key;
  }

  string(value: string): void {
    this.add(value);
  }

  number(lexical: string): void {
    this.add(new Double(Number(lexical)));
  }

  boolean(value: boolean): void {
    this.add(value);
  }

  null(): void {
    this.add(EMPTY);
  }

  private open(container: MapBuilder | Compact[]): void {
    this.outer.push({ container: this.container, pendingKey: this.pendingKey });
    this.container = container;
  }

  private add(value: Compact): void {
    const { container, pendingKey } = this;
    if (Array.isArray(container)) {
      append(container, value);
      return;
    }
    const index = container.indexOf(pendingKey);
    if (index < 0) container.add(pendingKey, value);
    else if (this.duplicates === "use-last") container.values[index] = value;
    else if (this.duplicates === "reject") failDuplicateKey(pendingKey);
  }
}
