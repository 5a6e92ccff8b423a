import { inferParameterTypes, refreshTypes } from "../analyze/check/index.js";
import type { Expression } from "../expression/expression.js";
import type { Module } from "../expression/module.js";
import { positionToSlice } from "../optimize/paths/position-to-slice.js";
import { simplify } from "../optimize/simplify.js";
import type { CompileOptions } from "../options.js";
import { analyze } from "../pipeline.js";
import { HostTypes } from "./host-types.js";
import { Shapes } from "./shapes.js";
import { arrayText } from "./type-text.js";

/** `a[1]` has at most one item, which its type shows only once it is a slice. */
function settlePositions(module: Module): void {
  const settle = (body: Expression): Expression =>
    simplify(
      body,
      { Filter: { positionToSlice } },
      { orders: new Map(), anchors: new Map(), inlinable: new Set() },
      [],
    );
  for (const global of module.globals) global.value &&= settle(global.value);
  for (const declared of module.functions) declared.body &&= settle(declared.body);
  module.body &&= settle(module.body);
  refreshTypes(module);
}

/** Types are read before the optimizer runs, since it drops the externals that nothing uses. */
export function analyzeShapes<T>(
  source: string,
  options: CompileOptions,
  finish: (module: Module, shapes: Shapes) => T,
): T {
  return analyze(source, { ...options, optimize: false }, ({ module }) => {
    // Only a query's result has a type worth the time.
    if (options.language !== "xslt" && module.schema === undefined) {
      inferParameterTypes(module);
      settlePositions(module);
    }
    return finish(module, new Shapes(module));
  });
}

/** The TypeScript type of what `all` returns on a parsed document; `undefined` for a library module. */
export function resultType(source: string, options: CompileOptions = {}): string | undefined {
  return analyzeShapes(
    source,
    options,
    ({ body }, shapes) => body && arrayText(new HostTypes("xqc", shapes.conventions).item(shapes.resultOf(body))),
  );
}
