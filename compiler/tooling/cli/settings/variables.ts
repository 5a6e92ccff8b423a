import { boxUntyped, type TypedString } from "../../../../runtime/atomic/typed-string.js";
import type { CompileOptions } from "../../../options.js";
import { sourceFile } from "../../../source/file.js";
import { parse } from "../../../syntax/index.js";
import type { Name } from "../../../syntax/tree/types.js";
import { isWrittenInXml } from "../../query-files.js";
import type { Arguments, Option } from "../arguments.js";
import { UsageError } from "../problems/problems.js";

export const VAR: Option = {
  name: "var",
  value: "NAME=VALUE",
  help: "set a variable or a parameter; repeat for a sequence",
};

/** The values are untyped, so that each converts to its variable's declared type. */
export function variableValuesOf(args: Arguments, option = VAR): Map<string, TypedString[]> {
  const values = new Map<string, TypedString[]>();
  for (const [written, value] of args.pairs(option)) {
    const name = written.replace(/^\$/, "");
    if (name === "") throw new UsageError(`--${option.name} lacks a name before "=${value}"`);
    values.set(name, [...(values.get(name) ?? []), boxUntyped(value)]);
  }
  return values;
}

function asWritten({ uri, prefix, local }: Name): string {
  if (uri !== undefined) return `Q{${uri}}${local}`;
  return prefix === "" ? local : `${prefix}:${local}`;
}

/** The compile option `variables`, with each `--var` that nothing else declares. */
export function declareVariables(args: Arguments, source: string, options: CompileOptions): Record<string, string> {
  const undeclared = variableValuesOf(args);
  if (undeclared.size === 0 || isWrittenInXml(options.language)) return { ...options.variables };
  const syntax = parse(sourceFile(source, options.filename), options.language ?? "xquery", options.limits?.nesting);
  for (const declaration of syntax.declarations) {
    if (declaration.kind !== "variable") continue;
    const name = asWritten(declaration.name);
    if (undeclared.delete(name) && !declaration.isExternal) {
      throw new UsageError(`--var cannot set $${name}, which the query does not declare external`);
    }
  }
  const types = [...undeclared].map(([name, { length }]) => [name, `xs:untypedAtomic${length > 1 ? "+" : ""}`]);
  return { ...Object.fromEntries(types), ...options.variables };
}
