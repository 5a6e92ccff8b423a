import { expandedName } from "../../../runtime/atomic/qname.js";
import type { DecimalFormatProperties, DecimalFormats } from "../../../runtime/format/decimal-format.js";
import { hasDecimalDigit, zeroOf } from "../../../runtime/format/digit-pattern.js";
import type { Namespaces } from "../../resolve/namespaces.js";
import type { Span } from "../../source/span.js";
import { staticError } from "../../source/static-error.js";
import type { DeclarationOf, DeclarationSyntax, FormatProperty } from "../../syntax/tree/module.js";
import { parseOptionName } from "./option-names.js";

/** The properties that stand for a character in a picture, with their defaults. */
const PICTURE_CHARACTERS: DecimalFormatProperties = {
  "decimal-separator": ".",
  "exponent-separator": "e",
  "grouping-separator": ",",
  percent: "%",
  "per-mille": "‰",
  digit: "#",
  "pattern-separator": ";",
};

/** The prolog's formats, over those that the options give. */
export function bindDecimalFormats(
  declarations: readonly DeclarationSyntax[],
  given: DecimalFormats,
  namespaces: Namespaces,
): DecimalFormats {
  const declared: Record<string, DecimalFormatProperties> = {};
  for (const declaration of declarations) {
    if (declaration.kind !== "decimalFormat") continue;
    const key = declaration.name === undefined ? "" : expandedName(namespaces.resolve(declaration.name));
    if (key in declared) throw staticError("XQST0111", "this decimal format is already declared", declaration.span);
    declared[key] = bindProperties(declaration);
  }
  for (const [name, properties] of Object.entries(given)) {
    declared[name === "" ? "" : expandedName(parseOptionName(name, "decimalFormats", namespaces))] ??= properties;
  }
  return declared;
}

function bindProperties({ properties, span }: DeclarationOf<"decimalFormat">): DecimalFormatProperties {
  const values: Record<string, string> = {};
  for (const property of properties) {
    if (property.name in values) throw staticError("XQST0114", `${property.name} is given twice`, property.span);
    checkFormatProperty(property, "XQST0097", "XQST0097");
    values[property.name] = property.value;
  }
  checkPictureCharacters(values, "XQST0098", span);
  return values;
}

/** No character of a picture may have two meanings. */
export function checkPictureCharacters(values: DecimalFormatProperties, code: string, span: Span): void {
  const zero = (values["zero-digit"] ?? "0").codePointAt(0) ?? 0;
  const characters = Array.from({ length: 10 }, (_, digit) => String.fromCodePoint(zero + digit));
  for (const [name, fallback] of Object.entries(PICTURE_CHARACTERS)) {
    const character = values[name] ?? fallback;
    if (characters.includes(character))
      throw staticError(code, `the ${name} "${character}" also has another role`, span);
    characters.push(character);
  }
}

export function checkFormatProperty({ name, value, span }: FormatProperty, lengthCode: string, zeroCode: string): void {
  if (name === "infinity" || name === "NaN") return;
  if ([...value].length !== 1) throw staticError(lengthCode, `the ${name} must be one character`, span);
  if (name === "zero-digit" && !isZeroDigit(value)) throw staticError(zeroCode, `"${value}" is not a digit zero`, span);
}

function isZeroDigit(character: string): boolean {
  return hasDecimalDigit(character) && zeroOf(character) === character.codePointAt(0);
}
