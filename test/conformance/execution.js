import { interpret, prepare } from "xqc";
import { XQueryError } from "xqc/runtime";

/** How each mode readies a source. */
export const COMPILERS = {
  optimized: (source, options) => prepare(source, options),
  unoptimized: (source, options) => prepare(source, { ...options, optimize: false }),
  interpreter: (source, options) => interpret(source, options),
};

/** A function that runs `action` at most once, and then returns or throws the same again. */
export function once(action) {
  let outcome;
  return () => {
    try {
      outcome ??= { value: action() };
    } catch (error) {
      outcome = { error };
    }
    if ("error" in outcome) throw outcome.error;
    return outcome.value;
  };
}

export function describeError(error) {
  if (error instanceof XQueryError) return `error ${error.code}: ${error.message}`;
  const frames = String(error?.stack ?? "").match(/(?<=^\s+at ).*/gm) ?? [];
  const places = frames.slice(0, 3).map((frame) => frame.replace(/file:\S*\/dist\//, ""));
  return `RAW JAVASCRIPT ERROR ${error} at ${places.join(" < ")}`;
}
