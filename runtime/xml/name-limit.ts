import { createNameSet, MOST_NAMES } from "./names.js";
import { bindingOf } from "./namespace-scope.js";
import type { Scanner } from "./state.js";

/** Between two chunks, so that a stream whose names all differ still takes flat memory. */
export function forgetNamesIfMany(scanner: Scanner): void {
  if (scanner.names.list.length <= MOST_NAMES) return;
  const inScope = [bindingOf(scanner, "")];
  for (let hidden = scanner.innermost; hidden; hidden = hidden.outer) inScope.push(hidden.binding);
  scanner.names = createNameSet();
  scanner.bindings.clear();
  for (const binding of inScope) scanner.bindings.set(binding.prefix, binding);
}
