import { fromHost } from "../boundary/from-host.js";
import { fail } from "../errors/errors.js";
import { createArray } from "../items/array.js";
import type { ArrayItem } from "../items/item.js";
import type { Sequence } from "../items/sequence.js";
import type { DynamicContext } from "../run/context.js";
import { ANY_SEQUENCE } from "../types/sequence-type.js";

// What the options of a run say about where a stylesheet starts.

export function hasInput({ contextItem, input }: DynamicContext): boolean {
  return (contextItem ?? input ?? undefined) !== undefined;
}

/** Being called is the point: its argument has then been evaluated. */
export function isSupplied(_value: Sequence): boolean {
  return true;
}

function shortName(name: unknown, option: string): string {
  if (typeof name !== "string") fail("XPTY0004", `the option ${option} must be a name`);
  return name.startsWith("Q{}") ? name.slice("Q{}".length) : name;
}

export function initialName({ options }: DynamicContext, option: string): string | undefined {
  const name = option === "initialMode" ? options.initialMode : options.initialTemplate;
  return name === undefined ? undefined : shortName(name, option);
}

export function failUnknownStart(code: string, kind: string, name: string | undefined): never {
  return fail(code, `the stylesheet has no public ${kind} named ${name}`);
}

export function initialParameters(context: DynamicContext, option: string): ArrayItem | undefined {
  const given = option === "tunnelParameters" ? context.options.tunnelParameters : context.options.templateParameters;
  const members = Object.entries(given ?? {}).flatMap(([name, value]) => [
    shortName(name, option),
    fromHost(value, ANY_SEQUENCE, `the parameter $${name}`, context),
  ]);
  return members.length === 0 ? undefined : createArray(members);
}

/** The selection as the one member of an array, since it may be empty. */
export function initialSelection(context: DynamicContext): ArrayItem | undefined {
  const { initialMatchSelection: items } = context.options;
  return items === undefined
    ? undefined
    : createArray([fromHost(items, ANY_SEQUENCE, "initialMatchSelection", context)]);
}

/** As `name#arity`. */
export function initialFunctionKey({ options }: DynamicContext): string | undefined {
  const chosen = options.initialFunction;
  return chosen && `${shortName(chosen.name, "initialFunction.name")}#${chosen.arguments?.length ?? 0}`;
}

export function initialArgument(context: DynamicContext, index: number): Sequence {
  const value = context.options.initialFunction?.arguments?.[index];
  return fromHost(value, ANY_SEQUENCE, `argument ${index + 1} of the initial function`, context);
}
