import { type Atomic, typeOfAtomic } from "../atomic/atomic.js";
import { expandedName, QName } from "../atomic/qname.js";
import { type AtomicTypeName, derivesFrom } from "../atomic/type-names.js";
import { fail } from "../errors/errors.js";
import { atomizeSequence } from "../items/atomize.js";
import type { MapItem } from "../items/item.js";
import { firstItem, type Sequence } from "../items/sequence.js";
import { convertSequence } from "../types/convert.js";
import type { Occurrence } from "../types/sequence-type.js";
import { isParameterName, PARAMETER_KINDS, type ParameterName, type Settings } from "./parameters.js";

/** Parameters given to `fn:serialize` as a map. A key that names no parameter is ignored, as in any options map. */
export function settingsFromMap(map: MapItem): Settings {
  const settings: Settings = {};
  const values = map.values();
  for (const [index, key] of map.keys().entries()) {
    const value = values[index];
    const name = key instanceof QName ? "" : key.toString();
    if (value.length === 0) continue;
    if (name === "use-character-maps") settings.characterMap = characterMap(value);
    else if (isParameterName(name)) settings[name] = settingText(name, value);
  }
  return settings;
}

function settingText(name: ParameterName, value: Sequence): string | undefined {
  const kind = PARAMETER_KINDS[name];
  if (kind === "names") return converted(value, "QName", "*", name).map(nameText).join(" ");
  if (kind !== "method") return converted(value, kind, "?", name)[0]?.toString();
  const [method] = converted(value, "anyAtomicType", "?", name);
  if (!(method instanceof QName)) return converted(value, "string", "?", name)[0]?.toString();
  if (method.namespace === "") fail("SEPM0016", `a standard ${name} is given as a string, not as an xs:QName`);
  return expandedName(method);
}

function nameText(name: Atomic): string {
  return name instanceof QName ? expandedName(name) : name.toString();
}

function characterMap(value: Sequence): Map<string, string> {
  const map = firstItem(value);
  if (value.length !== 1 || typeof map !== "object" || map.kind !== "map") failCharacterMap();
  const replacements = map.values();
  return new Map(map.keys().map((key, index) => [mappedText([key]), mappedText(replacements[index])]));
}

function mappedText(value: Sequence): string {
  const [text] = value.length === 1 ? value : failCharacterMap();
  const isString = typeof text === "string" || (typeof text === "object" && text.kind === "typedString");
  return isString && derivesFrom(typeOfAtomic(text), "string") ? text.toString() : failCharacterMap();
}

function failCharacterMap(): never {
  return fail("XPTY0004", "the serialization parameter use-character-maps must be a map(xs:string, xs:string)");
}

function converted(value: Sequence, name: AtomicTypeName, occurrence: Occurrence, parameter: string): Atomic[] {
  const role = `the serialization parameter ${parameter}`;
  return atomizeSequence(convertSequence(value, { item: { kind: "atomic", name }, occurrence }, role));
}
