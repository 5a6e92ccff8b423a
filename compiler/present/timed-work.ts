import type { RunOptions } from "../../runtime/run/options.js";
import type { Language } from "../options.js";
import type { PreparedQuery, PreparedUpdate } from "../prepared-query.js";
import type { PreparedValidator } from "../prepared-validator.js";
import { itemOf, itemsToJson } from "./item-text.js";

export interface TimedWork {
  /** What a program would call. */
  run(): unknown;
  /** Its result as text, by which two back ends are compared. */
  outcome(): string;
}

function ignore(): void {}

/** One call of a module, to be repeated: it tells nothing and writes nothing. */
export function timedWork(
  prepared: PreparedQuery | PreparedUpdate | PreparedValidator,
  language: Language | undefined,
  input: unknown,
  settings: RunOptions,
): TimedWork {
  const options: RunOptions = { ...settings, trace: ignore, message: ignore, write: ignore };
  const serialize = (): string => prepared.serialize(input, options);
  if ("validate" in prepared) return { run: () => prepared.validate(input, options), outcome: serialize };
  if ("update" in prepared) return { run: () => prepared.update(input, options), outcome: serialize };
  if (language === "xslt") return { run: serialize, outcome: serialize };
  const run = (): unknown[] => prepared.items(input, options);
  return { run, outcome: () => itemsToJson(run().map(itemOf)) };
}
