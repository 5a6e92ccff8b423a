import { inferParameterTypes } from "../analyze/check/index.js";
import type { Module } from "../expression/module.js";
import type { CompileOptions } from "../options.js";
import { analyze } from "../pipeline.js";
import { HostTypes } from "./host-types.js";
import { Shapes } from "./shapes.js";
import { arrayText } from "./type-text.js";

/** Types are read before the optimizer runs, since it drops the externals that nothing uses. */
export function analyzeShapes<T>(
  source: string,
  options: CompileOptions,
  finish: (module: Module, shapes: Shapes) => T,
): T {
  return analyze(source, { ...options, optimize: false }, ({ module }) => {
    inferParameterTypes(module);
    return finish(module, new Shapes(module));
  });
}

/** The TypeScript type of what `all` returns on a parsed document; `undefined` for a library module. */
export function resultType(source: string, options: CompileOptions = {}): string | undefined {
  return analyzeShapes(
    source,
    options,
    ({ body }, shapes) => body && arrayText(new HostTypes("xqc").item(shapes.of(body))),
  );
}
