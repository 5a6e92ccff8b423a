import { typeOfAtomic } from "../atomic/atomic.js";
import { expandedName } from "../atomic/qname.js";
import { invokerOf } from "../items/function.js";
import { type ArrayItem, type Callable, type Item, isAtomic } from "../items/item.js";
import type { Sequence } from "../items/sequence.js";
import { noteAllocation } from "../limits/heap-watch.js";
import type { DynamicContext, RunState } from "../run/context.js";

/** The calls whose arguments begin alike. */
class Calls {
  result: Sequence | undefined = undefined;
  private further: Map<unknown, Calls> | undefined = undefined;

  after(key: unknown): Calls {
    this.further ??= new Map();
    const known = this.further.get(key);
    if (known !== undefined) return known;
    noteAllocation(4);
    const calls = new Calls();
    this.further.set(key, calls);
    return calls;
  }

  afterItem(item: Item): Calls {
    if (typeof item !== "object") return this.after(typeof item).after(item);
    if (item.kind === "node") return this.after(item.tree.id).after(item.handle);
    if (!isAtomic(item)) return this.after(item);
    return this.after(`xs:${typeOfAtomic(item)}`).after(
      item.kind === "qname" ? `${expandedName(item)} ${item}` : String(item),
    );
  }
}

const CALLS: RunState<Calls> = { create: () => new Calls() };

/** The result of the first call of a function with these very arguments. */
export function rememberedCall(context: DynamicContext, id: number, args: ArrayItem, compute: Callable): Sequence {
  let calls = context.state(CALLS).after(id);
  for (let index = 0; index < args.size; index++) {
    for (const item of args.member(index)) calls = calls.afterItem(item);
    calls = calls.after(undefined);
  }
  calls.result ??= invokerOf(compute)();
  return calls.result;
}
