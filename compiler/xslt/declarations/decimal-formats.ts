import type { DecimalFormats } from "../../../runtime/format/decimal-format.js";
import { checkFormatProperty, checkPictureCharacters } from "../../analyze/bind/decimal-formats.js";
import { perPackage } from "../core/package.js";
import { groupByName, mergeSettings, type Setting } from "../output/merging.js";
import { attributeSpan } from "../read/attributes.js";
import { syntaxOf } from "../read/grammar.js";
import type { Declaration } from "../read/modules.js";

function settingsOf({ element, level: { precedence } }: Declaration): Setting[] {
  const isProperty = (name: string): boolean =>
    name !== "name" && syntaxOf("decimal-format")?.attributes.has(name) === true;
  return [...element.attributes]
    .filter(([name]) => isProperty(name))
    .map(([name, { value }]) => {
      const setting = { name, value: value.text, precedence, span: attributeSpan(element, name) };
      checkFormatProperty(setting, "XTSE0020", "XTSE1295");
      return setting;
    });
}

/** The formats of a package's `xsl:decimal-format` declarations. */
export const decimalFormatsOf = perPackage((owner): DecimalFormats => {
  const formats = Array.from(groupByName(owner.declarationsOf("decimal-format")), ([key, group]) => {
    const properties = mergeSettings(group.flatMap(settingsOf), "XTSE1290");
    checkPictureCharacters(properties, "XTSE1300", group[group.length - 1].element.span);
    return [key, properties] as const;
  });
  return Object.fromEntries(formats);
});
