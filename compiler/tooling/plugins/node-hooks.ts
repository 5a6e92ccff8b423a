import type { LoadFnOutput, LoadHookContext } from "node:module";
import { fileURLToPath } from "node:url";
import { XQueryError } from "../../../runtime/errors/errors.js";
import { Compilation } from "../compilation.js";
import { isQueryFile } from "../query-files.js";
import { describeError, queryModule, withInlineMap } from "./query-module.js";

function loadQuery(path: string): LoadFnOutput {
  try {
    return { format: "module", source: withInlineMap(queryModule(new Compilation(path, {}))), shortCircuit: true };
  } catch (error) {
    if (!(error instanceof XQueryError)) throw error;
    // Hooks may run on a thread of their own, and an error loses its class on the way out.
    throw Object.assign(new SyntaxError(describeError(error)), { code: error.code, location: error.location });
  }
}

/** Node's module hook, on the importing thread or on another: compiles a query file as it is imported. */
export function load<Loaded>(
  url: string,
  context: LoadHookContext,
  nextLoad: (url: string, context: LoadHookContext) => Loaded,
): Loaded | LoadFnOutput {
  const isQuery = url.startsWith("file:") && isQueryFile(fileURLToPath(url));
  return isQuery && context.importAttributes?.type === undefined
    ? loadQuery(fileURLToPath(url))
    : nextLoad(url, context);
}
