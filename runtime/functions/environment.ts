import type { DynamicContext } from "../run/context.js";

export function environmentVariable(context: DynamicContext, name: string): string | undefined {
  const environment = context.options.environment ?? {};
  return Object.hasOwn(environment, name) ? environment[name]?.toString() : undefined;
}

export function availableEnvironmentVariables(context: DynamicContext): readonly string[] {
  const names = Object.keys(context.options.environment ?? {});
  return names.filter((name) => environmentVariable(context, name) !== undefined);
}
