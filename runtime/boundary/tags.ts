interface Tagged {
  Object: Readonly<Record<string, unknown>>;
  Map: ReadonlyMap<unknown, unknown>;
  Uint8Array: Uint8Array;
  Date: Date;
}

/** Unlike `instanceof`, this knows the values of other realms. */
export function hasTag<Tag extends keyof Tagged>(value: unknown, tag: Tag): value is Tagged[Tag] {
  return tagOf(value) === tag;
}

export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}
