import { instantiate } from "../../dist/compiler/elaborate/in-memory.js";
import { elaborate } from "../../dist/compiler/elaborate/index.js";
import { analyze } from "../../dist/compiler/pipeline.js";
import { preparedQuery } from "../../dist/compiler/prepared-query.js";

export { parseXml } from "../../dist/runtime/index.js";

const ALWAYS = { leastTotal: 0, leastCopies: 1 };

/** `prepare`, with every expression that could be a routine made one, however rare its shape. */
export function prepareInRoutines(source, options = {}) {
  return preparedQuery(
    analyze(source, options, ({ module, main }) => instantiate(elaborate(module, main, undefined, ALWAYS))),
  );
}
