import type { LoadFnOutput, LoadHook } from "node:module";
import { fileURLToPath } from "node:url";
import { XQueryError } from "../../../runtime/errors/errors.js";
import { Compilation } from "../compilation.js";
import { isQueryFile } from "../query-files.js";
import { describeError, queryModule } from "./query-module.js";

function loadQuery(path: string): LoadFnOutput {
  try {
    const { code, map } = queryModule(new Compilation(path, {}));
    const encoded = Buffer.from(JSON.stringify(map)).toString("base64");
    const source = `${code}\n//# sourceMappingURL=data:application/json;base64,${encoded}\n`;
    return { format: "module", source, shortCircuit: true };
  } catch (error) {
    if (!(error instanceof XQueryError)) throw error;
    // Hooks run on a thread of their own, and an error loses its class on the way out.
    throw Object.assign(new SyntaxError(describeError(error)), { code: error.code, location: error.location });
  }
}

/** Node's module hook: compiles a query file as it is imported. */
export const load: LoadHook = (url, context, nextLoad) =>
  url.startsWith("file:") && isQueryFile(fileURLToPath(url)) ? loadQuery(fileURLToPath(url)) : nextLoad(url, context);
