type Exported = (...args: unknown[]) => unknown;

/**
 * One export for functions that differ only in arity, given from the lowest up, each with the run options as its last
 * parameter. A call with one argument more than a function has passes options, unless another takes that many.
 */
export function overloaded(...overloads: Exported[]): Exported {
  return (...args) => {
    const exact = overloads.find((overload) => overload.length - 1 === args.length);
    const chosen =
      exact ?? overloads.find((overload) => overload.length >= args.length) ?? overloads[overloads.length - 1];
    return chosen(...args);
  };
}
