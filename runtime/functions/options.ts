// The option parameter conventions of Functions and Operators 3.1 §1.5.
import { fail } from "../errors/errors.js";
import { stringValueOf } from "../items/atomize.js";
import type { Item, MapItem } from "../items/item.js";
import { firstItem } from "../items/sequence.js";
import { convertSequence } from "../types/convert.js";
import type { ItemType } from "../types/sequence-type.js";

export function readOption(options: MapItem | undefined, name: string, type: ItemType): Item | undefined {
  const value = options?.get(name);
  if (value === undefined) return undefined;
  return firstItem(convertSequence(value, { item: type, occurrence: "" }, `the option "${name}"`));
}

export function booleanOption(options: MapItem | undefined, name: string): boolean {
  return readOption(options, name, { kind: "atomic", name: "boolean" }) === true;
}

/** The first of the choices is the default. */
export function choiceOption<Choice extends string>(
  options: MapItem | undefined,
  name: string,
  choices: readonly Choice[],
): Choice {
  const value = readOption(options, name, { kind: "atomic", name: "string" });
  if (value === undefined) return choices[0];
  const text = stringValueOf(value);
  const choice = choices.find((candidate) => candidate === text);
  return choice ?? fail("FOJS0005", `the option "${name}" is "${text}", but must be one of: ${choices.join(", ")}`);
}
