import { fail } from "../errors/errors.js";
import { applyPartially, callItem } from "../items/function.js";
import type { ArrayItem, Callable, FunctionItem } from "../items/item.js";
import type { Sequence } from "../items/sequence.js";

/** The item of an updating function, from a plain one whose value is the updates. Only `invoke updating` calls it. */
export function updatingFunction(body: FunctionItem): FunctionItem {
  const { name, signature } = body;
  return {
    kind: "function",
    name,
    signature,
    invoke: () => fail("XUDY0038", `${name ?? "the function"} is updating: call it with invoke updating`),
    updating: { body, applyPartially: (args) => updatingFunction(applyPartially(body, args)) },
  };
}

export function invokeUpdating(callee: Callable, members: ArrayItem): Sequence {
  const args = Array.from({ length: members.size }, (_, index) => members.member(index));
  return callItem(callee.kind === "function" ? (callee.updating?.body ?? callee) : callee, args);
}
