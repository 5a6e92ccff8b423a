import { TypedString } from "../atomic/typed-string.js";
import type { FunctionItem, Item } from "../items/item.js";
import { plainToHost } from "./plain-to-host.js";

/** The items that JavaScript has been given, by the object that stands for each. No look-alike is among them. */
const handedOut = /* @__PURE__ */ new WeakMap<object, Item>();

/** Remembers that `host` stands for `item`, should it come back. */
export function handOut<T extends object>(host: T, item: Item): T {
  handedOut.set(host, item);
  return host;
}

export function itemHandedOutAs(host: object): Item | undefined {
  return host instanceof TypedString ? host : handedOut.get(host);
}

/** A function item is a plain object, which would come back as a map. */
class ExactFunction implements FunctionItem {
  readonly kind = "function";

  constructor(
    readonly name: FunctionItem["name"],
    readonly signature: FunctionItem["signature"],
    readonly invoke: FunctionItem["invoke"],
  ) {}
}

/** An item as `items` gives it: nothing is lost, and it can be passed back in. */
export function toExactItem(item: Item): unknown {
  if (typeof item !== "object") return plainToHost(item);
  if (item.kind === "node") return item.tree.toHost(item.handle);
  return handOut(item.kind === "function" ? new ExactFunction(item.name, item.signature, item.invoke) : item, item);
}
